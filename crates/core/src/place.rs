//! A point on the Earth, and geodesic distances between points.

use geo::{Bearing, Destination, Distance, Geodesic, Haversine, Point};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::Refusal;

/// A panned map hands out longitudes a turn or two past ±180; anything further is a mistake.
const FURTHEST_LON: f64 = 900.0;
const METRES_PER_DEGREE: f64 = 111_195.0;
/// Up to this distance and latitude, a flat map is out by less than `FLAT_ERROR`.
const FLAT_UP_TO_M: f64 = 50_000.0;
const FLAT_UP_TO_LAT: f64 = 75.0;
const FLAT_ERROR: f64 = 0.01;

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

    /// As exact as [`distance_m`](Self::distance_m), which it needs only for a close call.
    pub(crate) fn is_within(self, within_m: f64, other: Self) -> bool {
        if within_m <= FLAT_UP_TO_M && self.lat.abs() <= FLAT_UP_TO_LAT {
            let north = other.lat - self.lat;
            if north.abs() * METRES_PER_DEGREE > within_m * (1.0 + FLAT_ERROR) {
                return false;
            }
            let midway = (self.lat + north / 2.0).to_radians();
            let east = (lon_nearest(other.lon, self.lon) - self.lon) * midway.cos();
            let flat_m = (north * north + east * east).sqrt() * METRES_PER_DEGREE;
            if (flat_m - within_m).abs() > within_m * FLAT_ERROR {
                return flat_m < within_m;
            }
        }
        self.distance_m(other) <= within_m
    }

    /// On a sphere: quick, and out by half a percent at most.
    pub(crate) fn rough_distance_m(self, other: Self) -> f64 {
        Haversine.distance(self.point(), other.point())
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_agrees_with_the_geodesic_just_inside_and_just_outside() {
        for lat in [-89.9, -75.0, -40.0, 0.0, 60.17, 74.9, 80.0] {
            for within_m in [1.0, 200.0, 50_000.0, 900_000.0] {
                for bearing in (0..360).step_by(15) {
                    for share in [0.5, 0.989, 0.999, 1.001, 1.011, 2.0] {
                        let here = Place { lat, lon: 179.999 };
                        let there = here.travel(bearing.into(), within_m * share);
                        assert_eq!(here.is_within(within_m, there), share < 1.0, "{there:?}");
                    }
                }
            }
        }
    }
}
