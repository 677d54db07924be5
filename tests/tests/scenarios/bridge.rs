//! `cordon radio bridge`, voice-operated. The card's `mic` is the radio's speaker, and its `spk`
//! the radio's microphone.

use std::path::Path;

use cordon_audio::{SAMPLE_RATE_HZ, wav};
use cordon_tests::{Api, Device, HubProcess, Process, SoundCard, eventually, in_time, speech};
use serde_json::json;
use tokio::{process::Command, sync::mpsc::UnboundedReceiver, time::Instant};

const REPORT: &str = "Command, Engine four. Heavy smoke on the second floor.";
const ORDER: &str = "Pull your crew back to the stairs and wait for water.";
const SECRET: &str = "The gate code is seven nine.";

fn bridge(member: &Api, card: &SoundCard, talkgroup: &str) -> Command {
    let mut radio = member.radio();
    radio.env("PULSE_SERVER", card.server());
    radio.args(["bridge", "--talkgroup", talkgroup]);
    radio
}

async fn start(bridge: &mut Command) -> Process {
    let mut process = Process::spawn(bridge);
    assert_eq!(process.line().await, "ready");
    process
}

async fn talk(member: &Api, to: [&str; 2], file: &Path) {
    let talk = member.radio().arg("talk").args(to).arg(file).status();
    assert!(talk.await.unwrap().success());
}

/// All that has been played, once there has been sound and then a second of silence.
async fn aired(recording: &mut UnboundedReceiver<(Instant, Vec<f32>)>) -> Vec<f32> {
    let (mut sound, mut last_loud) = (Vec::new(), None);
    let listening = async {
        while !recording.is_empty()
            || last_loud.is_none_or(|last| sound.len() - last < SAMPLE_RATE_HZ as usize)
        {
            let (_, chunk) = recording.recv().await.unwrap();
            sound.extend(&chunk);
            if chunk.iter().any(|sample| sample.abs() > 0.01) {
                last_loud = Some(sound.len());
            }
        }
    };
    in_time("sound on the air", listening).await;
    sound
}

async fn next_call(listener: &mut Device) -> Vec<f32> {
    let call = listener.end_of_transmission().await;
    listener.heard().remove(&call).unwrap()
}

#[tokio::test]
async fn speech_crosses_both_ways_and_a_private_call_stays_off_the_air() {
    let (hub, card) = tokio::join!(HubProcess::start(), SoundCard::start());
    let (group, radio, ladder) = hub.fireground().await;
    let files = ["report.wav", "order.wav", "secret.wav"].map(|name| hub.scratch(name));
    let report = speech::speak(REPORT, &files[0]);
    let order = speech::speak(ORDER, &files[1]);
    let secret = speech::speak(SECRET, &files[2]);
    let mut listener = Device::connect(&ladder).await;
    let mut process = start(bridge(&radio, &card, &group).args(["--output", "spk"])).await;

    card.speak_into_microphone(&files[0]).await;
    let share = speech::share_found(&report, &next_call(&mut listener).await);
    assert!(share > 0.8, "{share} of the report");

    let mut recording = card.record("spk").await;
    talk(&hub, ["--member", &radio.id], &files[2]).await;
    talk(&ladder, ["--talkgroup", &group], &files[1]).await;
    let on_air = aired(&mut recording).await;
    let shares = [&order, &secret].map(|said| speech::share_found(said, &on_air));
    assert!(shares[0] > 0.8 && shares[1] < 0.2, "{shares:?}");

    process.signal("TERM");
    assert!(process.end().await.success());
}

#[tokio::test]
async fn a_word_that_is_over_before_its_grant_arrives_whole() {
    let (hub, card) = tokio::join!(HubProcess::start(), SoundCard::start());
    let (group, radio, ladder) = hub.fireground().await;
    // Half a second, of which the attack time takes most.
    let (file, samples) = (hub.scratch("note.wav"), 24_000);
    let note: Vec<_> = (0..samples)
        .map(|n| 0.3 * (n as f32 / 10.0).sin())
        .collect();
    wav::write(&file, &note).unwrap();
    let mut listener = Device::connect(&ladder).await;
    let _process = start(bridge(&radio, &card, &group).args(["--attack-ms", "300"])).await;

    hub.process.signal("STOP");
    card.speak_into_microphone(&file).await;
    hub.process.signal("CONT");

    let heard = speech::span(&next_call(&mut listener).await);
    assert!(
        heard.abs_diff(samples) < 2400,
        "{heard} of {samples} samples"
    );
}

#[tokio::test]
async fn it_comes_back_after_the_hub_and_does_not_hear_itself() {
    let (mut hub, card) = tokio::join!(HubProcess::start(), SoundCard::start());
    let (group, radio, ladder) = hub.fireground().await;
    let file = hub.scratch("order.wav");
    let order = speech::speak(ORDER, &file);
    // All that it plays comes straight back in.
    card.set_defaults("spk", "spk").await;
    let _process = start(&mut bridge(&radio, &card, &group)).await;

    hub.crash_and_restart().await;
    let zone = json!({"name": "Crews", "who": {"role": "responder"}, "floor_rank": 2});
    hub.post("/zones", zone).await;
    eventually("the new policy's acknowledgement", async || {
        let view = hub.get(&format!("/members/{}", radio.id)).await;
        (view["acknowledged_revision"] == 2).then_some(())
    })
    .await;

    let mut recording = card.record("spk").await;
    talk(&ladder, ["--talkgroup", &group], &file).await;
    let share = speech::share_found(&order, &aired(&mut recording).await);
    assert!(share > 0.8, "{share} of the order");
    let calls = hub.list("/events?type=transmission_started").await;
    assert_eq!(calls.len(), 1, "{calls:?}");
}

#[tokio::test]
async fn what_is_missing_is_named_in_one_line() {
    let (hub, card) = tokio::join!(HubProcess::start(), SoundCard::start());
    let (group, radio, _) = hub.fireground().await;
    let port = hub.scratch("ttyUSB9").display().to_string();

    for (talkgroup, flags, missing) in [
        ("t9", &[][..], "no talkgroup"),
        (&group, &["--input", "absent"], "no sound input"),
        (&group, &["--output", "absent"], "no sound output"),
        (&group, &["--port", &port, "--ptt", "rts"], &port),
    ] {
        let outcome = bridge(&radio, &card, talkgroup).args(flags).output();
        super::radio::assert_fails(outcome.await.unwrap(), 1, missing);
    }
}

#[tokio::test]
async fn a_listed_device_can_be_chosen_and_unplugging_it_ends_the_bridge() {
    let (hub, card) = tokio::join!(HubProcess::start(), SoundCard::start());
    let (group, radio, _) = hub.fireground().await;
    card.plug("usb", "rate=44100 channels=2").await;

    let mut devices = radio.radio();
    devices.arg("devices").env("PULSE_SERVER", card.server());
    // As a new service account, which has no PulseAudio cookie yet.
    let home = tempfile::tempdir().unwrap();
    devices
        .env("HOME", home.path())
        .env_remove("XDG_CONFIG_HOME");
    let list = String::from_utf8(devices.output().await.unwrap().stdout).unwrap();
    let mut inputs = list.lines().filter_map(|line| line.strip_prefix("input\t"));
    let line = inputs.find(|line| line.contains("usb")).unwrap();
    let (id, _name) = line.split_once('\t').unwrap();
    let mut process = start(bridge(&radio, &card, &group).args(["--input", id])).await;

    card.unplug("usb").await;
    assert_eq!(process.end().await.code(), Some(1));
}
