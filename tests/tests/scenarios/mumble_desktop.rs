//! Debian's Mumble, on a virtual screen and sound card. Unlike pymumble it uses UDP.

use std::{fs, process::Stdio};

use cordon_tests::{Device, HubProcess, Process, Screen, SoundCard, eventually, speech};
use serde_json::{Value, json};

/// No wizard, no calls home, and the microphone as it is, opened by voice.
const SETTINGS: &str = "[General]\nlastupdate=2\n[audio]\ninput=PulseAudio\noutput=PulseAudio\n\
    transmit=1\nvadsource=0\nvadmin=0.4\nvadmax=0.5\nnoisesupress=0\necho=false\nechomulti=false\n\
    loudness=30000\nattenuateothers=false\n[tts]\nenable=false\n\
    [ui]\nupdatecheck=false\nplugincheck=false\nusage=false\n[overlay]\nenable=false\n";

#[tokio::test]
async fn the_desktop_client_joins_by_the_link_and_speech_goes_both_ways_by_udp() {
    let (hub, screen, card) = tokio::join!(
        HubProcess::open_to_phones(""),
        Screen::start(1024, 768),
        SoundCard::start()
    );
    let (group, engine, _) = hub.fireground().await;
    let newcomer = json!({"callsign": "Medic 1", "talkgroups": [group]});
    let (_, code) = hub
        .join_code(json!({"app": "mumble", "newcomer": newcomer}))
        .await;

    let home = hub.scratch("home");
    fs::create_dir_all(home.join("Mumble")).unwrap();
    fs::write(home.join("Mumble/Mumble.conf"), SETTINGS).unwrap();
    let mut mumble = screen.command("mumble", Some(&card.server()));
    for folder in [
        "HOME",
        "XDG_CONFIG_HOME",
        "XDG_DATA_HOME",
        "XDG_RUNTIME_DIR",
    ] {
        mumble.env(folder, &home);
    }
    mumble.env("DBUS_SESSION_BUS_ADDRESS", "unix:path=/dev/null");
    let _mumble = Process::spawn(
        mumble
            .arg(code["link"].as_str().unwrap())
            .stderr(Stdio::null()),
    );
    // Its wizard offers to make a certificate, and then it asks whether to trust the hub's.
    for (title, key) in [("Certificate Management", "Escape"), ("Mumble", "alt+y")] {
        screen.focus(title).await;
        screen.xdotool(&["key", key]).await;
    }
    let is_there = |member: &Value| member["callsign"] == "Medic 1" && member["connected"] == true;
    eventually("the sign-in", async || {
        hub.list("/members")
            .await
            .iter()
            .any(is_there)
            .then_some(())
    })
    .await;
    let mut mate = Device::connect(&engine).await;

    let wav = hub.scratch("speech.wav");
    let said = speech::speak(
        "Engine four, the water is on, go ahead with the second line",
        &wav,
    );
    card.speak_into_microphone(&wav).await;
    mate.end_of_transmission().await;
    let is_off_air = async || {
        hub.list("/transmissions")
            .await
            .iter()
            .all(|call| call["ended"] == "released")
            .then_some(())
    };
    eventually("its release", is_off_air).await;
    mate.catch_up().await;
    let heard: Vec<f32> = mate.heard().into_values().flatten().collect();
    let share = speech::share_found(&said, &heard);
    assert!(share >= 0.5, "{share}");

    let mut speaker = card.record("spk").await;
    let mut talk = engine.radio();
    assert!(
        talk.args(["talk", "--talkgroup", &group])
            .arg(&wav)
            .status()
            .await
            .unwrap()
            .success()
    );
    let mut played = Vec::new();
    eventually("the speech on its speaker", async || {
        played.extend(std::iter::from_fn(|| speaker.try_recv().ok()).flat_map(|(_, chunk)| chunk));
        (speech::share_found(&said, &played) >= 0.5).then_some(())
    })
    .await;
    assert!(hub.log().contains("speaks by UDP"));
}
