//! Emergencies that an app raises under a name, and cancels by it.

use super::{ClearAlert, Distress, Reason, raise};
use crate::{AlertId, Command, Decision, MemberId, Refusal, State, members::Role};

#[derive(Debug, Clone)]
pub struct RaiseSignal(pub String);

impl Command for RaiseSignal {
    type Output = AlertId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<AlertId, Refusal> {
        let Self(signal) = self;
        raise(decision, decision.caller()?.id, Reason::Signal { signal })
    }
}

/// It clears the caller's alert only if nothing else has raised that too.
#[derive(Debug, Clone)]
pub struct WithdrawSignal(pub String);

impl Command for WithdrawSignal {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let open = decision.state().alerts.of(decision.caller()?.id);
        match open.filter(|alert| alert.has_signal(&self.0)) {
            None => Ok(()),
            Some(alert) if alert.reasons.len() == 1 => ClearAlert(alert.id).decide(decision),
            Some(_) => Err(Refusal::Forbidden(
                "something else has raised your distress too, so a dispatcher must clear it",
            )),
        }
    }
}

impl Distress {
    fn has_signal(&self, name: &str) -> bool {
        (self.reasons.iter())
            .any(|reason| matches!(reason, Reason::Signal { signal } if signal == name))
    }
}

impl State {
    /// For a door that cannot tell whom a cancel is from.
    pub fn guest_who_signalled(&self, signal: &str) -> Option<MemberId> {
        let open = self.alerts.open().filter(|alert| alert.has_signal(signal));
        let mut members = self.members.each(open.map(|alert| alert.member));
        Some(members.find(|member| member.role == Role::Guest)?.id)
    }
}
