//! How often a zone has the devices inside it report.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    MemberId, Place, Refusal, State, ZoneId,
    refusal::in_range,
    selectors::{Landmark, Understood},
    zones::Zone,
};

const LONGEST_INTERVAL_S: u32 = 3600;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = r#"expected {"every_s"}, in whole seconds, or {"near", "seconds_per_km", "min_s", "max_s"}"#
)]
#[non_exhaustive]
pub enum Reporting {
    Fixed {
        every_s: u32,
    },
    /// The nearer, the more often.
    ByDistance {
        near: Landmark,
        seconds_per_km: f64,
        min_s: u32,
        max_s: u32,
    },
}

impl Reporting {
    /// A member with no fix is asked for one soon. With the landmark lost, nobody is near it.
    pub(super) fn interval_s(self, zone: &Zone, place: Option<Place>, state: &State) -> u32 {
        let (near, seconds_per_km, min_s, max_s) = match self {
            Self::Fixed { every_s } => return every_s,
            Self::ByDistance {
                near,
                seconds_per_km,
                min_s,
                max_s,
            } => (near, seconds_per_km, min_s, max_s),
        };
        let Some(place) = place else {
            return min_s;
        };
        let distance_m = match near {
            Landmark::Understood(Understood::Centre) => {
                zone.area.centre().map(|c| c.distance_m(place))
            }
            _ => near.distance_m(place, f64::from(max_s) / seconds_per_km * 1000.0, state),
        };
        let seconds = distance_m.map_or(max_s, |m| (m / 1000.0 * seconds_per_km).round() as u32);
        seconds.min(max_s).max(min_s)
    }

    pub(crate) fn landmark(self) -> Option<Landmark> {
        match self {
            Self::Fixed { .. } => None,
            Self::ByDistance { near, .. } => Some(near),
        }
    }

    pub(crate) fn key_member(self) -> Option<MemberId> {
        match self.landmark()? {
            Landmark::Member { member } => Some(member),
            _ => None,
        }
    }

    pub(crate) fn key_zone(self) -> Option<ZoneId> {
        match self.landmark()? {
            Landmark::Zone { zone } => Some(zone),
            _ => None,
        }
    }

    pub(crate) fn check(self) -> Result<(), Refusal> {
        match self {
            Self::Fixed { every_s } => check_interval("every_s", every_s, 1),
            Self::ByDistance {
                seconds_per_km,
                min_s,
                max_s,
                ..
            } => {
                if !(seconds_per_km > 0.0 && seconds_per_km.is_finite()) {
                    return Err(Refusal::invalid("seconds_per_km", "must be above 0"));
                }
                check_interval("min_s", min_s, 1).and(check_interval("max_s", max_s, min_s))
            }
        }
    }

    pub(crate) fn check_landmark(self, is_shapeless: bool, state: &State) -> Result<(), Refusal> {
        match self.landmark() {
            Some(Landmark::Understood(Understood::Subject)) => {
                Err(Refusal::invalid("near", "a zone has no subject"))
            }
            Some(Landmark::Understood(Understood::Centre)) if is_shapeless => Err(
                Refusal::invalid("near", "a zone with no shape has no centre"),
            ),
            other => other.map_or(Ok(()), |near| near.check("near", state)),
        }
    }
}

pub(super) fn check_interval(field: &str, seconds: u32, shortest_s: u32) -> Result<(), Refusal> {
    in_range(field, seconds, shortest_s..=LONGEST_INTERVAL_S)
}
