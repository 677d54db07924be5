use std::{fs, path::Path, process::Output};

use cordon_audio::wav;
use cordon_tests::{Api, Device, HubProcess, Process, eventually, speech};
use serde_json::json;

pub(crate) const MESSAGE: &str =
    "Command, Engine four. Heavy smoke on the second floor, we need more water.";

pub(crate) async fn listen(member: &Api, out: &Path) -> Process {
    let mut radio = member.radio();
    let mut listener = Process::spawn(radio.args(["listen", "--seconds", "120", "--out"]).arg(out));
    assert_eq!(listener.line().await, "ready");
    listener
}

pub(crate) fn recordings(out: &Path) -> Vec<Vec<f32>> {
    let files = fs::read_dir(out).unwrap().map(|file| file.unwrap().path());
    let finished = files.filter(|path| path.extension().unwrap() == "wav");
    finished.map(|path| wav::read(&path).unwrap()).collect()
}

#[track_caller]
pub(crate) fn assert_fails(output: Output, code: i32, words: &str) {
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
async fn speech_from_a_files_first_sample_to_its_last_arrives_whole() {
    let hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let (file, out) = (hub.scratch("said.wav"), hub.scratch("in"));
    // Cut in the middle of a word at both ends, and not at a frame's edge.
    let spoken = speech::speak(MESSAGE, &file);
    let is_loud = |sample: &f32| sample.abs() > 0.3;
    let (first, last) = (
        spoken.iter().position(is_loud),
        spoken.iter().rposition(is_loud),
    );
    let said = &spoken[first.unwrap()..=last.unwrap()];
    wav::write(&file, said).unwrap();
    let _listener = listen(&ladder, &out).await;

    let mut talk = engine.radio();
    talk.args(["talk", "--talkgroup", &group]).arg(&file);
    assert!(talk.status().await.unwrap().success());

    let heard = eventually("the file", async || recordings(&out).pop()).await;
    assert!(speech::share_found(said, &heard) > 0.8);
    let backwards = |sound: &[f32]| sound.iter().rev().copied().collect::<Vec<_>>();
    assert!(
        opening_kept(said, &said[480..]) < 0.1,
        "the check sees a loss of 10 ms"
    );
    for kept in [
        opening_kept(said, &heard),
        opening_kept(&backwards(said), &backwards(&heard)),
    ] {
        assert!(kept > 0.5, "{kept}");
    }
}

/// Finds the first 300 ms of what was said near the start of what was heard, by the course of its
/// loudness, and gives the share of the loudness of its first 10 ms that is there.
fn opening_kept(said: &[f32], heard: &[f32]) -> f32 {
    let loudness = |sound: &[f32]| sound.iter().map(|s| s * s).sum::<f32>().sqrt();
    let course = |sound: &[f32]| {
        sound[..14_400]
            .chunks(480)
            .map(loudness)
            .collect::<Vec<_>>()
    };
    // Were the start cut off, the best fit would begin in this silence.
    let (said, heard) = (course(said), [&[0.0; 4800], heard].concat());
    let misfit = |fit: &Vec<f32>| {
        fit.iter()
            .zip(&said)
            .map(|(a, b)| (a - b).abs())
            .sum::<f32>()
    };
    let fits = (0..24_000).step_by(48).map(|lag| course(&heard[lag..]));
    let best = fits.min_by(|a, b| misfit(a).total_cmp(&misfit(b))).unwrap();
    best[0] / said[0]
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
    let (group, engine, ladder) = hub.fireground().await;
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
