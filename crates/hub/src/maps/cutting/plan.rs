//! Which tiles an area takes, where they lie in the archive, and how to fetch them in few requests.

use std::{collections::HashSet, ops::Range};

use cordon_core::{Place, Refusal, maps::AreaSize};
use pmtiles::{TileCoord, TileId};

use crate::maps::{
    Error,
    archive::{PmTiles, Ranges},
    tile,
};

/// About 500 km square at the closest zoom of a street map.
const MOST_TILES: usize = 500_000;
const BATCH_BYTES: u64 = 4 << 20;
/// A gap this small costs less to fetch than another request.
const BRIDGED_BYTES: u64 = 16 << 10;

#[derive(Debug, Clone)]
pub(super) struct Wanted {
    pub(super) tile: TileCoord,
    pub(super) stored: Range<u64>,
    /// No tile before it has the same bytes.
    is_new: bool,
}

impl Wanted {
    /// What it adds to the map's size.
    pub(super) fn bytes(&self) -> u64 {
        (self.stored.end - self.stored.start) * u64::from(self.is_new)
    }
}

#[derive(Debug, Default)]
pub(super) struct Plan {
    /// In the order of their ids, as an archive is written.
    tiles: Vec<Wanted>,
    /// For each zoom, what it takes together with those before it.
    pub(super) sizes: Vec<AreaSize>,
}

impl Plan {
    /// Reads only directories. It stops short of a zoom that would take too many tiles.
    pub(super) fn new(
        archive: &PmTiles<impl Ranges>,
        bounds: [f64; 4],
        max_zoom: u8,
    ) -> Result<Self, Error> {
        let (mut plan, mut size) = (Self::default(), AreaSize::default());
        let (mut room, mut seen) = (MOST_TILES, HashSet::new());
        for zoom in (archive.header.zooms.clone()).take_while(|&zoom| zoom <= max_zoom) {
            let mut level: Vec<_> = covering(bounds, zoom).take(room + 1).collect();
            let Some(left) = room.checked_sub(level.len()) else {
                break;
            };
            room = left;
            level.sort_by_cached_key(|&tile| TileId::from(tile).value());
            for tile in level {
                let Some(stored) = archive.locate(tile)? else {
                    continue;
                };
                let is_new = seen.insert(stored.clone());
                let wanted = Wanted {
                    tile,
                    stored,
                    is_new,
                };
                size.tiles += 1;
                size.bytes += wanted.bytes();
                plan.tiles.push(wanted);
            }
            size.max_zoom = zoom;
            plan.sizes.push(size);
        }
        Ok(plan)
    }

    /// Its size, if it reaches `max_zoom` and holds anything.
    pub(super) fn require(&self, max_zoom: u8) -> Result<AreaSize, Refusal> {
        match self.sizes.last() {
            Some(size) if size.max_zoom < max_zoom => Err(Refusal::OverLimit {
                what: "tiles in an area; choose a smaller one, or less detail",
                limit: MOST_TILES,
            }),
            Some(&size) if size.tiles > 0 => Ok(size),
            _ => Err(Refusal::invalid("bounds", "the archive has no tiles there")),
        }
    }

    /// Runs of tiles that fit in memory together.
    pub(super) fn batches(&self) -> impl Iterator<Item = &[Wanted]> {
        let (mut bytes, mut seen) = (0, HashSet::new());
        self.tiles.split_inclusive(move |wanted| {
            if seen.insert(wanted.stored.clone()) {
                bytes += wanted.stored.end - wanted.stored.start;
            }
            let is_full = bytes >= BATCH_BYTES;
            if is_full {
                (bytes, seen) = Default::default();
            }
            is_full
        })
    }
}

/// The ranges to ask for, in order. Each tile lies within one of them.
pub(super) fn requests(batch: &[Wanted]) -> Vec<Range<u64>> {
    let mut stored: Vec<_> = batch.iter().map(|wanted| wanted.stored.clone()).collect();
    stored.sort_by_key(|range| range.start);
    let (mut requests, mut spare) = (Vec::<Range<u64>>::new(), BATCH_BYTES / 8);
    for range in stored {
        let gap = |last: &Range<u64>| range.start.saturating_sub(last.end);
        match requests.last_mut() {
            Some(last) if gap(last) <= BRIDGED_BYTES.min(spare) => {
                spare -= gap(last);
                last.end = last.end.max(range.end);
            }
            _ => requests.push(range),
        }
    }
    requests
}

fn covering([west, south, east, north]: [f64; 4], zoom: u8) -> impl Iterator<Item = TileCoord> {
    let corner = |lat, lon| tile::column_and_row(Place { lat, lon }, zoom);
    let ((left, top), (right, bottom)) = (corner(north, west), corner(south, east));
    let across = 1 << zoom;
    let columns = (left..=right.min(left + across - 1)).map(move |x| (x % across) as u32);
    columns.flat_map(move |x| (top..=bottom).flat_map(move |y| TileCoord::new(zoom, x, y)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tiles(bounds: [f64; 4], zoom: u8) -> Vec<(u32, u32)> {
        covering(bounds, zoom).map(|t| (t.x(), t.y())).collect()
    }

    #[test]
    fn an_area_may_cross_the_antimeridian_or_reach_the_poles() {
        assert_eq!(tiles([24.94, 60.17, 24.941, 60.171], 14), [(9327, 4742)]);
        assert_eq!(tiles([179.0, -18.0, 181.0, -16.0], 3), [(7, 4), (0, 4)]);
        assert_eq!(tiles([-180.0, -90.0, 180.0, 90.0], 2).len(), 16);
    }

    #[test]
    fn tiles_that_lie_close_are_fetched_together() {
        let stored = [500..600, 0..100, 100..200, 0..100, 90_000..90_100];
        let tile = TileCoord::new(0, 0, 0).unwrap();
        let is_new = true;
        let batch = stored.map(|stored| Wanted {
            tile,
            stored,
            is_new,
        });
        assert_eq!(requests(&batch), [0..600, 90_000..90_100]);
    }
}
