use cordon_tests::{HubProcess, http};
use serde_json::{Value, json};

#[tokio::test]
async fn a_member_who_walks_through_a_zone_is_told_and_it_is_journalled() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 100});
    let zone = json!({"name": "Hot zone", "circle": circle, "capabilities": {"call_group": false}});
    let zone = hub.create("/zones", zone).await;

    let answer = engine.report(60.17, 24.94).await;
    assert_eq!(answer["capabilities"]["call_group"], false);
    assert_eq!(answer["report_interval_s"], 5);
    assert_eq!(
        hub.get(&format!("/zones/{zone}")).await["members"],
        json!([engine.id])
    );
    let me = engine.get("/me").await;
    assert_eq!(
        (&me["zones"], &me["position"]["lat"]),
        (&json!([zone]), &json!(60.17))
    );

    assert_eq!(
        engine.report(60.18, 24.94).await["capabilities"]["call_group"],
        true
    );
    let passages = hub.list("/events?type=zone_entered,zone_left").await;
    let passages: Vec<_> = passages
        .iter()
        .map(|e| json!([e["type"], e["member"], e["zone"]]))
        .collect();
    assert_eq!(
        passages,
        [
            json!(["zone_entered", engine.id, zone]),
            json!(["zone_left", engine.id, zone])
        ]
    );
}

#[tokio::test]
async fn health_and_the_pages_need_no_token() {
    let (hub, http) = (HubProcess::start().await, http());
    let health = http
        .get(format!("{}/health", hub.url()))
        .send()
        .await
        .unwrap();
    assert_eq!(
        health.json::<Value>().await.unwrap(),
        json!({"status": "ok", "leader": true})
    );
    let page = http.get(hub.url()).send().await.unwrap();
    assert!(page.headers().contains_key("content-security-policy"));
    assert!(page.text().await.unwrap().contains("<title>Cordon</title>"));
}

#[tokio::test]
async fn the_openapi_document_refers_to_nothing_that_it_lacks() {
    let document = HubProcess::start().await.get("/openapi.json").await;
    let done = &document["paths"]["/zones"]["post"]["responses"]["201"];
    assert!(done["description"].is_string(), "OpenAPI requires one");
    let text = document.to_string();
    let references: Vec<_> = text.split(r##""$ref":"#"##).skip(1).collect();
    assert!(!references.is_empty());
    for reference in references {
        let pointer = reference.split('"').next().unwrap();
        assert!(document.pointer(pointer).is_some(), "{pointer}");
    }
}

#[tokio::test]
async fn lists_come_in_pages_that_miss_and_repeat_nothing() {
    let hub = HubProcess::start().await;
    for n in 0..11 {
        hub.responder(&format!("Unit {n}")).await;
    }
    for list in ["/members?", "/events?", "/events?order=newest&"] {
        let whole = hub.get(&format!("{list}limit=100")).await;
        assert_eq!(whole["next"], Value::Null);
        assert_eq!(
            hub.get(&format!("{list}limit=4")).await["items"]
                .as_array()
                .unwrap()
                .len(),
            4
        );
        assert_eq!(
            json!(hub.list(&format!("{list}limit=4")).await),
            whole["items"]
        );
    }
}

#[tokio::test]
async fn a_device_that_floods_is_refused_by_name_and_a_dispatcher_never_is() {
    let hub = HubProcess::start_with(&[], "[limits]\nrequests_per_s = 0\nrequest_burst = 3").await;
    let engine = hub.responder("Engine 4").await;

    let mut refusals = Vec::new();
    for _ in 0..4 {
        hub.get("/me").await;
        refusals.extend(engine.send("GET", "/me", "").await.err());
    }
    assert_eq!(refusals.len(), 2);
    assert_eq!(
        (refusals[0].status, refusals[0].code.as_str()),
        (429, "too_many_requests")
    );
}
