//! Playback: bursts and tones, mixed just ahead of the output device.

use std::num::NonZero;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use cpal::traits::DeviceTrait;
use rodio::{ChannelCount, DeviceSinkBuilder, MixerDeviceSink, SampleRate, Source};
use rtrb::{Consumer, Producer, RingBuffer};

use super::host::Lease;
use super::mixer::{Mixer, Voice};
use super::system::{self, Direction, name_of};
use super::worker::{Pump, Signal, Worker};
use super::{BLOCK_SAMPLES, Burst, Cause, Tone, period, with_short_buffer};
use crate::resample::Resampler;
use crate::{Error, Link, SAMPLE_RATE_HZ};

/// The most that the mix runs ahead, in periods, for a device that takes much at a time.
const MAX_LEAD: usize = 25;
/// How long a lead must have been enough before a shorter one is tried.
const LEAD_PROOF: Duration = Duration::from_millis(250);

static OPENED: AtomicU64 = AtomicU64::new(0);

/// An output device, open until it is dropped.
#[derive(Debug)]
pub struct Speaker {
    worker: Worker,
    name: String,
    serial: u64,
    mixer: Sender<Voice>,
    link: Link,
}

impl Speaker {
    /// Opens the system's default. Blocks for three seconds at most.
    pub fn open() -> Result<Self, Error> {
        Self::start(None)
    }

    /// Opens one from a [`DeviceList`](super::DeviceList). Blocks for three seconds at most.
    pub fn open_device(id: &str) -> Result<Self, Error> {
        Self::start(Some(id.to_owned()))
    }

    fn start(id: Option<String>) -> Result<Self, Error> {
        let (mixer, voices) = mpsc::channel();
        let open = move |signal: &Signal| Playback::open(id.as_deref(), signal, voices);
        match Worker::spawn("speaker", open) {
            Ok((worker, name)) => Ok(Self {
                worker,
                name,
                serial: OPENED.fetch_add(1, Ordering::Relaxed),
                mixer,
                link: Link::default(),
            }),
            Err(cause) => Err(Error::Speaker {
                cause: cause.to_string(),
            }),
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// False, for good, once the device has failed or has taken nothing for two seconds.
    pub fn is_healthy(&self) -> bool {
        self.worker.is_running()
    }

    /// Starts a transmission, which is heard together with any others. All that are started so
    /// are taken to come over one [`Link`].
    pub fn burst(&self) -> Result<Burst, Error> {
        Burst::on(&self.link).inspect(|burst| burst.play_on(self))
    }

    pub fn tone(&self, tone: Tone) {
        self.add(Box::new(tone.samples()));
    }

    pub(super) fn add(&self, voice: Voice) {
        // A worker that has gone says so through `is_healthy`.
        let _ = self.mixer.send(voice);
    }

    /// Tells it from every other, even one opened on the same device.
    pub(super) fn serial(&self) -> u64 {
        self.serial
    }
}

/// The worker's end of the ring.
struct Playback {
    voices: Receiver<Voice>,
    mixer: Mixer,
    resampler: Resampler,
    resampled: Vec<f32>,
    ring: Producer<f32>,
    period: usize,
    /// How many periods to keep in the ring. All of it is delay.
    lead: usize,
    lead_changed: Instant,
    ran_dry: Arc<AtomicBool>,
    _sink: MixerDeviceSink,
    // After the stream, so that it outlives it.
    _host: Lease,
}

impl Playback {
    fn open(
        id: Option<&str>,
        signal: &Signal,
        voices: Receiver<Voice>,
    ) -> Result<(Self, String), Cause> {
        let host = Lease::take();
        let device = system::find(&host, Direction::Output, id)?;
        let native = device.default_output_config()?;
        let rate_hz = native.sample_rate();
        let resampler = Resampler::new(SAMPLE_RATE_HZ, rate_hz)?;
        let mut sink = with_short_buffer(rate_hz, |buffer_size| {
            let builder = DeviceSinkBuilder::default()
                .with_device(device.clone())
                .with_supported_config(&native)
                .with_buffer_size(buffer_size)
                .with_error_callback(signal.on_error());
            Ok(builder.open_stream()?)
        })?;
        sink.log_on_drop(false);

        let (producer, consumer) = RingBuffer::new(rate_hz as usize);
        let period = period(rate_hz) as usize;
        let ran_dry = Arc::default();
        sink.mixer().add(Feed {
            ring: consumer,
            rate: sink.config().sample_rate(),
            period,
            taken: 0,
            ran_dry: Arc::clone(&ran_dry),
            worker: signal.clone(),
        });
        let playback = Self {
            voices,
            mixer: Mixer::new(),
            resampler,
            resampled: Vec::new(),
            ring: producer,
            period,
            lead: 1,
            lead_changed: Instant::now(),
            ran_dry,
            _sink: sink,
            _host: host,
        };
        Ok((playback, name_of(&device)))
    }

    /// Lengthens the lead whenever it proves too short, and tries a shorter one only in silence,
    /// where being wrong cannot be heard.
    fn adapt_lead(&mut self) {
        if self.ran_dry.swap(false, Ordering::Relaxed) {
            self.lead = (self.lead + 1).min(MAX_LEAD);
        } else if self.mixer.is_idle() && self.lead_changed.elapsed() >= LEAD_PROOF {
            self.lead = (self.lead - 1).max(1);
        } else {
            return;
        }
        self.lead_changed = Instant::now();
    }

    fn queued(&self) -> usize {
        self.ring.buffer().capacity() - self.ring.slots()
    }
}

impl Pump for Playback {
    fn pump(&mut self) -> bool {
        for voice in self.voices.try_iter() {
            self.mixer.add(voice);
        }
        self.adapt_lead();
        let wanted = self.lead * self.period;
        let has_room = self.queued() < wanted;
        while self.queued() < wanted {
            let block: [f32; BLOCK_SAMPLES] = self.mixer.mix();
            self.resampler.push(&block, &mut self.resampled);
            // The ring is several times the longest lead, so everything fits.
            let _ = self.ring.push_partial_slice(&self.resampled);
            self.resampled.clear();
        }
        has_room
    }
}

/// The device callback's end of the ring. It is already at the device's rate, so that all rodio
/// has to do there is copy it to the channels.
struct Feed {
    ring: Consumer<f32>,
    rate: SampleRate,
    period: usize,
    /// Samples taken since the worker was last woken.
    taken: usize,
    ran_dry: Arc<AtomicBool>,
    worker: Signal,
}

impl Iterator for Feed {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        let sample = self.ring.pop().unwrap_or_else(|_| {
            self.ran_dry.store(true, Ordering::Relaxed);
            0.0
        });
        self.taken += 1;
        if self.taken == self.period {
            self.taken = 0;
            self.worker.wake();
        }
        Some(sample)
    }
}

impl Source for Feed {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> ChannelCount {
        NonZero::<u16>::MIN
    }

    fn sample_rate(&self) -> SampleRate {
        self.rate
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}
