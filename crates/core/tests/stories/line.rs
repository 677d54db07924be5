//! Waiting for the floor, and the ranks that decide who need not.

use cordon_core::{
    Actor, MemberId, TalkgroupId, TransmissionId,
    floor::{Cut, Queue, Target},
    members::Role,
    talkgroups::ChangeTalkgroup,
    upkeep::Resume,
};
use serde_json::{Value, json};

use crate::{floor::*, scene::*};

fn crew<const N: usize>() -> (Scene, TalkgroupId, [MemberId; N]) {
    let mut scene = Scene::new();
    let crew = std::array::from_fn(|n| scene.responder(&format!("Unit {n}")));
    let group = scene.talkgroup(crew);
    (scene, group, crew)
}

impl Scene {
    fn queue(&mut self, member: MemberId, group: TalkgroupId) -> (MemberId, TransmissionId) {
        let id = self.by(member, Queue(Target::Talkgroup(group))).unwrap();
        (member, id)
    }

    fn place(&self, (member, id): (MemberId, TransmissionId)) -> Option<u32> {
        self.seen_by(member).place_in_line(id)
    }

    fn withdrawals(&self) -> Vec<Value> {
        let withdrawn = self.events("transmission_withdrawn").into_iter();
        withdrawn.map(|event| event["reason"].clone()).collect()
    }

    fn rank_zone(&mut self, floor_rank: u8, priority: i32) {
        let mut zone = circle(DOCK, 100.0);
        (zone["floor_rank"], zone["priority"]) = (json!(floor_rank), json!(priority));
        self.zone(zone);
    }
}

#[test]
fn equals_take_their_turns_in_the_order_that_they_asked() {
    let (mut scene, group, [a, b, c, d]) = crew();
    let [first, second, third, fourth] = [a, b, c, d].map(|unit| scene.queue(unit, group));
    let places = [first, second, third, fourth].map(|turn| scene.place(turn));
    assert_eq!(places, [None, Some(1), Some(2), Some(3)]);

    let waiting = |viewer| scene.seen_by(viewer).transmission(first.1).unwrap().waiting;
    assert_eq!((waiting(scene.admin), waiting(b)), (vec![b, c, d], vec![]));

    scene.let_go(third.1);
    scene.let_go(first.1);
    assert_eq!((scene.talkers(), scene.place(fourth)), (vec![b], Some(1)));
}

#[test]
fn a_higher_floor_rank_takes_the_floor_and_a_dispatcher_takes_it_from_any() {
    let (mut scene, group, [outside, inside]) = crew();
    scene.rank_zone(9, 0);
    scene.walk(inside, DOCK);

    scene.queue(outside, group);
    scene.queue(inside, group);
    assert_eq!(scene.talkers(), [inside]);
    scene.queue(scene.admin, group);
    assert_eq!(scene.endings(), ["preempted", "preempted"]);

    let [low, high] = [outside, inside].map(|unit| scene.queue(unit, group));
    assert_eq!((scene.place(high), scene.place(low)), (Some(1), Some(2)));
}

#[test]
fn whoever_gains_rank_while_waiting_waits_no_more() {
    let (mut scene, group, [a, b]) = crew();
    scene.rank_zone(1, 0);
    scene.queue(a, group);
    scene.queue(b, group);

    scene.walk(b, DOCK);
    assert_eq!(scene.talkers(), [b]);
}

#[test]
fn of_overlapping_ranks_the_higher_priority_holds_and_then_the_lower_rank() {
    let (mut scene, _, [unit]) = crew();
    scene.walk(unit, DOCK);
    let ranks = [(5, 0), (2, 0), (7, 1)].map(|(rank, priority)| {
        scene.rank_zone(rank, priority);
        scene.view(unit).floor_rank.unwrap()
    });
    assert_eq!(ranks, [5, 2, 7]);

    scene.edit(read(json!("z3")), json!({"floor_rank": null}));
    assert_eq!(scene.view(unit).floor_rank, Some(2));
    let mut too_high = circle(DOCK, 1.0);
    too_high["floor_rank"] = json!(10);
    assert_eq!(
        scene.try_zone(too_high).unwrap_err().field(),
        Some("floor_rank")
    );
}

#[test]
fn a_full_line_turns_the_field_away_but_never_a_dispatcher() {
    let (mut scene, group, [a, b]) = crew();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    scene.limits.floor_queue = 1;
    scene.queue(scene.admin, group);
    scene.queue(a, group);

    let refusal = scene.by(b, Queue(Target::Talkgroup(group))).unwrap_err();
    assert_eq!(refusal.code(), "queue_full");
    let turn = scene.queue(second, group);
    assert_eq!(scene.place(turn), Some(1));
}

#[test]
fn a_place_in_line_is_lost_with_the_right_to_talk_with_time_and_with_the_hub() {
    let (mut scene, group, [a, b, c]) = crew();
    for unit in [a, b] {
        scene.queue(unit, group);
    }
    scene.order(ChangeTalkgroup(group, read(json!({"members": [a, c]}))));

    scene.queue(c, group);
    scene.wait_s(30);
    scene.queue(scene.admin, group);
    scene.wait_s(30);

    scene.queue(c, group);
    scene.execute(Actor::Hub, Resume).unwrap();
    assert_eq!(
        scene.withdrawals(),
        ["revoked", "too_long", "connection_lost"]
    );
    assert_eq!(scene.talkers(), []);
}

#[test]
fn the_minute_of_a_transmission_begins_with_its_grant() {
    let (mut scene, group, [a, b]) = crew();
    scene.queue(a, group);
    scene.wait_s(10);
    scene.queue(b, group);

    scene.wait_s(50);
    scene.wait_s(59);
    assert_eq!(scene.talkers(), [b]);
}

#[test]
fn a_dispatcher_cuts_even_another_and_the_next_in_line_talks() {
    let (mut scene, group, engine, _) = fireground();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    let (_, stuck) = scene.queue(second, group);
    scene.queue(engine, group);

    assert_eq!(
        scene.by(engine, Cut(stuck)).unwrap_err().code(),
        "forbidden"
    );
    scene.order(Cut(stuck));
    scene.order(Cut(stuck));
    assert_eq!(
        (scene.endings(), scene.talkers()),
        (vec![json!("cut")], vec![engine])
    );
    let unknown = scene.by(second, Cut(read(json!("x9"))));
    assert_eq!(unknown.unwrap_err().code(), "not_found");
}
