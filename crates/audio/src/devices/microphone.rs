//! Capture: whatever the input device delivers, as 20 ms frames.

use cpal::Device;

use super::Cause;
use super::callback_input::CallbackInput;
use super::host::Lease;
use super::system::{self, Direction, name_of};
use super::worker::{Pump, Signal, Worker};
use crate::{Error, Frame};

/// An input device, capturing until it is dropped.
#[derive(Debug)]
pub struct Microphone {
    worker: Worker,
    name: String,
}

impl Microphone {
    /// Opens the system's default, and starts calling `on_frame` every 20 ms, on a thread of its
    /// own where it may encode and lock. Blocks for three seconds at most.
    pub fn open(on_frame: impl FnMut(&Frame) + Send + 'static) -> Result<Self, Error> {
        Self::start(None, on_frame)
    }

    /// Like [`open`](Self::open), for one from a [`DeviceList`](super::DeviceList).
    pub fn open_device(
        id: &str,
        on_frame: impl FnMut(&Frame) + Send + 'static,
    ) -> Result<Self, Error> {
        Self::start(Some(id.to_owned()), on_frame)
    }

    fn start(
        id: Option<String>,
        on_frame: impl FnMut(&Frame) + Send + 'static,
    ) -> Result<Self, Error> {
        let open = move |signal: &Signal| {
            let device = system::find(&Lease::take(), Direction::Input, id.as_deref())?;
            let capture = Capture {
                on_frame,
                unframed: Vec::new(),
                input: open_input(&device, signal)?,
            };
            Ok((capture, name_of(&device)))
        };
        match Worker::spawn("microphone", open) {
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

/// An open input device.
pub(super) trait Input {
    /// Appends what it has captured, as 48 kHz mono.
    fn read(&mut self, sound: &mut Vec<f32>);
}

fn open_input(device: &Device, signal: &Signal) -> Result<Box<dyn Input>, Cause> {
    #[cfg(target_os = "linux")]
    match super::pulse_input::PulseInput::open(device, signal) {
        Ok(input) => return Ok(Box::new(input)),
        Err(cause) => tracing::debug!(%cause, "not capturing through ALSA's plugin"),
    }
    Ok(Box::new(CallbackInput::open(device, signal)?))
}

struct Capture<F> {
    // First, so that it is let go of even if closing the input hangs.
    on_frame: F,
    /// Sound that does not yet fill a frame.
    unframed: Vec<f32>,
    input: Box<dyn Input>,
}

impl<F: FnMut(&Frame)> Pump for Capture<F> {
    fn pump(&mut self) -> bool {
        let before = self.unframed.len();
        self.input.read(&mut self.unframed);
        let has_moved = self.unframed.len() > before;

        let (frames, rest) = self.unframed.as_chunks();
        frames.iter().for_each(&mut self.on_frame);
        self.unframed.drain(..self.unframed.len() - rest.len());
        has_moved
    }
}
