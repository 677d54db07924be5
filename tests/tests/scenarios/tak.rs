//! TAK apps, as pytak. How each event is read is tested with the formats.

use std::{env, fs, path::Path};

use cordon_tests::{Api, HubProcess, Peer, eventually};
use serde_json::{Value, json};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

const PLAIN: &str = "[tak]\nlisten = '127.0.0.1:0'\nplain = true";

fn event(uid: &str, kind: &str, detail: &str) -> String {
    format!(
        r#"<event version="2.0" uid="{uid}" type="{kind}" how="h-e"><point lat="60.171" lon="24.941"/><detail>{detail}</detail></event>"#
    )
}

fn unit(uid: &str, callsign: &str) -> String {
    event(
        uid,
        "a-f-G-U-C",
        &format!(r#"<contact callsign="{callsign}" endpoint="*:-1:stcp"/>"#),
    )
}

/// With the package that a code gives, and its own position sent.
async fn pytak(hub: &HubProcess, member: &Api) -> Option<Peer> {
    let (_, code) = hub
        .join_code(json!({"app": "tak", "member": member.id}))
        .await;
    let get = async |url: &str| hub.https().get(url).send().await.unwrap();
    let link = code["link"].as_str().unwrap();
    assert!(get(link).await.text().await.unwrap().contains("/atak.zip"));
    let (url, file) = (
        format!("{link}/atak.zip"),
        hub.scratch(&format!("{}.zip", member.id)),
    );
    fs::write(&file, get(&url).await.bytes().await.unwrap()).unwrap();
    assert_eq!(get(&url).await.status(), 404);

    let mut peer = Peer::start("tak_peer.py", &[file.to_str().unwrap()])?;
    peer.until(json!({"callsign": "Dispatch"})).await;
    peer.tell(json!({"at": [60.17, 24.94]})).await;
    catch_up(&mut peer).await;
    Some(peer)
}

async fn catch_up(peer: &mut Peer) {
    peer.tell(json!({"xml": event("ping", "t-x-c-t", "")}))
        .await;
    peer.until(json!({"type": "t-x-c-t-r"})).await;
}

async fn wait_for(hub: &HubProcess, path: &str, wanted: impl Fn(&[Value]) -> bool) -> Vec<Value> {
    eventually(path, async || {
        Some(hub.list(path).await).filter(|all| wanted(all))
    })
    .await
}

#[tokio::test]
async fn positions_zones_markers_and_chat_go_both_ways_within_what_each_may_see() {
    let hub = HubProcess::open_to_phones("").await;
    let (_, engine, ladder) = hub.fireground().await;
    let stranger = hub.responder("Medic 1").await;
    let Some(mut one) = pytak(&hub, &engine).await else {
        return;
    };
    let (mut mate, mut other) = (
        pytak(&hub, &ladder).await.unwrap(),
        pytak(&hub, &stranger).await.unwrap(),
    );
    let me = engine.get("/me").await;
    assert_eq!(
        (&me["position"]["lon"], &me["connected"]),
        (&json!(24.94), &json!(false))
    );
    assert!(
        mate.reports
            .iter()
            .all(|report| report["callsign"] != "Engine 4")
    );

    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 500});
    hub.post(
        "/zones",
        json!({"name": "A & B", "circle": circle, "capabilities": {"see_team": true}}),
    )
    .await;
    mate.until(json!({"callsign": "Engine 4", "lat": 60.17}))
        .await;
    mate.until(json!({"callsign": "A & B", "type": "u-d-c-c"}))
        .await;

    let hydrant = r#"<contact callsign="Hydrant"/><usericon iconsetpath="hydrant.png"/>"#;
    one.tell(json!({"xml": event("H1", "b-m-p-s-m", hydrant)}))
        .await;
    let relayed = mate.until(json!({"uid": "H1"})).await;
    assert!(relayed["xml"].as_str().unwrap().contains(hydrant));
    let delete = event(
        "x",
        "t-x-d-d",
        r#"<link uid="H1" type="b-m-p-s-m" relation="p-p"/>"#,
    );
    mate.tell(json!({"xml": delete})).await;
    mate.until(json!({"text": "only its author or a dispatcher"}))
        .await;
    one.tell(json!({"xml": delete})).await;
    mate.until(json!({"type": "t-x-d-d", "links": ["H1"]}))
        .await;
    hub.post(
        "/markers",
        json!({"name": "Staging", "figure": {"point": {"lat": 60.16, "lon": 24.9}}}),
    )
    .await;
    one.until(json!({"callsign": "Staging", "lat": 60.16}))
        .await;

    let chat = r#"<__chat id="All Chat Rooms" chatroom="All Chat Rooms"/><remarks>Water &lt; 2 bar</remarks>"#;
    one.tell(json!({"xml": event("c1", "b-t-f", chat)})).await;
    mate.until(json!({"type": "b-t-f", "text": "Water < 2 bar"}))
        .await;
    hub.send("DELETE", "/zones/z1", "").await.unwrap();
    mate.until(json!({"type": "t-x-d-d", "links": ["cordon-m2"]}))
        .await;
    hub.post(
        "/messages",
        json!({"to": {"members": [stranger.id]}, "text": "Stand by"}),
    )
    .await;
    other.until(json!({"text": "Stand by"})).await;
    let seen = json!(other.reports).to_string();
    assert!(
        ["Engine 4", "H1", "Water"]
            .iter()
            .all(|secret| !seen.contains(secret)),
        "{seen}"
    );
    assert!(one.reports.iter().all(|report| report["uid"] != "H1"));
}

