//! Latitude and longitude: decimal, with minutes, or with minutes and seconds.
//!
//! Each place where the text could be cut in two is tried, and it must make sense at only one.

use cordon_core::Place;

use super::{
    Axis, Error, Reading, invalid, located, plain,
    tokens::{self, Number, Token},
};

const NOTATIONS: [&str; 3] = [
    "decimal degrees",
    "degrees and minutes",
    "degrees, minutes and seconds",
];
/// Both numbers of a projected position are larger than this.
const LEAST_PROJECTED: f64 = 10_000.0;

#[derive(Debug, Clone)]
struct Angle {
    /// Degrees, then perhaps minutes and seconds.
    parts: Vec<f64>,
    sign: f64,
    axis: Option<Axis>,
}

pub(super) fn read(text: &str) -> Reading {
    let readings = spellings(text)
        .into_iter()
        .filter_map(|text| read_pair(&tokens::cut(&text)?));
    readings.min_by_key(Result::is_err)
}

/// WKT's `POINT (-77.03 38.88)`, which has the longitude first.
pub(super) fn read_point(text: &str) -> Reading {
    let (_, numbers) = text
        .strip_prefix("POINT")?
        .strip_suffix(')')?
        .split_once('(')?;
    let mut numbers = numbers.split_whitespace();
    let (lon, lat) = (numbers.next()?, numbers.next()?);
    read(&format!("LAT {lat}; LON {lon}"))
}

/// One cell of a table. It may be metres or feet, so its size is not checked.
pub(crate) fn read_axis(text: &str, axis: Axis) -> Option<f64> {
    if let Ok(number) = text.parse() {
        return Some(number);
    }
    // In a spreadsheet, brackets may mean a minus.
    let text = Some(plain(text).replace(',', ".")).filter(|text| !text.contains('('))?;
    text.parse().ok().or_else(|| {
        let angle = Angle::of(&tokens::cut(&text)?)?;
        angle
            .degrees()
            .ok()
            .filter(|_| angle.axis.is_none_or(|own| own == axis))
    })
}

/// The text with decimal points for its decimal commas, in each way that it may be meant.
fn spellings(text: &str) -> Vec<String> {
    let is_digit = |at: Option<usize>| {
        at.and_then(|at| text.as_bytes().get(at))
            .is_some_and(u8::is_ascii_digit)
    };
    let commas = text.match_indices(',').map(|(at, _)| at);
    let commas =
        Vec::from_iter(commas.filter(|&at| is_digit(at.checked_sub(1)) && is_digit(Some(at + 1))));
    let with_points = |places: &[usize]| {
        let mut text = text.to_owned();
        places
            .iter()
            .for_each(|&at| text.replace_range(at..=at, "."));
        text
    };
    match commas[..] {
        [] => vec![text.to_owned()],
        [first, _, last] => vec![with_points(&[first, last]), text.to_owned()],
        [_] => vec![text.to_owned(), with_points(&commas)],
        _ => vec![with_points(&commas), text.to_owned()],
    }
}

fn read_pair(tokens: &[Token]) -> Reading {
    let is_bare =
        (tokens.iter()).all(|token| matches!(token, Token::Number(Number { unit: None, .. })));
    let cuts = (1..tokens.len()).filter(|&at| tokens[at] != Token::Comma);
    let pairs = cuts.filter_map(|at| Some((Angle::of(&tokens[..at])?, Angle::of(&tokens[at..])?)));
    let (alike, unlike): (Vec<_>, Vec<_>) = pairs.partition(|(one, other)| {
        one.parts.len() == other.parts.len() && one.axis.is_some() == other.axis.is_some()
    });
    match (&alike[..], &unlike[..]) {
        ([(first, second)], _) => join(first, second),
        ([], [(first, second)]) if !is_bare => join(first, second),
        _ => None,
    }
}

