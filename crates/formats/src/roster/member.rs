//! The cells of one row, to a member.

use std::collections::BTreeMap;

use cordon_core::{
    cards::{Card, CardEntry, CardField, FieldKind},
    members::{RosterRow, callsign_key},
};

use super::{
    Meaning, Options,
    columns::Table,
    dates::{Calendar, Sense},
    headers::Headers,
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
    names: [&'a str; 2],
    lists: BTreeMap<&'a str, Vec<CardEntry>>,
}

impl<'a> Reading<'a> {
    pub(super) fn of(
        row: &'a Row,
        table: &'a Table<'a>,
        calendar: &'a mut Calendar,
        options: &'a Options,
    ) -> (RosterRow, Vec<Flaw>) {
        let is_callsign =
            |(column, _): &&(usize, _)| table.columns[*column].meaning == Meaning::Callsign;
        let callsign = row.cells.iter().find(is_callsign).map_or("", |it| &it.1);
        let mut reading = Self {
            headers: table.headers,
            calendar,
            present: options.cards.get(&callsign_key(callsign)),
            member: RosterRow::default(),
            names: [""; 2],
            lists: BTreeMap::new(),
        };
        let mut flaws = Vec::new();
        for (column, text) in &row.cells {
            if let Err(mut flaw) = reading.take(*column, text, (row, table)) {
                flaw.detail = match &*table.columns[*column].header {
                    "" => format!("column {}: {}", column + 1, flaw.detail),
                    header => format!("{header:.60}: {}", flaw.detail),
                };
                flaws.push(flaw);
            }
        }
        let mut member = reading.finish(table);
        member.row = row.number;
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
            Meaning::Callsign => text.clone_into(&mut self.member.callsign),
            Meaning::FirstName => self.names[0] = text,
            Meaning::LastName => self.names[1] = text,
            Meaning::Field(key) => self.take_field(key, text)?,
            _ if values::is_nothing(text) => {}
            Meaning::Role => self.member.role = Some(values::role(text)?),
            Meaning::Discipline => self.member.discipline = Some(values::discipline(text)?),
            Meaning::Entry(key) => {
                let expires = match values::tick(text) {
                    Some(false) => return Ok(()),
                    Some(true) => None,
                    None => Some(self.expiry(text)?),
                };
                self.add(key, entry_name(&table.columns[column].header), expires)?;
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
                let added = entries(text)?.into_iter().map(|(name, day)| {
                    let expires = day.map(|day| self.expiry(day)).transpose()?;
                    self.add(key, name, expires)
                });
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
                let expires = self.expiry(day)?;
                self.add(key, name, Some(expires))?;
            }
        }
        Ok(())
    }

    fn expiry(&mut self, text: &str) -> Result<String, Flaw> {
        Ok(self.calendar.read(text, Sense::Expiry)?.to_string())
    }

    fn add(&mut self, key: &'a str, name: String, expires: Option<String>) -> Result<(), Flaw> {
        let entries = self.lists.entry(key).or_default();
        require_room(entries.len() + 1)?;
        lists::add(entries, name, expires);
        Ok(())
    }

    fn finish(self, table: &Table<'_>) -> RosterRow {
        let mut member = self.member;
        for (key, entries) in self.lists {
            (member.card).insert(key.to_owned(), Some(CardField::List(entries)));
        }
        if self.names != [""; 2] {
            let name = CardField::Text(self.names.join(" ").trim().to_owned());
            member.card.entry("name".to_owned()).or_insert(Some(name));
        }
        if let Some(Some(CardField::Text(name))) = member.card.get("name")
            && !table.has(&Meaning::Callsign)
        {
            member.callsign.clone_from(name);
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
