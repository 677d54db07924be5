//! One incoming transmission on its way to the speaker.

use super::track::{Block, Sound, Track};
use super::{BLOCK_SAMPLES, Speaker};
use crate::{Error, Link, Playout};

/// A transmission that a speaker is playing. Dropping it ends it, and what it holds still plays.
#[derive(Debug)]
pub struct Burst(Track<Playout>);

impl Burst {
    /// One that comes over this link. It is silent until it is given a speaker.
    pub fn on(link: &Link) -> Result<Self, Error> {
        Ok(Self(Track::new(Playout::on(link)?)))
    }

    /// Plays the rest on this speaker, and on no other.
    pub fn play_on(&self, speaker: &Speaker) {
        self.0.play_on(speaker);
    }

    /// Takes a packet, as [`Playout::push`] does.
    pub fn push(&self, offset: u32, packet: &[u8]) {
        self.0.with(|playout| playout.push(offset, packet));
    }

    /// Sets the volume: 0 is mute, 1 is as it was sent, and 4 is the most.
    pub fn set_gain(&self, gain: f32) {
        self.0.set_gain(gain);
    }
}

impl Drop for Burst {
    fn drop(&mut self) {
        self.0.with(Playout::finish);
    }
}

impl Sound for Playout {
    fn next_block(&mut self) -> Option<Block> {
        let mut block = [0.0; BLOCK_SAMPLES];
        self.fill(&mut block).then_some(block)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Encoder, FRAME_SAMPLES};

    fn heard_after_drop(gain: f32) -> Vec<f32> {
        let burst = Burst::on(&Link::default()).unwrap();
        let voice = burst.0.voice();
        burst.set_gain(gain);
        let mut encoder = Encoder::new().unwrap();
        let frame = std::array::from_fn(|n| 0.3 * (n as f32 / 10.0).sin());
        burst.push(0, &encoder.encode(&frame).unwrap());
        burst.push(FRAME_SAMPLES as u32, &encoder.finish().unwrap());
        drop(burst);
        voice.collect()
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
