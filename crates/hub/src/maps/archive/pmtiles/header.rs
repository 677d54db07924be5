//! The first bytes of a PMTiles archive, which say where its sections lie.

use std::ops::{Range, RangeInclusive};

use bytes::{Buf, Bytes};
use flate2::read::GzDecoder;
use pmtiles::{Compression, TileType};

use crate::maps::{Error, Unreadable, tile};

const MAGIC: &[u8] = b"PMTiles\x03";
const LENGTH: usize = 127;
/// Of a directory or the metadata, packed or not. The planet's are a tenth of this.
pub(super) const LARGEST_PART_BYTES: u64 = 8 << 20;

#[derive(Debug)]
pub(in crate::maps) struct Header {
    pub(super) root: Range<u64>,
    pub(super) metadata: Range<u64>,
    pub(super) leaves: Range<u64>,
    pub(super) tiles: Range<u64>,
    pub(super) bounds: [f64; 4],
    pub(in crate::maps) zooms: RangeInclusive<u8>,
    pub(in crate::maps) tile_type: TileType,
    pub(in crate::maps) tile_compression: Compression,
    inner_compression: Compression,
}

impl Header {
    /// `head` is the start of an archive that is `size` bytes long.
    pub(super) fn parse(head: Bytes, size: u64) -> Result<Self, Error> {
        let cut_short = || Error::damaged("it has been cut short");
        if !head.starts_with(MAGIC) {
            let is_older = head.starts_with(b"PM");
            return Err(match is_older {
                true => Unreadable::OtherVersion.into(),
                false => Unreadable::NotAMap.into(),
            });
        }
        let mut sections = head.get(MAGIC.len()..LENGTH).ok_or_else(cut_short)?;
        let mut section = || {
            let (start, length) = (sections.get_u64_le(), sections.get_u64_le());
            let end = start.checked_add(length).filter(|&end| end <= size);
            end.map(|end| start..end).ok_or_else(cut_short)
        };
        let (root, metadata, leaves, tiles) = (section()?, section()?, section()?, section()?);

        let rest = pmtiles::Header::try_from_bytes(head).map_err(Error::damaged)?;
        let header = Self {
            root,
            metadata,
            leaves,
            tiles,
            bounds: [
                rest.min_longitude,
                rest.min_latitude,
                rest.max_longitude,
                rest.max_latitude,
            ],
            zooms: rest.min_zoom..=rest.max_zoom,
            tile_type: rest.tile_type,
            tile_compression: rest.tile_compression,
            inner_compression: rest.internal_compression(),
        };
        header.checked()
    }

    fn checked(self) -> Result<Self, Error> {
        let compressions = [self.inner_compression, self.tile_compression];
        if compressions.contains(&Compression::Brotli) || compressions.contains(&Compression::Zstd)
        {
            Err(Unreadable::OtherCompression.into())
        } else if self.tile_type == TileType::Mlt {
            Err(Unreadable::OtherTiles.into())
        } else if self.zooms.is_empty() || *self.zooms.end() > pmtiles::MAX_ZOOM {
            Err(Error::damaged("its zooms make no sense"))
        } else {
            Ok(self)
        }
    }

    /// Unpacks a directory or the metadata.
    pub(super) fn unpack(&self, part: Bytes) -> Result<Bytes, Error> {
        match self.inner_compression {
            Compression::Gzip => tile::inflate(GzDecoder::new(&*part), LARGEST_PART_BYTES),
            _ => Ok(part),
        }
    }
}
