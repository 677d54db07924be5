//! The floor: who is talking, who hears them, and who is next.

mod commands;
mod events;
mod packet;
mod rank;
mod reach;
mod recording;
mod signals;
mod turns;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::{
    commands::{Cut, DropFromCall, Press, Queue, Release, SoundTone},
    events::FloorEvent,
    packet::VoicePacket,
    recording::{Logged, RecordVoice, Recording, VoiceEvent},
};
pub(crate) use self::{
    rank::{Contender, line},
    reach::may_speak,
    signals::{play_clip, sound_to},
    turns::{bears_on, end_all, end_overlong, review, serve_line, sound_markers},
};
use crate::{ClipId, Decision, MemberId, TalkgroupId, Timestamp, TransmissionId};

/// Whom a talker wants to reach.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    Talkgroup(TalkgroupId),
    /// A private call: nobody else receives a packet, not even another dispatcher.
    Members(BTreeSet<MemberId>),
    /// A dispatcher's multi-select. The talkgroups do not hear each other's answers.
    Talkgroups(BTreeSet<TalkgroupId>),
    /// A dispatcher's all-call: every talkgroup, and those who are in none.
    Everyone {},
    /// Nobody: a dispatcher speaks a recording that is to be kept as a clip.
    Recorder {},
    /// The dispatchers, while one of them has opened this member's microphone.
    OpenMicrophone {},
}

/// A sound that the hub itself puts on the air.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertTone {
    Steady,
    HiLo,
    Pulsed,
    /// A warning, which nothing withholds and nobody talks over.
    Evacuation,
    /// The beep that says that a talkgroup is held. It gives way to everything.
    Marker,
}

/// One press of the key, for as long as it lasts, as one viewer may see it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Transmission {
    pub id: TransmissionId,
    pub member: MemberId,
    /// How it reaches the viewer: always one talkgroup, or members.
    pub to: Target,
    /// Every talkgroup that carries it, by multi-select, patch or all-call.
    #[serde(default)]
    pub talkgroups: BTreeSet<TalkgroupId>,
    #[serde(default)]
    pub all_call: bool,
    #[serde(default)]
    pub tone: Option<AlertTone>,
    /// The recorded warning that the hub is playing. It is to be heard over other traffic.
    #[serde(default)]
    pub clip: Option<ClipId>,
    /// The talker is in distress. It too is to be heard over other traffic.
    #[serde(default)]
    pub distress: bool,
    /// It comes from a microphone that a dispatcher has opened.
    #[serde(default)]
    pub remote: bool,
    /// Those who may hear it. It reaches those of them who are connected.
    pub audience: BTreeSet<MemberId>,
    /// Those who are queued behind it, in order. Only dispatchers are told.
    #[serde(default)]
    pub waiting: Vec<MemberId>,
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
    /// A dispatcher ended it.
    Cut,
}

impl EndReason {
    /// As the talker is told.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Released => "the key was released",
            Self::Preempted => "a dispatcher took the floor, or a unit of higher rank",
            Self::Revoked => "this call is no longer allowed",
            Self::TooLong => "the time limit for one transmission was reached",
            Self::ConnectionLost => "the connection to the hub was lost",
            Self::Cut => "a dispatcher cut this transmission",
        }
    }
}

/// A wish for the floor, whether it is waiting or has been granted.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Claim {
    pub(crate) id: TransmissionId,
    pub(crate) member: MemberId,
    pub(crate) to: Target,
    pub(crate) tone: Option<AlertTone>,
    pub(crate) clip: Option<ClipId>,
    /// Listeners whom a dispatcher has put out of it.
    pub(crate) dropped: BTreeSet<MemberId>,
    /// When it began to wait, or to run.
    pub(crate) since: Timestamp,
}

impl Claim {
    /// To speak.
    fn new(decision: &Decision<'_>, member: MemberId, to: Target) -> Self {
        Self {
            id: decision.state().floors.last.next(),
            member,
            to,
            tone: None,
            clip: None,
            dropped: BTreeSet::new(),
            since: decision.now,
        }
    }

    /// By the member, and not played by the hub in their name.
    pub(crate) fn is_spoken(&self) -> bool {
        self.tone.is_none() && self.clip.is_none()
    }

    /// Nothing withholds a warning.
    fn is_warning(&self) -> bool {
        self.clip.is_some() || self.tone == Some(AlertTone::Evacuation)
    }

    fn listed(&self) -> Option<&BTreeSet<MemberId>> {
        match &self.to {
            Target::Members(members) => Some(members),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Running {
    pub(crate) claim: Claim,
    pub(crate) talkgroups: BTreeSet<TalkgroupId>,
    pub(crate) audience: BTreeSet<MemberId>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Floors {
    running: BTreeMap<TransmissionId, Running>,
    waiting: BTreeMap<TransmissionId, Claim>,
    /// When each talkgroup that has a channel marker last fell quiet.
    quiet_since: BTreeMap<TalkgroupId, Timestamp>,
    last: TransmissionId,
}

impl Floors {
    pub(crate) fn get(&self, id: TransmissionId) -> Option<&Running> {
        self.running.get(&id)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Running> {
        self.running.values()
    }

    /// Those that run, and those that wait.
    fn claims(&self) -> impl Iterator<Item = &Claim> {
        (self.iter().map(|running| &running.claim)).chain(self.waiting.values())
    }
}
