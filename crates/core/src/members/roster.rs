//! Bringing in a whole roster: all of its rows, or none.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Discipline, MemberEvent, Role, add, commands::require_room, editable};
use crate::{
    Command, Decision, MemberId, Refusal,
    cards::{self, Card, CardEdit},
    text,
};

/// What is absent stays as it is.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct RosterRow {
    /// Its number in the file, by which a refusal names it.
    pub row: usize,
    pub callsign: String,
    pub role: Option<Role>,
    pub discipline: Option<Discipline>,
    pub card: CardEdit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RowOutcome {
    Added,
    Changed,
    Unchanged,
}

/// A row changes the member who has its callsign, or else adds one, with no device.
#[derive(Debug, Clone)]
pub struct ImportRoster {
    pub rows: Vec<RosterRow>,
    /// Only says what it would do.
    pub dry_run: bool,
}

impl Command for ImportRoster {
    /// One for each row.
    type Output = Vec<RowOutcome>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Vec<RowOutcome>, Refusal> {
        decision.role()?.require_dispatcher()?;
        let (mut plans, mut seen) = (Vec::new(), BTreeMap::new());
        for row in self.rows {
            let at = format!("row {}", row.row);
            if let Some(first) = seen.insert(text::spoken(&row.callsign), row.row) {
                let reason = format!("the callsign {:?} is in row {first} too", row.callsign);
                return Err(Refusal::invalid(at, reason));
            }
            plans.push(Plan::of(row, decision).map_err(|refusal| refusal.as_fault_of(&at))?);
        }
        let outcomes: Vec<_> = plans.iter().map(Plan::outcome).collect();
        require_room(
            decision,
            outcomes.iter().filter(|&&o| o == RowOutcome::Added).count(),
        )?;
        if !self.dry_run {
            plans.into_iter().for_each(|plan| plan.carry_out(decision));
        }
        Ok(outcomes)
    }
}

enum Plan {
    Add(String, Role, Discipline, Card),
    Change(MemberId, Discipline, Card),
    Keep,
}

impl Plan {
    fn of(mut row: RosterRow, decision: &Decision<'_>) -> Result<Self, Refusal> {
        let callsign = text::name("callsign", &row.callsign)?;
        let Some(old) = decision.state().members.called(&callsign) else {
            let role = row.role.unwrap_or_default();
            decision.role()?.require_charge_of(role)?;
            let card = Card::default().edited(row.card)?;
            return Ok(Self::Add(
                callsign,
                role,
                row.discipline.unwrap_or_default(),
                card,
            ));
        };
        if row.role.is_some_and(|role| role != old.role) {
            return Err(Refusal::invalid(
                "role",
                format!("{callsign} has another, and a role cannot be changed"),
            ));
        }
        // In an export, a field that is withheld is an empty cell.
        let open = decision.fields_open_on(old);
        row.card
            .retain(|name, value| value.is_some() || open.has(name));
        let (discipline, card) = (
            row.discipline.unwrap_or(old.discipline),
            old.card.edited_within(&open, row.card)?,
        );
        if (discipline, &card) == (old.discipline, &old.card) {
            return Ok(Self::Keep);
        }
        Ok(Self::Change(
            editable(decision, old.id)?.id,
            discipline,
            card,
        ))
    }

    fn outcome(&self) -> RowOutcome {
        match self {
            Self::Add(..) => RowOutcome::Added,
            Self::Change(..) => RowOutcome::Changed,
            Self::Keep => RowOutcome::Unchanged,
        }
    }

    fn carry_out(self, decision: &mut Decision<'_>) {
        match self {
            Self::Add(callsign, role, discipline, card) => {
                let member = add(decision, callsign, role, discipline);
                cards::save(decision, member, card);
            }
            Self::Change(member, discipline, card) => {
                if let Ok(old) = decision.state().members.get(member)
                    && old.discipline != discipline
                {
                    let callsign = old.callsign.clone();
                    decision.emit(MemberEvent::MemberChanged {
                        member,
                        callsign,
                        discipline,
                    });
                }
                cards::save(decision, member, card);
            }
            Self::Keep => {}
        }
    }
}
