//! A loop of streets that a simulated responder follows for ever.

use cordon_core::Place;

#[derive(Debug, Clone)]
pub(super) struct Route {
    /// Each corner, with how far along it lies. The last is the first again.
    corners: Vec<(f64, Place)>,
    length_m: f64,
}

impl Route {
    pub(super) fn new(lon_lats: &[[f64; 2]]) -> Option<Self> {
        let places = lon_lats.iter().map(|&[lon, lat]| Place { lat, lon });
        let start = places.clone().next()?;
        let (mut length_m, mut previous) = (0.0, start);
        let corners = places.chain([start]).map(|corner| {
            length_m += previous.distance_m(corner);
            previous = corner;
            (length_m, corner)
        });
        let corners = corners.collect();
        Some(Self { corners, length_m })
    }

    pub(super) fn place_at(&self, along_m: f64) -> Place {
        if self.length_m == 0.0 {
            return self.corners[0].1;
        }
        let along_m = along_m.rem_euclid(self.length_m);
        let next = self.corners.partition_point(|&(m, _)| m <= along_m);
        let ((from_m, from), (to_m, to)) = (self.corners[next - 1], self.corners[next]);
        let share = (along_m - from_m) / (to_m - from_m);
        Place {
            lat: from.lat + share * (to.lat - from.lat),
            lon: from.lon + share * (to.lon - from.lon),
        }
    }

    /// How far along the route comes nearest to a place, to within a metre.
    pub(super) fn nearest_m(&self, place: Place) -> f64 {
        let squeeze = place.lat.to_radians().cos();
        let gap = |along_m: f64| {
            let there = self.place_at(along_m);
            (there.lat - place.lat).hypot((there.lon - place.lon) * squeeze)
        };
        let metres = (0..).map(f64::from).take_while(|&m| m < self.length_m);
        metres
            .min_by(|&a, &b| gap(a).total_cmp(&gap(b)))
            .unwrap_or(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_walker_goes_round_and_can_be_found_again() {
        let route = Route::new(&[[25.0, 60.0], [25.0, 60.001], [25.002, 60.001]]).unwrap();
        let (start, halfway) = (route.place_at(0.0), route.place_at(55.0));

        assert!((start.distance_m(halfway) - 55.0).abs() < 0.01);
        assert!(route.place_at(route.length_m + 55.0).distance_m(halfway) < 0.01);
        assert_eq!(route.nearest_m(halfway), 55.0);
    }

    #[test]
    fn a_route_of_one_point_stands_still() {
        let route = Route::new(&[[25.0, 60.0]]).unwrap();
        assert_eq!(route.place_at(10.0), route.place_at(0.0));
    }
}
