//! The backend connector: how a console, a radio or a simulated device reaches a hub.
//!
//! A [`Connector`] makes requests. Its [`connect`](Connector::connect) opens the live stream,
//! which carries the viewer's picture and voice, and comes back by itself after a drop.

pub mod datagrams;

mod address;
mod connector;
mod error;
mod live;
mod socket;
mod talk;
mod tls;

pub use address::HubAddress;
pub use connector::{Connector, RawAnswer};
pub use datagrams::VoicePath;
pub use error::Error;
pub use live::{Live, Notice, Notices, Voice};
pub use reqwest::Method;
pub use talk::Talk;
pub use tls::Fingerprint;
