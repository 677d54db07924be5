//! Scenarios that run the real programs. The rules themselves are tested in the core.

#![expect(clippy::unwrap_used, reason = "a failed step should fail its scenario")]

mod api;
mod bad_input;
#[cfg(target_os = "linux")]
mod bridge;
mod control;
mod demo;
mod distress;
mod files;
mod floor;
mod messages;
mod network;
mod radio;
mod recording;
mod restart;
mod shapely;
mod stream;
#[cfg(target_os = "linux")]
mod tls;
mod warnings;
#[cfg(target_os = "linux")]
mod window;
