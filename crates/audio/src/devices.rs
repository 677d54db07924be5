//! Microphones and speakers.
//!
//! A device callback only moves samples through a ring and wakes a worker thread. The worker does
//! everything else, and owns the stream, so nothing a sound system does can hang a caller.

mod burst;
mod callback_input;
mod clip;
mod host;
mod microphone;
mod mixer;
#[cfg(target_os = "linux")]
mod pulse_input;
mod speaker;
mod system;
mod tone;
mod track;
mod worker;

pub use burst::{Burst, Tail};
pub use clip::Clip;
pub use microphone::Microphone;
pub use speaker::Speaker;
pub use system::{DeviceInfo, DeviceList, Direction};
pub use tone::Tone;

use cpal::BufferSize;

/// What is mixed at a time.
const BLOCK_SAMPLES: usize = period(crate::SAMPLE_RATE_HZ) as usize;

/// Why a device did not open. It ends up as text in an [`Error`](crate::Error).
type Cause = Box<dyn std::error::Error + Send + Sync>;

/// The samples in the 10 ms that a device is asked to handle at a time.
const fn period(rate_hz: u32) -> u32 {
    rate_hz / 100
}

/// Opens a stream with a short buffer if the device allows. Its own choice can be seconds long.
fn with_short_buffer<T>(
    rate_hz: u32,
    mut open: impl FnMut(BufferSize) -> Result<T, Cause>,
) -> Result<T, Cause> {
    open(BufferSize::Fixed(period(rate_hz))).or_else(|cause| {
        tracing::debug!(%cause, "the device refused a short buffer");
        open(BufferSize::Default)
    })
}

const _: () = {
    const fn can_be_shared<T: Send + Sync>() {}
    can_be_shared::<(Microphone, Speaker, Burst, Clip)>();
};
