//! Bringing a microphone to a good level: a fixed gain, an automatic one, and a limiter.

use std::ops::RangeInclusive;

use crate::{FRAME_SAMPLES, Frame, dbfs};

const FIXED_RANGE_DB: RangeInclusive<f32> = -12.0..=24.0;
const AUTOMATIC_RANGE_DB: RangeInclusive<f32> = -6.0..=18.0;
/// Speech whose loud syllables lie between these is left as it is.
const GOOD_SPEECH_DBFS: RangeInclusive<f32> = -20.0..=-8.0;
const QUIETEST_SPEECH_DBFS: f32 = -55.0;
const SYLLABLE_DEPTH_DB: f32 = 12.0;
/// A shorter sound is a click, and a longer one a machine.
const SYLLABLE_FRAMES: RangeInclusive<u16> = 4..=50;
/// These are all for one frame.
const NOISE_RISE_DB: f32 = 0.2;
const SPEECH_FADE_DB: f32 = 0.15;
const GAIN_STEP_DB: f32 = 0.25;
const LIMITER_RECOVERY: f32 = 1.03;
/// -1 dBFS, for a codec overshoots a little.
const CEILING: f32 = 0.89;

/// Levels a microphone's frames, and adds no delay.
///
/// The automatic gain moves only during speech, which it tells from noise by its rising and
/// falling. So silence, hum and hiss never turn it up.
#[derive(Debug, Clone)]
pub struct MicrophoneGain {
    fixed_db: f32,
    automatic: Option<Automatic>,
    /// The factor at the end of the last frame.
    factor: f32,
    limiter: f32,
}

impl MicrophoneGain {
    /// `fixed_db` is held between -12 and 24.
    pub fn new(fixed_db: f32, is_automatic: bool) -> Self {
        let fixed_db = if fixed_db.is_nan() { 0.0 } else { fixed_db };
        let fixed_db = within(&FIXED_RANGE_DB, fixed_db);
        Self {
            fixed_db,
            automatic: is_automatic.then(Automatic::default),
            factor: factor(fixed_db),
            limiter: 1.0,
        }
    }

    pub fn apply(&mut self, frame: &Frame) -> Frame {
        let frame = frame.map(|sample| if sample.is_finite() { sample } else { 0.0 });
        let heard_dbfs = dbfs(&frame) + self.fixed_db;
        let automatic_db = (self.automatic.as_mut()).map_or(0.0, |gain| gain.follow(heard_dbfs));
        let wanted = factor(self.fixed_db + automatic_db);

        let peak = frame.iter().fold(0.0, |peak, s| s.abs().max(peak));
        let room = CEILING / (peak * wanted);
        self.limiter = (self.limiter * LIMITER_RECOVERY).min(room).min(1.0);
        let (from, to) = (self.factor, wanted * self.limiter);
        self.factor = to;

        // The whole frame is at hand, so the gain can be down by the first sample that needs it.
        let is_too_loud = |sample: &f32| sample.abs() * from > CEILING;
        let ramp = frame.iter().position(is_too_loud).unwrap_or(FRAME_SAMPLES);
        std::array::from_fn(|n| match n < ramp {
            true => frame[n] * (from + (to - from) * n as f32 / ramp as f32),
            false => frame[n] * to,
        })
    }
}

#[derive(Debug, Clone)]
struct Automatic {
    noise_dbfs: f32,
    /// Of the loud syllables.
    speech_dbfs: f32,
    rise: Option<Rise>,
    gain_db: f32,
}

/// A sound that stands out from the noise. It is a syllable if it falls again in time.
#[derive(Debug, Clone)]
struct Rise {
    peak_dbfs: f32,
    frames: u16,
}

impl Default for Automatic {
    fn default() -> Self {
        Self {
            noise_dbfs: 0.0,
            speech_dbfs: *GOOD_SPEECH_DBFS.start(),
            rise: None,
            gain_db: 0.0,
        }
    }
}

