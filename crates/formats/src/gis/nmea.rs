//! A receiver's log, as one track.

use std::time::Duration;

use cordon_core::Timestamp;

use super::{
    Error,
    collector::Collector,
    shape::position,
    sketch::{Sketch, Spot},
};
use crate::nmea::{self, Sentence};

const DAY: Duration = Duration::from_secs(86_400);
/// Enough for the satellites that a receiver lists before its first position.
const OPENING_BYTES: usize = 64 << 10;

/// JSON or XML may quote a sentence, and is no log for that.
pub(super) fn is_log(bytes: &[u8]) -> bool {
    let opening = &bytes[..bytes.len().min(OPENING_BYTES)];
    let is_document = matches!(opening.trim_ascii_start(), [b'{' | b'<' | 0xef, ..]);
    !is_document && lines(opening).any(|line| matches!(nmea::read(line), Ok(Some(_))))
}

pub(super) fn read(bytes: &[u8], collector: &mut Collector<'_>) -> Result<&'static str, Error> {
    // The sentences of one moment, each filling in what the others lack.
    let mut moments: Vec<Sentence> = Vec::new();
    let mut done = 0;
    for line in lines(bytes) {
        done += line.len();
        collector.progress(done, bytes.len())?;
        match (nmea::read(line), moments.last_mut()) {
            (Ok(Some(new)), Some(last)) if is_same_moment(last, &new) => {
                last.tells_of_fix |= new.tells_of_fix;
                (last.date, last.place) = (last.date.or(new.date), last.place.or(new.place));
            }
            (Ok(None), _) if line.get(3..7) == Some(b"WPL,") => {
                collector.count("waypoint", "Left out {}; only the track is read.");
            }
            (Ok(new), _) => moments.extend(new),
            (Err(_), _) => collector.count("sentence", "Left out {} with a wrong checksum."),
        }
    }
    // A receiver that has no fix has often not learnt the date either.
    moments.retain(|moment| {
        if moment.tells_of_fix && moment.place.is_none() {
            collector.count("moment", "Left out {} when the receiver had no fix.");
        }
        moment.place.is_some() || !moment.tells_of_fix
    });
    let timed = moments.iter().zip(times(&moments));
    let fixes =
        Vec::from_iter(timed.filter_map(|(moment, time)| Some((position(&moment.place?), time))));
    if !fixes.is_empty() && fixes.iter().all(|(_, time)| time.is_none()) {
        collector.note("The log tells no date, so its track has no times.".to_owned());
    }
    let mut sketch = Sketch::default();
    sketch.add_segment(fixes);
    collector.add(sketch, Spot::Line(1));
    Ok("NMEA")
}

fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    // A logger that loses a line's end runs two sentences together.
    bytes.chunk_by(|_, next| !b"$\n\r".contains(next))
}

fn is_same_moment(one: &Sentence, other: &Sentence) -> bool {
    let is_same_day = one
        .date
        .zip(other.date)
        .is_none_or(|(one, other)| one == other);
    is_same_day
        && one.time_of_day == other.time_of_day
        && (one.time_of_day.is_some() || one.place == other.place)
}

/// A moment with no date of its own takes the one that puts it nearest to the moment before, or
/// to the first that has a date. So a log runs on through midnight.
fn times(moments: &[Sentence]) -> Vec<Option<Timestamp>> {
    let dated = |moment: &Sentence| Some((moment.date?, moment.time_of_day?));
    let mut known = moments.iter().find_map(dated);
    let time = |moment: &Sentence| {
        let (time_of_day, (date, then)) = (moment.time_of_day?, known?);
        let date = moment.date.unwrap_or(match time_of_day {
            now if now + DAY / 2 < then => date + DAY,
            now if then + DAY / 2 < now => date - DAY,
            _ => date,
        });
        known = Some((date, time_of_day));
        Some(date + time_of_day)
    };
    moments.iter().map(time).collect()
}
