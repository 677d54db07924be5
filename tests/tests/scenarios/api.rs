use std::collections::BTreeSet;

use cordon_tests::{HubProcess, http};
use serde_json::{Value, json};

/// Each method and path of the OpenAPI document, with ids that exist.
async fn operations(hub: &HubProcess) -> Vec<(String, String)> {
    let document = hub.get("/openapi.json").await;
    let paths = document["paths"].as_object().unwrap();
    let operations = paths.iter().flat_map(|(path, item)| {
        let id = match path.split('/').nth(1) {
            Some("zones") => "z1",
            Some("talkgroups") => "t1",
            Some("maps") => "helsinki",
            Some("alerts") => "a1",
            Some("checks") => "k1",
            Some("devices") => "d1",
            Some("markers") => "g1",
            Some("overlays") => "o1",
            _ => "m1",
        };
        let path = path
            .replace("{id}", id)
            .replace("{member}", "m1")
            .replace("{z}/{x}/{y}", "0/0/0");
        let methods = item.as_object().unwrap().keys();
        methods.map(move |method| (method.to_uppercase(), path.clone()))
    });
    operations.collect()
}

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
async fn every_route_wants_a_token_and_only_health_the_pages_and_joining_by_code_do_not() {
    let hub = HubProcess::start().await;
    let mut routes = operations(&hub).await;
    assert!(routes.len() > 25);
    let by_code = routes.extract_if(.., |(_, path)| path.split('/').nth(1) == Some("join"));
    assert_eq!(by_code.count(), 3);
    routes.push(("GET".into(), "/openapi.json".into()));

    let http = http();
    for (method, path) in routes {
        let request = || {
            http.request(
                method.parse().unwrap(),
                format!("{}/api/v1{path}", hub.url()),
            )
        };
        for request in [request(), request().bearer_auth("guess")] {
            let answer = request.send().await.unwrap();
            assert_eq!(answer.status(), 401, "{method} {path}");
            assert_eq!(answer.headers()["content-type"], "application/problem+json");
        }
    }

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
async fn a_responder_can_change_nothing_but_what_they_report_and_send() {
    let hub = HubProcess::start().await;
    let (_, engine, ladder) = hub.fireground().await;
    ladder.post("/distress", json!({})).await;

    let mut open = BTreeSet::new();
    for (method, path) in operations(&hub).await {
        let is_forbidden =
            async || (engine.send(&method, &path, "{}").await).is_err_and(|e| e.status == 403);
        if method != "GET" && !is_forbidden().await {
            open.insert(path);
        }
    }
    let own = [
        "/alerts/a1/silence",
        "/attachments",
        "/checks/k1/answers",
        "/distress",
        "/join",
        "/markers",
        "/markers/g1",
        "/me/acknowledgements",
        "/me/device",
        "/me/marks",
        "/messages",
        "/positions",
        "/readings",
    ];
    assert_eq!(open, own.map(str::to_owned).into());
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
