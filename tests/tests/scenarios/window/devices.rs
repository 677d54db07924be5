//! Sound devices that are chosen, unplugged and plugged in again.

use cordon_tests::{Device, Process};

use super::desk::{Desk, receive};

const CALL_HZ: f32 = 600.0;
const MONITORED_HZ: f32 = 1400.0;
const BOOM_HZ: f32 = 1000.0;
const DESK_MICROPHONE_HZ: f32 = 1800.0;
const BANNER: &str = ".warn[role=alert]";

/// A headset whose two halves are as unlike Cordon's own sound as they can be.
async fn plug_in_headset(desk: &Desk) -> Process {
    desk.card
        .plug("earpiece", "rate=44100 channels=2 format=s16le")
        .await;
    desk.card
        .plug("boom", "rate=16000 channels=1 format=s16le")
        .await;
    desk.card.play_into("boom", &desk.note(BOOM_HZ, 60))
}

/// The console talks on one talkgroup while it hears another, through the loss of the headset.
async fn lose_and_regain_the_headset(desk: &Desk, mut mouth: Process) {
    let mut engine = Device::connect(&desk.engine.api).await;
    let _room = (desk.card).play_into("mic", &desk.note(DESK_MICROPHONE_HZ, 60));
    let _medic = desk.sing(&desk.medic, CALL_HZ);
    desk.window.key(' ', true).await;
    let call = receive(&mut engine, BOOM_HZ).await;
    desk.hear("earpiece", CALL_HZ).await;

    mouth.kill().await;
    desk.card.unplug("earpiece").await;
    desk.card.unplug("boom").await;
    desk.window
        .find(BANNER, "using spk until earpiece is back")
        .await;
    desk.window
        .find(BANNER, "using Monitor of mic until Monitor of boom")
        .await;
    desk.hear("spk", CALL_HZ).await;
    assert_eq!(receive(&mut engine, DESK_MICROPHONE_HZ).await, call);

    let _mouth = plug_in_headset(desk).await;
    desk.window.until_gone(BANNER).await;
    desk.hear("earpiece", CALL_HZ).await;
    assert_eq!(receive(&mut engine, BOOM_HZ).await, call);
    desk.window.key(' ', false).await;
    desk.talk_is("idle", "").await;
}

#[tokio::test]
async fn a_chosen_headset_is_unplugged_and_plugged_in_again_under_a_running_call() {
    let desk = Desk::open().await;
    let mouth = plug_in_headset(&desk).await;
    let headset = [("Speaker", "earpiece"), ("Microphone", "Monitor of boom")];
    desk.choose_devices(&headset).await;
    lose_and_regain_the_headset(&desk, mouth).await;
}

#[tokio::test]
async fn a_headset_that_is_the_systems_default_is_followed_missed_and_returned_to() {
    let desk = Desk::open().await;
    let mouth = plug_in_headset(&desk).await;
    desk.card.set_defaults("boom", "earpiece").await;
    desk.open_sound_dialog().await;
    for in_use in ["Using earpiece", "Using Monitor of boom"] {
        desk.window.find("[role=status]", in_use).await;
    }
    desk.close_dialog().await;
    lose_and_regain_the_headset(&desk, mouth).await;
}

#[tokio::test]
async fn a_call_outlasts_the_loss_of_the_only_microphone_and_of_the_sound_server() {
    let mut desk = Desk::open().await;
    let mut engine = Device::connect(&desk.engine.api).await;
    let _medic = desk.sing(&desk.medic, CALL_HZ);
    desk.window.key(' ', true).await;
    desk.talk_is("talking", "").await;
    let note = desk.note(DESK_MICROPHONE_HZ, 60);

    // The speaker's echo is still on offer, and must not be taken.
    desk.card.unplug("mic").await;
    desk.window.find("header", "No microphone").await;
    desk.card.plug("mic", "rate=44100 channels=2").await;
    let _room = desk.card.play_into("mic", &note);
    let call = receive(&mut engine, DESK_MICROPHONE_HZ).await;

    desk.card.restart().await;
    let _room = desk.card.play_into("mic", &note);
    desk.hear("spk", CALL_HZ).await;
    engine.catch_up().await;
    assert_eq!(receive(&mut engine, DESK_MICROPHONE_HZ).await, call);
}

#[tokio::test]
async fn the_selected_talkgroup_has_the_speaker_and_the_rest_the_monitor_speaker() {
    let desk = Desk::open().await;
    desk.card.plug("shelf", "rate=16000 channels=2").await;
    desk.choose_devices(&[("Monitor speaker", "shelf")]).await;
    let mut engine = desk.sing(&desk.engine, CALL_HZ);
    let _medic = desk.sing(&desk.medic, MONITORED_HZ);
    desk.hear("spk", CALL_HZ).await;
    desk.hear("shelf", MONITORED_HZ).await;

    desk.window.click("[aria-label=Medical] .choose").await;
    desk.hear("spk", MONITORED_HZ).await;
    desk.hear("shelf", CALL_HZ).await;

    engine.kill().await;
    desk.window.click("[aria-label=Fireground] .choose").await;
    desk.hear("shelf", MONITORED_HZ).await;
    desk.card.unplug("shelf").await;
    desk.window
        .find(BANNER, "using spk until shelf is back")
        .await;
    desk.hear("spk", MONITORED_HZ).await;
}

#[tokio::test]
async fn the_microphone_test_moves_the_meter_and_plays_back_with_nothing_on_the_air() {
    let desk = Desk::open().await;
    let _room = desk.card.play_into("mic", &desk.note(BOOM_HZ, 60));
    desk.open_sound_dialog().await;
    desk.window
        .find("[data-testid=test-level]:not([aria-valuenow='0'])", "")
        .await;
    let test = desk.window.click("[aria-label='Test the microphone']");
    tokio::join!(desk.hear("spk", BOOM_HZ), test);
    assert!(desk.hub.list("/transmissions").await.is_empty());
}
