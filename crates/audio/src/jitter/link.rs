//! What has been learnt of the way that a talker's packets come.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::MS;

/// Eight seconds of speech.
const REMEMBERED_PACKETS: usize = 400;
/// One packet in this many may come later than is allowed for.
const OUTLIER_EVERY: usize = 128;
/// No conversation can be held over a longer cushion.
const MAX_JITTER: i64 = 400 * MS;
/// So many packets say little about a link.
const FEW_PACKETS: usize = 10;
/// A link that has just turned rough is assumed to be this bad, until that many packets have
/// shown how bad it is. One long step at the start disturbs speech less than many short ones.
const ASSUMED_JITTER: i64 = 40 * MS;
const ASSUMED_FOR_PACKETS: usize = 50;
/// Scheduling alone makes packets this late.
const SLIGHT_JITTER: i64 = 10 * MS;

/// The jitter and loss on the way from one talker, remembered from one burst to the next so that
/// each starts with the cushion that it will need. Clones share one memory.
#[derive(Debug, Clone, Default)]
pub struct Link(Arc<Mutex<History>>);

impl Link {
    /// A memory of its own, which starts with what this one knows.
    pub fn fork(&self) -> Self {
        Self(Arc::new(Mutex::new(self.history().clone())))
    }

    /// Notes a packet that came `lateness` samples later than is usual.
    pub(super) fn note(&self, lateness: i64, is_in_sequence: bool) -> Conditions {
        let mut history = self.history();
        history.note(lateness.clamp(0, MAX_JITTER), is_in_sequence);
        history.conditions()
    }

    pub(super) fn forget_latest(&self, packets: usize) {
        let lateness = &mut self.history().lateness;
        lateness.drain(..packets.min(lateness.len()));
    }

    fn history(&self) -> MutexGuard<'_, History> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Conditions {
    /// How much later than usual a packet may well come, in samples.
    pub(super) jitter: i64,
    /// Whether packets get lost or overtake each other.
    pub(super) is_rough: bool,
    /// Whether `jitter` is still partly a guess.
    pub(super) is_assumed: bool,
}

#[derive(Debug, Clone, Default)]
struct History {
    /// The latest first.
    lateness: VecDeque<i64>,
    rough: Option<RoughSpell>,
}

/// In packets.
#[derive(Debug, Clone, Default)]
struct RoughSpell {
    length: usize,
    since_gap: usize,
}

impl History {
    fn note(&mut self, lateness: i64, is_in_sequence: bool) {
        self.lateness.truncate(REMEMBERED_PACKETS - 1);
        self.lateness.push_front(lateness);
        if !is_in_sequence {
            self.rough.get_or_insert_default().since_gap = 0;
        }
        self.rough.take_if(|spell| {
            spell.length += 1;
            spell.since_gap += 1;
            spell.since_gap > REMEMBERED_PACKETS
        });
    }

    fn conditions(&self) -> Conditions {
        let is_assumed = self.has_just_turned_bad();
        let least = if is_assumed { ASSUMED_JITTER } else { 0 };
        Conditions {
            jitter: self.measured_jitter().max(least),
            is_assumed,
            is_rough: self.rough.is_some(),
        }
    }

    fn measured_jitter(&self) -> i64 {
        let mut worst_first = Vec::from(self.lateness.clone());
        worst_first.sort_unstable_by(|a, b| b.cmp(a));
        let outliers = worst_first.len().div_ceil(OUTLIER_EVERY);
        worst_first.get(outliers).copied().unwrap_or(0)
    }

    fn has_just_turned_bad(&self) -> bool {
        self.rough.as_ref().is_some_and(|spell| {
            let mut lately = self.lateness.iter().take(spell.length + FEW_PACKETS);
            spell.length < ASSUMED_FOR_PACKETS
                && (self.lateness.len() < FEW_PACKETS || lately.any(|&late| late > SLIGHT_JITTER))
        })
    }
}
