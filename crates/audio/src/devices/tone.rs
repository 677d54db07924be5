//! The tones that tell a talker, without looking, what the radio is doing.

use crate::melody;

const AMPLITUDE: f32 = 0.2;
const REST: f32 = 0.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tone {
    /// Go ahead: a short rising chirp.
    Permit,
    /// The floor was refused or taken away: one long low note.
    Deny,
    /// The transmission is about to be cut: three quick beeps.
    Warning,
}

impl Tone {
    pub(super) fn samples(self) -> impl Iterator<Item = f32> {
        let notes: &[(f32, u32)] = match self {
            Self::Permit => &[(1200.0, 40), (1800.0, 50)],
            Self::Deny => &[(400.0, 450)],
            Self::Warning => &[
                (950.0, 80),
                (REST, 60),
                (950.0, 80),
                (REST, 60),
                (950.0, 80),
            ],
        };
        melody(notes.iter().copied()).map(|sample| sample * AMPLITUDE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_tone_is_audible_moderate_and_free_of_clicks() {
        for tone in [Tone::Permit, Tone::Deny, Tone::Warning] {
            let in_silence: Vec<_> = [0.0]
                .into_iter()
                .chain(tone.samples())
                .chain([0.0])
                .collect();
            assert!((0.6..0.8).contains(&crate::level(&in_silence)), "{tone:?}");
            assert!(
                in_silence.windows(2).all(|w| (w[1] - w[0]).abs() < 0.05),
                "{tone:?}"
            );
        }
    }
}