fn join(first: &Angle, second: &Angle) -> Reading {
    let is_named = first.axis.is_some() || second.axis.is_some();
    let (north, east) = match (first.axis, second.axis) {
        (Some(one), Some(other)) if one == other => {
            return Some(Err(invalid(format!("both halves are a {one}"))));
        }
        (Some(Axis::Longitude), _) | (_, Some(Axis::Latitude)) => (second, first),
        _ => (first, second),
    };
    let (lat, lon) = match (north.degrees(), east.degrees()) {
        (Ok(lat), Ok(lon)) => (lat, lon),
        (Err(error), _) | (_, Err(error)) => return Some(Err(error)),
    };
    let fault = match (lat.abs(), lon.abs()) {
        (..=90.0, ..=180.0) => {
            let notation = NOTATIONS[north.parts.len().max(east.parts.len()) - 1];
            return Some(Ok(located(Place { lat, lon }, notation)));
        }
        (..=180.0, ..=90.0) if !is_named => format!(
            "latitude {lat:.6} is beyond the pole, so latitude and longitude look swapped; \
             is it {lon:.6}, {lat:.6}?"
        ),
        (LEAST_PROJECTED.., LEAST_PROJECTED..) => "these look like projected metres or feet; \
             for UTM put the zone first, as in 18S 323480 4306481"
            .to_owned(),
        (..=90.0, ..=360.0) => format!("longitude {lon:.6} is not between -180 and 180"),
        (..=360.0, ..=360.0) => format!("latitude {lat:.6} is not between -90 and 90"),
        _ => return None,
    };
    Some(Err(invalid(fault)))
}

impl Angle {
    fn of(tokens: &[Token]) -> Option<Self> {
        let parts_numbers = |[a, b, c]: &[Token; 3]| {
            matches!(
                (a, b, c),
                (
                    Token::Number(_),
                    Token::Comma,
                    Token::Number(Number { unit: None, .. })
                )
            )
        };
        if tokens.array_windows().any(parts_numbers) {
            return None;
        }
        let tokens = Vec::from_iter(
            tokens
                .iter()
                .copied()
                .filter(|token| *token != Token::Comma),
        );
        let (label, tokens) = match tokens[..] {
            [Token::Label(axis), ref rest @ ..] => (Some(axis), rest),
            ref all => (None, all),
        };
        let (side, tokens) = match *tokens {
            [Token::Side(axis, sign), ref rest @ ..] | [ref rest @ .., Token::Side(axis, sign)] => {
                (Some((axis, sign)), rest)
            }
            ref all => (None, all),
        };
        let numbers = tokens.iter().enumerate().map(|(place, token)| match token {
            Token::Number(number) => Some(number).filter(|number| {
                number.unit.is_none_or(|unit| unit == place)
                    && (place == 0 || !number.is_negative)
                    && (place == tokens.len() - 1 || !number.has_fraction)
            }),
            _ => None,
        });
        let numbers = numbers
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() <= 3)?;
        let axis = side.map(|(axis, _)| axis).or(label);
        if label.is_some_and(|label| Some(label) != axis) {
            return None;
        }
        Some(Self {
            sign: if numbers.first()?.is_negative {
                -1.0
            } else {
                side.map_or(1.0, |(_, sign)| sign)
            },
            parts: match numbers[..] {
                [only] if side.is_some() && only.unit.is_none() => unpacked(only, axis),
                _ => numbers.iter().map(|number| number.value).collect(),
            },
            axis,
        })
    }

    fn degrees(&self) -> Result<f64, Error> {
        if let Some(part) = self.parts.iter().skip(1).find(|&&part| part >= 60.0) {
            return Err(invalid(format!(
                "{part} is too many minutes or seconds; they end at 60"
            )));
        }
        Ok(self.sign
            * self
                .parts
                .iter()
                .rev()
                .fold(0.0, |smaller, part| part + smaller / 60.0))
    }
}

/// Pilots and receivers run the parts together: 385322N, or 07702.117W.
fn unpacked(
    &Number {
        value,
        whole_digits,
        ..
    }: &Number,
    axis: Option<Axis>,
) -> Vec<f64> {
    match (whole_digits, axis) {
        (4, _) | (5, Some(Axis::Longitude)) => vec![(value / 100.0).trunc(), value % 100.0],
        (6, Some(Axis::Latitude)) | (7, Some(Axis::Longitude)) => {
            vec![
                (value / 10_000.0).trunc(),
                (value / 100.0).trunc() % 100.0,
                value % 100.0,
            ]
        }
        _ => vec![value],
    }
}
