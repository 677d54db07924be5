//! What a dispatcher does with zones and members beyond drawing: reporting, overrides, previews,
//! undo, presets, and the rules against trapping or exposing anyone.

use std::time::Duration;

use cordon_core::{
    Actor, Context, MemberId,
    capabilities::{Acknowledge, Capability::*, Cause, ChangeOverride, ClearOverride},
    floor::{AlertTone, DropFromCall, SoundTone, Target},
    members::{RemoveMember, Role},
    positions::{Fix, RequestPositions},
    zones::{DeletePreset, DeleteZone, Follows, PresetTerms, UndoZone, ZoneChange},
};
use serde_json::{Value, json};

use crate::{
    floor::{fireground, on, to},
    scene::{Verdict::*, *},
};

impl Scene {
    fn wide_zone(&mut self, terms: Value) -> cordon_core::ZoneId {
        let zone = self.zone(circle(DOCK, 5000.0));
        self.edit(zone, terms);
        zone
    }

    fn interval_s(&self, member: MemberId) -> u32 {
        self.view(member).report_interval_s.unwrap()
    }
}

fn nearer_to(landmark: Value) -> Value {
    let mut terms = json!({"reporting": {"seconds_per_km": 60, "min_s": 2, "max_s": 120}});
    terms["reporting"]["near"] = landmark;
    terms
}

#[test]
fn the_nearer_the_key_place_the_more_often_a_device_reports_with_no_new_revision() {
    for (landmark, intervals) in [
        (json!("centre"), [2, 30, 60, 120]),
        (json!(north_m(1000.0)), [60, 30, 2, 120]),
        (json!({"zone": "z1"}), [2, 24, 54, 120]),
        (json!({"member": "m1"}), [30, 2, 30, 120]),
    ] {
        let (mut scene, _, engine, _) = fireground();
        scene.zone(json!({"name": "Fire", "circle": circle(DOCK, 100.0)["circle"]}));
        scene.walk(scene.admin, north_m(500.0));
        scene.wide_zone(nearer_to(landmark));

        let found = [0.0, 500.0, 1000.0, 4000.0].map(|distance_m| {
            scene.wait_s(60);
            scene.walk(engine, north_m(distance_m));
            scene.interval_s(engine)
        });
        assert_eq!(found, intervals);
        assert!(scene.view(engine).revision <= Some(3));
    }
}

#[test]
fn the_interval_follows_a_console_that_is_moved_and_a_zone_that_is_redrawn() {
    let (mut scene, _, engine, _) = fireground();
    let fire = scene.zone(circle(north_m(2100.0), 100.0));
    scene.walk(engine, DOCK);
    let zone = scene.wide_zone(nearer_to(json!({"member": scene.admin})));
    assert_eq!(scene.interval_s(engine), 120);
    scene.walk(scene.admin, north_m(250.0));
    assert_eq!(scene.interval_s(engine), 15);

    scene.edit(zone, nearer_to(json!({"zone": fire})));
    scene.edit(fire, circle(north_m(600.0), 100.0));
    assert_eq!(scene.interval_s(engine), 30);
    scene.order(DeleteZone(fire));
    assert_eq!(scene.interval_s(engine), 120);
    scene.edit(zone, json!({"name": "Still editable"}));
}

#[test]
fn a_device_reports_at_the_fastest_rate_that_anybody_wants() {
    let (mut scene, _, engine, _) = fireground();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    scene.walk(engine, DOCK);
    scene.wide_zone(json!({"reporting": {"every_s": 30}, "priority": 9}));
    assert_eq!(scene.interval_s(engine), 30);
    let zone = scene.wide_zone(json!({"reporting": {"every_s": 20}}));
    assert_eq!(
        scene.view(engine).grounds.unwrap().report_interval,
        Cause::Zone { zone }
    );

    let wish = |every_s: u32| ChangeOverride(engine, read(json!({"report_every_s": every_s})));
    scene.by(second, wish(3)).unwrap();
    scene.order(wish(10));
    assert_eq!(scene.interval_s(engine), 3);
    scene.order(RemoveMember(second));
    assert_eq!(scene.interval_s(engine), 10);
}

