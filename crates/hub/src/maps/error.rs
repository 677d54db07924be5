//! Why a map could not be read, kept or reached.

use std::{fmt::Display, io};

use cordon_core::Refusal;

use crate::web::Trouble;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Server(#[from] Trouble),
    #[error(
        "areas are not downloaded from tile servers, most of which forbid it; what has been seen \
         of this map stays in the cache, and a PMTiles archive can be kept whole"
    )]
    TileServer,
    #[error("this map is offline already")]
    AlreadyOffline,
    #[error("the address search is off; a dispatcher can switch it on in the map settings")]
    AddressSearchOff,
    #[error("the hub's disk has too little room left; the incident's record needs the rest")]
    NoRoom,
    #[error("cannot use the maps folder: {0}")]
    Storage(#[from] io::Error),
    #[error("cannot use a database in the maps folder: {0}")]
    Database(#[from] rusqlite::Error),
    #[error("the built-in map cannot be removed")]
    BuiltIn,
    #[error("it was cancelled")]
    Cancelled,
}

/// What is wrong with a map itself.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unreadable {
    #[error("this is not an MBTiles map or a PMTiles archive")]
    NotAMap,
    #[error("only version 3 of PMTiles can be read; `pmtiles convert` makes that of an older file")]
    OtherVersion,
    #[error("this map is packed with Brotli or Zstandard; only gzip can be read")]
    OtherCompression,
    #[error("this vector map uses neither the Protomaps nor the OpenMapTiles schema")]
    OtherSchema,
    #[error("the tiles of this map are neither pictures nor Mapbox Vector Tiles")]
    OtherTiles,
    #[error("this map holds no tiles")]
    Empty,
    #[error("this map is damaged: {0}")]
    Damaged(String),
}

impl Error {
    pub(super) fn damaged(how: impl Display) -> Self {
        Unreadable::Damaged(how.to_string()).into()
    }
}
