//! Voice on the wire: one Opus packet behind a header that says where it belongs.

use crate::TransmissionId;

const KIND: u8 = 1;
const LARGEST_OPUS_BYTES: usize = 4000;

/// The byte 1, the transmission's number and the offset (each 32 bits, big-endian), then Opus.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VoicePacket<'a> {
    pub transmission: TransmissionId,
    /// The packet's first sample, at 48 kHz, counted from the start of the transmission.
    pub offset: u32,
    pub opus: &'a [u8],
}

impl<'a> VoicePacket<'a> {
    /// Header and all.
    pub const LARGEST_BYTES: usize = 9 + LARGEST_OPUS_BYTES;

    pub fn parse(bytes: &'a [u8]) -> Option<Self> {
        let rest = bytes.strip_prefix(&[KIND])?;
        let (&number, rest) = rest.split_first_chunk()?;
        let (&offset, opus) = rest.split_first_chunk()?;
        (1..=LARGEST_OPUS_BYTES)
            .contains(&opus.len())
            .then_some(Self {
                transmission: TransmissionId(u32::from_be_bytes(number)),
                offset: u32::from_be_bytes(offset),
                opus,
            })
    }

    pub fn to_bytes(self) -> Vec<u8> {
        let number = self.transmission.0.to_be_bytes();
        [&[KIND][..], &number, &self.offset.to_be_bytes(), self.opus].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layout_is_fixed() {
        let bytes = [1, 0, 0, 0, 17, 0, 0, 3, 192, 0xfc, 0xff];
        let packet = VoicePacket::parse(&bytes).unwrap();
        assert_eq!(packet.transmission.to_string(), "x17");
        assert_eq!((packet.offset, packet.opus), (960, &[0xfc, 0xff][..]));
        assert_eq!(packet.to_bytes(), bytes);
    }

    #[test]
    fn a_short_foreign_or_oversized_packet_is_not_voice() {
        assert_eq!(VoicePacket::parse(&[1; 9]), None);
        assert_eq!(VoicePacket::parse(&[2; 20]), None);
        assert_eq!(VoicePacket::parse(&[1; 10 + LARGEST_OPUS_BYTES]), None);
    }
}
