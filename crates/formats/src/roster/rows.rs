//! Goes through the table: which rows are members, and what is wrong with them.

use std::collections::BTreeMap;

use cordon_core::{
    cards::{CardEntry, CardField},
    members::{RosterFaultKind, RosterRow, callsign_key},
};

use super::{
    Error, Meaning, Options, Roster,
    columns::Table,
    dates::Calendar,
    headers::plain,
    identity::Known,
    member::Reading,
    values::{self, Flaw},
};
use crate::sheet::{Row, at_most};

/// Of all fields and entries, as they are held. A header is copied into every card.
const MOST_HELD_BYTES: usize = 256 << 20;
const OVERHEAD_BYTES: usize = 100;
/// How a line under the table begins.
const FOOTERS: &str =
    "total totals sum count exported printed generated created updated page source note notes end";

pub(super) fn read(
    table: &Table<'_>,
    calendar: &mut Calendar,
    options: &Options,
) -> Result<Roster, Error> {
    let mut roster = Roster::default();
    if let Err(detail) = check_columns(table) {
        roster.fault(None, RosterFaultKind::Columns, detail);
        return Ok(roster);
    }
    if !table.has(&Meaning::Callsign) {
        (roster.notes).push("No column holds callsigns, so each member is called by name.".into());
    }
    table
        .columns
        .iter()
        .for_each(|it| calendar.heed(&it.header));

    let (mut seen, mut held_bytes, mut remarks) = (BTreeMap::new(), 0, Vec::new());
    let (known, mut lone) = (Known::new(options), Vec::new());
    for row in table.body {
        let is_imported =
            |(column, _): &(usize, _)| table.columns[*column].meaning != Meaning::Skip;
        if !row.cells.iter().any(is_imported) || row.cells == table.header.cells {
            continue;
        }
        if is_remark(row, table) {
            remarks.push(row.number);
            continue;
        }
        let (member, mut flaws) = Reading::of(row, table, calendar, &known);
        if row.cells.len() == 1 && table.header.cells.len() > 2 {
            lone.extend(known.card(&member.callsign).is_none().then_some(row.number));
        }
        let first = *seen
            .entry(callsign_key(&member.callsign))
            .or_insert(row.number);
        if first != row.number && !member.callsign.is_empty() {
            let callsign = &member.callsign;
            flaws.push(Flaw {
                kind: RosterFaultKind::DuplicateCallsign,
                detail: format!("duplicate callsign: \"{callsign:.60}\" is in row {first} too"),
            });
        }
        held_bytes += weight(&member);
        at_most(held_bytes, MOST_HELD_BYTES, "bytes of cards in a roster")?;
        at_most(seen.len(), options.most_members, "members")?;
        roster.rows.extend(flaws.is_empty().then_some(member));
        for Flaw { kind, detail } in flaws {
            roster.fault(Some(row.number), kind, detail);
        }
    }
    roster.notes.extend(match remarks[..] {
        [] => None,
        [only] => Some(format!("Row {only} was passed over as a remark.")),
        [first, ..] => Some(format!(
            "Row {first} and {} more were passed over as remarks.",
            remarks.len() - 1
        )),
    });
    if let Some(first) = lone.first().filter(|_| lone.len() * 2 <= seen.len()) {
        roster.notes.push(format!(
            "A row with a single cell, such as row {first}, becomes a member too; if it is a \
             heading, take it out."
        ));
    }
    if seen.is_empty() {
        let detail = "there is no member under the header".to_owned();
        roster.fault(None, RosterFaultKind::Columns, detail);
    }
    Ok(roster)
}

fn check_columns(table: &Table<'_>) -> Result<(), String> {
    let columns = &table.columns;
    for (index, column) in columns.iter().enumerate() {
        let (number, meaning) = (index + 1, &column.meaning);
        let twin = columns[..index]
            .iter()
            .position(|it| it.meaning == *meaning);
        if let Some(twin) = twin.filter(|_| !table.is_shared(meaning)) {
            return Err(format!(
                "columns {} and {number} both hold {meaning}; choose one",
                twin + 1
            ));
        }
        if let Meaning::Expiry(key) | Meaning::Entry(key) = meaning
            && !table.headers.is_list(key)
        {
            return Err(format!(
                "column {number}: the field {key:.60} is not a list"
            ));
        }
    }
    match columns.iter().any(|column| column.meaning.says_who()) {
        true => Ok(()),
        false => Err("no column is headed Callsign or Name; say which holds the callsigns".into()),
    }
}

/// Such as a row of sums, or a comment.
fn is_remark(row: &Row, table: &Table<'_>) -> bool {
    let Some(((_, first), rest)) = row.cells.split_first() else {
        return false;
    };
    let word = plain(first.split([' ', ':']).next().unwrap_or(first));
    let is_alone = rest.is_empty() && table.header.cells.len() > 1;
    let is_sum = || rest.iter().all(|(_, text)| values::number(text).is_ok());
    match FOOTERS.split(' ').any(|footer| footer == word) {
        true => is_alone || is_sum() && plain(first) == word,
        false => is_alone && (first.starts_with(['#', '*', '`']) || plain(first).is_empty()),
    }
}

fn weight(member: &RosterRow) -> usize {
    let of_field = |(key, value): (&String, &Option<CardField>)| {
        let entries = match value {
            Some(CardField::List(entries)) => &entries[..],
            _ => &[],
        };
        let names = entries.iter().map(CardEntry::name).chain([&**key]);
        names.map(|name| name.len() + OVERHEAD_BYTES).sum::<usize>()
    };
    member.card.iter().map(of_field).sum()
}
