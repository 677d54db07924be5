//! The cells of one row, to a member.

use std::collections::BTreeMap;

use cordon_core::{
    cards::{Card, CardEntry, CardField, FieldKind},
    members::RosterRow,
};

use super::{
    Meaning,
    columns::Table,
    dates::{Calendar, Sense},
    headers::Headers,
    identity::{self, Known},
    lists,
    values::{self, Flaw},
};
use crate::sheet::{Row, at_most, tidy};

const MOST_ENTRIES_EACH: usize = 500;

pub(super) struct Reading<'a> {
    headers: &'a Headers<'a>,
    calendar: &'a mut Calendar,
    /// The card that this callsign has now.
    present: Option<&'a Card>,
    member: RosterRow,
    lists: BTreeMap<&'a str, Vec<CardEntry>>,
    /// The entries that the row says they do not have.
    denied: BTreeMap<&'a str, Vec<String>>,
}

impl<'a> Reading<'a> {
    pub(super) fn of(
        row: &'a Row,
        table: &'a Table<'a>,
        calendar: &'a mut Calendar,
        known: &Known<'a>,
    ) -> (RosterRow, Vec<Flaw>) {
        let (mut member, mut flaws) = (RosterRow::default(), Vec::new());
        member.row = row.number;
        match known.callsign(row, table) {
            Ok(callsign) => member.callsign = callsign,
            Err(flaw) => flaws.push(flaw),
        }
        let mut reading = Self {
            headers: table.headers,
            calendar,
            present: known.card(&member.callsign),
            member,
            lists: BTreeMap::new(),
            denied: BTreeMap::new(),
        };
        for (column, text) in &row.cells {
            if let Err(mut flaw) = reading.take(*column, text, (row, table)) {
                flaw.detail = match &*table.columns[*column].header {
                    "" => format!("column {}: {}", column + 1, flaw.detail),
                    header => format!("{header:.60}: {}", flaw.detail),
                };
                flaws.push(flaw);
            }
        }
        let member = reading.finish(row, table);
        let last = row.cells.last().map(|(column, _)| *column);
        if table.header.width.is_some() && last >= table.header.width {
            let detail = "it has more cells than the header; is a separator not in quotes?";
            flaws = vec![Flaw::bad(detail.to_owned())];
        } else if member.callsign.is_empty() && flaws.is_empty() {
            flaws.push(Flaw::bad("it has no callsign".to_owned()));
        }
        (member, flaws)
    }

    fn take(
        &mut self,
        column: usize,
        text: &'a str,
        (row, table): (&Row, &'a Table<'a>),
    ) -> Result<(), Flaw> {
        let meaning = &table.columns[column].meaning;
        if *meaning == Meaning::Skip || self.keeps(meaning, text, table) {
            return Ok(());
        }
        match meaning {
            Meaning::Callsign if self.present.is_some() => {}
            Meaning::Field(key)
                if self.headers.kind(key) == FieldKind::Number && !text.starts_with('#') => {}
            _ => values::require_intact(text)?,
        }
        match meaning {
            Meaning::Callsign | Meaning::FirstName | Meaning::LastName => {}
            Meaning::Field(key) => self.take_field(key, text)?,
            _ if values::is_nothing(text) => {}
            Meaning::Role => self.member.role = Some(values::role(text)?),
            Meaning::Discipline => self.member.discipline = Some(values::discipline(text)?),
            Meaning::Entry(key) => {
                let name = entry_name(&table.columns[column].header);
                match values::tick(text) {
                    Some(false) => self.denied.entry(key).or_default().push(name),
                    Some(true) => self.add(key, name, None)?,
                    None => self.add(key, name, Some(text))?,
                }
            }
            Meaning::Expiry(key) => self.take_expiry(key, column, (row, table))?,
            Meaning::Skip => {}
        }
        Ok(())
    }

    /// Whether the cell says what the card does already. Its value then stays, whatever its type.
    fn keeps(&mut self, meaning: &Meaning, text: &str, table: &Table<'_>) -> bool {
        let Meaning::Field(key) = meaning else {
            return false;
        };
        let present = self.present.and_then(|card| card.get(key));
        let same = present.filter(|old| tidy(&values::written(old)) == text);
        let mut fillers = table.columns.iter().filter(|it| {
            it.meaning.key() == Some(key) || matches!(&it.meaning, Meaning::Expiry(of) if of == key)
        });
        let kept = same.filter(|_| fillers.nth(1).is_none());
        (self.member.card).extend(kept.map(|old| (key.clone(), Some(old.clone()))));
        kept.is_some()
    }

