//! Adding together everything that is sounding, without clipping.

use opus::{Channels, SoftClip};

/// A sound that plays until its samples run out.
pub(super) type Voice = Box<dyn Iterator<Item = f32> + Send>;

pub(super) struct Mixer {
    voices: Vec<Voice>,
    soft_clip: SoftClip,
}

impl Mixer {
    pub(super) fn new() -> Self {
        Self {
            voices: Vec::new(),
            soft_clip: SoftClip::new(Channels::Mono),
        }
    }

    pub(super) fn add(&mut self, voice: Voice) {
        self.voices.push(voice);
    }

    pub(super) fn is_idle(&self) -> bool {
        self.voices.is_empty()
    }

    /// The next `N` samples of the mix, within ±1.
    pub(super) fn mix<const N: usize>(&mut self) -> [f32; N] {
        let mut block = [0.0; N];
        self.voices.retain_mut(|voice| {
            let mut sums = block.iter_mut();
            sums.all(|sum| voice.next().map(|sample| *sum += sample).is_some())
        });
        self.soft_clip.apply(&mut block);
        block
    }
}

#[cfg(test)]
mod tests {
    use std::iter::repeat_n;

    use super::*;

    #[test]
    fn voices_add_up_and_each_ends_in_its_own_time() {
        let mut mixer = Mixer::new();
        mixer.add(Box::new(repeat_n(0.25, 1)));
        mixer.add(Box::new(repeat_n(0.5, 3)));
        assert_eq!(mixer.mix(), [0.75, 0.5]);
        assert_eq!(mixer.mix(), [0.5, 0.0]);
        assert!(mixer.is_idle());
    }

    #[test]
    fn loud_voices_together_are_rounded_off_and_not_cut_flat() {
        let mut mixer = Mixer::new();
        for _ in 0..2 {
            mixer.add(Box::new((0..).map(|n| 0.8 * (n as f32 / 30.0).sin())));
        }
        let block: [f32; 480] = mixer.mix();
        assert!(block.iter().all(|sample| sample.abs() <= 1.0));
        assert!(block.iter().any(|sample| sample.abs() > 0.9));
        assert!(block.windows(3).all(|w| w[0] != w[1] || w[1] != w[2]));
    }
}
