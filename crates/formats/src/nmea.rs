//! The sentences of NMEA 0183 that tell where a receiver is, from any talker.

use std::{ops::Range, time::Duration};

use cordon_core::{Place, Timestamp};

const METRES_PER_SECOND_PER_KNOT: f32 = 0.514_444;
/// What one unit of dilution comes to in a receiver of the usual kind.
const METRES_PER_HDOP: f64 = 5.0;

/// What one RMC, GGA, GNS, GLL or ZDA sentence says.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Sentence {
    /// In UTC.
    pub time_of_day: Option<Duration>,
    /// Its midnight.
    pub date: Option<Timestamp>,
    /// False for one that tells only the time.
    pub tells_of_fix: bool,
    /// `None` if the receiver has no fix, though it may still write its last one.
    pub place: Option<Place>,
    /// An estimate, from the dilution of precision.
    pub accuracy_m: Option<f64>,
    pub speed_mps: Option<f32>,
    pub heading_deg: Option<f32>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("a sentence does not match its checksum")]
pub struct Garbled;

/// Reads one line. What a logger has put around the sentence is passed over. `None` is a line that
/// says nothing of place or time.
pub fn read(line: &[u8]) -> Result<Option<Sentence>, Garbled> {
    let Some(start) = line.iter().rposition(|&byte| byte == b'$') else {
        return Ok(None);
    };
    let mut halves = line[start + 1..].splitn(2, |&byte| byte == b'*');
    let (body, checksum) = (halves.next().unwrap_or_default(), halves.next());
    // A maker's own sentences begin with P, and Garmin has one that is called PGRMC.
    let [
        b'A'..=b'O' | b'Q'..=b'Z' | b'a'..=b'o' | b'q'..=b'z',
        _,
        a,
        b,
        c,
        b',',
        ..,
    ] = *body
    else {
        return Ok(None);
    };
    let kind = [a, b, c].map(|letter| letter.to_ascii_uppercase());
    if ![b"RMC", b"GGA", b"GNS", b"GLL", b"ZDA"].contains(&&kind) {
        return Ok(None);
    }
    let text = str::from_utf8(body)
        .map_err(|_| Garbled)?
        .trim_end()
        .to_ascii_uppercase();
    if checksum.is_some_and(|sum| !is_sum_of(body, sum) && !is_sum_of(text.as_bytes(), sum)) {
        return Err(Garbled);
    }
    Ok(meaning(&kind, &Vec::from_iter(text.split(',').skip(1))))
}

fn is_sum_of(body: &[u8], checksum: &[u8]) -> bool {
    let digits = checksum.get(..2).and_then(|two| str::from_utf8(two).ok());
    let stated = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
    stated == Some(body.iter().fold(0, |sum, byte| sum ^ byte))
}

fn meaning(kind: &[u8; 3], fields: &[&str]) -> Option<Sentence> {
    let mut sentence = Sentence::default();
    let (time, at, is_fixed) = match (kind, fields) {
        (b"RMC", &[time, status, lat, ns, lon, ew, knots, course, day, ..]) => {
            sentence.date = short_date(day);
            sentence.speed_mps = knots
                .parse()
                .ok()
                .map(|k: f32| k * METRES_PER_SECOND_PER_KNOT);
            sentence.heading_deg = course.parse().ok();
            (time, [lat, ns, lon, ew], status == "A")
        }
        (b"GGA" | b"GNS", &[time, lat, ns, lon, ew, quality, _, hdop, ..]) => {
            sentence.accuracy_m = hdop.parse().ok().map(|hdop: f64| hdop * METRES_PER_HDOP);
            sentence.accuracy_m.take_if(|metres| !metres.is_normal());
            (
                time,
                [lat, ns, lon, ew],
                quality.contains(|c| !"0N".contains(c)),
            )
        }
        (b"GLL", &[lat, ns, lon, ew, time, status, ..]) => {
            (time, [lat, ns, lon, ew], status == "A")
        }
        (b"ZDA", &[time, day, month, year, ..]) => {
            sentence.date = midnight(year, month, day);
            (time, [""; 4], false)
        }
        _ => return None,
    };
    sentence.tells_of_fix = kind != b"ZDA";
    sentence.time_of_day = time_of_day(time);
    sentence.place = place(at).filter(|_| is_fixed);
    Some(sentence)
}

fn place([lat, ns, lon, ew]: [&str; 4]) -> Option<Place> {
    let degrees = |text: &str, side: &str, sides: [&str; 2]| {
        let written: f64 = text.parse().ok()?;
        let minutes = Some(written % 100.0).filter(|minutes| (0.0..60.0).contains(minutes))?;
        let sign = [1.0, -1.0][sides.iter().position(|known| *known == side)?];
        Some(sign * ((written / 100.0).trunc() + minutes / 60.0))
    };
    let lon = degrees(lon, ew, ["E", "W"]).filter(|lon| lon.abs() <= 180.0)?;
    crate::trackers::place(degrees(lat, ns, ["N", "S"])?, lon)
}

fn time_of_day(text: &str) -> Option<Duration> {
    let part = |at: Range<usize>, below: f64| {
        let number = text.get(at)?.parse().ok();
        number.filter(|number| (0.0..below).contains(number))
    };
    let seconds =
        part(0..2, 24.0)? * 3600.0 + part(2..4, 60.0)? * 60.0 + part(4..text.len(), 61.0)?;
    Some(Duration::from_millis((seconds * 1000.0).round() as u64))
}

/// `ddmmyy`. GPS began in 1980.
fn short_date(text: &str) -> Option<Timestamp> {
    let (day, month, year) = (text.get(..2)?, text.get(2..4)?, text.get(4..)?);
    let century = if year < "80" { 20 } else { 19 };
    midnight(&format!("{century}{year}"), month, day)
}

fn midnight(year: &str, month: &str, day: &str) -> Option<Timestamp> {
    format!("{year}-{month:0>2}-{day:0>2}T00:00:00Z")
        .parse()
        .ok()
}
