//! A secret on a card reaches nobody who is barred from it, whatever happens and whatever they ask.

use cordon_core::{
    Command, MemberId,
    disclosure::ChangeDisclosure,
    members::{ChangeMember, ImportRoster, Role, RosterRow},
    rules::RuleTerms,
    sight::Inquiry,
    talkgroups::CreateTalkgroup,
    zones::{CreateZones, NewZone},
};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

use crate::{
    acts::{Act, act, perform},
    scene::*,
    wire::Wire,
};

const SECRET: &str = "xylophone";

/// Everything that each barred viewer receives, in a story in which the card says this.
fn overheard(medical: Option<&str>, acts: &[Act]) -> Vec<Value> {
    let mut scene = Scene::new();
    let bearer = scene.carded(
        "Engine 4",
        json!({"name": "A. Example", "medical": medical}),
    );
    let roles = [
        Role::Commander,
        Role::Dispatcher,
        Role::Responder,
        Role::Guest,
    ];
    let barred = roles.map(|role| scene.member(&format!("{role:?}"), role));
    scene.talkgroup([bearer, barred[2], barred[3]]);
    scene.order(ChangeDisclosure(
        read(json!("s0")),
        read(json!({"except": ["medical"]})),
    ));
    let mut wires = barred.map(|viewer| Wire::open(&scene, viewer).unwrap());
    wires
        .iter_mut()
        .for_each(|wire| wire.open_card(&scene, bearer));

    let mut heard = Vec::new();
    for act in acts {
        perform(&mut scene, act.clone());
        wires.iter_mut().for_each(|wire| wire.catch_up(&scene));
    }
    for viewer in barred {
        heard.extend(pry(&mut scene, viewer, bearer));
    }
    heard.extend(wires.into_iter().flat_map(|wire| wire.sent));
    heard
}

/// Every question that might tell, with the secret as the guess.
fn pry(scene: &mut Scene, viewer: MemberId, bearer: MemberId) -> Option<Value> {
    let guess = json!({"card": {"medical": SECRET}});
    let sight = scene.state.seen_by(viewer).ok()?;
    let search = |text: &str| json!(sight.directory(&Inquiry::new(text, None), 0, 50).ok());
    let history = scene
        .journal
        .iter()
        .filter_map(|record| sight.record(record.clone()));
    let looks = json!([
        Vec::from_iter(sight.members(None)),
        sight.card(bearer).ok(),
        sight.viewing_as(Some(bearer)).is_ok(),
        [
            search(""),
            search(SECRET),
            search("medical:x"),
            search("engine x")
        ],
        sight
            .picked_by(&read(guess.clone()))
            .map_err(|refusal| refusal.code()),
        sight
            .picked_about(&read(json!({"same_card": "medical"})), bearer)
            .ok(),
        Vec::from_iter(history.map(|record| json!([record, record.event.content()]))),
    ]);

    let zone = read::<NewZone>(json!({"name": "Guess", "who": guess}));
    let rule = json!({
        "when": {"sensor": "co_ppm", "above": 1},
        "then": [{"warn": {"text": "?", "to": guess}}],
    });
    let row = RosterRow {
        callsign: "Engine 4".into(),
        card: read(json!({"medical": SECRET})),
        ..RosterRow::default()
    };
    let tries = [
        attempt(
            scene,
            viewer,
            CreateZones(vec![zone.prepare(&scene.limits).unwrap()]),
        ),
        attempt(
            scene,
            viewer,
            read::<CreateTalkgroup>(json!({"name": "Guess", "who": guess})),
        ),
        attempt(scene, viewer, read::<RuleTerms>(rule)),
        attempt(
            scene,
            viewer,
            ChangeMember(bearer, read(json!({"card": {"medical": SECRET}}))),
        ),
        attempt(
            scene,
            viewer,
            ChangeMember(bearer, read(json!({"card": {"Medical ": null}}))),
        ),
        attempt(
            scene,
            viewer,
            ImportRoster {
                rows: vec![row],
                dry_run: true,
            },
        ),
    ];
    Some(json!([looks, tries]))
}

fn attempt(
    scene: &Scene,
    viewer: MemberId,
    command: impl Command<Output: std::fmt::Debug>,
) -> String {
    format!("{:?}", scene.clone().by(viewer, command))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// It is not enough that the word is absent: a count, an order or a refusal could tell of it.
    #[test]
    fn barred_viewers_receive_the_same_whether_the_secret_is_there_or_not(
        acts in prop::collection::vec(act(), 0..40),
    ) {
        let with_it = overheard(Some(SECRET), &acts);
        prop_assert!(!json!(with_it).to_string().contains(SECRET));
        prop_assert_eq!(with_it, overheard(None, &acts));
    }
}

#[test]
fn a_selector_that_an_administrator_wrote_does_not_show_the_secret_beside_whom_it_picks() {
    let mut scene = Scene::new();
    let dispatcher = scene.member("Desk", Role::Dispatcher);
    scene.order(ChangeDisclosure(
        read(json!("s0")),
        read(json!({"except": ["medical"]})),
    ));
    let who = json!({"card": {"medical": SECRET}});
    scene.zone(json!({"name": "Z", "who": who}));
    let group = scene.order(read::<CreateTalkgroup>(json!({"name": "T", "who": who})));
    scene.rule(
        json!({"sensor": "co_ppm", "above": 1}),
        json!([{"warn": {"text": "!", "to": who}}]),
    );

    let shown = |viewer| {
        let sight = scene.seen_by(viewer);
        let history = scene
            .journal
            .iter()
            .filter_map(|record| sight.record(record.clone()));
        json!([sight.picture(scene.now), Vec::from_iter(history)]).to_string()
    };
    assert_eq!(shown(scene.admin).matches(SECRET).count(), 6);
    assert!(!shown(dispatcher).contains(SECRET));

    let rename = cordon_core::talkgroups::ChangeTalkgroup(group, read(json!({"name": "Renamed"})));
    scene.by(dispatcher, rename).unwrap();
    assert_eq!(
        json!(scene.seen_by(scene.admin).talkgroup(group).unwrap().who),
        who
    );
}
