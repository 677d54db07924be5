//! The floor: who is talking, and who hears them.

mod packet;
mod rules;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::rules::{bears_on, end_all, end_overlong, review};
pub use self::{
    packet::VoicePacket,
    rules::{Press, Release},
};
use crate::{MemberId, TalkgroupId, Timestamp, TransmissionId};

/// Whom a talker wants to reach.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    Talkgroup(TalkgroupId),
    /// A private call: nobody else receives a packet, not even another dispatcher.
    Members(BTreeSet<MemberId>),
}

/// One press of the key, for as long as it lasts.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Transmission {
    pub id: TransmissionId,
    pub member: MemberId,
    pub to: Target,
    /// Those who may hear it. It reaches those of them who are connected.
    pub audience: BTreeSet<MemberId>,
    pub started: Timestamp,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EndReason {
    Released,
    Preempted,
    /// The talker lost the right to make this call.
    Revoked,
    TooLong,
    ConnectionLost,
}

impl EndReason {
    /// As the talker is told.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Released => "the key was released",
            Self::Preempted => "a dispatcher took the floor",
            Self::Revoked => "this call is no longer allowed",
            Self::TooLong => "the time limit for one transmission was reached",
            Self::ConnectionLost => "the connection to the hub was lost",
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Floors {
    running: BTreeMap<TransmissionId, Transmission>,
    last: TransmissionId,
}

impl Floors {
    pub(crate) fn get(&self, id: TransmissionId) -> Option<&Transmission> {
        self.running.get(&id)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Transmission> {
        self.running.values()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum FloorEvent {
    TransmissionStarted {
        transmission: TransmissionId,
        member: MemberId,
        to: Target,
        audience: BTreeSet<MemberId>,
    },
    AudienceChanged {
        transmission: TransmissionId,
        audience: BTreeSet<MemberId>,
    },
    TransmissionEnded {
        transmission: TransmissionId,
        member: MemberId,
        reason: EndReason,
    },
}

impl FloorEvent {
    pub fn transmission(&self) -> TransmissionId {
        match *self {
            Self::TransmissionStarted { transmission, .. }
            | Self::AudienceChanged { transmission, .. }
            | Self::TransmissionEnded { transmission, .. } => transmission,
        }
    }

    pub(crate) fn apply(&self, floors: &mut Floors, time: Timestamp) {
        let id = self.transmission();
        match self.clone() {
            Self::TransmissionStarted {
                member,
                to,
                audience,
                ..
            } => {
                let transmission = Transmission {
                    id,
                    member,
                    to,
                    audience,
                    started: time,
                };
                floors.running.insert(id, transmission);
                floors.last = id;
            }
            Self::AudienceChanged { audience, .. } => {
                floors
                    .running
                    .entry(id)
                    .and_modify(|t| t.audience = audience);
            }
            Self::TransmissionEnded { .. } => drop(floors.running.remove(&id)),
        }
    }
}
