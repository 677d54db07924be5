//! Making speech, and finding it again after it has been through a codec. Opus keeps the spectrum
//! and not the waveform, so it is the spectrum's course in time that is compared.

use std::{f32::consts::TAU, path::Path, process::Command};

use cordon_audio::{SAMPLE_RATE_HZ, wav};

const BANDS_HZ: [f32; 8] = [300.0, 450.0, 650.0, 900.0, 1250.0, 1700.0, 2300.0, 3000.0];
/// 5 ms.
const STEP_SAMPLES: usize = 240;
/// 400 ms: long enough to be unlike other speech, and short enough to fit between the pauses
/// that a jitter buffer stretches or shortens.
const PIECE_STEPS: usize = 80;
/// The same words through Opus correlate at 0.95 or more; other words in that voice, up to 0.85.
const SAME_SOUND: f32 = 0.9;
/// -30 dBFS.
const QUIETEST_POWER: f32 = 0.001;

type Spectrum = [f32; BANDS_HZ.len()];

/// Speaks into a WAV file, and gives its samples at 48 kHz.
pub fn speak(text: &str, path: &Path) -> Vec<f32> {
    let spoken = Command::new("espeak-ng")
        .arg("-w")
        .arg(path)
        .arg(text)
        .status();
    assert!(spoken.expect("espeak-ng is installed").success());
    wav::read(path).unwrap()
}

/// The share of what was said that is somewhere in what was heard, from 0 to 1.
pub fn share_found(said: &[f32], heard: &[f32]) -> f32 {
    let (said, heard) = (spectra(said), spectra(heard));
    let pieces: Vec<_> = said.chunks_exact(PIECE_STEPS).filter_map(pattern).collect();
    let windows: Vec<_> = heard.windows(PIECE_STEPS).filter_map(pattern).collect();
    let found = pieces
        .iter()
        .filter(|piece| windows.iter().any(|w| dot(piece, w) > SAME_SOUND));
    found.count() as f32 / pieces.len() as f32
}

/// The samples from the first clearly audible one to the last.
pub fn span(sound: &[f32]) -> usize {
    let is_audible = |sample: &f32| sample.abs() > 0.1;
    let ends = sound
        .iter()
        .position(is_audible)
        .zip(sound.iter().rposition(is_audible));
    ends.map_or(0, |(first, last)| last - first)
}

/// How much of a sound's power is in one note, from 0 to 1. Silence has none.
pub fn share_of_note(sound: &[f32], hz: f32) -> f32 {
    // In short steps, a skip in the wave costs only the step that it falls in.
    let steps = sound.chunks_exact(STEP_SAMPLES);
    let in_note: f32 = steps.map(|step| power(step, hz)).sum();
    let all = dot(sound, sound).max(QUIETEST_POWER * sound.len() as f32);
    2.0 * in_note / STEP_SAMPLES as f32 / all
}

fn power(step: &[f32], hz: f32) -> f32 {
    let turned = step.iter().enumerate().map(|(n, sample)| {
        let (sin, cos) = (TAU * hz * n as f32 / SAMPLE_RATE_HZ as f32).sin_cos();
        (sample * sin, sample * cos)
    });
    let (sin, cos) = turned.fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
    sin * sin + cos * cos
}

/// The loudness in each band, smoothed over a few pitch periods.
fn spectra(samples: &[f32]) -> Vec<Spectrum> {
    let steps = samples.chunks_exact(STEP_SAMPLES);
    let powers: Vec<Spectrum> = steps
        .map(|step| BANDS_HZ.map(|hz| power(step, hz)))
        .collect();
    let smoothed = powers
        .windows(4)
        .map(|near| sum(near).map(|power| power.powf(0.25)));
    smoothed.collect()
}

/// How the bands rise and fall, scaled to length 1. Silence has no pattern.
fn pattern(piece: &[Spectrum]) -> Option<Vec<f32>> {
    let means = sum(piece).map(|sum| sum / piece.len() as f32);
    let levels = piece.iter().flatten().zip(means.iter().cycle());
    let swings: Vec<f32> = levels.map(|(level, mean)| level - mean).collect();
    let length = dot(&swings, &swings).sqrt();
    (length > 1.0).then(|| swings.iter().map(|swing| swing / length).collect())
}

fn sum(spectra: &[Spectrum]) -> Spectrum {
    std::array::from_fn(|band| spectra.iter().map(|spectrum| spectrum[band]).sum())
}

fn dot(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
