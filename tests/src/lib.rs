//! The rig for scenarios and benchmarks: Cordon's real programs, on loopback, with a virtual
//! screen and sound card. Everything that it starts ends when its handle is dropped.

#![expect(
    clippy::unwrap_used,
    reason = "a rig that fails should fail its scenario"
)]

mod bad_link;
mod couriers;
mod device;
mod hub;
mod mumble;
mod peer;
mod phones;
mod process;
#[cfg(target_os = "linux")]
mod screen;
#[cfg(target_os = "linux")]
mod sound_card;
pub mod speech;
mod wait;
#[cfg(target_os = "linux")]
mod window;

pub use bad_link::{BadLink, Weather};
pub use couriers::{MailServer, SmsProvider, SmsRequest};
pub use device::Device;
pub use hub::{Api, HubProcess, http};
pub use mumble::MumbleClient;
pub use peer::Peer;
pub use phones::connect_tls;
pub use process::{Process, program};
#[cfg(target_os = "linux")]
pub use screen::Screen;
#[cfg(target_os = "linux")]
pub use sound_card::SoundCard;
pub use wait::{eventually, in_time};
#[cfg(target_os = "linux")]
pub use window::Window;
