//! Capabilities: what a member's device may do, and why.

mod due;
mod overrides;
mod policy;
mod push;
mod reporting;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{
    due::would_hide,
    overrides::drop_wishes_of,
    push::{Doubt, free_the_silent, note_delivery, push, push_to_everyone},
};
pub use self::{
    overrides::{ChangeOverride, ClearOverride, Override, OverrideChange},
    policy::{Cause, Grounds, Policy},
    push::{Acknowledge, Delivered, PolicyEvent},
    reporting::Reporting,
};
use crate::{
    Refusal,
    members::Role,
    refusal::{at_most, in_range},
    text,
};

const HIGHEST_FLOOR_RANK: u8 = 9;
const MOST_FEATURES: usize = 50;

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

    pub fn in_words(self) -> &'static str {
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

pub(crate) fn checked_rank(rank: Option<u8>) -> Result<Option<u8>, Refusal> {
    in_range("floor_rank", rank.unwrap_or(0), 0..=HIGHEST_FLOOR_RANK).map(|()| rank)
}

pub(crate) fn checked_features(names: &BTreeSet<String>) -> Result<BTreeSet<String>, Refusal> {
    at_most(names.len(), MOST_FEATURES, "disabled features")?;
    names
        .iter()
        .map(|name| text::name("disabled_features", name))
        .collect()
}
