use cordon_core::{
    IncidentId, MemberId,
    accounts::{Purpose, SetPassword},
    incidents::{CheckIn, CheckOut, Checking},
    members::{RemoveMember, Role},
    zones::DeleteZone,
};
use serde_json::{Value, json};

use crate::{scene::*, wire::Wire};

/// The hot zone needs level 2, and staging lies 250 m north of its centre.
fn dock_fire() -> (Scene, IncidentId) {
    let mut scene = Scene::new();
    let (hot, staging) = (
        scene.hot_zone(json!({})),
        scene.zone(circle(north_m(250.0), 30.0)),
    );
    let areas = json!([{"zone": hot, "access_level": 2}]);
    let fire = scene.incident(json!({"severity": 3, "areas": areas, "staging": staging}));
    (scene, fire)
}

impl Scene {
    fn texts(&self, member: MemberId) -> Vec<Value> {
        let sight = self.seen_by(member);
        let to_them = sight.undelivered().into_iter();
        to_them.map(|message| json!(message.text)).collect()
    }

    fn log(&self, incident: IncidentId) -> Value {
        let visits = self.seen_by(self.admin).visits(incident).unwrap().iter();
        visits
            .map(|visit| json!([visit.callsign, visit.arrived_by, visit.left_by]))
            .collect()
    }
}

#[test]
fn entering_without_the_access_level_warns_the_member_and_the_dispatcher_once() {
    let (mut scene, _) = dock_fire();
    let dispatcher = scene.member("Desk", Role::Dispatcher);
    let [cleared, probationer] = [("Engine 4", 2), ("Probationer", 1)]
        .map(|(callsign, level)| scene.carded(callsign, json!({"access_level": level})));
    for to in [DOCK, north_m(10.0)] {
        scene.walk(cleared, to);
        scene.walk(probationer, to);
    }

    assert_eq!(scene.texts(cleared), [""; 0]);
    assert_eq!(
        scene.texts(probationer),
        ["Leave Hot zone now. It needs access level 2, which you do not have."]
    );
    assert_eq!(
        scene.texts(dispatcher),
        ["Probationer is in Hot zone without access level 2."]
    );
    assert_eq!(scene.view(probationer).breaches.len(), 1);
    scene.write_card(probationer, json!({"access_level": "2"}));
    assert!(scene.view(probationer).breaches.is_empty());
}

#[test]
fn raising_an_areas_level_catches_those_inside_and_closing_the_incident_frees_them() {
    let (mut scene, fire) = dock_fire();
    let engine = scene.carded("Engine 4", json!({"access_level": 2}));
    scene.walk(engine, DOCK);
    scene.regrade(fire, json!({"areas": [{"zone": "z1", "access_level": 3}]}));
    assert_eq!(scene.view(engine).breaches.len(), 1);

    let hot = read(json!("z1"));
    assert_eq!(
        scene.by(scene.admin, DeleteZone(hot)).unwrap_err().code(),
        "still_needed"
    );
    scene.regrade(fire, json!({"closed": true}));
    assert!(scene.view(engine).breaches.is_empty());
    scene.order(DeleteZone(hot));
}

#[test]
fn whoever_comes_near_is_asked_for_their_password_until_they_give_it_or_go() {
    let (mut scene, fire) = dock_fire();
    let engine = scene.responder_at("Engine 4", north_m(-500.0));
    scene.order(SetPassword {
        member: engine,
        purpose: Purpose::CheckIn,
        keep: None,
    });
    let is_asked_at = |scene: &mut Scene, at_m| {
        scene.walk(engine, north_m(at_m));
        scene.seen_by(engine).agenda().check_ins == [fire]
    };
    let asked = [-320.0, -280.0, -320.0, -450.0, -280.0].map(|at_m| is_asked_at(&mut scene, at_m));
    assert_eq!(asked, [false, true, true, false, true]);

    let without = scene.by(engine, CheckIn(fire, Checking::default()));
    assert_eq!(without.unwrap_err().field(), Some("password"));
    scene
        .by(engine, CheckIn(fire, read(json!({"password": "verified"}))))
        .unwrap();
    assert!(!is_asked_at(&mut scene, -200.0));
    assert_eq!(scene.log(fire), json!([["Engine 4", "password", null]]));
}

