//! The floor's wiring: the line, a talker who hangs, tones, patches and the counters.

use std::f32::consts::TAU;

use cordon_audio::wav;
use cordon_core::{floor::VoicePacket, stream::Update};
use cordon_tests::{Device, HubProcess, Process, eventually, in_time};
use futures_util::{SinkExt, StreamExt};
use serde_json::{Value, json};
use tokio::sync::mpsc;
use tokio_tungstenite::tungstenite::Message;

use crate::stream::bare_socket;

/// How strongly one pitch sounds, from 0 to its amplitude.
fn strength(sound: &[f32], hz: f32) -> f32 {
    let turned = (0..).zip(sound).map(|(n, sample)| {
        let (sin, cos) = (TAU * hz * n as f32 / 48_000.0).sin_cos();
        (sample * sin, sample * cos)
    });
    let (sin, cos) = turned.fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
    2.0 * f32::hypot(sin, cos) / sound.len() as f32
}

#[tokio::test]
async fn the_line_tells_each_their_position_and_moves_up_when_one_leaves_it() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (console, to) = (Device::connect(&hub).await, json!({"talkgroup": group}));
    let order = console.press(to.clone()).await.unwrap();

    let (tell, mut positions) = mpsc::unbounded_channel();
    let mut waiting = Vec::new();
    for (member, position) in [(&engine, 1), (&ladder, 2)] {
        let (device, tell) = (Device::connect(member).await, tell.clone());
        let to = serde_json::from_value(to.clone()).unwrap();
        let live = device.live.clone();
        let wait = async move {
            live.queue(to, |position| tell.send(position).unwrap())
                .await
        };
        waiting.push((tokio::spawn(wait), device));
        assert_eq!(
            in_time("a position", positions.recv()).await,
            Some(position)
        );
    }

    waiting[0].0.abort();
    assert_eq!(in_time("a move up", positions.recv()).await, Some(1));
    order.release().await;
    let turn = in_time("the grant", &mut waiting[1].0)
        .await
        .unwrap()
        .unwrap();

    let cut = format!("/transmissions/{}/cut", turn.transmission());
    hub.send("POST", &cut, "").await.unwrap();
    assert_eq!(
        turn.cut().await.in_words(),
        "a dispatcher cut this transmission"
    );
}

#[cfg(unix)]
#[tokio::test]
async fn a_radio_that_hangs_loses_the_floor_to_the_one_that_waits() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (long, short) = (hub.scratch("long.wav"), hub.scratch("short.wav"));
    wav::write(&long, &vec![0.1; 50 * 48_000]).unwrap();
    wav::write(&short, &[0.1; 4800]).unwrap();
    let (mut console, talk) = (Device::connect(&hub).await, ["talk", "--talkgroup", &group]);

    let hanging = Process::spawn(engine.radio().args(talk).arg(&long));
    console.first_packet().await;
    let mut next = Process::spawn(ladder.radio().args(talk).arg("--queue").arg(&short));
    let has_line =
        |update| matches!(update, Update::Transmission(t) if t.waiting.len() == 1).then_some(());
    console.update("the line", has_line).await;

    hanging.signal("STOP");
    assert!(next.end().await.success());
    let calls = hub.list("/transmissions").await;
    let ended: Vec<_> = calls.iter().map(|call| &call["ended"]).collect();
    assert_eq!(ended, ["connection_lost", "released"]);
}

#[tokio::test]
async fn an_alert_tone_crosses_a_patch_and_its_sender_hears_it_too() {
    let hub = HubProcess::start().await;
    let (fire, ..) = hub.fireground().await;
    let medic = hub.responder("Medic 1").await;
    let medical = hub.talkgroup(&[&medic]).await;
    hub.post("/patches", json!({"talkgroups": [fire, medical]}))
        .await;
    let listeners = [Device::connect(&medic).await, Device::connect(&hub).await];

    hub.post(
        "/tones",
        json!({"to": {"talkgroup": fire}, "tone": "hi_lo"}),
    )
    .await;
    for mut listener in listeners {
        let id = listener.end_of_transmission().await;
        let mut voice = std::mem::take(&mut listener.voice);
        voice.sort_by_key(|packet| packet.offset);
        assert_eq!(voice.len(), 176);
        listener.voice = voice;
        let sound = &listener.heard()[&id];
        for (start, hz) in [(4800, 1500.0), (16_800, 800.0), (148_800, 1500.0)] {
            assert!(
                strength(&sound[start..start + 2400], hz) > 0.2,
                "{hz} Hz at {start}"
            );
        }
    }
    assert_eq!(hub.list("/transmissions").await[0]["tone"], "hi_lo");
}

#[tokio::test]
async fn a_channel_marker_beeps_and_leaves_no_recording() {
    let hub = HubProcess::start().await;
    let (group, engine, _) = hub.fireground().await;
    let mut radio = Device::connect(&engine).await;

    hub.patch(&format!("/talkgroups/{group}"), json!({"marker": true}))
        .await;
    let id = radio.end_of_transmission().await;
    assert!(strength(&radio.heard()[&id][9600..12_000], 700.0) > 0.1);
    assert_eq!(hub.list("/transmissions").await, [] as [Value; 0]);
}

#[tokio::test]
async fn bad_packets_are_counted_and_the_call_goes_on() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (console, mut listener) = (Device::connect(&hub).await, Device::connect(&ladder).await);
    let talk = console.press(json!({"talkgroup": group})).await.unwrap();

    let (mut socket, transmission) = (bare_socket(&engine).await, talk.transmission());
    let packet = |opus| {
        VoicePacket {
            transmission,
            offset: 0,
            opus,
        }
        .to_bytes()
    };
    for bytes in [
        vec![],
        vec![1; 9],
        packet(b"not mine"),
        packet(&[0; 4001]),
        vec![1; 300_000],
    ] {
        socket.send(Message::binary(bytes)).await.ok();
    }
    in_time("the hub to hang up", async {
        while let Some(Ok(_)) = socket.next().await {}
    })
    .await;
    talk.send(u32::MAX, b"out of time");
    talk.send(0, b"good");
    talk.release().await;

    listener.end_of_transmission().await;
    assert_eq!(
        listener.voice.iter().map(|v| &v.opus).collect::<Vec<_>>(),
        ["good"]
    );
    let counted = json!({
        "relayed": 1, "malformed": 3, "oversized": 2, "floorless": 1, "too_fast": 0,
        "listeners_cut_off": 0,
    });
    let is_counted = async || (hub.get("/voice/counters").await == counted).then_some(());
    eventually("the counters", is_counted).await;
}
