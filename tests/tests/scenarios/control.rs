//! How zones and a dispatcher's orders reach a device, and what comes back.

use cordon_core::{capabilities::Capability, stream::Update};
use cordon_tests::{Device, HubProcess, eventually};
use serde_json::{Value, json};

fn dock(radius_m: u32) -> Value {
    json!({"lat": 60.16, "lon": 24.95, "radius_m": radius_m})
}

#[tokio::test]
async fn a_push_is_pending_while_a_device_is_off_delivered_when_it_returns_and_then_acknowledged() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let reaches = async |stages: [u32; 3]| {
        let view = hub.get(&format!("/members/{}", engine.id)).await;
        let now = ["revision", "delivered_revision", "acknowledged_revision"].map(|key| &view[key]);
        (json!(now) == json!(stages)).then_some(())
    };
    let zone = json!({
        "name": "Crews", "who": {"role": "responder"}, "capabilities": {"listen": false},
        "floor_rank": 2, "disabled_features": ["camera"], "reporting": {"every_s": 9},
    });
    hub.post("/zones", zone).await;
    assert!(reaches([2, 1, 0]).await.is_some());

    let (live, mut notices) = engine.connector.connect();
    eventually("delivery", async || reaches([2, 2, 0]).await).await;
    live.acknowledge(2).await;
    eventually("the acknowledgement", async || reaches([2, 2, 2]).await).await;
    notices.close();

    let answer = engine.report(60.0, 25.0).await;
    let told = ["floor_rank", "disabled_features", "report_interval_s"].map(|key| &answer[key]);
    assert_eq!(json!(told), json!([2, ["camera"], 9]));
}

#[tokio::test]
async fn a_device_on_the_stream_gets_its_interval_a_request_and_its_policy_with_each_press() {
    let hub = HubProcess::start().await;
    let (group, engine, _) = hub.fireground().await;
    let reporting = json!({"near": "centre", "seconds_per_km": 60, "min_s": 2, "max_s": 120});
    hub.post(
        "/zones",
        json!({"name": "Search", "circle": dock(5000), "reporting": reporting}),
    )
    .await;
    hub.post(
        "/position-requests",
        json!({"who": {"in_talkgroup": group}}),
    )
    .await;

    let mut device = Device::connect(&engine).await;
    device
        .update("the request", |update| {
            (update == Update::Locate).then_some(())
        })
        .await;
    engine.report(60.16, 24.95).await;
    let near = device.policy(|policy| policy.report_interval_s == 2).await;
    engine.report(60.169, 24.95).await;
    let far = device.policy(|policy| policy.report_interval_s == 60).await;
    assert_eq!(near.revision, far.revision);

    let _talk = device.press(json!({"talkgroup": group})).await.unwrap();
    assert!(device.policy(|_| true).await.allows(Capability::TakeFloor));
}

#[tokio::test]
async fn a_device_learns_of_a_talkgroup_that_picks_it_with_no_restart() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let divers = json!({"name": "Divers", "who": {"card": {"skills": "diving"}}, "closed": true});
    let group = hub.create("/talkgroups", divers).await;
    let mut device = Device::connect(&engine).await;

    hub.patch(
        &format!("/members/{}", engine.id),
        json!({"card": {"skills": ["Diving"]}}),
    )
    .await;
    let has_it = |update| (json!(update)["talkgroups"][0]["closed"] == true).then_some(());
    device.update("the talkgroup", has_it).await;
    let listed = engine.radio().arg("groups").output().await.unwrap();
    assert_eq!(
        String::from_utf8(listed.stdout).unwrap(),
        format!("{group}\tDivers\n")
    );

    let path = format!("/talkgroups/{group}/members/{}", engine.id);
    hub.send("DELETE", &path, "").await.unwrap();
    assert_eq!(engine.list("/me/talkgroups").await.len(), 0);
}

#[tokio::test]
async fn the_field_is_never_shown_a_selector() {
    let hub = HubProcess::start().await;
    let (_, engine, ladder) = hub.fireground().await;
    let mut device = Device::connect(&engine).await;
    let who = json!({"any": [{"members": [engine.id]}, {"card": {"medical": "diabetes"}}]});
    hub.patch(
        &format!("/members/{}", ladder.id),
        json!({"card": {"medical": "diabetes"}}),
    )
    .await;
    for (path, key) in [("/zones", "zones"), ("/talkgroups", "talkgroups")] {
        hub.post(path, json!({"name": "Watch", "who": who})).await;
        let told =
            |update| Some(json!(update)).filter(|told| told[key].to_string().contains("Watch"));
        assert!(
            !device
                .update("the news", told)
                .await
                .to_string()
                .contains("diabetes")
        );
        assert!(hub.get(path).await.to_string().contains("diabetes"));
    }
    for path in [
        "/zones",
        "/zones/z1",
        "/talkgroups",
        "/talkgroups/t2",
        "/me/talkgroups",
        "/events",
    ] {
        assert!(
            !engine.get(path).await.to_string().contains("diabetes"),
            "{path}"
        );
    }
}

#[tokio::test]
async fn a_preview_changes_nothing_and_undo_a_preset_and_a_trail_outlive_a_crash() {
    let mut hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    hub.post("/zones", json!({"name": "Hot", "circle": dock(100)}))
        .await;
    engine.report(60.16, 24.95).await;
    engine.report(60.1601, 24.95).await;
    let push = json!({"capabilities": {"call_group": false}});
    let may_call = async || engine.get("/me").await["capabilities"]["call_group"] == true;

    let preview = hub.post("/zones/z1/preview", push.clone()).await;
    assert_eq!(preview["lose"], json!({"call_group": [engine.id]}));
    assert!(may_call().await);
    hub.patch("/zones/z1", push).await;
    hub.post("/presets", json!({"name": "hot zone", "floor_rank": 1}))
        .await;
    hub.crash_and_restart().await;

    assert!(!may_call().await);
    hub.send("POST", "/zones/z1/undo", "").await.unwrap();
    assert!(may_call().await);
    let presets = hub.list("/presets").await;
    assert_eq!(
        json!([presets.len(), presets[0]["id"], presets[1]["id"]]),
        json!([4, "r1", null])
    );
    let trail = hub.list(&format!("/members/{}/trail", engine.id)).await;
    assert!(
        trail
            .iter()
            .map(|fix| &fix["lat"])
            .eq([60.16, 60.1601].iter())
    );
}

#[tokio::test]
async fn a_fault_deep_in_a_selector_is_named_with_its_path() {
    let hub = HubProcess::start().await;
    let body = json!({"name": "Z", "who": {"any": [{"all": []}, {"not": {"role": "chief"}}]}});
    let problem = hub
        .send("POST", "/zones", body.to_string())
        .await
        .unwrap_err();
    assert_eq!(problem.field.as_deref(), Some("who.any[1].not.role"));

    let deepest = (0..60).fold(json!({"all": []}), |inner, _| json!({"not": inner}));
    let zone = hub
        .post("/zones", json!({"name": "Z", "who": deepest}))
        .await;
    assert_eq!(zone["members"], json!([hub.id]));
    assert_eq!(
        hub.list("/events?type=zone_created").await[0]["terms"]["who"],
        deepest
    );
}
