//! The tones that tell a talker, without looking, what the radio is doing.

use std::f32::consts::TAU;

use crate::SAMPLE_RATE_HZ;

const AMPLITUDE: f32 = 0.2;
const SAMPLES_PER_MS: u32 = SAMPLE_RATE_HZ / 1000;
/// A note that started or stopped at once would click.
const FADE_SAMPLES: u32 = 5 * SAMPLES_PER_MS;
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
        notes.iter().flat_map(|&(hz, ms)| note(hz, ms))
    }
}

fn note(frequency_hz: f32, duration_ms: u32) -> impl Iterator<Item = f32> {
    let length = duration_ms * SAMPLES_PER_MS;
    (0..length).map(move |n| {
        let from_edge = n.min(length - 1 - n).min(FADE_SAMPLES);
        let phase = TAU * frequency_hz * n as f32 / SAMPLE_RATE_HZ as f32;
        AMPLITUDE * phase.sin() * from_edge as f32 / FADE_SAMPLES as f32
    })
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