impl Automatic {
    fn follow(&mut self, dbfs: f32) -> f32 {
        let dbfs = dbfs.max(QUIETEST_SPEECH_DBFS - SYLLABLE_DEPTH_DB);
        self.noise_dbfs = dbfs.min(self.noise_dbfs + NOISE_RISE_DB);
        let has_fallen = |rise: &mut Rise| dbfs < rise.peak_dbfs - SYLLABLE_DEPTH_DB;
        if let Some(rise) = self.rise.take_if(has_fallen)
            && SYLLABLE_FRAMES.contains(&rise.frames)
        {
            let faded_dbfs = self.speech_dbfs - SPEECH_FADE_DB * f32::from(rise.frames);
            self.speech_dbfs = rise.peak_dbfs.max(faded_dbfs);
        }

        if dbfs > self.noise_dbfs + SYLLABLE_DEPTH_DB {
            self.rise.get_or_insert(Rise {
                peak_dbfs: dbfs,
                frames: 0,
            });
            let lacking_db = within(&GOOD_SPEECH_DBFS, self.speech_dbfs) - self.speech_dbfs;
            let change_db = within(&AUTOMATIC_RANGE_DB, lacking_db) - self.gain_db;
            self.gain_db += change_db.clamp(-4.0 * GAIN_STEP_DB, GAIN_STEP_DB);
        }
        if let Some(rise) = &mut self.rise {
            rise.peak_dbfs = rise.peak_dbfs.max(dbfs);
            rise.frames = rise.frames.saturating_add(1);
        }
        self.gain_db
    }
}

fn within(range: &RangeInclusive<f32>, value: f32) -> f32 {
    value.clamp(*range.start(), *range.end())
}

fn factor(db: f32) -> f32 {
    10_f32.powf(db / 20.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn note(level_dbfs: f32) -> Frame {
        let amplitude = factor(level_dbfs) * std::f32::consts::SQRT_2;
        std::array::from_fn(|n| amplitude * (std::f32::consts::TAU * n as f32 / 120.0).sin())
    }

    /// Returns how loud the last syllable came out, after ten seconds of them.
    fn speak(gain: &mut MicrophoneGain, level_dbfs: f32) -> f32 {
        let syllables = (0..500).map(|n| note(if n % 20 < 5 { -70.0 } else { level_dbfs }));
        syllables.fold(0.0, |_, frame| dbfs(&gain.apply(&frame)))
    }

    #[test]
    fn the_fixed_gain_is_as_asked_within_its_range() {
        for (asked_db, given_db) in [(6.0, 6.0), (-40.0, -12.0), (90.0, 24.0), (f32::NAN, 0.0)] {
            let heard = speak(&mut MicrophoneGain::new(asked_db, false), -40.0);
            assert!((heard + 40.0 - given_db).abs() < 0.1, "{asked_db}: {heard}");
        }
    }

    #[test]
    fn quiet_speech_is_raised_loud_speech_is_lowered_and_good_speech_is_left() {
        for (spoken, wanted) in [(-35.0, -20.0), (-50.0, -32.0), (-5.0, -8.0), (-15.0, -15.0)] {
            let heard = speak(&mut MicrophoneGain::new(0.0, true), spoken);
            assert!((heard - wanted).abs() < 0.5, "{spoken}: {heard}");
        }
    }

    #[test]
    fn neither_silence_nor_hum_is_turned_up() {
        for noise in [crate::SILENCE, note(-65.0), note(-40.0)] {
            let mut gain = MicrophoneGain::new(0.0, true);
            speak(&mut gain, -15.0);
            let minute: Vec<_> = (0..3000).map(|_| gain.apply(&noise)).collect();
            assert!(minute[10..].iter().all(|frame| *frame == noise));
        }
    }

    #[test]
    fn a_shout_is_held_under_the_ceiling_with_its_shape_and_the_gain_comes_back() {
        let mut gain = MicrophoneGain::new(24.0, false);
        for _ in 0..3 {
            let shout = gain.apply(&note(-6.0));
            assert!(shout.iter().all(|sample| sample.abs() <= CEILING + 1e-4));
            // A clipped wave would have more power than a sine of this height.
            assert!((dbfs(&shout) + 4.0).abs() < 0.3);
        }
        assert!((speak(&mut gain, -40.0) + 16.0).abs() < 0.1);
    }

    #[test]
    fn a_broken_driver_cannot_poison_it() {
        let mut gain = MicrophoneGain::new(0.0, true);
        assert_eq!(gain.apply(&[f32::NAN; FRAME_SAMPLES]), crate::SILENCE);
        assert!((speak(&mut gain, -15.0) + 15.0).abs() < 0.1);
    }
}
