//! Voice over real QUIC and real TCP, through a link that loses, delays, blocks and drops.

use std::{collections::BTreeSet, ops::Range};

use cordon_audio::FRAME_DURATION;
use cordon_client::{Notice, Talk, VoicePath};
use cordon_tests::{BadLink, Device, HubProcess, Weather, eventually, speech};
use serde_json::{Value, json};

use crate::radio::{MESSAGE, listen, recordings};

/// Silent packets, at the pace of speech.
async fn speak(talk: &Talk, packets: Range<u32>) {
    let mut frames = tokio::time::interval(FRAME_DURATION);
    for number in packets {
        frames.tick().await;
        talk.send(number * 960, &[0xf8]);
    }
}

fn packets_heard(listener: &Device) -> Vec<u32> {
    let mut numbers: Vec<_> = listener.voice.iter().map(|v| v.offset / 960).collect();
    numbers.sort_unstable();
    numbers
}

/// A talker and a listener, both behind one link, and the talkgroup that they share.
async fn pair(hub: &HubProcess, link: &BadLink) -> (Value, Device, Device) {
    let (group, engine, ladder) = hub.fireground().await;
    let talker = Device::connect(&link.behind(&engine).await).await;
    let listener = Device::connect(&link.behind(&ladder).await).await;
    (json!({"talkgroup": group}), talker, listener)
}

#[tokio::test]
async fn where_udp_is_blocked_voice_goes_by_the_stream() {
    let hub = HubProcess::start().await;
    let link = BadLink::to(&hub, Weather::NO_UDP, 1).await;
    let (group, talker, mut listener) = pair(&hub, &link).await;

    let talk = talker.press(group).await.unwrap();
    speak(&talk, 0..20).await;
    talk.release().await;
    listener.end_of_transmission().await;
    assert_eq!(packets_heard(&listener), Vec::from_iter(0..20));
    assert_eq!(*talker.live.voice_path().borrow(), VoicePath::Stream);

    link.set(Weather::CLEAR);
    talker.until_voice_goes_by(VoicePath::Datagrams).await;
}

#[tokio::test]
async fn udp_that_stops_in_mid_sentence_costs_no_packet_and_is_used_again_when_it_is_back() {
    let hub = HubProcess::start().await;
    let link = BadLink::to(&hub, Weather::CLEAR, 1).await;
    let (group, talker, mut listener) = pair(&hub, &link).await;
    for device in [&talker, &listener] {
        device.until_voice_goes_by(VoicePath::Datagrams).await;
    }

    let (talk, mut sent) = (talker.press(group).await.unwrap(), 0);
    for (weather, path) in [
        (Weather::CLEAR, VoicePath::Datagrams),
        (Weather::NO_UDP, VoicePath::Stream),
        (Weather::CLEAR, VoicePath::Datagrams),
    ] {
        link.set(weather);
        eventually("the path to follow", async || {
            sent += 20;
            speak(&talk, sent - 20..sent).await;
            // The hub's lane finds the block later than the talker's, and must be given the time.
            listener.catch_up().await;
            let is_heard = packets_heard(&listener).contains(&(sent - 10));
            (is_heard && *talker.live.voice_path().borrow() == path).then_some(())
        })
        .await;
    }
    talk.release().await;

    listener.end_of_transmission().await;
    assert_eq!(packets_heard(&listener), Vec::from_iter(0..sent));
}

#[tokio::test]
async fn on_a_lossy_link_packets_are_lost_rather_than_waited_for_but_never_the_tail() {
    let hub = HubProcess::start().await;
    let link = BadLink::to(&hub, Weather::FOUL, 2).await;
    let (group, talker, mut listener) = pair(&hub, &link).await;
    for device in [&talker, &listener] {
        device.until_voice_goes_by(VoicePath::Datagrams).await;
    }

    let talk = talker.press(group).await.unwrap();
    speak(&talk, 0..200).await;
    talk.release().await;

    listener.end_of_transmission().await;
    let heard = packets_heard(&listener);
    assert!((130..195).contains(&heard.len()), "{}", heard.len());
    assert_eq!(BTreeSet::from_iter(&heard).len(), heard.len());
    assert!(heard.ends_with(&[197, 198, 199]), "{heard:?}");
}

#[tokio::test]
async fn speech_survives_a_lossy_link() {
    let hub = HubProcess::start().await;
    let link = BadLink::to(&hub, Weather::FOUL, 3).await;
    let (group, engine, ladder) = hub.fireground().await;
    let (file, out) = (hub.scratch("said.wav"), hub.scratch("in"));
    let said = speech::speak(MESSAGE, &file);
    let _listener = listen(&link.behind(&ladder).await, &out).await;

    let mut talk = engine.radio();
    talk.args(["talk", "--talkgroup", &group]).arg(&file);
    assert!(talk.status().await.unwrap().success());

    let heard = eventually("the file", async || recordings(&out).pop()).await;
    assert!(speech::share_found(&said, &heard) > 0.6);
}

#[tokio::test]
async fn after_a_drop_the_connector_comes_back_and_offers_just_what_was_missed() {
    let hub = HubProcess::start().await;
    let link = BadLink::to(&hub, Weather::CLEAR, 1).await;
    let (group, engine, ladder) = hub.fireground().await;
    let (console, to) = (Device::connect(&hub).await, json!({"talkgroup": group}));
    let mut radio = Device::connect(&link.behind(&engine).await).await;
    let call = async |to: Value| {
        let talk = console.press(to).await.unwrap();
        speak(&talk, 0..3).await;
        talk
    };

    call(to.clone()).await.release().await;
    radio.end_of_transmission().await;
    let cut_into = call(to.clone()).await;
    radio.first_packet().await;
    link.set(Weather::DOWN);
    let is_offline = |notice| matches!(notice, Notice::Offline(_)).then_some(());
    radio.notice("the drop", is_offline).await;
    let unheard = call(json!({"members": [engine.id]})).await;
    call(json!({"members": [ladder.id]})).await.release().await;
    hub.post("/messages", json!({"to": to, "text": "Withdraw"}))
        .await;
    let running = call(to).await;

    link.set(Weather::CLEAR);
    let (mut calls, mut texts) = (Vec::new(), Vec::new());
    let catching_up = |notice| {
        match notice {
            Notice::Missed(missed) => calls.extend(missed.iter().map(|call| call.id)),
            Notice::Update(update) => {
                texts.extend(json!(update)["messages"][0].get("text").cloned());
            }
            _ => {}
        }
        (!calls.is_empty() && !texts.is_empty()).then_some(())
    };
    radio.notice("what was missed", catching_up).await;
    assert_eq!(
        calls,
        [cut_into, unheard, running].map(|talk| talk.transmission())
    );
    assert_eq!(texts, ["Withdraw"]);
}
