//! Who goes first when two want the same floor.

use std::{cmp::Reverse, collections::BTreeSet, time::Duration};

use super::{AlertTone, Claim, Target, reach};
use crate::{State, TalkgroupId, Timestamp};

/// With the hub's tick, this keeps the wait of a second mayday under ten seconds.
const MAYDAY_TURN: Duration = Duration::from_millis(9500);

/// A higher rank pre-empts. An equal or lower one waits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    Marker,
    /// It gives way when the member presses their own key.
    OpenMicrophone,
    /// By `floor_rank`.
    Field(u8),
    /// An order never waits behind routine traffic.
    Dispatcher,
    /// It needs every floor at once, so it cannot wait for other dispatchers to pause.
    AllCall,
    /// A mayday is never queued behind routine traffic.
    Distress,
    Evacuation,
}

/// A claim, with what it needs and what it counts for at this moment.
#[derive(Debug, Clone)]
pub(crate) struct Contender<'a> {
    pub(crate) claim: &'a Claim,
    pub(super) rank: Rank,
    pub(super) talkgroups: BTreeSet<TalkgroupId>,
}

impl<'a> Contender<'a> {
    pub(crate) fn new(state: &State, claim: &'a Claim) -> Self {
        let rank = match (claim.tone, &claim.to, state.members.get(claim.member)) {
            (Some(AlertTone::Marker), ..) | (.., Err(_)) => Rank::Marker,
            (Some(AlertTone::Evacuation), ..) => Rank::Evacuation,
            (_, Target::OpenMicrophone {}, _) => Rank::OpenMicrophone,
            _ if claim.is_spoken() && state.alerts.of(claim.member).is_some() => Rank::Distress,
            (_, Target::Everyone {}, _) => Rank::AllCall,
            (.., Ok(talker)) if talker.role.dispatches() => Rank::Dispatcher,
            (.., Ok(talker)) => Rank::Field(talker.policy.floor_rank),
        };
        Self {
            claim,
            rank,
            talkgroups: reach::talkgroups(state, &claim.to),
        }
    }

    /// Of one that is on the air.
    pub(super) fn gives_way_to(&self, other: &Contender<'_>, now: Timestamp) -> bool {
        let are_maydays = [self.rank, other.rank] == [Rank::Distress; 2];
        self.rank < other.rank || (are_maydays && now.since(self.claim.since) >= MAYDAY_TURN)
    }

    /// A talkgroup has one talker at a time, and a member has one voice and hears one recording.
    pub(crate) fn clashes_with(&self, other: &Contender<'_>) -> bool {
        let voice = |claim: &Claim| claim.is_spoken().then_some(claim.member);
        let hearers = [self.claim, other.claim].map(|claim| claim.clip.and(claim.listed()));
        !self.talkgroups.is_disjoint(&other.talkgroups)
            || voice(self.claim).is_some_and(|member| voice(other.claim) == Some(member))
            || matches!(hearers, [Some(these), Some(those)] if !these.is_disjoint(those))
    }
}

/// Those who are on the air, the strongest first.
pub(super) fn on_air(state: &State) -> Vec<Contender<'_>> {
    in_order(state, state.floors.iter().map(|running| &running.claim))
}

/// Those who wait, in the order of their turns.
pub(crate) fn line(state: &State) -> Vec<Contender<'_>> {
    in_order(state, state.floors.waiting.values())
}

/// By rank, and within a rank by who asked first.
fn in_order<'a>(state: &State, claims: impl Iterator<Item = &'a Claim>) -> Vec<Contender<'a>> {
    let mut contenders: Vec<_> = claims.map(|claim| Contender::new(state, claim)).collect();
    contenders.sort_by_key(|contender| (Reverse(contender.rank), contender.claim.id));
    contenders
}
