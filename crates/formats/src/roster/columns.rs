//! What each column holds: as the user says, or else as its header does.

use std::{fmt, str::FromStr};

use cordon_core::members::RosterColumn;

use super::{
    Options,
    headers::{Headers, plain},
    values,
};
use crate::sheet::{MOST_ROWS_ABOVE, Row};

const SAMPLES: usize = 3;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Meaning {
    Skip,
    Callsign,
    Role,
    Discipline,
    FirstName,
    LastName,
    /// The field of the card that has this key.
    Field(String),
    /// When the entries expire that the nearest column before it puts in this list.
    Expiry(String),
    /// The header is an entry of this list, for those whose cell has a tick or an expiry date.
    Entry(String),
}

const FIXED: [(&str, Meaning); 6] = [
    ("skip", Meaning::Skip),
    ("callsign", Meaning::Callsign),
    ("role", Meaning::Role),
    ("discipline", Meaning::Discipline),
    ("first_name", Meaning::FirstName),
    ("last_name", Meaning::LastName),
];

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(
    "{0:?} is not what a column can hold; write skip, callsign, role, discipline, first_name, \
     last_name, card.FIELD, expiry.FIELD or entry.FIELD"
)]
pub struct UnknownMeaning(String);

impl FromStr for Meaning {
    type Err = UnknownMeaning;

    fn from_str(text: &str) -> Result<Self, UnknownMeaning> {
        let parts = text.split_once('.');
        let meaning = match parts.filter(|(_, key)| !key.trim().is_empty()) {
            Some(("card", key)) => Some(Self::field(key)),
            Some(("expiry", key)) => Some(Self::Expiry(key.to_owned())),
            Some(("entry", key)) => Some(Self::Entry(key.to_owned())),
            _ => FIXED.into_iter().find(|it| it.0 == text).map(|it| it.1),
        };
        meaning.ok_or_else(|| UnknownMeaning(text.to_owned()))
    }
}

impl fmt::Display for Meaning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(key) => write!(f, "card.{key}"),
            Self::Expiry(key) => write!(f, "expiry.{key}"),
            Self::Entry(key) => write!(f, "entry.{key}"),
            _ => f.write_str(FIXED.iter().find(|it| it.1 == *self).map_or("", |it| it.0)),
        }
    }
}

impl Meaning {
    pub(super) fn field(key: &str) -> Self {
        Self::Field(key.to_owned())
    }

    /// What a column such as `First aid expiry` is taken for.
    fn qualification() -> Self {
        Self::Entry("qualifications".to_owned())
    }

    pub(super) fn says_who(&self) -> bool {
        matches!(self, Self::Callsign | Self::FirstName | Self::LastName)
            || *self == Self::field("name")
    }

    /// The field that it fills.
    pub(super) fn key(&self) -> Option<&str> {
        match self {
            Self::Field(key) | Self::Entry(key) => Some(key),
            _ => None,
        }
    }
}

#[derive(Debug)]
pub(super) struct Column {
    pub(super) header: String,
    pub(super) meaning: Meaning,
    /// Of two that could fill the same field, that with less does. `None` if the user has chosen.
    doubt: Option<usize>,
}

pub(super) struct Table<'a> {
    pub(super) headers: &'a Headers<'a>,
    pub(super) header: &'a Row,
    pub(super) body: &'a [Row],
    pub(super) columns: Vec<Column>,
    pub(super) notes: Vec<String>,
}

impl<'a> Table<'a> {
    /// There is at least one row.
    pub(super) fn of(rows: &'a [Row], headers: &'a Headers<'a>, options: &Options) -> Self {
        let index = headers.find(rows).unwrap_or_else(|| first_wide(rows));
        let last = |row: &Row| row.cells.last().map_or(0, |(column, _)| column + 1);
        let mut table = Self {
            headers,
            header: &rows[index],
            body: &rows[index + 1..],
            columns: Vec::new(),
            notes: Vec::new(),
        };
        for column in 0..rows[index..].iter().map(last).max().unwrap_or(0) {
            let header = format!("{:.200}", table.header.cell(column)).replace(['\n', '\t'], " ");
            let (meaning, doubt) = match options.columns.get(&(column + 1)) {
                Some(chosen) => (chosen.clone(), None),
                None => {
                    let (guess, doubt) = table.guess(column, &header, options);
                    (guess, Some(doubt))
                }
            };
            table.columns.push(Column {
                header,
                meaning,
                doubt,
            });
        }
        table.pair_names();
        table.settle_rivals();
        table.note_guesses();
        table
    }

    pub(super) fn has(&self, meaning: &Meaning) -> bool {
        self.columns.iter().any(|it| it.meaning == *meaning)
    }

