//! Making sound a little longer or shorter without changing its pitch.
//!
//! A pause takes any change unheard. Elsewhere whole periods of the wave are repeated or left out.

use crate::{FRAME_SAMPLES, SAMPLE_RATE_HZ, level};

const MS: usize = SAMPLE_RATE_HZ as usize / 1000;
const CROSSFADE: usize = 5 * MS;
const LONGEST_SPLICE: usize = FRAME_SAMPLES - CROSSFADE;
/// The periods of most voices lie between these.
const SHORTEST_PERIOD: usize = 5 * MS / 2;
const LONG_PERIOD: usize = 10 * MS;

/// Below this [`level`], which is -48 dBFS, nobody is speaking.
const SILENT_LEVEL: f32 = 0.2;
/// Nor are they at 27 dB below their latest words, which is how a pause is told in a noisy place.
const PAUSE_DEPTH: f32 = 0.45;
/// 3 dB a second.
const LOUDNESS_FADE_PER_FRAME: f32 = 0.001;
/// A shorter hush is part of a word.
const SHORTEST_PAUSE_FRAMES: u32 = 4;
/// How long to hope for a pause to catch up in, before speeding up the sound itself.
const PATIENCE_FRAMES: u32 = 100;
/// This makes it about a tenth faster at the most.
const FRAMES_BETWEEN_CUTS: u32 = 6;

#[derive(Debug, Default)]
pub(crate) struct Stretcher {
    loudness: f32,
    quiet_frames: u32,
    frames_behind: u32,
}

impl Stretcher {
    /// Takes each piece of a burst in turn, and goes some way to making it `change` samples longer.
    /// A piece shorter than a frame is left as it is.
    pub(crate) fn stretch(&mut self, sound: &mut Vec<f32>, change: i64) {
        let is_pause = self.is_pause(sound);
        let is_behind = change < 0 && !is_pause;
        self.frames_behind = if is_behind { self.frames_behind + 1 } else { 0 };
        if sound.len() < FRAME_SAMPLES {
            return;
        }
        let wanted = (change.unsigned_abs() as usize).min(LONGEST_SPLICE);
        match change {
            1.. if is_pause => repeat(sound, wanted),
            1.. => repeat(sound, best_period(sound, wanted.max(LONG_PERIOD))),
            ..=-1 if is_pause => cut(sound, wanted),
            ..=-1 if self.frames_behind > PATIENCE_FRAMES && wanted >= LONG_PERIOD => {
                cut(sound, best_period(sound, wanted));
                self.frames_behind = PATIENCE_FRAMES - FRAMES_BETWEEN_CUTS;
            }
            _ => {}
        }
    }

    fn is_pause(&mut self, sound: &[f32]) -> bool {
        let level = level(sound);
        self.loudness = level.max(self.loudness - LOUDNESS_FADE_PER_FRAME);
        let is_quiet = level < SILENT_LEVEL.max(self.loudness - PAUSE_DEPTH);
        self.quiet_frames = if is_quiet { self.quiet_frames + 1 } else { 0 };
        self.quiet_frames >= SHORTEST_PAUSE_FRAMES
    }
}

/// The shift, up to `longest`, at which the start of the sound is most like itself.
fn best_period(sound: &[f32], longest: usize) -> usize {
    let difference = |shift: usize| -> f32 {
        let pairs = sound[..CROSSFADE].iter().zip(&sound[shift..]);
        pairs.map(|(a, b)| (a - b) * (a - b)).sum()
    };
    let shifts = (SHORTEST_PERIOD..=longest).map(|shift| (shift, difference(shift)));
    let best = shifts.min_by(|(_, a), (_, b)| a.total_cmp(b));
    best.map_or(longest, |(shift, _)| shift)
}

fn cut(sound: &mut Vec<f32>, samples: usize) {
    let joint = crossfade(sound, &sound[samples..]);
    sound.splice(..samples + CROSSFADE, joint);
}

fn repeat(sound: &mut Vec<f32>, samples: usize) {
    let joint = crossfade(&sound[samples..], sound);
    let again = [&joint, &sound[CROSSFADE..]].concat();
    sound.splice(samples.., again);
}

fn crossfade(from: &[f32], to: &[f32]) -> [f32; CROSSFADE] {
    std::array::from_fn(|n| from[n] + (to[n] - from[n]) * n as f32 / CROSSFADE as f32)
}
