//! Traccar Client and OwnTracks. How their reports are read is tested with the formats.

use cordon_tests::{HubProcess, http};
use serde_json::{Value, json};

async fn osmand(origin: &str, query: &str, body: &str) -> u16 {
    let request = http()
        .post(format!("{origin}/osmand?{query}"))
        .body(body.to_owned());
    request.send().await.unwrap().status().as_u16()
}

async fn owntracks(hub: &HubProcess, (user, token): (&str, &str), body: &str) -> (u16, Value) {
    let request = http()
        .post(format!("{}/owntracks", hub.url()))
        .basic_auth(user, Some(token));
    let answer = request.body(body.to_owned()).send().await.unwrap();
    (answer.status().as_u16(), answer.json().await.unwrap())
}

#[tokio::test]
async fn a_tracker_is_one_more_device_of_the_same_icon_and_its_token_is_good_for_nothing_else() {
    let hub = HubProcess::open_to_phones("plain = true").await;
    let engine = hub.responder("Engine 4").await;
    let (id, made) = hub
        .join_code(json!({"app": "traccar", "member": engine.id, "plain": true}))
        .await;
    let plain = format!("http://{}", hub.door("plain").await);
    assert!(
        made["link"]
            .as_str()
            .unwrap()
            .starts_with(&format!("{plain}/osmand?id={id}&"))
    );

    assert_eq!(
        osmand(
            &plain,
            "",
            &format!("id={id}&lat=60.17&lon=24.94&speed=10&batt=87.0")
        )
        .await,
        200
    );
    let me = engine.get("/me").await;
    assert_eq!(
        (&me["position"]["lat"], &me["connected"]),
        (&json!(60.17), &json!(false))
    );
    let tracker = &me["devices"][1];
    assert_eq!(
        (&tracker["app"], &tracker["battery_percent"]),
        (&json!("traccar"), &json!(87))
    );
    assert!(tracker["heard"].is_string());

    let status = async |url: String, token: &str| {
        http()
            .get(url)
            .bearer_auth(token)
            .send()
            .await
            .unwrap()
            .status()
    };
    assert_eq!(status(format!("{}/api/v1/me", hub.url()), &id).await, 403);
    assert_eq!(
        status(format!("{plain}/api/v1/me"), &engine.token).await,
        404
    );
    assert_eq!(
        osmand(&plain, &format!("id={}&lat=1&lon=1", engine.token), "").await,
        403
    );
}

#[tokio::test]
async fn a_hopeless_report_is_taken_and_logged_and_an_sos_in_it_still_rings() {
    let hub = HubProcess::start().await;
    let (engine, url) = (hub.responder("Engine 4").await, hub.url());
    let id = format!("id={}", engine.token);
    let cut_short = format!(
        r#"{{"device_id": "{}", "location": {{"coords"#,
        engine.token
    );
    for (query, body) in [
        (format!("{id}&lat=91&lon=0"), ""),
        (format!("{id}&lat=60&lon=25&timestamp=soon"), ""),
        (format!("{id}&notificationToken=abc"), ""),
        (
            String::new(),
            &format!("lat=60&lon=25&x={}&{id}", "x".repeat(300_000)),
        ),
        (String::new(), &cut_short),
        (format!("{id}&lat=north&lon=25&alarm=sos"), ""),
    ] {
        assert_eq!(osmand(&url, &query, body).await, 200, "{query}");
    }
    assert_eq!(engine.get("/me").await["position"], Value::Null);
    assert_eq!(hub.list("/alerts").await[0]["member"], engine.id);
    assert_eq!(osmand(&url, "id=12345678&lat=60&lon=25", "").await, 401);
    let log = hub.log();
    for why in [
        "latitude 91.0",
        "timestamp: is not a time",
        "262144 bytes",
        "does not know that device",
    ] {
        assert!(log.contains(why), "{why}: {log}");
    }
    assert!(!log.contains(&engine.token));
}

#[tokio::test]
async fn a_flood_waits_but_an_sos_does_not_and_a_revoked_tracker_is_ignored() {
    let hub = HubProcess::start_with(&[], "[limits]\nrequests_per_s = 0\nrequest_burst = 2").await;
    let (engine, ladder, url) = (
        hub.responder("Engine 4").await,
        hub.responder("Ladder 2").await,
        hub.url(),
    );
    let fix = |token: &str, more: &str| format!("id={token}&lat=60&lon=25{more}");
    for (more, status) in [("", 200), ("", 503), ("&alarm=sos", 200)] {
        assert_eq!(osmand(&url, &fix(&engine.token, more), "").await, status);
    }

    hub.post("/devices/d3/orders", json!({"order": "wipe"}))
        .await;
    assert_eq!(
        osmand(&url, &fix(&ladder.token, "&alarm=sos"), "").await,
        200
    );
    assert_eq!(
        hub.get(&format!("/members/{}", ladder.id)).await["position"],
        Value::Null
    );
    assert_eq!(hub.list("/alerts").await.len(), 1);
}

#[tokio::test]
async fn owntracks_is_answered_with_the_interval_of_the_zone_that_it_has_entered() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 100});
    hub.post(
        "/zones",
        json!({"name": "Hot zone", "circle": circle, "reporting": {"every_s": 2}}),
    )
    .await;
    let signed_in = ("engine 4", &*engine.token);

    for (lat, interval_s) in [(60.18, 5), (60.17, 2)] {
        let location = json!({"_type": "location", "lat": lat, "lon": 24.94}).to_string();
        let (_, reply) = owntracks(&hub, signed_in, &location).await;
        assert_eq!(
            reply[0]["configuration"]["moveModeLocatorInterval"],
            interval_s
        );
    }
    for other in ["", "{", r#"{"_type": "lwt", "tst": 1}"#] {
        let (status, reply) = owntracks(&hub, signed_in, other).await;
        assert_eq!((status, reply.is_array()), (200, true));
    }
    assert_eq!(
        owntracks(&hub, ("Command post", &engine.token), "").await.0,
        401
    );
}

#[tokio::test]
async fn a_newcomer_with_a_code_for_each_of_two_apps_is_one_member() {
    let hub = HubProcess::open_to_phones("").await;
    let code = |app| hub.join_code(json!({"app": app, "newcomer": {"callsign": "Medic 1"}}));
    let ((first, _), (second, _)) = (code("traccar").await, code("owntracks").await);
    assert_eq!(osmand(&hub.url(), &format!("id={first}"), "").await, 200);
    assert_eq!(owntracks(&hub, ("cordon", &second), "").await.0, 200);
    assert_eq!(
        hub.get("/members/m2").await["devices"][1]["app"],
        "owntracks"
    );
}
