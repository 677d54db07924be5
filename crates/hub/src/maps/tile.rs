//! Tiles: where they lie on the Earth, and how their bytes are packed.

use std::{
    f64::consts::{PI, TAU},
    io::Read,
};

use bytes::Bytes;
use cordon_core::Place;
use flate2::read::{GzDecoder, ZlibDecoder};
use pmtiles::TileCoord;

use super::Error;

pub(super) const LARGEST_BYTES: u64 = 32 << 20;

pub(super) fn is_picture(tile: &[u8]) -> bool {
    let magics: [&[u8]; 4] = [b"\x89PNG", b"\xff\xd8\xff", b"RIFF", b"GIF8"];
    magics.iter().any(|magic| tile.starts_with(magic)) || tile.get(4..11) == Some(b"ftypavi")
}

pub(super) fn unless_picture(tile: Bytes) -> Option<Bytes> {
    Some(tile).filter(|tile| !is_picture(tile))
}

/// Goes by the first bytes, for maps and servers often misstate their packing.
pub(super) fn unpack(tile: Bytes) -> Result<Bytes, Error> {
    match *tile {
        [0x1f, 0x8b, ..] => inflate(GzDecoder::new(&*tile), LARGEST_BYTES),
        [0x78, 0x01 | 0x5e | 0x9c | 0xda, ..] => inflate(ZlibDecoder::new(&*tile), LARGEST_BYTES),
        _ => Ok(tile),
    }
}

pub(super) fn inflate(decoder: impl Read, most_bytes: u64) -> Result<Bytes, Error> {
    let mut bytes = Vec::new();
    let read = decoder.take(most_bytes + 1).read_to_end(&mut bytes);
    if read.map_err(Error::damaged)? as u64 > most_bytes {
        let how = format_args!("a part of it unpacks to more than {} MiB", most_bytes >> 20);
        return Err(Error::damaged(how));
    }
    Ok(bytes.into())
}

/// How many tiles go round the Earth.
pub(super) fn across(zoom: u8) -> f64 {
    2_f64.powi(zoom.into())
}

/// The row as MBTiles and TMS count it.
pub(super) fn row_from_south(tile: TileCoord) -> u32 {
    (1 << tile.z()) - 1 - tile.y()
}

/// The column goes on counting past the antimeridian.
pub(super) fn column_and_row(Place { lat, lon }: Place, zoom: u8) -> (u64, u32) {
    let across = across(zoom);
    let from_north = 0.5 - lat.to_radians().tan().asinh() / TAU;
    let row = (from_north * across).clamp(0.0, across - 1.0);
    (((lon / 360.0 + 0.5) * across) as u64, row as u32)
}

/// `east` and `south` are fractions of the tile, from its north-west corner.
pub(super) fn place_in(tile: TileCoord, east: f64, south: f64) -> Place {
    let x = (f64::from(tile.x()) + east) / across(tile.z());
    let y = (f64::from(tile.y()) + south) / across(tile.z());
    Place {
        lat: (PI * (1.0 - 2.0 * y)).sinh().atan().to_degrees(),
        lon: x * 360.0 - 180.0,
    }
}

#[cfg(test)]
mod tests {
    use std::io;

    use super::*;

    #[test]
    fn what_unpacks_without_end_is_refused_and_not_cut_short() {
        let error = inflate(io::repeat(0), 1 << 20).unwrap_err();
        assert!(error.to_string().ends_with("more than 1 MiB"), "{error}");
    }
}
