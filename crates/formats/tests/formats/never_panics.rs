//! Good files, damaged at random: a reader refuses them or keeps its promises, and never panics.

use cordon_formats::{ogg_opus, zones};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const GEOJSON: &str = r#"{"type": "FeatureCollection", "crs": null, "features": [
    {"type": "Feature", "properties": {"zone": 4, "site": "Töölö"}, "geometry":
    {"type": "MultiPolygon", "coordinates": [[[[25, 60], [26, 60, 3], [26, 61], [25, 60]]]]}}]}"#;

/// Pieces that mean something to a parser, and so reach further into it than noise does.
const TOKENS: &[&str] = &[
    "",
    " ",
    ",",
    "-",
    "9",
    "e999",
    "ä",
    "\"",
    "\\",
    "[",
    "]",
    "{",
    "}",
    "null",
    "<",
    ">",
    "&",
    "&#0;",
    "<a>",
    "</a>",
    "<a/>",
    "<!--",
    "<![CDATA[",
    "<!DOCTYPE ",
    "<?xml ",
    "\u{feff}",
];

fn damaged(file: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let token = select(TOKENS).prop_map(|token| token.as_bytes().to_vec());
    let patch = prop_oneof![3 => token, 1 => prop::collection::vec(any::<u8>(), 0..4)];
    prop::collection::vec((any::<Index>(), 0..4_usize, patch), 1..4).prop_map(move |edits| {
        let mut file = file.clone();
        for (place, removed, patch) in edits {
            let start = place.index(file.len());
            file.splice(start..file.len().min(start + removed), patch);
        }
        file
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn zones_are_closed_rings_on_the_earth(
        bytes in prop_oneof![damaged(GEOJSON.into()), damaged(crate::kml::triangle("Töölö").into())]
    ) {
        let areas = zones::read(&bytes).into_iter().flat_map(|file| file.areas);
        for ring in areas.flat_map(|area| area.polygons).flatten() {
            prop_assert!(ring.len() >= 4 && ring.first() == ring.last());
            prop_assert!(ring.iter().all(|[lon, lat]| lon.abs() <= 360.0 && lat.abs() <= 90.0));
        }
    }

    #[test]
    fn audio_packets_are_never_invented(bytes in damaged(crate::ogg_opus::clip())) {
        for packet in ogg_opus::read(&bytes).unwrap_or_default() {
            prop_assert!(packet == b"one" || packet == b"two");
        }
    }
}
