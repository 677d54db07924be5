//! Which selectors ask about what, and about where.

use std::collections::{BTreeMap, BTreeSet};

use rstar::{
    RTree, RTreeObject,
    primitives::{GeomWithData, Rectangle},
};

use crate::{
    Place, State,
    selectors::{Chooser, Fact},
    zones::bounds::{self, Bounds},
};

/// The ground on which one `within_m` can be true.
type Reach = GeomWithData<Rectangle<[f64; 2]>, Chooser>;

#[derive(Debug, Clone, Default)]
pub(crate) struct Watchers {
    by_fact: BTreeMap<Fact, BTreeSet<Chooser>>,
    by_place: RTree<Reach>,
    entries: BTreeMap<Chooser, (Vec<Fact>, Vec<Reach>)>,
}

impl Watchers {
    pub(crate) fn of(&self, fact: Fact) -> impl Iterator<Item = Chooser> {
        self.by_fact.get(&fact).into_iter().flatten().copied()
    }

    pub(crate) fn at(&self, place: Place) -> impl Iterator<Item = Chooser> {
        bounds::on_each_turn(bounds::between(place, place))
            .flat_map(|point| self.by_place.locate_in_envelope_intersecting(point))
            .map(|reach| reach.data)
    }

    pub(crate) fn reaches(&self, chooser: Chooser) -> impl Iterator<Item = Bounds> {
        let reaches = self
            .entries
            .get(&chooser)
            .into_iter()
            .flat_map(|(_, reaches)| reaches);
        reaches.map(RTreeObject::envelope)
    }

    pub(super) fn refresh(&mut self, chooser: Chooser, state: &State) {
        let (facts, reaches) = self.entries.remove(&chooser).unwrap_or_default();
        for fact in facts {
            self.by_fact.entry(fact).or_default().remove(&chooser);
        }
        for reach in reaches {
            self.by_place.remove(&reach);
        }

        let Some(conditions) = chooser.conditions(state) else {
            return;
        };
        let leaves = conditions.leaves();
        let asked = leaves.iter().filter_map(|leaf| Fact::asked_by(leaf));
        let facts: Vec<_> = asked.chain([Fact::Existence]).collect();
        let reaches = leaves.iter().filter_map(|leaf| leaf.reach(state));
        let reaches: Vec<_> = reaches
            .map(|r| Reach::new(Rectangle::from_aabb(r), chooser))
            .collect();
        for &fact in &facts {
            self.by_fact.entry(fact).or_default().insert(chooser);
        }
        for &reach in &reaches {
            self.by_place.insert(reach);
        }
        self.entries.insert(chooser, (facts, reaches));
    }
}
