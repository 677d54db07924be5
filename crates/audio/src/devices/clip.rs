//! A recording on its way to the speaker.

use std::time::Duration;

use super::track::{Block, Sound, Track};
use super::{BLOCK_SAMPLES, Speaker, Tone};
use crate::SAMPLE_RATE_HZ;

/// Sound that is all at hand. Dropping it stops it.
#[derive(Debug)]
pub struct Clip(Track<Reel>);

#[derive(Debug)]
struct Reel {
    samples: Vec<f32>,
    played: usize,
}

impl Clip {
    /// It is silent until it is given a speaker, and then starts `from` its beginning.
    pub fn new(samples: Vec<f32>, from: Duration) -> Self {
        let skipped = (from.as_secs_f64() * f64::from(SAMPLE_RATE_HZ)) as usize;
        let played = skipped.min(samples.len());
        Self(Track::new(Reel { samples, played }))
    }

    /// Plays the rest on this speaker, and on no other.
    pub fn play_on(&self, speaker: &Speaker) {
        self.0.play_on(speaker);
    }

    /// Sets the volume: 0 is mute, 1 is as it was recorded, and 4 is the most.
    pub fn set_gain(&self, gain: f32) {
        self.0.set_gain(gain);
    }

    /// How far it has got, or `None` when it is over.
    pub fn position(&self) -> Option<Duration> {
        self.0.with(|reel| {
            let position = Duration::from_secs(reel.played as u64) / SAMPLE_RATE_HZ;
            (reel.played < reel.samples.len()).then_some(position)
        })
    }
}

impl From<Tone> for Clip {
    fn from(tone: Tone) -> Self {
        Self::new(tone.samples().collect(), Duration::ZERO)
    }
}

impl Drop for Clip {
    fn drop(&mut self) {
        self.0.with(|reel| reel.played = reel.samples.len());
    }
}

impl Sound for Reel {
    fn next_block(&mut self) -> Option<Block> {
        let piece = self.samples[self.played..].chunks(BLOCK_SAMPLES).next()?;
        let mut block = [0.0; BLOCK_SAMPLES];
        block[..piece.len()].copy_from_slice(piece);
        self.played += piece.len();
        Some(block)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SECOND: usize = SAMPLE_RATE_HZ as usize;

    #[test]
    fn it_plays_from_where_it_is_told_to_its_last_sample() {
        let samples = (0..SECOND + 7).map(|n| n as f32).collect();
        let clip = Clip::new(samples, Duration::from_millis(500));
        assert_eq!(clip.position(), Some(Duration::from_millis(500)));
        let heard: Vec<_> = clip.0.voice().filter(|&sample| sample > 0.0).collect();
        assert_eq!((heard[0], heard.len()), (24_000.0, SECOND / 2 + 7));
        assert_eq!(clip.position(), None);
    }

    #[test]
    fn a_dropped_clip_and_one_that_starts_past_its_end_are_silent() {
        let voice = Clip::new(vec![0.5; SECOND], Duration::ZERO).0.voice();
        assert_eq!(voice.count(), 0);
        assert_eq!(Clip::new(vec![0.5; 9], Duration::MAX).position(), None);
    }
}