    fn take_field(&mut self, key: &'a str, text: &str) -> Result<(), Flaw> {
        let value = match self.headers.kind(key) {
            _ if key == "availability" && values::is_nothing(text) => return Ok(()),
            _ if key == "availability" => CardField::Text(values::availability(text).to_owned()),
            FieldKind::Text | FieldKind::LongText => CardField::Text(text.to_owned()),
            _ if values::is_nothing(text) => return Ok(()),
            FieldKind::Number => values::number(text)?,
            FieldKind::Date => {
                let sense = if key == "date_of_birth" {
                    Sense::Birth
                } else {
                    Sense::Other
                };
                CardField::Text(self.calendar.read(text, sense)?.to_string())
            }
            _ => {
                // Every date is looked at, for a later one may show how to read an earlier.
                let added = entries(text)?
                    .into_iter()
                    .map(|(name, day)| self.add(key, name, day));
                return Vec::from_iter(added).into_iter().collect();
            }
        };
        self.member.card.insert(key.to_owned(), Some(value));
        Ok(())
    }

    /// One date is for all the entries of its column, and several are for one each.
    fn take_expiry(
        &mut self,
        key: &'a str,
        column: usize,
        (row, table): (&Row, &Table<'_>),
    ) -> Result<(), Flaw> {
        let mut nearest_first = (0..column).rev().chain(column..table.columns.len());
        let source = nearest_first.find(|&other| table.columns[other].meaning.key() == Some(key));
        let names = match source.map(|other| (&table.columns[other], row.cell(other))) {
            Some((_, cell)) if values::is_nothing(cell) => Vec::new(),
            Some((_, cell)) if values::tick(cell) == Some(false) => return Ok(()),
            Some((of, _)) if matches!(of.meaning, Meaning::Entry(_)) => {
                vec![(entry_name(&of.header), None)]
            }
            Some((_, cell)) => entries(cell)?,
            None => Vec::new(),
        };
        let days = Vec::from_iter(row.cell(column).split([';', '\n', '|']).map(str::trim));
        if names.is_empty() || days.len() > 1 && days.len() != names.len() {
            return Err(Flaw::bad(format!(
                "it is not clear which of the {key} expires then; give one date, or one for each"
            )));
        }
        for ((name, own_day), day) in names.into_iter().zip(days.into_iter().cycle()) {
            if own_day.is_none() && !values::is_nothing(day) {
                self.add(key, name, Some(day))?;
            }
        }
        Ok(())
    }

    fn add(&mut self, key: &'a str, name: String, day: Option<&str>) -> Result<(), Flaw> {
        let expires = match day.filter(|day| !values::is_for_ever(day)) {
            Some(day) if lists::is_over(day) => {
                let advice = "give the date on which it did, or take it out";
                return Err(Flaw::bad(format!("\"{name:.60}\" has expired; {advice}")));
            }
            Some(day) => Some(self.calendar.read(day, Sense::Expiry)?.to_string()),
            None => None,
        };
        let entries = self.lists.entry(key).or_default();
        require_room(entries.len() + 1)?;
        lists::add(entries, name, expires);
        Ok(())
    }

    /// A column of the whole list replaces it. One of a single entry leaves the others alone.
    fn finish(mut self, row: &Row, table: &Table<'_>) -> RosterRow {
        for key in self.denied.keys() {
            self.lists.entry(key).or_default();
        }
        let mut member = self.member;
        for (key, mut entries) in self.lists {
            let whole = Meaning::field(key);
            let is_given_whole = |(column, text): &(usize, String)| {
                table.columns[*column].meaning == whole && !values::is_nothing(text)
            };
            match self.present.and_then(|card| card.get(key)) {
                Some(CardField::List(old)) if !row.cells.iter().any(is_given_whole) => {
                    let denied = self.denied.remove(key).unwrap_or_default();
                    entries = lists::merged(old, entries, &denied);
                }
                _ if entries.is_empty() => continue,
                _ => {}
            }
            (member.card).insert(key.to_owned(), Some(CardField::List(entries)));
        }
        let name = Some(identity::name(row, table)).filter(|name| !name.is_empty());
        if let Some(name) = name.map(CardField::Text) {
            member.card.entry("name".to_owned()).or_insert(Some(name));
        }
        member
    }
}

fn entries(cell: &str) -> Result<Vec<(String, Option<&str>)>, Flaw> {
    let entries = lists::split(cell);
    require_room(entries.len()).map(|()| entries)
}

fn require_room(entries: usize) -> Result<(), Flaw> {
    let room = at_most(entries, MOST_ENTRIES_EACH, "entries in a list");
    room.map_err(|error| Flaw::bad(error.to_string()))
}

/// `First aid expiry` is of `First aid`.
fn entry_name(header: &str) -> String {
    let subject = Headers::expiry_of(header).filter(|subject| !subject.is_empty());
    subject.unwrap_or_else(|| header.to_owned())
}
