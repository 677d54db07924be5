//! A position in any of the ways that people read one out, or paste it.

mod degrees;
mod grid;
mod links;
mod mgrs;
mod plus_code;
mod tokens;
mod utm;

use std::fmt;

use cordon_core::{Place, answers::Location};

pub(crate) use self::degrees::read_axis;
pub use self::plus_code::town;

/// Links are long, but not longer than this.
const LONGEST_BYTES: usize = 4096;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error(
        "this is not a coordinate; write one such as 38.8895, -77.0353 or 38°53'22\"N 77°02'07\"W \
         or 18S UJ 2347 0648"
    )]
    NotACoordinate,
    /// It is meant as one.
    #[error("{0}")]
    Invalid(String),
    #[error("{0} repeats all over the Earth, so it needs a place that it is near")]
    NeedsPlace(&'static str),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Axis {
    Latitude,
    Longitude,
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Latitude => "latitude",
            Self::Longitude => "longitude",
        })
    }
}

/// `None` where the text is not in a reader's notation at all.
type Reading = Option<Result<Location, Error>>;

/// A short plus code, or a grid reference without its zone, is taken as the one nearest to `near`.
///
/// ```
/// let monument = cordon_formats::coordinates::read("18S UJ 2347 0648", None)?;
/// assert_eq!(format!("{:.4} {:.4}", monument.lat, monument.lon), "38.8895 -77.0353");
/// assert_eq!(monument.precision_m, Some(10.0));
/// # Ok::<(), cordon_formats::coordinates::Error>(())
/// ```
pub fn read(text: &str, near: Option<Place>) -> Result<Location, Error> {
    let text = Some(text).filter(|text| text.len() <= LONGEST_BYTES);
    let reading = text.and_then(|text| links::read(text).or_else(|| read_plain(text, near)));
    reading.unwrap_or(Err(Error::NotACoordinate))
}

fn read_plain(text: &str, near: Option<Place>) -> Reading {
    let text = plain(text);
    (degrees::read_point(&text))
        .or_else(|| plus_code::read(&text, near))
        .or_else(|| utm::read(&text, near))
        .or_else(|| mgrs::read(&text, near))
        .or_else(|| degrees::read(&text))
}

/// In upper case, and without what copying brings: invisible marks, the quotes around it, and the
/// wide letters of East Asian keyboards.
fn plain(text: &str) -> String {
    let narrow = text.chars().filter_map(|c| match c {
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}' => None,
        '！'..='～' => char::from_u32(u32::from(c) - u32::from('！') + u32::from('!')),
        _ => Some(c),
    });
    let text = String::from_iter(narrow);
    let unquoted = text
        .trim()
        .strip_prefix('"')
        .map(|rest| rest.strip_suffix('"').unwrap_or(rest));
    unquoted.unwrap_or(&text).trim().to_uppercase()
}

fn located(Place { lat, lon }: Place, notation: &str) -> Location {
    Location {
        lat,
        lon,
        notation: notation.to_owned(),
        precision_m: None,
        notes: Vec::new(),
    }
}

fn invalid(cause: impl Into<String>) -> Error {
    Error::Invalid(cause.into())
}
