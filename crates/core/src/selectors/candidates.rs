//! Finding all whom a selector picks, without asking it about everybody.

use std::{collections::BTreeSet, mem};

use super::{Landmark, Selector};
use crate::{
    MemberId, Place, State,
    members::Member,
    zones::bounds::{self, Bounds},
};

/// All whom a selector picks and maybe more, in any order.
type Candidates<'a> = Box<dyn Iterator<Item = MemberId> + 'a>;

impl Selector {
    /// But for those whom it [would expose](Self::would_expose).
    pub(crate) fn pick_all<'a>(&self, state: &'a State) -> impl Iterator<Item = &'a Member> {
        let members: Box<dyn Iterator<Item = _>> = match self.candidates(state) {
            Some(ids) => Box::new(state.members.each(BTreeSet::from_iter(ids))),
            None => Box::new(state.members.iter()),
        };
        members.filter(move |member| self.discloses(member, state))
    }

    /// Whether [`pick_all`](Self::pick_all) asks about fewer members than this.
    pub(crate) fn asks_fewer_than(&self, count: usize, state: &State) -> bool {
        (self.candidates(state)).is_some_and(|ids| ids.take(count).count() < count)
    }

    /// The ground on which one `within_m` can be true.
    pub(crate) fn reach(&self, state: &State) -> Option<Bounds> {
        let Self::Within { within_m, of } = *self else {
            return None;
        };
        match of {
            Landmark::Point { lat, lon } => {
                Some(bounds::around(Place::checked(lat, lon).ok()?, within_m))
            }
            Landmark::Zone { zone } => Some(bounds::widened(
                state.zones.get(zone).ok()?.area.bounds()?,
                within_m,
            )),
            _ => None,
        }
    }

    /// `None` if no index knows them.
    fn candidates<'a>(&'a self, state: &'a State) -> Option<Candidates<'a>> {
        let index = &state.index;
        Some(match self {
            Self::All { all } => fewest(all.iter().filter_map(|part| part.candidates(state)))?,
            Self::Any { any } => {
                let each: Option<Vec<_>> = any.iter().map(|part| part.candidates(state)).collect();
                Box::new(each?.into_iter().flatten())
            }
            Self::Members { members } => Box::new(members.iter().copied()),
            Self::Card { card } => fewest(card.iter().filter_map(|(field, wanted)| {
                Some(Box::new(index.values.holders(field, wanted)?) as Candidates<'a>)
            }))?,
            Self::InZone { in_zone } => Box::new(index.occupants(*in_zone)),
            Self::InTalkgroup { in_talkgroup } => {
                let group = state.talkgroups.get(*in_talkgroup).ok()?;
                Box::new(group.members.iter().copied())
            }
            _ => Box::new(index.grid.around(self.reach(state)?).into_iter()),
        })
    }
}

/// They are read side by side, so that none is read further than the shortest.
fn fewest<'a>(lists: impl Iterator<Item = Candidates<'a>>) -> Option<Candidates<'a>> {
    let mut race: Vec<_> = lists.map(|list| (list, Vec::new())).collect();
    if race.len() < 2 {
        return race.pop().map(|(only, _)| only);
    }
    loop {
        for (list, read) in &mut race {
            match list.next() {
                Some(member) => read.push(member),
                None => return Some(Box::new(mem::take(read).into_iter())),
            }
        }
    }
}
