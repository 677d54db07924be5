//! Plus codes, which are also called Open Location Codes.

use cordon_core::{Place, answers::Location};

use super::{Error, Reading, located};

const DIGITS: &str = "23456789CFGHJMPQRVWX";
/// So many stand before the plus of a whole code.
const WHOLE: usize = 8;
const METRES_PER_DEGREE: f64 = 111_000.0;

/// The town that stands with a short code, which is then to be read as near it.
pub fn town(text: &str) -> Option<&str> {
    let (_, town) = split(text).filter(|(code, _)| code.find('+') != Some(WHOLE))?;
    Some(town).filter(|town| !town.is_empty())
}

/// The code, and the words after it or before it.
fn split(text: &str) -> Option<(&str, &str)> {
    let is_gap = |c: char| c.is_whitespace() || c == ',';
    let code = text
        .split(is_gap)
        .find(|word| is_code(&word.to_ascii_uppercase()))?;
    let (before, after) = text.split_once(code)?;
    let mut sides = [after, before]
        .into_iter()
        .map(|words| words.trim_matches(is_gap));
    Some((
        code,
        sides.find(|words| !words.is_empty()).unwrap_or_default(),
    ))
}

fn is_code(word: &str) -> bool {
    let are_digits = |part: &str| part.chars().all(|c| DIGITS.contains(c));
    word.split_once('+').is_some_and(|(before, after)| {
        let unpadded = before.trim_end_matches('0');
        are_digits(unpadded)
            && are_digits(after)
            && match (before.len(), after.len()) {
                (WHOLE, 0) => [2, 4, 6, WHOLE].contains(&unpadded.len()),
                (2 | 4 | 6 | WHOLE, 2..=7) => unpadded == before,
                _ => false,
            }
    })
}

pub(super) fn read(text: &str, near: Option<Place>) -> Reading {
    let (code, _) = split(text)?;
    let missing = WHOLE - code.find('+')?;
    let values = code.chars().filter_map(|digit| DIGITS.find(digit));
    // The first five pairs each pick among 20 by 20, and every later digit among 5 by 4.
    let (mut lat, mut lon, mut height, mut width) = (-90.0, -180.0, 400.0, 400.0);
    for (n, value) in std::iter::repeat_n(0, missing).chain(values).enumerate() {
        let (rows, row, columns, column) = match n {
            10.. => (5.0, value / 4, 4.0, value % 4),
            _ if n % 2 == 0 => (20.0, value, 1.0, 0),
            _ => (1.0, 0, 20.0, value),
        };
        (height, width) = (height / rows, width / columns);
        (lat, lon) = (lat + row as f64 * height, lon + column as f64 * width);
    }
    (lat, lon) = (lat + height / 2.0, lon + width / 2.0);

    let mut notes = Vec::new();
    if missing > 0 {
        let Some(near) = near else {
            return Some(Err(Error::NeedsPlace("a short plus code")));
        };
        let every = 400.0 / 20_f64.powi(missing as i32 / 2);
        lon += every * ((near.lon - lon) / every).round();
        lat += every * ((near.lat - lat) / every).round();
        if lat.abs() > 90.0 {
            lat -= every * lat.signum();
        }
        notes.push(format!(
            "A short code repeats every {:.0} km. The one nearest to {:.3}, {:.3} was taken.",
            every * METRES_PER_DEGREE / 1000.0,
            near.lat,
            near.lon,
        ));
    } else if lon > 180.0 {
        return None;
    }
    Some(Ok(Location {
        precision_m: Some((height * METRES_PER_DEGREE * 100.0).round() / 100.0),
        notes,
        ..located(Place::checked(lat, lon).ok()?, "plus code")
    }))
}
