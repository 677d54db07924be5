//! The tones that tell a talker, without looking, what the radio is doing.

use std::time::Duration;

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
    /// Wait, you are in line: low, high, high.
    Queued,
    /// The time limit has cut the transmission: three long falling notes.
    TimeOut,
    /// For finding out which speaker this is: a chord, note by note.
    Chime,
    /// A message has come: two short falling notes.
    Message,
    /// A warning or a check waits for the user: a rising pair, three times.
    Caution,
    /// One round of the distress alarm: a fast warble, and a pause to speak in.
    Alarm,
}

impl Tone {
    pub fn duration(self) -> Duration {
        Duration::from_millis(self.notes().iter().map(|&(_, ms)| u64::from(ms)).sum())
    }

    pub(super) fn samples(self) -> impl Iterator<Item = f32> {
        melody(self.notes().iter().copied()).map(|sample| sample * AMPLITUDE)
    }

    fn notes(self) -> &'static [(f32, u32)] {
        match self {
            Self::Permit => &[(1200.0, 40), (1800.0, 50)],
            Self::Deny => &[(400.0, 450)],
            Self::Warning => &[
                (950.0, 80),
                (REST, 60),
                (950.0, 80),
                (REST, 60),
                (950.0, 80),
            ],
            Self::Queued => &[
                (600.0, 90),
                (REST, 40),
                (900.0, 60),
                (REST, 40),
                (900.0, 60),
            ],
            Self::TimeOut => &[(950.0, 250), (630.0, 250), (400.0, 500)],
            Self::Chime => &[(523.0, 200), (659.0, 200), (784.0, 400)],
            Self::Message => &[(1319.0, 90), (1047.0, 140)],
            Self::Caution => &[
                (660.0, 110),
                (990.0, 110),
                (REST, 70),
                (660.0, 110),
                (990.0, 110),
                (REST, 70),
                (660.0, 110),
                (990.0, 110),
            ],
            Self::Alarm => &[
                (1400.0, 120),
                (1050.0, 120),
                (1400.0, 120),
                (1050.0, 120),
                (1400.0, 120),
                (1050.0, 120),
                (REST, 280),
            ],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_tone_is_audible_moderate_and_free_of_clicks() {
        for tone in [
            Tone::Permit,
            Tone::Deny,
            Tone::Warning,
            Tone::Queued,
            Tone::TimeOut,
            Tone::Chime,
            Tone::Message,
            Tone::Caution,
            Tone::Alarm,
        ] {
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
