//! What sets a rule off, and that it does so once.

use cordon_core::{
    Actor, Context, MemberId, Refusal, RuleId,
    members::{ChangeMember, RemoveMember, Role},
    readings::ReportReading,
    rules::{ChangeRule, RuleTerms},
    zones::DeleteZone,
};
use serde_json::{Value, json};

use crate::{distress::rescuers, scene::*};

impl Scene {
    pub(crate) fn rule(&mut self, when: Value, then: Value) -> RuleId {
        self.try_rule(when, then).unwrap()
    }

    fn try_rule(&mut self, when: Value, then: Value) -> Result<RuleId, Refusal> {
        let terms = Value::from_iter([("when", when), ("then", then)]);
        self.by(self.admin, read::<RuleTerms>(terms))
    }

    pub(crate) fn measure(&mut self, member: MemberId, sensor: &str, value: f64) {
        self.wait_s(1);
        self.by(member, ReportReading::new(sensor, value)).unwrap();
    }

    /// The warnings that await the member's acknowledgement.
    pub(crate) fn warnings(&self, member: MemberId) -> Vec<String> {
        let waiting = self.seen_by(member).undelivered().into_iter();
        waiting.map(|message| message.text).collect()
    }
}

fn warn(text: &str) -> Value {
    json!([{"warn": {"text": text}}])
}

#[test]
fn nearing_entering_staying_leaving_and_crossing_each_warn_once() {
    let mut scene = Scene::new();
    let (hot, engine) = (scene.hot_zone(json!({})), scene.responder("Engine 4"));
    scene.rule(
        json!({"nearing": hot, "within_m": 50}),
        warn("{callsign} nears {zone}"),
    );
    scene.rule(json!({"entered": hot}), warn("in"));
    scene.rule(json!({"inside": hot, "for_s": 60}), warn("long"));
    scene.rule(json!({"left": hot}), warn("out"));
    scene.rule(json!({"crossed": hot}), warn("through"));

    for metres in [300.0, 145.0, 155.0, 145.0, 0.0] {
        scene.walk(engine, north_m(metres));
    }
    scene.wait_s(59);
    assert_eq!(scene.warnings(engine), ["Engine 4 nears Hot zone", "in"]);
    scene.wait_s(1);
    scene.wait_s(600);
    scene.walk(engine, north_m(300.0));
    scene.walk(engine, north_m(-300.0));
    assert_eq!(scene.warnings(engine)[2..], ["long", "out", "through"]);
}

#[test]
fn time_inside_starts_over_for_one_who_has_left() {
    let mut scene = Scene::new();
    let (hot, engine) = (scene.hot_zone(json!({})), scene.responder("Engine 4"));
    scene.rule(json!({"inside": hot, "for_s": 60}), warn("long"));
    for metres in [0.0, 0.0, 0.0, 300.0, 0.0] {
        scene.walk(engine, north_m(metres));
    }
    scene.wait_s(59);
    assert_eq!(scene.warnings(engine), [""; 0]);
    scene.restart_after_s(3600);
    scene.wait_s(1);
    assert_eq!(scene.warnings(engine), ["long"]);
}

#[test]
fn a_value_that_hovers_at_its_threshold_fires_once_until_it_is_clearly_back() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    scene.rule(json!({"sensor": "co_ppm", "above": 200}), warn("{value}"));
    for value in [200.0, 201.0, 199.0, 202.0, 170.0, 250.0, 150.0, 210.0] {
        scene.measure(engine, "co_ppm", value);
    }
    assert_eq!(scene.warnings(engine), ["201 ppm", "210 ppm"]);
}

#[test]
fn a_pulse_must_stay_out_of_bounds_to_raise_distress() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let when = json!({"sensor": "heart_rate_bpm", "below": 40, "above": 190, "for_s": 30});
    scene.rule(when, json!([{"distress": {}}]));

    scene.measure(engine, "heart_rate_bpm", 200.0);
    scene.measure(engine, "heart_rate_bpm", 120.0);
    scene.wait_s(60);
    scene.measure(engine, "heart_rate_bpm", 30.0);
    scene.wait_s(29);
    assert_eq!(scene.in_distress(), []);
    scene.wait_s(1);
    assert_eq!(scene.in_distress(), [engine]);
    assert_eq!(
        scene.events("distress_raised")[0]["reason"]["reading"]["value"],
        30.0
    );
}

#[test]
fn gas_that_is_there_already_sets_a_new_rule_off_but_a_late_reading_does_not() {
    let mut scene = Scene::new();
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|name| scene.responder(name));
    let long_ago = scene.now;
    scene.measure(engine, "co_ppm", 250.0);
    scene.measure(ladder, "co_ppm", 5.0);
    let rule = scene.rule(json!({"sensor": "co_ppm", "above": 200}), warn("gas"));
    scene.order(ChangeRule(rule, read(json!({"then": warn("new words")}))));

    let late = json!({"sensor": "co_ppm", "value": 900, "time": long_ago});
    scene.by(ladder, read::<ReportReading>(late)).unwrap();
    assert_eq!([engine, ladder].map(|m| scene.warnings(m).len()), [1, 0]);
}

