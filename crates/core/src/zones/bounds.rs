//! Boxes in longitude and latitude. Longitudes run on past ±180, so no box is ever cut in two.

use rstar::AABB;

use crate::{Place, place::lon_nearest};

pub(crate) type Bounds = AABB<[f64; 2]>;

/// The shortest degree of latitude, so that boxes err on the large side.
const METRES_PER_DEGREE: f64 = 110_574.0;
/// A shape across the antimeridian lies partly one turn of the Earth away from the fixes in it.
pub(super) const TURNS: [f64; 3] = [0.0, 360.0, -360.0];

/// Holds the short way from one place to another.
pub(crate) fn between(from: Place, to: Place) -> Bounds {
    let to_lon = lon_nearest(to.lon, from.lon);
    AABB::from_corners([from.lon, from.lat], [to_lon, to.lat])
}

/// Holds everything within `radius_m` of a place.
pub(crate) fn around(place: Place, radius_m: f64) -> Bounds {
    widened(between(place, place), radius_m)
}

/// Holds everything within `margin_m` of a box.
pub(crate) fn widened(bounds: Bounds, margin_m: f64) -> Bounds {
    let ([west, south], [east, north]) = (bounds.lower(), bounds.upper());
    let height = margin_m / METRES_PER_DEGREE;
    let furthest_lat = (south.abs().max(north.abs()) + height).min(90.0);
    let width = (height / furthest_lat.to_radians().cos()).min(180.0);
    AABB::from_corners(
        [west - width, south - height],
        [east + width, north + height],
    )
}

pub(crate) fn on_each_turn(bounds: Bounds) -> impl Iterator<Item = Bounds> {
    let ([west, south], [east, north]) = (bounds.lower(), bounds.upper());
    TURNS
        .into_iter()
        .map(move |turn| AABB::from_corners([west + turn, south], [east + turn, north]))
}

/// The point of a straight edge that is nearest to `place`, on a map that is true to scale there.
pub(super) fn nearest_on_edge([x0, y0]: [f64; 2], [x1, y1]: [f64; 2], place: Place) -> Place {
    let squeeze = place.lat.to_radians().cos();
    let lon = lon_nearest(place.lon, f64::midpoint(x0, x1));
    let (dx, dy) = ((x1 - x0) * squeeze, y1 - y0);
    let along = ((lon - x0) * squeeze * dx + (place.lat - y0) * dy) / (dx * dx + dy * dy);
    // An edge of no length divides 0 by 0.
    let along = if along.is_nan() {
        0.0
    } else {
        along.clamp(0.0, 1.0)
    };
    Place {
        lat: y0 + along * dy,
        lon: x0 + along * (x1 - x0),
    }
}
