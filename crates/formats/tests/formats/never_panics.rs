//! Good files, damaged at random: a reader refuses them or keeps its promises, and never panics.

use cordon_formats::{coordinates, cot, gis, mumble, ogg_opus, roster, trackers, zones};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const GEOJSON: &str = r#"{"type": "FeatureCollection", "crs": null, "features": [
    {"type": "Feature", "properties": {"zone": 4, "site": "Töölö"}, "geometry":
    {"type": "MultiPolygon", "coordinates": [[[[25, 60], [26, 60, 3], [26, 61], [25, 60]]]]}}]}"#;

const DRAWING: &str = r#"<event uid="ä" type="u-d-f" time="2030-01-01T00:00:00Z"><point lat="1" lon="2"/>
    <detail><link point="1,2"/><link point="3,4"/><remarks a="b">Töölö &amp;</remarks></detail></event>"#;
const FORM: &str = "id=ä&lat=60&lon=25&timestamp=2013-08-22T16:14:27+03:00&speed=1&batt=9";

const GPX: &str = r#"<gpx><wpt lat="1" lon="2"><sym>ä</sym></wpt><trk><trkseg><trkpt lat="1" lon="2">
    <time>2030-01-01T00:00:00</time></trkpt><trkpt lat="1" lon="3"/></trkseg></trk></gpx>"#;
const STYLED: &str = "<Folder><name>ä</name><Style id='s'><LineStyle><color>ff0000ff</color></LineStyle></Style>
    <Placemark><styleUrl>#s</styleUrl><Track><when>2030-01-01</when><when/><coord>1 2</coord><coord>1 3</coord></Track></Placemark></Folder>";
const NMEA: &str = "$GPRMC,235959.5,A,4404.13,N,12118.85,W,0.1,2,130415,,\n$GPGGA,000001,4404.13,N,12118.85,W,2,10,0.9,1,M
$GPZDA,000002,14,04,2015,,\n$GPGLL,4404.13,N,12118.85,W,000002,A";
const CAP: &str =
    "<alert><info><event>ä</event><area><areaDesc>x</areaDesc><polygon>1,2 1,3 2,3 1,2</polygon>
    <circle>1,2 3</circle></area></info></alert>";
const CSV: &str = "ä;time;lat;lon\nx;2030-01-01 00:00:00;60°1'N;25,5\n\"x\";;61;26";
const SPELLINGS: &[&str] = &[
    "38°53'22.14\"N 77d02m07sW",
    "60,5,24,25",
    "3853.369N 0770207W",
    "18S 323480mE 4306481mN",
    "18S UJ 2347 0648",
    "ZAB 123 456",
    "234 064",
    "87C4VXQ7+QVX",
    "VXQ7+QV Töölö",
    "geo:1,2;u=3?q=4,5(x)",
    "https://a.b/@1,2,3z/!3d1!4d2#map=1/2/3",
];

/// One of each format, with all its parts.
fn gis_file() -> impl Strategy<Value = Vec<u8>> {
    use crate::{archives::zip, shapefile};

    let ring = |side: f64| vec![[0.0, 0.0], [0.0, side], [side, 0.0], [0.0, 0.0]];
    let (shp, dbf) = (
        shapefile::shp(&[&[ring(9e5), ring(-1.0)]]),
        shapefile::dbf(0, &[b" \xe4"]),
    );
    let prjs = include_str!("projections.tsv")
        .lines()
        .skip(1)
        .flat_map(|row| row.rsplit('\t').next());
    let prj = select(Vec::from_iter(prjs)).prop_flat_map(|prj| damaged(prj.into()));
    let zipped =
        |shp: &[u8], dbf: &[u8], prj: &[u8]| zip(&[("a.shp", shp), ("a.dbf", dbf), ("a.prj", prj)]);
    let [(s1, _), (s2, d2)] = [(); 2].map(|()| (shp.clone(), dbf.clone()));
    prop_oneof![
        12 => select(&[GEOJSON, DRAWING, GPX, STYLED, NMEA, CAP, CSV][..]).prop_flat_map(|file| damaged(file.into())),
        1 => damaged(zipped(&shp, &dbf, b"")),
        2 => damaged(shp),
        1 => damaged(dbf).prop_map(move |dbf| zipped(&s1, &dbf, b"EPSG:3857")),
        1 => prj.prop_map(move |prj| zipped(&s2, &d2, &prj)),
    ]
}

/// Pieces that mean something to a parser, and so reach further into it than noise does.
const TOKENS: &[&str] = &[
    "",
    " ",
    ",",
    "-",
    "9",
    "e999",
    "99999999999999999999",
    "NaN",
    ".",
    "+",
    "S",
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
            let start = place.index(file.len() + 1);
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
    fn every_member_of_a_roster_has_a_callsign(
        bytes in prop_oneof![
            8 => damaged(crate::rosters::CLEAN.into()),
            2 => damaged(crate::rosters::SHEET.into()).prop_map(crate::rosters::workbook),
            1 => damaged(crate::rosters::workbook(crate::rosters::SHEET)),
        ]
    ) {
        let rows = roster::read(&bytes, &crate::rosters::options()).map(|it| it.rows);
        prop_assert!(rows.unwrap_or_default().iter().all(|row| !row.callsign.is_empty()));
    }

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
    fn every_feature_is_on_the_earth_and_can_be_written_and_read_again(bytes in gis_file()) {
        let options = gis::Options::default();
        let features = gis::read(&bytes, &options).map(|layer| layer.features).unwrap_or_default();
        for feature in &features {
            let count = feature.shape.positions().count();
            prop_assert!(count > 0 && feature.shape.positions().all(|[lon, lat]| lon.abs() <= 360.0 && lat.abs() <= 90.0));
            if let gis::Shape::Track { times, .. } = &feature.shape {
                prop_assert_eq!(times.len(), count);
            }
        }
        let mut geojson = Vec::new();
        gis::write::geojson(&features, &mut geojson).unwrap();
        prop_assert_eq!(gis::read(&geojson, &options).unwrap().features.len(), features.len());
    }

    #[test]
    fn a_coordinate_is_on_the_earth(
        bytes in select(SPELLINGS).prop_flat_map(|text| damaged(text.into())),
        (lat, lon) in (-90.0..=90.0, -180.0..=180.0),
    ) {
        if let Ok(found) = coordinates::read(&String::from_utf8_lossy(&bytes), Some(cordon_core::Place { lat, lon })) {
            prop_assert!(found.lat.abs() <= 90.0 && found.lon.abs() <= 180.0, "{:?}", found);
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
