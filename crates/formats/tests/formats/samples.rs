//! Real files from agencies and mapping programs, against answers worked out independently.
//!
//! They are not ours to publish. `CORDON_SAMPLES` names a folder whose `zones`, `tracks`, `cap` and
//! `cot` hold them, each with an `expected.tsv`.

use std::{collections::HashMap, env, fs, path::Path};

use cordon_core::Timestamp;
use cordon_formats::gis::{self, Layer, Shape};
use geo::{GeodesicArea, LineString, Polygon};

use crate::{names, read};

struct Sample {
    bytes: Vec<u8>,
    expected: HashMap<String, String>,
}

fn samples(folder: &str) -> Vec<Sample> {
    let Some(root) = env::var_os("CORDON_SAMPLES") else {
        eprintln!("skipped: CORDON_SAMPLES does not name a folder of sample files");
        return Vec::new();
    };
    let folder = Path::new(&root).join(folder);
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let mut rows = table.lines().map(|row| row.split('\t').map(str::to_owned));
    let header = rows.next().unwrap();
    let sample = |row| {
        let expected = HashMap::from_iter(header.clone().zip(row));
        let bytes = fs::read(folder.join(&expected["file"])).unwrap();
        Sample { bytes, expected }
    };
    rows.map(sample).collect()
}

fn all_samples() -> impl Iterator<Item = Sample> {
    ["zones", "tracks", "cap", "cot"]
        .into_iter()
        .flat_map(samples)
}

fn shapes(layer: &Layer) -> impl Iterator<Item = &Shape> {
    layer.features.iter().map(|feature| &feature.shape)
}

fn area_m2(shape: &Shape) -> f64 {
    let ring_m2 = |ring: &Vec<[f64; 2]>| {
        let polygon = Polygon::new(LineString::from(ring.clone()), Vec::new());
        polygon.geodesic_area_signed().abs()
    };
    let Shape::Polygons(polygons) = shape else {
        return 0.0;
    };
    (polygons
        .iter()
        .map(|rings| ring_m2(&rings[0]) - rings[1..].iter().map(ring_m2).sum::<f64>()))
    .sum()
}

impl Sample {
    /// A shape across the antimeridian has no bounds in the table.
    #[track_caller]
    fn assert_bounds<'a>(&self, shapes: impl Iterator<Item = &'a Shape>) {
        // Which shift from NAD83 is best is a matter of choice, and worth two metres.
        let allowed = if self.expected["file"].contains("stateplane") {
            2e-5
        } else {
            1e-6
        };
        let found = Shape::bounds(shapes).unwrap_or_default();
        for (side, found) in ["west", "south", "east", "north"].into_iter().zip(found) {
            if let Ok(expected) = self.expected[side].parse::<f64>() {
                assert!(
                    (expected - found).abs() < allowed,
                    "{side} is {found}: {:?}",
                    self.expected
                );
            }
        }
    }
}

#[test]
fn every_zone_file_gives_its_count_area_and_bounds() {
    for sample @ Sample { bytes, expected } in &samples("zones") {
        let layer = read(bytes).areas_only().unwrap();
        assert_eq!(
            layer.features.len().to_string(),
            expected["zones"],
            "{expected:?}"
        );
        let ratio =
            shapes(&layer).map(area_m2).sum::<f64>() / expected["area_m2"].parse::<f64>().unwrap();
        assert!(
            (ratio - 1.0).abs() < 0.005,
            "the area is {ratio} of {expected:?}"
        );
        sample.assert_bounds(shapes(&layer));
    }
}

#[test]
fn every_track_file_gives_its_points_times_and_bounds() {
    for sample @ Sample { bytes, expected } in &samples("tracks") {
        let layer = read(bytes);
        let tracks = || shapes(&layer).filter(|shape| matches!(shape, Shape::Track { .. }));
        assert_eq!(
            tracks().flat_map(Shape::positions).count().to_string(),
            expected["points"],
            "{expected:?}"
        );
        sample.assert_bounds(tracks());

        let times = tracks().flat_map(|track| match track {
            Shape::Track { times, .. } => times.iter().flatten(),
            _ => unreachable!(),
        });
        let times = Vec::from_iter(times.copied());
        let ends = match &*expected["file"] {
            "drive-times-without-zone.gpx" => ["2020-12-18T06:15:50Z", "2020-12-18T06:24:24Z"],
            _ => [&*expected["first_time"], &*expected["last_time"]],
        };
        let found = [times.first().copied(), times.last().copied()];
        assert_eq!(
            found,
            ends.map(|time| time.parse::<Timestamp>().ok()),
            "{expected:?}"
        );
    }
}

