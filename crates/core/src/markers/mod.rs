//! Markers: points, lines and areas that show on the map and, unlike zones, bind nobody.

mod commands;
mod figure;
mod symbol;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{commands::all_checked, figure::MOST_PLACES};
pub use self::{
    commands::{MarkerTerms, PlaceMarker, RemoveMarker, ReplaceMarker},
    figure::Figure,
    symbol::Symbol,
};
use crate::{MarkerId, MemberId, Refusal, Timestamp};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Marker {
    pub id: MarkerId,
    pub by: MemberId,
    /// When it was placed, or last changed.
    pub placed: Timestamp,
    pub name: String,
    pub note: String,
    /// As `#rrggbb`.
    pub color: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub symbol: Option<Symbol>,
    pub figure: Figure,
    pub audience: Audience,
    pub origin: Option<Origin>,
}

/// Who sees a marker, beside its author and the dispatchers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "MarkerAudience")]
#[schema(as = MarkerAudience)]
#[non_exhaustive]
pub enum Audience {
    /// All but the guests who are in no talkgroup.
    Everyone,
    /// Those who share a talkgroup with its author.
    Team,
    Members(BTreeSet<MemberId>),
}

/// A marker as TAK described it, so that other TAK apps are shown all that Cordon has no use for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "MarkerOrigin")]
#[schema(as = MarkerOrigin)]
pub struct Origin {
    pub uid: String,
    pub kind: String,
    /// The XML of its `detail` element.
    pub detail: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum MarkerEvent {
    /// A new one, or one in the place of that which had its id and its audience.
    #[non_exhaustive]
    MarkerPlaced { marker: Box<Marker> },
    #[non_exhaustive]
    MarkerRemoved {
        marker: MarkerId,
        name: String,
        author: MemberId,
        audience: Audience,
    },
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Markers {
    by_id: BTreeMap<MarkerId, Marker>,
    by_origin: BTreeMap<String, MarkerId>,
    last: MarkerId,
}

impl Markers {
    pub(crate) fn get(&self, id: MarkerId) -> Result<&Marker, Refusal> {
        let marker = self.by_id.get(&id);
        marker.ok_or_else(|| Refusal::not_found("marker", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Marker> {
        self.by_id.values()
    }

    fn remove(&mut self, id: MarkerId) {
        if let Some(origin) = self.by_id.remove(&id).and_then(|marker| marker.origin) {
            self.by_origin.remove(&origin.uid);
        }
    }
}

impl MarkerEvent {
    pub fn marker(&self) -> MarkerId {
        match self {
            Self::MarkerPlaced { marker } => marker.id,
            Self::MarkerRemoved { marker, .. } => *marker,
        }
    }

    pub(crate) fn apply(&self, markers: &mut Markers) {
        let id = self.marker();
        markers.remove(id);
        if let Self::MarkerPlaced { marker } = self {
            let uid = marker.origin.as_ref().map(|origin| origin.uid.clone());
            markers.by_origin.extend(uid.map(|uid| (uid, id)));
            markers.by_id.insert(id, Marker::clone(marker));
            markers.last = markers.last.max(id);
        }
    }
}
