use cordon_core::{
    MemberId, Place,
    members::{ImportRoster, RosterRow, RowOutcome, SetAvailability},
    settings::ChangeSettings,
    sight::Inquiry,
    talkgroups::CreateTalkgroup,
};
use serde_json::{Value, json};

use crate::scene::*;

impl Scene {
    fn find(&self, viewer: MemberId, text: &str, near: Option<Place>) -> Vec<String> {
        let found = self
            .seen_by(viewer)
            .directory(&Inquiry::new(text, near), 0, 50);
        found
            .unwrap()
            .items
            .into_iter()
            .map(|listing| listing.member.callsign)
            .collect()
    }
}

fn technicians() -> (Scene, [MemberId; 3]) {
    let mut scene = Scene::new();
    let crew = [("Far", 900.0), ("Busy", 10.0), ("Near", 200.0)].map(|(callsign, at_m)| {
        let card =
            json!({"name": "Päivi Öst", "qualifications": ["HazMat Technician"], "rank": callsign});
        let member = scene.carded(callsign, card);
        scene.walk(member, north_m(at_m));
        member
    });
    scene.responder_at("Unqualified", DOCK);
    (scene, crew)
}

#[test]
fn the_nearest_available_hazmat_technician_comes_first() {
    let (mut scene, [_, busy, _]) = technicians();
    scene
        .by(
            busy,
            SetAvailability {
                availability: "Unavailable".into(),
            },
        )
        .unwrap();
    let found = scene.find(
        scene.admin,
        "nearest available hazmat technician",
        Some(DOCK),
    );
    assert_eq!(found, ["Near", "Far"]);
}

#[test]
fn a_search_takes_the_starts_of_words_in_any_case_with_or_without_accents() {
    let (scene, _) = technicians();
    for text in [
        "paivi",
        "ÖST haz",
        "who has hazmat technicians",
        "qualifications:tech",
    ] {
        assert_eq!(
            scene.find(scene.admin, text, None),
            ["Busy", "Far", "Near"],
            "{text}"
        );
    }
    assert_eq!(scene.find(scene.admin, "rank:far", None), ["Far"]);
    for text in ["mat", "name:hazmat", "hazmat diver"] {
        assert_eq!(scene.find(scene.admin, text, None), [""; 0], "{text}");
    }
}

#[test]
fn the_field_finds_by_what_it_may_see_and_in_an_order_that_tells_no_position() {
    let (mut scene, [far, ..]) = technicians();
    assert_eq!(scene.find(far, "hazmat", None), ["Far"]);
    scene.disclose(json!({"viewer": {"all": []}, "fields": ["qualifications"]}));
    let from = |place| scene.find(far, "nearest hazmat", Some(place));
    assert_eq!(from(DOCK), ["Far", "Busy", "Near"]);
    assert_eq!(from(north_m(200.0)), from(DOCK));
}

#[test]
fn a_certificate_counts_through_its_last_day_and_no_longer() {
    let mut scene = Scene::new();
    let diver = scene.carded(
        "Diver",
        json!({"licences": [{"name": "Diving", "expires": "2030-05-02"}]}),
    );
    let divers = json!({"name": "Divers", "who": {"card": {"licences": "diving"}}});
    let divers = scene.order(read::<CreateTalkgroup>(divers));
    let counts = |scene: &Scene| {
        let is_in = scene
            .seen_by(scene.admin)
            .talkgroup(divers)
            .unwrap()
            .members
            .contains(&diver);
        (is_in, scene.find(scene.admin, "diving", None).len())
    };

    scene.wait_s(35 * 60 * 60);
    assert_eq!(counts(&scene), (true, 1));
    scene.restart_after_s(60 * 60);
    assert_eq!(counts(&scene), (false, 0));
    assert_eq!(scene.card(diver, diver)["licences"][0]["name"], "Diving");
}

#[test]
fn the_agency_adds_fields_but_none_that_is_there_already() {
    let mut scene = Scene::new();
    let mut add = |key: &str, label: &str| {
        let change = json!({"card_fields": [{"key": key, "label": label, "kind": "text"}]});
        scene
            .by(scene.admin, read::<ChangeSettings>(change))
            .is_ok()
    };
    assert!(add("boot_size", "Boot size"));
    assert!(!add("Rank", "Grade") && !add("notes", "medical notes") && !add("position", "Seat"));
    assert_eq!(
        scene.seen_by(scene.admin).card_fields().pop().unwrap().key,
        "boot_size"
    );
}

#[test]
fn a_roster_goes_in_whole_or_names_its_faulty_row() {
    let mut scene = Scene::new();
    let engine = scene.carded("Engine 4", json!({"rank": "Captain", "phone": "555"}));
    let mut import = |rows: &[(&str, Value)], dry_run| {
        let rows = (2..).zip(rows).map(|(row, (callsign, card))| RosterRow {
            row,
            callsign: (*callsign).to_owned(),
            card: read(card.clone()),
            ..RosterRow::default()
        });
        scene.by(
            scene.admin,
            ImportRoster {
                rows: rows.collect(),
                dry_run,
            },
        )
    };
    let twice = import(&[("Ladder 2", json!({})), ("LADDER 2", json!({}))], false).unwrap_err();
    assert_eq!(
        twice.to_string(),
        "row 3: the callsign \"LADDER 2\" is in row 2 too"
    );
    let bad = import(
        &[("Ladder 2", json!({})), ("Boat", json!({"skills": 3}))],
        false,
    )
    .unwrap_err();
    assert_eq!(bad.field(), Some("row 3"));

    let rows = [
        ("engine 4", json!({"rank": "Chief"})),
        ("Ladder 2", json!({})),
    ];
    for dry_run in [true, false] {
        assert_eq!(
            import(&rows, dry_run).unwrap(),
            [RowOutcome::Changed, RowOutcome::Added]
        );
    }
    assert_eq!(import(&rows, false).unwrap(), [RowOutcome::Unchanged; 2]);
    assert_eq!(
        scene.card(engine, engine),
        json!({"rank": "Chief", "phone": "555"})
    );
}
