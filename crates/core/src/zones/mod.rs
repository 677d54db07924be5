//! Control zones: areas that change what the devices inside them may do.

mod area;
pub(crate) mod bounds;
mod commands;
mod events;
mod geometry;
mod membership;
mod moving;
mod outline;
mod presets;
mod preview;
mod requests;
mod sketch;
mod terms;

use std::collections::{BTreeMap, BTreeSet};

use rstar::{RTree, primitives::GeomWithData, primitives::Rectangle};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::{
    area::{Area, Circle, Shape},
    commands::{ChangeZone, CreateZones, DeleteZone, UndoZone},
    events::{Movement, ZoneEvent},
    geometry::{Geometry, Vertex},
    presets::{DeletePreset, PresetEvent, PresetTerms, ZonePreset},
    preview::Preview,
    requests::{Around, NewZone, ZoneChange, ZoneDraft},
    sketch::Stroke,
    terms::{Follows, ZoneTerms},
};
pub(crate) use self::{
    membership::{Step, come_into_view, reconsider},
    moving::{carry_along, concerned, let_go_of, pass_landmarks, remeasure_from},
    presets::Presets,
};
use crate::{Place, Refusal, ZoneId};

/// One with no shape has an empty `MultiPolygon` for its geometry.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Zone {
    pub id: ZoneId,
    #[serde(flatten)]
    pub terms: ZoneTerms,
    #[serde(flatten)]
    pub area: Area,
    #[serde(default)]
    pub can_undo: bool,
}

impl Zone {
    fn new(id: ZoneId, terms: ZoneTerms, area: Area) -> Self {
        Self {
            id,
            terms,
            area,
            can_undo: false,
        }
    }
}

type IndexEntry = GeomWithData<Rectangle<[f64; 2]>, ZoneId>;

/// Indexed by their bounds, so that a fix costs nothing for zones that are not near it.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub(crate) struct Zones {
    by_id: BTreeMap<ZoneId, Zone>,
    /// Each as it was before its last change.
    earlier: BTreeMap<ZoneId, Zone>,
    last_deleted: Option<Zone>,
    last: ZoneId,
    #[serde(skip)]
    index: RTree<IndexEntry>,
}

impl Serialize for Zones {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for Zones {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut zones = Self::deserialize(deserializer)?;
        zones.index = RTree::bulk_load(zones.iter().filter_map(index_entry).collect());
        Ok(zones)
    }
}

impl PartialEq for Zones {
    fn eq(&self, other: &Self) -> bool {
        (&self.by_id, &self.earlier, &self.last_deleted, self.last)
            == (
                &other.by_id,
                &other.earlier,
                &other.last_deleted,
                other.last,
            )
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

    /// What an undo would bring back.
    fn before(&self, id: ZoneId) -> Option<&Zone> {
        (self.earlier.get(&id)).or(self.last_deleted.as_ref().filter(|zone| zone.id == id))
    }

    fn insert(&mut self, zone: Zone) {
        if let Some(entry) = index_entry(&zone) {
            self.index.insert(entry);
        }
        self.by_id.insert(zone.id, zone);
    }

    fn remove(&mut self, id: ZoneId) -> Option<Zone> {
        let zone = self.by_id.remove(&id)?;
        index_entry(&zone).and_then(|entry| self.index.remove(&entry));
        Some(zone)
    }

    /// For anything but its area.
    fn update(&mut self, id: ZoneId, change: impl FnOnce(&mut Zone)) {
        self.by_id.entry(id).and_modify(change);
    }

    fn reshape(&mut self, id: ZoneId, change: impl FnOnce(Area) -> Area) {
        if let Some(mut zone) = self.remove(id) {
            zone.area = change(zone.area);
            self.insert(zone);
        }
    }
}

fn index_entry(zone: &Zone) -> Option<IndexEntry> {
    Some(GeomWithData::new(
        Rectangle::from_aabb(zone.area.bounds()?),
        zone.id,
    ))
}
