//! Capture: whatever the input device delivers, as 20 ms frames.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{Device, FromSample, SampleFormat, SizedSample, Stream, StreamConfig};
use rtrb::{Consumer, RingBuffer};

use super::worker::{Pump, Signal, Worker};
use super::{Cause, name_of, with_short_buffer};
use crate::resample::Resampler;
use crate::{Error, Frame, SAMPLE_RATE_HZ};

/// The default input device, capturing until it is dropped.
#[derive(Debug)]
pub struct Microphone {
    worker: Worker,
    name: String,
}

impl Microphone {
    /// Starts calling `on_frame` every 20 ms, on a thread of its own where it may encode and lock.
    /// Blocks for three seconds at most.
    pub fn open(on_frame: impl FnMut(&Frame) + Send + 'static) -> Result<Self, Error> {
        match Worker::spawn("microphone", |signal| Capture::open(signal, on_frame)) {
            Ok((worker, name)) => Ok(Self { worker, name }),
            Err(cause) => Err(Error::Microphone {
                cause: cause.to_string(),
            }),
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// False, for good, once the device has failed or has delivered nothing for two seconds.
    pub fn is_healthy(&self) -> bool {
        self.worker.is_running()
    }
}

struct Capture<F> {
    // First, so that it is let go of even if closing the stream hangs.
    on_frame: F,
    ring: Consumer<f32>,
    resampler: Resampler,
    /// Sound that does not yet fill a frame.
    unframed: Vec<f32>,
    _stream: Stream,
}

impl<F> Capture<F> {
    fn open(signal: &Signal, on_frame: F) -> Result<(Self, String), Cause> {
        let host = cpal::default_host();
        let device = host.default_input_device();
        let device = device.ok_or("there is no input device")?;
        let name = name_of(&device);
        #[cfg(target_os = "linux")]
        let device = lossless_way_in(&host).unwrap_or(device);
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
            start(&device, config, signal)
        })?;
        let capture = Self {
            on_frame,
            ring,
            resampler,
            unframed: Vec::new(),
            _stream: stream,
        };
        Ok((capture, name))
    }
}

/// cpal's own PulseAudio input lets the server queue just one period, so the server drops sound
/// whenever it delivers in other sizes: 4 to 20% of it, in our trials. ALSA's plugin reaches the
/// same default source and drops nothing.
#[cfg(target_os = "linux")]
fn lossless_way_in(host: &cpal::Host) -> Option<Device> {
    use cpal::{DeviceId, HostId};

    if host.id() != HostId::PulseAudio {
        return None;
    }
    let alsa = cpal::host_from_id(HostId::Alsa).ok()?;
    let plugin = alsa.device_by_id(&DeviceId::new(HostId::Alsa, "pulse"))?;
    plugin.default_input_config().is_ok().then_some(plugin)
}

impl<F: FnMut(&Frame)> Pump for Capture<F> {
    fn pump(&mut self) -> bool {
        let Ok(chunk) = self.ring.read_chunk(self.ring.slots().max(1)) else {
            return false;
        };
        let (first, second) = chunk.as_slices();
        self.resampler.push(first, &mut self.unframed);
        self.resampler.push(second, &mut self.unframed);
        chunk.commit_all();

        let (frames, rest) = self.unframed.as_chunks();
        frames.iter().for_each(&mut self.on_frame);
        self.unframed.drain(..self.unframed.len() - rest.len());
        true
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
