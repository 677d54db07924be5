use cordon_core::{
    IncidentId, MemberId, ZoneId,
    cards::{Channel, NoteRead},
    disclosure::{AnswerRequest, AskToSee, DeleteDisclosure, DisclosureTerms, SwitchDisclosure},
    members::{ChangeMember, EnrolDevice, Role},
};
use serde_json::{Value, json};

use crate::{scene::*, wire::Wire};

/// A medic, and a patient at the dock.
fn medic_and_patient() -> (Scene, MemberId, MemberId) {
    let mut scene = Scene::new();
    let medic = scene.carded(
        "Medic 1",
        json!({"skills": ["Paramedic"], "agency": "EMS", "access_level": 3}),
    );
    let patient = scene.carded(
        "Engine 4",
        json!({"name": "A. Example", "medical": "penicillin", "phone": "555"}),
    );
    scene.walk(patient, DOCK);
    (scene, medic, patient)
}

impl Scene {
    fn sees_medical(&self, viewer: MemberId, member: MemberId) -> bool {
        self.card(viewer, member).get("medical").is_some()
    }
}

#[test]
fn an_open_card_gains_and_loses_a_field_as_the_medic_comes_and_goes() {
    let (mut scene, medic, patient) = medic_and_patient();
    let near =
        json!({"all": [{"card": {"skills": "paramedic"}}, {"within_m": 200, "of": "subject"}]});
    scene.disclose(json!({"viewer": near, "fields": ["Medical"]}));
    let mut wire = Wire::open(&scene, medic).unwrap();
    wire.open_card(&scene, patient);

    let mut after_walking = |who, to_m| {
        scene.walk(who, north_m(to_m));
        wire.catch_up(&scene);
        wire.card()["card"].clone()
    };
    assert_eq!(after_walking(medic, 300.0), json!({"name": "A. Example"}));
    assert_eq!(
        after_walking(medic, 150.0),
        json!({"name": "A. Example", "medical": "penicillin"})
    );
    assert_eq!(
        after_walking(patient, -100.0),
        json!({"name": "A. Example"})
    );
}

#[test]
fn each_kind_of_condition_admits_when_it_comes_true_and_not_before() {
    type Making = fn(&mut Scene, MemberId, MemberId);
    let cases: [(Value, Value, Making); 7] = [
        (
            json!({"card": {"rank": "captain"}}),
            Value::Null,
            |s, medic, _| s.write_card(medic, json!({"rank": "Captain"})),
        ),
        (
            json!({"same_card": "agency"}),
            Value::Null,
            |s, _, patient| s.write_card(patient, json!({"agency": "ems"})),
        ),
        (
            json!({"shares_talkgroup_with": "subject"}),
            Value::Null,
            |s, medic, patient| _ = s.talkgroup([medic, patient]),
        ),
        (
            json!({"within_m": 50, "of": {"zone": "z1"}}),
            Value::Null,
            |s, medic, _| s.walk(medic, north_m(260.0)),
        ),
        (json!({"in_zone": "z1"}), Value::Null, |s, medic, _| {
            s.walk(medic, north_m(400.0));
        }),
        (
            json!({"members": ["m2"]}),
            json!({"in_zone": "z1"}),
            |s, _, patient| s.walk(patient, north_m(400.0)),
        ),
        (json!({"severity_at_least": 3}), Value::Null, |s, _, _| {
            s.regrade(read(json!("i1")), json!({"severity": 3}));
        }),
    ];
    for (viewer, subject, make_it_so) in cases {
        let (mut scene, medic, patient) = medic_and_patient();
        scene.zone(circle(north_m(400.0), 100.0));
        scene.incident(json!({"severity": 2}));
        scene.disclose(json!({"viewer": viewer, "subject": subject, "fields": ["medical"]}));
        assert!(!scene.sees_medical(medic, patient), "{viewer}");

        make_it_so(&mut scene, medic, patient);
        assert!(scene.sees_medical(medic, patient), "{viewer}");
        assert_eq!(scene.card(medic, patient).get("phone"), None);
    }
}

#[test]
fn a_rule_puts_a_stranger_on_the_map_for_as_long_as_it_holds() {
    let (mut scene, medic, patient) = medic_and_patient();
    let fire = scene.incident(json!({"severity": 4}));
    scene.disclose(json!({"viewer": {"severity_at_least": 4}, "fields": ["position"]}));
    let mut wire = Wire::open(&scene, medic).unwrap();
    let mut located = |scene: &Scene| {
        wire.catch_up(scene);
        let shown = wire
            .picture
            .members
            .iter()
            .find(|member| member.id == patient);
        shown.and_then(|member| Some(member.position?.place()))
    };

    scene.walk(patient, north_m(50.0));
    assert_eq!(located(&scene), Some(north_m(50.0)));
    scene.regrade(fire, json!({"closed": true}));
    assert_eq!(located(&scene), None);
}

