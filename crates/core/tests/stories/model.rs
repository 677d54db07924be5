//! Random walks, edits and overlaps, against a model that is the design's table and little more: it
//! has no index, and works everything out again at each step.
//!
//! All lies on one meridian, with members at whole metres and edges half-way between.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::{
    MemberId, Timestamp, ZoneId,
    capabilities::{Capability, ChangeOverride},
    members::ChangeMember,
    positions::Fix,
    zones::{DeleteZone, UndoZone},
};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};
use serde_json::{Value, json};

use crate::scene::*;

const UNITS: usize = 4;
const SWITCHED: [Capability; 3] = [
    Capability::CallGroup,
    Capability::Listen,
    Capability::CallIndividual,
];

type Switches = BTreeMap<Capability, bool>;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Who {
    Anyone,
    Divers,
    NotDivers,
    Near(i32),
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Form {
    Circle(i32),
    Square(i32),
    Around(usize),
    None,
}

#[derive(Debug, Clone, PartialEq)]
struct Terms {
    form: Form,
    reach_m: i32,
    who: Who,
    priority: i32,
    inside: Switches,
    outside: Switches,
    every_s: Option<u32>,
}

#[derive(Debug, Clone)]
enum Act {
    /// Who, by how far, after how many seconds, with what accuracy.
    Walk(usize, i32, u64, Option<u8>),
    Late(usize, i32),
    Qualify(usize, bool),
    Override(usize, Capability, Option<bool>),
    Draw(Terms),
    Edit(Index, Terms),
    Undo(Index),
    Erase(Index),
}

fn terms() -> impl Strategy<Value = Terms> {
    let switches = || prop::collection::btree_map(select(&SWITCHED), any::<bool>(), 0..3);
    let form = prop_oneof![
        3 => (-200..200).prop_map(Form::Circle),
        3 => (-200..200).prop_map(Form::Square),
        2 => (0..UNITS).prop_map(Form::Around),
        1 => Just(Form::None),
    ];
    let who = prop_oneof![
        4 => Just(Who::Anyone),
        2 => select(&[Who::Divers, Who::NotDivers]),
        1 => (-200..200).prop_map(Who::Near),
    ];
    let parts = (
        form,
        20..150,
        who,
        0..2,
        switches(),
        switches(),
        prop::option::of(1..20_u32),
    );
    parts.prop_map(
        |(form, reach_m, who, priority, inside, mut outside, every_s)| {
            let who = if (form, who) == (Form::None, Who::Anyone) {
                Who::Divers
            } else {
                who
            };
            outside.retain(|_, _| form != Form::None && who != Who::Anyone);
            Terms {
                form,
                reach_m,
                who,
                priority,
                inside,
                outside,
                every_s,
            }
        },
    )
}

fn act() -> impl Strategy<Value = Act> {
    let stride = prop_oneof![6 => -12..12, 3 => -150..150, 1 => select(&[-9000, 9000])];
    let walk = (
        0..UNITS,
        stride,
        select(&[4_u64, 16, 70]),
        prop::option::of(0..130_u8),
    );
    prop_oneof![
        20 => walk.prop_map(|(unit, by, after, accuracy)| Act::Walk(unit, by, after, accuracy)),
        1 => (0..UNITS, -200..200).prop_map(|(unit, at)| Act::Late(unit, at)),
        2 => (0..UNITS, any::<bool>()).prop_map(|(unit, dives)| Act::Qualify(unit, dives)),
        1 => (0..UNITS, select(&SWITCHED), any::<Option<bool>>()).prop_map(|(u, c, to)| Act::Override(u, c, to)),
        3 => terms().prop_map(Act::Draw),
        2 => (any::<Index>(), terms()).prop_map(|(zone, terms)| Act::Edit(zone, terms)),
        1 => any::<Index>().prop_map(Act::Undo),
        1 => any::<Index>().prop_map(Act::Erase),
    ]
}

#[derive(Debug, Clone, Copy)]
struct Seen {
    at_m: i32,
    time: Timestamp,
    accuracy_m: u8,
}

impl Seen {
    fn can_lead_to(self, next: Self) -> bool {
        let distance_m = north_m(self.at_m.into()).distance_m(north_m(next.at_m.into()));
        distance_m <= 100.0 * next.time.since(self.time).as_secs_f64()
    }
}

struct Unit {
    id: MemberId,
    latest: Seen,
    trusted: Seen,
    dives: bool,
    overrides: Switches,
    /// The zones that they are in, each with the time since which their fixes have been outside it.
    zones: BTreeMap<ZoneId, Option<Timestamp>>,
}

struct Model {
    scene: Scene,
    units: Vec<Unit>,
    /// Each as it is, and as it was before its last change.
    zones: BTreeMap<ZoneId, (Terms, Option<Terms>)>,
}

impl Model {
    fn new() -> Self {
        let mut scene = Scene::new();
        let units = Vec::from_iter((0..UNITS).map(|n| {
            let (id, at_m) = (scene.responder(&format!("Unit {n}")), 60 * n as i32 - 90);
            scene.report(id, Fix::new(north_m(at_m.into()), Some(scene.now)));
            let seen = Seen {
                at_m,
                time: scene.now,
                accuracy_m: 0,
            };
            Unit {
                id,
                latest: seen,
                trusted: seen,
                dives: n % 2 == 0,
                overrides: Switches::new(),
                zones: BTreeMap::new(),
            }
        }));
        let mut model = Self {
            scene,
            units,
            zones: BTreeMap::new(),
        };
        (0..UNITS).for_each(|n| model.perform(Act::Qualify(n, n % 2 == 0)).unwrap());
        model
    }

    /// How far outside a place is. It is negative inside.
    fn beyond_m(&self, terms: &Terms, at_m: i32) -> f64 {
        let centre_m = match terms.form {
            Form::Circle(centre_m) | Form::Square(centre_m) => centre_m,
            Form::Around(unit) => self.units[unit].trusted.at_m,
            Form::None => at_m,
        };
        f64::from((at_m - centre_m).abs() - terms.reach_m) - 0.5
    }

    fn picks(unit: &Unit, who: Who) -> bool {
        match who {
            Who::Anyone => true,
            Who::Divers => unit.dives,
            Who::NotDivers => !unit.dives,
            Who::Near(at_m) => (unit.trusted.at_m - at_m).abs() <= 100,
        }
    }

    /// Whoever is picked and stands inside is in. `stays` is asked of those who were in and are
    /// now so far outside, and may start their clock.
    fn judge(&mut self, stays: impl Fn(usize, ZoneId, f64, &mut Option<Timestamp>) -> bool) {
        for n in 0..UNITS {
            let mut zones = BTreeMap::new();
            for (&id, (terms, _)) in &self.zones {
                let unit = &self.units[n];
                let beyond_m = self.beyond_m(terms, unit.trusted.at_m);
                let mut since = unit.zones.get(&id).copied();
                let stays = since
                    .as_mut()
                    .is_some_and(|since| stays(n, id, beyond_m, since));
                if Self::picks(unit, terms.who) && (beyond_m < 0.0 || stays) {
                    zones.insert(id, since.flatten());
                }
            }
            self.units[n].zones = zones;
        }
    }

    fn walk(&mut self, walker: usize, fix: Seen) {
        let unit = &mut self.units[walker];
        let is_confirmed = unit.latest.accuracy_m <= 100 && unit.latest.can_lead_to(fix);
        unit.latest = fix;
        if fix.accuracy_m > 100 || !(unit.trusted.can_lead_to(fix) || is_confirmed) {
            return;
        }
        let has_moved = std::mem::replace(&mut unit.trusted, fix).at_m != fix.at_m;
        let margins: Vec<f64> = self
            .units
            .iter()
            .map(|u| u.trusted.accuracy_m.max(15).into())
            .collect();
        let carried = self
            .zones
            .iter()
            .filter(|(_, (terms, _))| terms.form == Form::Around(walker));
        let carried: Vec<_> = carried.map(|(&id, _)| id).collect();
        self.judge(|n, zone, beyond_m, since| {
            if n != walker {
                return !(has_moved && carried.contains(&zone)) || beyond_m <= margins[n];
            }
            *since = (beyond_m > 0.0).then(|| since.unwrap_or(fix.time));
            beyond_m <= margins[n] && since.is_none_or(|since| fix.time.since(since).as_secs() < 30)
        });
    }

    fn set_terms(&mut self, id: ZoneId, terms: Terms, before: Option<Terms>) {
        let shape = |model: &Self, terms: &Terms| {
            (
                matches!(terms.form, Form::Square(_)),
                [-999, 999].map(|at_m| model.beyond_m(terms, at_m)),
            )
        };
        let old = self.zones.get(&id).map(|(old, _)| shape(self, old));
        let is_redrawn = old != Some(shape(self, &terms));
        self.zones.insert(id, (terms, before));
        self.judge(|_, zone, _, since| {
            since.take_if(|_| zone == id && is_redrawn);
            zone != id || !is_redrawn
        });
    }

    fn request(&self, terms: &Terms) -> Value {
        let point = |at_m: i32| json!(north_m(at_m.into()));
        let divers = json!({"card": {"skills": "DIVING"}});
        let mut zone = json!({
            "name": "Zone", "priority": terms.priority,
            "capabilities": terms.inside, "outside": terms.outside,
            "reporting": terms.every_s.map(|every_s| json!({"every_s": every_s})),
            "who": match terms.who {
                Who::Anyone => json!(null),
                Who::Divers => divers,
                Who::NotDivers => json!({"not": divers}),
                Who::Near(at_m) => json!({"within_m": 100.5, "of": point(at_m)}),
            },
        });
        let reach_m = f64::from(terms.reach_m) + 0.5;
        match terms.form {
            Form::Circle(at_m) => {
                zone["circle"] = circle(north_m(at_m.into()), reach_m)["circle"].take();
            }
            Form::Square(at_m) => {
                let [south, north] = [-reach_m, reach_m].map(|m| north_m(f64::from(at_m) + m).lat);
                let ring = [[24.9, south], [25.0, south], [25.0, north], [24.9, north]];
                zone["geometry"] = json!({"type": "Polygon", "coordinates": [ring]});
            }
            Form::Around(unit) => {
                zone["around"] = json!({"member": self.units[unit].id, "radius_m": reach_m});
            }
            Form::None => {}
        }
        zone
    }

    fn perform(&mut self, act: Act) -> Option<()> {
        let ids: Vec<_> = self.zones.keys().copied().collect();
        let pick = |which: Index| (!ids.is_empty()).then(|| *which.get(&ids));
        match act {
            Act::Walk(n, by_m, after_s, accuracy_m) => {
                self.scene.wait_s(after_s);
                // From far away, the way back is as long as the way there.
                let from_m = self.units[n].latest.at_m;
                let at_m = if from_m.abs() > 5000 && by_m.abs() > 12 {
                    by_m / 60
                } else {
                    from_m + by_m
                };
                let mut fix = Fix::new(north_m(at_m.into()), Some(self.scene.now));
                fix.accuracy_m = accuracy_m.map(f64::from);
                self.scene.report(self.units[n].id, fix);
                self.walk(
                    n,
                    Seen {
                        at_m,
                        time: self.scene.now,
                        accuracy_m: accuracy_m.unwrap_or(0),
                    },
                );
            }
            Act::Late(n, at_m) => {
                let time = self.units[n].latest.time - std::time::Duration::from_secs(1);
                self.scene
                    .report(self.units[n].id, Fix::new(north_m(at_m.into()), Some(time)));
            }
            Act::Qualify(n, dives) => {
                let card = json!({"card": {"skills": [if dives { "Diving" } else { "Rope" }]}});
                self.scene.order(ChangeMember(self.units[n].id, read(card)));
                self.units[n].dives = dives;
                self.judge(|_, _, _, _| true);
            }
            Act::Override(n, capability, value) => {
                let change = json!({"capabilities": BTreeMap::from([(capability, value)])});
                self.scene
                    .order(ChangeOverride(self.units[n].id, read(change)));
                self.units[n].overrides.remove(&capability);
                self.units[n]
                    .overrides
                    .extend(value.map(|value| (capability, value)));
            }
            Act::Draw(terms) => {
                let id = self.scene.zone(self.request(&terms));
                self.set_terms(id, terms, None);
            }
            Act::Edit(which, terms) => {
                let id = pick(which).filter(|_| terms.form != Form::None)?;
                self.scene.edit(id, self.request(&terms));
                let before = Some(self.zones[&id].0.clone()).filter(|before| *before != terms)?;
                self.set_terms(id, terms, Some(before));
            }
            Act::Undo(which) => {
                let id = pick(which)?;
                let before = self.zones[&id].1.clone();
                assert_eq!(
                    self.scene.by(self.scene.admin, UndoZone(id)).is_ok(),
                    before.is_some()
                );
                self.set_terms(id, before?, None);
            }
            Act::Erase(which) => {
                let id = pick(which)?;
                self.scene.order(DeleteZone(id));
                self.zones.remove(&id);
                self.judge(|_, _, _, _| true);
            }
        }
        Some(())
    }

    fn allows(&self, unit: &Unit, capability: Capability) -> bool {
        let said = self.zones.iter().filter_map(|(id, (terms, _))| {
            let side = if unit.zones.contains_key(id) {
                &terms.inside
            } else {
                &terms.outside
            };
            let allowed = *side
                .get(&capability)
                .filter(|_| Self::picks(unit, terms.who))?;
            Some((terms.priority, !allowed))
        });
        (unit.overrides.get(&capability).copied())
            .or(said.max().map(|(_, denied)| !denied))
            .unwrap_or(capability != Capability::CallIndividual)
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn membership_and_capabilities_are_those_of_the_model(acts in prop::collection::vec(act(), 1..120)) {
        let mut model = Model::new();
        for act in acts {
            model.perform(act);
            for unit in &model.units {
                let view = model.scene.view(unit.id);
                prop_assert_eq!(view.zones, BTreeSet::from_iter(unit.zones.keys().copied()));
                for capability in SWITCHED {
                    prop_assert_eq!(view.capabilities[&capability], model.allows(unit, capability));
                }
                let asked = unit.zones.keys().filter_map(|id| model.zones[id].0.every_s);
                prop_assert_eq!(view.report_interval_s, asked.min().or(Some(5)));
            }
        }
    }
}