#[test]
fn every_alert_gives_each_of_its_shapes_once() {
    for sample @ Sample { bytes, expected } in &samples("cap") {
        let layer = read(bytes);
        let polygons = || shapes(&layer).filter(|shape| matches!(shape, Shape::Polygons(_)));
        let counts = [
            polygons().count(),
            layer.features.len() - polygons().count(),
        ];
        assert_eq!(
            counts.map(|n| n.to_string()),
            [&*expected["polygons"], &*expected["circles"]],
            "{expected:?}"
        );
        sample.assert_bounds(polygons());

        let [id, kind, event] = ["identifier", "msg_type", "event"].map(|key| &expected[key]);
        let summary = format!("Message {id} is of type {kind},");
        assert!(
            layer.notes.iter().any(|note| note.starts_with(&summary)),
            "{:?}",
            layer.notes
        );
        let names = layer
            .features
            .iter()
            .map(|feature| feature.name.as_ref().unwrap());
        let mut names = names.chain(layer.skipped.iter().map(|skipped| &skipped.name));
        assert!(
            names
                .next()
                .map_or(event.is_empty(), |name| name.starts_with(event)),
            "{expected:?}"
        );
    }
}

#[test]
fn every_event_gives_what_it_puts_on_the_map_and_no_more() {
    for Sample { bytes, expected } in &samples("cot") {
        let (layer, file) = (read(bytes), &expected["file"]);
        let at = ["lon", "lat"].map(|key| expected[key].parse::<f64>().unwrap());
        let count = shapes(&layer).flat_map(Shape::positions).count();
        let is_right = match (&*expected["type"], shapes(&layer).next()) {
            ("b-t-f" | "t-x-d-d" | "b-a-o-can", shape) => {
                shape.is_none() && layer.skipped.len() == 1
            }
            ("u-d-f", Some(Shape::Polygons(_))) => count == 10,
            ("u-d-r", Some(Shape::Polygons(_))) => count == 5,
            ("b-m-r", Some(Shape::Lines(_))) => count == 13,
            ("u-d-c-c", Some(&Shape::Circle { centre, radius_m })) => {
                centre == at && expected["meaning"].contains(&format!("{radius_m:.2} m"))
            }
            (_, None) => at == [0.0, 0.0] && layer.skipped[0].reason == "the device had no fix",
            (_, Some(shape)) => *shape == Shape::Points(vec![at]),
        };
        assert!(is_right, "{file}: {layer:?}");
        for feature in &layer.features {
            assert_eq!(
                feature.attributes.get("uid"),
                Some(&*expected["uid"]),
                "{file}"
            );
            assert!(
                expected["callsign"].starts_with(feature.name.as_ref().unwrap()),
                "{file}: {feature:?}"
            );
        }
    }
}

#[test]
fn every_text_file_reads_the_same_however_it_was_saved() {
    for Sample { bytes, expected } in all_samples().filter(|sample| sample.bytes.len() < 100_000) {
        let Ok(text) = str::from_utf8(&bytes) else {
            continue;
        };
        let loose = format!("\u{feff}\n\n{text}")
            .replace("\r\n", "\n")
            .replace('\n', "\r\n");
        let utf16 = loose.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in [loose.clone().into_bytes(), utf16] {
            assert!(
                read(&saved).features == read(&bytes).features,
                "{}",
                expected["file"]
            );
        }
    }
}

#[test]
fn every_file_comes_back_the_same_from_an_export() {
    // A ring may come back running the other way.
    let facts = |layer: &Layer| {
        let facts = layer.features.iter().map(|feature| {
            let mut shape = feature.shape.clone();
            if let Shape::Polygons(polygons) = &mut shape {
                polygons
                    .iter_mut()
                    .flatten()
                    .filter(|ring| !ring.iter().le(ring.iter().rev()))
                    .for_each(|ring| ring.reverse());
            }
            (
                feature.name.clone(),
                feature.color.clone(),
                feature.symbol,
                shape,
            )
        });
        Vec::from_iter(facts)
    };
    for Sample { bytes, expected } in all_samples() {
        let mut layer = read(bytes);
        layer.name_the_rest("file");
        let (mut geojson, mut kml) = (Vec::new(), Vec::new());
        gis::write::geojson(&layer.features, &mut geojson).unwrap();
        gis::write::kml(&layer.features, &mut kml).unwrap();
        assert!(
            facts(&read(geojson)) == facts(&layer),
            "{} as GeoJSON",
            expected["file"]
        );
        assert!(
            facts(&read(kml)) == facts(&layer),
            "{} as KML",
            expected["file"]
        );
    }
}

#[test]
fn samples_get_names_that_a_dispatcher_understands() {
    let first_names = HashMap::from([
        ("caltopo-search-regions.json", "RegA"),
        ("duval-evacuation.kml", "ZONE A"),
        ("duval-evacuation-webmercator.zip", "ZONE A"),
        ("marshall-fire-perimeter.geojson", "Marshall"),
        ("nws-warnings.kml", "KFWD.SV.W.00:33Z"),
        ("nyc-hurricane-zones.geojson", "zone 4"),
    ]);
    for Sample { bytes, expected } in samples("zones") {
        if let Some(first_name) = first_names.get(&*expected["file"]) {
            assert_eq!(names(bytes)[0], *first_name);
        }
    }
}
