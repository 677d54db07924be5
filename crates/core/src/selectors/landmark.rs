//! Things from which a distance is measured.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{MemberId, Place, Refusal, State, ZoneId};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = r#"expected {"lat", "lon"}, {"zone"}, {"member"}, "centre" or "subject""#
)]
#[non_exhaustive]
pub enum Landmark {
    Point {
        lat: f64,
        lon: f64,
    },
    /// Its nearest edge. Inside, the distance is 0.
    Zone {
        zone: ZoneId,
    },
    Member {
        member: MemberId,
    },
    Understood(Understood),
}

/// A landmark that depends on where it is used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Understood {
    /// Of the zone that names it.
    #[serde(alias = "center")]
    Centre,
    /// The member whose card is read, or who set a rule off.
    Subject,
}

impl Landmark {
    pub(super) const SUBJECT: Self = Self::Understood(Understood::Subject);

    /// Refuses one that is not on the Earth, or not there.
    pub(crate) fn check(self, field: &str, state: &State) -> Result<(), Refusal> {
        match self {
            Self::Point { lat, lon } => Place::checked(lat, lon)
                .map(drop)
                .map_err(|r| r.within(field)),
            Self::Zone { zone } => match state.zones.get(zone).map_err(|r| r.as_fault_of(field))? {
                zone if zone.area.is_shapeless() => {
                    let reason = format!("{} has no shape to measure from", zone.terms.name);
                    Err(Refusal::invalid(field, reason))
                }
                _ => Ok(()),
            },
            Self::Member { member } => state.members.check_all(field, &[member]),
            Self::Understood(_) => Ok(()),
        }
    }

    /// `None` if it is nowhere, or its place is not known. Past `up_to_m` it may be any larger
    /// number, which spares reading the far side of a large zone.
    pub(crate) fn distance_m(self, place: Place, up_to_m: f64, state: &State) -> Option<f64> {
        match self {
            Self::Point { lat, lon } => Some(Place { lat, lon }.distance_m(place)),
            Self::Zone { zone } => state.zones.get(zone).ok()?.area.distance_m(place, up_to_m),
            Self::Member { member } => Some(
                state
                    .members
                    .get(member)
                    .ok()?
                    .track
                    .shown()?
                    .distance_m(place),
            ),
            Self::Understood(_) => None,
        }
    }

    pub(crate) fn is_within(self, within_m: f64, place: Place, state: &State) -> bool {
        match self {
            Self::Point { lat, lon } => Place { lat, lon }.is_within(within_m, place),
            _ => (self.distance_m(place, within_m, state)).is_some_and(|m| m <= within_m),
        }
    }
}