#[tokio::test]
async fn distress_rings_on_a_mates_app_until_it_is_cancelled_and_a_revoked_certificate_is_refused()
{
    let hub = HubProcess::open_to_phones("").await;
    let (_, engine, ladder) = hub.fireground().await;
    let Some(mut one) = pytak(&hub, &engine).await else {
        return;
    };
    let mut mate = pytak(&hub, &ladder).await.unwrap();

    let in_the_mates_name =
        r#"<link uid="PYTAK-1"/><emergency type="911 Alert">Ladder 2</emergency>"#;
    one.tell(json!({"xml": event("555-9-1-1", "b-a-o-tbl", in_the_mates_name)}))
        .await;
    let alert = mate
        .until(json!({"type": "b-a-o-tbl", "callsign": "Engine 4-Alert", "lat": 60.171}))
        .await;
    one.until(json!({"text": "Your distress has reached the command post."}))
        .await;
    one.tell(json!({"xml": event("555-9-1-1", "b-a-o-can", "")}))
        .await;
    mate.until(json!({"type": "b-a-o-can", "uid": alert["uid"]}))
        .await;

    hub.post("/devices/d4/orders", json!({"order": "wipe"}))
        .await;
    one.until(json!({"connected": false})).await;
    let mut again = Peer::start("tak_peer.py", &[hub.scratch("m2.zip").to_str().unwrap()]).unwrap();
    again.until(json!({"connected": false})).await;
    assert_eq!(again.reports.len(), 2);
}

#[tokio::test]
async fn real_events_each_from_a_sender_who_writes_and_goes_make_guests_markers_and_alerts() {
    let Some(samples) = env::var_os("CORDON_SAMPLES") else {
        return eprintln!("skipped: CORDON_SAMPLES does not name a folder of sample files");
    };
    let mut hub = HubProcess::start_with(&[], PLAIN).await;
    let jenny = hub.responder("Jenny").await;
    let send = async |hub: &HubProcess, name: &str| {
        let mut tcp = TcpStream::connect(hub.door("tak").await).await.unwrap();
        let file = Path::new(&samples)
            .join("cot")
            .join(name)
            .with_extension("xml");
        tcp.write_all(&fs::read(file).unwrap()).await.unwrap();
    };

    send(&hub, "position-atak").await;
    let guest = wait_for(&hub, "/members", |all| {
        all.last().unwrap()["position"].is_object()
    })
    .await
    .remove(2);
    assert_eq!(
        (&guest["callsign"], &guest["role"]),
        (&json!("JENNY (2)"), &json!("guest"))
    );
    assert_eq!(guest["devices"][0]["battery_percent"], 78);
    assert_eq!(jenny.get("/me").await["position"], Value::Null);
    for name in [
        "polygon-atak",
        "rectangle-atak",
        "circle-wintak",
        "route-atak",
        "marker-itak",
    ] {
        send(&hub, name).await;
    }
    wait_for(&hub, "/markers", |all| all.len() == 5).await;

    send(&hub, "emergency-911").await;
    wait_for(&hub, "/alerts", |all| {
        all.first()
            .is_some_and(|alert| alert["callsign"] == "BRAVO2")
    })
    .await;
    hub.post("/alerts/a1/acknowledge", json!({})).await;
    hub.crash_and_restart().await;
    assert_eq!(hub.get("/alerts/a1").await["state"], "acknowledged");
    send(&hub, "emergency-911-cancel").await;
    wait_for(&hub, "/alerts", |all| all[0]["state"] == "cleared").await;
}

