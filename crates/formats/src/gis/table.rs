//! CSV and its like: a point for each row, or a track if the rows are only places and times.

use std::sync::Arc;

use csv::StringRecord;

use super::{
    Error, Position,
    collector::{Collector, MOST_FEATURES},
    foreign,
    sketch::{Sketch, Spot},
};
use crate::coordinates::{self, Axis};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// A title or some comments may stand above the header.
const MOST_LINES_ABOVE: usize = 20;

/// Headers, as [`plain`] makes them, the most certain first.
const NORTH: &[&str] = &[
    "latitude",
    "lat",
    "latitud",
    "latitudine",
    "breite",
    "breitengrad",
    "leveysaste",
    "northing",
    "north",
    "y",
    "ycoord",
    "ycoordinate",
    "pointy",
    "n",
];
const EAST: &[&str] = &[
    "longitude",
    "lon",
    "lng",
    "long",
    "longitud",
    "longitudine",
    "länge",
    "längengrad",
    "pituusaste",
    "easting",
    "east",
    "x",
    "xcoord",
    "xcoordinate",
    "pointx",
    "e",
];
const WHOLE: &[&str] = &[
    "mgrs",
    "usng",
    "utm",
    "pluscode",
    "latlon",
    "latlong",
    "latlng",
    "coordinates",
    "coordinate",
    "coords",
    "position",
    "gps",
    "location",
];
const TIME: &[&str] = &["time", "timestamp", "datetime", "utc"];
/// Words that say nothing of which column it is, as in `GPS Latitude (deg)`.
const FILLER: &[&str] = &[
    "dd", "deg", "degrees", "decimal", "dec", "wgs", "wgs84", "84", "m", "ft",
];

#[derive(Debug, Clone, Copy)]
enum Columns {
    Pair { east: usize, north: usize },
    Whole(usize),
}

pub(super) fn read(text: &str, collector: &mut Collector<'_>) -> Result<&'static str, Error> {
    let (lines_above, table, delimiter, columns) =
        find_header(text).ok_or_else(foreign::plain_text)?;
    let mut rows = rows(table, delimiter);
    let mut row = StringRecord::new();
    // Text that is in memory, with rows of any length, has no error to give.
    rows.read_record(&mut row).ok();
    let keys: Vec<Arc<str>> = row.iter().map(|header| collector.key(header)).collect();
    let time_column = find(&row, TIME);
    if let Columns::Pair { east, north } = columns {
        let (east, north) = (&keys[east], &keys[north]);
        collector.note(format!(
            "Took {north:.40} as north, and {east:.40} as east."
        ));
    }

    let mut sketches = Vec::new();
    while rows.read_record(&mut row).unwrap_or(false) {
        let (line, done) = row.position().map_or((0, 0), |at| (at.line(), at.byte()));
        collector.progress(done as usize, table.len())?;
        if row.iter().all(str::is_empty) {
            continue;
        }
        let mut sketch = Sketch::default();
        for (column, (key, value)) in keys.iter().zip(&row).enumerate() {
            if !columns.has(column) {
                sketch.attributes.push(Arc::clone(key), value);
            }
        }
        match columns.position(&row) {
            _ if row.iter().skip(keys.len()).any(|cell| !cell.is_empty()) => {
                sketch.fail("the row has more cells than the header; is a comma not in quotes?");
            }
            Ok(at) => sketch.points.extend(at),
            Err(cause) => sketch.fail(cause),
        }
        let spot = Spot::Line(lines_above + line as usize);
        match time_column {
            Some(_) if sketches.len() == MOST_FEATURES => {
                return Err(Error::TooMany {
                    limit: MOST_FEATURES,
                });
            }
            Some(_) => sketches.push((sketch, spot)),
            None => drop(collector.add(sketch, spot)),
        }
    }
    if let Some(column) = time_column {
        join_track(&mut sketches, &keys[column], collector);
    }
    for (sketch, spot) in sketches {
        collector.add(sketch, spot);
    }
    Ok("CSV")
}

/// Rows that differ in more than numbers are things, and not the fixes of one journey.
fn join_track(sketches: &mut Vec<(Sketch, Spot)>, time_key: &str, collector: &mut Collector<'_>) {
    fn words<'a>(sketch: &'a Sketch, time_key: &str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let is_number = |value: &str| {
            value
                .bytes()
                .all(|b| b.is_ascii_digit() || b"+-.,".contains(&b))
        };
        let name = sketch.attributes.name(None);
        (sketch.attributes.iter()).filter(move |&(key, value)| {
            key != time_key && (!is_number(value) || name.as_deref() == Some(value))
        })
    }
    let placed = || {
        sketches
            .iter()
            .filter_map(|(s, _)| Some((s, *s.points.first()?)))
    };
    let Some((first, _)) = placed().next().filter(|_| placed().count() > 1) else {
        return;
    };
    if !placed().all(|(other, _)| words(other, time_key).eq(words(first, time_key))) {
        return;
    }
    let mut track = Sketch::default();
    words(first, time_key).for_each(|(key, value)| track.attributes.push(key, value));
    let mut time = |row: &Sketch| collector.time(row.attributes.get(time_key)?);
    track.add_segment(placed().map(|(row, at)| (at, time(row))));
    collector.note("The rows have times and no names of their own, so they are one track.".into());
    sketches.retain(|(sketch, _)| sketch.points.is_empty());
    sketches.push((track, Spot::Line(1)));
}

