//! Readings, rules and the recordings that they play, through the real hub.

use std::fs;

use cordon_audio::{FRAME_SAMPLES, encode_all, melody, wav};
use cordon_tests::{Device, HubProcess, speech};
use serde_json::json;

#[tokio::test]
async fn gas_sends_its_text_and_its_recording_to_those_nearby() {
    let mut hub = HubProcess::start().await;
    let (_, engine, ladder) = hub.fireground().await;
    let file = hub.scratch("gas.wav");
    let said = speech::speak("Gas warning. Put your masks on.", &file);
    let clip = hub
        .send("POST", "/clips?name=Gas", fs::read(file).unwrap())
        .await;
    let warn = json!({"text": "Gas: {value}", "clip": clip.unwrap()["id"], "to": {"within_m": 200, "of": "subject"}});
    hub.post(
        "/rules",
        json!({"when": {"sensor": "co_ppm", "above": 200}, "then": [{"warn": warn}]}),
    )
    .await;
    hub.crash_and_restart().await;

    engine.report(60.17, 24.94).await;
    ladder.report(60.171, 24.94).await;
    let mut device = Device::connect(&ladder).await;
    for value in [30, 250, 199, 251] {
        engine
            .post("/readings", json!({"sensor": "co_ppm", "value": value}))
            .await;
    }
    engine
        .post("/readings", json!({"sensor": "air_bar", "value": 200}))
        .await;
    let played = device.end_of_transmission().await;
    assert!(speech::share_found(&said, &device.heard()[&played]) > 0.8);
    let [warning] = &ladder.list("/me/messages").await[..] else {
        panic!("not just one warning")
    };
    assert_eq!(warning["text"], "Gas: 250 ppm");

    let plot = format!("/members/{}/readings?sensor=co_ppm&limit=3", engine.id);
    let values = hub
        .list(&plot)
        .await
        .into_iter()
        .map(|r| r["value"].as_f64().unwrap());
    assert_eq!(Vec::from_iter(values), [250.0, 199.0, 251.0]);
    assert_eq!(ladder.list(&plot).await.len(), 0);
}

#[tokio::test]
async fn a_dispatcher_dictates_a_clip_that_nobody_else_hears() {
    let hub = HubProcess::start().await;
    let desk = hub
        .add(json!({"callsign": "Desk", "role": "dispatcher"}))
        .await;
    let (mut console, mut other) = (Device::connect(&hub).await, Device::connect(&desk).await);
    let said = speech::speak("The roof is unsafe.", &hub.scratch("said.wav"));
    let talk = console.press(json!({"recorder": {}})).await.unwrap();
    for (offset, opus) in (0..).step_by(FRAME_SAMPLES).zip(encode_all(&said).unwrap()) {
        talk.send(offset, &opus);
    }
    talk.release().await;
    console.end_of_transmission().await;

    let clip = hub
        .create("/clips?name=Roof&transmission=x1", json!(null))
        .await;
    hub.post(&format!("/clips/{clip}/audition"), json!({}))
        .await;
    let played = console.end_of_transmission().await;
    assert!(speech::share_found(&said, &console.heard()[&played]) > 0.8);
    other.catch_up().await;
    assert_eq!(
        (other.voice.len(), hub.list("/transmissions").await.len()),
        (0, 0)
    );
}

#[tokio::test]
async fn a_file_that_makes_no_clip_is_refused_with_the_cause() {
    let hub = HubProcess::start().await;
    let of_note = |hz, ms| {
        let path = hub.scratch("note.wav");
        wav::write(&path, &Vec::from_iter(melody([(hz, ms)]))).unwrap();
        fs::read(path).unwrap()
    };
    for (file, cause) in [
        (Vec::new(), "neither a picture"),
        (b"<svg onload='alert(1)'/>".to_vec(), "neither a picture"),
        (b"OggS".to_vec(), "cut short"),
        (of_note(440.0, 40_000)[..9000].to_vec(), "cut short"),
        (of_note(440.0, 30_100), "30 s at most"),
        (of_note(0.0, 1000), "silent"),
    ] {
        let detail = hub
            .send("POST", "/clips?name=Bad", file)
            .await
            .unwrap_err()
            .detail;
        assert!(
            detail.starts_with("Bad: ") && detail.contains(cause),
            "{detail}"
        );
    }
    assert_eq!(hub.list("/clips").await.len(), 0);
}

#[tokio::test]
async fn every_preset_makes_a_rule_once_it_has_a_zone() {
    let own = "[[rule_preset]]\nrule = { when = { left = 'z0' }, then = [{ check = {} }] }";
    let hub = HubProcess::start_with(&[], own).await;
    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 100});
    let zone = hub
        .create("/zones", json!({"name": "Hot zone", "circle": circle}))
        .await;
    for preset in hub.list("/rule-presets").await {
        let rule = preset["rule"].to_string().replace("z0", &zone);
        hub.send("POST", "/rules", rule).await.unwrap();
    }
    let rules = hub.list("/rules").await;
    assert_eq!(
        (rules.len(), &rules[12]["name"]),
        (13, &json!("Leaving Hot zone"))
    );
}
