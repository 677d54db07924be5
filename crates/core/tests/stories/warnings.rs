//! Whom a warning reaches, and how.

use cordon_core::{
    ClipId, MessageId,
    members::AddMember,
    messages::{Mark, MarkMessages},
    warnings::{DeleteClip, SaveClip, Warn},
};
use serde_json::{Value, json};

use crate::{floor::*, scene::*};

impl Scene {
    fn recording(&mut self) -> ClipId {
        self.order(SaveClip::voice("Gas", 3000, 9000)).id
    }

    fn warn(&mut self, warning: Value) -> MessageId {
        self.order(read::<Warn>(warning))
    }
}

#[test]
fn a_fixed_sensor_warns_everyone_near_it_whatever_their_zone_denies() {
    let mut scene = Scene::new();
    let (gas, _) = scene.order(read::<AddMember>(
        json!({"callsign": "Gas 1", "sensor": true}),
    ));
    scene.walk(gas, north_m(150.0));
    scene.hot_zone(json!({"receive_media": false, "listen": false, "report_location": false}));
    let [inside, near, far] =
        [0.0, 340.0, 360.0].map(|m| scene.responder_at(&format!("At {m}"), north_m(m)));
    let (clip, to) = (scene.recording(), json!({"within_m": 200, "of": "subject"}));
    let warn = json!({"text": "Gas at {callsign}", "to": to, "clip": clip});
    scene.rule(
        json!({"sensor": "co_ppm", "above": 200}),
        json!([{"warn": warn}]),
    );

    scene.measure(gas, "co_ppm", 250.0);
    assert_eq!(
        [inside, near, far, gas].map(|m| scene.warnings(m).len()),
        [1, 1, 0, 0]
    );
    let playing = scene.seen_by(inside).transmissions().next().unwrap();
    assert_eq!(
        (playing.clip, scene.audience(playing.id)),
        (Some(clip), vec![inside, near])
    );

    let told = json!([
        scene.seen_by(near).undelivered(),
        scene.seen_by(near).transmission(playing.id)
    ]);
    assert!(
        !told.to_string().contains(&json!(inside).to_string()),
        "who else is near: {told}"
    );
    assert_eq!(
        scene.by(scene.admin, DeleteClip(clip)).unwrap_err().code(),
        "still_needed"
    );
}

#[test]
fn it_stands_until_a_person_acknowledges_it_and_the_console_sees_who_has() {
    let (mut scene, group, engine, ladder) = fireground();
    let id = scene.warn(json!({"text": "Roof unsafe", "to": {"in_talkgroup": group}}));
    scene
        .by(engine, MarkMessages::new([id], Mark::Delivered))
        .unwrap();
    scene
        .by(ladder, MarkMessages::new([id], Mark::Read))
        .unwrap();
    scene.restart_after_s(60);

    assert_eq!(
        (scene.warnings(engine), scene.warnings(ladder)),
        (vec!["Roof unsafe".into()], vec![])
    );
    let marks = scene.seen_by(scene.admin).message(id).unwrap().marks;
    assert_eq!(
        marks,
        [(engine, Mark::Delivered), (ladder, Mark::Read)].into()
    );
}

#[test]
fn a_recording_plays_over_other_traffic_but_waits_for_another_recording() {
    let (mut scene, group, engine, ladder) = fireground();
    scene.by(engine, on(group)).unwrap();
    let clips = [scene.recording(), scene.recording()];
    for clip in clips {
        scene.warn(json!({"clip": clip, "to": {"in_talkgroup": group}}));
    }
    let heard = |scene: &Scene| Vec::from_iter(scene.seen_by(ladder).transmissions());
    let first = heard(&scene);
    assert_eq!(
        Vec::from_iter(first.iter().map(|t| t.clip)),
        [None, Some(clips[0])]
    );

    scene.let_go(first[1].id);
    assert_eq!(heard(&scene)[1].clip, Some(clips[1]));
}

#[test]
fn a_warning_for_nobody_or_with_nothing_to_say_is_refused() {
    let (mut scene, ..) = fireground();
    for (warning, field) in [
        (json!({"text": "Gas"}), "to"),
        (json!({"text": "Gas", "to": {"role": "guest"}}), "to"),
        (
            json!({"text": "Gas", "to": {"within_m": 9, "of": "subject"}}),
            "to.of",
        ),
        (json!({"text": " ", "to": {"all": []}}), "text"),
        (json!({"clip": "c9", "to": {"all": []}}), "clip"),
    ] {
        let refusal = scene.by(scene.admin, read::<Warn>(warning)).unwrap_err();
        assert_eq!(refusal.field(), Some(field));
    }
}
