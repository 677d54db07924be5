//! Where a marker is, and its shape.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    Place, Refusal,
    refusal::{at_most, in_range},
};

/// Every marker goes whole to each phone that may see it, and must fit in one of TAK's events.
pub(crate) const MOST_PLACES: usize = 1000;
const LARGEST_RADIUS_M: f64 = 2_000_000.0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Figure {
    Point(Place),
    Line(Vec<Place>),
    /// Its corners. The first is not repeated.
    Area(Vec<Place>),
    Circle {
        centre: Place,
        radius_m: f64,
    },
}

impl Figure {
    pub(super) fn checked(self) -> Result<Self, Refusal> {
        let place = |Place { lat, lon }| Place::checked(lat, lon);
        let places = |field, all: Vec<Place>, least| {
            at_most(all.len(), MOST_PLACES, "places in a marker")?;
            if all.len() < least {
                let reason = format!("needs at least {least} places");
                return Err(Refusal::invalid(field, reason));
            }
            let checked = all.into_iter().map(place).collect::<Result<Vec<_>, _>>();
            checked.map_err(|refusal| refusal.within(field))
        };
        Ok(match self {
            Self::Point(at) => Self::Point(place(at).map_err(|r| r.within("point"))?),
            Self::Line(all) => Self::Line(places("line", all, 2)?),
            Self::Area(mut all) => {
                if all.first() == all.last() {
                    all.pop();
                }
                Self::Area(places("area", all, 3)?)
            }
            Self::Circle { centre, radius_m } => {
                in_range("circle.radius_m", radius_m, 0.1..=LARGEST_RADIUS_M)?;
                let centre = place(centre).map_err(|r| r.within("circle.centre"))?;
                Self::Circle { centre, radius_m }
            }
        })
    }
}
