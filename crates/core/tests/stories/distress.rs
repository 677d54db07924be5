//! A member in distress, from the first press until it is cleared.

use std::collections::BTreeMap;

use cordon_core::{
    AlertId, MemberId, Place,
    alerts::{AcknowledgeAlert, Alert, AlertState, ClearAlert, RaiseDistress, SilenceAlert},
    capabilities::{Capability, Cause},
    floor::{AlertTone, Cut, SoundTone, Target},
    members::{AddMember, ChangeMember, RemoveMember, Role},
    settings::ChangeSettings,
    talkgroups::{ChangeTalkgroup, DeleteTalkgroup, LeaveTalkgroup},
};
use serde_json::json;

use crate::{floor::*, scene::*};

impl Scene {
    pub(crate) fn mayday(&mut self, member: MemberId) -> Alert {
        let id = self.by(member, RaiseDistress::default()).unwrap();
        self.alert(id)
    }

    pub(crate) fn alert(&self, id: AlertId) -> Alert {
        self.seen_by(self.admin).alert(id).unwrap()
    }

    pub(crate) fn in_distress(&self) -> Vec<MemberId> {
        let open = self.seen_by(self.admin).open_alerts();
        open.iter().map(|alert| alert.member).collect()
    }

    fn rings_for<const N: usize>(&self, members: [MemberId; N]) -> [bool; N] {
        members.map(|member| self.seen_by(member).open_alerts().iter().any(|a| a.ringing))
    }
}

pub(crate) fn rescuers(alert: &Alert) -> Vec<MemberId> {
    alert.rescuers.iter().map(|r| r.member).collect()
}

fn east_m(distance_m: f64) -> Place {
    DOCK.travel(90.0, distance_m)
}

#[test]
fn it_rings_at_every_console_and_for_mates_and_those_nearby() {
    let mut scene = Scene::new();
    scene.order(read::<ChangeSettings>(json!({"safety": {"rescuers": 0}})));
    let (desk, engine) = (
        scene.member("Desk", Role::Dispatcher),
        scene.responder_at("Engine 4", DOCK),
    );
    let [near, far, mate] =
        [290.0, 310.0, 9000.0].map(|m| scene.responder_at(&format!("At {m}"), north_m(m)));
    scene.talkgroup([engine, mate]);

    scene.mayday(engine);
    assert_eq!(scene.rings_for([scene.admin, desk, near, mate]), [true; 4]);
    assert_eq!(scene.rings_for([engine, far]), [false; 2]);
    assert_eq!(scene.seen_by(far).alerts().count(), 0);
}

#[test]
fn the_nearest_available_members_are_sent_with_their_distance_and_bearing() {
    let mut scene = Scene::new();
    let engine = scene.responder_at("Engine 4", DOCK);
    let busy = scene.responder_at("Busy", north_m(10.0));
    scene.order(ChangeMember(
        busy,
        read(json!({"card": {"availability": "assigned"}})),
    ));
    let (gas, _) = scene.order(read::<AddMember>(
        json!({"callsign": "Gas 1", "sensor": true}),
    ));
    scene.walk(gas, DOCK);
    let places = [east_m(170.0), north_m(85.0), north_m(-400.0), east_m(500.0)];
    let [medic, ladder, third, _] = places.map(|at| scene.responder_at(&format!("{at:?}"), at));

    let alert = scene.mayday(engine);
    let ways = alert
        .rescuers
        .iter()
        .map(|r| (r.member, r.distance_m.unwrap(), r.bearing_deg.unwrap()));
    assert_eq!(
        Vec::from_iter(ways),
        [
            (ladder, 85.0, 180.0),
            (medic, 170.0, 270.0),
            (third, 400.0, 0.0)
        ]
    );
    let group = scene.seen_by(engine).talkgroup(alert.talkgroup).unwrap();
    assert_eq!(
        group.members,
        [scene.admin, engine, medic, ladder, third].into()
    );

    let as_told = scene.seen_by(medic).alert(alert.id).unwrap();
    let known = as_told.rescuers.iter().filter_map(|r| r.distance_m);
    assert_eq!(
        (Vec::from_iter(known), as_told.reasons),
        (vec![170.0], vec![])
    );
}

