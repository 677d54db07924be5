use cordon_core::capabilities::{
    Acknowledge,
    Capability::{self, *},
    Cause,
};
use serde_json::json;

use crate::scene::{Verdict::*, *};

#[test]
fn a_responder_starts_with_the_defaults_of_the_role() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");

    let denied = Capability::ALL.iter().copied();
    let denied: Vec<_> = denied
        .filter(|&c| scene.why(engine, c) == Denied(Cause::Role))
        .collect();
    assert_eq!(
        denied,
        [
            CallIndividual,
            ShareIndividual,
            SeeTeam,
            FollowFeeds,
            PostFeeds
        ]
    );
}

#[test]
fn leaving_the_hot_zone_gives_group_calls_back() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({"call_group": false, "see_team": true}));
    let engine = scene.responder("Engine 4");

    scene.walk(engine, DOCK);
    assert_eq!(scene.why(engine, CallGroup), Denied(Cause::Zone { zone }));
    assert_eq!(scene.why(engine, SeeTeam), Allowed(Cause::Zone { zone }));
    assert_eq!(scene.why(engine, Listen), Allowed(Cause::Role));

    scene.walk(engine, north_m(200.0));
    assert_eq!(scene.why(engine, CallGroup), Allowed(Cause::Role));
    assert_eq!(scene.why(engine, SeeTeam), Denied(Cause::Role));
}

#[test]
fn deny_wins_at_equal_priority_and_the_higher_priority_wins_otherwise() {
    let mut scene = Scene::new();
    let allowing = scene.hot_zone(json!({"call_group": true}));
    let denying = scene.hot_zone(json!({"call_group": false}));
    let engine = scene.responder("Engine 4");

    scene.walk(engine, DOCK);
    assert_eq!(
        scene.why(engine, CallGroup),
        Denied(Cause::Zone { zone: denying })
    );

    scene.edit(allowing, json!({"priority": 1}));
    assert_eq!(
        scene.why(engine, CallGroup),
        Allowed(Cause::Zone { zone: allowing })
    );
}

#[test]
fn a_push_is_pending_until_that_very_revision_is_acknowledged() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);
    let revisions = |scene: &Scene| {
        let view = scene.view(engine);
        (view.revision.unwrap(), view.acknowledged_revision.unwrap())
    };

    scene.edit(zone, json!({"capabilities": {"call_group": false}}));
    scene.by(engine, Acknowledge { revision: 1 }).unwrap();
    assert_eq!(revisions(&scene), (2, 1));

    assert!(scene.by(engine, Acknowledge { revision: 3 }).is_err());
    scene.by(engine, Acknowledge { revision: 2 }).unwrap();
    scene.by(engine, Acknowledge { revision: 1 }).unwrap();
    scene.edit(zone, json!({"name": "Renamed"}));
    assert_eq!(revisions(&scene), (2, 2));
}

#[test]
fn a_member_silent_for_five_minutes_can_always_call_the_dispatcher() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({"call_dispatcher": false}));
    let engine = scene.responder("Engine 4");
    scene.walk(engine, DOCK);

    scene.wait_s(299);
    assert_eq!(
        scene.why(engine, CallDispatcher),
        Denied(Cause::Zone { zone })
    );
    scene.wait_s(1);
    assert_eq!(scene.why(engine, CallDispatcher), Allowed(Cause::NoFix));
    assert!(scene.is_in(engine, zone));

    scene.walk(engine, DOCK);
    assert_eq!(
        scene.why(engine, CallDispatcher),
        Denied(Cause::Zone { zone })
    );
}

#[test]
fn a_hidden_member_reports_slowly_and_is_seen_again_on_leaving() {
    let mut scene = Scene::new();
    scene.hot_zone(json!({"report_location": false}));
    let engine = scene.responder("Engine 4");

    scene.walk(engine, DOCK);
    let hidden = scene.view(engine);
    assert_eq!(
        (hidden.position, hidden.report_interval_s),
        (None, Some(120))
    );

    scene.walk(engine, north_m(200.0));
    let seen = scene.view(engine);
    assert_eq!(seen.position.unwrap().place(), north_m(200.0));
    assert_eq!(seen.report_interval_s, Some(5));
}
