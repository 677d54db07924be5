//! Coordinates as people say and paste them. Grids and codes were worked out with other programs.

use cordon_core::Place;
use cordon_formats::coordinates::{self, Error};

use crate::assert_near;

const MONUMENT: [f64; 2] = [-77.035278, 38.889484];
const NEAR: Option<Place> = Some(Place {
    lat: 38.9,
    lon: -77.1,
});

#[track_caller]
fn assert_at(text: &str, expected: [f64; 2], within_m: f64) {
    let found = coordinates::read(text, NEAR).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_near([found.lon, found.lat], expected, within_m, text);
}

#[test]
fn every_spelling_of_one_place_gives_that_place() {
    for text in [
        "38.889484, -77.035278",
        "(38.889484,−77.035278)",
        "\"38.889484 -77.035278\"",
        "38.889484N 77.035278W",
        "w77.035278 n38.889484",
        "38.889484° N, 77.035278° W.",
        "lon: -77.035278; lat: 38.889484",
        "38,889484 -77,035278",
        "38,889484, -77,035278",
        "38,889484,-77,035278",
        "38°53.369'N 77°02.117'W",
        "N 38° 53,369 W 077° 02,117",
        "38-53.369N 77-2.117W",
        "38.889484N - 77.035278W",
        "３８．８８９４８４，　－７７．０３５２７８",
        "38 53.369, -77 2.117",
        "3853.369,N,07702.117,W",
        "38°53'22.14\"N 77°02'07.00\"W",
        "38º53’22.14”N, 77º02’07”W",
        "38°53′22,14″ North 77°2′7″ West",
        "N38°53´22.14´´ W77°2'7''",
        "38 53 22.14 N 77 2 7.00 W",
        "38 53 22.14 -77 2 7",
        "38:53:22.14N/77:02:07W",
        "38d53m22.14sN 77d02m07sW",
        "385322.14N0770207W",
        "18S 323480 4306481",
        "UTM zone 18N 323480mE 4306481mN",
        "323479.93 E, 4306481.42 N, 18 north",
        "18S UJ 23479 06481",
        "18suj2347906481",
        "UJ 23479 06481",
        "23479 06481",
        "87C4VXQ7+QVX",
        "vxq7+qvx Washington, DC",
        "geo:38.889484,-77.035278,12;u=10",
        "GEO:0,0?q=38.889484,-77.035278(Monument)",
        "https://maps.google.com/maps?q=38.889484%2C-77.035278",
        "Here: https://www.google.com/maps/place/X/@38.89,-77.037,17z/data=!4m2!3d38.889484!4d-77.035278?entry=ttu",
        "https://www.google.com/maps/place/38%C2%B053'22.14%22N+77%C2%B002'07.0%22W/@38.8,-77.1,9z",
        "google.com/maps/search/?api=1&query=38.889484,+-77.035278",
        "https://maps.apple.com/?ll=38.8,-77.1&q=38.889484,-77.035278",
        "https://maps.apple.com/?q=Monument&ll=38.889484,-77.035278",
        "https://www.openstreetmap.org/#map=17/38.889484/-77.035278",
        "https://www.openstreetmap.org/?mlat=38.889484&mlon=-77.035278#map=9/38.8/-77.1",
        "https://www.bing.com/maps?cp=38.889484~-77.035278",
        "https://yandex.com/maps/?ll=-77.035278%2C38.889484",
        "https://plus.codes/87C4VXQ7+QVX",
        "https://www.arcgis.com/apps/mapviewer/index.html?center=-77.035278,38.889484",
        "POINT(-77.035278 38.889484)",
    ] {
        assert_at(text, MONUMENT, 3.0);
    }
}

