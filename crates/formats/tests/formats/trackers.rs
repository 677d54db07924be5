//! What trackers post.

use cordon_formats::trackers::{Report, osmand, owntracks};
use serde_json::{Value, json};

fn gist(report: &Report) -> Value {
    let fix = report.fixes.first().map(|fix| fix.clone().unwrap());
    let speed = fix
        .and_then(|fix| fix.speed_mps)
        .map(|mps| (mps * 10.0).round() / 10.0);
    json!([
        fix.map(|fix| (fix.lat, fix.lon, fix.time, fix.accuracy_m)),
        speed,
        report.battery_percent,
        report.sos
    ])
}

#[test]
fn the_three_encodings_of_traccar_client_and_owntracks_give_the_same_fix() {
    let form =
        "id=E4&lat=60.5&lon=30&timestamp=1377177267&accuracy=5.0&speed=9.72&batt=87.0&alarm=sos";
    let json = r#"{"device_id":"E4","location":{"timestamp":"2013-08-22T13:14:27.000Z","coords":{"latitude":60.5,
        "longitude":30,"accuracy":5,"speed":5,"heading":-1},"battery":{"level":0.87},"extras":{"alarm":"sos"}}}"#;
    let mut expected = json!([[60.5, 30.0, "2013-08-22T13:14:27Z", 5.0], 5.0, 87, true]);
    for (query, body) in [(form, ""), ("", form), ("", json)] {
        let (id, report) = osmand::read(query, body.as_bytes());
        assert_eq!((id.as_deref(), &gist(&report)), (Some("E4"), &expected));
    }

    expected[3] = json!(false);
    let own =
        br#"{"_type":"location","tst":1377177267,"lat":60.5,"lon":30,"acc":5,"vel":18,"batt":87}"#;
    assert_eq!(gist(&owntracks::read(own)), expected);
}

#[test]
fn every_spelling_of_a_time_is_the_same_moment() {
    for time in [
        "1377177267",
        "1377177267000",
        "1377177267.0",
        "2013-08-22T13%3A14%3A27Z",
        "2013-08-22+13%3A14%3A27",
        "2013-08-22T16:14:27%2B03:00",
        "2013-08-22T16:14:27+03:00",
    ] {
        let (_, report) = osmand::read(&format!("location=60,25&timestamp={time}"), b"");
        assert_eq!(gist(&report)[0][2], "2013-08-22T13:14:27Z", "{time}");
    }
}

#[test]
fn a_device_with_no_fix_is_alive_and_nowhere() {
    for query in [
        "batt=50",
        "batt=50&lat=0&lon=0",
        "batt=50&lat=60&lon=25&valid=0",
        "batt=50&lat=&lon=",
    ] {
        assert_eq!(
            gist(&osmand::read(query, b"").1),
            json!([null, null, 50, false]),
            "{query}"
        );
    }
}

#[test]
fn a_callsign_may_hold_a_colon_and_be_in_latin_1() {
    let signed_in = Some(("Släck: 1".to_owned(), "token".to_owned()));
    assert_eq!(
        owntracks::credentials("Basic U2zDpGNrOiAxOnRva2Vu"),
        signed_in
    );
    assert_eq!(
        owntracks::credentials("basic U2zkY2s6IDE6dG9rZW4="),
        signed_in
    );
}

#[test]
fn an_sos_is_found_in_whatever_else_is_wrong() {
    for body in [
        r#"{"location":{"odometer":NaN,"extras":{"alarm": "sos"}},"device_id":"E4"}"#,
        "id=E4&alarm=sos&alarm=lowBattery",
    ] {
        let (id, report) = osmand::read("", body.as_bytes());
        assert_eq!((id.as_deref(), report.sos), (Some("E4"), true), "{body}");
    }
    let (_, untimed) = osmand::read("lat=60&lon=25&timestamp=soon&alarm=sos", b"");
    assert_eq!(gist(&untimed)[0], json!([60.0, 25.0, null, null]));
}
