//! One incoming transmission on its way to the speaker.

use std::iter;
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};

use super::mixer::Voice;
use crate::{Error, Frame, Playout};

/// Beyond +12 dB there is only distortion to gain.
const MAX_GAIN: f32 = 4.0;

/// A transmission that the speaker is playing. Dropping it ends it, and what it holds still plays.
#[derive(Debug)]
pub struct Burst {
    shared: Arc<Mutex<Shared>>,
    mixer: Sender<Voice>,
    started: Once,
}

#[derive(Debug)]
struct Shared {
    playout: Playout,
    gain: f32,
}

impl Burst {
    pub(super) fn new(mixer: Sender<Voice>) -> Result<Self, Error> {
        let playout = Playout::new()?;
        Ok(Self {
            shared: Arc::new(Mutex::new(Shared { playout, gain: 1.0 })),
            mixer,
            started: Once::new(),
        })
    }

    /// Takes a packet, as [`Playout::push`] does.
    pub fn push(&self, offset: u32, packet: &[u8]) {
        lock(&self.shared).playout.push(offset, packet);
        // Joining the mix only now puts the pulls in step with the packets, which saves up to a
        // frame of delay.
        self.started.call_once(|| {
            let shared = Arc::clone(&self.shared);
            let frames = iter::from_fn(move || lock(&shared).pull());
            // A speaker that has gone says so through `is_healthy`.
            let _ = self.mixer.send(Box::new(frames.flatten()));
        });
    }

    /// Sets the volume: 0 is mute, 1 is as it was sent, and 4 is the most.
    pub fn set_gain(&self, gain: f32) {
        if !gain.is_nan() {
            lock(&self.shared).gain = gain.clamp(0.0, MAX_GAIN);
        }
    }
}

impl Drop for Burst {
    fn drop(&mut self) {
        lock(&self.shared).playout.finish();
    }
}

impl Shared {
    fn pull(&mut self) -> Option<Frame> {
        Some(self.playout.pull()?.map(|sample| sample * self.gain))
    }
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;
    use crate::{Encoder, FRAME_SAMPLES};

    fn heard_after_drop(gain: f32) -> Vec<f32> {
        let (mixer, voices) = mpsc::channel();
        let burst = Burst::new(mixer).unwrap();
        burst.set_gain(gain);
        let mut encoder = Encoder::new().unwrap();
        let frame = std::array::from_fn(|n| 0.3 * (n as f32 / 10.0).sin());
        burst.push(0, &encoder.encode(&frame).unwrap());
        burst.push(FRAME_SAMPLES as u32, &encoder.finish().unwrap());
        drop(burst);
        voices.iter().flatten().collect()
    }

    #[test]
    fn a_dropped_burst_plays_to_its_end_at_its_gain() {
        let full = heard_after_drop(1.0);
        assert_eq!(full.len(), 2 * FRAME_SAMPLES);
        assert!(crate::level(&full) > 0.5);

        let halved: Vec<_> = full.iter().map(|sample| sample / 2.0).collect();
        assert_eq!(heard_after_drop(0.5), halved);
    }
}
