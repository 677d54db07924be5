//! Changing the sample rate of mono sound that arrives in pieces of any size.

use std::ops::RangeInclusive;

use rubato::audioadapter_buffers::direct::InterleavedSlice;
use rubato::{Fft, FixedSync, Resampler as _};

/// The filter's memory grows with the rate, so a file must not be free to name any.
const RATES_HZ: RangeInclusive<u32> = 1_000..=768_000;
/// Chunks of 5 ms add little delay.
const CHUNKS_PER_SECOND: usize = 200;

#[derive(Debug, thiserror::Error)]
#[error("a sample rate of {0} Hz is not supported; use 48000 Hz")]
pub(crate) struct UnsupportedRate(u32);

pub(crate) struct Resampler {
    /// There is none when the two rates are the same.
    filter: Option<Fft<f32>>,
    /// Input that does not yet fill a chunk.
    pending: Vec<f32>,
}

impl Resampler {
    pub(crate) fn new(from_hz: u32, to_hz: u32) -> Result<Self, UnsupportedRate> {
        if let Some(rate) = [from_hz, to_hz].iter().find(|hz| !RATES_HZ.contains(hz)) {
            return Err(UnsupportedRate(*rate));
        }
        let (from, to) = (from_hz as usize, to_hz as usize);
        // Too short a filter would dull the top of a low rate's already narrow band.
        let chunk = (from / CHUNKS_PER_SECOND).max(128);
        let filter = (from != to).then(|| Fft::new(from, to, chunk, 1, FixedSync::Both));
        Ok(Self {
            filter: filter.transpose().map_err(|_| UnsupportedRate(from_hz))?,
            pending: Vec::new(),
        })
    }

    /// Takes the next piece of a stream, and appends to `output` as much as can be made so far.
    pub(crate) fn push(&mut self, input: &[f32], output: &mut Vec<f32>) {
        let Some(filter) = &mut self.filter else {
            return output.extend_from_slice(input);
        };
        self.pending.extend_from_slice(input);
        let chunks = self.pending.chunks_exact(filter.input_frames_next());
        let used = self.pending.len() - chunks.remainder().len();
        for chunk in chunks {
            let chunk = InterleavedSlice::new(chunk, 1, chunk.len()).expect("mono fits any slice");
            let made = filter
                .process(&chunk, None)
                .expect("the chunk is the size asked for");
            output.append(&mut made.take_data());
        }
        self.pending.drain(..used);
    }

    /// Converts a whole recording, with the filter's delay taken out and its tail put in.
    pub(crate) fn convert(mut self, input: &[f32]) -> Vec<f32> {
        let Some(filter) = &self.filter else {
            return input.to_vec();
        };
        let delay = filter.output_delay();
        let length = (input.len() as f64 * filter.resample_ratio()).round() as usize;
        let silence = vec![0.0; filter.input_frames_next()];

        let mut output = Vec::new();
        self.push(input, &mut output);
        while output.len() < delay + length {
            self.push(&silence, &mut output);
        }
        output.truncate(delay + length);
        output.split_off(delay)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_size_of_the_pieces_makes_no_difference() {
        let input: Vec<_> = (0..4410).map(|n| (n as f32 / 20.0).sin()).collect();
        let in_pieces_of = |size| {
            let mut resampler = Resampler::new(44_100, 48_000).unwrap();
            let mut output = Vec::new();
            for piece in input.chunks(size) {
                resampler.push(piece, &mut output);
            }
            output
        };
        assert_eq!(in_pieces_of(4410).len(), 4800);
        assert_eq!(in_pieces_of(37), in_pieces_of(4410));
    }
}
