//! One map's names, in a full-text index on disk, so that no size of map fills the memory.

use std::{
    path::Path,
    sync::{Mutex, PoisonError},
};

use cordon_core::{
    Place,
    maps::{MapEntry, NamedPlace},
};
use rusqlite::{Connection, OpenFlags};
use tokio_util::sync::CancellationToken;

use super::names::{self, Named};
use crate::maps::{Error, archive::Archive, draft::Draft};

const VERSION: i32 = 1;
/// Closer zooms hold no more names.
const CLOSEST_ZOOM: u8 = 15;
/// A large country. Of a larger map, a zoom further out is read, which has fewer street names.
const MOST_TILES: usize = 1_000_000;
const TILES_BETWEEN_LOOKS_AT_THE_DISK: usize = 1000;
/// The pieces of a street within one square of this size are one entry.
const SPOT_DEGREES: f64 = 0.01;
/// What lies near a place is looked for in the spots around it, and then in the districts.
const DISTRICT_DEGREES: f64 = 0.1;
const SETTLEMENT: &str = "settlement";
/// Of each of the searches that make up one.
const MOST_CANDIDATES: u32 = 400;

const TABLES: &str = "
    PRAGMA journal_mode = OFF;
    CREATE TABLE places (
        name TEXT, kind TEXT, spot TEXT, lat REAL, lon REAL, words TEXT, tags TEXT,
        UNIQUE (spot, name, kind)
    );
    CREATE VIRTUAL TABLE search USING fts5(
        words, tags, content = places, tokenize = ascii, prefix = '1 2 3', detail = column
    );
    CREATE TRIGGER indexing AFTER INSERT ON places BEGIN
        INSERT INTO search (rowid, words, tags) VALUES (new.rowid, new.words, new.tags);
    END;";

#[derive(Debug)]
pub(in crate::maps) struct Index(Mutex<Connection>);

/// The map that an index is made of.
#[derive(Clone, Copy)]
pub(in crate::maps) struct Source<'a> {
    pub(in crate::maps) archive: &'a dyn Archive,
    pub(in crate::maps) entry: &'a MapEntry,
    pub(in crate::maps) stop: &'a CancellationToken,
}

impl Source<'_> {
    /// Tells an index from one of another version, or of a file that has been replaced by hand.
    fn stamp(self) -> i32 {
        (self.entry.bytes.unwrap_or(0) as i32) ^ VERSION
    }
}

impl Index {
    pub(in crate::maps) fn in_memory(source: Source<'_>) -> Result<Self, Error> {
        let db = Connection::open_in_memory()?;
        fill(&db, source, || Ok(()))?;
        Ok(Self(Mutex::new(db)))
    }

    /// Opens the one that is there, or else builds it, whole or not at all.
    pub(in crate::maps) fn at(path: &Path, source: Source<'_>) -> Result<Self, Error> {
        if let Ok(Some(index)) = Self::open(path, source) {
            return Ok(index);
        }
        let draft = Draft::beside(path)?;
        let db = Connection::open(draft.path())?;
        fill(&db, source, || draft.require_room(0))?;
        drop(db);
        draft.keep_as(path)?;
        Self::open(path, source)?.ok_or(Error::Cancelled)
    }

    fn open(path: &Path, source: Source<'_>) -> rusqlite::Result<Option<Self>> {
        let db = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
        let stamp: i32 = db.pragma_query_value(None, "user_version", |r| r.get(0))?;
        Ok((stamp == source.stamp()).then(|| Self(Mutex::new(db))))
    }

    /// Some of the places with words that begin as those typed, which are folded. Thousands may
    /// match, so the likeliest are each asked for by themselves: the near, the towns and the exact.
    pub(super) fn candidates(&self, typed: &str, near: Option<Place>) -> Result<Vec<Named>, Error> {
        let all_words = |ending| {
            let words = typed.split(' ').map(|word| format!("\"{word}\"{ending}"));
            format!("words: ({})", words.collect::<Vec<_>>().join(" AND "))
        };
        let (exact, begun) = (all_words(""), all_words("*"));
        let nearby = near.into_iter().flat_map(|near| {
            [SPOT_DEGREES, DISTRICT_DEGREES]
                .map(|size| format!("{begun} AND {}", around(near, size)))
        });
        let towns = [&exact, &begun].map(|words| format!("{words} AND tags: {SETTLEMENT}"));
        let mut found = Vec::new();
        for query in nearby.chain(towns).chain([exact, begun.clone()]) {
            found.extend(self.matching(&query)?);
        }
        Ok(found)
    }

