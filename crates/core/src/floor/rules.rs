//! Who may take the floor, who keeps it, and who hears.

use std::{collections::BTreeSet, time::Duration};

use super::{EndReason, FloorEvent, Target, Transmission};
use crate::{
    Command, Decision, Event, MemberId, Refusal, State, TransmissionId,
    capabilities::{Capability, Cause, PolicyEvent},
    members::{Member, MemberEvent},
};

/// Asks for the floor.
#[derive(Debug, Clone)]
pub struct Press(pub Target);

impl Command for Press {
    type Output = TransmissionId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<TransmissionId, Refusal> {
        let Self(to) = self;
        let (state, talker) = (decision.state(), decision.caller()?);
        if let Target::Members(members) = &to {
            state.members.check_all("members", members)?;
        }
        may_call(state, talker, &to)?;

        // A talkgroup has one talker at a time, and a member has one voice.
        let is_group = matches!(to, Target::Talkgroup(_));
        let mut outranked = None;
        for running in state.floors.iter() {
            if running.member == talker.id || (is_group && running.to == to) {
                let holder = state.members.get(running.member)?;
                if rank(talker) <= rank(holder) {
                    let talker = holder.callsign.clone();
                    return Err(Refusal::FloorBusy { talker });
                }
                outranked = Some(running.id);
            }
        }

        let transmission = state.floors.last.next();
        let started = FloorEvent::TransmissionStarted {
            transmission,
            member: talker.id,
            audience: audience(state, talker.id, &to),
            to,
        };
        end_where(decision, EndReason::Preempted, |t| Some(t.id) == outranked);
        decision.emit(started);
        Ok(transmission)
    }
}

/// The hub says that a talker has let go or has gone. Saying so twice does no harm.
#[derive(Debug, Clone, Copy)]
pub struct Release(pub TransmissionId, pub EndReason);

impl Command for Release {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, reason) = self;
        decision.require_hub()?;
        end_where(decision, reason, |transmission| transmission.id == id);
        Ok(())
    }
}

/// A dispatcher outranks the field, so an order never waits behind routine traffic.
fn rank(member: &Member) -> u8 {
    member.role.dispatches().into()
}

fn may_call(state: &State, talker: &Member, to: &Target) -> Result<(), Refusal> {
    let require = |capability| talker.policy.require(capability, state);
    match to {
        Target::Talkgroup(id) => {
            let group = state.talkgroups.get(*id)?;
            if !talker.role.dispatches() && !group.members.contains(&talker.id) {
                return Err(Refusal::Forbidden("you are not in this talkgroup"));
            }
            require(Capability::CallGroup)?;
        }
        Target::Members(ids) => {
            let (dispatchers, field): (Vec<_>, Vec<_>) = (ids.iter())
                .filter(|&&id| id != talker.id)
                .filter_map(|&id| state.members.get(id).ok())
                .partition(|member| member.role.dispatches());
            if dispatchers.is_empty() && field.is_empty() {
                return Err(Refusal::invalid("members", "name somebody else to call"));
            }
            if !dispatchers.is_empty() {
                require(Capability::CallDispatcher)?;
            }
            if !field.is_empty() {
                require(Capability::CallIndividual)?;
            } else if talker.policy.cause(Capability::CallDispatcher) == Cause::NoFix {
                return Ok(());
            }
        }
    }
    require(Capability::TakeFloor)
}

/// Dispatchers monitor every talkgroup. A private call is for those whom it names.
fn audience(state: &State, talker: MemberId, to: &Target) -> BTreeSet<MemberId> {
    let called: BTreeSet<MemberId> = match to {
        Target::Members(ids) => ids.clone(),
        Target::Talkgroup(id) => {
            let monitors = state.members.ids_where(|m| m.role.dispatches());
            let group = state.talkgroups.get(*id).into_iter();
            let members = group.flat_map(|group| group.members.iter().copied());
            members.chain(monitors).collect()
        }
    };
    let listens = |member: &Member| member.policy.allows(Capability::Listen);
    (called.into_iter())
        .filter(|&id| id != talker && state.members.get(id).is_ok_and(listens))
        .collect()
}

/// Whether an event may change who can talk or hear.
pub(crate) fn bears_on(event: &Event) -> bool {
    matches!(
        event,
        Event::Talkgroup(_)
            | Event::Policy(PolicyEvent::PolicyPushed { .. })
            | Event::Member(MemberEvent::MemberRemoved { .. })
    )
}

/// Changes take effect inside a running transmission.
pub(crate) fn review(decision: &mut Decision<'_>) {
    let state = decision.state();
    let changes = state.floors.iter().filter_map(|running| {
        let talker = state.members.get(running.member);
        if talker
            .and_then(|m| may_call(state, m, &running.to))
            .is_err()
        {
            return Some(ended(running, EndReason::Revoked));
        }
        let audience = audience(state, running.member, &running.to);
        (audience != running.audience).then_some(FloorEvent::AudienceChanged {
            transmission: running.id,
            audience,
        })
    });
    for change in changes.collect::<Vec<_>>() {
        decision.emit(change);
    }
}

/// A stuck key must not block a talkgroup.
pub(crate) fn end_overlong(decision: &mut Decision<'_>) {
    let now = decision.now;
    let limit = Duration::from_secs(decision.limits.transmission_s.into());
    end_where(decision, EndReason::TooLong, |transmission| {
        now.since(transmission.started) >= limit
    });
}

pub(crate) fn end_all(decision: &mut Decision<'_>) {
    end_where(decision, EndReason::ConnectionLost, |_| true);
}

fn end_where(decision: &mut Decision<'_>, reason: EndReason, ends: impl Fn(&Transmission) -> bool) {
    let ending = decision.state().floors.iter().filter(|t| ends(t));
    for event in ending.map(|t| ended(t, reason)).collect::<Vec<_>>() {
        decision.emit(event);
    }
}

fn ended(transmission: &Transmission, reason: EndReason) -> FloorEvent {
    FloorEvent::TransmissionEnded {
        transmission: transmission.id,
        member: transmission.member,
        reason,
    }
}
