//! Tones, made of plain notes.

use std::f32::consts::TAU;

use crate::SAMPLE_RATE_HZ;

const SAMPLES_PER_MS: u32 = SAMPLE_RATE_HZ / 1000;
/// A note that started or stopped at once would click.
const FADE_SAMPLES: u32 = 5 * SAMPLES_PER_MS;

/// The sound of notes that are given as hertz and milliseconds, at full scale. 0 Hz is a rest.
pub fn melody(notes: impl IntoIterator<Item = (f32, u32)>) -> impl Iterator<Item = f32> {
    notes.into_iter().flat_map(|(hz, ms)| note(hz, ms))
}

fn note(frequency_hz: f32, duration_ms: u32) -> impl Iterator<Item = f32> {
    let length = duration_ms * SAMPLES_PER_MS;
    (0..length).map(move |n| {
        let from_edge = n.min(length - 1 - n).min(FADE_SAMPLES);
        let phase = TAU * frequency_hz * n as f32 / SAMPLE_RATE_HZ as f32;
        phase.sin() * from_edge as f32 / FADE_SAMPLES as f32
    })
}
