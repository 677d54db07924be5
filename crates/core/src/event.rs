//! What happened. Events record outcomes, so they replay the same after the rules have changed.

use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    MemberId, Timestamp,
    accounts::AccountEvent,
    alerts::AlertEvent,
    capabilities::PolicyEvent,
    cards::{Card, CardEvent},
    checks::CheckEvent,
    disclosure::DisclosureEvent,
    floor::{FloorEvent, VoiceEvent},
    guests::GuestEvent,
    incidents::IncidentEvent,
    joining::DeviceEvent,
    markers::MarkerEvent,
    members::MemberEvent,
    messages::{MessageEvent, Wording},
    overlays::OverlayEvent,
    positions::PositionEvent,
    readings::ReadingEvent,
    remote::RemoteEvent,
    rules::RuleEvent,
    settings::SettingsEvent,
    talkgroups::{DoorEvent, PatchEvent, TalkgroupEvent},
    warnings::ClipEvent,
    zones::{PresetEvent, ZoneEvent},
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
    Voice(VoiceEvent),
    Reading(ReadingEvent),
    Device(DeviceEvent),
    Floor(FloorEvent),
    Message(MessageEvent),
    Member(MemberEvent),
    Zone(ZoneEvent),
    Talkgroup(TalkgroupEvent),
    Marker(MarkerEvent),
    Check(CheckEvent),
    Rule(RuleEvent),
    Alert(AlertEvent),
    Remote(RemoteEvent),
    Clip(ClipEvent),
    Patch(PatchEvent),
    Preset(PresetEvent),
    Settings(SettingsEvent),
    Overlay(OverlayEvent),
    Card(CardEvent),
    Incident(IncidentEvent),
    Door(DoorEvent),
    Disclosure(DisclosureEvent),
    Account(AccountEvent),
    Guest(GuestEvent),
}

/// See [`Event::content`].
#[derive(Debug, Clone, Copy, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Content<'a> {
    Card(&'a Card),
    Wording(&'a Wording),
}

impl Event {
    /// The personal content that travels with this event but is never written as part of it.
    /// The journal keeps it beside the chain, where it can be erased.
    pub fn content(&self) -> Option<Content<'_>> {
        match self {
            Self::Message(
                MessageEvent::MessageSent { wording, .. }
                | MessageEvent::WarningSent { wording, .. },
            ) => Some(Content::Wording(wording)),
            _ => self.card().map(Content::Card),
        }
    }

    /// Puts that content back into an event that has been read. Any other event ignores it.
    pub fn restore<'de, D: Deserializer<'de>>(&mut self, content: D) -> Result<(), D::Error> {
        if let Self::Message(
            MessageEvent::MessageSent { wording, .. } | MessageEvent::WarningSent { wording, .. },
        ) = self
        {
            *wording = Wording::deserialize(content)?;
        } else if let Some(card) = self.card_mut() {
            *card = Card::deserialize(content)?;
        }
        Ok(())
    }

    /// The [content](Self::content), where it is a card.
    pub fn card(&self) -> Option<&Card> {
        match self {
            Self::Member(MemberEvent::CardChanged { card, .. })
            | Self::Guest(GuestEvent::GuestArrived { card, .. }) => Some(card),
            _ => None,
        }
    }

    pub fn card_mut(&mut self) -> Option<&mut Card> {
        match self {
            Self::Member(MemberEvent::CardChanged { card, .. })
            | Self::Guest(GuestEvent::GuestArrived { card, .. }) => Some(card),
            _ => None,
        }
    }
}
