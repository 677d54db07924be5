//! Waiting in line for the floor, and hearing a call again.

use cordon_tests::{Device, speech};
use serde_json::json;

use super::desk::Desk;

#[tokio::test]
async fn what_is_said_in_the_queue_goes_out_at_the_grant_unless_the_key_was_let_go() {
    let desk = Desk::open().await;
    let other = json!({"callsign": "Dispatch 2", "role": "dispatcher"});
    let other = Device::connect(&desk.hub.add(other).await).await;
    let mut engine = Device::connect(&desk.engine.api).await;
    let file = desk.hub.scratch("said.wav");
    let said = speech::speak("Ladder two, stop.", &file);
    let busy = other
        .press(json!({"talkgroup": desk.engine.talkgroup}))
        .await
        .unwrap();

    desk.window.key(' ', true).await;
    desk.talk_is("queued", "").await;
    desk.window.key(' ', false).await;
    desk.talk_is("refused", "").await;
    desk.window.find("body", "Not sent").await;

    desk.window.key(' ', true).await;
    desk.talk_is("queued", "").await;
    desk.card.speak_into_microphone(&file).await;
    busy.release().await;
    desk.talk_is("talking", "").await;
    desk.window.key(' ', false).await;

    engine.first_packet().await;
    let call = engine.end_of_transmission().await;
    assert_eq!(engine.heard().len(), 1);
    let packets: Vec<_> = engine.voice.iter().map(|v| v.opus.to_vec()).collect();
    let found = speech::share_found(&said, &cordon_audio::decode_all(&packets).unwrap());
    assert!(found > 0.8, "only {found} of {call} arrived");
}

#[tokio::test]
async fn the_last_call_is_played_again_from_the_speaker() {
    const HZ: f32 = 600.0;
    let desk = Desk::open().await;
    // Muted, so that all that is heard of it is the replay.
    let mute = "return __TAURI_INTERNALS__.invoke('set_volume', arguments[0])";
    let silenced = json!([{"talkgroup": desk.medic.talkgroup, "gain": 0}]);
    desk.window.run(mute, silenced).await;
    let mut radio = desk.medic.api.radio();
    radio.args(["talk", "--talkgroup", &desk.medic.talkgroup]);
    assert!(
        radio
            .arg(desk.note(HZ, 3))
            .status()
            .await
            .unwrap()
            .success()
    );

    let replay = async {
        desk.window
            .click_at(desk.window.find("button", "Last call").await)
            .await;
        desk.window
            .find("[data-testid=player][data-playing=true]", "Medic 1")
            .await;
    };
    tokio::join!(desk.hear("spk", HZ), replay);
    desk.window
        .find("[data-testid=player][data-playing=false]", "")
        .await;
}
