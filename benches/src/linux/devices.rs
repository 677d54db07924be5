//! The hub's memory with 2,000 devices of each app connected, in crews of 50, all on the move.

use std::time::Duration;

use cordon_formats::mumble::control::Ping;
use cordon_tests::{HubProcess, MumbleClient, connect_tls};
use futures_util::{StreamExt, stream};
use serde_json::{Value, json};
use tokio::{
    io::{AsyncWriteExt, copy, sink},
    net::TcpStream,
    sync::mpsc,
    time::{interval, timeout},
};

use super::{
    crowd::{CREW, open_stream},
    verdict,
};

const DEVICES: usize = 2000;
const TARGET_MB: f64 = 200.0;
const FIX_EVERY: Duration = Duration::from_secs(5);
const FIXES_EACH: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq)]
enum App {
    None,
    Page,
    Mumble,
    Tak,
}

pub(super) async fn run() {
    println!("Peak memory of the hub, with {DEVICES} members who each move every {FIX_EVERY:?}");
    let baseline = peak_mb(App::None).await;
    println!("  {:<34} {baseline:6.1} MB", "nobody connected");
    let mut most = 0_f64;
    for (app, what) in [
        (App::Page, "phone pages' streams, with TLS"),
        (App::Mumble, "Mumble, with TLS and UDP"),
        (App::Tak, "TAK, plain, seeing their crews"),
    ] {
        let peak = peak_mb(app).await;
        println!("  {what:<34} {peak:6.1} MB");
        most = most.max(peak);
    }
    verdict("under 200 MB", most < TARGET_MB, most / baseline);
}

async fn peak_mb(app: App) -> f64 {
    let hub = HubProcess::open_to_phones("[tak]\nplain = true").await;
    let members = match app {
        App::Tak => walk_in(&hub).await,
        _ => add_and_connect(&hub, app).await,
    };
    for crew in members.chunks(CREW) {
        let ids: Vec<_> = crew.iter().map(|member| &member["id"]).collect();
        hub.post("/talkgroups", json!({"name": "Crew", "members": ids}))
            .await;
    }
    let circle = json!({"lat": 60, "lon": 25, "radius_m": 500});
    hub.post(
        "/zones",
        json!({"name": "All", "circle": circle, "capabilities": {"see_team": true}}),
    )
    .await;

    let mut steps = interval(FIX_EVERY / CREW as u32);
    for step in 0..FIXES_EACH * CREW {
        steps.tick().await;
        let movers = members.iter().skip(step % CREW).step_by(CREW);
        let lat = 60.0 + step as f64 * 1e-6;
        hub.post(
            "/positions",
            movers
                .map(|m| json!({"member": m["id"], "lat": lat, "lon": 25}))
                .collect(),
        )
        .await;
    }
    let peak_mb = super::peak_memory_mb(&hub);
    let members = hub.list("/members").await;
    let online = members
        .iter()
        .filter(|member| member["devices"][0]["online"] == true);
    assert_eq!(online.count(), if app == App::None { 0 } else { DEVICES });
    peak_mb
}

async fn add_and_connect(hub: &HubProcess, app: App) -> Vec<Value> {
    let add = |n: usize| hub.post("/members", json!({"callsign": n.to_string()}));
    let members: Vec<Value> = stream::iter(0..DEVICES)
        .map(add)
        .buffered(50)
        .collect()
        .await;
    let (page, mumble, trust) = (
        hub.door("page").await,
        hub.door("mumble").await,
        hub.trusting(),
    );
    let (arrivals, mut arrived) = mpsc::unbounded_channel();
    tokio::spawn(async move { while arrived.recv().await.is_some() {} });
    for token in members
        .iter()
        .map(|member| member["token"].as_str().unwrap())
    {
        if app == App::Page {
            let tls = connect_tls(page, trust.clone()).await;
            open_stream(tls, (&page.to_string(), token), arrivals.clone()).await;
        } else if app == App::Mumble {
            let client = MumbleClient::sign_in((mumble, trust.clone()), "cordon", token);
            tokio::spawn(keep_alive(client.await.unwrap()));
        }
    }
    members
}

async fn keep_alive(mut client: MumbleClient) {
    client.ping_by_udp().await;
    while timeout(FIX_EVERY, async { while client.next().await.is_some() {} })
        .await
        .is_err()
    {
        client.say(Ping::default()).await;
    }
}

/// A certificate for each would take ten minutes to make.
async fn walk_in(hub: &HubProcess) -> Vec<Value> {
    let door = hub.door("tak").await;
    for n in 0..DEVICES {
        let mut tcp = TcpStream::connect(door).await.unwrap();
        let unit = format!(
            r#"<event uid="{n}" type="a-f-G" how="m-g"><point lat="60" lon="25"/></event>"#
        );
        tcp.write_all(unit.as_bytes()).await.unwrap();
        tcp.readable().await.unwrap();
        tokio::spawn(async move { copy(&mut tcp, &mut sink()).await });
    }
    hub.list("/members").await.split_off(1)
}
