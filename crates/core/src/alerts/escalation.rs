//! An alarm that nobody acknowledges spreads, and cannot be kept silent.

use std::{collections::BTreeSet, time::Duration};

use super::{AlertEvent, AlertState, Distress};
use crate::{
    Decision, MemberId, State,
    members::{Member, Members},
    rules::{self, Cue, Mishap},
    zones::bounds,
};

const FURTHER_OFF: f64 = 5.0;
pub(super) const EVERYONE: u8 = 2;

/// Whose devices alert, beside those of the dispatchers and the rescue talkgroup.
pub(super) fn audience(state: &State, victim: &Member, escalation: u8) -> BTreeSet<MemberId> {
    let nearby_m = state.settings.safety.nearby_m;
    let mut alerted: BTreeSet<_> = match escalation {
        0 => around(state, victim, nearby_m),
        1 => around(state, victim, FURTHER_OFF * nearby_m),
        _ => state.members.iter().map(|member| member.id).collect(),
    };
    alerted.extend(state.talkgroups.mates_of(victim.id));
    let is_told = |member: &Member| member.is_in_the_field() && !member.is_stranger(state);
    alerted.retain(|&id| state.members.get(id).is_ok_and(is_told));
    alerted.remove(&victim.id);
    alerted
}

fn around(state: &State, victim: &Member, radius_m: f64) -> BTreeSet<MemberId> {
    let Some(centre) = victim.track.best_place() else {
        return BTreeSet::new();
    };
    let near = state.index.grid.around(bounds::around(centre, radius_m));
    let is_within = |member: &&Member| {
        (member.track.best_place()).is_some_and(|place| place.distance_m(centre) <= radius_m)
    };
    let within = state.members.each(near).filter(is_within);
    within.map(|member| member.id).collect()
}

impl Distress {
    pub(super) fn is_silenced_at_a_console(&self, members: &Members) -> bool {
        self.silenced_by.iter().any(|&by| members.dispatches(by))
    }
}

pub(crate) fn escalate(decision: &mut Decision<'_>) {
    let (state, now) = (decision.state(), decision.now);
    let patience = Duration::from_secs(state.settings.safety.escalate_after_s.into());
    let is_due = |alert: &&Distress| {
        alert.state() == AlertState::Active
            && now.since(alert.rung) >= patience
            && (alert.escalation < EVERYONE || alert.is_silenced_at_a_console(&state.members))
    };
    let due = state.alerts.open().filter(is_due).filter_map(|alert| {
        let escalation = EVERYONE.min(alert.escalation + 1);
        let wider = audience(state, state.members.get(alert.member).ok()?, escalation);
        Some((alert.id, alert.member, escalation, &wider - &alert.alerted))
    });
    for (alert, member, escalation, alerted) in due.collect::<Vec<_>>() {
        decision.emit(AlertEvent::AlertEscalated {
            alert,
            member,
            escalation,
            alerted,
        });
        if escalation == 1 {
            rules::react(decision, member, &Cue::Mishap(Mishap::Unacknowledged));
        }
    }
}
