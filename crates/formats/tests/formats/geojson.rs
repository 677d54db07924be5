//! GeoJSON, well and badly written.

use cordon_formats::zones;
use serde_json::{Value, json};

use crate::{TRIANGLE, assert_near, assert_refused, names, notes, read};

fn polygon(ring: impl serde::Serialize) -> Value {
    json!({ "type": "Polygon", "coordinates": [ring] })
}

fn feature(properties: &Value, geometry: &Value) -> Value {
    json!({ "type": "Feature", "properties": properties, "geometry": geometry })
}

fn collection(features: &[Value]) -> String {
    json!({ "type": "FeatureCollection", "features": features }).to_string()
}

fn names_from(properties: &[Value]) -> Vec<String> {
    let triangles = properties.iter().map(|p| feature(p, &polygon(TRIANGLE)));
    names(collection(&triangles.collect::<Vec<_>>()))
}

#[test]
fn an_open_ring_with_altitudes_and_times_comes_out_closed_and_flat() {
    let ring = json!([[25, 60, 12.5], [26, 60, 0, 1_700_000_000], [26, 61, null]]);
    let file = zones::read(polygon(ring).to_string().as_bytes()).unwrap();
    assert_eq!(file.areas[0].polygons, [[TRIANGLE]]);
}

#[test]
fn a_geometry_collection_is_one_area() {
    let point = json!({ "type": "Point", "coordinates": [25, 60] });
    let two = json!({ "type": "MultiPolygon", "coordinates": [[TRIANGLE], [TRIANGLE]] });
    let all =
        json!({ "type": "GeometryCollection", "geometries": [point, polygon(TRIANGLE), two] });
    let file = zones::read(all.to_string().as_bytes()).unwrap();
    assert_eq!(file.areas.len(), 1);
    assert_eq!(file.areas[0].polygons.len(), 3);
}

#[test]
fn what_is_not_an_area_is_listed_with_the_reason() {
    let point = json!({ "type": "Point", "coordinates": [25, 60] });
    let features = [
        feature(&json!({ "title": "Hydrant" }), &point),
        feature(&Value::Null, &Value::Null),
        feature(&json!([]), &polygon(TRIANGLE)),
    ];
    let skipped = zones::read(collection(&features).as_bytes())
        .unwrap()
        .skipped;
    let lines = skipped.iter().map(|s| format!("{}: {}", s.name, s.reason));
    assert_eq!(
        lines.collect::<Vec<_>>(),
        [
            "Hydrant: a point is not an area",
            "Feature 2: it has no geometry"
        ]
    );
    assert_refused(
        collection(&features[..2]),
        "only 1 point and 1 empty feature",
    );
    assert_refused(collection(&[]), "no features");
}

#[test]
fn nameless_areas_take_the_attribute_that_tells_them_apart() {
    let north = json!({ "county_name": "Pine", "date": "2026-05-01T10:00:00Z", "where": "North" });
    let south = json!({ "county_name": "Pine", "date": "2026-05-02T10:00:00Z", "where": "South" });
    assert_eq!(names_from(&[north, south]), ["North", "South"]);
}

#[test]
fn a_zones_own_tag_names_it_better_than_its_status() {
    let zones = |ids: [Value; 3]| {
        let rows = ids.into_iter().zip(["Order", "Order", "Warning"]);
        names_from(&Vec::from_iter(
            rows.map(|(id, status)| json!({ "Zone": id, "status": status })),
        ))
    };
    assert_eq!(
        zones(["CA-E018", "CA-E019", "CA-E020"].map(Value::from))[1],
        "CA-E019"
    );
    assert_eq!(zones([1001, 1002, 1003].map(Value::from))[1], "Zone 1002");
}

#[test]
fn a_sequence_of_features_is_read_with_the_times_of_its_tracks() {
    let times = json!({ "coordinateProperties": { "times": ["2026-05-01T09:00:00Z", null] } });
    let line = feature(
        &times,
        &json!({ "type": "LineString", "coordinates": [[25, 60], [25, 61]] }),
    );
    let file = format!("\x1e{line}\n\x1e{line}\n");
    assert_eq!(read(&file).features.len(), 2);
    assert_eq!(
        crate::tracks::fixes(&file),
        ["60 25 2026-05-01T09:00:00Z", "61 25 -"]
    );
}

#[test]
fn a_bare_code_keeps_its_key() {
    let zones = [json!({ "Zone": 4 }), json!({ "Zone": "B" })];
    assert_eq!(names_from(&zones), ["Zone 4", "Zone B"]);
}