#[test]
fn grids_hold_in_the_south_in_wide_zones_and_at_the_poles() {
    for (texts, lat, lon) in [
        (
            &[
                "56HLH3490052290",
                "4RRH46V8+74",
                "56H 334900 6252290",
                "56S 334900 6252290",
            ][..],
            -33.856784,
            151.215297,
        ),
        (&["32VKN9747700830", "9FG798VF+5M"], 60.39299, 5.32415),
        (
            &["04QFJ1841756542", "4Q FJ 18417 56542", "73H4844R+QM"],
            21.3069,
            -157.8583,
        ),
        (
            &["-0°30' -0°15'", "0 30 S 0 15 W", "-0,5 -0,25"],
            -0.5,
            -0.25,
        ),
        (
            &[
                "60,5,24,25",
                "60,5N 24,25E",
                "60 30 24 15",
                "60.5N-24.25E",
                "N60.5-E24.25",
            ],
            60.5,
            24.25,
        ),
        (&["33XWG1369680760"], 78.2, 15.6),
        (&["36MVE4436199889"], -0.001, 32.5),
        (&["ZCE4985102239"], 86.5, 40.0),
        (&["YTE1895922271"], 85.0, -60.0),
        (&["ASM7488707408"], -85.2, -100.0),
        (&["BBL9231788965"], -88.0, 120.0),
    ] {
        for text in texts {
            assert_at(text, [lon, lat], 10.0);
        }
    }
}

#[test]
fn a_coarse_reference_is_the_middle_of_its_square_and_says_how_large_that_is() {
    for (text, side_m) in [
        ("18S UJ 2347 0648", 10.0),
        ("18SUJ234064", 100.0),
        ("234 064", 100.0),
        ("87C4VXQ7+QV", 13.88),
    ] {
        assert_eq!(
            coordinates::read(text, NEAR).unwrap().precision_m,
            Some(side_m)
        );
        assert_at(text, MONUMENT, side_m * 0.71);
    }
}

#[test]
fn whatever_is_assumed_is_said() {
    let notes = |text, near| coordinates::read(text, near).unwrap().notes.concat();
    assert!(notes("18S 323480 4306481", None).contains("band S, north of the equator"));
    assert!(
        notes(
            "18S 323480 4306481",
            Some(Place {
                lat: -51.0,
                lon: -75.0
            })
        )
        .contains("read as the southern")
    );
    assert!(notes("VXQ7+QV", NEAR).contains("repeats every 111 km"));
    assert!(notes("234 064", NEAR).contains("names no zone"));
    assert!(notes("https://www.google.com/maps/@38.8,-77.1,9z", None).contains("no pin"));
    assert_eq!(notes("38.9, -77.1", NEAR), "");
    assert_eq!(coordinates::town("VXQ7+QV, Washington"), Some("Washington"));
}

#[test]
fn what_is_meant_as_a_coordinate_and_is_none_is_told_why() {
    for (text, cause) in [
        (
            "151.2153, -33.8568",
            "look swapped; is it -33.856800, 151.215300?",
        ),
        ("95N 10E", "latitude 95"),
        ("38.9, 277", "longitude 277"),
        ("38°61'N 77°2'W", "they end at 60"),
        ("38N 77N", "both halves are a latitude"),
        ("323480 4306481", "put the zone first"),
        ("61S 323480 4306481", "no UTM zone 61"),
        ("18H 323480 4306481", "does not lie in zone 18 H"),
        (
            "18S 4306481 323480",
            "easting has six digits and comes first",
        ),
        ("18S UJ 2347 064", "as many digits east as north"),
        ("18S UJ 23479 064", "as many digits east as north"),
        ("18S AJ 2347 0648", "no square AJ in zone 18S"),
        ("VXQ7+QV", "needs a place that it is near"),
        ("geo:38,-77;crs=nad27", "not in WGS 84"),
        ("https://maps.app.goo.gl/abc", "shortened link"),
    ] {
        let message = coordinates::read(text, None).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_dash_that_may_or_may_not_be_a_minus_is_not_guessed_at() {
    for text in ["38.9 - 77.0", "33.8- 151.2", "33.8 151.2-"] {
        assert!(coordinates::read(text, None).is_err(), "{text}");
    }
}

#[test]
fn callsigns_addresses_and_dates_are_not_coordinates() {
    for text in [
        "",
        "Engine 4",
        "E 4",
        "12",
        "38.9",
        "221 Main St",
        "12 Elm",
        "2026-05-01",
        "555-1234",
        "nan nan",
        "1 2 3",
    ] {
        assert_eq!(
            coordinates::read(text, NEAR),
            Err(Error::NotACoordinate),
            "{text}"
        );
    }
}
