//! A roster as people keep one in a spreadsheet, to rows that the core can import, and back.

mod columns;
mod dates;
mod headers;
mod identity;
mod lists;
mod member;
mod preview;
mod rows;
mod values;
mod write;

use std::collections::BTreeMap;

use cordon_core::{
    Limits, Timestamp,
    cards::{Card, FieldSpec, built_in_fields},
    members::{DateOrder, RosterColumn, RosterFault, RosterFaultKind, RosterRow},
};

use self::{columns::Table, dates::Calendar, headers::Headers};
pub use self::{
    columns::{Meaning, UnknownMeaning},
    preview::complaint,
    write::{Format, write},
};
pub use crate::sheet::Error;
use crate::{
    gis,
    sheet::{self, Row, Sheet},
};

const MOST_FAULTS: usize = 100;

/// What the hub and the user know that the file does not say.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// Tells which century `27` is in.
    pub now: Timestamp,
    /// With the agency's own.
    pub fields: Vec<FieldSpec>,
    /// As they are now, by [`callsign_key`](cordon_core::members::callsign_key). A cell that says
    /// what an export would say keeps its field exactly as it is.
    pub cards: BTreeMap<String, Card>,
    /// By the column's number, from 1. The rest go by their headers.
    pub columns: BTreeMap<usize, Meaning>,
    pub dates: Option<DateOrder>,
    /// A code page, such as `windows-1251`.
    pub encoding: Option<String>,
    pub most_members: usize,
}

impl Options {
    pub fn at(now: Timestamp) -> Self {
        Self {
            now,
            fields: built_in_fields().collect(),
            cards: BTreeMap::new(),
            columns: BTreeMap::new(),
            dates: None,
            encoding: None,
            most_members: Limits::default().members,
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Roster {
    pub format: &'static str,
    pub columns: Vec<RosterColumn>,
    /// Those that have no fault.
    pub rows: Vec<RosterRow>,
    /// The first hundred.
    pub faults: Vec<RosterFault>,
    pub fault_count: usize,
    /// Every guess that reading took.
    pub notes: Vec<String>,
}

impl Roster {
    fn fault(&mut self, row: Option<usize>, kind: RosterFaultKind, detail: String) {
        self.fault_count += 1;
        if self.faults.len() < MOST_FAULTS {
            self.faults.push(RosterFault { row, kind, detail });
        }
    }
}

/// Reads CSV or xlsx. What is wrong with a row is among its faults, and is no error.
///
/// ```
/// use cordon_core::Timestamp;
/// use cordon_formats::roster::{self, Options};
///
/// let file = b"Night shift\n\nCALL SIGN;Born\nEngine 4;25.3.1990\nEngine 4;";
/// let roster = roster::read(file, &Options::at(Timestamp::from_unix_ms(0)))?;
/// assert_eq!(roster.rows[0].callsign, "Engine 4");
/// assert_eq!(roster.faults[0].row, Some(5));
/// # Ok::<(), roster::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &Options) -> Result<Roster, Error> {
    let (sheet, headers) = open(bytes, options)?;
    let table = Table::of(&sheet.rows, &headers, options);
    let mut calendar = Calendar::new(options);
    let mut roster = rows::read(&table, &mut calendar, options)?;
    if calendar.learn() {
        roster = rows::read(&table, &mut calendar, options)?;
    }
    roster.format = sheet.format;
    roster.columns = table.described();
    roster.notes = [
        sheet.notes.clone(),
        table.notes,
        roster.notes,
        calendar.notes(),
    ]
    .concat();
    Ok(roster)
}

/// For a file that came with no word on what it is, and this is what reading it for the map gave.
pub fn is_roster(
    bytes: &[u8],
    as_map: Result<&gis::Layer, &gis::Error>,
    options: &Options,
) -> bool {
    let has_no_places = match as_map {
        Ok(layer) => layer.features.is_empty(),
        Err(error) => !matches!(error, gis::Error::Cancelled | gis::Error::Bomb { .. }),
    };
    has_no_places
        && open(bytes, options).is_ok_and(|(sheet, headers)| {
            let is_of_places = |row: &Row| {
                gis::table::names_coordinates(&row.cells.iter().map(|(_, title)| title).collect())
            };
            // The map reads no workbook, so one with headers that are not known can only be this.
            match headers.find(&sheet.rows).map(|index| &sheet.rows[index]) {
                Some(header) => headers.are_of_people(header) && !is_of_places(header),
                None => {
                    let mut top = sheet.rows.iter().take(sheet::MOST_ROWS_ABOVE + 1);
                    sheet.format != sheet::CSV && !top.any(is_of_places)
                }
            }
        })
}

fn open<'a>(bytes: &[u8], options: &'a Options) -> Result<(Sheet, Headers<'a>), Error> {
    let headers = Headers::new(&options.fields);
    let sheet = sheet::read(bytes, options.encoding.as_deref(), &|row| {
        headers.score(row)
    })?;
    Ok((sheet, headers))
}
