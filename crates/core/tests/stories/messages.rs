use cordon_core::{
    MemberId, MessageId,
    members::Role,
    messages::{Mark, MarkMessages, MediaKind, Recipient, SendMessage},
};
use serde_json::json;

use crate::{floor::fireground, scene::*};

fn text(to: Recipient) -> SendMessage {
    SendMessage::new(to, "Gas main on the north side")
}

fn private(member: MemberId) -> SendMessage {
    text(Recipient::Members([member].into()))
}

impl Scene {
    fn marks(&self, viewer: MemberId, id: MessageId) -> Vec<(MemberId, Mark)> {
        self.seen_by(viewer)
            .message(id)
            .unwrap()
            .marks
            .into_iter()
            .collect()
    }

    fn mark(&mut self, member: MemberId, id: MessageId, mark: Mark) {
        self.by(member, MarkMessages::new([id], mark)).unwrap();
    }
}

#[test]
fn a_message_waits_for_each_device_and_its_marks_only_move_forward() {
    let (mut scene, group, engine, ladder) = fireground();
    let id = scene.order(text(Recipient::Talkgroup(group)));

    scene.mark(engine, id, Mark::Read);
    scene.mark(engine, id, Mark::Delivered);
    assert_eq!(
        scene.marks(scene.admin, id),
        [(engine, Mark::Read), (ladder, Mark::Sent)]
    );
    assert_eq!(scene.marks(ladder, id), [(ladder, Mark::Sent)]);
    let waiting = [engine, ladder].map(|member| scene.seen_by(member).undelivered().len());
    assert_eq!(waiting, [0, 1]);
}

#[test]
fn each_kind_of_recipient_takes_its_own_capability() {
    let (mut scene, group, engine, ladder) = fireground();
    let zone = scene.hot_zone(json!({
        "share_dispatcher": false, "share_group": false, "share_individual": true,
    }));
    let allowed = |scene: &mut Scene| {
        let to_groups = [Recipient::Talkgroup(group), Recipient::Zone(zone)].map(text);
        let all = [[private(scene.admin), private(ladder)], to_groups].concat();
        all.into_iter()
            .map(|m| scene.by(engine, m).is_ok())
            .collect::<Vec<_>>()
    };
    assert_eq!(allowed(&mut scene), [true, false, true, false]);
    scene.walk(engine, DOCK);
    assert_eq!(allowed(&mut scene), [false, true, false, false]);
}

#[test]
fn a_message_to_a_zone_is_for_those_inside_at_that_moment() {
    let (mut scene, _, engine, ladder) = fireground();
    let zone = scene.hot_zone(json!({}));
    let to_nobody = scene.by(scene.admin, text(Recipient::Zone(zone)));
    assert_eq!(
        to_nobody.unwrap_err().to_string(),
        "to: nobody else is there to receive it"
    );

    scene.walk(engine, DOCK);
    let id = scene.order(text(Recipient::Zone(zone)));
    scene.walk(ladder, DOCK);
    assert_eq!(scene.marks(scene.admin, id), [(engine, Mark::Sent)]);
}

#[test]
fn a_message_is_held_while_receive_media_is_denied_and_goes_afterwards() {
    let (mut scene, _, engine, _) = fireground();
    scene.hot_zone(json!({"receive_media": false}));
    scene.walk(engine, DOCK);
    let id = scene.order(private(engine));

    scene.mark(engine, id, Mark::Read);
    assert_eq!(scene.marks(scene.admin, id), [(engine, Mark::Held)]);
    assert!(scene.seen_by(engine).message(id).is_err());

    scene.walk(engine, north_m(300.0));
    assert_eq!(scene.seen_by(engine).undelivered()[0].id, id);
}

#[test]
fn a_private_message_is_for_its_parties_and_the_administrator_and_its_words_are_in_no_event() {
    let (mut scene, _, engine, ladder) = fireground();
    let [called, other] = ["Dispatch 2", "Dispatch 3"].map(|c| scene.member(c, Role::Dispatcher));
    let id = scene.by(engine, private(called)).unwrap();

    let reads = |viewer| scene.seen_by(viewer).message(id).is_ok();
    assert_eq!(
        [engine, called, scene.admin, other, ladder].map(reads),
        [true, true, true, false, false]
    );
    assert!(!json!(scene.journal).to_string().contains("Gas main"));
}

#[test]
fn a_message_must_say_something_and_not_too_much() {
    let (mut scene, group, ..) = fireground();
    let codes = [" \u{200b}\n".to_owned(), "ä".repeat(4000), "ä".repeat(4001)].map(|text| {
        let message = SendMessage::new(Recipient::Talkgroup(group), text);
        scene
            .by(scene.admin, message)
            .err()
            .map(|refusal| refusal.code())
    });
    assert_eq!(codes, [Some("invalid"), None, Some("over_limit")]);
}

#[test]
fn where_the_camera_is_disabled_pictures_and_clips_are_refused_and_other_files_go() {
    let (mut scene, _, engine, _) = fireground();
    let zone = scene.hot_zone(json!({}));
    scene.edit(zone, json!({"disabled_features": ["Camera"]}));
    scene.walk(engine, DOCK);

    let refusals = ["image/png", "video/mp4", "application/octet-stream"].map(|kind| {
        let sent = scene.by(engine, private(scene.admin).with_file("a", kind, 1));
        sent.err().map(|refusal| refusal.to_string())
    });
    let why = "the camera is disabled while in Hot zone, so pictures and clips cannot be sent";
    assert_eq!(refusals, [Some(why.to_owned()), Some(why.to_owned()), None]);
}

#[test]
fn a_files_name_is_made_harmless() {
    let (mut scene, _, engine, _) = fireground();
    let long = format!("{}.png", "x".repeat(500));
    for (given, kept) in [
        ("C:\\Users\\..\\plan.png", "plan.png"),
        ("../../.bashrc", "bashrc"),
        ("gnp.\u{202e}exe\r\n", "gnp.exe"),
        ("..", "file"),
        (&long, &long[384..]),
    ] {
        let id = scene.order(private(engine).with_file(given, "image/png", 1));
        let file = scene
            .seen_by(engine)
            .message(id)
            .unwrap()
            .attachment
            .unwrap();
        assert_eq!((file.name.as_str(), file.kind), (kept, MediaKind::Picture));
    }
}
