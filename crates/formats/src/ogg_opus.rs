//! Ogg Opus files (RFC 7845), to and from the packets that go on the air.

use std::io::Cursor;

use ogg::{OggReadError, Packet, PacketReader, PacketWriteEndInfo, PacketWriter};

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

/// Mono, with the 312 samples that libopus looks ahead to be skipped, from 48 kHz, at no gain.
const HEAD: &[u8] = b"OpusHead\x01\x01\x38\x01\x80\xbb\0\0\0\0\0";
const TAGS: &[u8] = b"OpusTags\x06\0\0\0Cordon\0\0\0\0";
/// Packets with no content, which a decoder takes for lost: of 20, 10, 5 and 2.5 ms.
const FILLERS: [(u32, u8); 4] = [(960, 0xf8), (480, 0xf0), (240, 0xe8), (120, 0xe0)];
/// In the first byte of a packet. Zero means one frame.
const FRAME_COUNT_BITS: u8 = 0b11;
/// Half a second of speech, which is how finely a player can seek.
const PACKETS_PER_PAGE: usize = 25;

/// Makes a file of the packets that came off the air, with none of them changed.
#[derive(Debug, Default)]
pub struct Writer {
    /// Each with its length in samples.
    packets: Vec<(u32, Vec<u8>)>,
    /// The offset at which the last packet ends.
    end: Option<u32>,
}

impl Writer {
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes packets in the order of their offsets. Ogg has no gaps, so one is filled with packets
    /// that the player conceals. A packet that overlaps the one before is left out.
    pub fn push(&mut self, offset: u32, samples: u32, opus: Vec<u8>) {
        let Some(mut gap) = offset.checked_sub(self.end.unwrap_or(offset)) else {
            return;
        };
        // In the mode of the speech around it, a filler is concealed best.
        let like_the_last = self.packets.last().and_then(|(samples, opus)| {
            let &first = opus
                .first()
                .filter(|&first| first & FRAME_COUNT_BITS == 0)?;
            Some((*samples, first))
        });
        for (length, filler) in like_the_last.into_iter().chain(FILLERS) {
            let count = gap.checked_div(length).unwrap_or(0);
            self.packets
                .extend((0..count).map(|_| (length, vec![filler])));
            gap -= count * length;
        }
        self.packets.push((samples, opus));
        self.end = Some(offset.saturating_add(samples));
    }

    /// Gives `None` if there were no packets.
    pub fn finish(self) -> Option<Vec<u8>> {
        use PacketWriteEndInfo::{EndPage, EndStream, NormalPacket};

        let count = Some(self.packets.len()).filter(|&count| count > 0)?;
        let (mut file, mut position) = (PacketWriter::new(Vec::new()), 0);
        // Writing to memory cannot fail.
        file.write_packet(HEAD, 1, EndPage, 0).ok()?;
        file.write_packet(TAGS, 1, EndPage, 0).ok()?;
        for (number, (samples, opus)) in (1..).zip(self.packets) {
            position += u64::from(samples);
            let end = match number {
                last if last == count => EndStream,
                number if number % PACKETS_PER_PAGE == 0 => EndPage,
                _ => NormalPacket,
            };
            file.write_packet(opus, 1, end, position).ok()?;
        }
        Some(file.into_inner())
    }
}