#[test]
fn silence_acknowledge_and_clear_are_three_acts_and_each_is_recorded() {
    let mut scene = Scene::new();
    let (post, desk) = (scene.admin, scene.member("Desk", Role::Dispatcher));
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|name| scene.responder_at(name, DOCK));
    let Alert { id, talkgroup, .. } = scene.mayday(engine);

    scene.order(SilenceAlert(id));
    assert_eq!(
        (scene.rings_for([post, desk]), scene.alert(id).state),
        ([false, true], AlertState::Active)
    );

    assert_eq!(
        scene.by(ladder, AcknowledgeAlert(id)).unwrap_err().code(),
        "forbidden"
    );
    scene.by(desk, AcknowledgeAlert(id)).unwrap();
    assert_eq!(
        scene.rings_for([desk, ladder]),
        [false, true],
        "the rescuer has not noticed yet"
    );
    assert_eq!(
        scene
            .seen_by(engine)
            .alert(id)
            .unwrap()
            .acknowledged
            .unwrap()
            .by,
        desk
    );
    scene.wait_s(86_400);
    assert_eq!(scene.in_distress(), [engine]);

    assert_eq!(
        scene.by(ladder, ClearAlert(id)).unwrap_err().code(),
        "forbidden"
    );
    scene.by(engine, ClearAlert(id)).unwrap();
    assert_eq!(
        (scene.in_distress(), scene.alert(id).state),
        (vec![], AlertState::Cleared)
    );
    assert!(scene.seen_by(post).talkgroup(talkgroup).is_err());
    let doers = ["alert_silenced", "alert_acknowledged", "alert_cleared"]
        .map(|act| scene.events(act)[0]["by"].clone());
    assert_eq!(json!(doers), json!([post, desk, engine]));
}

#[test]
fn an_alarm_that_nobody_acknowledges_spreads_and_cannot_be_kept_silent() {
    let mut scene = Scene::new();
    let engine = scene.responder_at("Engine 4", DOCK);
    for n in 0..3 {
        scene.responder_at(&format!("Rescuer {n}"), DOCK);
    }
    let [further, furthest] =
        [1400.0, 9000.0].map(|m| scene.responder_at(&format!("At {m}"), north_m(m)));
    let (id, everyone) = (scene.mayday(engine).id, [scene.admin, further, furthest]);

    scene.order(SilenceAlert(id));
    scene.wait_s(29);
    assert_eq!(scene.rings_for(everyone), [false, false, false]);
    scene.wait_s(1);
    assert_eq!(scene.rings_for(everyone), [true, true, false]);
    scene.wait_s(30);
    assert_eq!(scene.rings_for(everyone), [true, true, true]);

    scene.wait_s(900);
    scene.order(SilenceAlert(id));
    scene.wait_s(29);
    assert_eq!(scene.rings_for([scene.admin]), [false]);
    scene.wait_s(1);
    assert_eq!(scene.rings_for([scene.admin]), [true]);
    scene.wait_s(300);
    assert_eq!(scene.events("alert_escalated").len(), 3);
}

#[test]
fn repeated_presses_make_one_alert_and_a_second_member_makes_a_second() {
    let (mut scene, _, engine, ladder) = fireground();
    let first = scene.mayday(engine).id;
    let written = scene.journal.len();
    assert!((0..100).all(|_| scene.mayday(engine).id == first));
    assert_eq!(scene.journal.len(), written);

    let second = scene.mayday(ladder).id;
    scene.order(AcknowledgeAlert(second));
    assert_eq!(
        (scene.in_distress(), scene.rings_for([scene.admin])),
        (vec![engine, ladder], [true])
    );

    scene.order(ClearAlert(first));
    assert!(scene.mayday(engine).id > second);
}

#[test]
fn it_outlives_a_restart_and_escalates_once_for_all_the_time_that_was_lost() {
    let (mut scene, _, engine, _) = fireground();
    let id = scene.mayday(engine).id;
    scene.restart_after_s(3600);
    scene.wait_s(1);
    assert_eq!(
        (scene.alert(id).escalation, scene.rings_for([scene.admin])),
        (1, [true])
    );
}

