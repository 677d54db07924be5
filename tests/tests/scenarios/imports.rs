//! Files on their way in and out: drafts, overlays, the export, and `cordon inspect`.

use std::fs;

use cordon_tests::{Api, HubProcess, eventually, program};
use serde_json::{Value, json};
use tokio::process::Command;

fn plan() -> String {
    let feature = |properties: Value, kind: &str, coordinates: Value| json!({"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}});
    let ring = |east: f64| json!([[[24.9, 60.1], [east, 60.1], [east, 60.2], [24.9, 60.1]]]);
    let features = [
        feature(
            json!({"name": "A", "crew": "Engine 4", "stroke": "#ff8800"}),
            "Polygon",
            ring(25.0),
        ),
        feature(
            json!({"name": "B", "crew": "Ladder 2"}),
            "Polygon",
            ring(25.1),
        ),
        feature(
            json!({"name": "H4", "flow": 90}),
            "Point",
            json!([24.95, 60.15]),
        ),
        feature(
            json!({"name": "Hose"}),
            "LineString",
            json!([[24.95, 60.15], [24.96, 60.16]]),
        ),
        feature(json!({"name": "Torn"}), "Polygon", json!([[[24.9, 60.1]]])),
    ];
    json!({"type": "FeatureCollection", "features": features}).to_string()
}

/// The draft, once the hub has nothing more to do on it.
async fn settled(hub: &Api, draft: &Value) -> Value {
    let path = format!("/imports/drafts/{}", draft["id"].as_str().unwrap());
    let at_rest = |draft: &Value| draft["state"] != "reading" && draft["state"] != "importing";
    eventually("the draft to settle", async || {
        Some(hub.get(&path).await).filter(at_rest)
    })
    .await
}

async fn open(hub: &Api, query: &str, file: &str) -> (String, Value) {
    let draft = hub
        .send("POST", &format!("/imports/drafts?{query}"), file)
        .await
        .unwrap();
    (
        format!("/imports/drafts/{}", draft["id"].as_str().unwrap()),
        settled(hub, &draft).await,
    )
}

async fn accept(hub: &Api, path: &str, choice: Value) -> Value {
    settled(hub, &hub.post(&format!("{path}/accept"), choice).await).await
}

fn each(items: &[Value], key: &str) -> Value {
    items.iter().map(|item| item[key].clone()).collect()
}

#[tokio::test]
async fn what_is_chosen_of_a_draft_comes_in_once_and_outlasts_a_crash() {
    let mut hub = HubProcess::start().await;
    let (path, draft) = open(&hub, "filename=Day%201.txt", &plan()).await;
    let contents = &draft["contents"];
    assert_eq!(
        json!([contents["areas"], contents["lines"], contents["points"]]),
        json!([2, 1, 1])
    );
    assert_eq!(
        contents["skipped"],
        json!([{"name": "\"Torn\" (feature 5)", "reason": "a ring has fewer than three corners"}])
    );
    let features = hub.list(&format!("{path}/features?name_by=crew")).await;
    assert_eq!(
        each(&features, "name"),
        json!(["Engine 4", "Ladder 2", "H4", "Hose"])
    );
    assert!(hub.list("/zones").await.is_empty());

    let done = accept(
        &hub,
        &path,
        json!({"only": [1, 3, 4], "name_by": "crew", "symbol": "hydrant"}),
    )
    .await;
    assert_eq!(
        done["outcome"],
        json!({"zones": ["z1"], "markers": ["g1"], "overlay": "o1"})
    );
    for (method, route, code) in [("POST", "/accept", "not_ready"), ("DELETE", "", "too_late")] {
        assert_eq!(
            hub.send(method, &format!("{path}{route}"), "{}")
                .await
                .unwrap_err()
                .code,
            code
        );
    }

    hub.crash_and_restart().await;
    let (zone, marker) = (
        hub.get("/zones/z1").await,
        hub.list("/markers").await.remove(0),
    );
    assert_eq!(
        json!([zone["name"], zone["color"]]),
        json!(["Engine 4", "#ff8800"])
    );
    assert_eq!(
        json!([marker["name"], marker["symbol"], marker["note"]]),
        json!(["H4", "hydrant", "flow: 90"])
    );
    assert_eq!(each(&hub.list("/overlays").await, "name"), json!(["Day 1"]));
    let hose = hub.get("/overlays/o1/features").await["features"][0].take();
    assert_eq!(
        hose["geometry"]["coordinates"],
        json!([[24.95, 60.15], [24.96, 60.16]])
    );
    let stranger = hub.responder("Engine 4").await;
    for route in ["/overlays", "/overlays/o1/features", "/export"] {
        assert_eq!(
            stranger.send("GET", route, "").await.unwrap_err().status,
            403,
            "{route}"
        );
    }
}

#[tokio::test]
async fn a_refused_or_cancelled_import_brings_in_nothing() {
    let hub = HubProcess::start_with(&[], "[limits]\nall_zone_vertices = 7").await;
    let (path, _) = open(&hub, "", &plan()).await;
    let refused = accept(&hub, &path, json!({})).await;
    assert_eq!(refused["state"], "ready");
    let detail = refused["problem"]["detail"].as_str().unwrap();
    assert!(
        detail.starts_with("the limit is 7 vertices in all zones"),
        "{detail}"
    );

    hub.send("DELETE", &path, "").await.unwrap();
    assert_eq!(
        hub.send("POST", &format!("{path}/accept"), "{}")
            .await
            .unwrap_err()
            .status,
        404
    );
    for list in ["/zones", "/markers", "/overlays"] {
        assert!(hub.list(list).await.is_empty(), "{list}");
    }
}

#[tokio::test]
async fn what_the_user_can_put_right_has_a_code_and_a_remedy() {
    let hub = HubProcess::start().await;
    for (table, code, remedy) in [
        ("x,y\n334900,6252290", "needs_projection", "crs=EPSG:32756"),
        (
            "lat,lon\n151.2153,-33.8568",
            "swapped_coordinates",
            "swap=true",
        ),
    ] {
        assert_eq!(open(&hub, "", table).await.1["problem"]["code"], code);
        let west = open(&hub, remedy, table).await.1["contents"]["bounds"][0]
            .as_f64()
            .unwrap();
        assert!((west - 151.2153).abs() < 1e-4, "{west}");
    }
}

#[tokio::test]
async fn an_export_comes_into_another_hub_as_the_same_shapes() {
    let hub = HubProcess::start().await;
    let circle = json!({"lat": -16.8, "lon": 179.9995, "radius_m": 250.5});
    hub.post("/zones", json!({"name": "Hot <zone>", "circle": circle}))
        .await;
    let staging = json!({
        "name": "Staging",
        "symbol": "staging",
        "note": "Gate 2",
        "figure": {"point": {"lat": 60.2, "lon": 24.9}},
    });
    hub.post("/markers", staging).await;
    hub.send("POST", "/imports?take=all", plan()).await.unwrap();

    let drawn = async |hub: &Api| {
        let (zones, markers) = (hub.list("/zones").await, hub.list("/markers").await);
        let of_zones =
            ["name", "circle", "geometry", "area_m2", "color"].map(|key| each(&zones, key));
        let of_markers = ["name", "figure", "symbol", "note"].map(|key| each(&markers, key));
        json!([of_zones, of_markers, hub.get("/overlays/o1/features").await])
    };
    for format in ["geojson", "kml"] {
        let file = hub
            .download(&format!("/export?format={format}"))
            .await
            .bytes()
            .await
            .unwrap();
        let other = HubProcess::start().await;
        other.send("POST", "/imports?take=all", file).await.unwrap();
        assert_eq!(drawn(&other).await, drawn(&hub).await, "{format}");
    }
    let some = hub.get("/export?only=g1,z2").await["features"].take();
    assert_eq!(
        each(
            each(some.as_array().unwrap(), "properties")
                .as_array()
                .unwrap(),
            "name"
        ),
        json!(["A", "Staging"])
    );
}

#[tokio::test]
async fn inspect_prints_only_geojson_on_stdout_and_fails_with_one_line() {
    let folder = tempfile::tempdir().unwrap();
    let inspect = async |content: &str, flags: &[&str]| {
        let file = folder.path().join("plan.kmz");
        fs::write(&file, content).unwrap();
        let output = Command::new(program("cordon"))
            .arg("inspect")
            .arg(file)
            .args(flags)
            .output()
            .await
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        (output.status.code(), out, err)
    };
    let (code, out, err) = inspect(&plan(), &["--geojson"]).await;
    let features = serde_json::from_str::<Value>(&out).unwrap()["features"].take();
    assert_eq!((code, features.as_array().unwrap().len()), (Some(0), 4));
    assert!(err.starts_with("Skipped \"Torn\""), "{err}");

    let (_, summary, _) = inspect(&plan(), &["--name-by", "crew"]).await;
    assert!(
        summary.starts_with("GeoJSON. Areas: 2. Lines: 1. Points: 1. Skipped: 1."),
        "{summary}"
    );
    assert!(
        summary.contains("Ladder 2: area of 4 vertices"),
        "{summary}"
    );

    let (code, out, err) = inspect("lat,lon\n151,-33", &["--geojson"]).await;
    assert_eq!((code, &*out, err.lines().count()), (Some(1), "", 1));
    assert!(
        err.contains("plan.kmz: line 2: ") && err.contains("--swap"),
        "{err}"
    );
}
