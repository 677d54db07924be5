//! The real Tauri window, with the real sound path.

mod accounts;
mod alarm;
mod attachments;
mod calls;
mod confinement;
mod desk;
mod devices;
mod keys;
mod receiver;

use cordon_audio::FRAME_SAMPLES;
use cordon_client::Error;
use cordon_core::capabilities::Capability;
use cordon_tests::{Api, Device, HubProcess, Screen, SoundCard, Window, eventually, speech};
use serde_json::json;
use tokio::sync::Mutex;

/// Sound is real time, so the windows take turns with the processor.
static ONE_AT_A_TIME: Mutex<()> = Mutex::const_new(());

const ENGINE: (f64, f64) = (60.1710, 24.9410);
const LADDER: (f64, f64) = (60.1700, 24.9470);

fn test_id(id: &str) -> String {
    format!("[data-testid={id}]")
}

#[tokio::test]
async fn a_dispatcher_draws_a_zone_silences_it_and_speaks_to_one_icon() {
    let _turn = ONE_AT_A_TIME.lock().await;
    let (screen, card) = (Screen::start(1366, 768).await, SoundCard::start().await);
    let folder = tempfile::tempdir().unwrap();
    let data = folder.path().join("data");
    let arguments = ["--data", data.to_str().unwrap()];
    let window = Window::open(&screen, Some(&card.server()), &arguments).await;

    let hub = Api::of_folder(&data).await;
    let id_card = json!({"name": "A. Example", "rank": "Captain", "skills": ["Rope rescue"]});
    let engine = hub
        .add(json!({"callsign": "Engine 4", "discipline": "fire", "card": id_card}))
        .await;
    let ladder = hub.responder("<img src=x>").await;
    let group = hub.talkgroup(&[&engine, &ladder]).await;
    engine.report(ENGINE.0, ENGINE.1).await;
    ladder.report(LADDER.0, LADDER.1).await;
    hub.patch(
        "/settings",
        json!({"agency": "City Rescue", "map": "helsinki"}),
    )
    .await;
    let (mut selected, mut other) = (
        Device::connect(&engine).await,
        Device::connect(&ladder).await,
    );
    window
        .find(&test_id(&format!("unit-{}", ladder.id)), "<img src=x>")
        .await;
    window.map_drawn().await;

    // A triangle round Engine 4, closed by a click on its first corner.
    let (x, y) = window.point_of(ENGINE.0, ENGINE.1).await;
    window.click(&test_id("tool-polygon")).await;
    window.find(".geoman-draw-cursor", "").await;
    for (dx, dy) in [(0.0, -60.0), (60.0, 50.0), (-60.0, 50.0), (0.0, -60.0)] {
        window.click_at((x + dx, y + dy)).await;
    }
    window.click(&test_id("cap-call_group-deny")).await;
    window.click(&test_id("push")).await;

    let pushed = selected
        .policy(|policy| !policy.allows(Capability::CallGroup))
        .await;
    let acknowledgement = test_id(&format!("ack-{}", engine.id));
    window
        .find(&format!("{acknowledgement}[data-state=pending]"), "")
        .await;
    selected.live.acknowledge(pushed.revision).await;
    window
        .find(&format!("{acknowledgement}[data-state=acknowledged]"), "")
        .await;
    let refusal = selected
        .press(json!({"talkgroup": group}))
        .await
        .unwrap_err();
    assert!(matches!(refusal, Error::FloorRefused { code, .. } if code == "capability_denied"));

    window
        .click_at(window.point_of(ENGINE.0, ENGINE.1).await)
        .await;
    window.find(&test_id("short-card"), "A. Example").await;
    window.click(&test_id("open-full-card")).await;
    window.find(&test_id("full-card"), "Rope rescue").await;
    window.click(&test_id("close-dialog")).await;

    let file = folder.path().join("said.wav");
    let said = speech::speak(
        "Engine four, this is command. Leave the building by the east door.",
        &file,
    );
    window.key(' ', true).await;
    window
        .find("[data-testid=talk][data-state=talking]", "Engine 4")
        .await;
    let meter = window.find("[data-testid=level]:not([aria-valuenow='0'])", "");
    tokio::join!(card.speak_into_microphone(&file), meter);
    window.key(' ', false).await;

    let call = selected.end_of_transmission().await;
    let heard = &selected.heard()[&call];
    let lost = speech::span(&said).saturating_sub(speech::span(heard));
    assert!(lost < FRAME_SAMPLES, "{lost} samples were dropped");
    let found = speech::share_found(&said, heard);
    assert!(found > 0.8, "only {found} of the speech arrived");
    other.catch_up().await;
    assert_eq!(other.voice, []);

    // The other way: a responder on the talkgroup comes out of the console's speaker.
    // A machine that stalls breaks up the sound, and then the responder says it again.
    eventually("the speech at the speaker", async || {
        let mut speaker = card.record("spk").await;
        let mut talk = ladder.radio();
        talk.args(["talk", "--talkgroup", &group]).arg(&file);
        assert!(talk.status().await.unwrap().success());
        let mut played = Vec::new();
        while played.len() < said.len() + 48_000 {
            played.extend(speaker.recv().await.unwrap().1);
        }
        (speech::share_found(&said, &played) > 0.8).then_some(())
    })
    .await;

    drop(window);
    let window = Window::open(&screen, None, &arguments).await;
    window
        .find(&test_id(&format!("unit-{}", engine.id)), "Engine 4")
        .await;
    let me = Api::of_folder(&data)
        .await
        .get(&format!("/members/{}", engine.id))
        .await;
    assert_eq!(me["capabilities"]["call_group"], false);
}

#[tokio::test]
async fn a_console_with_no_sound_or_map_joins_a_running_hub_and_says_what_is_missing() {
    let _turn = ONE_AT_A_TIME.lock().await;
    let (screen, hub) = (Screen::start(1366, 768).await, HubProcess::start().await);
    let desk = hub
        .add(json!({"callsign": "Dispatch 2", "role": "dispatcher"}))
        .await;
    let (link, data) = (
        format!("{}/#token={}", hub.url(), desk.token),
        hub.scratch("desk"),
    );
    let window = Window::open(
        &screen,
        None,
        &["--hub", &link, "--data", data.to_str().unwrap()],
    )
    .await;

    for missing in ["No microphone", "No speaker", "No map"] {
        window.find("header", missing).await;
    }
    let engine = hub.responder("Engine 4").await;
    window
        .find(&test_id(&format!("unit-{}", engine.id)), "Engine 4")
        .await;
}

#[tokio::test]
async fn a_second_console_on_the_same_folder_says_why_it_cannot_start() {
    let _turn = ONE_AT_A_TIME.lock().await;
    let (screen, hub) = (Screen::start(1366, 768).await, HubProcess::start().await);
    let window = Window::open(&screen, None, &["--data", hub.data().to_str().unwrap()]).await;
    window.find("main", "hub is already using").await;
}
