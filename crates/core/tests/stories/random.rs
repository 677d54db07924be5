//! Whatever happens, in whatever order: the journal rebuilds the state, and the stream keeps every
//! viewer's picture true.

use cordon_core::{
    MemberId, Record, State, Timestamp,
    floor::{Press, Target},
    members::{AddMember, ChangeMember, Discipline, RemoveMember, Role},
    sight::Touched,
    stream::{Changes, Picture},
    talkgroups::{ChangeTalkgroup, CreateTalkgroup, DeleteTalkgroup},
    zones::DeleteZone,
};
use proptest::{
    prelude::*,
    sample::{Index, select, subsequence},
    test_runner::RngSeed,
};
use serde_json::json;

use crate::scene::*;

const SWITCHED: &[&str] = &[
    "call_group",
    "listen",
    "see_team",
    "report_location",
    "take_floor",
];

#[derive(Debug, Clone)]
enum Act {
    Add(Role),
    Remove(Index),
    Rename(Index),
    Walk(Index, f64),
    Wait(u64),
    Draw(f64, f64),
    Move(Index, f64),
    Push(Index, Vec<&'static str>, bool),
    Erase(Index),
    Group(Vec<Index>),
    Regroup(Index, Vec<Index>),
    Disband(Index),
    Talk(Index, Index),
}

fn act() -> impl Strategy<Value = Act> {
    let (one, some) = (any::<Index>, || prop::collection::vec(any::<Index>(), 0..4));
    let along_m = || -300.0..300.0;
    prop_oneof![
        2 => select(&[Role::Responder, Role::Guest, Role::Dispatcher]).prop_map(Act::Add),
        1 => one().prop_map(Act::Remove),
        1 => one().prop_map(Act::Rename),
        8 => (one(), along_m()).prop_map(|(who, to)| Act::Walk(who, to)),
        1 => (0..400_u64).prop_map(Act::Wait),
        2 => (along_m(), 50.0..300.0).prop_map(|(at, radius)| Act::Draw(at, radius)),
        1 => (one(), along_m()).prop_map(|(zone, to)| Act::Move(zone, to)),
        3 => (one(), subsequence(SWITCHED, 0..4), any::<bool>())
            .prop_map(|(zone, names, allow)| Act::Push(zone, names, allow)),
        1 => one().prop_map(Act::Erase),
        2 => some().prop_map(Act::Group),
        1 => (one(), some()).prop_map(|(group, who)| Act::Regroup(group, who)),
        1 => one().prop_map(Act::Disband),
        2 => (one(), one()).prop_map(|(who, group)| Act::Talk(who, group)),
    ]
}

/// Refusals are part of the story, and an act with nothing to act on is skipped.
fn perform(scene: &mut Scene, act: Act) -> Option<()> {
    let (admin, seq) = (scene.admin, scene.state.seq());
    let all = scene.seen_by(admin).picture(scene.now);
    let member = |which: &Index| which.get(&all.members).id;
    let zone = |which: Index| (!all.zones.is_empty()).then(|| which.get(&all.zones).id);
    let group = |which: Index| (!all.talkgroups.is_empty()).then(|| which.get(&all.talkgroups).id);
    match act {
        Act::Add(role) => {
            scene.order(AddMember::new(
                format!("Unit {seq}"),
                role,
                Discipline::Fire,
            ));
        }
        Act::Remove(who) => scene.by(admin, RemoveMember(member(&who))).ok()?,
        Act::Rename(who) => {
            let change =
                json!({"callsign": format!("Unit {seq}"), "card": {"name": "N", "age": seq}});
            scene.order(ChangeMember(member(&who), read(change)));
        }
        Act::Walk(who, to) => scene.walk(member(&who), north_m(to)),
        Act::Wait(seconds) => scene.wait_s(seconds),
        Act::Draw(at, radius_m) => {
            scene.zone(circle(north_m(at), radius_m));
        }
        Act::Move(which, to) => scene.edit(zone(which)?, circle(north_m(to), 120.0)),
        Act::Push(which, names, allow) => {
            let set: serde_json::Value = names.into_iter().map(|name| (name, allow)).collect();
            scene.edit(zone(which)?, json!({"capabilities": set}));
        }
        Act::Erase(which) => scene.order(DeleteZone(zone(which)?)),
        Act::Group(who) => {
            scene.order(CreateTalkgroup::new("Group", who.iter().map(member)));
        }
        Act::Regroup(which, who) => {
            let members: Vec<_> = who.iter().map(member).collect();
            scene.order(ChangeTalkgroup(
                group(which)?,
                read(json!({"members": members})),
            ));
        }
        Act::Disband(which) => scene.order(DeleteTalkgroup(group(which)?)),
        Act::Talk(who, which) => {
            scene
                .by(member(&who), Press(Target::Talkgroup(group(which)?)))
                .ok()?;
        }
    }
    Some(())
}

/// What a client does with [`Changes`].
fn follow(picture: &mut Picture, changes: Changes) {
    fn merge<T, I: Ord>(items: &mut Vec<T>, changed: Vec<T>, gone: &[I], id: impl Fn(&T) -> I) {
        items.retain(|item| !gone.contains(&id(item)) && changed.iter().all(|c| id(c) != id(item)));
        items.extend(changed);
        items.sort_by_key(id);
    }
    merge(
        &mut picture.members,
        changes.members,
        &changes.removed_members,
        |m| m.id,
    );
    merge(
        &mut picture.zones,
        changes.zones,
        &changes.removed_zones,
        |z| z.id,
    );
    merge(
        &mut picture.talkgroups,
        changes.talkgroups,
        &changes.removed_talkgroups,
        |t| t.id,
    );
    for moved in changes.moves {
        let member = picture.members.iter_mut().find(|m| m.id == moved.member);
        member.unwrap().position = Some(moved.position);
    }
}

/// Through JSON, with the card beside it, as the journal stores a record.
fn stored(record: &Record) -> Record {
    let mut copy: Record = serde_json::from_str(&serde_json::to_string(record).unwrap()).unwrap();
    if let Some(card) = copy.event.card_mut() {
        card.clone_from(record.event.card().unwrap());
    }
    copy
}

fn pictures(state: &State, time: Timestamp, admin: MemberId) -> Vec<Picture> {
    let members = state.seen_by(admin).unwrap().members(None);
    members
        .map(|m| state.seen_by(m.id).unwrap().picture(time))
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_snapshot_and_the_records_after_it_give_the_live_state(
        acts in prop::collection::vec(act(), 1..80),
        cut: Index,
    ) {
        let mut scene = Scene::new();
        for act in acts {
            perform(&mut scene, act);
        }

        let (before, after) = scene.journal.split_at(cut.index(scene.journal.len()));
        let mut state = State::default();
        before.iter().for_each(|record| state.apply(&stored(record)));
        state = serde_json::from_str(&serde_json::to_string(&state).unwrap()).unwrap();
        after.iter().for_each(|record| state.apply(&stored(record)));
        prop_assert_eq!(state, scene.state);
    }

    #[test]
    fn changes_keep_every_viewers_picture_true(
        rounds in prop::collection::vec(prop::collection::vec(act(), 1..4), 1..40),
    ) {
        let mut scene = Scene::new();
        for acts in rounds {
            let held = pictures(&scene.state, scene.now, scene.admin);
            let told = scene.journal.len();
            for act in acts {
                perform(&mut scene, act);
            }
            let mut touched = Touched::default();
            scene.journal[told..].iter().for_each(|record| touched.note(&record.event));

            for mut picture in held {
                let Ok(sight) = scene.state.seen_by(picture.me) else { continue };
                if !sight.needs_picture(&touched) {
                    if let Some(changes) = sight.changes(&touched, scene.now) {
                        follow(&mut picture, changes);
                    }
                    let truth = sight.picture(scene.now);
                    prop_assert_eq!(picture.members, truth.members);
                    prop_assert_eq!(picture.zones, truth.zones);
                    prop_assert_eq!(picture.talkgroups, truth.talkgroups);
                }
            }
        }
    }
}
