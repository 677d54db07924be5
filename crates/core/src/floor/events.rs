//! What happens on the floor.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{AlertTone, Claim, EndReason, Floors, Running, Target};
use crate::{ClipId, MemberId, TalkgroupId, Timestamp, TransmissionId, talkgroups::Talkgroups};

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
    /// It starts later under the same id, or is withdrawn.
    #[non_exhaustive]
    TransmissionQueued {
        transmission: TransmissionId,
        member: MemberId,
        to: Target,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        clip: Option<ClipId>,
    },
    #[non_exhaustive]
    TransmissionWithdrawn {
        transmission: TransmissionId,
        member: MemberId,
        reason: EndReason,
    },
    /// It is on other talkgroups than just the one that it names.
    #[non_exhaustive]
    TransmissionCarried {
        transmission: TransmissionId,
        talkgroups: BTreeSet<TalkgroupId>,
    },
    #[non_exhaustive]
    ListenersDropped {
        transmission: TransmissionId,
        members: BTreeSet<MemberId>,
    },
    /// A transmission that the hub plays in a member's name.
    #[non_exhaustive]
    ToneStarted {
        transmission: TransmissionId,
        member: MemberId,
        to: Target,
        tone: AlertTone,
        audience: BTreeSet<MemberId>,
    },
    /// A beep of a channel marker. It says nothing, and so leaves no recording.
    #[non_exhaustive]
    MarkerSounded {
        transmission: TransmissionId,
        member: MemberId,
        to: Target,
        audience: BTreeSet<MemberId>,
    },
    /// The hub plays a recorded warning, which the journal has already.
    #[non_exhaustive]
    ClipPlayed {
        transmission: TransmissionId,
        member: MemberId,
        to: Target,
        clip: ClipId,
        audience: BTreeSet<MemberId>,
    },
}

impl FloorEvent {
    /// The `type` of each event with which a recording begins.
    pub const STARTS: &[&str] = &["transmission_started", "tone_started"];

    pub fn transmission(&self) -> TransmissionId {
        match *self {
            Self::TransmissionStarted { transmission, .. }
            | Self::AudienceChanged { transmission, .. }
            | Self::TransmissionEnded { transmission, .. }
            | Self::TransmissionQueued { transmission, .. }
            | Self::TransmissionWithdrawn { transmission, .. }
            | Self::TransmissionCarried { transmission, .. }
            | Self::ListenersDropped { transmission, .. }
            | Self::ToneStarted { transmission, .. }
            | Self::ClipPlayed { transmission, .. }
            | Self::MarkerSounded { transmission, .. } => transmission,
        }
    }

    /// The talker, where the event names one.
    pub fn member(&self) -> Option<MemberId> {
        match *self {
            Self::TransmissionStarted { member, .. }
            | Self::TransmissionEnded { member, .. }
            | Self::TransmissionQueued { member, .. }
            | Self::TransmissionWithdrawn { member, .. }
            | Self::ToneStarted { member, .. }
            | Self::ClipPlayed { member, .. }
            | Self::MarkerSounded { member, .. } => Some(member),
            Self::AudienceChanged { .. }
            | Self::TransmissionCarried { .. }
            | Self::ListenersDropped { .. } => None,
        }
    }

    /// The tone that this event starts.
    pub fn tone(&self) -> Option<AlertTone> {
        match *self {
            Self::ToneStarted { tone, .. } => Some(tone),
            Self::MarkerSounded { .. } => Some(AlertTone::Marker),
            _ => None,
        }
    }

    /// The clip that this event starts.
    pub fn clip(&self) -> Option<ClipId> {
        match *self {
            Self::ClipPlayed { clip, .. } => Some(clip),
            _ => None,
        }
    }

    /// What this event puts on the air, if it is a start.
    pub(super) fn started(&self, time: Timestamp) -> Option<Running> {
        let (Self::TransmissionStarted { to, audience, .. }
        | Self::ToneStarted { to, audience, .. }
        | Self::ClipPlayed { to, audience, .. }
        | Self::MarkerSounded { to, audience, .. }) = self
        else {
            return None;
        };
        Some(Running {
            claim: self.claim(to, time)?,
            talkgroups: match *to {
                Target::Talkgroup(talkgroup) => [talkgroup].into(),
                _ => BTreeSet::new(),
            },
            audience: audience.clone(),
        })
    }

    fn claim(&self, to: &Target, since: Timestamp) -> Option<Claim> {
        Some(Claim {
            id: self.transmission(),
            member: self.member()?,
            to: to.clone(),
            tone: self.tone(),
            clip: self.clip(),
            dropped: BTreeSet::new(),
            since,
        })
    }

    pub(crate) fn apply(&self, floors: &mut Floors, groups: &Talkgroups, time: Timestamp) {
        let id = self.transmission();
        floors.last = floors.last.max(id);
        floors.waiting.remove(&id);
        match (self, floors.running.get_mut(&id)) {
            (&Self::TransmissionQueued { ref to, clip, .. }, _) => {
                let claim = self.claim(to, time).map(|claim| Claim { clip, ..claim });
                floors.waiting.extend(claim.map(|claim| (id, claim)));
            }
            (Self::AudienceChanged { audience, .. }, Some(running)) => {
                running.audience.clone_from(audience);
            }
            (Self::TransmissionCarried { talkgroups, .. }, Some(running)) => {
                running.talkgroups.clone_from(talkgroups);
            }
            (Self::ListenersDropped { members, .. }, Some(running)) => {
                running.claim.dropped.extend(members);
            }
            (Self::TransmissionEnded { .. }, Some(running)) => {
                let marked = groups
                    .each(&running.talkgroups)
                    .filter(|g| g.marker.is_some());
                floors.quiet_since.extend(marked.map(|g| (g.id, time)));
                floors.running.remove(&id);
            }
            _ => floors.running.extend(self.started(time).map(|r| (id, r))),
        }
    }
}
