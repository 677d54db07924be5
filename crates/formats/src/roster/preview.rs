//! A roster together with what the core has said of it, for people to look at.

use cordon_core::{
    Refusal,
    cards::FieldSpec,
    members::{
        ImportRoster, RosterFault, RosterFaultKind, RosterLine, RosterOutcome, RosterPreview,
        RosterRow, RowOutcome,
    },
};

use super::{Roster, values};

impl Roster {
    pub fn dry_run(&self) -> ImportRoster {
        ImportRoster {
            rows: self.rows.clone(),
            dry_run: true,
        }
    }

    /// Takes the answer to its [`dry_run`](Self::dry_run), and shows at most so many `rows`.
    pub fn preview(
        mut self,
        answer: Result<Vec<RowOutcome>, Refusal>,
        fields: &[FieldSpec],
        rows: usize,
    ) -> RosterPreview {
        let outcomes = answer.unwrap_or_else(|refusal| {
            let row = (refusal.field()).and_then(|field| field.strip_prefix("row ")?.parse().ok());
            let detail = match refusal {
                Refusal::Invalid { reason, .. } if row.is_some() => reason,
                other => other.to_string(),
            };
            self.fault(row, RosterFaultKind::Refused, detail);
            Vec::new()
        });
        self.faults.sort_by_key(|fault| fault.row);
        let lines = self.rows.iter().take(rows).enumerate();
        let lines = lines.map(|(index, row)| line(row, outcomes.get(index).copied(), fields));
        RosterPreview {
            rows: lines.collect(),
            columns: self.columns,
            outcome: RosterOutcome::of(&outcomes),
            faults: self.faults,
            fault_count: self.fault_count,
            notes: self.notes,
        }
    }
}

/// The first of so many faults, in one line.
pub fn complaint(faults: &[RosterFault], count: usize) -> Option<String> {
    let first = faults.first()?;
    let row = first.row.map(|row| format!("row {row}: "));
    let more = (count > 1).then(|| format!(" (and {} more)", count - 1));
    Some(
        [row, Some(first.detail.clone()), more]
            .into_iter()
            .flatten()
            .collect(),
    )
}

/// In the order of a card, whatever that of the columns.
fn line(row: &RosterRow, outcome: Option<RowOutcome>, fields: &[FieldSpec]) -> RosterLine {
    let fixed = [
        row.role.map(|role| ("Role", values::role_name(role))),
        (row.discipline).map(|it| ("Discipline", values::discipline_name(it))),
    ];
    let fixed = (fixed.into_iter().flatten()).map(|(label, name)| (label.into(), name.into()));
    let mut card = Vec::from_iter(row.card.iter().filter_map(|(key, value)| {
        let place = fields.iter().position(|field| field.key == *key);
        let label = place.map_or(key, |place| &fields[place].label);
        let shown = (label.clone(), values::written(value.as_ref()?));
        Some((place.unwrap_or(fields.len()), shown))
    }));
    card.sort();
    RosterLine {
        row: row.row,
        callsign: row.callsign.clone(),
        values: fixed.chain(card.into_iter().map(|it| it.1)).collect(),
        outcome,
    }
}