#[test]
fn the_log_tells_who_left_without_checking_out_until_they_are_accounted_for() {
    let (mut scene, fire) = dock_fire();
    let [tidy, stray] = ["Tidy", "Stray"].map(|callsign| scene.responder(callsign));
    for (member, route) in [
        (tidy, [250.0, 0.0, 250.0, 700.0]),
        (stray, [250.0, 0.0, -200.0, -700.0]),
    ] {
        route
            .into_iter()
            .for_each(|at_m| scene.walk(member, north_m(at_m)));
    }
    scene.restart_after_s(5);
    assert_eq!(
        scene.log(fire),
        json!([
            ["Tidy", "staging", "staging"],
            ["Stray", "staging", "walked_off"]
        ])
    );

    scene.order(CheckOut(fire, read(json!({"member": stray}))));
    assert_eq!(scene.log(fire)[1][2], "dispatcher");
}

#[test]
fn the_way_from_a_distant_staging_zone_is_part_of_the_scene() {
    let mut scene = Scene::new();
    let hot = scene.hot_zone(json!({}));
    let staging = scene.zone(circle(north_m(1500.0), 30.0));
    let leak = scene.incident(json!({"severity": 3, "areas": [{"zone": hot}], "staging": staging}));
    let engine = scene.responder("Engine 4");
    for at_m in [1500.0, 800.0, 0.0, 800.0, 1500.0] {
        scene.walk(engine, north_m(at_m));
        assert_eq!(scene.log(leak), json!([["Engine 4", "staging", null]]));
    }

    scene.walk(engine, north_m(2000.0));
    assert_eq!(scene.log(leak), json!([["Engine 4", "staging", "staging"]]));
}

#[test]
fn one_who_checks_in_on_the_outskirts_is_missed_like_anybody_else() {
    let (mut scene, fire) = dock_fire();
    let engine = scene.responder_at("Engine 4", north_m(-350.0));
    scene.order(CheckIn(fire, read(json!({"member": engine}))));
    scene.walk(engine, north_m(-900.0));
    assert_eq!(scene.log(fire)[0][2], "walked_off");
}

#[test]
fn a_badge_checks_in_at_the_console_only_and_every_stay_comes_to_an_end() {
    let (mut scene, fire) = dock_fire();
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|callsign| scene.responder(callsign));
    let badge = |member| CheckIn(fire, read(json!({"member": member, "badge": true})));
    assert!(scene.by(ladder, badge(engine)).is_err());
    for member in [engine, engine, ladder] {
        scene.order(badge(member));
    }
    scene.walk(engine, north_m(5000.0));
    assert_eq!(
        scene.log(fire)[0][2],
        Value::Null,
        "they were never seen to be there"
    );

    scene.order(RemoveMember(ladder));
    scene.regrade(fire, json!({"closed": true}));
    assert_eq!(
        scene.log(fire),
        json!([
            ["Engine 4", "badge", "closing"],
            ["Ladder 2", "badge", "removal"]
        ])
    );
    assert!(scene.by(scene.admin, badge(engine)).is_err());
}

#[test]
fn closing_an_incident_clears_the_consoles_of_those_who_had_left_it() {
    let (mut scene, fire) = dock_fire();
    let engine = scene.responder_at("Engine 4", north_m(250.0));
    scene.walk(engine, north_m(900.0));
    let mut wire = Wire::open(&scene, scene.admin).unwrap();
    assert_eq!(wire.picture.members[1].attendance.len(), 1);

    scene.regrade(fire, json!({"closed": true}));
    wire.catch_up(&scene);
    assert!(wire.picture.members[1].attendance.is_empty());
}
