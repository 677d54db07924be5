//! Mumble clients: pymumble through the tunnel, and a bare one by UDP.

use cordon_audio::{Encoder, packet_samples};
use cordon_formats::mumble::{
    Speech,
    control::{Control, Ping, Reject, TextMessage},
};
use cordon_tests::{Api, Device, HubProcess, MumbleClient, Peer, eventually, speech};
use serde_json::{Value, json};
use tokio::io::AsyncWriteExt;

async fn pymumble(hub: &HubProcess, name: &str, member: &Api) -> Option<Peer> {
    let port = hub.door("mumble").await.port().to_string();
    Peer::start("mumble_peer.py", &[&port, name, &member.token])
}

async fn bare(hub: &HubProcess, name: &str, token: &str) -> Result<MumbleClient, Reject> {
    MumbleClient::sign_in((hub.door("mumble").await, hub.trusting()), name, token).await
}

/// Packets of 2.5, 10, 20, 40 and 60 ms, each with bytes of its own.
fn packets_of_every_length() -> Vec<Vec<u8>> {
    let tables = [0xe0, 0xf0, 0xf8, 0x50, 0x58].into_iter();
    tables
        .zip(1..)
        .map(|(table, n)| vec![table, n, n, n, n])
        .collect()
}

#[tokio::test]
async fn a_zone_silences_a_mumble_client_who_can_still_call_the_dispatcher_and_leaving_it_gives_the_voice_back()
 {
    let hub = HubProcess::open_to_phones("").await;
    let (_, engine, ladder) = hub.fireground().await;
    hub.post("/talkgroups", json!({"name": "Command", "members": []}))
        .await;
    let (mut mate, mut console) = (Device::connect(&ladder).await, Device::connect(&hub).await);
    let Some(mut mumble) = pymumble(&hub, "Engine 4", &engine).await else {
        return;
    };
    mumble
        .until(json!({"channels": ["Cordon", "Dispatcher", "Fireground"]}))
        .await;
    mumble
        .until(json!({"channel": "Fireground", "suppressed": false}))
        .await;

    engine.report(60.17, 24.94).await;
    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 100});
    hub.post(
        "/zones",
        json!({"name": "Hot <zone>", "circle": circle, "capabilities": {"call_group": false}}),
    )
    .await;
    mumble.until(json!({"suppressed": true})).await;
    mumble
        .until(json!({"text": "You are in Hot &lt;zone&gt;. Not allowed: calling a talkgroup"}))
        .await;
    mumble.tell(json!({"talk": 0.3})).await;
    mumble
        .until(json!({"text": "Not transmitted: calling a talkgroup (call_group) is denied"}))
        .await;
    mumble.tell(json!({"move": "Dispatcher"})).await;
    mumble
        .until(json!({"channel": "Dispatcher", "suppressed": false}))
        .await;
    mumble.tell(json!({"talk": 0.3})).await;
    console.end_of_transmission().await;
    assert!(!console.voice.is_empty());
    mate.catch_up().await;
    assert_eq!(mate.voice.len(), 0);

    mumble.tell(json!({"move": "Fireground"})).await;
    mumble.until(json!({"suppressed": true})).await;
    engine.report(60.18, 24.94).await;
    mumble.until(json!({"suppressed": false})).await;
    mumble.tell(json!({"talk": 1})).await;
    let said = mate.end_of_transmission().await;
    assert!(speech::share_of_note(&mate.heard()[&said], 440.0) > 0.8);
}

#[tokio::test]
async fn a_private_call_is_a_whisper_and_words_stand_for_the_buttons_that_mumble_lacks() {
    let hub = HubProcess::open_to_phones("").await;
    let (group, engine, _) = hub.fireground().await;
    let Some(mut mumble) = pymumble(&hub, "Engine_4", &engine).await else {
        return;
    };
    mumble.until(json!({"channel": "Fireground"})).await;
    let mut console = Device::connect(&hub).await;

    for (to, route) in [
        (json!({"talkgroup": group}), 0),
        (json!({"members": [engine.id]}), 2),
    ] {
        let talk = console.press(to).await.unwrap();
        talk.send(0, &Encoder::new().unwrap().encode(&[0.0; 960]).unwrap());
        mumble
            .until(json!({"voice": "Command post", "route": route}))
            .await;
        talk.release().await;
        console.end_of_transmission().await;
    }
    mumble
        .tell(json!({"talk": 0.3, "whisper": "Command post"}))
        .await;
    let whispered = console.end_of_transmission().await;
    assert_eq!(
        hub.get(&format!("/transmissions/{whispered}")).await["to"],
        json!({"members": [hub.id]})
    );

    let who = json!({"members": [engine.id]});
    let check = hub.create("/checks", json!({"who": who})).await;
    mumble.until(json!({"text": "Answer OK, or HELP."})).await;
    let warning = hub
        .create("/warnings", json!({"text": "Gas", "to": who}))
        .await;
    mumble.until(json!({"text": "WARNING: Gas."})).await;
    mumble.tell(json!({"say": "ok"})).await;
    mumble.until(json!({"text": "Noted."})).await;
    assert_eq!(
        hub.get(&format!("/checks/{check}")).await["answers"][&engine.id]["standing"],
        "ok"
    );
    assert_eq!(
        hub.get(&format!("/messages/{warning}")).await["marks"][&engine.id],
        "read"
    );

    mumble
        .tell(json!({"say": "<b>Mayday</b>, floor 2 &amp; 3"}))
        .await;
    mumble.until(json!({"channel": "Rescue: Engine 4"})).await;
    assert_eq!(
        hub.list("/messages").await.pop().unwrap()["text"],
        "Mayday, floor 2 & 3"
    );
}