/// How many lines are above the header, the table from there on, and what the header tells.
fn find_header(text: &str) -> Option<(usize, &str, u8, Columns)> {
    let mut rest = text;
    let lines = text
        .split_inclusive('\n')
        .enumerate()
        .map(|(number, line)| {
            let table = rest;
            rest = &rest[line.len()..];
            (number, line, table)
        });
    let mut filled = lines
        .filter(|(_, line, _)| !line.trim().is_empty())
        .take(MOST_LINES_ABOVE);
    filled.find_map(|(number, line, table)| {
        let headers = DELIMITERS.into_iter().filter_map(|delimiter| {
            let header = rows(line, delimiter).into_records().next()?.ok()?;
            Some((header.len(), delimiter, Columns::of(&header)?))
        });
        // A table of one column is not cut at the commas of its coordinates.
        let (_, delimiter, columns) = headers.max_by_key(|&(cells, ..)| cells)?;
        Some((number, table, delimiter, columns))
    })
}

fn rows(table: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    let mut reader = csv::ReaderBuilder::new();
    reader
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All);
    reader.from_reader(table.as_bytes())
}

fn find(header: &StringRecord, names: &[&str]) -> Option<usize> {
    let headers = Vec::from_iter(header.iter().map(plain));
    names
        .iter()
        .find_map(|name| headers.iter().position(|header| header == name))
}

/// In lower case, with only the words that matter.
fn plain(header: &str) -> String {
    let header = header.to_lowercase();
    let words = Vec::from_iter(
        header
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty()),
    );
    let is_filler =
        |word: &str| words.len() > 1 && (FILLER.contains(&word) || ["gps", "utc"].contains(&word));
    words
        .iter()
        .copied()
        .filter(|word| !is_filler(word))
        .collect()
}

impl Columns {
    fn of(header: &StringRecord) -> Option<Self> {
        match (find(header, EAST), find(header, NORTH)) {
            (Some(east), Some(north)) => Some(Self::Pair { east, north }),
            _ => find(header, WHOLE).map(Self::Whole),
        }
    }

    fn has(self, column: usize) -> bool {
        match self {
            Self::Pair { east, north } => column == east || column == north,
            Self::Whole(only) => column == only,
        }
    }

    /// `None` where the cells are blank.
    fn position(self, row: &StringRecord) -> Result<Option<Position>, String> {
        let cell = |column| row.get(column).unwrap_or_default();
        match self {
            Self::Whole(only) if cell(only).is_empty() => Ok(None),
            Self::Whole(only) => match coordinates::read(cell(only), None) {
                Ok(found) => Ok(Some([found.lon, found.lat])),
                Err(error) => Err(format!("\"{:.60}\": {error}", cell(only))),
            },
            Self::Pair { east, north } if cell(east).is_empty() && cell(north).is_empty() => {
                Ok(None)
            }
            Self::Pair { east, north } => {
                let number = |column, axis| {
                    coordinates::read_axis(cell(column), axis)
                        .ok_or_else(|| format!("\"{:.60}\" is not a {axis}", cell(column)))
                };
                Ok(Some([
                    number(east, Axis::Longitude)?,
                    number(north, Axis::Latitude)?,
                ]))
            }
        }
    }
}