#[test]
fn a_stranger_who_stands_still_leaves_the_map_when_the_world_changes() {
    type Change = fn(&mut Scene, ZoneId, IncidentId);
    let cases: [(Value, Change); 3] = [
        (
            json!({"within_m": 200, "of": {"zone": "z1"}}),
            |scene, zone, _| {
                scene.edit(zone, circle(north_m(900.0), 50.0));
            },
        ),
        (json!({"severity_at_least": 4}), |scene, _, fire| {
            scene.regrade(fire, json!({"severity": 2}));
        }),
        (json!({"card": {"licences": "diving"}}), |scene, _, _| {
            scene.wait_s(24 * 3600);
        }),
    ];
    for (subject, change) in cases {
        let (mut scene, medic, patient) = medic_and_patient();
        let licence = json!({"name": "Diving", "expires": "2030-05-01"});
        scene.write_card(patient, json!({"licences": [licence]}));
        let zone = scene.zone(circle(north_m(200.0), 50.0));
        let fire = scene.incident(json!({"severity": 4}));
        scene.disclose(json!({"viewer": {"all": []}, "subject": subject, "fields": ["position"]}));
        let mut wire = Wire::open(&scene, medic).unwrap();
        let shows_them = |wire: &Wire| wire.picture.members.iter().any(|m| m.id == patient);
        assert!(shows_them(&wire), "{subject}");

        change(&mut scene, zone, fire);
        wire.catch_up(&scene);
        assert!(!shows_them(&wire), "{subject}");
    }
}

#[test]
fn a_crowd_that_walks_past_comes_and_goes_with_no_new_picture() {
    let (mut scene, medic, _) = medic_and_patient();
    let crowd = Vec::from_iter((0..60).map(|n| scene.responder(&format!("Unit {n}"))));
    scene.walk(medic, DOCK);
    let near = json!({"all": [{"members": [medic]}, {"within_m": 105, "of": "subject"}]});
    scene.disclose(json!({"viewer": near, "subject": {"members": crowd}, "fields": ["position"]}));
    let mut wire = Wire::open(&scene, medic).unwrap();

    for (first_m, in_view) in [
        (0.0, 0..2),
        (-2000.0, 19..22),
        (-5000.0, 49..52),
        (200.0, 0..0),
    ] {
        scene.wait_s(120);
        for (&unit, n) in crowd.iter().zip(0..) {
            scene.walk(unit, north_m(first_m + 100.0 * f64::from(n)));
        }
        wire.catch_up(&scene);
        let shown = wire.picture.members.iter().map(|member| member.id);
        let shown = Vec::from_iter(shown.filter(|id| crowd.contains(id)));
        assert_eq!(shown, crowd[in_view]);
    }
    let pictures = wire.sent.iter().filter(|sent| sent.get("me").is_some());
    assert_eq!(pictures.count(), 1);
}

#[test]
fn coming_near_a_member_whose_position_is_hidden_opens_nothing() {
    let (mut scene, medic, patient) = medic_and_patient();
    scene.zone(json!({
        "name": "Covert",
        "who": {"members": [patient]},
        "capabilities": {"report_location": false},
    }));
    scene.disclose(
        json!({"viewer": {"within_m": 200, "of": "subject"}, "fields": ["medical", "position"]}),
    );
    scene.walk(medic, DOCK);
    let seen = scene.seen_by(medic).member(patient).unwrap();
    assert_eq!((seen.position, seen.card.get("medical")), (None, None));
}

#[test]
fn a_rule_that_asks_opens_when_the_member_says_yes_and_closes_when_they_take_it_back() {
    let (mut scene, medic, patient) = medic_and_patient();
    let bystander = scene.responder("Patrol 3");
    scene.disclose(
        json!({"viewer": {"members": [medic]}, "fields": ["medical"], "mode": "confirm"}),
    );
    assert_eq!(
        json!(scene.seen_by(medic).card(patient).unwrap().may_ask),
        json!(["medical"])
    );
    assert!(scene.by(bystander, AskToSee { member: patient }).is_err());

    let request = scene.by(medic, AskToSee { member: patient }).unwrap()[0];
    assert!(scene.seen_by(patient).agenda().requests[0].mine_to_answer);
    for outsider in [medic, bystander] {
        assert!(scene.by(outsider, AnswerRequest(request, true)).is_err());
    }
    assert!(!scene.sees_medical(medic, patient));

    scene.by(patient, AnswerRequest(request, true)).unwrap();
    scene.restart_after_s(60);
    assert!(scene.sees_medical(medic, patient));
    scene.by(patient, AnswerRequest(request, false)).unwrap();
    assert!(!scene.sees_medical(medic, patient));
    assert!(
        scene.by(medic, AskToSee { member: patient }).is_err(),
        "no nagging"
    );

    scene.wait_s(600);
    let request = scene.by(medic, AskToSee { member: patient }).unwrap()[0];
    scene.order(AnswerRequest(request, true));
    scene.wait_s(12 * 60 * 60);
    assert!(!scene.sees_medical(medic, patient));
}

