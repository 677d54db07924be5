use std::{fs, path::Path, process::Output};

use cordon_audio::wav;
use cordon_tests::{Api, Device, HubProcess, Process, eventually, speech};
use serde_json::json;

const MESSAGE: &str = "Command, Engine four. Heavy smoke on the second floor, we need more water.";

async fn listen(member: &Api, out: &Path) -> Process {
    let mut radio = member.radio();
    let mut listener = Process::spawn(radio.args(["listen", "--seconds", "120", "--out"]).arg(out));
    assert_eq!(listener.line().await, "ready");
    listener
}

fn recordings(out: &Path) -> Vec<Vec<f32>> {
    let files = fs::read_dir(out).unwrap().map(|file| file.unwrap().path());
    let finished = files.filter(|path| path.extension().unwrap() == "wav");
    finished.map(|path| wav::read(&path).unwrap()).collect()
}

#[track_caller]
fn assert_fails(output: Output, code: i32, words: &str) {
    let complaint = String::from_utf8(output.stderr).unwrap();
    assert_eq!(
        (output.status.code(), complaint.lines().count()),
        (Some(code), 1),
        "{complaint}"
    );
    assert!(complaint.contains(words), "{complaint}");
}

#[tokio::test]
async fn what_one_radio_says_on_a_talkgroup_another_writes_down() {
    let hub = HubProcess::start().await;
    let (engine, ladder) = (
        hub.responder("Engine 4").await,
        hub.responder("Ladder 2").await,
    );
    let outsider = hub.responder("Patrol 3").await;
    let group = hub.talkgroup(&[&engine, &ladder]).await;
    let (file, heard, unheard) = (
        hub.scratch("said.wav"),
        hub.scratch("in"),
        hub.scratch("out"),
    );
    let said = speech::speak(MESSAGE, &file);
    let _listeners = (
        listen(&ladder, &heard).await,
        listen(&outsider, &unheard).await,
    );

    let talk = engine
        .radio()
        .args(["talk", "--talkgroup", &group])
        .arg(&file)
        .status();
    assert!(talk.await.unwrap().success());

    let sound = eventually("the file", async || recordings(&heard).pop()).await;
    assert!(speech::share_found(&said, &sound) > 0.8);
    let other = speech::speak("All units, the station is now closed to the public.", &file);
    assert!(speech::share_found(&other, &sound) < 0.2);
    assert!(recordings(&unheard).is_empty());
}

#[tokio::test]
async fn several_members_can_be_named_in_any_of_the_usual_ways() {
    let hub = HubProcess::start().await;
    let (a, b) = (
        hub.responder("Engine 4").await.id,
        hub.responder("Ladder 2").await.id,
    );
    let file = hub.scratch("short.wav");
    wav::write(&file, &[0.0; 960]).unwrap();

    let listed = format!("{a},{b}");
    for words in [
        &["--member", &a, "--member", &b][..],
        &["--member", &a, &b],
        &["--member", &listed],
    ] {
        assert!(
            hub.radio()
                .arg("talk")
                .args(words)
                .arg(&file)
                .status()
                .await
                .unwrap()
                .success()
        );
    }
    let calls = hub.list("/events?type=transmission_started").await;
    assert_eq!(
        calls
            .iter()
            .filter(|call| call["audience"] == json!([a, b]))
            .count(),
        3
    );
}

#[tokio::test]
async fn the_exit_code_tells_a_lost_floor_from_other_trouble() {
    let hub = HubProcess::start().await;
    let (engine, ladder) = (
        hub.responder("Engine 4").await,
        hub.responder("Ladder 2").await,
    );
    let group = hub.talkgroup(&[&engine, &ladder]).await;
    let file = hub.scratch("long.wav");
    wav::write(&file, &vec![0.1; 50 * 48_000]).unwrap();
    let talk = |member: &Api, file: &Path| {
        member
            .radio()
            .args(["talk", "--talkgroup", &group])
            .arg(file)
            .output()
    };
    let mut console = Device::connect(&hub).await;

    let first = tokio::spawn(talk(&engine, &file));
    console.first_packet().await;
    assert_fails(
        talk(&ladder, &file).await.unwrap(),
        3,
        "Engine 4 is talking",
    );
    let _order = console.press(json!({"talkgroup": group})).await.unwrap();
    assert_fails(
        first.await.unwrap().unwrap(),
        3,
        "a dispatcher took the floor",
    );

    assert_fails(
        talk(&engine, &hub.scratch("absent.wav")).await.unwrap(),
        1,
        "absent.wav",
    );
    let mut nowhere = engine.radio();
    let nowhere = nowhere.args(["talk", "--talkgroup", "t9"]).arg(&file);
    assert_fails(nowhere.output().await.unwrap(), 1, "there is no talkgroup");
    let stranger = Api {
        token: "guess".into(),
        ..engine
    };
    assert_fails(
        talk(&stranger, &file).await.unwrap(),
        1,
        "does not know that token",
    );
}
