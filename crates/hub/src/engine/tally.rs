//! Counting what becomes of voice packets, from every connection at once.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering},
};

use cordon_core::answers::VoiceCounters;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fate {
    Relayed,
    Malformed,
    Oversized,
    Floorless,
    TooFast,
    /// Of a connection, and all the packets that it had not read.
    CutOff,
}

/// Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(crate) struct Tally(Arc<[AtomicU64; Fate::CutOff as usize + 1]>);

impl Tally {
    pub(crate) fn count(&self, fate: Fate) {
        self.0[fate as usize].fetch_add(1, Ordering::Relaxed);
    }

    pub(crate) fn read(&self) -> VoiceCounters {
        let of = |fate: Fate| self.0[fate as usize].load(Ordering::Relaxed);
        let mut counters = VoiceCounters::default();
        counters.relayed = of(Fate::Relayed);
        counters.malformed = of(Fate::Malformed);
        counters.oversized = of(Fate::Oversized);
        counters.floorless = of(Fate::Floorless);
        counters.too_fast = of(Fate::TooFast);
        counters.listeners_cut_off = of(Fate::CutOff);
        counters
    }
}