#[test]
fn a_rule_by_hand_is_off_until_one_of_its_owners_switches_it() {
    let (mut scene, medic, patient) = medic_and_patient();
    let commander = scene.member("Command", Role::Commander);
    let rule = scene.disclose(json!({
        "viewer": {"role": "responder"}, "fields": ["medical"], "mode": "by_hand", "owners": {"role": "commander"},
    }));
    assert!(scene.by(medic, SwitchDisclosure(rule, true)).is_err());
    assert!(!scene.sees_medical(medic, patient));

    scene.by(commander, SwitchDisclosure(rule, true)).unwrap();
    assert!(scene.sees_medical(medic, patient));
    assert_eq!(
        scene.events("disclosure_switched")[0]["by"],
        json!(commander)
    );
}

#[test]
fn without_the_default_rule_a_dispatcher_can_neither_read_nor_spoil_nor_borrow_a_card() {
    let (mut scene, _, patient) = medic_and_patient();
    let dispatcher = scene.member("Desk", Role::Dispatcher);
    let mut wire = Wire::open(&scene, dispatcher).unwrap();
    assert!(json!(wire.picture).to_string().contains("penicillin"));
    let own = read::<DisclosureTerms>(json!({"viewer": {"all": []}, "fields": ["*"]}));
    assert!(scene.by(dispatcher, own).is_err());

    scene.order(DeleteDisclosure(read(json!("s0"))));
    wire.catch_up(&scene);
    assert!(!json!(wire.picture).to_string().contains("penicillin"));
    assert!(scene.by(dispatcher, EnrolDevice(patient)).is_err());
    scene
        .by(
            dispatcher,
            ChangeMember(patient, read(json!({"card": {"name": "B"}}))),
        )
        .unwrap();
    assert_eq!(
        scene.card(patient, patient),
        json!({"name": "B", "medical": "penicillin", "phone": "555"})
    );
}

#[test]
fn only_an_administrator_views_as_another_and_only_they_and_the_member_see_who_has_read() {
    let (mut scene, medic, patient) = medic_and_patient();
    let dispatcher = scene.member("Desk", Role::Dispatcher);
    let as_medic = |viewer| {
        scene
            .seen_by(viewer)
            .viewing_as(Some(medic))?
            .member(patient)
    };
    assert_eq!(as_medic(scene.admin), scene.seen_by(medic).member(patient));
    assert!(as_medic(dispatcher).is_err());

    for reader in [dispatcher, medic, patient] {
        let shown = scene.seen_by(reader).member(patient).unwrap().card;
        scene
            .by(
                reader,
                NoteRead::of([(patient, &shown)], Channel::Card, None),
            )
            .unwrap();
    }
    let reads = |viewer| scene.seen_by(viewer).reads_of(patient, &scene.journal);
    let [read] = &reads(patient).unwrap()[..] else {
        panic!("one was shown what is protected")
    };
    assert_eq!(
        json!([read.callsign, read.fields]),
        json!(["Desk", ["medical", "phone"]])
    );
    assert!(reads(scene.admin).is_ok() && reads(dispatcher).is_err());
}

#[test]
fn a_rule_that_would_not_do_what_it_says_is_refused_by_its_field() {
    let mut scene = Scene::new();
    for (terms, field) in [
        (json!({"viewer": {"all": []}, "fields": []}), "fields"),
        (
            json!({"viewer": {"all": []}, "fields": ["rank"], "except": ["medical"]}),
            "except",
        ),
        (
            json!({"viewer": {"all": []}, "fields": ["*"], "except": ["medical_notes"]}),
            "except",
        ),
        (
            json!({"viewer": {"all": []}, "fields": ["*"], "except": ["name"]}),
            "except",
        ),
        (
            json!({"viewer": {"in_zone": "z9"}, "fields": ["*"]}),
            "viewer.in_zone",
        ),
    ] {
        let refusal = scene
            .by(scene.admin, read::<DisclosureTerms>(terms))
            .unwrap_err();
        assert_eq!(refusal.field(), Some(field));
    }
}
