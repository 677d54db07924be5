//! Files that hold a whole map.

mod mbtiles;
mod pmtiles;

use std::{fmt::Debug, fs::File, path::Path, sync::Mutex};

use ::pmtiles::TileCoord;
use bytes::Bytes;

pub(super) use self::{
    mbtiles::MbTiles,
    pmtiles::{PmTiles, Ranges},
};
use super::{Error, metadata::Metadata};

/// Its methods block.
pub(super) trait Archive: Debug + Send + Sync {
    fn metadata(&self) -> Result<Metadata, Error>;

    /// Unpacked.
    fn tile(&self, tile: TileCoord) -> Result<Option<Bytes>, Error>;

    /// The tiles of one zoom that may hold names, or `None` if there are more than `most`.
    fn tiles_at(&self, zoom: u8, most: usize) -> Result<Option<Vec<TileCoord>>, Error>;

    /// Lets go of a file that could not be deleted while it is open.
    fn close(&self) {}
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Format {
    MbTiles,
    PmTiles,
}

impl Format {
    /// How many of a file's first bytes [`of`](Self::of) needs.
    pub(super) const TELLING_BYTES: usize = 16;
    pub(super) const ALL: [Self; 2] = [Self::MbTiles, Self::PmTiles];

    pub(super) fn of(head: &[u8]) -> Option<Self> {
        if head.starts_with(b"SQLite format 3\0") {
            Some(Self::MbTiles)
        } else {
            // Older versions are let in, to be told what to do.
            let magics: [&[u8]; 3] = [b"PMTiles", b"PM\x01\0", b"PM\x02\0"];
            (magics.iter().any(|magic| head.starts_with(magic))).then_some(Self::PmTiles)
        }
    }

    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::MbTiles => "mbtiles",
            Self::PmTiles => "pmtiles",
        }
    }

    pub(super) fn open(self, path: &Path) -> Result<Box<dyn Archive>, Error> {
        Ok(match self {
            Self::MbTiles => Box::new(MbTiles::open(path)?),
            Self::PmTiles => Box::new(PmTiles::open(Mutex::new(File::open(path)?))?),
        })
    }
}
