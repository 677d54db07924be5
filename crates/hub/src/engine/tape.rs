//! The packets of one transmission, on their way from the relay to the journal.

use std::{
    ops::Range,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use bytes::Bytes;
use cordon_audio::{SAMPLE_RATE_HZ, packet_samples};
use cordon_core::floor::VoicePacket;

use super::now;
use crate::journal::Taped;

/// The relay writes to it, and the engine empties it. Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(super) struct Tape(Arc<Mutex<Reel>>);

#[derive(Debug, Default)]
struct Reel {
    stretch: Vec<u8>,
    /// The samples from the first of all the sound so far to the last.
    span: Option<Range<u32>>,
}

impl Tape {
    pub(super) fn record(&self, VoicePacket { offset, opus, .. }: VoicePacket<'_>) {
        let arrived = now();
        let mut reel = self.reel();
        let taped = Taped {
            arrived,
            offset,
            opus,
        };
        taped.write(&mut reel.stretch);
        if let Some(samples) = packet_samples(opus) {
            let span = reel.span.get_or_insert(offset..offset);
            *span = span.start.min(offset)..span.end.max(offset.saturating_add(samples));
        }
    }

    /// What has arrived since the last call, if anything, and the milliseconds of all so far.
    pub(super) fn take(&self) -> Option<(Bytes, u32)> {
        let mut reel = self.reel();
        let samples = reel.span.as_ref().map_or(0, |span| span.end - span.start);
        let stretch = std::mem::take(&mut reel.stretch);
        (!stretch.is_empty()).then(|| (stretch.into(), samples / (SAMPLE_RATE_HZ / 1000)))
    }

    fn reel(&self) -> MutexGuard<'_, Reel> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
