//! Join codes, as the API speaks of them. They are secrets, so the hub keeps them, not the core.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{App, Join, Joiner, Newcomer};
use crate::{MemberId, Refusal, Timestamp};

/// It names a `member` or a `newcomer`.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct JoinCodeRequest {
    pub app: App,
    /// The name or address by which the phone reaches the hub.
    pub host: Option<String>,
    /// For a tracker that cannot trust the hub's certificate.
    pub plain: Option<bool>,
    pub member: Option<MemberId>,
    pub newcomer: Option<Newcomer>,
}

impl JoinCodeRequest {
    pub fn join(&self) -> Result<Join, Refusal> {
        let joiner = match (self.member, &self.newcomer) {
            (Some(member), None) => Joiner::Member(member),
            (None, Some(newcomer)) => Joiner::Newcomer(newcomer.clone()),
            _ => return Err(Refusal::invalid("member", "give this or newcomer")),
        };
        if self.plain == Some(true) && !self.app.is_tracker() {
            return Err(Refusal::invalid("plain", "is only for trackers"));
        }
        Ok(Join(joiner, self.app))
    }
}

/// The only time that a code is shown.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct JoinCode {
    /// To ask how it stands. It is no secret.
    pub id: String,
    pub app: App,
    pub expires: Timestamp,
    /// What the QR code holds.
    pub link: String,
    /// What to type where that cannot be scanned.
    pub by_hand: Vec<Entry>,
    pub downloads: Vec<Download>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "JoinEntry")]
pub struct Entry {
    pub label: String,
    pub value: String,
}

/// Fetching it uses the code up.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "JoinDownload")]
pub struct Download {
    pub label: String,
    /// Under `/api/v1`.
    pub path: String,
    pub filename: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct JoinCodeState {
    pub state: CodeState,
    /// Who joined with it.
    pub member: Option<MemberId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CodeState {
    Waiting,
    Used,
    Expired,
}

/// The phone page gives a code, for a token.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct JoinRequest {
    pub code: String,
    /// It counts only if the dispatcher gave none.
    pub callsign: Option<String>,
}
