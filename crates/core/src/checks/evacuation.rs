//! Evacuating a zone: the signal, the message, and the count of who is still inside.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{
    CheckEvent, CheckKind, Standing,
    commands::{mark, open},
};
use crate::{
    CheckId, Command, Decision, MemberId, Refusal, State, ZoneId,
    floor::{self, AlertTone},
    members::Member,
    rules::Occasion,
    text, warnings, zones,
};

#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct EvacuationOrder {
    /// In place of the agency's own wording.
    pub text: Option<String>,
}

/// Given again, it repeats the signal and the message to those who are still inside.
#[derive(Debug, Clone)]
pub struct Evacuate(pub ZoneId, pub EvacuationOrder);

impl Command for Evacuate {
    type Output = CheckId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<CheckId, Refusal> {
        let Self(zone, order) = self;
        let occasion = Occasion {
            zone: Some(zone),
            ..Occasion::by_hand(decision)?
        };
        let state = decision.state();
        let inside = people_in(state, zone)?;
        let wording = order.text.as_ref();
        let wording = wording.unwrap_or(&state.settings.safety.evacuation_text);
        let text = occasion.fill_in(&text::name("text", wording)?, state);

        let running = state.checks.open().find(|check| check.zone == Some(zone));
        let check = running.map(|check| check.id).unwrap_or_else(|| {
            let (kind, members) = (CheckKind::Evacuation, inside.clone());
            open(decision, kind, text.clone(), None, members, &occasion)
        });
        count(decision, check, &inside);
        order_out(decision, check, &occasion, text, inside);
        Ok(check)
    }
}

/// Keeps each count true, and orders out whoever has come in.
pub(crate) fn follow_evacuations(decision: &mut Decision<'_>) {
    let state = decision.state();
    let changed = state.checks.open().filter_map(|check| {
        let inside = people_in(state, check.zone?).ok();
        (inside.as_ref() != Some(&check.inside)).then(|| (check.clone(), inside))
    });
    for (check, inside) in changed.collect::<Vec<_>>() {
        let Some(inside) = inside else {
            decision.emit(CheckEvent::CheckClosed { check: check.id });
            continue;
        };
        count(decision, check.id, &inside);
        let occasion = Occasion::by(check.by, decision.state());
        let newcomers = &inside - &check.inside;
        order_out(decision, check.id, &occasion, check.text, newcomers);
    }
}

fn count(decision: &mut Decision<'_>, check: CheckId, inside: &BTreeSet<MemberId>) {
    if (decision.state().checks.get(check)).is_ok_and(|check| check.inside != *inside) {
        let inside = inside.clone();
        decision.emit(CheckEvent::EvacuationCounted { check, inside });
    }
}

fn order_out(
    decision: &mut Decision<'_>,
    check: CheckId,
    occasion: &Occasion,
    text: String,
    members: BTreeSet<MemberId>,
) {
    for &member in &members {
        if (decision.state().checks.get(check)).is_ok_and(|check| !check.awaits(member)) {
            mark(decision, check, member, Standing::Waiting);
        }
    }
    floor::sound_to(
        decision,
        occasion.by,
        AlertTone::Evacuation,
        members.clone(),
    );
    warnings::send(decision, occasion, members, text, None);
}

/// The danger is to everybody on its ground, also those whom the zone does not bind.
fn people_in(state: &State, id: ZoneId) -> Result<BTreeSet<MemberId>, Refusal> {
    let zone = state.zones.get(id)?;
    let is_there = |member: &&Member| {
        let is_on_it = |fix| zone.area.contains(fix);
        !member.sensor
            && (member.zones.contains(&id) || member.track.best_place().is_some_and(is_on_it))
    };
    let near = state.members.each(zones::concerned(state, id));
    Ok(near.filter(is_there).map(|member| member.id).collect())
}