    pub(super) fn settlements_around(&self, place: Place) -> Result<Vec<Named>, Error> {
        let districts = around(place, DISTRICT_DEGREES);
        self.matching(&format!("tags: {SETTLEMENT} AND {districts}"))
    }

    fn matching(&self, query: &str) -> Result<Vec<Named>, Error> {
        let db = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut select = db.prepare_cached(
            "SELECT name, kind, lat, lon, words, tags FROM places
             WHERE rowid IN (SELECT rowid FROM search WHERE search MATCH ? LIMIT ?)",
        )?;
        let rows = select.query_map((query, MOST_CANDIDATES), |r| {
            let (name, kind, lat, lon, words, tags): (String, String, _, _, _, String) =
                r.try_into()?;
            Ok(Named {
                place: NamedPlace::new(&name, &kind, Place { lat, lon }),
                words,
                is_settlement: tags.ends_with(SETTLEMENT),
            })
        })?;
        Ok(rows.collect::<Result<_, _>>()?)
    }
}

fn fill(
    db: &Connection,
    source: Source<'_>,
    require_room: impl Fn() -> Result<(), Error>,
) -> Result<(), Error> {
    let (archive, info) = (source.archive, &source.entry.info);
    let zooms = (info.min_zoom..=info.max_zoom.min(CLOSEST_ZOOM.max(info.min_zoom))).rev();
    let mut levels = zooms.filter_map(|zoom| archive.tiles_at(zoom, MOST_TILES).transpose());
    let tiles = levels.next().transpose()?.unwrap_or_default();

    db.execute_batch(TABLES)?;
    let transaction = db.unchecked_transaction()?;
    let mut insert = db.prepare("INSERT OR IGNORE INTO places VALUES (?, ?, ?, ?, ?, ?, ?)")?;
    for (count, at) in (1..).zip(tiles) {
        if source.stop.is_cancelled() {
            return Err(Error::Cancelled);
        }
        if count % TILES_BETWEEN_LOOKS_AT_THE_DISK == 0 {
            require_room()?;
        }
        // One damaged tile must not cost the whole map its names.
        let Ok(Some(tile)) = archive.tile(at) else {
            continue;
        };
        for named in names::in_tile(at, tile) {
            let NamedPlace {
                name,
                kind,
                lat,
                lon,
                ..
            } = &named.place;
            let spot = square(*lat, *lon, SPOT_DEGREES);
            let mut tags = format!("{spot} {}", square(*lat, *lon, DISTRICT_DEGREES));
            if named.is_settlement {
                tags = format!("{tags} {SETTLEMENT}");
            }
            insert.execute((name, kind, spot, lat, lon, &named.words, tags))?;
        }
    }
    db.pragma_update(None, "user_version", source.stamp())?;
    Ok(transaction.commit()?)
}

/// A word that stands for a square of the graticule.
fn square(lat: f64, lon: f64, degrees: f64) -> String {
    let (row, column) = ((lat + 90.0) / degrees, lon.rem_euclid(360.0) / degrees);
    format!("{}x{}", row as u32, column as u32)
}

/// Asks for the square that holds the place, and the eight around it.
fn around(Place { lat, lon }: Place, degrees: f64) -> String {
    // From the edge of a square, rounding could step over its neighbour.
    let [lat, lon] = [lat, lon].map(|at| ((at / degrees).floor() + 0.5) * degrees);
    let steps = [-degrees, 0.0, degrees];
    let row = |north| steps.map(|east| square(lat + north, lon + east, degrees));
    format!("tags: ({})", steps.map(row).as_flattened().join(" OR "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maps::{places::words::fold, tests::maps};

    #[test]
    fn a_place_on_the_edge_of_a_square_has_neighbours_on_every_side() {
        let (lat, lon) = (52.4, 18.0);
        let query = around(Place { lat, lon }, SPOT_DEGREES);
        for step in [-0.001, 0.001] {
            assert!(query.contains(&square(lat + step, lon + step, SPOT_DEGREES)));
        }
    }

    #[test]
    fn nothing_that_is_typed_is_taken_for_the_syntax_of_a_query() {
        let ((maps, _folder), mut random) = (maps(), fastrand::Rng::with_seed(7));
        let map = maps.map("helsinki").unwrap();
        let index = map.file().unwrap().index().unwrap();
        let pieces = [
            "\"", "*", " ", " NOT ", "(", ":", "k", "ä", "\0", "東", "\u{301}",
        ];
        for _ in 0..200 {
            let text: String = (0..5).filter_map(|_| random.choice(pieces)).collect();
            index.candidates(&fold(&format!("{text}a")), None).unwrap();
        }
    }
}
