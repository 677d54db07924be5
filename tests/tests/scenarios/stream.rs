use cordon_client::Notice;
use cordon_core::{
    floor::{EndReason, VoicePacket},
    stream::Update,
};
use cordon_tests::{Api, Device, HubProcess, eventually, in_time};
use futures_util::{SinkExt, StreamExt};
use serde_json::json;
use tokio::net::TcpStream;
use tokio_tungstenite::{
    WebSocketStream, client_async,
    tungstenite::{Message, client::IntoClientRequest},
};

/// As a browser opens it, with the token in a subprotocol. It returns once the hub has it.
pub(crate) async fn bare_socket(member: &Api) -> WebSocketStream<TcpStream> {
    let mut socket = socket_at("stream", member).await;
    socket.next().await.unwrap().unwrap();
    socket
}

async fn socket_at(path: &str, member: &Api) -> WebSocketStream<TcpStream> {
    let host = member.url().replace("http://", "");
    let mut request = format!("ws://{host}/api/v1/{path}")
        .into_client_request()
        .unwrap();
    let protocols = format!("cordon, bearer.{}", member.token).parse().unwrap();
    request
        .headers_mut()
        .insert("sec-websocket-protocol", protocols);
    let tcp = TcpStream::connect(host).await.unwrap();
    client_async(request, tcp).await.unwrap().0
}

#[tokio::test]
async fn a_private_call_reaches_those_chosen_and_nobody_else_gets_a_packet() {
    let hub = HubProcess::start().await;
    let other_desk = hub
        .add(json!({"callsign": "Dispatch 2", "role": "dispatcher"}))
        .await;
    let (engine, ladder) = (
        hub.responder("Engine 4").await,
        hub.responder("Ladder 2").await,
    );
    hub.talkgroup(&[&engine, &ladder]).await;
    let mut chosen = [
        Device::connect(&engine).await,
        Device::connect(&engine).await,
    ];
    let mut others = [
        Device::connect(&ladder).await,
        Device::connect(&other_desk).await,
    ];

    let console = Device::connect(&hub).await;
    let talk = console
        .press(json!({"members": [engine.id]}))
        .await
        .unwrap();
    (0..5).for_each(|n| talk.send(n * 960, &[n as u8; 40]));
    talk.release().await;

    for device in &mut chosen {
        device.end_of_transmission().await;
        let packets: Vec<_> = device
            .voice
            .iter()
            .map(|v| (v.offset, v.opus.to_vec()))
            .collect();
        assert_eq!(
            packets,
            (0..5)
                .map(|n| (n * 960, vec![n as u8; 40]))
                .collect::<Vec<_>>()
        );
    }
    for device in &mut others {
        device.catch_up().await;
        assert_eq!(device.voice, []);
    }
}

#[tokio::test]
async fn a_listener_who_loses_listen_is_cut_and_a_latecomer_hears_the_rest() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let circle = json!({"lat": 60, "lon": 25, "radius_m": 100});
    hub.post(
        "/zones",
        json!({"name": "Quiet", "circle": circle, "capabilities": {"listen": false}}),
    )
    .await;
    let (console, mut early) = (Device::connect(&hub).await, Device::connect(&engine).await);

    let talk = console.press(json!({"talkgroup": group})).await.unwrap();
    talk.send(0, b"first");
    early.first_packet().await;
    engine.report(60.0, 25.0).await;
    let mut late = Device::connect(&ladder).await;
    late.catch_up().await;
    talk.send(960, b"second");
    talk.release().await;

    for (device, heard) in [(&mut early, "first"), (&mut late, "second")] {
        device.catch_up().await;
        assert_eq!(
            device.voice.iter().map(|v| &v.opus).collect::<Vec<_>>(),
            [heard]
        );
    }
}

