use cordon_core::{
    MemberId, TalkgroupId,
    members::Role,
    talkgroups::{AnswerInvitation, ChangeTalkgroup, CreateTalkgroup, Delegate, Invite},
};
use serde_json::json;

use crate::scene::*;

/// For technicians within 500 m of a hot zone that is 100 m in radius and needs level 2.
fn hazmat_group(entry: &str) -> (Scene, TalkgroupId, MemberId) {
    let mut scene = Scene::new();
    let hot = scene.hot_zone(json!({}));
    scene.incident(json!({"severity": 3, "areas": [{"zone": hot, "access_level": 2}]}));
    let area = json!({"zone": hot, "within_m": 500, "entry": entry});
    let group = json!({"name": "Hazmat", "who": {"card": {"skills": "hazmat"}}, "area": area});
    let group = scene.order(read::<CreateTalkgroup>(group));
    let technician = scene.carded("Hazmat 1", json!({"skills": ["hazmat"], "access_level": 2}));
    (scene, group, technician)
}

impl Scene {
    pub(crate) fn is_on(&self, member: MemberId, group: TalkgroupId) -> bool {
        self.seen_by(member).talkgroup(group).is_ok()
    }

    fn is_invited(&self, member: MemberId) -> bool {
        !self.seen_by(member).agenda().invitations.is_empty()
    }
}

#[test]
fn a_technician_is_joined_within_500_m_and_dropped_on_leaving_but_not_by_a_jitter() {
    let (mut scene, group, technician) = hazmat_group("join");
    let is_on = [610.0, 590.0, 610.0, 640.0, 610.0].map(|at_m| {
        scene.walk(technician, north_m(at_m));
        scene.is_on(technician, group)
    });
    assert_eq!(is_on, [false, true, true, false, false]);
}

#[test]
fn the_unqualified_and_those_below_the_areas_level_are_left_out() {
    let (mut scene, group, technician) = hazmat_group("join");
    let unqualified = scene.carded("Engine 4", json!({"access_level": 5}));
    let junior = scene.carded("Hazmat 2", json!({"skills": ["hazmat"], "access_level": 1}));
    let crew = [technician, unqualified, junior];
    crew.into_iter()
        .for_each(|member| scene.walk(member, north_m(300.0)));
    assert_eq!(
        crew.map(|member| scene.is_on(member, group)),
        [true, false, false]
    );

    scene.write_card(junior, json!({"access_level": 3}));
    scene.regrade(
        read(json!("i1")),
        json!({"areas": [{"zone": "z1", "access_level": 3}]}),
    );
    assert_eq!(
        crew.map(|member| scene.is_on(member, group)),
        [false, false, true]
    );
}

#[test]
fn a_group_that_invites_asks_once_a_visit() {
    let (mut scene, group, technician) = hazmat_group("invite");
    assert!(scene.by(technician, AnswerInvitation(group, true)).is_err());
    scene.walk(technician, north_m(500.0));
    assert!(scene.is_invited(technician) && !scene.is_on(technician, group));

    scene
        .by(technician, AnswerInvitation(group, false))
        .unwrap();
    scene.walk(technician, north_m(400.0));
    assert!(!scene.is_invited(technician));
    for at_m in [900.0, 500.0] {
        scene.walk(technician, north_m(at_m));
    }
    scene.by(technician, AnswerInvitation(group, true)).unwrap();
    assert!(scene.is_on(technician, group));
    scene.walk(technician, north_m(900.0));
    assert!(!scene.is_on(technician, group) && !scene.is_invited(technician));
}

#[test]
fn a_delegate_invites_until_the_commander_takes_the_right_back() {
    let (mut scene, group, deputy) = hazmat_group("join");
    let (commander, dispatcher) = (
        scene.member("Command", Role::Commander),
        scene.member("Desk", Role::Dispatcher),
    );
    let [quick, slow] = ["Quick", "Slow"].map(|callsign| scene.responder(callsign));
    assert!(scene.by(deputy, Invite(group, quick)).is_err());
    assert!(scene.by(dispatcher, Delegate(group, deputy, true)).is_err());

    scene.by(commander, Delegate(group, deputy, true)).unwrap();
    assert!(scene.by(deputy, Delegate(group, quick, true)).is_err());
    for member in [quick, slow] {
        scene.by(deputy, Invite(group, member)).unwrap();
    }
    scene.by(quick, AnswerInvitation(group, true)).unwrap();
    scene.by(commander, Delegate(group, deputy, false)).unwrap();

    scene.walk(quick, north_m(5000.0));
    assert!(scene.is_on(quick, group) && !scene.is_invited(slow));
    assert!(scene.by(deputy, Invite(group, slow)).is_err());
}

#[test]
fn untying_a_group_that_asks_nothing_else_brings_nobody_in() {
    let mut scene = Scene::new();
    let area = json!({"zone": scene.hot_zone(json!({}))});
    let (here, away) = (
        scene.responder_at("Here", DOCK),
        scene.responder_at("Away", north_m(900.0)),
    );
    let group = scene.order(read::<CreateTalkgroup>(
        json!({"name": "Scene", "area": area}),
    ));
    scene.order(ChangeTalkgroup(group, read(json!({"area": null}))));
    assert_eq!(
        [here, away].map(|member| scene.is_on(member, group)),
        [true, false]
    );
}
