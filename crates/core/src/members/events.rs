//! What happens to members.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Discipline, Member, Members, Role};
use crate::{
    DeviceId, MemberId, Record,
    capabilities::{Override, Policy},
    cards::Card,
    positions::Track,
    remote::Device,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum MemberEvent {
    MemberAdded {
        member: MemberId,
        callsign: String,
        role: Role,
        discipline: Discipline,
    },
    MemberChanged {
        member: MemberId,
        callsign: String,
        discipline: Discipline,
    },
    MemberRemoved {
        member: MemberId,
        callsign: String,
    },
    CardChanged {
        member: MemberId,
        /// See [`Event::content`](crate::Event::content).
        #[serde(skip)]
        card: Card,
    },
    PhotoChanged {
        member: MemberId,
    },
    DeviceEnrolled {
        member: MemberId,
        device: DeviceId,
    },
    MemberConnected {
        member: MemberId,
    },
    MemberDisconnected {
        member: MemberId,
    },
    #[non_exhaustive]
    PositionRequested {
        member: MemberId,
    },
    #[non_exhaustive]
    PositionRequestAnswered {
        member: MemberId,
    },
    #[non_exhaustive]
    SensorDeclared {
        member: MemberId,
        sensor: bool,
    },
    #[non_exhaustive]
    VerificationChanged {
        member: MemberId,
        verified: bool,
    },
}

impl MemberEvent {
    pub fn member(&self) -> MemberId {
        match *self {
            Self::MemberAdded { member, .. }
            | Self::MemberChanged { member, .. }
            | Self::MemberRemoved { member, .. }
            | Self::CardChanged { member, .. }
            | Self::PhotoChanged { member }
            | Self::DeviceEnrolled { member, .. }
            | Self::MemberConnected { member }
            | Self::MemberDisconnected { member }
            | Self::PositionRequested { member }
            | Self::PositionRequestAnswered { member }
            | Self::SensorDeclared { member, .. }
            | Self::VerificationChanged { member, .. } => member,
        }
    }

    pub(crate) fn apply(&self, members: &mut Members, record: &Record) {
        let id = self.member();
        match self {
            Self::MemberAdded {
                callsign,
                role,
                discipline,
                ..
            } => {
                members.last_member = id;
                members.insert(Member {
                    id,
                    callsign: callsign.clone(),
                    role: *role,
                    discipline: *discipline,
                    added: record.time,
                    sensor: false,
                    card: Card::default(),
                    photo: None,
                    devices: Vec::new(),
                    connected: false,
                    track: Track::default(),
                    zones: BTreeSet::new(),
                    entered: BTreeMap::new(),
                    assigned: BTreeSet::new(),
                    overridden: Override::default(),
                    policy: Policy::default(),
                    delivered_revision: 0,
                    acknowledged_revision: 0,
                    position_requested: None,
                    readings: BTreeMap::new(),
                    unverified: false,
                    passwords: BTreeSet::new(),
                });
            }
            Self::MemberChanged {
                callsign,
                discipline,
                ..
            } => {
                if let Some(member) = members.remove(id) {
                    members.insert(Member {
                        callsign: callsign.clone(),
                        discipline: *discipline,
                        ..member
                    });
                }
            }
            Self::MemberRemoved { .. } => drop(members.remove(id)),
            Self::CardChanged { card, .. } => members.update(id, |m| m.card.clone_from(card)),
            Self::PhotoChanged { .. } => members.update(id, |m| m.photo = Some(record.seq)),
            Self::DeviceEnrolled { device, .. } => {
                members.last_device = *device;
                members.by_device.insert(*device, id);
                members.update(id, |m| m.devices.push(Device::new(*device, record.time)));
            }
            Self::SensorDeclared { sensor, .. } => members.update(id, |m| m.sensor = *sensor),
            Self::VerificationChanged { verified, .. } => {
                members.update(id, |m| m.unverified = !verified);
            }
            Self::MemberConnected { .. } => members.update(id, |m| m.connected = true),
            Self::MemberDisconnected { .. } => members.update(id, |m| m.connected = false),
            Self::PositionRequested { .. } => {
                members.update(id, |m| m.position_requested = Some(record.time));
            }
            Self::PositionRequestAnswered { .. } => {
                members.update(id, |m| m.position_requested = None);
            }
        }
    }
}
