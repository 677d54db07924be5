//! A sound with a volume, that can be moved from one speaker to another as it plays.

use std::iter;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::mixer::Voice;
use super::{BLOCK_SAMPLES, Speaker};

/// Beyond +12 dB there is only distortion to gain.
const MAX_GAIN: f32 = 4.0;

pub(super) type Block = [f32; BLOCK_SAMPLES];

pub(super) trait Sound: Send + 'static {
    fn next_block(&mut self) -> Option<Block>;
}

#[derive(Debug)]
pub(super) struct Track<S>(Arc<Mutex<State<S>>>);

#[derive(Debug)]
struct State<S> {
    sound: S,
    gain: f32,
    /// The gain of the last sample played.
    played_gain: Option<f32>,
    speaker: Option<u64>,
    /// Only the latest voice plays.
    voices: u64,
}

impl<S: Sound> Track<S> {
    pub(super) fn new(sound: S) -> Self {
        Self(Arc::new(Mutex::new(State {
            sound,
            gain: 1.0,
            played_gain: None,
            speaker: None,
            voices: 0,
        })))
    }

    pub(super) fn with<T>(&self, work: impl FnOnce(&mut S) -> T) -> T {
        work(&mut self.state().sound)
    }

    pub(super) fn set_gain(&self, gain: f32) {
        if !gain.is_nan() {
            self.state().gain = gain.clamp(0.0, MAX_GAIN);
        }
    }

    pub(super) fn play_on(&self, speaker: &Speaker) {
        let before = self.state().speaker.replace(speaker.serial());
        if before != Some(speaker.serial()) {
            speaker.add(self.voice());
        }
    }

    /// The sound from here on. Any earlier voice ends.
    pub(super) fn voice(&self) -> Voice {
        let track = Self(Arc::clone(&self.0));
        let mut state = self.state();
        state.voices += 1;
        let own = state.voices;
        let blocks = iter::from_fn(move || {
            let mut state = track.state();
            (state.voices == own).then(|| state.next_block())?
        });
        Box::new(blocks.flatten())
    }

    fn state(&self) -> MutexGuard<'_, State<S>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<S: Sound> State<S> {
    /// A change of gain is spread over the block, or it would click.
    fn next_block(&mut self) -> Option<Block> {
        let block = self.sound.next_block()?;
        let from = self.played_gain.replace(self.gain).unwrap_or(self.gain);
        let step = (self.gain - from) / BLOCK_SAMPLES as f32;
        Some(std::array::from_fn(|n| block[n] * (from + step * n as f32)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each block is as high as its number.
    struct Stairs(f32);

    impl Sound for Stairs {
        fn next_block(&mut self) -> Option<Block> {
            self.0 += 1.0;
            Some([self.0; BLOCK_SAMPLES])
        }
    }

    #[test]
    fn a_second_speaker_takes_over_where_the_first_left_off() {
        let track = Track::new(Stairs(0.0));
        let mut first = track.voice();
        assert_eq!(first.next(), Some(1.0));
        let mut second = track.voice();
        assert_eq!(first.count(), BLOCK_SAMPLES - 1);
        assert_eq!(second.next(), Some(2.0));
    }

    #[test]
    fn muting_fades() {
        let track = Track::new(Stairs(0.0));
        let mut voice = track.voice().skip(BLOCK_SAMPLES - 1);
        voice.next();
        track.set_gain(0.0);
        let fading: Vec<_> = voice.take(BLOCK_SAMPLES + 1).collect();
        assert_eq!((fading[0], fading[BLOCK_SAMPLES]), (2.0, 0.0));
        assert!(fading.windows(2).all(|s| s[0] - s[1] < 0.01));
    }
}
