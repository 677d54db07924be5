//! What can be told of an Opus packet without decoding it.

use crate::{MAX_PACKET_BYTES, SAMPLE_RATE_HZ};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Packet {
    pub(crate) data: Vec<u8>,
    pub(crate) samples: i64,
}

impl Packet {
    pub(crate) fn parse(data: &[u8]) -> Option<Self> {
        let samples = packet_samples(data)?.into();
        let data = data.to_vec();
        Some(Self { data, samples })
    }
}

/// How many samples a packet lasts, or `None` if it is not Opus.
pub fn packet_samples(packet: &[u8]) -> Option<u32> {
    if !(1..=MAX_PACKET_BYTES).contains(&packet.len()) {
        return None;
    }
    opus::packet::parse(packet).ok()?;
    let samples = opus::packet::get_nb_samples(packet, SAMPLE_RATE_HZ).ok()?;
    samples.try_into().ok().filter(|&samples| samples > 0)
}
