//! A sign-in is a device that ends by itself.

use std::time::Duration;

use super::AccountEvent;
use crate::{Command, Decision, DeviceId, MemberId, Refusal, Timestamp, members};

/// One more ends the oldest.
const MOST_EACH: usize = 20;

/// The hub has found this member's password to be right.
#[derive(Debug, Clone, Copy)]
pub struct SignIn(pub MemberId);

impl Command for SignIn {
    /// With when it ends.
    type Output = (DeviceId, Timestamp);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(member) = self;
        decision.require_hub()?;
        decision.state().members.get(member)?;
        for device in of(decision, member).into_iter().rev().skip(MOST_EACH - 1) {
            decision.emit(AccountEvent::SignedOut {
                member,
                device,
                expired: true,
            });
        }
        let lasts = Duration::from_secs(decision.state().settings.accounts.sign_in_s.into());
        let (device, expires) = (members::enrol(decision, member), decision.now + lasts);
        decision.emit(AccountEvent::SignedIn {
            member,
            device,
            expires,
        });
        Ok((device, expires))
    }
}

/// One's own sign-in, or that of a member in one's charge.
#[derive(Debug, Clone, Copy)]
pub struct SignOut(pub DeviceId);

impl Command for SignOut {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(device) = self;
        let (state, caller) = (decision.state(), decision.caller()?);
        if !caller.devices.iter().any(|own| own.id == device) {
            caller.role.require_dispatcher()?;
            members::editable(decision, state.members.device(device)?.0)?;
        }
        let (member, _) = state.members.device(device)?;
        if !state.sign_ins.contains_key(&device) {
            return Err(Refusal::invalid(
                "device",
                "has a token, not a sign-in; disable or wipe it",
            ));
        }
        decision.emit(AccountEvent::SignedOut {
            member,
            device,
            expired: false,
        });
        Ok(())
    }
}

/// Puts a run of wrong passwords on the record.
#[derive(Debug, Clone, Copy)]
pub struct SignInRefused(pub Option<MemberId>);

impl Command for SignInRefused {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.require_hub()?;
        decision.emit(AccountEvent::SignInRefused { member: self.0 });
        Ok(())
    }
}

/// Nobody is signed out while they are in distress. A lost device stays until it has had its order.
pub(crate) fn end_expired(decision: &mut Decision<'_>) {
    let state = decision.state();
    let due = state
        .sign_ins
        .iter()
        .filter(|&(_, &expires)| expires <= decision.now);
    let due = due.filter_map(|(&device, _)| state.members.device(device).ok());
    let over = due
        .filter(|&(member, device)| state.alerts.of(member).is_none() && !device.awaits_telling());
    for (member, device) in over
        .map(|(member, device)| (member, device.id))
        .collect::<Vec<_>>()
    {
        decision.emit(AccountEvent::SignedOut {
            member,
            device,
            expired: true,
        });
    }
}

pub(crate) fn end_all(decision: &mut Decision<'_>, member: MemberId, keep: Option<DeviceId>) {
    for device in of(decision, member)
        .into_iter()
        .filter(|&device| Some(device) != keep)
    {
        decision.emit(AccountEvent::SignedOut {
            member,
            device,
            expired: false,
        });
    }
}

/// Oldest first.
fn of(decision: &Decision<'_>, member: MemberId) -> Vec<DeviceId> {
    let devices = decision
        .state()
        .members
        .each([member])
        .flat_map(|m| &m.devices);
    devices
        .filter(|device| device.expires.is_some())
        .map(|device| device.id)
        .collect()
}
