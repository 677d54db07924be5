//! The system's default microphone and speaker.
//!
//! A device callback only moves samples through a ring and wakes a worker thread. The worker does
//! everything else, and owns the stream, so nothing a sound system does can hang a caller.

mod burst;
mod microphone;
mod mixer;
mod speaker;
mod tone;
mod worker;

pub use burst::Burst;
pub use microphone::Microphone;
pub use speaker::Speaker;
pub use tone::Tone;

use cpal::BufferSize;
use cpal::traits::DeviceTrait;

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

fn name_of(device: &cpal::Device) -> String {
    let description = device.description();
    description.map_or_else(|_| "Default".to_owned(), |d| d.name().to_owned())
}

const _: () = {
    const fn can_be_shared<T: Send + Sync>() {}
    can_be_shared::<(Microphone, Speaker, Burst)>();
};
