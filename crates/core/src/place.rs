//! A point on the Earth, and geodesic distances between points.

use geo::{Bearing, Destination, Distance, Geodesic, Point};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::Refusal;

/// A panned map hands out longitudes a turn or two past ±180; anything further is a mistake.
const FURTHEST_LON: f64 = 900.0;

/// WGS 84 degrees.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Place {
    pub lat: f64,
    pub lon: f64,
}

impl Place {
    /// Refuses what is not on the Earth, and brings the longitude within ±180.
    pub fn checked(lat: f64, lon: f64) -> Result<Self, Refusal> {
        if !(-90.0..=90.0).contains(&lat) {
            let reason = format!("latitude {lat:?} is not between -90 and 90");
            return Err(Refusal::invalid("lat", reason));
        }
        if !(-FURTHEST_LON..=FURTHEST_LON).contains(&lon) {
            let reason = format!("longitude {lon:?} is far outside -180 to 180");
            return Err(Refusal::invalid("lon", reason));
        }
        let lon = lon_nearest(lon, 0.0);
        Ok(Self { lat, lon })
    }

    pub fn distance_m(self, other: Self) -> f64 {
        Geodesic.distance(self.point(), other.point())
    }

    /// The way to set off for `other`, in degrees clockwise from north.
    pub fn bearing_deg(self, other: Self) -> f64 {
        Geodesic.bearing(self.point(), other.point())
    }

    /// Where one arrives after `distance_m` on a bearing, in degrees clockwise from north.
    pub fn travel(self, bearing_deg: f64, distance_m: f64) -> Self {
        let (lon, lat) = Geodesic
            .destination(self.point(), bearing_deg, distance_m)
            .x_y();
        Self { lat, lon }
    }

    fn point(self) -> Point {
        Point::new(self.lon, self.lat)
    }
}

/// The same meridian as `lon`, written within half a turn of `near`.
pub(crate) fn lon_nearest(lon: f64, near: f64) -> f64 {
    if (lon - near).abs() <= 180.0 {
        lon
    } else {
        lon - 360.0 * ((lon - near) / 360.0).round()
    }
}
