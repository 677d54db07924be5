//! What is sent and answered in signing in. The secrets in these never reach a command.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{DeviceId, MemberId, Timestamp};

/// It stays out of logs.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[schema(format = Password)]
pub struct Password(pub String);

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("…")
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SignInRequest {
    pub callsign: String,
    pub password: Password,
}

/// The password was right, and a PIN has been sent by SMS.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct PinChallenge {
    /// To be sent back with the PIN.
    pub challenge: String,
    /// The last digits of the number that it went to.
    pub phone_ends: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PinAnswer {
    pub challenge: String,
    pub pin: Password,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct SignInTerm {
    pub id: DeviceId,
    pub member: MemberId,
    pub expires: Timestamp,
}

/// The only time that the token is shown.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct SignedIn {
    #[serde(flatten)]
    pub term: SignInTerm,
    pub token: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct NewPassword {
    pub password: Password,
    /// Needed to replace one's own.
    pub current: Option<Password>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct PasswordRemoval {
    /// Needed to remove one's own.
    pub current: Option<Password>,
}
