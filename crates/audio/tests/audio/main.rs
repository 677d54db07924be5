//! Sound from end to end, with no device and no clock.
#![cfg(test)]

mod bad_link;
mod drift;
mod network;
mod playout;
mod wav;

use std::f32::consts::TAU;

/// A 400 Hz note at 0.3 of full scale, which is at its peak on the first sample.
fn note(rate_hz: u32, samples: usize) -> Vec<f32> {
    let phase = |n| TAU * 400.0 * n as f32 / rate_hz as f32;
    (0..samples).map(|n| 0.3 * phase(n).cos()).collect()
}
