//! Welfare checks, roll calls and evacuations, and their timers.

use cordon_core::{
    CheckId, MemberId,
    checks::{
        AnswerCheck, Ask, Check, CloseCheck, Evacuate, EvacuationOrder, Reply, Standing,
        Standing::*,
    },
    floor::AlertTone,
    members::{RemoveMember, Role},
};
use serde_json::{Value, json};

use crate::{floor::*, scene::*};

impl Scene {
    pub(crate) fn check_on(&mut self, member: MemberId) -> CheckId {
        self.order(Ask::Welfare(read(json!({"who": {"members": [member]}}))))
    }

    fn call_the_roll(&mut self, question: Value) -> CheckId {
        self.order(Ask::RollCall(read(question)))
    }

    fn answer(&mut self, member: MemberId, check: CheckId, ok: bool) {
        self.by(member, AnswerCheck(check, Reply::new(ok))).unwrap();
    }

    fn check(&self, id: CheckId) -> Check {
        self.seen_by(self.admin).check(id).unwrap()
    }

    fn board(&self, id: CheckId) -> Vec<Standing> {
        self.check(id)
            .answers
            .values()
            .map(|a| a.standing)
            .collect()
    }

    fn open_checks(&self) -> Vec<Check> {
        (self.seen_by(self.admin).checks())
            .filter(|check| check.closed.is_none())
            .collect()
    }

    fn hears(&self, member: MemberId) -> Option<AlertTone> {
        self.seen_by(member).transmissions().find_map(|t| t.tone)
    }
}

#[test]
fn a_missed_welfare_check_leads_to_a_call_and_then_to_distress() {
    let mut scene = Scene::new();
    scene.hot_zone(json!({"listen": false}));
    let engine = scene.responder_at("Engine 4", DOCK);
    let check = scene.check_on(engine);

    scene.wait_s(59);
    assert_eq!(
        (scene.board(check), scene.hears(engine)),
        (vec![Waiting], None)
    );
    scene.wait_s(1);
    assert_eq!(
        (scene.board(check), scene.hears(engine)),
        (vec![Called], Some(AlertTone::Pulsed))
    );
    scene.wait_s(29);
    assert_eq!(scene.in_distress(), []);
    scene.wait_s(1);
    assert_eq!(
        (scene.board(check), scene.in_distress()),
        (vec![Missing], vec![engine])
    );
}

#[test]
fn an_answer_to_the_call_ends_it_and_asking_for_help_is_distress_at_once() {
    let (mut scene, group, engine, ladder) = fireground();
    let check = scene.order(Ask::Welfare(read(json!({"who": {"in_talkgroup": group}}))));
    scene.answer(ladder, check, false);
    assert_eq!(scene.in_distress(), [ladder]);

    scene.wait_s(60);
    scene.answer(engine, check, true);
    scene.wait_s(600);
    assert_eq!(
        (scene.board(check), scene.in_distress()),
        (vec![Ok, Help], vec![ladder])
    );
    assert_eq!(scene.open_checks(), []);
}

#[test]
fn timers_that_came_due_while_the_hub_was_down_fire_once_and_one_step_at_a_time() {
    let (mut scene, _, engine, ladder) = fireground();
    let check = scene.check_on(engine);
    scene.rule(
        json!({"every_s": 600}),
        json!([{"check": {"who": {"members": [ladder]}}}]),
    );

    scene.restart_after_s(7200);
    scene.wait_s(1);
    assert_eq!(
        (scene.board(check), scene.in_distress()),
        (vec![Called], vec![])
    );
    assert_eq!(scene.events("rule_fired").len(), 1);
    scene.wait_s(598);
    assert_eq!(scene.events("rule_fired").len(), 1);
    scene.wait_s(1);
    assert_eq!(scene.events("rule_fired").len(), 2);
}

