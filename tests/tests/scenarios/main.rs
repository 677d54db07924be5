//! Scenarios that run the real programs. The rules themselves are tested in the core.

#![expect(clippy::unwrap_used, reason = "a failed step should fail its scenario")]

mod access;
mod accounts;
mod api;
mod bad_input;
#[cfg(target_os = "linux")]
mod bridge;
mod cards;
mod control;
mod demo;
mod distress;
mod files;
mod floor;
mod guests;
mod imports;
mod joining;
mod locating;
mod maps;
mod messages;
mod mumble;
#[cfg(target_os = "linux")]
mod mumble_desktop;
mod network;
mod origins;
mod radio;
#[cfg(unix)]
mod receiver;
mod recording;
mod restart;
mod rosters;
mod shapely;
mod stream;
mod tak;
#[cfg(target_os = "linux")]
mod tls;
mod trackers;
mod warnings;
#[cfg(target_os = "linux")]
mod window;
