//! What a roster would bring to a hub that has no members yet.

use std::io::{self, Write};

use cordon_core::{Actor, Context, Limits, State, members::RosterPreview};
use cordon_formats::roster::{Options, Roster};

use super::printable;

pub(super) fn preview(roster: Roster, options: &Options) -> RosterPreview {
    let context = Context::new(Actor::Hub, options.now, Limits::default());
    let answer = State::default().execute(context, roster.dry_run());
    let outcomes = answer.map(|(outcomes, _)| outcomes);
    roster.preview(outcomes, &options.fields, usize::MAX)
}

pub(super) fn summary(
    format: &str,
    preview: &RosterPreview,
    out: &mut impl Write,
) -> io::Result<()> {
    let (members, faults) = (preview.rows.len(), preview.fault_count);
    writeln!(
        out,
        "Roster, {format}. Members: {members}. Faults: {faults}."
    )?;
    for column in preview.columns.iter().filter(|it| !it.samples.is_empty()) {
        let (header, meaning) = (printable(&column.header), printable(&column.meaning));
        writeln!(out, "Column {}, \"{header}\": {meaning}", column.number)?;
    }
    for line in &preview.rows {
        writeln!(out, "  {}", printable(&line.callsign))?;
        for (label, value) in &line.values {
            writeln!(out, "    {}: {}", printable(label), printable(value))?;
        }
    }
    for fault in &preview.faults {
        let row = fault
            .row
            .map(|row| format!(" in row {row}"))
            .unwrap_or_default();
        writeln!(out, "Fault{row}: {}", printable(&fault.detail))?;
    }
    (preview.notes.iter()).try_for_each(|note| writeln!(out, "Note: {}", printable(note)))
}
