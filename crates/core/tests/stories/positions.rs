use std::time::Duration;

use cordon_core::{
    Place,
    positions::{Fix, ReportPositions},
};
use serde_json::json;

use crate::scene::*;

#[test]
fn an_inaccurate_fix_is_drawn_as_doubtful_and_moves_nobody() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");

    let mut fix = Fix::new(DOCK, None);
    fix.accuracy_m = Some(101.0);
    scene.report(engine, fix);
    assert!(scene.view(engine).position.unwrap().doubtful);
    assert!(!scene.is_in(engine, zone));
}

#[test]
fn a_jump_counts_only_when_the_next_fix_confirms_it() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");

    let inside = [0.0, 9000.0, 0.0, 9000.0, 9010.0].map(|distance_m| {
        scene.walk(engine, north_m(distance_m));
        scene.is_in(engine, zone)
    });
    assert_eq!(inside, [true, true, true, true, false]);
}

#[test]
fn a_late_fix_joins_the_trail_and_leaves_the_present_alone() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, north_m(300.0));

    scene.report(
        engine,
        Fix::new(DOCK, Some(scene.now - Duration::from_secs(5))),
    );
    assert!(!scene.is_in(engine, zone));
    assert_eq!(scene.view(engine).position.unwrap().place(), north_m(300.0));
    assert_eq!(scene.events("position_backfilled").len(), 1);
}

#[test]
fn a_clock_that_is_far_ahead_cannot_freeze_a_member() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");

    scene.report(
        engine,
        Fix::new(DOCK, Some(scene.now + Duration::from_secs(121))),
    );
    assert_eq!(scene.view(engine).position.unwrap().time, scene.now);

    scene.walk(engine, north_m(50.0));
    assert_eq!(scene.view(engine).position.unwrap().place(), north_m(50.0));
}

#[test]
fn a_fix_with_no_time_is_always_the_newest() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");

    scene.report(
        engine,
        Fix::new(DOCK, Some(scene.now + Duration::from_secs(100))),
    );
    scene.report(engine, Fix::new(north_m(50.0), None));
    assert_eq!(scene.view(engine).position.unwrap().place(), north_m(50.0));
}

#[test]
fn one_bad_fix_does_not_lose_the_rest_but_alone_it_is_refused() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let bad = Ok(Fix::new(
        Place {
            lat: 91.0,
            lon: 0.0,
        },
        None,
    ));

    let refusal = scene.by(engine, ReportPositions(vec![bad.clone()]));
    assert_eq!(refusal.unwrap_err().field(), Some("[0].lat"));

    let batch = ReportPositions(vec![Ok(Fix::new(DOCK, None)), bad]);
    assert_eq!(scene.by(engine, batch).unwrap()[0].index, 1);
    assert_eq!(scene.view(engine).position.unwrap().place(), DOCK);
}

#[test]
fn only_an_administrator_reports_for_another() {
    let mut scene = Scene::new();
    let (engine, ladder) = (scene.responder("Engine 4"), scene.responder("Ladder 2"));
    let mut fix = Fix::new(DOCK, None);
    fix.member = Some(ladder);

    let refusal = scene.by(engine, ReportPositions(vec![Ok(fix)]));
    assert_eq!(refusal.unwrap_err().code(), "forbidden");

    scene.report(scene.admin, fix);
    assert_eq!(scene.view(ladder).position.unwrap().place(), DOCK);
}
