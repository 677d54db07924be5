use cordon_core::{
    MemberId,
    members::{AddMember, Role},
    zones::DeleteZone,
};
use serde_json::json;

use crate::scene::*;

fn patient(scene: &mut Scene) -> MemberId {
    let card = json!({"name": "A. Example", "medical": "penicillin"});
    scene
        .order(read::<AddMember>(
            json!({"callsign": "Engine 4", "card": card}),
        ))
        .0
}

fn history(scene: &Scene, viewer: MemberId) -> String {
    let records = scene.journal.iter().cloned();
    let readable: Vec<_> = records
        .filter_map(|r| scene.seen_by(viewer).record(r))
        .collect();
    json!(readable).to_string()
}

#[test]
fn a_mate_sees_the_short_card_and_nothing_of_where_or_why() {
    let mut scene = Scene::new();
    let (engine, ladder) = (patient(&mut scene), scene.responder("Ladder 2"));
    scene.talkgroup([engine, ladder]);
    let zone = scene.hot_zone(json!({"call_group": false}));
    scene.walk(engine, DOCK);

    let seen = scene.seen_by(ladder).member(engine).unwrap();
    assert_eq!(json!(seen.card), json!({"name": "A. Example"}));
    assert!(seen.position.is_none() && seen.zones.is_empty() && seen.causes.is_empty());
    assert!(scene.seen_by(ladder).zone(zone).is_err());
    assert!(!history(&scene, ladder).contains("60.16"));

    for viewer in [engine, scene.admin] {
        let seen = scene.seen_by(viewer).member(engine).unwrap();
        assert!(seen.card.get("medical").is_some() && seen.position.is_some());
        assert!(history(&scene, viewer).contains("60.16"));
    }
}

#[test]
fn see_team_shows_talkgroup_mates_and_nobody_else() {
    let mut scene = Scene::new();
    let [engine, ladder, patrol] = ["Engine 4", "Ladder 2", "Patrol 3"].map(|c| scene.responder(c));
    scene.talkgroup([engine, ladder]);
    scene.hot_zone(json!({"see_team": true}));
    for member in [engine, ladder, patrol] {
        scene.walk(member, DOCK);
    }

    let located = scene
        .seen_by(engine)
        .members(None)
        .filter(|m| m.position.is_some());
    assert_eq!(located.map(|m| m.id).collect::<Vec<_>>(), [engine, ladder]);
}

#[test]
fn a_guest_knows_only_the_dispatchers_and_their_own_talkgroup() {
    let mut scene = Scene::new();
    let (engine, _) = (scene.responder("Engine 4"), scene.responder("Patrol 3"));
    let guest = scene.member("Gas company", Role::Guest);
    scene.talkgroup([engine, guest]);

    let known: Vec<_> = scene.seen_by(guest).members(None).map(|m| m.id).collect();
    assert_eq!(known, [scene.admin, engine, guest]);
}

#[test]
fn a_fix_taken_while_hidden_stays_hidden_when_the_zone_is_gone() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let zone = scene.hot_zone(json!({"report_location": false}));
    scene.walk(engine, north_m(30.0));

    scene.order(DeleteZone(zone));
    assert_eq!(scene.view(engine).position, None);
    assert!(!history(&scene, scene.admin).contains("position_reported"));
}

#[test]
fn no_event_is_written_with_a_card_in_it() {
    let mut scene = Scene::new();
    patient(&mut scene);
    assert_eq!(scene.events("card_changed").len(), 1);
    assert!(!json!(scene.journal).to_string().contains("penicillin"));
}
