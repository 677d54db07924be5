//! Sound for push-to-talk: Opus, playout over a bad link, WAV files and, with the `devices`
//! feature, the microphone and speaker.
//!
//! All sound that crosses this crate's boundary is 48 kHz mono `f32`, with full scale at ±1.

pub mod wav;

mod decoder;
#[cfg(feature = "devices")]
mod devices;
mod encoder;
mod error;
mod gain;
mod jitter;
mod level;
mod melody;
mod packet;
mod playout;
mod resample;
mod stretch;

pub use decoder::decode_all;
#[cfg(feature = "devices")]
pub use devices::{
    Burst, Clip, DeviceInfo, DeviceList, Direction, Microphone, Speaker, Tail, Tone,
};
pub use encoder::{Encoder, encode_all};
pub use error::Error;
pub use gain::MicrophoneGain;
pub use jitter::Link;
pub use level::{dbfs, level};
pub use melody::melody;
pub use packet::packet_samples;
pub use playout::Playout;

pub const SAMPLE_RATE_HZ: u32 = 48_000;

/// The samples in 20 ms.
pub const FRAME_SAMPLES: usize = 960;

pub const FRAME_DURATION: std::time::Duration =
    std::time::Duration::from_millis(1000 * FRAME_SAMPLES as u64 / SAMPLE_RATE_HZ as u64);

/// The unit in which sound is captured, encoded and played.
pub type Frame = [f32; FRAME_SAMPLES];

const SILENCE: Frame = [0.0; FRAME_SAMPLES];

/// The size that libopus recommends for a packet buffer.
const MAX_PACKET_BYTES: usize = 4000;
