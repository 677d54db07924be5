//! Transmissions as the journal remembers them. They are not kept in the state, which would grow
//! for ever: each is folded from its own few records when somebody asks.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{AlertTone, Claim, EndReason, FloorEvent, Running, Target};
use crate::{
    Command, Decision, Event, MemberId, Place, Record, Refusal, TalkgroupId, Timestamp,
    TransmissionId,
};

/// A past or running transmission, as one viewer may see it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Recording {
    pub id: TransmissionId,
    pub member: MemberId,
    /// How it reached the viewer: always one talkgroup, or members.
    pub to: Target,
    pub talkgroups: BTreeSet<TalkgroupId>,
    pub all_call: bool,
    pub tone: Option<AlertTone>,
    /// It came from a microphone that a dispatcher had opened.
    #[serde(default)]
    pub remote: bool,
    /// Those who were allowed to hear any part of it.
    pub audience: BTreeSet<MemberId>,
    pub start: Timestamp,
    /// Of the sound that arrived.
    pub duration_ms: u32,
    /// Where the talker was.
    pub place: Option<Place>,
    /// `null` while it runs.
    pub ended: Option<EndReason>,
    /// Whether there is sound, and the viewer may hear it.
    pub audible: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum VoiceEvent {
    /// The journal keeps the next stretch of packets beside this record.
    #[non_exhaustive]
    VoiceRecorded {
        transmission: TransmissionId,
        /// Of all the stretches so far.
        duration_ms: u32,
        place: Option<Place>,
    },
}

/// The hub has a stretch of a talker's voice to store: whose, and how long it all is by now.
#[derive(Debug, Clone, Copy)]
pub struct RecordVoice(pub TransmissionId, pub MemberId, pub u32);

impl Command for RecordVoice {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(transmission, member, duration_ms) = self;
        decision.require_hub()?;
        let talker = decision.state().members.get(member).ok();
        let position = talker.and_then(|talker| talker.shared_position());
        decision.emit(VoiceEvent::VoiceRecorded {
            transmission,
            duration_ms,
            place: position.map(|position| position.place()),
        });
        Ok(())
    }
}

/// All that the journal says of one transmission. [`Sight`](crate::Sight) tells what a viewer may
/// know of it.
#[derive(Debug, Clone, PartialEq)]
pub struct Logged {
    pub(crate) claim: Claim,
    pub(crate) talkgroups: BTreeSet<TalkgroupId>,
    /// Each holds from its time until the next one's.
    pub(crate) audiences: Vec<(Timestamp, BTreeSet<MemberId>)>,
    pub(crate) place: Option<Place>,
    pub(crate) duration_ms: u32,
    pub(crate) end: Option<(Timestamp, EndReason)>,
    stretches: Vec<u64>,
}

impl Logged {
    /// Folds the records of one transmission, in order. Gives `None` if it never went on the air.
    pub fn from_records(records: impl IntoIterator<Item = Record>) -> Option<Self> {
        let mut records = records.into_iter();
        let Running {
            claim,
            talkgroups,
            audience,
        } = records.find_map(|record| match &record.event {
            Event::Floor(event) => event.started(record.time),
            _ => None,
        })?;
        let mut logged = Self {
            audiences: vec![(claim.since, audience)],
            claim,
            talkgroups,
            place: None,
            duration_ms: 0,
            end: None,
            stretches: Vec::new(),
        };
        records.for_each(|record| logged.note(record));
        Some(logged)
    }

    fn note(
        &mut self,
        Record {
            seq, time, event, ..
        }: Record,
    ) {
        match event {
            Event::Floor(FloorEvent::AudienceChanged { audience, .. }) => {
                self.audiences.push((time, audience));
            }
            Event::Floor(FloorEvent::TransmissionCarried { talkgroups, .. }) => {
                self.talkgroups.extend(talkgroups);
            }
            Event::Floor(FloorEvent::TransmissionEnded { reason, .. }) => {
                self.end = Some((time, reason));
            }
            Event::Voice(VoiceEvent::VoiceRecorded {
                duration_ms, place, ..
            }) => {
                self.duration_ms = duration_ms;
                self.place = self.place.or(place);
                self.stretches.push(seq);
            }
            _ => {}
        }
    }

    /// The records beside which its packets are kept, in order.
    pub fn stretches(&self) -> &[u64] {
        &self.stretches
    }

    /// It was spoken to be kept as a clip, and so is no part of the traffic.
    pub fn is_dictation(&self) -> bool {
        self.claim.to == Target::Recorder {}
    }

    pub fn ended_before(&self, time: Timestamp) -> bool {
        self.end.is_some_and(|(end, _)| end < time)
    }

    /// Whether a packet that arrived at this time was for this member.
    pub fn reached(&self, member: MemberId, time: Timestamp) -> bool {
        let mut audiences = self.audiences.iter().rev();
        let then = audiences.find(|(from, _)| *from <= time);
        (then.or(self.audiences.first())).is_some_and(|(_, audience)| audience.contains(&member))
    }
}
