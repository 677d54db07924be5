//! Capture through cpal, at whatever rate, channel count and format the device has.

use cpal::traits::{DeviceTrait, StreamTrait};
use cpal::{Device, FromSample, SampleFormat, SizedSample, Stream, StreamConfig};
use rtrb::{Consumer, RingBuffer};

use super::microphone::Input;
use super::worker::Signal;
use super::{Cause, with_short_buffer};
use crate::SAMPLE_RATE_HZ;
use crate::resample::Resampler;

pub(super) struct CallbackInput {
    ring: Consumer<f32>,
    resampler: Resampler,
    _stream: Stream,
}

impl CallbackInput {
    pub(super) fn open(device: &Device, signal: &Signal) -> Result<Self, Cause> {
        let native = device.default_input_config()?;
        let resampler = Resampler::new(native.sample_rate(), SAMPLE_RATE_HZ)?;
        let start = match native.sample_format() {
            SampleFormat::I8 => start::<i8>,
            SampleFormat::I16 => start::<i16>,
            SampleFormat::I24 => start::<cpal::I24>,
            SampleFormat::I32 => start::<i32>,
            SampleFormat::I64 => start::<i64>,
            SampleFormat::U8 => start::<u8>,
            SampleFormat::U16 => start::<u16>,
            SampleFormat::U24 => start::<cpal::U24>,
            SampleFormat::U32 => start::<u32>,
            SampleFormat::U64 => start::<u64>,
            SampleFormat::F64 => start::<f64>,
            _ => start::<f32>,
        };
        let (stream, ring) = with_short_buffer(native.sample_rate(), |buffer_size| {
            let config = StreamConfig {
                buffer_size,
                ..native.config()
            };
            start(device, config, signal)
        })?;
        Ok(Self {
            ring,
            resampler,
            _stream: stream,
        })
    }
}

impl Input for CallbackInput {
    fn read(&mut self, sound: &mut Vec<f32>) {
        if let Ok(chunk) = self.ring.read_chunk(self.ring.slots()) {
            let (first, second) = chunk.as_slices();
            self.resampler.push(first, sound);
            self.resampler.push(second, sound);
            chunk.commit_all();
        }
    }
}

/// Starts a stream that averages its channels into a ring one second long.
fn start<T>(
    device: &Device,
    config: StreamConfig,
    signal: &Signal,
) -> Result<(Stream, Consumer<f32>), Cause>
where
    T: SizedSample,
    f32: FromSample<T>,
{
    let (mut producer, consumer) = RingBuffer::new(config.sample_rate as usize);
    let channels = usize::from(config.channels);
    let worker = signal.clone();
    let on_data = move |interleaved: &[T], _: &_| {
        for instant in interleaved.chunks_exact(channels) {
            let sum: f32 = instant.iter().map(|s| s.to_sample::<f32>()).sum();
            // A full ring means a stuck worker, and the callback must not wait for it.
            let _ = producer.push(sum / channels as f32);
        }
        worker.wake();
    };
    let stream = device.build_input_stream(config, on_data, signal.on_error(), None)?;
    stream.play()?;
    Ok((stream, consumer))
}
