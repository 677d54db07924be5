//! What happens to zones, and to members because of them.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Area, Zone, ZoneTerms, Zones};
use crate::{MemberId, Place, Timestamp, ZoneId, members::Members};

/// Why a member entered or left a zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Movement {
    MemberMoved,
    /// The zone was drawn, edited or deleted, or moved with somebody.
    ZoneMoved,
    /// The zone's selector began or ceased to pick them, or they came out of hiding.
    MemberChanged,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum ZoneEvent {
    ZoneCreated {
        zone: ZoneId,
        terms: ZoneTerms,
        area: Area,
    },
    ZoneChanged {
        zone: ZoneId,
        terms: ZoneTerms,
    },
    ZoneReshaped {
        zone: ZoneId,
        area: Area,
    },
    ZoneDeleted {
        zone: ZoneId,
        name: String,
    },
    ZoneEntered {
        zone: ZoneId,
        member: MemberId,
        cause: Movement,
    },
    ZoneLeft {
        zone: ZoneId,
        member: MemberId,
        cause: Movement,
    },
    /// The zone lay between two fixes that were both outside it.
    ZoneCrossed {
        zone: ZoneId,
        member: MemberId,
    },
    /// Its circle has moved with a member.
    #[non_exhaustive]
    ZoneCarried {
        zone: ZoneId,
        place: Place,
    },
    /// Whether its `outside` holds for this member whenever they are not inside.
    #[non_exhaustive]
    ZoneAssigned {
        zone: ZoneId,
        member: MemberId,
        assigned: bool,
    },
    /// It is about to be changed, and an undo would bring it back to how it is now.
    #[non_exhaustive]
    ZoneKept {
        zone: ZoneId,
    },
    #[non_exhaustive]
    ZoneUndone {
        zone: ZoneId,
    },
}

impl ZoneEvent {
    pub fn zone(&self) -> ZoneId {
        match *self {
            Self::ZoneCreated { zone, .. }
            | Self::ZoneChanged { zone, .. }
            | Self::ZoneReshaped { zone, .. }
            | Self::ZoneDeleted { zone, .. }
            | Self::ZoneEntered { zone, .. }
            | Self::ZoneLeft { zone, .. }
            | Self::ZoneCrossed { zone, .. }
            | Self::ZoneCarried { zone, .. }
            | Self::ZoneAssigned { zone, .. }
            | Self::ZoneKept { zone }
            | Self::ZoneUndone { zone } => zone,
        }
    }

    /// Whom it is about, unless it is about the zone itself.
    pub fn member(&self) -> Option<MemberId> {
        match *self {
            Self::ZoneEntered { member, .. }
            | Self::ZoneLeft { member, .. }
            | Self::ZoneCrossed { member, .. }
            | Self::ZoneAssigned { member, .. } => Some(member),
            _ => None,
        }
    }

    pub(crate) fn apply(&self, zones: &mut Zones, members: &mut Members, time: Timestamp) {
        let id = self.zone();
        match self.clone() {
            Self::ZoneCreated { terms, area, .. } => {
                zones.last = zones.last.max(id);
                zones.insert(Zone::new(id, terms, area));
            }
            Self::ZoneChanged { terms, .. } => zones.update(id, |zone| zone.terms = terms),
            Self::ZoneReshaped { area, .. } => {
                zones.reshape(id, |_| area);
                members.update_all(|member| member.track.forget(id));
            }
            Self::ZoneCarried { place, .. } => zones.reshape(id, |area| area.moved_to(Some(place))),
            Self::ZoneDeleted { .. } => {
                zones.earlier.remove(&id);
                zones.last_deleted = zones.remove(id);
            }
            Self::ZoneKept { .. } => {
                zones
                    .earlier
                    .extend(zones.by_id.get(&id).map(|zone| (id, zone.clone())));
                zones.update(id, |zone| zone.can_undo = true);
            }
            Self::ZoneUndone { .. } => {
                zones.earlier.remove(&id);
                zones.last_deleted.take_if(|deleted| deleted.id == id);
                zones.update(id, |zone| zone.can_undo = false);
            }
            Self::ZoneEntered { member, .. } => members.update(member, |member| {
                member.zones.insert(id);
                member.entered.insert(id, time);
            }),
            Self::ZoneLeft { member, .. } => members.update(member, |member| {
                member.zones.remove(&id);
                member.entered.remove(&id);
                member.track.forget(id);
            }),
            Self::ZoneAssigned {
                member, assigned, ..
            } => members.update(member, |member| {
                member.assigned.remove(&id);
                member.assigned.extend(assigned.then_some(id));
            }),
            Self::ZoneCrossed { .. } => {}
        }
    }
}
