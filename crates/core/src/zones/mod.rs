//! Control zones: areas that change what the devices inside them may do.

mod area;
mod bounds;
mod commands;
mod geometry;
mod membership;
mod outline;
mod requests;

use std::collections::{BTreeMap, BTreeSet};

use rstar::{RTree, primitives::GeomWithData, primitives::Rectangle};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::membership::Step;
pub use self::{
    area::{Area, Circle, Shape},
    commands::{ChangeZone, CreateZones, DeleteZone},
    geometry::{Geometry, Vertex},
    requests::{NewZone, ZoneChange, ZoneDraft},
};
use crate::{
    MemberId, Place, Refusal, ZoneId,
    capabilities::{Capabilities, Capability},
    members::Members,
};

/// All of a zone but its place.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct ZoneTerms {
    pub name: String,
    /// `#rrggbb`, or `null` to leave it to the console.
    pub color: Option<String>,
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    /// Where zones overlap the higher wins; at equal priority, deny wins.
    pub priority: i32,
    /// How far outside a fix must be for the member to leave at once.
    pub exit_margin_m: f64,
    /// From 0 to 9, for those inside; `null` leaves it alone.
    #[serde(default)]
    pub floor_rank: Option<u8>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Zone {
    pub id: ZoneId,
    #[serde(flatten)]
    pub terms: ZoneTerms,
    #[serde(flatten)]
    pub area: Area,
}

/// Why a member entered or left a zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Movement {
    MemberMoved,
    /// The zone was drawn, edited or deleted.
    ZoneMoved,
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
}

impl ZoneEvent {
    pub(crate) fn apply(&self, zones: &mut Zones, members: &mut Members) {
        match self.clone() {
            Self::ZoneCreated { zone, terms, area } => {
                zones.last = zone;
                let id = zone;
                zones.insert(Zone { id, terms, area });
            }
            Self::ZoneChanged { zone, terms } => {
                zones.by_id.entry(zone).and_modify(|z| z.terms = terms);
            }
            Self::ZoneReshaped { zone, area } => {
                if let Some(old) = zones.remove(zone) {
                    zones.insert(Zone { area, ..old });
                }
                members.update_all(|member| member.track.forget(zone));
            }
            Self::ZoneDeleted { zone, .. } => drop(zones.remove(zone)),
            Self::ZoneEntered { zone, member, .. } => members.update(member, |member| {
                member.zones.insert(zone);
            }),
            Self::ZoneLeft { zone, member, .. } => members.update(member, |member| {
                member.zones.remove(&zone);
                member.track.forget(zone);
            }),
            Self::ZoneCrossed { .. } => {}
        }
    }
}

type IndexEntry = GeomWithData<Rectangle<[f64; 2]>, ZoneId>;

/// Indexed by their bounds, so that a fix costs nothing for zones that are not near it.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(from = "Unindexed")]
pub(crate) struct Zones {
    by_id: BTreeMap<ZoneId, Zone>,
    last: ZoneId,
    #[serde(skip)]
    index: RTree<IndexEntry>,
}

#[derive(Deserialize)]
struct Unindexed {
    by_id: BTreeMap<ZoneId, Zone>,
    last: ZoneId,
}

impl From<Unindexed> for Zones {
    fn from(Unindexed { by_id, last }: Unindexed) -> Self {
        let index = RTree::bulk_load(by_id.values().map(index_entry).collect());
        Self { by_id, last, index }
    }
}

impl PartialEq for Zones {
    fn eq(&self, other: &Self) -> bool {
        self.by_id == other.by_id && self.last == other.last
    }
}

impl Zones {
    pub(crate) fn get(&self, id: ZoneId) -> Result<&Zone, Refusal> {
        let zone = self.by_id.get(&id);
        zone.ok_or_else(|| Refusal::not_found("zone", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Zone> {
        self.by_id.values()
    }

    pub(crate) fn each<'a>(
        &self,
        ids: impl IntoIterator<Item = &'a ZoneId>,
    ) -> impl Iterator<Item = &Zone> {
        ids.into_iter().filter_map(|id| self.by_id.get(id))
    }

    pub(crate) fn at(&self, place: Place) -> BTreeSet<ZoneId> {
        self.near(place, place, |area| area.contains(place))
    }

    /// Those whose bounds reach the way from one place to another, and that pass a closer look.
    fn near(&self, from: Place, to: Place, test: impl Fn(&Area) -> bool) -> BTreeSet<ZoneId> {
        bounds::on_each_turn(bounds::between(from, to))
            .flat_map(|reach| self.index.locate_in_envelope_intersecting(reach))
            .map(|entry| entry.data)
            .filter(|id| self.by_id.get(id).is_some_and(|zone| test(&zone.area)))
            .collect()
    }

    fn insert(&mut self, zone: Zone) {
        self.index.insert(index_entry(&zone));
        self.by_id.insert(zone.id, zone);
    }

    fn remove(&mut self, id: ZoneId) -> Option<Zone> {
        let zone = self.by_id.remove(&id)?;
        self.index.remove(&index_entry(&zone));
        Some(zone)
    }
}

fn index_entry(zone: &Zone) -> IndexEntry {
    GeomWithData::new(Rectangle::from_aabb(zone.area.bounds()), zone.id)
}