#[test]
fn a_bad_reading_is_refused_by_name() {
    let mut scene = Scene::new();
    for (reading, named) in [
        (
            json!({"sensor": "co_furlongs", "value": 1}),
            "sensor: \"co_furlongs\" has an unknown unit",
        ),
        (
            json!({"sensor": "co_ppm", "value": 1, "unit": "mg"}),
            "unit: co_ppm is in ppm, not \"mg\"",
        ),
        (
            json!({"sensor": "co_ppm", "value": -1}),
            "value: co_ppm cannot be -1.0",
        ),
        (
            json!({"sensor": "heart_rate_bpm", "value": 900}),
            "value: heart_rate_bpm cannot be 900.0",
        ),
        (
            json!({"sensor": "o2_percent", "value": 101}),
            "value: o2_percent cannot be 101.0",
        ),
    ] {
        let refusal = scene
            .by(scene.admin, read::<ReportReading>(reading))
            .unwrap_err();
        assert!(refusal.to_string().starts_with(named), "{refusal}");
    }
}

#[test]
fn a_rule_chooses_the_rescuers_by_skill() {
    let mut scene = Scene::new();
    let [engine, _, near, far] =
        [0.0, 10.0, 500.0, 900.0].map(|m| scene.responder_at(&format!("At {m}"), north_m(m)));
    for diver in [near, far] {
        scene.order(ChangeMember(
            diver,
            read(json!({"card": {"skills": ["Diving"]}})),
        ));
    }
    let divers = json!({"who": {"card": {"skills": "diving"}}, "nearest": 1});
    scene.rule(
        json!({"event": "distress"}),
        json!([{"form_talkgroup": divers}]),
    );
    assert_eq!(rescuers(&scene.mayday(engine)), [near]);
}

#[test]
fn rules_that_set_each_other_off_come_to_rest() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let group = scene.talkgroup([]);
    let crew = scene.zone(json!({"name": "Crew", "who": {"in_talkgroup": group}}));
    let form = json!({"form_talkgroup": {"who": {"all": []}, "name": "Fireground"}});
    let everything =
        json!([{"distress": {}}, form, {"check": {"who": {"all": []}}}, {"roll_call": {}}]);
    for when in [
        json!({"event": "distress"}),
        json!({"event": "unacknowledged"}),
        json!({"entered": crew}),
    ] {
        scene.rule(when, everything.clone());
    }
    scene.rule(
        json!({"event": "check_missed"}),
        json!([{"distress": {}}, {"roll_call": {}}]),
    );
    let again = scene.try_rule(json!({"event": "check_missed"}), json!([{"check": {}}]));
    assert_eq!(again.unwrap_err().field(), Some("then[0].check"));

    scene.responder("Ladder 2");
    scene.mayday(engine);
    (0..20).for_each(|_| scene.wait_s(60));
    let written = scene.journal.len();
    (0..20).for_each(|_| scene.wait_s(60));
    assert_eq!(
        (scene.journal.len(), scene.in_distress().len()),
        (written, 3)
    );
}

#[test]
fn a_rule_keeps_its_zone_and_outlasts_its_author() {
    let mut scene = Scene::new();
    let (hot, engine) = (scene.hot_zone(json!({})), scene.responder("Engine 4"));
    let desk = scene.member("Desk", Role::Dispatcher);
    let terms = json!({"when": {"entered": hot}, "then": warn("in")});
    assert_eq!(
        scene
            .by(engine, read::<RuleTerms>(terms.clone()))
            .unwrap_err()
            .code(),
        "forbidden"
    );
    scene.by(desk, read::<RuleTerms>(terms)).unwrap();

    let refusal = scene
        .by(scene.admin, DeleteZone(hot))
        .unwrap_err()
        .to_string();
    assert_eq!(
        refusal,
        "the rule \"Entering Hot zone\" needs Hot zone; change that first"
    );
    scene.order(RemoveMember(desk));
    scene.walk(engine, DOCK);
    assert_eq!(scene.seen_by(engine).undelivered()[0].from, scene.admin);
}

#[test]
fn a_paused_rule_does_nothing() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let rule = scene.rule(json!({"sensor": "co_ppm", "above": 200}), warn("gas"));
    scene.order(ChangeRule(rule, read(json!({"paused": true}))));
    scene.measure(engine, "co_ppm", 250.0);
    assert_eq!(scene.warnings(engine).len(), 0);
    scene.order(ChangeRule(rule, read(json!({"paused": false}))));
    assert_eq!(scene.warnings(engine).len(), 1);
}

#[test]
fn a_dry_run_tells_what_the_rule_then_does() {
    let mut scene = Scene::new();
    let [engine, ladder, _] =
        [0.0, 150.0, 250.0].map(|m| scene.responder_at(&format!("At {m}"), north_m(m)));
    scene.measure(engine, "co_ppm", 250.0);
    let to = json!({"within_m": 200, "of": "subject"});
    let rule = json!({"when": {"sensor": "co_ppm", "above": 200}, "then": [{"warn": {"text": "{value}", "to": to}}]});

    let context = Context::new(Actor::Member(scene.admin), scene.now, scene.limits);
    let run = (scene.state.clone())
        .dry_run(context, read(json!({"rule": rule})))
        .unwrap();
    let warning = json!({"effect": "warning", "text": "250 ppm", "members": [engine, ladder]});
    assert_eq!(
        json!(run),
        json!({"fires_now": [engine], "subject": engine, "effects": [warning]})
    );

    scene.order(read::<RuleTerms>(rule));
    assert_eq!(
        scene.events("warning_sent")[0]["recipients"],
        warning["members"]
    );
}
