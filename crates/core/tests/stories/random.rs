//! Whatever happens, in whatever order: the journal rebuilds the state, and the stream keeps every
//! viewer's picture true.

use std::collections::BTreeSet;

use cordon_core::{Record, State, sight::Touched};
use proptest::{prelude::*, sample::Index, test_runner::RngSeed};
use serde_json::json;

use crate::{
    acts::{act, perform},
    scene::*,
    wire::Wire,
};

/// Through JSON, with its content beside it, as the journal stores a record.
fn stored(record: &Record) -> Record {
    let mut copy: Record = serde_json::from_str(&serde_json::to_string(record).unwrap()).unwrap();
    copy.event.restore(json!(record.event.content())).unwrap();
    copy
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

    /// The indexes are not written down, and must come back as they were.
    #[test]
    fn a_hub_that_restarts_at_every_step_decides_the_same(acts in prop::collection::vec(act(), 1..60)) {
        let (mut steady, mut restarting) = (Scene::new(), Scene::new());
        for act in acts {
            perform(&mut steady, act.clone());
            perform(&mut restarting, act);
            restarting.state = read(json!(restarting.state));
        }
        prop_assert_eq!(steady.journal, restarting.journal);
    }

    #[test]
    fn no_talkgroup_has_two_talkers_and_nobody_waits_for_a_free_floor(
        acts in prop::collection::vec(act(), 1..120),
    ) {
        let mut scene = Scene::new();
        for act in acts {
            perform(&mut scene, act);

            let running: Vec<_> = scene.seen_by(scene.admin).transmissions().collect();
            let taken: Vec<_> = running.iter().flat_map(|call| &call.talkgroups).collect();
            prop_assert_eq!(taken.iter().collect::<BTreeSet<_>>().len(), taken.len());
            for queued in scene.events("transmission_queued") {
                let (id, member) = (read(queued["transmission"].clone()), read(queued["member"].clone()));
                if scene.state.seen_by(member).is_ok_and(|own| own.place_in_line(id).is_some()) {
                    prop_assert!(running.iter().any(|call| call.waiting.contains(&member)));
                }
            }
        }
    }

    #[test]
    fn news_keeps_every_viewers_messages_true(acts in prop::collection::vec(act(), 1..80)) {
        let mut scene = Scene::new();
        for act in acts {
            let (before, told) = (scene.state.clone(), scene.journal.len());
            perform(&mut scene, act);
            let mut touched = Touched::default();
            scene.journal[told..].iter().for_each(|record| touched.note(&record.event));

            for viewer in before.seen_by(scene.admin).unwrap().members(None) {
                let Ok(sight) = scene.state.seen_by(viewer.id) else { continue };
                let news = sight.message_news(&touched);
                for message in sight.message_ids().map(|id| sight.message(id).unwrap()) {
                    let known = before.seen_by(viewer.id).unwrap().message(message.id);
                    prop_assert!(known.as_ref() == Ok(&message) || news.contains(&message));
                }
            }
        }
    }

    #[test]
    fn changes_keep_every_viewers_picture_true(
        rounds in prop::collection::vec(prop::collection::vec(act(), 1..4), 1..40),
    ) {
        let mut scene = Scene::new();
        let mut wires: Vec<Wire> = Vec::new();
        for acts in rounds {
            let mut newcomers = Wire::of_everyone(&scene);
            newcomers.retain(|new| wires.iter().all(|old| old.picture.me != new.picture.me));
            wires.append(&mut newcomers);
            for act in acts {
                perform(&mut scene, act);
            }
            for wire in &mut wires {
                let Some(truth) = Wire::open(&scene, wire.picture.me) else { continue };
                wire.catch_up(&scene);
                let (held, truth) = (wire.picture.clone(), truth.picture);
                prop_assert_eq!(held.members, truth.members);
                prop_assert_eq!(held.zones, truth.zones);
                prop_assert_eq!(held.talkgroups, truth.talkgroups);
                prop_assert_eq!(held.alerts, truth.alerts);
                prop_assert_eq!(held.checks, truth.checks);
                prop_assert_eq!(held.rules, truth.rules);
                prop_assert_eq!(held.agenda, truth.agenda);
            }
        }
    }
}
