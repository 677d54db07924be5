//! How the floor changes hands.

use std::time::Duration;

use super::{
    AlertTone, Claim, Contender, EndReason, FloorEvent, Target,
    rank::{line, on_air},
    reach,
};
use crate::{
    Decision, Event, Refusal, State, TransmissionId, capabilities::PolicyEvent, checks::CheckEvent,
    members::MemberEvent,
};

const MARKER_EVERY: Duration = Duration::from_secs(10);

/// Puts a claim on the air, over any of lower rank. It is refused only when the floor is busy.
pub(super) fn take(decision: &mut Decision<'_>, claim: &Claim) -> Result<(), Refusal> {
    let state = decision.state();
    let me = Contender::new(state, claim);
    let mut rivals = on_air(state);
    rivals.retain(|rival| rival.clashes_with(&me));
    if let Some(holder) = rivals
        .iter()
        .find(|rival| !rival.gives_way_to(&me, decision.now))
    {
        let talker = state.members.get(holder.claim.member)?.callsign.clone();
        return Err(Refusal::FloorBusy { talker });
    }

    let outranked: Vec<_> = rivals.iter().map(|rival| rival.claim.id).collect();
    let (transmission, member, to) = (claim.id, claim.member, claim.to.clone());
    let audience = reach::audience(state, claim);
    end_where(decision, EndReason::Preempted, |c| {
        outranked.contains(&c.id)
    });
    decision.emit(match (claim.tone, claim.clip) {
        (_, Some(clip)) => FloorEvent::ClipPlayed {
            transmission,
            member,
            to,
            clip,
            audience,
        },
        (None, _) => FloorEvent::TransmissionStarted {
            transmission,
            member,
            to,
            audience,
        },
        (Some(AlertTone::Marker), _) => FloorEvent::MarkerSounded {
            transmission,
            member,
            to,
            audience,
        },
        (Some(tone), _) => FloorEvent::ToneStarted {
            transmission,
            member,
            to,
            tone,
            audience,
        },
    });
    carry(decision, transmission);
    Ok(())
}

pub(super) fn wait_in_line(decision: &mut Decision<'_>, claim: Claim) -> TransmissionId {
    decision.emit(FloorEvent::TransmissionQueued {
        transmission: claim.id,
        member: claim.member,
        to: claim.to,
        clip: claim.clip,
    });
    claim.id
}

/// Whether an event may change who can talk or hear.
pub(crate) fn bears_on(event: &Event) -> bool {
    matches!(
        event,
        Event::Talkgroup(_)
            | Event::Patch(_)
            | Event::Check(CheckEvent::CheckMarked { .. })
            | Event::Floor(FloorEvent::ListenersDropped { .. })
            | Event::Policy(PolicyEvent::PolicyPushed { .. })
            | Event::Member(MemberEvent::MemberRemoved { .. })
    )
}

impl State {
    /// Whether an event that is not the floor's own may have changed how the floor looks to
    /// somebody: a new rank reorders the line, and a talkgroup joined shows a call in a new light.
    pub fn stirs_floor(&self, event: &Event) -> bool {
        bears_on(event) && self.floors.iter().next().is_some()
    }
}

/// Changes take effect inside a running transmission.
pub(crate) fn review(decision: &mut Decision<'_>) {
    let state = decision.state();
    let claims = state.floors.claims().filter(|claim| !claim.is_warning());
    let barred = claims.filter(|claim| reach::may_call(state, claim).is_err());
    let barred: Vec<_> = barred.map(|claim| claim.id).collect();
    end_where(decision, EndReason::Revoked, |c| barred.contains(&c.id));

    // A new patch may have joined two floors that were both taken.
    let (mut kept, mut beaten) = (Vec::<Contender<'_>>::new(), Vec::new());
    for contender in on_air(decision.state()) {
        match kept.iter().any(|other| other.clashes_with(&contender)) {
            true => beaten.push(contender.claim.id),
            false => kept.push(contender),
        }
    }
    let kept: Vec<_> = kept.iter().map(|contender| contender.claim.id).collect();
    end_where(decision, EndReason::Preempted, |c| beaten.contains(&c.id));

    for transmission in kept {
        carry(decision, transmission);
        let state = decision.state();
        let changed = state.floors.get(transmission).and_then(|running| {
            Some(reach::audience(state, &running.claim)).filter(|due| *due != running.audience)
        });
        if let Some(audience) = changed {
            decision.emit(FloorEvent::AudienceChanged {
                transmission,
                audience,
            });
        }
    }
}

/// Brings up to date which talkgroups a running transmission is on.
fn carry(decision: &mut Decision<'_>, transmission: TransmissionId) {
    let state = decision.state();
    let changed = state.floors.get(transmission).and_then(|running| {
        Some(reach::talkgroups(state, &running.claim.to)).filter(|due| *due != running.talkgroups)
    });
    if let Some(talkgroups) = changed {
        decision.emit(FloorEvent::TransmissionCarried {
            transmission,
            talkgroups,
        });
    }
}

/// Gives the floor to each in line whose way is clear. A talkgroup never stands idle for somebody
/// who also needs another, for they outrank the field and will pre-empt when their turn comes.
pub(crate) fn serve_line(decision: &mut Decision<'_>) {
    let line = line(decision.state());
    for claim in line.iter().map(|c| c.claim.clone()).collect::<Vec<_>>() {
        take(decision, &claim).ok();
    }
}

/// Beeps on each marked talkgroup that has been quiet for long enough.
pub(crate) fn sound_markers(decision: &mut Decision<'_>) {
    let (state, now) = (decision.state(), decision.now);
    let due = state.talkgroups.iter().filter_map(|group| {
        let quiet_since = state.floors.quiet_since.get(&group.id);
        let is_due = quiet_since.is_none_or(|&since| now.since(since) >= MARKER_EVERY);
        Some((group.id, group.marker.filter(|_| is_due)?))
    });
    for (talkgroup, member) in due.collect::<Vec<_>>() {
        let claim = Claim {
            tone: Some(AlertTone::Marker),
            ..Claim::new(decision, member, Target::Talkgroup(talkgroup))
        };
        if reach::may_call(decision.state(), &claim).is_ok() {
            take(decision, &claim).ok();
        }
    }
}

/// A stuck key must not block a talkgroup, nor stand in line for it.
pub(crate) fn end_overlong(decision: &mut Decision<'_>) {
    let now = decision.now;
    let limit = Duration::from_secs(decision.limits.transmission_s.into());
    end_where(decision, EndReason::TooLong, |claim| {
        now.since(claim.since) >= limit
    });
}

pub(crate) fn end_all(decision: &mut Decision<'_>) {
    end_where(decision, EndReason::ConnectionLost, |_| true);
}

/// Ends those that run, and withdraws those that wait.
pub(super) fn end_where(
    decision: &mut Decision<'_>,
    reason: EndReason,
    ends: impl Fn(&Claim) -> bool,
) {
    let floors = &decision.state().floors;
    let running = floors.iter().map(|running| &running.claim);
    let ended = (running.filter(|claim| ends(claim))).map(|claim| FloorEvent::TransmissionEnded {
        transmission: claim.id,
        member: claim.member,
        reason,
    });
    let waiting = floors.waiting.values().filter(|claim| ends(claim));
    let withdrawn = waiting.map(|claim| FloorEvent::TransmissionWithdrawn {
        transmission: claim.id,
        member: claim.member,
        reason,
    });
    for event in ended.chain(withdrawn).collect::<Vec<_>>() {
        decision.emit(event);
    }
}