#[test]
fn no_zone_keeps_a_member_in_distress_from_being_found_and_heard() {
    let (mut scene, group, engine, ladder) = fireground();
    let nothing = Capability::ALL
        .iter()
        .map(|&capability| (capability, false));
    let hot = scene.hot_zone(json!(BTreeMap::from_iter(nothing)));
    [engine, ladder]
        .into_iter()
        .for_each(|member| scene.walk(member, DOCK));
    assert_eq!(scene.view(engine).position, None);

    let alert = scene.mayday(engine);
    let view = scene.view(engine);
    assert_eq!(
        (alert.position, view.report_interval_s),
        (view.position, Some(2))
    );
    assert_eq!(alert.position.unwrap().place(), DOCK);
    assert_eq!(
        scene.why(engine, Capability::CallDispatcher),
        Verdict::Allowed(Cause::Distress)
    );

    for (talker, press, audience) in [
        (engine, on(alert.talkgroup), vec![scene.admin, ladder]),
        (engine, to([scene.admin]), vec![scene.admin]),
        (scene.admin, on(alert.talkgroup), vec![engine]),
        (scene.admin, to([engine]), vec![engine]),
    ] {
        let call = scene.by(talker, press).unwrap();
        assert_eq!(scene.audience(call), audience);
        scene.let_go(call);
    }
    assert_eq!(
        scene.by(engine, on(group)).unwrap_err().code(),
        "capability_denied"
    );

    scene.order(ClearAlert(alert.id));
    assert_eq!(
        scene.why(engine, Capability::CallDispatcher),
        Verdict::Denied(Cause::Zone { zone: hot })
    );
    assert_eq!(
        (scene.view(engine).position, scene.alert(alert.id).position),
        (None, None)
    );
}

#[test]
fn a_mayday_takes_the_floor_from_a_dispatcher_who_can_break_in_only_on_purpose() {
    let (mut scene, group, engine, _) = fireground();
    scene.order(on(group));
    scene.mayday(engine);
    let mayday = scene.by(engine, on(group)).unwrap();
    assert_eq!(scene.talkers(), [engine]);
    assert!(
        scene
            .seen_by(scene.admin)
            .transmission(mayday)
            .unwrap()
            .distress
    );
    assert_eq!(
        scene.by(scene.admin, on(group)).unwrap_err().code(),
        "floor_busy"
    );

    scene.order(Cut(mayday));
    scene.by(engine, on(group)).unwrap();
    scene.order(SoundTone::new(
        Target::Talkgroup(group),
        AlertTone::Evacuation,
    ));
    assert_eq!(scene.endings(), ["preempted", "cut", "preempted"]);
}

#[test]
fn a_second_mayday_waits_ten_seconds_at_most() {
    let (mut scene, group, engine, ladder) = fireground();
    for member in [engine, ladder] {
        scene.mayday(member);
        scene.by(member, on(group)).unwrap();
    }
    scene.wait_s(9);
    assert_eq!(scene.talkers(), [engine]);
    scene.wait_s(1);
    assert_eq!(scene.talkers(), [ladder]);
}

#[test]
fn nothing_takes_the_member_or_their_talkgroup_from_under_an_open_alert() {
    let (mut scene, _, engine, _) = fireground();
    let (rescue, post) = (scene.mayday(engine).talkgroup, scene.admin);
    let refusals = [
        scene.by(post, RemoveMember(engine)),
        scene.by(post, DeleteTalkgroup(rescue)),
        scene.by(post, LeaveTalkgroup(rescue, engine)),
        scene.by(post, ChangeTalkgroup(rescue, read(json!({"members": []})))),
        scene.by(
            post,
            ChangeTalkgroup(rescue, read(json!({"who": {"role": "guest"}}))),
        ),
    ];
    for refusal in refusals {
        assert_eq!(
            refusal.unwrap_err().to_string(),
            "Engine 4 is in distress; clear the alert first"
        );
    }
}

#[test]
fn only_a_dispatcher_raises_it_for_somebody_else() {
    let (mut scene, _, engine, ladder) = fireground();
    assert_eq!(
        scene
            .by(ladder, RaiseDistress::of(engine))
            .unwrap_err()
            .code(),
        "forbidden"
    );
    let id = scene.order(RaiseDistress::of(engine));
    assert_eq!(
        json!(scene.alert(id).reasons),
        json!([{"kind": "reported", "by": scene.admin}])
    );
    assert_eq!(
        rescuers(&scene.alert(id)),
        [ladder],
        "with no position, a mate is sent"
    );
}