#[test]
fn reporting_that_cannot_be_obeyed_is_refused_by_name() {
    let near = |min_s, max_s, per_km| json!({"near": "centre", "seconds_per_km": per_km, "min_s": min_s, "max_s": max_s});
    for (reporting, field) in [
        (json!({"every_s": 0}), "reporting.every_s"),
        (near(9, 8, 1), "reporting.max_s"),
        (near(1, 8, 0), "reporting.seconds_per_km"),
        (near(1, 8, 1), "reporting.near"),
    ] {
        let zone = json!({"name": "All", "who": {"all": []}, "reporting": reporting});
        assert_eq!(
            Scene::new().try_zone(zone).unwrap_err().field(),
            Some(field)
        );
    }
}

#[test]
fn an_override_beats_every_zone_until_it_is_handed_back() {
    let (mut scene, _, engine, _) = fireground();
    scene.walk(engine, DOCK);
    let terms = json!({"capabilities": {"call_group": false}, "floor_rank": 4, "disabled_features": ["camera"]});
    let zone = scene.wide_zone(terms);
    scene.wide_zone(json!({"disabled_features": [" Maps "]}));
    assert!(
        scene
            .view(engine)
            .disabled_features
            .iter()
            .eq(["Maps", "camera"])
    );

    let set =
        json!({"capabilities": {"call_group": true}, "floor_rank": 0, "disabled_features": []});
    assert!(
        scene
            .by(engine, ChangeOverride(engine, read(set.clone())))
            .is_err()
    );
    scene.order(ChangeOverride(engine, read(set)));
    assert_eq!(scene.why(engine, CallGroup), Allowed(Cause::Override));
    let view = scene.view(engine);
    assert_eq!(
        (view.floor_rank, view.disabled_features.len()),
        (Some(0), 0)
    );

    scene.order(ClearOverride(engine));
    assert_eq!(scene.why(engine, CallGroup), Denied(Cause::Zone { zone }));
    assert_eq!(scene.view(engine).r#override, None);
}

#[test]
fn five_minutes_with_no_fix_open_the_way_to_dispatch_whatever_closed_it() {
    let (mut scene, _, engine, ladder) = fireground();
    let silence = json!({"call_dispatcher": false, "take_floor": false});
    scene.zone(json!({"name": "Z", "who": {"members": [engine]}, "capabilities": silence}));
    scene.order(ChangeOverride(
        ladder,
        read(json!({"capabilities": silence})),
    ));

    let can_call = [299, 1].map(|seconds| {
        scene.wait_s(seconds);
        [engine, ladder].map(|unit| scene.by(unit, to([scene.admin])).is_ok())
    });
    assert_eq!(can_call, [[false; 2], [true; 2]]);
}

#[test]
fn a_hidden_member_cannot_be_found_with_other_zones_or_selectors_and_is_seen_to_leave() {
    let (mut scene, _, engine, _) = fireground();
    let hiding = scene.hot_zone(json!({"report_location": false}));
    scene.walk(engine, north_m(300.0));
    scene.walk(engine, DOCK);
    let near = json!({"within_m": 30, "of": north_m(50.0)});
    let probes = [
        scene.zone(circle(north_m(50.0), 30.0)),
        scene.zone(json!({"name": "P", "who": near})),
    ];

    scene.walk(engine, north_m(50.0));
    scene.zone(circle(north_m(50.0), 5.0));
    let sight = scene.seen_by(scene.admin);
    assert_eq!(scene.view(engine).zones, [hiding].into());
    assert_eq!(sight.picked_by(&read(near)).unwrap(), []);
    assert_eq!(sight.trail(engine, &scene.journal).unwrap(), []);
    let request = scene.order(read::<RequestPositions>(
        json!({"who": {"members": [engine]}}),
    ));
    assert_eq!((request.asked.len(), request.hidden), (0, [engine].into()));

    scene.edit(hiding, json!({"capabilities": {}}));
    assert!(probes.iter().all(|&probe| scene.is_in(engine, probe)));
    let trail = scene
        .seen_by(scene.admin)
        .trail(engine, &scene.journal)
        .unwrap();
    assert_eq!(
        Vec::from_iter(trail.iter().map(|fix| fix.place())),
        [north_m(300.0)]
    );
}

#[test]
fn a_hidden_member_is_not_trapped_outside_their_sector() {
    let (mut scene, _, engine, _) = fireground();
    scene.wide_zone(json!({"capabilities": {"report_location": false}}));
    let sector = scene.hot_zone(json!({}));
    scene.edit(
        sector,
        json!({"who": {"members": [engine]}, "outside": {"listen": false}}),
    );

    let verdicts = [500.0, 0.0].map(|distance_m| {
        scene.walk(engine, north_m(distance_m));
        scene.why(engine, Listen)
    });
    assert_eq!(
        verdicts,
        [
            Denied(Cause::Outside { zone: sector }),
            Allowed(Cause::Role)
        ]
    );
}

#[test]
fn a_lost_member_hears_the_dispatchers_answer_and_nothing_else() {
    let (mut scene, group, engine, ladder) = fireground();
    scene.hot_zone(json!({"listen": false, "take_floor": false}));
    scene.walk(engine, DOCK);
    scene.wait_s(300);

    let audiences = [to([engine]), on(group)].map(|press| {
        let call = scene.order(press);
        let audience = scene.audience(call);
        scene.let_go(call);
        audience
    });
    assert_eq!(audiences, [[engine], [ladder]]);
}

#[test]
fn a_zone_that_hides_by_distance_lets_its_member_walk_out() {
    let (mut scene, _, engine, _) = fireground();
    let near = json!({"within_m": 100, "of": DOCK});
    scene.zone(json!({"name": "Z", "who": near, "capabilities": {"report_location": false}}));
    let seen = [0.0, 50.0, 300.0, 310.0].map(|distance_m| {
        scene.walk(engine, north_m(distance_m));
        scene.view(engine).position.is_some()
    });
    assert_eq!(seen, [false, false, true, true]);
    let trail = scene
        .seen_by(scene.admin)
        .trail(engine, &scene.journal)
        .unwrap();
    assert!(
        trail
            .iter()
            .map(|fix| fix.place())
            .eq([300.0, 310.0].map(north_m))
    );
}

#[test]
fn a_moving_circle_does_not_tell_the_field_where_its_member_is_and_stays_when_they_go() {
    let (mut scene, _, engine, ladder) = fireground();
    let escort = json!({"name": "Escort", "around": {"member": engine, "radius_m": 50}});
    assert_eq!(
        scene.try_zone(escort.clone()).unwrap_err().to_string(),
        "around.member: Engine 4 has not shared a position yet"
    );
    scene.walk(engine, DOCK);
    scene.walk(ladder, north_m(400.0));
    let zone = scene.zone(escort);

    scene.walk(engine, north_m(390.0));
    assert!(scene.is_in(ladder, zone) && scene.events("zone_left").is_empty());
    assert_eq!(scene.seen_by(ladder).zones().count(), 0);

    scene.order(RemoveMember(engine));
    assert_eq!(
        scene.seen_by(ladder).zone(zone).unwrap().terms.follows,
        None
    );
}

#[test]
fn a_preview_says_who_would_gain_and_lose_what() {
    let (mut scene, _, engine, ladder) = fireground();
    let medic = scene.responder("Medic 1");
    let zone = scene.hot_zone(json!({"listen": false}));
    for (unit, distance_m) in [(engine, 0.0), (ladder, 90.0), (medic, 150.0)] {
        scene.walk(unit, north_m(distance_m));
    }
    scene.order(ChangeOverride(
        medic,
        read(json!({"capabilities": {"call_group": true}})),
    ));

    let mut change = circle(north_m(120.0), 50.0);
    change["capabilities"] = json!({"call_group": false});
    let change = read::<ZoneChange>(change)
        .prepare(zone, &scene.limits)
        .unwrap();
    let context = Context::new(Actor::Member(scene.admin), scene.now, scene.limits);
    let preview = json!(scene.state.clone().preview(context, change).unwrap());
    assert_eq!(
        json!([
            preview["entering"],
            preview["leaving"],
            preview["gain"],
            preview["lose"]
        ]),
        json!([[medic], [engine], {"listen": [engine, ladder]}, {"call_group": [ladder]}])
    );
}

#[test]
fn undo_takes_back_the_last_push_and_not_a_pan_and_brings_back_a_deleted_zone() {
    let (mut scene, _, engine, _) = fireground();
    scene.walk(engine, DOCK);
    let mut view = circle(DOCK, 100.0);
    view["follow_view"] = json!(true);
    let zone = scene.zone(view);
    assert_eq!(
        scene.by(scene.admin, UndoZone(zone)).unwrap_err().code(),
        "nothing_to_undo"
    );

    scene.edit(zone, json!({"capabilities": {"listen": false}}));
    scene.edit(zone, circle(DOCK, 200.0));
    scene.order(UndoZone(zone));
    assert_eq!(scene.why(engine, Listen), Allowed(Cause::Role));

    scene.order(DeleteZone(zone));
    let later = scene.hot_zone(json!({}));
    scene.order(UndoZone(zone));
    let back = scene.seen_by(scene.admin).zone(zone).unwrap();
    assert_eq!(back.terms.follows, Some(Follows::View(scene.admin)));
    assert_eq!(scene.view(engine).zones, [zone, later].into());
    assert!(scene.hot_zone(json!({})) > later);
}

#[test]
fn a_push_is_pending_then_delivered_with_a_report_then_acknowledged() {
    let (mut scene, _, engine, _) = fireground();
    let stages = |scene: &Scene| {
        let view = scene.view(engine);
        [
            view.revision,
            view.delivered_revision,
            view.acknowledged_revision,
        ]
        .map(Option::unwrap)
    };
    scene.walk(engine, DOCK);
    scene.hot_zone(json!({"listen": false}));
    assert_eq!(stages(&scene), [2, 1, 0]);
    scene.walk(engine, DOCK);
    assert_eq!(stages(&scene), [2, 2, 0]);
    scene.by(engine, Acknowledge { revision: 2 }).unwrap();
    assert_eq!(stages(&scene), [2, 2, 2]);
}

#[test]
fn a_request_for_a_position_stands_until_a_new_fix_and_a_late_one_joins_the_trail_in_order() {
    let (mut scene, group, engine, ladder) = fireground();
    scene.walk(engine, DOCK);
    scene.order(read::<RequestPositions>(
        json!({"who": {"in_talkgroup": group}}),
    ));
    let waiting =
        |scene: &Scene| [engine, ladder].map(|m| scene.view(m).position_requested.is_some());

    scene.report(
        engine,
        Fix::new(north_m(5.0), Some(scene.now - Duration::from_secs(5))),
    );
    assert_eq!(waiting(&scene), [true, true]);
    scene.walk(engine, north_m(9.0));
    assert_eq!(waiting(&scene), [false, true]);

    let trail = |viewer| scene.seen_by(viewer).trail(engine, &scene.journal).unwrap();
    let places = Vec::from_iter(trail(scene.admin).iter().map(|fix| fix.place()));
    assert_eq!(
        (places, trail(ladder)),
        (vec![north_m(5.0), DOCK, north_m(9.0)], vec![])
    );
}

#[test]
fn a_member_dropped_from_a_call_hears_the_next_and_always_the_evacuation_signal() {
    let (mut scene, group, engine, ladder) = fireground();
    let drop = |member| read::<DropFromCall>(json!({"members": [member]}));
    let call = scene.by(engine, on(group)).unwrap();
    scene.order(drop(ladder));
    scene.hot_zone(json!({"listen": true}));
    scene.walk(ladder, DOCK);
    assert_eq!(scene.audience(call), [scene.admin]);
    scene.order(drop(engine));
    assert_eq!(scene.endings(), ["cut"]);

    let signal = scene.order(SoundTone::new(
        Target::Talkgroup(group),
        AlertTone::Evacuation,
    ));
    assert!(scene.by(scene.admin, drop(ladder)).is_err());
    assert_eq!(scene.audience(signal), [scene.admin, engine, ladder]);
}

#[test]
fn a_preset_saved_under_the_same_name_replaces_the_old_one() {
    let mut scene = Scene::new();
    let save =
        |name: &str, rank: u8| read::<PresetTerms>(json!({"name": name, "floor_rank": rank}));
    let first = scene.order(save("Decon", 1));
    let second = scene.order(save(" decon", 2));
    assert_eq!(first.id, second.id);
    assert!(scene.seen_by(scene.admin).presets().eq([second]));

    scene.order(DeletePreset(first.id.unwrap()));
    assert_eq!(scene.seen_by(scene.admin).presets().count(), 0);
}
