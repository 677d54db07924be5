//! Passwords and sign-ins. The core knows that a member has a password, but never what it is.

mod forms;
mod passwords;
mod sign_ins;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::sign_ins::{end_all, end_expired};
pub use self::{
    forms::{
        NewPassword, Password, PasswordRemoval, PinAnswer, PinChallenge, SignInRequest, SignInTerm,
        SignedIn,
    },
    passwords::{Purpose, RemovePassword, SetPassword},
    sign_ins::{SignIn, SignInRefused, SignOut},
};
use crate::{
    DeviceId, MemberId, Refusal, State, Timestamp,
    cards::CardField,
    members::{Members, Role},
    refusal::in_range,
};

const LONGEST_SIGN_IN_S: u32 = 90 * 24 * 60 * 60;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct AccountSettings {
    /// How long a sign-in lasts.
    pub sign_in_s: u32,
    /// Whoever dispatches must also give a PIN that is sent to the phone on their card.
    pub console_pin: bool,
}

impl Default for AccountSettings {
    fn default() -> Self {
        Self {
            sign_in_s: 12 * 60 * 60,
            console_pin: false,
        }
    }
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct AccountSettingsChange {
    pub sign_in_s: Option<u32>,
    pub console_pin: Option<bool>,
}

impl AccountSettings {
    pub(crate) fn changed(self, change: AccountSettingsChange) -> Result<Self, Refusal> {
        let sign_in_s = change.sign_in_s.unwrap_or(self.sign_in_s);
        in_range("sign_in_s", sign_in_s, 1..=LONGEST_SIGN_IN_S)?;
        Ok(Self {
            sign_in_s,
            console_pin: change.console_pin.unwrap_or(self.console_pin),
        })
    }
}

/// What the hub needs to know of somebody who is signing in.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Account {
    pub member: MemberId,
    pub role: Role,
    pub phone: Option<String>,
}

impl State {
    pub fn account(&self, callsign: &str) -> Option<Account> {
        let member = self.members.called(callsign)?;
        let phone = match member.vouched("phone") {
            Some(CardField::Text(phone)) => Some(phone.clone()),
            _ => None,
        };
        Some(Account {
            member: member.id,
            role: member.role,
            phone,
        })
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum AccountEvent {
    #[non_exhaustive]
    PasswordSet { member: MemberId, purpose: Purpose },
    #[non_exhaustive]
    PasswordRemoved { member: MemberId, purpose: Purpose },
    #[non_exhaustive]
    SignedIn {
        member: MemberId,
        device: DeviceId,
        expires: Timestamp,
    },
    #[non_exhaustive]
    SignedOut {
        member: MemberId,
        device: DeviceId,
        expired: bool,
    },
    /// So many tries were wrong that the next must wait. An unknown callsign has no `member`.
    #[non_exhaustive]
    SignInRefused { member: Option<MemberId> },
}

/// When each ends.
pub(crate) type SignIns = BTreeMap<DeviceId, Timestamp>;

impl AccountEvent {
    pub fn member(&self) -> Option<MemberId> {
        match *self {
            Self::PasswordSet { member, .. }
            | Self::PasswordRemoved { member, .. }
            | Self::SignedIn { member, .. }
            | Self::SignedOut { member, .. } => Some(member),
            Self::SignInRefused { member } => member,
        }
    }

    pub(crate) fn apply(&self, sign_ins: &mut SignIns, members: &mut Members) {
        match *self {
            Self::PasswordSet { member, purpose } => {
                members.update(member, |m| m.passwords.extend([purpose]));
            }
            Self::PasswordRemoved { member, purpose } => {
                members.update(member, |m| m.passwords.retain(|&other| other != purpose));
            }
            Self::SignedIn {
                member,
                device,
                expires,
            } => {
                sign_ins.insert(device, expires);
                members.update_device(member, device, |d| d.expires = Some(expires));
            }
            Self::SignedOut { member, device, .. } => {
                sign_ins.remove(&device);
                members.remove_device(member, device);
            }
            Self::SignInRefused { .. } => {}
        }
    }
}
