//! The tiles of online maps that have been seen, on disk. Nothing expires: an old tile is better
//! than none, so one goes only to make room.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use bytes::Bytes;
use http_cache_semantics::CachePolicy;
use pmtiles::{TileCoord, TileId};
use rusqlite::{Connection, ErrorCode, OptionalExtension};

use crate::{
    folder::open_private,
    maps::{Error, draft::require_room},
};

/// Sizes and turns lie apart from the tiles, so that counting and ordering them reads little.
const TABLES: &str = "
    PRAGMA auto_vacuum = FULL;
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = NORMAL;
    PRAGMA foreign_keys = ON;
    CREATE TABLE IF NOT EXISTS tiles (
        id INTEGER PRIMARY KEY, map TEXT, tile INTEGER, bytes INTEGER, turn INTEGER,
        UNIQUE (map, tile)
    );
    CREATE INDEX IF NOT EXISTS by_turn ON tiles (turn);
    CREATE TABLE IF NOT EXISTS contents (
        id INTEGER PRIMARY KEY REFERENCES tiles ON DELETE CASCADE, policy TEXT, body BLOB
    );";

#[derive(Debug, Clone)]
pub(super) struct Kept {
    /// Empty where the map has no tile.
    pub(super) body: Bytes,
    pub(super) policy: CachePolicy,
}

/// Its methods block, and never fail: without a cache, tiles still pass through.
#[derive(Debug)]
pub(in crate::maps) struct Cache {
    path: PathBuf,
    limit_bytes: i64,
    /// Opened at its first use.
    store: Mutex<Option<Store>>,
}

#[derive(Debug)]
struct Store {
    db: Connection,
    bytes: i64,
    /// Counts uses, since a clock in the field may jump.
    turn: i64,
}

impl Cache {
    pub(in crate::maps) fn new(path: PathBuf, limit_bytes: u64) -> Self {
        Self {
            path,
            limit_bytes: limit_bytes.try_into().unwrap_or(i64::MAX),
            store: Mutex::default(),
        }
    }

    pub(super) fn get(&self, map: &str, tile: TileCoord) -> Option<Kept> {
        let (policy, body): (String, Vec<u8>) = self.using(|store| {
            let key = (map, number(tile));
            let touch = "UPDATE tiles SET turn = ?3 WHERE map = ?1 AND tile = ?2";
            // On a full disk this fails, and the tile is wanted all the same.
            store.db.execute(touch, (key.0, key.1, store.turn)).ok();
            let read = "SELECT policy, body FROM tiles JOIN contents USING (id)
                        WHERE map = ? AND tile = ?";
            Ok(store.db.query_one(read, key, |r| r.try_into()).optional()?)
        })??;
        Some(Kept {
            body: body.into(),
            policy: serde_json::from_str(&policy).ok()?,
        })
    }

    /// A tile that its server forbids keeping only takes away the one before it.
    pub(super) fn put(&self, map: &str, tile: TileCoord, kept: &Kept) {
        let policy = serde_json::to_string(&kept.policy).unwrap_or_default();
        let bytes = kept.body.len() + policy.len();
        self.using(|store| {
            if require_room(&self.path, bytes as u64).is_err() {
                return Ok(());
            }
            let (db, key) = (store.db.transaction()?, (map, number(tile)));
            let same = "DELETE FROM tiles WHERE map = ? AND tile = ? RETURNING bytes";
            let freed: Option<i64> = db.query_one(same, key, |r| r.get(0)).optional()?;
            let mut total = store.bytes - freed.unwrap_or(0);
            if kept.policy.is_storable() {
                let row = (key.0, key.1, bytes as i64, store.turn);
                db.execute("INSERT INTO tiles VALUES (NULL, ?, ?, ?, ?)", row)?;
                let contents = "INSERT INTO contents VALUES (last_insert_rowid(), ?, ?)";
                db.execute(contents, (&policy, &*kept.body))?;
                total += bytes as i64;
            }
            while total > self.limit_bytes {
                let oldest = "DELETE FROM tiles
                              WHERE id = (SELECT id FROM tiles ORDER BY turn LIMIT 1)
                              RETURNING bytes";
                total -= db.query_one(oldest, [], |r| r.get::<_, i64>(0))?;
            }
            db.commit()?;
            store.bytes = total;
            Ok(())
        });
    }

    pub(in crate::maps) fn forget(&self, map: &str) {
        self.using(|store| {
            store.db.execute("DELETE FROM tiles WHERE map = ?", [map])?;
            (store.bytes, _) = totals(&store.db)?;
            Ok(())
        });
    }

    fn using<T>(&self, work: impl FnOnce(&mut Store) -> Result<T, Error>) -> Option<T> {
        let mut slot = self.store.lock().unwrap_or_else(PoisonError::into_inner);
        let opened = slot.take().map_or_else(|| Store::open(&self.path), Ok);
        let done = opened.and_then(|store| {
            let store = slot.insert(store);
            store.turn += 1;
            work(store)
        });
        if let Err(Error::Database(error)) = &done
            && let Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) =
                error.sqlite_error_code()
        {
            *slot = None;
            fs::remove_file(&self.path).ok();
        }
        (done.inspect_err(|error| tracing::warn!(%error, "the tile cache failed"))).ok()
    }
}

impl Store {
    fn open(path: &Path) -> Result<Self, Error> {
        open_private(path)?;
        let db = Connection::open(path)?;
        db.execute_batch(TABLES)?;
        let (bytes, turn) = totals(&db)?;
        Ok(Self { db, bytes, turn })
    }
}

fn totals(db: &Connection) -> rusqlite::Result<(i64, i64)> {
    let totals = "SELECT ifnull(sum(bytes), 0), ifnull(max(turn), 0) FROM tiles";
    db.query_one(totals, [], |r| r.try_into())
}

fn number(tile: TileCoord) -> i64 {
    TileId::from(tile).value().cast_signed()
}

#[cfg(test)]
mod tests {
    use axum::http::{Request, Response};

    use super::*;

    fn tile(x: u32) -> TileCoord {
        TileCoord::new(5, x, 0).unwrap()
    }

    fn ten_kilobytes() -> Kept {
        Kept {
            body: vec![0; 10_000].into(),
            policy: CachePolicy::new(&Request::new(()), &Response::new(())),
        }
    }

    #[test]
    fn what_has_gone_longest_unseen_makes_room_even_after_a_restart() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Cache::new(folder.path().join("cache"), 35_000);
        let cache = open();
        for x in [0, 1, 2, 2] {
            cache.put("a", tile(x), &ten_kilobytes());
        }
        cache.get("a", tile(0));
        drop(cache);

        let cache = open();
        cache.put("a", tile(3), &ten_kilobytes());
        let kept = [0, 1, 2, 3].map(|x| cache.get("a", tile(x)).is_some());
        assert_eq!(kept, [true, false, true, true]);
    }

    #[test]
    fn a_damaged_cache_starts_afresh() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("cache");
        fs::write(&path, [7; 5000]).unwrap();
        let cache = Cache::new(path, 35_000);
        assert!(cache.get("a", tile(0)).is_none());
        cache.put("a", tile(0), &ten_kilobytes());
        assert!(cache.get("a", tile(0)).is_some());
    }
}
