//! Those whose position the rules open to one viewer in the field, kept up as people move.

use std::{collections::BTreeSet, mem};

use super::{Sight, Touched};
use crate::{
    MemberId, State,
    selectors::{Fact, Selector},
};

/// To ask about so many is quicker than to open an index.
const FEW: usize = 32;

type Members = BTreeSet<MemberId>;

#[derive(Debug, Default)]
pub(super) struct Located {
    by_rule: Vec<Picked>,
    pub(super) members: Members,
}

#[derive(Debug)]
struct Picked {
    who: Selector,
    members: Members,
}

impl Located {
    pub(super) fn of(sight: Sight<'_>) -> Self {
        let mut located = Self::default();
        let by_rule = sight.locating().into_iter();
        located.by_rule = by_rule.map(|who| Picked::by(who, sight.state)).collect();
        let picked = located.by_rule.iter().flat_map(|rule| &rule.members);
        located.settle(sight, picked.copied().collect());
        located
    }

    /// Gives those who have come into view, or gone out of it.
    pub(super) fn follow(&mut self, sight: Sight<'_>, touched: &Touched) -> Members {
        let (mut in_doubt, mut new) = (Members::new(), Vec::new());
        if touched.rights || !touched.zones.is_empty() || sight.is_touched(touched) {
            let mut before = mem::take(&mut self.by_rule);
            for who in sight.locating() {
                match before.iter().position(|picked| picked.who == who) {
                    Some(same) => self.by_rule.push(before.remove(same)),
                    None => new.push(Picked::by(who, sight.state)),
                }
            }
            in_doubt.extend(before.iter().chain(&new).flat_map(|rule| &rule.members));
        }
        for picked in &mut self.by_rule {
            in_doubt.extend(picked.follow(sight.state, touched));
        }
        self.by_rule.append(&mut new);
        self.settle(sight, in_doubt)
    }

    fn settle(&mut self, sight: Sight<'_>, mut in_doubt: Members) -> Members {
        in_doubt.retain(|&id| {
            let is_picked = self.by_rule.iter().any(|rule| rule.members.contains(&id));
            let is_located = is_picked && id != sight.viewer.id && sight.known(id).is_ok();
            put(&mut self.members, id, is_located)
        });
        in_doubt
    }
}

impl Picked {
    fn by(who: Selector, state: &State) -> Self {
        let members = who.pick_all(state).map(|member| member.id).collect();
        Self { who, members }
    }

    /// Gives those of whom it now says something else.
    fn follow(&mut self, state: &State, touched: &Touched) -> Members {
        let moved = self.who.measures().then_some(&touched.moved);
        let changed = touched.altered().into_iter().chain(moved);
        let count = changed.clone().map(Members::len).sum();
        if self.is_outdated(touched) || (count > FEW && self.who.asks_fewer_than(count, state)) {
            let before = mem::replace(self, Self::by(self.who.clone(), state));
            return &before.members ^ &self.members;
        }
        (state.members.each(changed.flatten().copied()))
            .filter(|m| put(&mut self.members, m.id, self.who.discloses(m, state)))
            .map(|member| member.id)
            .collect()
    }

    /// Whether it may say something else of a member to whom nothing has happened.
    fn is_outdated(&self, touched: &Touched) -> bool {
        let mut asked = self.who.leaves().into_iter().filter_map(Fact::asked_by);
        asked.any(|fact| match fact {
            Fact::Shape(zone) => touched.zones.contains(&zone),
            Fact::Incidents | Fact::Attendance | Fact::Card => touched.circumstances,
            Fact::Existence | Fact::Discipline | Fact::In(_) => false,
        })
    }
}

impl Sight<'_> {
    /// Dispatchers see every position without a rule.
    fn locating(self) -> Vec<Selector> {
        match self.dispatches() {
            true => Vec::new(),
            false => self.state.located_for(self.viewer),
        }
    }
}

/// Gives whether that changed it.
fn put(members: &mut Members, id: MemberId, is_in: bool) -> bool {
    match is_in {
        true => members.insert(id),
        false => members.remove(&id),
    }
}
