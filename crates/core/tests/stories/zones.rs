use cordon_core::{
    capabilities::{Capability::CallGroup, Cause},
    positions::Fix,
    zones::{CreateZones, DeleteZone, NewZone},
};
use serde_json::json;

use crate::scene::{Verdict::*, *};

#[test]
fn jitter_on_the_edge_does_not_take_a_member_out() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");

    for distance_m in [99.0, 110.0, 114.0, 95.0, 108.0, 112.0, 98.0] {
        scene.walk(engine, north_m(distance_m));
        assert!(scene.is_in(engine, zone), "at {distance_m} m");
    }
    scene.walk(engine, north_m(116.0));
    assert!(!scene.is_in(engine, zone));
    assert_eq!(scene.events("zone_entered").len(), 1);
}

#[test]
fn staying_just_outside_for_thirty_seconds_is_leaving() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);

    let inside = [0, 10, 20, 30].map(|_seconds_outside| {
        scene.walk(engine, north_m(105.0));
        scene.is_in(engine, zone)
    });
    assert_eq!(inside, [true, true, true, false]);
}

#[test]
fn time_spent_outside_the_old_shape_does_not_count_against_the_new() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);
    scene.walk(engine, north_m(105.0));

    scene.edit(zone, circle(DOCK, 110.0));
    scene.wait_s(60);
    scene.walk(engine, north_m(112.0));
    assert!(scene.is_in(engine, zone));
}

#[test]
fn a_fix_must_be_further_out_than_its_own_accuracy() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);

    let mut fix = Fix::new(north_m(150.0), None);
    fix.accuracy_m = Some(60.0);
    scene.report(engine, fix);
    assert!(scene.is_in(engine, zone));

    fix.accuracy_m = Some(40.0);
    scene.report(engine, fix);
    assert!(!scene.is_in(engine, zone));
}

#[test]
fn passing_through_between_two_fixes_is_noted_and_changes_nothing() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({"call_group": false}));
    let engine = scene.responder("Engine 4");

    scene.walk(engine, north_m(200.0));
    scene.walk(engine, north_m(-200.0));
    assert_eq!(scene.events("zone_crossed")[0]["zone"], json!(zone));
    assert_eq!(scene.view(engine).revision, Some(1));

    scene.wait_s(50);
    scene.walk(engine, north_m(200.0));
    assert_eq!(scene.events("zone_crossed").len(), 1);
}

#[test]
fn an_edit_judges_everyone_at_once_and_says_that_the_zone_moved() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    scene.walk(engine, north_m(95.0));

    let zone = scene.hot_zone(json!({"call_group": false}));
    assert_eq!(scene.why(engine, CallGroup), Denied(Cause::Zone { zone }));

    scene.edit(zone, circle(DOCK, 94.0));
    assert_eq!(scene.why(engine, CallGroup), Allowed(Cause::Role));
    assert_eq!(scene.events("zone_left")[0]["cause"], "zone_moved");
}

#[test]
fn deleting_a_zone_frees_those_inside() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({"call_group": false}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);

    scene.order(DeleteZone(zone));
    assert_eq!(scene.why(engine, CallGroup), Allowed(Cause::Role));
    assert!(scene.view(engine).zones.is_empty());
    assert_ne!(scene.hot_zone(json!({})), zone);
}

#[test]
fn a_file_that_would_pass_the_limit_brings_in_nothing() {
    let mut scene = Scene::new();
    scene.limits.zones = 2;
    let draft = read::<NewZone>(circle(DOCK, 10.0)).prepare(&scene.limits);

    let refusal = scene.by(scene.admin, CreateZones(vec![draft.unwrap(); 3]));
    assert_eq!(refusal.unwrap_err().to_string(), "the limit is 2 zones");
}
