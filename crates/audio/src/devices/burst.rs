//! One incoming transmission on its way to the speaker.

use std::sync::{Arc, Weak};

use super::track::{Block, Sound, Track};
use super::{BLOCK_SAMPLES, Speaker};
use crate::{Error, Link, Playout};

/// A transmission that a speaker is playing. Dropping it ends it, and what it holds still plays.
#[derive(Debug)]
pub struct Burst(Track<Turn>);

/// What is left to play of a burst that has ended.
#[derive(Debug, Clone)]
pub struct Tail(Weak<()>);

impl Tail {
    pub fn is_over(&self) -> bool {
        self.0.strong_count() == 0
    }
}

#[derive(Debug)]
struct Turn {
    playout: Playout,
    after: Vec<Tail>,
    has_played: bool,
    /// It goes with the burst's handle and its last voice, which is how a tail knows.
    presence: Arc<()>,
}

impl Burst {
    /// One that comes over this link. It is silent until it is given a speaker.
    pub fn on(link: &Link) -> Result<Self, Error> {
        Ok(Self(Track::new(Turn {
            playout: Playout::on(link)?,
            after: Vec::new(),
            has_played: false,
            presence: Arc::default(),
        })))
    }

    /// Holds it back until these have played. Calls that were made one after another, and reach
    /// the listener in one bunch, are then not heard all at once.
    pub fn wait_for(&self, tails: &[Tail]) {
        self.0.with(|turn| turn.after.extend_from_slice(tails));
    }

    /// As dropping it does.
    pub fn end(self) -> Tail {
        self.0.with(|turn| Tail(Arc::downgrade(&turn.presence)))
    }

    /// Says that no more packets will come, for a caller who still wants a say in how it plays.
    pub fn finish(&self) {
        self.0.with(|turn| turn.playout.finish());
    }

    /// Whether it is finished, and a speaker has taken all of it.
    pub fn has_played(&self) -> bool {
        self.0.with(|turn| turn.has_played)
    }

    /// Plays the rest on this speaker, and on no other.
    pub fn play_on(&self, speaker: &Speaker) {
        self.0.play_on(speaker);
    }

    /// Takes a packet, as [`Playout::push`] does.
    pub fn push(&self, offset: u32, packet: &[u8]) {
        self.0.with(|turn| turn.playout.push(offset, packet));
    }

    /// Sets the volume: 0 is mute, 1 is as it was sent, and 4 is the most.
    pub fn set_gain(&self, gain: f32) {
        self.0.set_gain(gain);
    }
}

impl Drop for Burst {
    fn drop(&mut self) {
        self.finish();
    }
}

impl Sound for Turn {
    fn next_block(&mut self) -> Option<Block> {
        let mut block = [0.0; BLOCK_SAMPLES];
        self.after.retain(|tail| !tail.is_over());
        self.has_played = self.after.is_empty() && !self.playout.fill(&mut block);
        (!self.has_played).then_some(block)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Encoder, FRAME_SAMPLES};

    fn spoken() -> Burst {
        let burst = Burst::on(&Link::default()).unwrap();
        let mut encoder = Encoder::new().unwrap();
        let frame = std::array::from_fn(|n| 0.3 * (n as f32 / 10.0).sin());
        burst.push(0, &encoder.encode(&frame).unwrap());
        burst.push(FRAME_SAMPLES as u32, &encoder.finish().unwrap());
        burst
    }

    fn heard_after_drop(gain: f32) -> Vec<f32> {
        let burst = spoken();
        let voice = burst.0.voice();
        burst.set_gain(gain);
        drop(burst);
        voice.collect()
    }

    #[test]
    fn a_burst_that_waits_its_turn_is_silent_until_then_and_loses_nothing() {
        let (first, second) = (spoken(), spoken());
        let (playing, mut waiting) = (first.0.voice(), second.0.voice());
        second.wait_for(&[first.end()]);
        drop(second);

        assert!(
            waiting
                .by_ref()
                .take(20 * FRAME_SAMPLES)
                .all(|sample| sample == 0.0)
        );
        let heard: Vec<_> = playing.collect();
        assert_eq!(waiting.collect::<Vec<_>>(), heard);
    }

    #[test]
    fn a_finished_burst_has_played_only_once_its_sound_has_been_taken() {
        let burst = spoken();
        burst.finish();
        assert!(!burst.has_played());
        assert_eq!(burst.0.voice().count(), 2 * FRAME_SAMPLES);
        assert!(burst.has_played());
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