#[tokio::test]
async fn split_joined_and_malformed_events_cost_no_emergency_and_an_endless_one_only_its_connection()
 {
    let hub = HubProcess::start_with(&[], PLAIN).await;
    let door = hub.door("tak").await;
    let (mut good, mut endless) = (
        TcpStream::connect(door).await.unwrap(),
        TcpStream::connect(door).await.unwrap(),
    );
    good.set_nodelay(true).unwrap();
    endless
        .write_all(format!("<event {}", "x".repeat(300_000)).as_bytes())
        .await
        .ok();
    endless.read_to_end(&mut Vec::new()).await.ok();

    let stream = [
        unit("U1", "Släck 1"),
        format!(
            r#"<!DOCTYPE e [<!ENTITY a SYSTEM "file:///etc/hostname">]>{}"#,
            unit("U2", "&a;")
        ),
        event("deep", "a-f-G", &"<a>".repeat(100)),
        "<event uid='cut'><point></event>".to_owned(),
        event("U1-9-1-1", "b-a-o-pan", ""),
    ];
    for piece in stream.concat().as_bytes().chunks(7) {
        good.write_all(piece).await.unwrap();
    }
    let alerts = wait_for(&hub, "/alerts", |all| all.len() == 1).await;
    assert_eq!(alerts[0]["callsign"], "Släck 1");
    assert_eq!(hub.list("/members").await.len(), 2);
    let log = hub.log();
    for why in [
        "longer than 262144 bytes",
        "DOCTYPE",
        "nested too deeply",
        "not well-formed",
    ] {
        assert!(log.contains(why), "{why}: {log}");
    }
}

#[tokio::test]
async fn an_app_that_comes_back_is_told_what_it_missed_and_what_it_passes_on_does_not_move_it() {
    let hub = HubProcess::open_to_phones("").await;
    let engine = hub.responder("Engine 4").await;
    hub.post(
        "/markers",
        json!({"name": "Staging", "figure": {"point": {"lat": 60, "lon": 25}}}),
    )
    .await;
    let Some(mut app) = pytak(&hub, &engine).await else {
        return;
    };
    hub.post(
        "/messages",
        json!({"to": {"members": [engine.id]}, "text": "Pull back"}),
    )
    .await;
    app.until(json!({"text": "Pull back"})).await;
    drop(app);
    hub.send("DELETE", "/markers/g1", "").await.unwrap();

    let mut app = Peer::start("tak_peer.py", &[hub.scratch("m2.zip").to_str().unwrap()]).unwrap();
    let drone =
        r#"<event uid="UAV" type="a-f-A-M-F-Q" how="m-g"><point lat="61" lon="26"/></event>"#;
    app.tell(json!({"xml": drone.to_owned() + &unit("PHONE", "E4")}))
        .await;
    app.until(json!({"type": "t-x-d-d", "links": ["cordon-g1"]}))
        .await;
    let again = app.until(json!({"text": "Pull back"})).await;
    assert!(
        again["xml"]
            .as_str()
            .unwrap()
            .contains(r#"<__chat id="PHONE""#)
    );

    let theirs = r#"<event uid="Z-9-1-1" type="b-a-o-tbl"><point lat="62" lon="27"/></event>"#;
    app.tell(json!({"xml": theirs})).await;
    let messages = wait_for(&hub, "/messages", |all| all.len() == 2).await;
    assert_eq!(messages[0]["marks"][&engine.id], "delivered");
    assert_eq!(
        messages[1]["text"],
        "Passed on for Z at 62.00000, 27.00000."
    );
    assert_eq!(hub.get("/alerts/a1").await["position"]["lat"], 60.171);
}
