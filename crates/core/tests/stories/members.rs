use cordon_core::{
    Actor,
    members::{AddMember, ChangeMember, EnrolDevice, RemoveMember, Role},
    settings::BeginDemo,
};
use serde_json::{Value, json};

use crate::scene::*;

fn add(json: Value) -> AddMember {
    read(json)
}

#[test]
fn a_callsign_that_sounds_like_another_is_refused_until_that_one_is_free() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let twin = || add(json!({"callsign": " ENGINE  4\u{200b} "}));

    assert_eq!(
        scene.by(scene.admin, twin()).unwrap_err().code(),
        "already_in_use"
    );
    scene.order(ChangeMember(engine, read(json!({"callsign": "Engine 5"}))));
    assert!(scene.by(scene.admin, twin()).is_ok());
}

#[test]
fn a_dispatcher_looks_after_the_field_but_cannot_raise_anyone_to_their_level() {
    let mut scene = Scene::new();
    let dispatcher = scene.member("Dispatch 2", Role::Dispatcher);
    let (engine, _) = scene
        .by(dispatcher, add(json!({"callsign": "Engine 4"})))
        .unwrap();

    let promotion = add(json!({"callsign": "Boss", "role": "admin"}));
    assert!(scene.by(dispatcher, promotion).is_err());
    assert!(scene.by(dispatcher, EnrolDevice(scene.admin)).is_err());
    assert!(scene.by(dispatcher, RemoveMember(scene.admin)).is_err());
    assert!(
        scene
            .by(engine, add(json!({"callsign": "Friend"})))
            .is_err()
    );
    assert!(
        scene
            .by(
                engine,
                ChangeMember(engine, read(json!({"card": {"rank": "Chief"}})))
            )
            .is_err()
    );
    assert!(scene.by(scene.admin, RemoveMember(scene.admin)).is_err());
}

#[test]
fn a_removed_member_leaves_their_talkgroups_and_can_ask_for_nothing() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let group = scene.talkgroup([engine]);

    scene.order(RemoveMember(engine));
    assert!(
        scene
            .seen_by(scene.admin)
            .talkgroup(group)
            .unwrap()
            .members
            .is_empty()
    );
    assert_eq!(
        scene.by(engine, EnrolDevice(engine)).unwrap_err().code(),
        "unauthorized"
    );
}

#[test]
fn a_card_is_merged_and_keeps_the_agencys_own_fields() {
    let mut scene = Scene::new();
    let card = json!({"name": "A. Example", "phone": "555 0100", "access_level": 2});
    let (engine, _) = scene.order(add(json!({"callsign": "Engine 4", "card": card})));

    let edit = json!({"card": {"phone": null, "rank": " ", "skills": ["rope"]}});
    scene.order(ChangeMember(engine, read(edit)));
    assert_eq!(
        json!(scene.view(engine).card),
        json!({"name": "A. Example", "access_level": 2, "skills": ["rope"]})
    );
}

#[test]
fn a_faulty_member_is_refused_by_field() {
    let faults = [
        (json!({"callsign": " "}), "callsign"),
        (json!({"callsign": "\u{200b}"}), "callsign"),
        (json!({"callsign": "\u{202e}Engine 4"}), "callsign"),
        (json!({"callsign": "two\nlines"}), "callsign"),
        (json!({"callsign": "A", "card": {"name": 4}}), "card.name"),
        (
            json!({"callsign": "A", "card": {"skills": "rope"}}),
            "card.skills",
        ),
        (
            json!({"callsign": "A", "card": {"certificates": [{"name": "SCBA", "expires": "2030-02-30"}]}}),
            "card.certificates",
        ),
    ];
    let mut scene = Scene::new();
    for (member, field) in faults {
        assert_eq!(
            scene.by(scene.admin, add(member)).unwrap_err().field(),
            Some(field)
        );
    }
}

#[test]
fn a_real_hub_cannot_become_a_demo() {
    let title = "Station fire".to_owned();
    assert!(
        Scene::new()
            .execute(Actor::Hub, BeginDemo { title })
            .is_err()
    );
}