#[tokio::test]
async fn opus_of_any_length_passes_untouched_by_udp_and_a_second_talker_is_told_why_not() {
    let hub = HubProcess::open_to_phones("").await;
    let (_, engine, ladder) = hub.fireground().await;
    let mut console = Device::connect(&hub).await;
    let mut talker = bare(&hub, "Engine 4", &engine.token).await.unwrap();
    let mut listener = bare(&hub, "Ladder 2", &ladder.token).await.unwrap();
    listener.ping_by_udp().await;

    let (packets, mut sequence) = (packets_of_every_length(), 700);
    let holding = console.press(json!({"talkgroup": "t1"})).await.unwrap();
    talker.speak(0, &packets[2], true).await;
    talker
        .text("Not transmitted: Command post is talking.")
        .await;
    holding.release().await;
    console.end_of_transmission().await;

    for (n, opus) in packets.iter().enumerate() {
        talker.speak(sequence, opus, n + 1 == packets.len()).await;
        sequence += u64::from(packet_samples(opus).unwrap().div_ceil(480));
    }
    for opus in packets.iter().chain([&Vec::new()]) {
        let datagram = listener.datagram().await;
        let (session, speech) = Speech::parse_relayed(&datagram).unwrap();
        assert_eq!(
            (session, speech.opus, speech.is_last),
            (2, &opus[..], opus.is_empty())
        );
    }
    console.end_of_transmission().await;
    assert!(
        console
            .voice
            .iter()
            .map(|voice| &voice.opus[..])
            .eq(packets.iter().map(Vec::as_slice))
    );

    talker.say(Ping::default()).await;
    while !matches!(
        talker.next().await.unwrap(),
        Control::Ping(Ping { good: Some(6), .. })
    ) {}
}

#[tokio::test]
async fn a_wrong_token_bad_bytes_or_a_revoked_device_cost_only_that_connection() {
    let hub = HubProcess::open_to_phones("").await;
    let (group, engine, ladder) = hub.fireground().await;
    let newcomer = json!({"callsign": "Medic 1", "talkgroups": [group]});
    let (code, _) = hub
        .join_code(json!({"app": "mumble", "newcomer": newcomer}))
        .await;
    let mut bystander = bare(&hub, "cordon", &code).await.unwrap();

    assert_eq!(
        bare(&hub, "Engine 4", "guess").await.unwrap_err().kind,
        Some(Reject::WRONG_PASSWORD)
    );
    assert_eq!(
        bare(&hub, "Ladder 2", &engine.token)
            .await
            .unwrap_err()
            .kind,
        Some(Reject::WRONG_NAME)
    );
    for bytes in [
        &[0, 11, 0, 0x7f, 0xff, 0xff][..],
        &[0, 11, 0, 0, 0, 2, 0x2a, 0xff],
    ] {
        let mut client = bare(&hub, "Engine 4", &engine.token).await.unwrap();
        client.tls.write_all(bytes).await.unwrap();
        while client.next().await.is_some() {}
    }
    let mut lost = bare(&hub, "Ladder 2", &ladder.token).await.unwrap();
    lost.say(Control::Other(99)).await;
    let (channels, html) = (vec![2], "still here".to_owned());
    lost.say(TextMessage {
        channels,
        html,
        ..TextMessage::default()
    })
    .await;
    bystander.text("still here").await;
    hub.post("/devices/d3/orders", json!({"order": "wipe"}))
        .await;
    while lost.next().await.is_some() {}
    assert!(bare(&hub, "Ladder 2", &ladder.token).await.is_err());

    let reasons = [
        "is no token",
        "is not the callsign",
        "over the limit of 262144",
        "malformed",
        "was disabled or revoked",
    ];
    eventually("the reasons in the log", async || {
        reasons
            .iter()
            .all(|why| hub.log().contains(why))
            .then_some(())
    })
    .await;
    let connected = async || {
        let members = hub.list("/members").await;
        let connected: Value = members
            .iter()
            .map(|member| member["connected"].clone())
            .collect();
        (connected == json!([false, false, false, true])).then_some(())
    };
    eventually("only the bystander to be left", connected).await;
}

#[tokio::test]
async fn a_private_call_does_not_run_on_into_the_talkgroup_that_its_talker_is_put_in() {
    let hub = HubProcess::open_to_phones("").await;
    let (group, _, ladder) = hub.fireground().await;
    let (medic, mut mate) = (
        hub.responder("Medic 1").await,
        Device::connect(&ladder).await,
    );
    let mut console = Device::connect(&hub).await;
    let Some(mut mumble) = pymumble(&hub, "Medic 1", &medic).await else {
        return;
    };

    mumble.tell(json!({"talk": 3})).await;
    console.first_packet().await;
    let path = format!("/talkgroups/{group}/members/{}", medic.id);
    hub.send("PUT", &path, "").await.unwrap();
    mumble.until(json!({"text": "You are off the air"})).await;
    mumble.until(json!({"talked": 3})).await;
    mate.catch_up().await;
    assert_eq!(mate.voice.len(), 0);
}
