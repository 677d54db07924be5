//! Voice as QUIC datagrams, beside the stream. This is what the connector and the hub share.
//!
//! On TCP one lost packet holds up all that follow, which is heard as a stutter. A lost datagram
//! costs 20 ms, and Opus can rebuild most of that. The stream still carries the floor, and takes
//! the voice back whenever datagrams stop getting through.

pub(crate) mod dial;
mod lane;
mod repeats;
mod window;

use std::{sync::Arc, time::Duration};

use quinn::{TransportConfig, VarInt};

pub use self::{lane::Lane, repeats::Repeats};

/// The name of the protocol in the TLS handshake.
pub const ALPN: &[u8] = b"cordon-voice/1";

/// Often enough to hold a NAT open.
const KEEP_ALIVE: Duration = Duration::from_secs(4);
const LONGEST_SILENCE_MS: u32 = 15_000;
/// A radio link's, so that a lost handshake packet is repeated soon.
const FIRST_ROUND_TRIP: Duration = Duration::from_millis(100);
/// Room for all the speech that a talker keeps while waiting for the floor, several times over.
const BUFFER_BYTES: usize = 256 << 10;

/// How voice travels at the moment.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum VoicePath {
    Datagrams,
    /// The WebSocket: UDP is blocked, or has not been set up yet.
    #[default]
    Stream,
}

/// The settings of both ends. The only stream is the one that brings the ticket.
pub fn transport() -> Arc<TransportConfig> {
    let mut transport = TransportConfig::default();
    transport
        .keep_alive_interval(Some(KEEP_ALIVE))
        .max_idle_timeout(Some(VarInt::from_u32(LONGEST_SILENCE_MS).into()))
        .initial_rtt(FIRST_ROUND_TRIP)
        .mtu_discovery_config(None)
        .max_concurrent_bidi_streams(0_u8.into())
        .max_concurrent_uni_streams(1_u8.into())
        .stream_receive_window(1024_u16.into())
        .datagram_receive_buffer_size(Some(BUFFER_BYTES))
        .datagram_send_buffer_size(BUFFER_BYTES)
        .congestion_controller_factory(Arc::new(window::Fixed));
    Arc::new(transport)
}
