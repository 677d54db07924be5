//! When the packets of one burst come, and so how long its playing must be delayed.
//!
//! A packet's *transit* is the listener's clock at its arrival less its offset, and the *delay* is
//! the same difference for the sound being played. Neither means anything alone, for the two
//! clocks have no common zero, but a packet is in time if its transit is no more than the delay.
//! A talker whose clock drifts shows as a transit that creeps, and needs no rule of its own.

use std::collections::VecDeque;
use std::ops::Range;

use super::link::{Conditions, Link};
use super::{FRAME, MS, is_near_the_start};

/// One second: long enough to steady the median, and short enough to follow a drifting clock.
const RECENT_PACKETS: usize = 50;
const TAIL_PACKETS: usize = 10;
const HEADROOM: i64 = 10 * MS;
const MAX_SURPLUS: i64 = 80 * MS;

/// The delays that suit the link. Between `low` and `high` the delay is left alone.
#[derive(Debug, Clone, Copy)]
pub(super) struct Band {
    pub(super) low: i64,
    pub(super) aim: i64,
    pub(super) high: i64,
}

#[derive(Debug)]
struct Arrival {
    span: Range<i64>,
    transit: i64,
    lateness: i64,
}

#[derive(Debug)]
pub(super) struct Arrivals {
    link: Link,
    conditions: Conditions,
    recent: VecDeque<Arrival>,
    usual_transit: i64,
}

impl Arrivals {
    pub(super) fn on(link: Link) -> Self {
        Self {
            link,
            conditions: Conditions::default(),
            recent: VecDeque::new(),
            usual_transit: 0,
        }
    }

    pub(super) fn note(&mut self, now: i64, span: Range<i64>) {
        if self.recent.iter().any(|seen| seen.span == span) {
            return;
        }
        let transit = now - span.start;
        // Against later packets, the start of a backlog would seem to be very late.
        let earlier = self.recent.iter().filter(|a| a.span.start < span.start);
        let lateness = median_transit(earlier).map_or(0, |usual| transit - usual);

        let before = self.recent.iter().find(|a| a.span.end == span.start);
        let is_late_entry = self.recent.is_empty() && !is_near_the_start(span.start);
        let is_in_sequence = before.is_some() || span.start == 0 || is_late_entry;
        // A stall, or a change of route, is one event however many packets it holds up.
        let is_held_up = before.is_some_and(|before| 3 * before.lateness >= 2 * lateness);
        let own_lateness = if is_held_up { 0 } else { lateness };
        self.conditions = self.link.note(own_lateness, is_in_sequence);

        self.recent.truncate(RECENT_PACKETS - 1);
        self.recent.push_front(Arrival {
            span,
            transit,
            lateness,
        });
        self.usual_transit = median_transit(self.recent.iter()).unwrap_or(transit);
    }

    /// A sender may repeat its last packets by a slow, sure way. Those that had been lost then
    /// look very late, and would give the next burst a cushion that it does not need.
    pub(super) fn finish(&self) {
        self.link.forget_latest(self.recent.len().min(TAIL_PACKETS));
    }

    /// After a jump in the offsets, the transits so far are of another clock.
    pub(super) fn start_over(&mut self, transit: i64) {
        self.recent.clear();
        self.usual_transit = transit;
    }

    pub(super) fn jitter(&self) -> i64 {
        self.conditions.jitter
    }

    pub(super) fn is_rough(&self) -> bool {
        self.conditions.is_rough
    }

    /// `tick` is how much is played at a time, and so how coarsely arrivals are timed.
    pub(super) fn band(&self, tick: i64) -> Band {
        let Conditions {
            jitter,
            is_rough,
            is_assumed,
        } = self.conditions;
        if !is_rough {
            let cushion = jitter.max(tick);
            let aim = self.usual_transit + cushion;
            let high = aim + cushion.min(MAX_SURPLUS);
            return Band {
                low: aim,
                aim,
                high,
            };
        }
        // A lost packet is rebuilt from the next, which must be here by then too.
        let needed = self.usual_transit + jitter + FRAME;
        let shortfall = if is_assumed {
            0
        } else {
            (2 * jitter / 3).min(FRAME)
        };
        // The estimate is as unsteady as the link, and the delay must not follow its every move.
        Band {
            low: needed - shortfall,
            aim: needed + jitter.min(HEADROOM),
            high: needed + (FRAME + 3 * jitter).min(MAX_SURPLUS),
        }
    }
}

fn median_transit<'a>(arrivals: impl Iterator<Item = &'a Arrival>) -> Option<i64> {
    let mut transits: Vec<_> = arrivals.map(|arrival| arrival.transit).collect();
    transits.sort_unstable();
    transits.get(transits.len().checked_sub(1)? / 2).copied()
}
