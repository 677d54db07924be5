//! Ogg Opus files (RFC 7845), unpacked into the packets that go on the air.

use std::io::Cursor;

use ogg::{OggReadError, Packet, PacketReader};

/// Why a file gave no Opus packets.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("this is not an Ogg Opus file; convert it with opusenc")]
    NotOpus,
    #[error("this Ogg Opus file has several Opus streams in each packet; convert it to mono")]
    Multistream,
    #[error("this Ogg Opus file is cut short; copy or export it again")]
    Truncated,
    #[error("this Ogg Opus file is damaged; copy or export it again")]
    Damaged,
}

/// Where the identification header says how channels map to streams. Zero is mono or stereo.
const MAPPING_FAMILY_OFFSET: usize = 18;

/// Returns the audio packets of the file's first stream, in order and without its two headers.
pub fn read(bytes: &[u8]) -> Result<Vec<Vec<u8>>, Error> {
    if !bytes.starts_with(b"OggS") {
        return Err(Error::NotOpus);
    }
    let mut reader = PacketReader::new(Cursor::new(bytes));
    let head = next_packet(&mut reader)?;
    if !head.data.starts_with(b"OpusHead") {
        return Err(Error::NotOpus);
    }
    match head.data.get(MAPPING_FAMILY_OFFSET) {
        Some(0) => {}
        Some(_) => return Err(Error::Multistream),
        None => return Err(Error::Damaged),
    }

    let mut packets = Vec::new();
    loop {
        let packet = next_packet(&mut reader)?;
        if packet.stream_serial() != head.stream_serial() {
            continue;
        }
        let is_last = packet.last_in_stream();
        packets.push(packet.data);
        if is_last {
            break;
        }
    }
    match packets.first() {
        Some(tags) if tags.starts_with(b"OpusTags") => Ok(packets.split_off(1)),
        _ => Err(Error::Damaged),
    }
}

fn next_packet(reader: &mut PacketReader<Cursor<&[u8]>>) -> Result<Packet, Error> {
    reader.read_packet_expected().map_err(|error| match error {
        // Reading from memory fails in one way only: the bytes run out.
        OggReadError::ReadError(_) | OggReadError::NoCapturePatternFound => Error::Truncated,
        _ => Error::Damaged,
    })
}
