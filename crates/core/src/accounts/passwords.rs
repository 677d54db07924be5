//! Who may set whose password.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{AccountEvent, sign_ins};
use crate::{
    Command, Decision, DeviceId, MemberId, Refusal,
    members::{self, Member},
};

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS, ToSchema,
)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "PasswordPurpose")]
#[non_exhaustive]
pub enum Purpose {
    SignIn,
    /// It shows that a device on scene is in its owner's hands.
    CheckIn,
}

/// Notes that a member has a new password. Its hash goes beside that one record.
#[derive(Debug, Clone, Copy)]
pub struct SetPassword {
    pub member: MemberId,
    pub purpose: Purpose,
    /// Every sign-in by the old password ends, but this one.
    pub keep: Option<DeviceId>,
}

impl Command for SetPassword {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self {
            member,
            purpose,
            keep,
        } = self;
        keeper_of(decision, member, purpose)?;
        decision.emit(AccountEvent::PasswordSet { member, purpose });
        if purpose == Purpose::SignIn {
            sign_ins::end_all(decision, member, keep);
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct RemovePassword(pub MemberId, pub Purpose);

impl Command for RemovePassword {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(member, purpose) = self;
        if keeper_of(decision, member, purpose)?
            .passwords
            .contains(&purpose)
        {
            decision.emit(AccountEvent::PasswordRemoved { member, purpose });
        }
        if purpose == Purpose::SignIn {
            sign_ins::end_all(decision, member, None);
        }
        Ok(())
    }
}

/// To know a member's sign-in password is to be them, so only administrators set another's.
fn keeper_of<'a>(
    decision: &'a Decision<'_>,
    member: MemberId,
    purpose: Purpose,
) -> Result<&'a Member, Refusal> {
    match decision.caller() {
        Ok(caller) if caller.id == member => return Ok(caller),
        _ if purpose == Purpose::SignIn => decision.role()?.require_admin()?,
        _ => {}
    }
    members::editable(decision, member)
}
