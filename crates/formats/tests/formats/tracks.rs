//! GPX, KML tracks, NMEA logs and a unit's events.

use cordon_core::markers::Symbol;
use cordon_formats::gis::Shape;

use crate::{notes, read};

/// The first track's positions and times, as text.
pub(crate) fn fixes(file: impl AsRef<[u8]>) -> Vec<String> {
    let shape = read(file).features.remove(0).shape;
    let Shape::Track { times, .. } = &shape else {
        panic!("{shape:?}")
    };
    let time = |time: &Option<_>| time.as_ref().map_or("-".to_owned(), ToString::to_string);
    (shape
        .positions()
        .zip(times)
        .map(|([lon, lat], at)| format!("{lat} {lon} {}", time(at))))
    .collect()
}

fn sentence(body: &str) -> String {
    format!(
        "${body}*{:02X}\r\n",
        body.bytes().fold(0, |sum, byte| sum ^ byte)
    )
}

#[test]
fn a_time_is_taken_in_its_own_zone_and_without_one_as_utc() {
    let gpx = r#"<GPX><trk><trkseg>
        <trkpt lat="60" lon="25"><time>2026-05-01T12:00:00+03:00</time></trkpt>
        <trkpt LAT="60,5" LON="25"><time>2026-05-01 12:00:01.5</time></trkpt>
        <trkpt lon="25"/><trkpt lat="200" lon="25"><time>2026-05-01T12:00:02Z</time></trkpt>
        </trkseg><trkseg><trkpt lat="61" lon="25"><time>noon</time></trkpt></trkseg></trk></GPX>"#;
    assert_eq!(
        fixes(gpx),
        [
            "60 25 2026-05-01T09:00:00Z",
            "60.5 25 2026-05-01T12:00:01.500Z",
            "61 25 -"
        ]
    );
    for words in [
        "Read 1 time with no time zone as UTC",
        "Could not read 1 time",
        "2 track points with no position",
    ] {
        assert!(notes(gpx).contains(words), "{}", notes(gpx));
    }
}

#[test]
fn a_waypoint_keeps_its_name_and_its_symbol() {
    let gpx = r#"<gpx><wpt lat="60" lon="25"><name>H4</name><sym>Water Hydrant</sym></wpt></gpx>"#;
    let point = read(gpx).features.remove(0);
    assert_eq!(
        (point.name.as_deref(), point.symbol),
        (Some("H4"), Some(Symbol::Hydrant))
    );
    assert_eq!(point.shape, Shape::Points(vec![[25.0, 60.0]]));
}

#[test]
fn a_kml_track_pairs_times_with_positions_and_passes_over_a_lost_fix() {
    let kml =
        "<Placemark><gx:Track><when>2026-05-01T09:00:00Z</when><when>2026-05-01T09:00:01Z</when>
        <when>2026-05-02</when><gx:coord>25 60 3</gx:coord><gx:coord/><gx:coord>25 61 3</gx:coord>
        </gx:Track></Placemark>";
    assert_eq!(
        fixes(kml),
        ["60 25 2026-05-01T09:00:00Z", "61 25 2026-05-02T00:00:00Z"]
    );
}

#[test]
fn a_log_is_dated_through_midnight_by_its_one_date_whatever_lies_between_its_sentences() {
    let gga = |time: &str, lat: &str| {
        sentence(&format!("GPGGA,{time},{lat},S,02530.0,W,1,08,1.0,5,M,,M,,"))
    };
    let log = [
        b"\xb5\x62\x01\x07\0\0".to_vec(),
        gga("235959", "6030.0").into(),
        sentence("GNRMC,000000,A,6045.0,S,02530.0,W,0,0,010126,,").into(),
        gga("000001", "6100.0").replace("6100", "6900").into(),
        sentence("GPRMC,000002,V,6100.0,S,02530.0,W,0,0,010180,,").into(),
        format!("12:00:03 {}", gga("000003", "6115.0").to_lowercase()).into(),
    ]
    .concat();
    let expected = [
        "-60.5 -25.5 2025-12-31T23:59:59Z",
        "-60.75 -25.5 2026-01-01T00:00:00Z",
        "-61.25 -25.5 2026-01-01T00:00:03Z",
    ];
    assert_eq!(fixes(&log), expected);
    assert!(notes(&log).contains("1 sentence with a wrong checksum"));

    let undated = gga("120000", "6030.0") + &gga("120001", "6045.0");
    assert_eq!(fixes(&undated), ["-60.5 -25.5 -", "-60.75 -25.5 -"]);
    assert!(notes(&undated).contains("tells no date"));
    let run_together = sentence("GPZDA,115959,01,05,2026,,") + &undated.replace("\r\n", "");
    assert_eq!(
        fixes(run_together),
        [
            "-60.5 -25.5 2026-05-01T12:00:00Z",
            "-60.75 -25.5 2026-05-01T12:00:01Z"
        ]
    );
}

#[test]
fn the_reports_of_one_unit_are_a_track_in_the_order_of_their_times() {
    let event = |second, lat| {
        format!(
            r#"<?xml version="1.0"?><event uid="u" type="a-f-G" how="m-g" time="2026-05-01T09:00:0{second}Z">
            <point lat="{lat}" lon="25"/></event>"#
        )
    };
    assert_eq!(
        fixes(event(2, 61) + &event(1, 60)),
        ["60 25 2026-05-01T09:00:01Z", "61 25 2026-05-01T09:00:02Z"]
    );
}

#[test]
fn a_marker_is_where_its_last_event_puts_it_unless_it_is_deleted() {
    let marker =
        |lat| format!(r#"<event uid="u" type="b-m-p-s-m"><point lat="{lat}" lon="25"/></event>"#);
    let moved = marker(60) + &marker(61);
    assert_eq!(
        Vec::from_iter(read(&moved).features.into_iter().map(|f| f.shape)),
        [Shape::Points(vec![[25.0, 61.0]])]
    );
    let delete = r#"<event uid="d" type="t-x-d-d"><detail><link uid="u"/></detail></event>"#;
    assert_eq!(read(moved + delete).features, []);
}
