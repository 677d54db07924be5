use cordon_core::{
    Limits, Place, Refusal,
    zones::{Area, Shape},
};
use serde_json::{Value, json};

use crate::scene::*;

fn polygon(rings: &Value) -> Result<Area, Refusal> {
    let geometry = read(json!({"type": "Polygon", "coordinates": rings}));
    Area::new(Shape::Geometry(geometry), &Limits::default())
}

fn holds(area: &Area, lon: f64, lat: f64) -> bool {
    area.contains(Place::checked(lat, lon).unwrap())
}

#[track_caller]
fn assert_near(area_m2: f64, expected_m2: f64) {
    assert!((area_m2 / expected_m2 - 1.0).abs() < 1e-3, "{area_m2} m²");
}

/// On the equator of WGS 84, 111,319.5 m by 110,574.3 m.
const SQUARE_DEGREE_M2: f64 = 1.2309e10;

#[test]
fn a_hole_is_outside() {
    let outer = json!([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]);
    let hole = json!([
        [0.25, 0.25],
        [0.75, 0.25],
        [0.75, 0.75],
        [0.25, 0.75],
        [0.25, 0.25]
    ]);
    let area = polygon(&json!([outer, hole])).unwrap();

    assert!(holds(&area, 0.1, 0.5) && !holds(&area, 0.5, 0.5) && !holds(&area, 1.1, 0.5));
    assert_near(area.area_m2(), 0.75 * SQUARE_DEGREE_M2);
}

#[test]
fn winding_altitudes_and_a_missing_last_corner_make_no_difference() {
    let area = polygon(&json!([[[0, 0, 12], [0, 1, 12], [1, 1, 12], [1, 0, 12]]])).unwrap();
    assert!(holds(&area, 0.5, 0.5) && !holds(&area, 0.5, -0.5));
    assert_near(area.area_m2(), SQUARE_DEGREE_M2);
}

#[test]
fn both_lobes_of_a_bow_tie_count() {
    let area = polygon(&json!([[[0, 0], [1, 1], [1, 0], [0, 1]]])).unwrap();
    assert!(holds(&area, 0.1, 0.5) && holds(&area, 0.9, 0.5) && !holds(&area, 0.5, 0.9));
    assert_near(area.area_m2(), 0.5 * SQUARE_DEGREE_M2);
    assert_eq!(json!(area)["crosses_at"], json!({"lat": 0.5, "lon": 0.5}));
}

#[test]
fn corners_in_no_order_are_refused_as_a_scribble() {
    let corner = |n| <[f64; 2]>::from((f64::from(n) * 2.4).sin_cos());
    let scribble: Vec<_> = (0..2000).map(corner).collect();
    let refusal = polygon(&json!([scribble])).unwrap_err();
    assert!(
        refusal.to_string().contains("times, as at latitude"),
        "{refusal}"
    );
}

#[test]
fn where_two_parts_overlap_is_inside_and_counts_once() {
    let square = |x: f64| json!([[[x, 0], [x + 1.0, 0], [x + 1.0, 1], [x, 1]]]);
    let geometry = read(json!({"type": "MultiPolygon", "coordinates": [square(0.0), square(0.5)]}));
    let area = Area::new(Shape::Geometry(geometry), &Limits::default()).unwrap();
    assert!(holds(&area, 0.75, 0.5));
    assert_near(area.area_m2(), 1.5 * SQUARE_DEGREE_M2);
}

#[test]
fn a_shape_across_the_antimeridian_means_what_was_drawn() {
    for (west, east) in [
        (179.5, -179.5),
        (179.5, 180.5),
        (-180.5, -179.5),
        (539.5, 540.5),
    ] {
        let ring = json!([[west, 0], [east, 0], [east, 1], [west, 1]]);
        let mut scene = Scene::new();
        let zone =
            json!({"name": "Strait", "geometry": {"type": "Polygon", "coordinates": [ring]}});
        let zone = scene.zone(zone);

        for (lon, inside) in [(179.9, true), (-179.9, true), (180.0, true), (0.0, false)] {
            let boat = scene.responder(&format!("Boat {lon}"));
            scene.walk(boat, Place { lat: 0.5, lon });
            assert_eq!(
                scene.is_in(boat, zone),
                inside,
                "{west} to {east}, at {lon}"
            );
        }
        assert_near(polygon(&json!([ring])).unwrap().area_m2(), SQUARE_DEGREE_M2);
    }
}

