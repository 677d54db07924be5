//! Devices that join, and what the hub knows of them.

use cordon_core::{
    Actor, Refusal,
    alerts::{AlertState, RaiseDistress, RaiseSignal, WithdrawSignal},
    joining::{App, DeviceReport, Heard, Join, Joiner, SetOnline, Vouch, WalkIn},
    markers::{Figure, MarkerTerms, PlaceMarker},
    members::Role,
    positions::{Fix, RelayPositions},
};
use serde_json::json;

use crate::scene::{DOCK, Scene, north_m, read};

#[test]
fn a_code_is_refused_when_it_is_made_if_the_phone_would_be() {
    let mut scene = Scene::new();
    let (dispatcher, engine) = (
        scene.member("Desk 2", Role::Dispatcher),
        scene.responder("Engine 4"),
    );
    for (newcomer, field) in [
        (json!({"callsign": "ENGINE 4"}), "callsign"),
        (json!({}), "callsign"),
        (json!({"callsign": "Boss", "role": "admin"}), "role"),
        (
            json!({"callsign": "Medic 1", "talkgroups": ["t9"]}),
            "talkgroups",
        ),
    ] {
        let join = Join(Joiner::Newcomer(read(newcomer)), App::Mumble);
        assert_eq!(
            scene.by(dispatcher, Vouch(join)).unwrap_err().field(),
            Some(field)
        );
    }
    for (issuer, member) in [(dispatcher, scene.admin), (engine, engine)] {
        let refusal = scene.by(issuer, Vouch(Join(Joiner::Member(member), App::Page)));
        assert!(matches!(refusal, Err(Refusal::Forbidden(_))));
    }
}

#[test]
fn a_stranger_is_a_guest_and_never_takes_a_members_place() {
    let mut scene = Scene::new();
    scene.responder("Engine 4");
    for (name, callsign) in [
        ("engine 4", "engine 4 (2)"),
        ("Engine\n4", "Engine 4 (3)"),
        (" ", "Guest"),
    ] {
        let (guest, _) = scene
            .execute(Actor::Hub, WalkIn(name.into(), App::Tak))
            .unwrap();
        assert_eq!(
            (&*scene.view(guest).callsign, scene.view(guest).role),
            (callsign, Role::Guest)
        );
    }
}

#[test]
fn a_device_with_nothing_new_to_say_is_noted_once_a_minute() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let (_, tracker) = scene.order(Join(Joiner::Member(engine), App::Traccar));
    let battery = |percent| Heard(tracker, DeviceReport::new(App::Traccar, percent, None));
    for (wait_s, percent, noted) in [
        (0, Some(80), 1),
        (30, None, 1),
        (5, Some(79), 2),
        (59, Some(79), 2),
        (1, None, 3),
    ] {
        scene.wait_s(wait_s);
        scene.by(engine, battery(percent)).unwrap();
        assert_eq!(scene.events("device_heard").len(), noted);
    }
    let device = scene.view(engine).devices[1];
    assert_eq!(
        (device.battery_percent, device.heard),
        (Some(79), Some(scene.now))
    );
    assert!(scene.by(scene.admin, battery(None)).is_err());
}

#[test]
fn a_restart_leaves_no_device_online_and_does_not_count_as_hearing_it() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let (device, connected) = (scene.view(engine).devices[0].id, scene.now);
    scene
        .execute(Actor::Hub, SetOnline(device, true, Some(App::Mumble)))
        .unwrap();

    scene.restart_after_s(600);
    let device = scene.view(engine).devices[0];
    assert_eq!(
        (device.online, device.heard, device.app),
        (false, Some(connected), Some(App::Mumble))
    );
}

#[test]
fn a_push_stays_pending_for_a_member_who_has_only_a_tracker() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    scene.hot_zone(json!({"call_group": false}));
    scene
        .by(engine, RelayPositions(vec![Ok(Fix::new(DOCK, None))]))
        .unwrap();

    let view = scene.view(engine);
    assert_eq!((view.zones.len(), view.delivered_revision), (1, Some(0)));
}

#[test]
fn a_speed_that_makes_no_sense_costs_only_itself() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    for (speed, kept) in [
        (json!(1.5), Some(1.5)),
        (json!(-1), None),
        (json!("fast"), None),
        (json!(1e300), None),
    ] {
        scene.report(
            engine,
            read(json!({"lat": 60, "lon": 25, "speed_mps": speed})),
        );
        assert_eq!(scene.view(engine).position.unwrap().speed_mps, kept);
    }
}

#[test]
fn a_stranger_gains_nothing_by_distress_and_takes_no_rescuers_place() {
    let mut scene = Scene::new();
    let (medic, engine) = (
        scene.responder_at("Medic 1", DOCK),
        scene.responder_at("Engine 4", north_m(100.0)),
    );
    let (stranger, _) = scene
        .execute(Actor::Hub, WalkIn("Anybody".into(), App::Tak))
        .unwrap();
    scene.report(stranger, Fix::new(DOCK, None));
    let staging = scene.order(PlaceMarker(MarkerTerms::new(
        "Staging",
        Figure::Point(DOCK),
    )));

    let alert = scene.by(medic, RaiseDistress::default()).unwrap();
    for _escalation in 0..2 {
        scene.wait_s(31);
    }
    let rescuers = scene.seen_by(scene.admin).alert(alert).unwrap().rescuers;
    assert_eq!(
        Vec::from_iter(rescuers.iter().map(|rescuer| rescuer.member)),
        [engine]
    );
    scene.by(stranger, RaiseDistress::default()).unwrap();
    let sight = scene.seen_by(stranger);
    assert!(sight.alert(alert).is_err() && sight.marker(staging).is_err());
}

#[test]
fn an_apps_cancel_ends_only_the_distress_that_it_alone_raised() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let state = |scene: &Scene, alert| scene.seen_by(engine).alert(alert).unwrap().state;
    let first = scene.by(engine, RaiseSignal("phone".into())).unwrap();
    scene.by(engine, WithdrawSignal("another".into())).unwrap();
    assert_eq!(state(&scene, first), AlertState::Active);
    scene.restart_after_s(1);
    scene.by(engine, WithdrawSignal("phone".into())).unwrap();
    assert_eq!(state(&scene, first), AlertState::Cleared);

    let second = scene.by(engine, RaiseSignal("phone".into())).unwrap();
    scene.by(engine, RaiseSignal("watch".into())).unwrap();
    assert!(scene.by(engine, WithdrawSignal("phone".into())).is_err());
    assert_eq!(state(&scene, second), AlertState::Active);
}
