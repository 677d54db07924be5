//! What happened. Events record outcomes, so they replay the same after the rules have changed.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    MemberId, Timestamp, capabilities::PolicyEvent, cards::Card, floor::FloorEvent,
    members::MemberEvent, positions::PositionEvent, settings::SettingsEvent,
    talkgroups::TalkgroupEvent, zones::ZoneEvent,
};

/// An event, with its place in the journal.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "EventRecord")]
#[non_exhaustive]
pub struct Record {
    pub seq: u64,
    pub time: Timestamp,
    /// Whose command set it off; absent for the hub's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub by: Option<MemberId>,
    #[serde(flatten)]
    pub event: Event,
}

macro_rules! events {
    ($($feature:ident($events:ty)),+ $(,)?) => {
        /// Each feature owns its events. Written down, they are told apart by `type`.
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
        #[serde(untagged)]
        #[ts(rename = "HubEvent")]
        #[non_exhaustive]
        pub enum Event {
            $($feature($events)),+
        }

        $(impl From<$events> for Event {
            fn from(event: $events) -> Self {
                Self::$feature(event)
            }
        })+
    };
}

// Reading tries these in order, so the most frequent comes first.
events! {
    Position(PositionEvent),
    Policy(PolicyEvent),
    Floor(FloorEvent),
    Member(MemberEvent),
    Zone(ZoneEvent),
    Talkgroup(TalkgroupEvent),
    Settings(SettingsEvent),
}

impl Event {
    /// The personal content that travels with this event but is never written as part of it.
    /// The journal keeps it beside the chain, where it can be erased.
    pub fn card(&self) -> Option<&Card> {
        match self {
            Self::Member(MemberEvent::CardChanged { card, .. }) => Some(card),
            _ => None,
        }
    }

    /// Where that content goes when the event is read back.
    pub fn card_mut(&mut self) -> Option<&mut Card> {
        match self {
            Self::Member(MemberEvent::CardChanged { card, .. }) => Some(card),
            _ => None,
        }
    }
}
