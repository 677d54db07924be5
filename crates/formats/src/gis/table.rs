//! CSV and its like: a point for each row, or a track if the rows are only places and times.

use std::sync::Arc;

use csv::StringRecord;

use super::{
    Error, Position,
    collector::{Collector, MOST_FEATURES},
    foreign,
    sketch::{Sketch, Spot},
};
use crate::{
    coordinates::{self, Axis},
    sheet::{
        MOST_ROWS_ABOVE,
        delimited::{DELIMITERS, records},
    },
};

/// Headers, as [`plain`] makes them, the most certain first.
const NORTH: &[&str] = &[
    "latitude",
    "lat",
    "latdd",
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
    "londd",
    "longdd",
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
    "wkt",
];
const TIME: &[&str] = &["time", "timestamp", "datetime", "utc"];
/// Parts of the headers of what changes along a track.
const MEASURES: &[&str] = &[
    "acc", "alt", "batt", "bearing", "course", "date", "dist", "ele", "head", "height", "index",
    "sat", "speed", "time", "utc",
];
/// Words that say nothing of which column it is, as in `GPS Latitude (deg)`.
const FILLER: &[&str] = &[
    "dd", "deg", "degrees", "decimal", "dec", "wgs", "wgs84", "84", "m", "ft", "ns", "ew",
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
    let date_column = find(&row, &["date"]);
    collector.note(match columns {
        Columns::Pair { east, north } => format!(
            "Took {:.40} as north, and {:.40} as east.",
            keys[north], keys[east]
        ),
        Columns::Whole(only) => format!(
            "Took {:.40} as the position. Of two plain numbers, the latitude is first.",
            keys[only]
        ),
    });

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
        match columns.position(&row, collector) {
            _ if row.iter().skip(keys.len()).any(|cell| !cell.is_empty()) => {
                sketch.fail("the row has more cells than the header; is a comma not in quotes?");
            }
            _ if row.len() < keys.len() && row.iter().any(|cell| cell.contains('\n')) => {
                sketch.fail("a quote is not closed, and takes the rows after it along");
            }
            Ok(Some([0.0, 0.0])) => sketch.fail("0, 0 is what programs write for no position"),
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
        join_track(
            &mut sketches,
            (date_column.map(|date| &*keys[date]), &keys[column]),
            collector,
        );
    }
    for (sketch, spot) in sketches {
        collector.add(sketch, spot);
    }
    Ok("CSV")
}

/// Rows that differ in more than measures are things, and not the fixes of one journey.
fn join_track(
    sketches: &mut Vec<(Sketch, Spot)>,
    (date_key, time_key): (Option<&str>, &str),
    collector: &mut Collector<'_>,
) {
    fn words(sketch: &Sketch) -> impl Iterator<Item = (&str, &str)> {
        let begins = |key: &str, part: &str| {
            key.split([' ', '_']).any(|word| {
                word.get(..part.len())
                    .is_some_and(|start| start.eq_ignore_ascii_case(part))
            })
        };
        let is_measure = move |key: &str| {
            key.to_ascii_lowercase().ends_with("dop")
                || MEASURES.iter().any(|part| begins(key, part))
        };
        (sketch.attributes.iter()).filter(move |(key, _)| !is_measure(key))
    }
    let placed = || {
        sketches
            .iter()
            .filter_map(|(s, _)| Some((s, *s.points.first()?)))
    };
    let Some((first, _)) = placed().next().filter(|_| placed().count() > 1) else {
        return;
    };
    if !placed().all(|(other, _)| words(other).eq(words(first))) {
        return;
    }
    let mut track = Sketch::default();
    words(first).for_each(|(key, value)| track.attributes.push(key, value));
    let mut time = |row: &Sketch| {
        let (date, time) = (
            date_key.and_then(|key| row.attributes.get(key)),
            row.attributes.get(time_key)?,
        );
        match date.filter(|_| time.find(':').is_some_and(|colon| colon <= 2)) {
            Some(date) => collector.time(&format!("{date} {time}")),
            None => collector.time(time),
        }
    };
    track.add_segment(placed().map(|(row, at)| (at, time(row))));
    collector
        .note("The rows differ only in their times and measures, so they are one track.".into());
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
        .take(MOST_ROWS_ABOVE);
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
    records(table, delimiter, csv::Trim::All)
}

/// Beyond doubt: a position can be a job, and a location a fire station.
pub(crate) fn names_coordinates(header: &StringRecord) -> bool {
    Columns::of(header).is_some_and(|columns| match columns {
        Columns::Pair { .. } => true,
        Columns::Whole(only) => !["position", "location"].contains(&&*plain(&header[only])),
    })
}

fn find(header: &StringRecord, names: &[&str]) -> Option<usize> {
    let headers = Vec::from_iter(header.iter().map(plain));
    names
        .iter()
        .find_map(|name| headers.iter().position(|header| header == name))
}

/// In lower case, with only the words that matter.
fn plain(header: &str) -> String {
    let header = header
        .to_lowercase()
        .replace("n/s", "ns")
        .replace("e/w", "ew");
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
        // As in `incident_lat`, unless there are several such.
        let ending = |names: &[&str]| {
            let ends = |cell: &str| {
                cell.rsplit([' ', '_'])
                    .next()
                    .is_some_and(|last| names.contains(&&*last.to_lowercase()))
            };
            let mut found = header.iter().enumerate().filter(|(_, cell)| ends(cell));
            found
                .next()
                .filter(|_| found.next().is_none())
                .map(|(column, _)| column)
        };
        let east = find(header, EAST).or_else(|| ending(&["lon", "lng", "long", "longitude"]));
        match (
            east,
            find(header, NORTH).or_else(|| ending(&["lat", "latitude"])),
        ) {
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
    fn position(
        self,
        row: &StringRecord,
        collector: &mut Collector<'_>,
    ) -> Result<Option<Position>, String> {
        let cell = |column| row.get(column).unwrap_or_default();
        match self {
            Self::Whole(only) if cell(only).is_empty() => Ok(None),
            Self::Whole(only) => match coordinates::read(cell(only), None) {
                Ok(found) => {
                    found
                        .notes
                        .into_iter()
                        .for_each(|note| collector.note(note));
                    Ok(Some([found.lon, found.lat]))
                }
                Err(error) => Err(format!("\"{:.60}\": {error}", cell(only))),
            },
            Self::Pair { east, north } if cell(east).is_empty() && cell(north).is_empty() => {
                Ok(None)
            }
            Self::Pair { east, north } => {
                // Receivers and loggers put each hemisphere in a column of its own.
                let side = |column: usize, sides: &str| {
                    Some(cell(column + 1)).filter(|side| side.len() == 1 && sides.contains(side))
                };
                let sides = side(east, "EWew").zip(side(north, "NSns"));
                let (east_side, north_side) = sides.unwrap_or_default();
                let number = |column, side, axis| {
                    coordinates::read_axis(&[cell(column), side].concat(), axis)
                        .ok_or_else(|| format!("\"{:.60}\" is not a {axis}", cell(column)))
                };
                Ok(Some([
                    number(east, east_side, Axis::Longitude)?,
                    number(north, north_side, Axis::Latitude)?,
                ]))
            }
        }
    }
}
