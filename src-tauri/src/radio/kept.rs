//! Speech from before the grant.

use cordon_audio::{Frame, level};

/// Five seconds. Anything older would be heard too late to make sense.
const MOST_FRAMES: usize = 250;
/// Below this [`level`], which is -48 dBFS, nobody is speaking.
const SILENT_LEVEL: f32 = 0.2;
/// A word may begin more softly than that.
const ONSET_FRAMES: usize = 2;

#[derive(Debug, Default)]
pub(super) struct Kept {
    frames: Vec<Frame>,
    is_discarded: bool,
}

impl Kept {
    pub(super) fn push(&mut self, frame: &Frame) {
        if self.frames.len() == MOST_FRAMES {
            (self.frames, self.is_discarded) = (Vec::new(), true);
        }
        if !self.is_discarded {
            self.frames.push(*frame);
        }
    }

    /// Without the silence before it, which would only delay all that follows.
    pub(super) fn speech(&self) -> &[Frame] {
        let first_word = self.frames.iter().position(|f| level(f) >= SILENT_LEVEL);
        first_word.map_or(&[], |at| &self.frames[at.saturating_sub(ONSET_FRAMES)..])
    }
}

#[cfg(test)]
mod tests {
    use cordon_audio::FRAME_SAMPLES;

    use super::*;

    /// Takes stretches of a height and a length in frames.
    fn frames_sent(stretches: &[(f32, usize)]) -> usize {
        let mut kept = Kept::default();
        for &(height, frames) in stretches {
            (0..frames).for_each(|_| kept.push(&[height; FRAME_SAMPLES]));
        }
        kept.speech().len()
    }

    #[test]
    fn only_the_silence_before_the_first_word_is_left_out() {
        assert_eq!(frames_sent(&[(0.1, 5), (0.0, 20), (0.1, 5)]), 30);
        assert_eq!(frames_sent(&[(0.001, 40), (0.1, 5)]), ONSET_FRAMES + 5);
        assert_eq!(frames_sent(&[(0.001, 40)]), 0);
    }

    #[test]
    fn after_a_long_wait_nothing_is_sent_not_even_its_end() {
        assert_eq!(frames_sent(&[(0.1, MOST_FRAMES)]), MOST_FRAMES);
        assert_eq!(frames_sent(&[(0.1, MOST_FRAMES + 20)]), 0);
    }
}