#[tokio::test]
async fn nonsense_and_voice_without_the_floor_reach_nobody() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (console, mut listener) = (Device::connect(&hub).await, Device::connect(&ladder).await);
    let talk = console.press(json!({"talkgroup": group})).await.unwrap();

    let mut socket = bare_socket(&engine).await;
    let borrowed = VoicePacket {
        transmission: talk.transmission(),
        offset: 0,
        opus: b"not mine",
    };
    let ack = r#"{"type": "acknowledge", "revision": 1}"#;
    for message in [
        borrowed.to_bytes().into(),
        vec![9].into(),
        "{".into(),
        Message::text(ack),
    ] {
        socket.send(message).await.unwrap();
    }
    let acknowledged =
        async || (engine.get("/me").await["acknowledged_revision"] == 1).then_some(());
    eventually("the acknowledgement that came last", acknowledged).await;

    listener.catch_up().await;
    assert_eq!(listener.voice, []);
}

#[tokio::test]
async fn a_talker_whose_connection_drops_frees_the_floor() {
    let hub = HubProcess::start().await;
    let (engine, ladder) = (
        hub.responder("Engine 4").await,
        hub.responder("Ladder 2").await,
    );
    let group = json!({"talkgroup": hub.talkgroup(&[&engine, &ladder]).await});
    let mut waiting = Device::connect(&ladder).await;

    let mut socket = bare_socket(&engine).await;
    let press = json!({"type": "press", "request": 1, "to": group});
    socket.send(Message::text(press.to_string())).await.unwrap();
    waiting
        .update("the talker", |u| {
            matches!(u, Update::Transmission(_)).then_some(())
        })
        .await;
    assert!(waiting.press(group.clone()).await.is_err());

    drop(socket);
    waiting.end_of_transmission().await;
    assert!(waiting.press(group).await.is_ok());
    assert_eq!(engine.get("/me").await["connected"], false);
}

#[cfg(unix)]
#[tokio::test]
async fn a_talker_keeps_the_floor_through_a_pause_and_loses_it_when_the_hub_hangs() {
    let hub = HubProcess::start().await;
    let group = json!({"talkgroup": hub.talkgroup(&[]).await});
    let mut console = Device::connect(&hub).await;
    let talk = console.press(group).await.unwrap();
    for _ in 0..4 {
        let is_heartbeat = |notice| match notice {
            Notice::Update(update) => matches!(*update, Update::Heartbeat { .. }).then_some(()),
            other => panic!("{other:?}"),
        };
        console.notice("a heartbeat", is_heartbeat).await;
    }

    hub.process.signal("STOP");
    assert_eq!(
        in_time("the cut", talk.cut()).await,
        EndReason::ConnectionLost
    );
}

#[tokio::test]
async fn a_removed_member_is_signed_out_at_once() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let mut device = Device::connect(&engine).await;

    hub.send("DELETE", &format!("/members/{}", engine.id), "")
        .await
        .unwrap();
    let signed_out =
        |notice| matches!(notice, Notice::Offline(e) if e.is_unauthorized()).then_some(());
    device.notice("the sign-out", signed_out).await;
}

#[tokio::test]
async fn a_picture_of_many_frames_arrives_whole_wherever_they_cut_a_letter() {
    let hub = HubProcess::start().await;
    let notes = "€".repeat(9000);
    let engine = hub
        .add(json!({"callsign": "Engine 4", "card": {"medical": notes}}))
        .await;
    let (_live, mut notices) = engine.connector.connect();
    loop {
        if let Notice::Update(update) = in_time("a snapshot", notices.recv()).await.unwrap() {
            return assert_eq!(json!(update)["members"][1]["card"]["medical"], notes);
        }
    }
}

#[tokio::test]
async fn a_removed_dispatcher_is_told_of_no_more_alarms() {
    let hub = HubProcess::start().await;
    let desk = hub
        .add(json!({"callsign": "Dispatch 2", "role": "dispatcher"}))
        .await;
    let mut alarms = socket_at("alarms", &desk).await;

    hub.send("DELETE", &format!("/members/{}", desk.id), "")
        .await
        .unwrap();
    in_time("the socket's end", async {
        while let Some(Ok(_)) = alarms.next().await {}
    })
    .await;
}
