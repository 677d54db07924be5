//! Asking for the floor, and giving it up.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{
    AlertTone, Claim, Contender, EndReason, FloorEvent, Running, Target, line, reach,
    turns::{end_where, take, wait_in_line},
};
use crate::{Command, Decision, MemberId, Refusal, TransmissionId};

/// Asks for the floor now. A busy floor is refused, but a member in distress waits for it.
#[derive(Debug, Clone)]
pub struct Press(pub Target);

impl Command for Press {
    type Output = TransmissionId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<TransmissionId, Refusal> {
        if decision.state().alerts.of(decision.caller()?.id).is_some() {
            return Queue(self.0).decide(decision);
        }
        let claim = claim(decision, self.0, None)?;
        take(decision, &claim)?;
        Ok(claim.id)
    }
}

/// Asks for the floor, and waits in line if it is busy.
#[derive(Debug, Clone)]
pub struct Queue(pub Target);

impl Command for Queue {
    type Output = TransmissionId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<TransmissionId, Refusal> {
        let claim = claim(decision, self.0, None)?;
        if take(decision, &claim).is_ok() {
            return Ok(claim.id);
        }
        // Lower ranks do not count, so that the field cannot fill the line against a dispatcher.
        let (state, limit) = (decision.state(), decision.limits.floor_queue);
        let (me, line) = (Contender::new(state, &claim), line(state));
        let ahead = line
            .iter()
            .filter(|other| other.rank >= me.rank && other.clashes_with(&me));
        if ahead.count() >= limit {
            return Err(Refusal::QueueFull { limit });
        }
        Ok(wait_in_line(decision, claim))
    }
}

/// A dispatcher has the hub play a tone.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SoundTone {
    pub to: Target,
    pub tone: AlertTone,
}

impl SoundTone {
    pub fn new(to: Target, tone: AlertTone) -> Self {
        Self { to, tone }
    }
}

impl Command for SoundTone {
    type Output = TransmissionId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<TransmissionId, Refusal> {
        decision.role()?.require_dispatcher()?;
        if self.tone == AlertTone::Marker {
            return Err(Refusal::invalid(
                "tone",
                "set marker on the talkgroup instead",
            ));
        }
        let claim = claim(decision, self.to, Some(self.tone))?;
        take(decision, &claim)?;
        Ok(claim.id)
    }
}

/// The hub says that a talker, or one who waits, has let go or has gone. Saying so twice does no
/// harm.
#[derive(Debug, Clone, Copy)]
pub struct Release(pub TransmissionId, pub EndReason);

impl Command for Release {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, reason) = self;
        decision.require_hub()?;
        end_where(decision, reason, |claim| claim.id == id);
        Ok(())
    }
}

/// A dispatcher takes the floor away, whatever the talker's rank: any microphone can stick.
#[derive(Debug, Clone, Copy)]
pub struct Cut(pub TransmissionId);

impl Command for Cut {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id) = self;
        decision.role()?.require_dispatcher()?;
        // One that has just ended by itself is no error: the dispatcher has what they wanted.
        if id > decision.state().floors.last {
            return Err(Refusal::not_found("transmission", id));
        }
        end_where(decision, EndReason::Cut, |claim| claim.id == id);
        Ok(())
    }
}

/// A dispatcher puts members out of whatever call they are in now, as talker, listener or next in
/// line. The next call reaches them as usual, and a warning always does.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DropFromCall {
    pub members: BTreeSet<MemberId>,
}

impl Command for DropFromCall {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self { members } = self;
        decision.role()?.require_dispatcher()?;
        decision.state().members.check_all("members", &members)?;
        let warns_them = |call: &Running| {
            call.claim.tone == Some(AlertTone::Evacuation) && !call.audience.is_disjoint(&members)
        };
        if decision.state().floors.iter().any(warns_them) {
            return Err(Refusal::Forbidden(
                "nobody can be kept from the evacuation signal",
            ));
        }
        end_where(decision, EndReason::Cut, |claim| {
            claim.is_spoken() && members.contains(&claim.member)
        });

        let calls = (decision.state().floors.iter()).filter(|call| !call.claim.is_warning());
        let drops = calls.map(|call| (call.claim.id, &call.audience & &members));
        for (transmission, members) in drops.collect::<Vec<_>>() {
            if !members.is_empty() {
                decision.emit(FloorEvent::ListenersDropped {
                    transmission,
                    members,
                });
            }
        }
        Ok(())
    }
}

fn claim(decision: &Decision<'_>, to: Target, tone: Option<AlertTone>) -> Result<Claim, Refusal> {
    let state = decision.state();
    let claim = Claim {
        tone,
        ..Claim::new(decision, decision.caller()?.id, to)
    };
    reach::check_names(state, &claim.to)?;
    reach::may_call(state, &claim)?;
    Ok(claim)
}
