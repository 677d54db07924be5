//! Raising distress, and the three things that can be done about it.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{AlertEvent, Distress, Reason, escalation::audience, rescue};
use crate::{
    AlertId, Command, Decision, MemberId, Refusal,
    members::MemberEvent,
    rules::{self, Cue, Mishap},
};

/// Distress is never refused, however fast it comes, so this is what keeps a stuck button from
/// filling the journal.
const REPEAT_NOTED_EVERY: Duration = Duration::from_secs(5);
const MOST_QUICK_REASONS: usize = 20;

/// Gives the member's open alert, if they have one already.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, TS, ToSchema)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct RaiseDistress {
    /// Who is in distress, if not the caller. For dispatchers only.
    pub member: Option<MemberId>,
}

impl RaiseDistress {
    pub fn of(member: MemberId) -> Self {
        let member = Some(member);
        Self { member }
    }
}

impl Command for RaiseDistress {
    type Output = AlertId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<AlertId, Refusal> {
        let caller = decision.caller()?;
        match self.member.filter(|&member| member != caller.id) {
            None => raise(decision, caller.id, Reason::Button),
            Some(member) => {
                caller.role.require_dispatcher()?;
                decision.state().members.check_all("member", &[member])?;
                raise(decision, member, Reason::Reported { by: caller.id })
            }
        }
    }
}

/// Refuses only a member who is not there.
pub(crate) fn raise(
    decision: &mut Decision<'_>,
    member: MemberId,
    reason: Reason,
) -> Result<AlertId, Refusal> {
    let state = decision.state();
    let victim = state.members.get(member)?;
    if let Some(open) = state.alerts.of(member) {
        let (alert, last) = (open.id, open.repeated.unwrap_or(open.raised));
        let is_new = !open.reasons.iter().any(|known| known.is_like(&reason));
        if (is_new && open.reasons.len() < MOST_QUICK_REASONS)
            || decision.now.since(last) >= REPEAT_NOTED_EVERY
        {
            decision.emit(AlertEvent::DistressRepeated {
                alert,
                member,
                reason,
            });
        }
        return Ok(alert);
    }

    let (alert, alerted) = (state.alerts.last.next(), audience(state, victim, 0));
    let name = format!("Rescue: {}", victim.callsign);
    let talkgroup = rescue::open_talkgroup(decision, name, member);
    decision.emit(AlertEvent::DistressRaised {
        alert,
        member,
        reason,
        talkgroup,
        alerted,
    });
    decision.emit(MemberEvent::PositionRequested { member });
    decision.doubt_policy(member);
    rules::react(decision, member, &Cue::Mishap(Mishap::Distress));
    rescue::send_nearest_unless_chosen(decision, member);
    Ok(alert)
}

/// A dispatcher takes it on. The alarm stops at every console, and the member is told.
#[derive(Debug, Clone, Copy)]
pub struct AcknowledgeAlert(pub AlertId);

impl Command for AcknowledgeAlert {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(alert) = self;
        decision.caller()?.role.require_dispatcher()?;
        if let Some(&Distress {
            member,
            acknowledged: None,
            ..
        }) = still_open(decision, alert)?
        {
            decision.emit(AlertEvent::AlertAcknowledged { alert, member });
        }
        Ok(())
    }
}

/// Stops the sound for the caller, and changes nothing else.
#[derive(Debug, Clone, Copy)]
pub struct SilenceAlert(pub AlertId);

impl Command for SilenceAlert {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(alert) = self;
        let caller = decision.caller()?.id;
        let open = still_open(decision, alert)?;
        if let Some(&Distress { member, .. }) = open.filter(|a| !a.silenced_by.contains(&caller)) {
            decision.emit(AlertEvent::AlertSilenced { alert, member });
        }
        Ok(())
    }
}

/// It is over, says a dispatcher or the member.
#[derive(Debug, Clone, Copy)]
pub struct ClearAlert(pub AlertId);

impl Command for ClearAlert {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(alert) = self;
        let Some(&Distress {
            member, talkgroup, ..
        }) = still_open(decision, alert)?
        else {
            return Ok(());
        };
        let caller = decision.caller()?;
        if caller.id != member {
            caller.role.require_dispatcher()?;
        }
        decision.emit(AlertEvent::AlertCleared { alert, member });
        decision.doubt_policy(member);
        rescue::close_talkgroup(decision, talkgroup);
        Ok(())
    }
}

/// One that somebody else has just cleared is no error: the caller has what they wanted.
fn still_open<'a>(
    decision: &'a Decision<'_>,
    id: AlertId,
) -> Result<Option<&'a Distress>, Refusal> {
    let state = decision.state();
    state.seen_by(decision.caller()?.id)?.alert(id)?;
    Ok(Some(state.alerts.get(id)?).filter(|alert| alert.cleared.is_none()))
}
