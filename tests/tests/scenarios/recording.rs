//! `/transmissions`: what is stored of a call, and what a crash leaves of it.

use std::{fs, process::Command};

use cordon_audio::wav;
use cordon_formats::ogg_opus;
use cordon_tests::{Api, Device, HubProcess, Process, speech};
use serde_json::{Value, json};

use crate::radio::MESSAGE;

async fn audio(member: &Api, id: impl std::fmt::Display) -> Vec<u8> {
    let answer = member.download(&format!("/transmissions/{id}/audio")).await;
    assert_eq!(answer.headers()["content-type"], "audio/ogg");
    answer.bytes().await.unwrap().into()
}

/// By the reference decoder, which also checks the file's form.
fn decoded(hub: &HubProcess, ogg: &[u8]) -> Vec<f32> {
    let (file, sound) = (hub.scratch("call.opus"), hub.scratch("call.wav"));
    fs::write(&file, ogg).unwrap();
    let decoding = Command::new("opusdec")
        .arg("--quiet")
        .args([&file, &sound])
        .output();
    let decoding = decoding.expect("opus-tools is installed");
    assert_eq!(String::from_utf8_lossy(&decoding.stderr), "");
    wav::read(&sound).unwrap()
}

#[tokio::test]
async fn a_call_is_kept_with_its_talker_audience_and_place_and_plays_in_another_program() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (outsider, file) = (hub.responder("Patrol 3").await, hub.scratch("said.wav"));
    let said = speech::speak(MESSAGE, &file);
    let mut listener = Device::connect(&ladder).await;
    engine.report(60.17, 24.94).await;

    let mut talk = engine.radio();
    talk.args(["talk", "--talkgroup", &group]).arg(&file);
    assert!(talk.status().await.unwrap().success());

    let call = &hub.list("/transmissions").await[0];
    assert_eq!(
        json!([call["member"], call["audience"], call["place"]]),
        json!([engine.id, [hub.id, ladder.id], {"lat": 60.17, "lon": 24.94}])
    );
    assert_eq!(call["duration_ms"], (said.len().div_ceil(960) + 1) * 20);

    let id = listener.end_of_transmission().await;
    let ogg = audio(&hub, id).await;
    listener.voice.sort_by_key(|voice| voice.offset);
    let live: Vec<_> = listener
        .voice
        .iter()
        .map(|voice| voice.opus.to_vec())
        .collect();
    assert_eq!(ogg_opus::read(&ogg).unwrap(), live);
    assert!(speech::share_found(&said, &decoded(&hub, &ogg)) > 0.9);

    assert_eq!(outsider.list("/transmissions").await, [] as [Value; 0]);
    let refused = outsider
        .download(&format!("/transmissions/{id}/audio"))
        .await;
    assert_eq!(refused.status(), 404);
}

#[tokio::test]
async fn packets_that_were_lost_late_or_no_opus_leave_a_file_of_the_right_length() {
    let hub = HubProcess::start().await;
    let (group, ..) = hub.fireground().await;
    let console = Device::connect(&hub).await;
    let talk = console.press(json!({"talkgroup": group})).await.unwrap();
    let (id, mut encoder) = (talk.transmission(), cordon_audio::Encoder::new().unwrap());
    for offset in [960, 0, 4800, 5000, 9720] {
        talk.send(offset, &encoder.encode(&[0.1; 960]).unwrap());
    }
    talk.send(20_000, &[0xff]);
    talk.release().await;

    assert_eq!(
        decoded(&hub, &audio(&hub, id).await).len(),
        9720 + 960 - 312
    );
}

#[tokio::test]
async fn killing_the_hub_in_mid_sentence_loses_at_most_the_last_second() {
    let mut hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let file = hub.scratch("said.wav");
    speech::speak(&MESSAGE.repeat(4), &file);
    let mut listener = Device::connect(&ladder).await;

    let _talk = Process::spawn(
        engine
            .radio()
            .args(["talk", "--talkgroup", &group])
            .arg(&file),
    );
    while listener.voice.len() < 170 {
        listener.first_packet().await;
    }
    hub.crash_and_restart().await;

    let call = &hub.list("/transmissions").await[0];
    assert_eq!(call["ended"], "connection_lost");
    let kept = ogg_opus::read(&audio(&hub, "x1").await).unwrap();
    assert!(kept.len() >= 120, "{} packets", kept.len());
    assert_eq!(call["duration_ms"], kept.len() * 20);
}

#[tokio::test]
async fn a_search_comes_in_pages_that_miss_and_repeat_nothing() {
    let hub = HubProcess::start().await;
    let (group, engine, _) = hub.fireground().await;
    let console = Device::connect(&hub).await;
    let mut private = Vec::new();
    for n in 0..420 {
        let is_private = n % 100 == 7;
        let to = match is_private {
            true => json!({"members": [engine.id]}),
            false => json!({"talkgroup": group}),
        };
        let talk = console.press(to).await.unwrap();
        private.extend(is_private.then(|| json!(talk.transmission())));
    }

    let ids = async |query: &str| {
        let calls = hub.list(&format!("/transmissions?{query}")).await;
        calls
            .iter()
            .map(|call| call["id"].clone())
            .collect::<Vec<_>>()
    };
    let all = ids("limit=200").await;
    assert_eq!(
        all,
        (1..=420)
            .map(|n| json!(format!("x{n}")))
            .collect::<Vec<_>>()
    );
    let mut on_group = ids(&format!("talkgroup={group}&order=newest&limit=150")).await;
    on_group.reverse();
    assert!(
        on_group
            .iter()
            .eq(all.iter().filter(|id| !private.contains(id)))
    );
    assert_eq!(
        ids(&format!("member={}", engine.id)).await,
        [] as [Value; 0]
    );
}
