use std::io::Cursor;

use pmtiles::{Compression, PmTilesWriter, TileType};

use super::*;
use crate::maps::tests::mangled;

impl Ranges for Bytes {
    fn read(&self, range: Range<u64>) -> Result<(Bytes, u64), Error> {
        let clamp = |at: u64| self.len().min(at as usize);
        let bytes = self.slice(clamp(range.start)..clamp(range.end));
        Ok((bytes, self.len() as u64))
    }
}

fn content(tile: TileCoord) -> String {
    format!("GIF8 {} {} {}", tile.z(), tile.x(), tile.y())
}

fn pyramid(deepest: u8) -> impl Iterator<Item = TileCoord> {
    let ids = 0..PYRAMID_SIZE_BY_ZOOM[usize::from(deepest) + 1];
    ids.map(|id| TileId::new(id).unwrap().into())
}

/// Its directories are not packed, so that damage reaches their parser.
fn written(deepest: u8) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    let writer = PmTilesWriter::new(TileType::Png).internal_compression(Compression::None);
    let mut writer = writer.max_zoom(deepest).create(&mut file).unwrap();
    for tile in pyramid(deepest) {
        writer.add_tile(tile, content(tile).as_bytes()).unwrap();
    }
    writer.finalize().unwrap();
    file.into_inner()
}

#[test]
fn every_tile_is_found_through_the_leaves_of_a_large_archive() {
    let archive = PmTiles::open(Bytes::from(written(7))).unwrap();
    assert!(archive.root.entries().iter().all(|entry| entry.is_leaf()));
    for tile in pyramid(7) {
        assert_eq!(archive.tile(tile).unwrap().unwrap(), content(tile));
    }
    assert_eq!(
        archive.tile(TileCoord::new(8, 0, 0).unwrap()).unwrap(),
        None
    );
    assert_eq!(archive.tiles_at(6, 5000).unwrap().unwrap().len(), 4096);
    assert_eq!(archive.tiles_at(7, 5000).unwrap(), None);
}

#[test]
fn an_archive_that_is_cut_short_says_so() {
    let whole = Bytes::from(written(2));
    for length in [8, 100, 200, whole.len() - 1] {
        let error = PmTiles::open(whole.slice(..length)).unwrap_err();
        assert!(error.to_string().ends_with("cut short"), "{error}");
    }
}

#[test]
fn no_damage_makes_the_reader_panic() {
    let (whole, mut random) = (written(2), fastrand::Rng::with_seed(7));
    let (head, rest) = whole.split_at(256);
    for _ in 0..3000 {
        let file = [&mangled(head, &mut random), rest].concat();
        if let Ok(archive) = PmTiles::open(Bytes::from(file)) {
            drop((archive.metadata(), archive.tiles_at(2, 100)));
            pyramid(2).for_each(|tile| drop(archive.tile(tile)));
        }
    }
}
