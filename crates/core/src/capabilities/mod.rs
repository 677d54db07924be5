//! Capabilities: what a member's device may do, and why.

mod policy;
mod push;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{
    policy::zones_verdict,
    push::{free_the_silent, push, push_to_everyone},
};
pub use self::{
    policy::{Cause, Policy},
    push::{Acknowledge, PolicyEvent},
};
use crate::members::Role;

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS, ToSchema,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Capability {
    CallDispatcher,
    CallGroup,
    CallIndividual,
    ShareDispatcher,
    ShareGroup,
    ShareIndividual,
    Listen,
    ReceiveMedia,
    TakeFloor,
    ReportLocation,
    SeeTeam,
    FollowFeeds,
    PostFeeds,
}

/// `true` allows and `false` denies. In a zone, a capability that is absent is left alone.
pub type Capabilities = BTreeMap<Capability, bool>;

impl Capability {
    pub const ALL: &[Self] = &[
        Self::CallDispatcher,
        Self::CallGroup,
        Self::CallIndividual,
        Self::ShareDispatcher,
        Self::ShareGroup,
        Self::ShareIndividual,
        Self::Listen,
        Self::ReceiveMedia,
        Self::TakeFloor,
        Self::ReportLocation,
        Self::SeeTeam,
        Self::FollowFeeds,
        Self::PostFeeds,
    ];

    /// What holds where no zone says otherwise.
    pub fn default_for(self, role: Role) -> bool {
        use Capability::*;
        role.dispatches()
            || !matches!(
                self,
                CallIndividual | ShareIndividual | SeeTeam | FollowFeeds | PostFeeds
            )
    }

    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::CallDispatcher => "calling the dispatcher (call_dispatcher)",
            Self::CallGroup => "calling a talkgroup (call_group)",
            Self::CallIndividual => "calling a member (call_individual)",
            Self::ShareDispatcher => "sending to the dispatcher (share_dispatcher)",
            Self::ShareGroup => "sending to a talkgroup (share_group)",
            Self::ShareIndividual => "sending to a member (share_individual)",
            Self::Listen => "listening (listen)",
            Self::ReceiveMedia => "receiving media (receive_media)",
            Self::TakeFloor => "taking the floor (take_floor)",
            Self::ReportLocation => "sharing a position (report_location)",
            Self::SeeTeam => "seeing the team (see_team)",
            Self::FollowFeeds => "following feeds (follow_feeds)",
            Self::PostFeeds => "posting to feeds (post_feeds)",
        }
    }
}