#[test]
fn the_padding_of_a_fixed_width_export_is_dropped() {
    assert_eq!(names_from(&[json!({ "NAME": "Dock \0\0" })]), ["Dock"]);
}

#[test]
fn ids_and_styles_are_not_names() {
    let id = "50133057-91f9-4fc7-92aa-34a69c58684c";
    let noise = json!({ "id": id, "fill": "yellow", "area": 1.5 });
    assert_eq!(names_from(&[noise]), [""]);
}

#[test]
fn a_legacy_crs_is_converted_from_at_whatever_level_it_stands() {
    let with_crs = |name: &str, ring: &[[f64; 2]]| {
        let mut shape = polygon(ring);
        shape["crs"] = json!({ "type": "name", "properties": { "name": name } });
        collection(&[feature(&json!({ "name": "Dock" }), &shape)])
    };
    let metres =
        [[0.0, 0.0], [9.0, 0.0], [9.0, 9.0]].map(|[x, y]| [2_782_987.27 + x, 8_399_737.89 + y]);
    for (name, ring, note) in [
        ("urn:ogc:def:crs:OGC:1.3:CRS84", &TRIANGLE[..], ""),
        ("urn:ogc:def:crs:EPSG::4326", &TRIANGLE, ""),
        ("urn:ogc:def:crs:EPSG::3857", &metres, "Converted from"),
        ("ESRI:102100", &metres, "Converted from"),
        ("EPSG:3067", &TRIANGLE, "but look like degrees"),
    ] {
        let file = with_crs(name, ring);
        assert_near(
            read(&file).features[0].shape.positions().next().unwrap(),
            TRIANGLE[0],
            0.1,
            name,
        );
        assert!(
            notes(&file).contains(note) && notes(&file).is_empty() == note.is_empty(),
            "{name}"
        );
    }
    assert_refused(with_crs("EPSG:1", &metres), "are in EPSG:1");
}

#[test]
fn a_preview_skips_a_broken_feature_and_keeps_the_others_whatever_the_letter_case() {
    let features = [
        feature(
            &json!({ "name": "Dock", "stroke": "#F00" }),
            &polygon(TRIANGLE),
        ),
        feature(&json!({ "name": "Torn" }), &polygon([[25, 60], [26, 60]])),
        json!(4),
    ];
    let layer = read(collection(&features).to_uppercase());
    assert_eq!(layer.features[0].color.as_deref(), Some("#ff0000"));
    assert_eq!(
        Vec::from_iter(layer.skipped.iter().map(|s| &s.name)),
        ["\"TORN\" (feature 2)", "feature 3"]
    );
}

#[test]
fn an_impossible_shape_is_refused_with_its_feature_and_the_cause() {
    for (ring, cause) in [
        (json!([[385_000, 6_672_000]]), "projected metres"),
        (json!([[39.9, -105.2]]), "look swapped"),
        (json!([[120, 95]]), "latitude 95 is beyond the pole"),
        (json!([[25, 60], [26, 60], [25, 60]]), "three corners"),
        (json!([25, 60]), "must be rings of [longitude, latitude]"),
    ] {
        let file = collection(&[
            feature(&Value::Null, &polygon(TRIANGLE)),
            feature(&json!({ "name": "Dock" }), &polygon(ring)),
        ]);
        assert_refused(&file, "\"Dock\" (feature 2)");
        assert_refused(&file, cause);
    }
}

#[test]
fn broken_json_is_refused_with_its_line() {
    assert_refused("\n{\"type\":\n\"Polygon\",", "cut short at line 3");
    assert_refused("{\n\"type\" \"Polygon\"}", "line 2: expected `:`");
    assert_refused("{\"coordinates\":\n[NaN, 1]}", "line 2: NaN and Infinity");
}

#[test]
fn nesting_stops_at_64_levels_but_brackets_in_a_name_do_not_count() {
    let nested = |levels: usize| {
        let (open, close) = ("[".repeat(levels - 1), "]".repeat(levels - 1));
        format!(r#"{{"type": "Polygon", "coordinates": [{TRIANGLE:?}], "x": {open}{close}}}"#)
    };
    assert_eq!(names(nested(64)), [""]);
    assert_refused(nested(65), "more than 64 levels");

    let name = format!("\"{}", "[".repeat(100));
    assert_eq!(names_from(&[json!({ "name": name })]), [name]);
}
