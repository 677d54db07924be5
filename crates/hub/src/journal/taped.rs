//! How voice is stored: the Opus packets as they arrived, one after another.

use cordon_core::Timestamp;

/// One packet: its arrival in Unix milliseconds (64 bits), its offset (32) and its length (16), each
/// big-endian, and then the Opus.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Taped<'a> {
    pub(crate) arrived: Timestamp,
    pub(crate) offset: u32,
    pub(crate) opus: &'a [u8],
}

impl<'a> Taped<'a> {
    pub(crate) fn write(self, stretch: &mut Vec<u8>) {
        // The relay takes no packet that is anywhere near too long for this.
        if let Ok(length) = u16::try_from(self.opus.len()) {
            stretch.extend(self.arrived.unix_ms().to_be_bytes());
            stretch.extend(self.offset.to_be_bytes());
            stretch.extend(length.to_be_bytes());
            stretch.extend(self.opus);
        }
    }

    /// As far as the stretch is whole.
    pub(crate) fn read_all(mut stretch: &'a [u8]) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let (&arrived, rest) = stretch.split_first_chunk()?;
            let (&offset, rest) = rest.split_first_chunk()?;
            let (&length, rest) = rest.split_first_chunk()?;
            let opus;
            (opus, stretch) = rest.split_at_checked(u16::from_be_bytes(length).into())?;
            Some(Self {
                arrived: Timestamp::from_unix_ms(i64::from_be_bytes(arrived)),
                offset: u32::from_be_bytes(offset),
                opus,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layout_is_fixed_and_a_cut_stretch_gives_what_is_whole() {
        let bytes = [0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 3, 192, 0, 2, 0xfc, 0xff];
        let packet = Taped {
            arrived: Timestamp::from_unix_ms(258),
            offset: 960,
            opus: &[0xfc, 0xff],
        };
        let mut stretch = Vec::new();
        packet.write(&mut stretch);
        assert_eq!(stretch, bytes);

        stretch.extend(&bytes[..15]);
        assert_eq!(Taped::read_all(&stretch).collect::<Vec<_>>(), [packet]);
    }
}
