use cordon_core::{
    Actor, MemberId, TalkgroupId, TransmissionId,
    floor::{EndReason, Press, Release, Target},
    members::{RemoveMember, Role},
    talkgroups::{ChangeTalkgroup, DeleteTalkgroup},
    upkeep::Resume,
};
use serde_json::{Value, json};

use crate::scene::*;

pub(crate) fn on(talkgroup: TalkgroupId) -> Press {
    Press(Target::Talkgroup(talkgroup))
}

pub(crate) fn to<const N: usize>(members: [MemberId; N]) -> Press {
    Press(Target::Members(members.into()))
}

pub(crate) fn fireground() -> (Scene, TalkgroupId, MemberId, MemberId) {
    let mut scene = Scene::new();
    let (engine, ladder) = (scene.responder("Engine 4"), scene.responder("Ladder 2"));
    let group = scene.talkgroup([engine, ladder]);
    (scene, group, engine, ladder)
}

impl Scene {
    pub(crate) fn let_go(&mut self, id: TransmissionId) {
        let release = Release(id, EndReason::Released);
        self.execute(Actor::Hub, release).unwrap();
    }

    pub(crate) fn talkers(&self) -> Vec<MemberId> {
        let running = self.seen_by(self.admin).transmissions();
        running.map(|transmission| transmission.member).collect()
    }

    pub(crate) fn audience(&self, id: TransmissionId) -> Vec<MemberId> {
        let running = self.seen_by(self.admin).transmission(id).unwrap();
        running.audience.into_iter().collect()
    }

    pub(crate) fn endings(&self) -> Vec<Value> {
        let ended = self.events("transmission_ended").into_iter();
        ended.map(|event| event["reason"].clone()).collect()
    }
}

#[test]
fn a_talkgroup_has_one_talker_at_a_time() {
    let (mut scene, group, engine, ladder) = fireground();

    let first = scene.by(engine, on(group)).unwrap();
    assert_eq!(scene.audience(first), [scene.admin, ladder]);
    let refusal = scene.by(ladder, on(group)).unwrap_err();
    assert_eq!(refusal.to_string(), "Engine 4 is talking");

    scene.let_go(first);
    assert!(scene.by(ladder, on(group)).is_ok());
}

#[test]
fn a_dispatcher_breaks_in_on_a_responder_but_not_on_another_dispatcher() {
    let (mut scene, group, engine, _) = fireground();
    let second = scene.member("Dispatch 2", Role::Dispatcher);

    scene.by(engine, on(group)).unwrap();
    scene.by(second, on(group)).unwrap();
    assert_eq!(scene.endings(), ["preempted"]);
    assert_eq!(
        scene.by(scene.admin, on(group)).unwrap_err().code(),
        "floor_busy"
    );
}

#[test]
fn a_private_call_reaches_those_named_and_not_even_another_dispatcher() {
    let (mut scene, _, engine, ladder) = fireground();
    scene.member("Dispatch 2", Role::Dispatcher);

    let call = scene.order(to([engine]));
    assert_eq!(scene.audience(call), [engine]);
    assert_eq!(scene.seen_by(ladder).transmission(call), None);
}

#[test]
fn a_responder_calls_the_dispatcher_but_not_a_mate_or_a_strange_talkgroup() {
    let (mut scene, _, engine, ladder) = fireground();
    let others = scene.talkgroup([ladder]);

    assert_eq!(
        scene.by(engine, on(others)).unwrap_err().code(),
        "forbidden"
    );
    for call in [to([ladder]), to([ladder, scene.admin])] {
        assert_eq!(
            scene.by(engine, call).unwrap_err().code(),
            "capability_denied"
        );
    }
    assert_eq!(
        scene.by(engine, to([engine])).unwrap_err().code(),
        "invalid"
    );
    assert!(scene.by(engine, to([scene.admin])).is_ok());
}

#[test]
fn walking_into_a_zone_cuts_the_talker_and_the_next_refusal_names_the_zone() {
    let (mut scene, group, engine, _) = fireground();
    scene.hot_zone(json!({"call_group": false}));

    scene.by(engine, on(group)).unwrap();
    scene.walk(engine, DOCK);
    assert_eq!(scene.endings(), ["revoked"]);
    assert_eq!(
        scene.by(engine, on(group)).unwrap_err().to_string(),
        "calling a talkgroup (call_group) is denied while in Hot zone"
    );
}

#[test]
fn the_audience_changes_inside_a_running_transmission() {
    let (mut scene, group, engine, ladder) = fireground();
    let medic = scene.responder("Medic 1");
    scene.hot_zone(json!({"listen": false}));
    let running = scene.by(engine, on(group)).unwrap();

    scene.walk(ladder, DOCK);
    scene.order(ChangeTalkgroup(
        group,
        read(json!({"members": [engine, ladder, medic]})),
    ));
    assert_eq!(scene.audience(running), [scene.admin, medic]);
}

#[test]
fn a_lost_member_reaches_the_dispatcher_through_radio_silence() {
    let (mut scene, group, engine, _) = fireground();
    scene.hot_zone(json!({"take_floor": false}));
    scene.walk(engine, DOCK);
    assert!(scene.by(engine, to([scene.admin])).is_err());

    scene.wait_s(300);
    assert!(scene.by(engine, on(group)).is_err());
    assert!(scene.by(engine, to([scene.admin])).is_ok());
}

#[test]
fn a_stuck_key_is_cut_after_a_minute() {
    let (mut scene, group, engine, _) = fireground();
    scene.by(engine, on(group)).unwrap();

    scene.wait_s(59);
    assert!(scene.endings().is_empty());
    scene.wait_s(1);
    assert_eq!(scene.endings(), ["too_long"]);
}

#[test]
fn no_transmission_outlives_its_talker_its_talkgroup_or_its_hub() {
    let (mut scene, group, engine, ladder) = fireground();

    scene.by(engine, on(group)).unwrap();
    scene.order(RemoveMember(engine));
    scene.by(ladder, on(group)).unwrap();
    scene.order(DeleteTalkgroup(group));
    scene.order(to([ladder]));
    scene.execute(Actor::Hub, Resume).unwrap();
    assert_eq!(scene.endings(), ["revoked", "revoked", "connection_lost"]);
}