#[test]
fn a_periodic_check_of_a_zone_asks_whoever_is_inside_at_the_time() {
    let (mut scene, _, engine, ladder) = fireground();
    let hot = scene.hot_zone(json!({}));
    scene.rule(
        json!({"every_s": 600}),
        json!([{"check": {"who": {"in_zone": hot}}}]),
    );
    for member in [engine, ladder] {
        scene.walk(member, DOCK);
        scene.wait_s(600);
        let check = scene.open_checks().remove(0);
        assert_eq!(Vec::from_iter(check.answers.into_keys()), [member]);
        scene.answer(member, check.id, true);
        scene.walk(member, north_m(300.0));
    }
}

#[test]
fn only_a_person_answers_a_roll_call() {
    let (mut scene, _, engine, ladder) = fireground();
    let chief = scene.member("Chief", Role::Commander);
    let roll = scene.call_the_roll(json!({}));
    scene.answer(chief, roll, true);
    for step in 0..7 {
        scene.walk(engine, north_m(f64::from(step) * 10.0));
        scene.measure(engine, "heart_rate_bpm", 90.0);
    }
    assert_eq!(
        (scene.board(roll), scene.in_distress()),
        (vec![Missing, Missing, Ok], vec![])
    );
    assert_eq!(scene.seen_by(engine).check(roll).unwrap().answers.len(), 1);

    let for_ladder = AnswerCheck(roll, read(json!({"ok": true, "member": ladder})));
    assert_eq!(
        scene.by(engine, for_ladder).unwrap_err().code(),
        "forbidden"
    );
    scene.order(for_ladder);
    assert_eq!(scene.check(roll).answers[&ladder].by, Some(scene.admin));
    scene.order(RemoveMember(engine));
    assert_eq!(
        (scene.board(roll), scene.open_checks()),
        (vec![Excused, Ok, Ok], vec![])
    );
}

#[test]
fn a_timed_roll_call_replaces_the_last_and_keeps_those_who_are_missing() {
    let mut scene = Scene::new();
    let (hot, engine) = (
        scene.hot_zone(json!({})),
        scene.responder_at("Engine 4", DOCK),
    );
    scene.rule(
        json!({"every_s": 1200}),
        json!([{"roll_call": {"who": {"in_zone": hot}}}]),
    );
    scene.wait_s(1200);
    scene.walk(engine, north_m(300.0));
    scene.wait_s(1200);

    let [only] = &scene.open_checks()[..] else {
        panic!("they pile up")
    };
    assert_eq!(
        (only.asked, only.answers.contains_key(&engine)),
        (scene.now, true)
    );
}

#[test]
fn one_action_evacuates_a_zone_and_counts_who_is_still_inside() {
    let (mut scene, group, engine, ladder) = fireground();
    let hot = scene.hot_zone(json!({"listen": false, "receive_media": false}));
    scene.edit(hot, json!({"who": {"in_talkgroup": group}}));
    let passer_by = scene.responder_at("Patrol 3", DOCK);
    scene.walk(engine, DOCK);
    scene.walk(ladder, north_m(300.0));
    scene.by(engine, on(group)).unwrap();

    let check = scene.order(Evacuate(hot, EvacuationOrder::default()));
    assert_eq!(scene.endings(), ["preempted"], "a talker would not hear it");
    let signal = Some(AlertTone::Evacuation);
    assert_eq!(
        [engine, passer_by, ladder].map(|m| scene.hears(m)),
        [signal, signal, None]
    );
    assert_eq!(scene.warnings(engine), ["Evacuate Hot zone now."]);
    assert_eq!(scene.check(check).inside, [engine, passer_by].into());

    scene.walk(engine, north_m(300.0));
    scene.walk(ladder, DOCK);
    scene.wait_s(1);
    assert_eq!(scene.check(check).inside, [ladder, passer_by].into());
    assert_eq!(
        (scene.hears(ladder), scene.board(check)),
        (signal, vec![Waiting; 3])
    );

    assert_eq!(
        scene.order(Evacuate(hot, EvacuationOrder::default())),
        check
    );
    assert_eq!([engine, ladder].map(|m| scene.warnings(m).len()), [1, 2]);
    scene.order(CloseCheck(check));
    assert_eq!(scene.open_checks(), []);
}
