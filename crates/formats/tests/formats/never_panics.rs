//! Good files, damaged at random: a reader refuses them or keeps its promises, and never panics.

use cordon_formats::{cot, mumble, ogg_opus, trackers, zones};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const GEOJSON: &str = r#"{"type": "FeatureCollection", "crs": null, "features": [
    {"type": "Feature", "properties": {"zone": 4, "site": "Töölö"}, "geometry":
    {"type": "MultiPolygon", "coordinates": [[[[25, 60], [26, 60, 3], [26, 61], [25, 60]]]]}}]}"#;

const DRAWING: &str = r#"<event uid="ä" type="u-d-f" time="2030-01-01T00:00:00Z"><point lat="1" lon="2"/>
    <detail><link point="1,2"/><link point="3,4"/><remarks a="b">Töölö &amp;</remarks></detail></event>"#;
const FORM: &str = "id=ä&lat=60&lon=25&timestamp=2013-08-22T16:14:27+03:00&speed=1&batt=9";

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
    fn whatever_is_passed_on_to_a_tak_app_is_one_event_that_can_be_read(bytes in damaged(DRAWING.into())) {
        if let Ok(cot::Event::Drawing(cot::Drawing { terms, .. })) = cot::read(&bytes) {
            let title = cot::write::Contact { uid: "u", callsign: &terms.name };
            let now = cordon_core::Timestamp::from_unix_ms(0);
            let event = cot::write::Outgoing::drawing(title, &terms.figure, (None, ""), now);
            let xml = event.as_it_came(&terms.origin.unwrap()).to_string();
            prop_assert_eq!(xml.matches("</event>").count(), 1);
            prop_assert!(cot::read(xml.as_bytes()).is_ok(), "{}", xml);
        }
    }

    #[test]
    fn a_tracker_reports_one_fix_at_most(bytes in damaged(FORM.into())) {
        prop_assert!(trackers::osmand::read("", &bytes).1.fixes.len() <= 1);
    }

    #[test]
    fn noise_is_never_taken_for_a_mumble_client(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        prop_assert_eq!(mumble::Cipher::new([1; 16], [2; 16], [3; 16]).open(&bytes), None);
        if let Some(mumble::Datagram::Speech(speech)) = mumble::Datagram::parse(&bytes) {
            prop_assert!(speech.opus.len() < bytes.len());
        }
    }

    #[test]
    fn audio_packets_are_never_invented(bytes in damaged(crate::ogg_opus::clip())) {
        for packet in ogg_opus::read(&bytes).unwrap_or_default() {
            prop_assert!(packet == b"one" || packet == b"two");
        }
    }
}
