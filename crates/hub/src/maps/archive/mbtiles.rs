//! Reading one MBTiles file.

use std::{
    collections::HashMap,
    path::{self, Path},
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use bytes::Bytes;
use pmtiles::TileCoord;
use rusqlite::{Connection, OpenFlags, OptionalExtension, limits::Limit};
use url::Url;

use super::Archive;
use crate::maps::{
    Error, Unreadable,
    metadata::{self, Metadata},
    tile,
};

/// Its tables may be views, and a view may never end.
const LONGEST_QUERY: Duration = Duration::from_secs(30);
const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK: i32 = 10_000;

/// Empty once it has been closed.
#[derive(Debug)]
pub(in crate::maps) struct MbTiles(Mutex<Option<Connection>>);

impl MbTiles {
    pub(super) fn open(path: &Path) -> Result<Self, Error> {
        // As immutable, a file that was written with a write-ahead log gets none beside it.
        let uri = Url::from_file_path(path::absolute(path)?).ok();
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI;
        Self::new(match uri.filter(|uri| !uri.has_host()) {
            Some(uri) => Connection::open_with_flags(format!("{uri}?immutable=1"), flags)?,
            None => Connection::open_with_flags(path, flags)?,
        })
    }

    pub(in crate::maps) fn embedded(bytes: &'static [u8]) -> Result<Self, Error> {
        let mut db = Connection::open_in_memory()?;
        db.deserialize_bytes(rusqlite::MAIN_DB, bytes)?;
        Self::new(db)
    }

    fn new(db: Connection) -> Result<Self, Error> {
        let map = Self(Mutex::new(Some(db)));
        let tables: i64 = map.ask(|db| {
            db.pragma_update(None, "trusted_schema", false)?;
            db.set_limit(Limit::SQLITE_LIMIT_LENGTH, tile::LARGEST_BYTES as i32)?;
            let tables = "SELECT count(*) FROM sqlite_schema WHERE name IN ('tiles', 'metadata')";
            db.query_one(tables, [], |r| r.get(0))
        })?;
        match tables {
            2.. => Ok(map),
            _ => Err(Unreadable::NotAMap.into()),
        }
    }

    fn ask<T>(&self, query: impl FnOnce(&Connection) -> rusqlite::Result<T>) -> Result<T, Error> {
        let mut db = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let db = db.as_mut().ok_or(Error::Cancelled)?;
        let deadline = Instant::now() + LONGEST_QUERY;
        let is_late = move || Instant::now() > deadline;
        db.progress_handler(STEPS_BETWEEN_LOOKS_AT_THE_CLOCK, Some(is_late))?;
        query(db).map_err(Error::damaged)
    }
}

impl Archive for MbTiles {
    /// Zooms are read from the tiles, for the metadata often misstates them.
    fn metadata(&self) -> Result<Metadata, Error> {
        let fields: HashMap<String, String> = self.ask(|db| {
            let fields = "SELECT name, trim(CAST(value AS TEXT)) FROM metadata
                          WHERE name IN ('name', 'attribution', 'bounds', 'json')
                          AND value IS NOT NULL LIMIT 16";
            (db.prepare(fields)?)
                .query_map([], |r| Ok((r.get(0)?, r.get(1)?)))?
                .collect()
        })?;
        let sample: Option<Vec<u8>> = self.ask(|db| {
            let any = "SELECT tile_data FROM tiles LIMIT 1";
            db.query_row(any, [], |r| r.get(0)).optional()
        })?;
        let sample = tile::unpack(sample.ok_or(Unreadable::Empty)?.into())?;
        let zoom = |query| self.ask(|db| db.query_one(query, [], |r| r.get(0)));
        let json = (fields.get("json")).and_then(|json| serde_json::from_str(json).ok());
        Ok(Metadata {
            name: fields.get("name").cloned(),
            attribution: fields.get("attribution").cloned(),
            bounds: fields.get("bounds").and_then(|text| bounds(text)),
            zooms: zoom("SELECT min(zoom_level) FROM tiles")?
                ..=zoom("SELECT max(zoom_level) FROM tiles")?,
            layers: metadata::layers(&json.unwrap_or_default()),
            vector_sample: tile::unless_picture(sample),
        })
    }

    fn tile(&self, tile: TileCoord) -> Result<Option<Bytes>, Error> {
        let stored: Option<Vec<u8>> = self.ask(|db| {
            let one = "SELECT tile_data FROM tiles
                       WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?";
            let key = (tile.z(), tile.x(), tile::row_from_south(tile));
            (db.prepare_cached(one)?.query_row(key, |r| r.get(0))).optional()
        })?;
        stored.map(|bytes| tile::unpack(bytes.into())).transpose()
    }

    fn tiles_at(&self, zoom: u8, most: usize) -> Result<Option<Vec<TileCoord>>, Error> {
        let stored: Vec<(u32, u32)> = self.ask(|db| {
            db.prepare("SELECT tile_column, tile_row FROM tiles WHERE zoom_level = ?")?
                .query_map([zoom], |r| Ok((r.get(0)?, r.get(1)?)))?
                .take(most + 1)
                .collect()
        })?;
        let tiles = stored.iter().filter_map(|&(column, row)| {
            let upside_down = TileCoord::new(zoom, column, row).ok()?;
            TileCoord::new(zoom, column, tile::row_from_south(upside_down)).ok()
        });
        Ok((stored.len() <= most).then(|| tiles.collect()))
    }

    fn close(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }
}

fn bounds(text: &str) -> Option<[f64; 4]> {
    let numbers = text.split(',').map(|number| number.trim().parse().ok());
    numbers.collect::<Option<Vec<_>>>()?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_are_four_numbers() {
        assert_eq!(bounds("24.9, 60.1,25,60.2"), Some([24.9, 60.1, 25.0, 60.2]));
        for nonsense in ["", "1,2,3", "1,2,3,east"] {
            assert_eq!(bounds(nonsense), None, "{nonsense}");
        }
    }
}
