//! Distress and lost devices, through the real hub.

use cordon_client::Notice;
use cordon_core::{alerts::Alert, stream::Update};
use cordon_tests::{Api, Device, HubProcess, eventually};
use serde_json::{Value, json};

async fn next_alert(device: &mut Device) -> Alert {
    let first = |update| match update {
        Update::Alerts { mut alerts, .. } => alerts.pop(),
        Update::Snapshot { mut picture, .. } => picture.alerts.pop(),
        _ => None,
    };
    device.update("an alert", first).await
}

#[tokio::test]
async fn a_hub_that_is_killed_before_the_acknowledgement_comes_back_ringing() {
    let mut hub = HubProcess::start().await;
    let (_, engine, ladder) = hub.fireground().await;
    let (mut console, mut mate) = (Device::connect(&hub).await, Device::connect(&ladder).await);
    let raised = engine.post("/distress", json!({})).await;
    assert!(next_alert(&mut console).await.ringing && next_alert(&mut mate).await.ringing);

    hub.crash_and_restart().await;
    let is_back = |notice| matches!(notice, Notice::Online).then_some(());
    for device in [&mut console, &mut mate] {
        device.notice("the hub to be back", is_back).await;
        let alert = next_alert(device).await;
        assert_eq!(
            (json!(alert.id), alert.ringing),
            (raised["id"].clone(), true)
        );
    }
    let listed = &hub.list("/alerts").await[0];
    assert_eq!(
        json!([
            listed["kind"],
            listed["member"],
            listed["state"],
            listed["talkgroup"]
        ]),
        json!(["distress", engine.id, "active", raised["talkgroup"]])
    );

    hub.post("/alerts/a1/acknowledge", json!({})).await;
    while next_alert(&mut console).await.ringing {}
}

#[tokio::test]
async fn neither_the_rate_limit_nor_a_garbled_body_refuses_it() {
    let limits = "[limits]\nrequests_per_s = 1\nrequest_burst = 3";
    let hub = HubProcess::start_with(&[], limits).await;
    let engine = hub.responder("Engine 4").await;
    while engine.send("GET", "/me", "").await.is_ok() {}

    for body in [
        "",
        "{}",
        "null",
        "HELP",
        r#"{"member": null, "why": "fire"}"#,
    ]
    .repeat(10)
    {
        assert_eq!(
            engine.send("POST", "/distress", body).await.unwrap()["id"],
            "a1"
        );
    }
    assert_eq!(hub.list("/alerts").await.len(), 1);
}

#[tokio::test]
async fn a_second_mayday_waits_for_the_floor_where_anybody_else_is_refused() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (first, second) = (
        Device::connect(&engine).await,
        Device::connect(&ladder).await,
    );
    let to = json!({"talkgroup": group});
    engine.post("/distress", json!({})).await;
    let mayday = first.press(to.clone()).await.unwrap();
    assert!(second.press(to.clone()).await.is_err());

    ladder.post("/distress", json!({})).await;
    let _turn = second.press(to).await.unwrap();
    assert_eq!(json!(mayday.cut().await), "preempted");
}

async fn order(hub: &Api, order: &str) -> Value {
    let owner = hub
        .post("/devices/d2/orders", json!({"order": order}))
        .await;
    owner["devices"][0].clone()
}

#[tokio::test]
async fn a_disabled_device_can_only_raise_distress_until_it_is_enabled_again() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    engine.report(60.17, 24.94).await;
    let mut device = Device::connect(&engine).await;

    order(&hub, "disable").await;
    let is_shut_out =
        |notice| matches!(notice, Notice::Offline(e) if e.is_shut_out()).then_some(());
    device.notice("the refusal", is_shut_out).await;
    assert_eq!(
        engine.send("GET", "/me", "").await.unwrap_err().code,
        "device_disabled"
    );
    let alert = engine.post("/distress", json!({})).await;
    assert_eq!(
        (&alert["state"], &alert["position"]),
        (&json!("active"), &Value::Null)
    );

    order(&hub, "enable").await;
    device.policy(|policy| policy.distress.is_some()).await;
    let own = hub
        .send("POST", "/devices/d1/orders", r#"{"order": "wipe"}"#)
        .await;
    assert_eq!(
        own.unwrap_err().detail,
        "this is the device that you are using"
    );
}

#[tokio::test]
async fn a_wipe_waits_through_a_restart_for_a_device_that_is_offline() {
    let mut hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let spare = hub.post("/members/m2/devices", json!({})).await;
    assert_eq!(order(&hub, "wipe").await["told"], Value::Null);
    hub.crash_and_restart().await;

    let (_live, mut notices) = engine.connector.connect();
    assert!(matches!(notices.recv().await, Some(Notice::Offline(error)) if error.is_wiped()));
    let told = async || {
        hub.get("/members/m2").await["devices"][0]["told"]
            .as_str()
            .map(drop)
    };
    eventually("the console to know", told).await;
    assert_eq!(
        engine
            .send("POST", "/distress", "")
            .await
            .unwrap_err()
            .status,
        401
    );
    Api::sign_in(&hub.url(), spare["token"].as_str().unwrap()).await;
}
