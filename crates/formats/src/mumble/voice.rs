//! Voice packets, the same by UDP and through the tunnel.

const PING: u8 = 1;
const OPUS: u8 = 4;
const LENGTH_BITS: u64 = 0x1fff;
const LAST_BIT: u64 = 0x2000;

/// What a client sends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Datagram<'a> {
    /// To be sent back as it came.
    Ping,
    Speech(Speech<'a>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Speech<'a> {
    /// From a client, whom it is for. To a client, how it reaches them.
    pub route: u8,
    /// In frames of 10 ms.
    pub sequence: u64,
    /// It may be empty in the last packet.
    pub opus: &'a [u8],
    pub is_last: bool,
}

impl<'a> Datagram<'a> {
    /// `None` for what is cut short, or of a codec other than Opus.
    pub fn parse(bytes: &'a [u8]) -> Option<Self> {
        let (header, rest) = bytes.split_first()?;
        match header >> 5 {
            PING => Some(Self::Ping),
            OPUS => Speech::parse(header & 0x1f, rest).map(Self::Speech),
            _ => None,
        }
    }
}

impl<'a> Speech<'a> {
    pub const SAMPLES_PER_FRAME: u32 = 480;
    pub const OWN_CHANNEL: u8 = 0;
    pub const OTHER_CHANNEL: u8 = 1;
    pub const WHISPER: u8 = 2;
    /// A client tests its sound.
    pub const ECHO: u8 = 31;

    /// Reads what a server sends, and gives the talker's session too.
    pub fn parse_relayed(bytes: &'a [u8]) -> Option<(u32, Self)> {
        let (header, mut rest) = bytes
            .split_first()
            .filter(|(header, _)| *header >> 5 == OPUS)?;
        let session = take_number(&mut rest)?.try_into().ok()?;
        Some((session, Self::parse(header & 0x1f, rest)?))
    }

    fn parse(route: u8, mut rest: &'a [u8]) -> Option<Self> {
        let (sequence, size) = (take_number(&mut rest)?, take_number(&mut rest)?);
        Some(Self {
            route,
            sequence,
            opus: rest.get(..(size & LENGTH_BITS) as usize)?,
            is_last: size & LAST_BIT != 0,
        })
    }

    /// A server names the talker's session, and a client does not.
    pub fn to_bytes(self, session: Option<u32>) -> Vec<u8> {
        let size = self.opus.len() as u64 | if self.is_last { LAST_BIT } else { 0 };
        let mut bytes = Vec::with_capacity(16 + self.opus.len());
        bytes.push(OPUS << 5 | self.route);
        for number in session
            .map(u64::from)
            .into_iter()
            .chain([self.sequence, size])
        {
            put_number(&mut bytes, number);
        }
        bytes.extend(self.opus);
        bytes
    }
}

/// Mumble's own kind of varint: big-endian, with its length in the first byte. No field that is
/// read here can be negative.
fn take_number(bytes: &mut &[u8]) -> Option<u64> {
    let (&first, rest) = bytes.split_first()?;
    let (high, more) = match first.leading_ones() {
        ones @ 0..=3 => (first & (0x7f >> ones), ones as usize),
        4 if first & 0b100 == 0 => (0, 4),
        4 => (0, 8),
        _ => return None,
    };
    let (low, rest) = rest.split_at_checked(more)?;
    *bytes = rest;
    Some((low.iter()).fold(high.into(), |number, &byte| number << 8 | u64::from(byte)))
}

fn put_number(out: &mut Vec<u8>, number: u64) {
    let bytes = number.to_be_bytes();
    let (first, more) = match number {
        0..0x80 => (bytes[7], 0),
        0x80..0x4000 => (0x80 | bytes[6], 1),
        0x4000..0x20_0000 => (0xc0 | bytes[5], 2),
        0x20_0000..0x1000_0000 => (0xe0 | bytes[4], 3),
        0x1000_0000..0x1_0000_0000 => (0xf0, 4),
        _ => (0xf4, 8),
    };
    out.push(first);
    out.extend(&bytes[8 - more..]);
}