    /// Of the first column that has this meaning.
    pub(super) fn cell<'r>(&self, row: &'r Row, meaning: &Meaning) -> &'r str {
        let column = self.columns.iter().position(|it| it.meaning == *meaning);
        column.map_or("", |column| row.cell(column))
    }

    /// Many columns can have this meaning.
    pub(super) fn is_shared(&self, meaning: &Meaning) -> bool {
        match meaning {
            Meaning::Field(key) => self.headers.is_list(key),
            other => matches!(
                other,
                Meaning::Skip | Meaning::Expiry(_) | Meaning::Entry(_)
            ),
        }
    }

    pub(super) fn described(&self) -> Vec<RosterColumn> {
        let described = self.columns.iter().enumerate().map(|(index, column)| {
            let samples = self.cells(index).take(SAMPLES);
            RosterColumn {
                number: index + 1,
                header: column.header.clone(),
                meaning: column.meaning.to_string(),
                samples: samples.map(|text| format!("{text:.80}")).collect(),
            }
        });
        described.collect()
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let cells = self.body.iter().map(move |row| row.cell(column));
        cells.filter(|text| !text.is_empty())
    }

    fn guess(&self, column: usize, header: &str, options: &Options) -> (Meaning, usize) {
        let is_of_jobs = || {
            let mut roles = self.cells(column).map(values::role).peekable();
            roles.peek().is_some() && roles.all(|role| role.is_err())
        };
        match self.headers.meaning(header) {
            Some((Meaning::Role, _)) if is_of_jobs() => (Meaning::field("job_position"), 1000),
            Some(known) => known,
            None if plain(header).is_empty() => (Meaning::Skip, 0),
            None => {
                let is_a_field = || options.cards.values().any(|it| it.get(header).is_some());
                let guess = match self.expiry(header) {
                    Some(expiry) => expiry,
                    None if self.is_of_ticks(column) && !is_a_field() => Meaning::qualification(),
                    None => Meaning::field(header),
                };
                (guess, 0)
            }
        }
    }

    /// Ones and zeros alone could as well be numbers.
    fn is_of_ticks(&self, column: usize) -> bool {
        let said = || self.cells(column).filter(|text| !values::is_nothing(text));
        said().all(|text| values::tick(text).is_some())
            && said().any(|text| values::tick(text) == Some(true) && text != "1")
    }

    /// By the columns before it.
    fn expiry(&self, header: &str) -> Option<Meaning> {
        let subject = Headers::expiry_of(header)?;
        let list = match self.headers.meaning(&subject) {
            Some((named, _)) => named,
            None if subject.is_empty() => {
                let is_list = |it: &Column| {
                    it.meaning
                        .key()
                        .is_some_and(|key| self.headers.is_list(key))
                };
                let mut before = self.columns.iter().rev();
                before
                    .find(|it| is_list(it) || !Headers::is_particular(&it.header))?
                    .meaning
                    .clone()
            }
            // Only a column of dates can be entries, for a wrong guess would refuse the file.
            None => {
                let mut cells = self.cells(self.columns.len());
                let is_dated = cells.all(|text| text.contains(char::is_numeric) || text.len() < 4);
                return is_dated.then(Meaning::qualification);
            }
        };
        let key = list.key().filter(|key| self.headers.is_list(key))?;
        Some(Meaning::Expiry(key.to_owned()))
    }

    /// Beside a first name, `Name` is the last, and the other way round.
    fn pair_names(&mut self) {
        let other = match (self.has(&Meaning::FirstName), self.has(&Meaning::LastName)) {
            (true, false) => Meaning::LastName,
            (false, true) => Meaning::FirstName,
            _ => return,
        };
        let is_bare = |it: &Column| it.doubt.is_some() && !plain(&it.header).starts_with("full");
        let is_name = |it: &Column| it.meaning == Meaning::field("name") && is_bare(it);
        let name = self.columns.iter().position(is_name);
        let is_part = |it: &Column| matches!(it.meaning, Meaning::FirstName | Meaning::LastName);
        if let Some((name, part)) = name.zip(self.columns.iter().position(is_part))
            && !(self.body.iter()).all(|row| row.cell(name).contains(row.cell(part)))
        {
            self.columns[name].meaning = other;
        }
    }

    /// The column that loses becomes a field of its own, so that nothing is dropped.
    fn settle_rivals(&mut self) {
        let mut order = Vec::from_iter(0..self.columns.len());
        order.sort_by_key(|&index| self.columns[index].doubt);
        let mut taken: Vec<Meaning> = Vec::new();
        for index in order {
            let column = &self.columns[index];
            let (header, mut meaning) = (&column.header, column.meaning.clone());
            if column.doubt.is_some() && !self.is_shared(&meaning) && taken.contains(&meaning) {
                let mut names = taken.iter().map(Meaning::to_string);
                let is_taken =
                    names.any(|it| plain(it.trim_start_matches("card.")) == plain(header));
                meaning = match is_taken {
                    true => Meaning::Field(format!("{header} (column {})", index + 1)),
                    false => Meaning::field(header),
                };
            }
            self.columns[index].meaning = meaning.clone();
            taken.push(meaning);
        }
    }

    fn note_guesses(&mut self) {
        let is_offered = |key: &str| self.headers.fields.iter().any(|field| field.key == key);
        let (mut own, mut entries, mut skipped) = (Vec::new(), Vec::new(), Vec::new());
        for (index, column) in self.columns.iter().enumerate() {
            match column.meaning.key() {
                _ if column.doubt.is_none() || self.cells(index).next().is_none() => {}
                Some(key) if !is_offered(key) => own.push(format!("{key:.60}")),
                Some(_) if column.meaning == Meaning::qualification() => {
                    entries.push(format!("{:.60}", column.header));
                }
                None if column.meaning == Meaning::Skip => skipped.push(match &*column.header {
                    "" => format!("column {}", index + 1),
                    header => header.to_owned(),
                }),
                _ => {}
            }
        }
        for (what, names) in [
            ("New fields on the card", own),
            ("Taken as qualifications", entries),
            ("Not imported", skipped),
        ] {
            if !names.is_empty() {
                self.notes.push(format!("{what}: {}.", names.join(", ")));
            }
        }
    }
}

/// With no word that is known, the header is the first row that is more than a title.
fn first_wide(rows: &[Row]) -> usize {
    let mut widths = rows
        .iter()
        .take(MOST_ROWS_ABOVE + 1)
        .map(|row| row.cells.len());
    let widest = widths.clone().max().unwrap_or(0);
    widths.position(|width| width * 2 > widest).unwrap_or(0)
}