#[test]
fn a_band_round_most_or_all_of_the_earth_has_its_true_area() {
    // Between 60 degrees south and north lies 86.5% of the 510.07 million square kilometres.
    for quarters in [3, 4] {
        let lons = (0..=quarters).map(|n| -180 + 90 * n);
        let ring: Vec<_> = (lons.clone().map(|lon| [lon, -60]))
            .chain(lons.rev().map(|lon| [lon, 60]))
            .collect();
        let area = polygon(&json!([ring])).unwrap();
        assert!(holds(&area, 10.0, 59.0) && !holds(&area, 10.0, 61.0));
        assert_near(
            area.area_m2(),
            0.865 * 510.07e12 * f64::from(quarters) / 4.0,
        );
    }
}

#[test]
fn a_circle_is_round_on_the_ground_even_far_north() {
    let mut scene = Scene::new();
    let centre = Place {
        lat: 78.2,
        lon: 179.999,
    };
    let zone = scene.zone(circle(centre, 1000.0));
    let patrol = scene.responder("Patrol 3");

    for bearing in [0.0, 90.0, 200.0, 270.0] {
        for (distance_m, inside) in [(999.0, true), (1016.0, false)] {
            scene.wait_s(60);
            scene.walk(patrol, centre.travel(bearing, distance_m));
            assert_eq!(
                scene.is_in(patrol, zone),
                inside,
                "{bearing}°, {distance_m} m"
            );
        }
    }
    let area_m2 = scene
        .seen_by(scene.admin)
        .zone(zone)
        .unwrap()
        .area
        .area_m2();
    assert_near(area_m2, std::f64::consts::PI * 1e6);
}

#[test]
fn a_polygon_has_an_exit_margin_too() {
    let mut scene = Scene::new();
    let (Place { lat, lon }, step) = (DOCK, 0.002);
    let ring = [
        [lon, lat],
        [lon, lat - step],
        [lon - step, lat - step],
        [lon - step, lat],
    ];
    let zone =
        scene.zone(json!({"name": "Yard", "geometry": {"type": "Polygon", "coordinates": [ring]}}));
    let engine = scene.responder("Engine 4");
    let on_the_east_edge = north_m(-100.0);

    let inside = [-5.0, 14.0, 16.0].map(|east_m| {
        scene.walk(engine, on_the_east_edge.travel(90.0, east_m));
        scene.is_in(engine, zone)
    });
    assert_eq!(inside, [true, true, false]);
}

#[test]
fn an_impossible_shape_is_refused_with_the_place_of_the_fault() {
    let faults = [
        (
            json!([[[0, 0], [1, 0], [1, 91]]]),
            "geometry.coordinates[0][2]",
        ),
        (
            json!([[[0, 0], [385000, 0], [1, 1]]]),
            "geometry.coordinates[0][1]",
        ),
        (json!([[[0, 0], [1, 1]]]), "geometry.coordinates[0]"),
        (
            json!([[[0, 80], [120, 80], [-120, 80]]]),
            "geometry.coordinates[0]",
        ),
        (json!([[[0, 0], [1, 0], [2, 0]]]), "geometry"),
        (json!([[[5, 5], [5, 5], [5, 5], [5, 5]]]), "geometry"),
        (json!([]), "geometry"),
    ];
    for (rings, field) in faults {
        assert_eq!(polygon(&rings).unwrap_err().field(), Some(field), "{rings}");
    }
    let refusal = Scene::new().try_zone(circle(DOCK, 0.0)).unwrap_err();
    assert_eq!(refusal.field(), Some("circle.radius_m"));
}
