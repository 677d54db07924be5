//! When each connection is told what has happened. It goes in small steps, so that something urgent
//! can be done between any two.

use std::{collections::BTreeSet, time::Duration, vec};

use cordon_core::{
    Event, MemberId, State, capabilities::PolicyEvent, members::MemberEvent, sight::Touched,
};
use tokio::time::Instant;

use super::{ConnectionId, viewers::Viewers};

/// A quiet hub tells of a change at once. A busy one gathers changes for this long.
const ROUND_EVERY: Duration = Duration::from_millis(25);
/// What devices must obey goes out before what they show, with about the time that sending takes.
const HEAD_START_EACH: Duration = Duration::from_micros(60);
const LONGEST_HEAD_START: Duration = Duration::from_millis(300);

#[derive(Debug)]
pub(super) struct News {
    /// Those whose devices have something new to obey.
    ordered: BTreeSet<MemberId>,
    gathered: Touched,
    gathered_since: Option<Instant>,
    head_start: Duration,
    /// What is being told, and to whom it is yet to be.
    round: Option<(Touched, vec::IntoIter<ConnectionId>)>,
    rested: Instant,
}

impl News {
    pub(super) fn new() -> Self {
        Self {
            ordered: BTreeSet::new(),
            gathered: Touched::default(),
            gathered_since: None,
            head_start: Duration::ZERO,
            round: None,
            rested: Instant::now(),
        }
    }

    pub(super) fn note(&mut self, event: &Event) {
        self.gathered.note(event);
        if self.gathered_since.is_none() && !self.gathered.is_empty() {
            self.gathered_since = Some(Instant::now());
        }
        if let Event::Policy(
            PolicyEvent::PolicyPushed { member, .. } | PolicyEvent::IntervalChanged { member, .. },
        )
        | Event::Member(
            MemberEvent::PositionRequested { member, .. }
            | MemberEvent::MemberRemoved { member, .. },
        ) = *event
        {
            self.ordered.insert(member);
        }
    }

    /// When the next round is to begin, if there is anything to tell.
    pub(super) fn due(&self) -> Option<Instant> {
        Some(self.rested.max(self.gathered_since? + self.head_start))
    }

    /// Gives `false` if there was nothing to do yet.
    pub(super) fn step(&mut self, state: &State, viewers: &mut Viewers) -> bool {
        if let Some(member) = self.ordered.pop_first() {
            if viewers.tell_orders(state, member) {
                self.head_start = LONGEST_HEAD_START.min(self.head_start + HEAD_START_EACH);
            }
        } else if let Some((touched, untold)) = &mut self.round {
            match untold.next() {
                Some(connection) => viewers.tell_news(state, connection, touched),
                None => (self.round, self.rested) = (None, Instant::now() + ROUND_EVERY),
            }
        } else if self.due().is_some_and(|due| due <= Instant::now()) {
            self.begin_round(viewers);
        } else {
            return false;
        }
        true
    }

    /// Tells everything now, whether it is due or not.
    pub(super) fn flush(&mut self, state: &State, viewers: &mut Viewers) {
        while self.step(state, viewers) {}
        if self.gathered_since.is_some() {
            self.begin_round(viewers);
            while self.step(state, viewers) {}
        }
    }

    fn begin_round(&mut self, viewers: &Viewers) {
        (self.gathered_since, self.head_start) = (None, Duration::ZERO);
        let touched = std::mem::take(&mut self.gathered);
        self.round = Some((touched, viewers.connections().into_iter()));
    }
}
