//! Reading one MBTiles file.

use std::{
    collections::HashMap,
    io::Read,
    path::Path,
    sync::{Mutex, PoisonError},
};

use cordon_core::answers::{MapInfo, TileFormat};
use flate2::read::GzDecoder;
use rusqlite::{Connection, OpenFlags, OptionalExtension};

use super::Error;

const WHOLE_WORLD: [f64; 4] = [-180.0, -85.0, 180.0, 85.0];
const DEEPEST_ZOOM: u8 = 30;
const LARGEST_TILE_BYTES: u64 = 32 << 20;
const GZIP: &[u8] = &[0x1f, 0x8b];
const PICTURES: [&[u8]; 3] = [b"\x89PNG", b"\xff\xd8\xff", b"RIFF"];

#[derive(Debug)]
pub(crate) struct MbTiles {
    pub(super) info: MapInfo,
    db: Mutex<Connection>,
}

impl MbTiles {
    pub(super) fn open(id: &str, path: &Path) -> Result<Self, Error> {
        let db = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
        Self::describe(id, db)
    }

    pub(super) fn embedded(id: &str, bytes: &'static [u8]) -> Result<Self, Error> {
        let mut db = Connection::open_in_memory()?;
        db.deserialize_bytes(rusqlite::MAIN_DB, bytes)?;
        Self::describe(id, db)
    }

    /// Metadata is often missing or wrong, so zooms and format are read from the tiles.
    fn describe(id: &str, db: Connection) -> Result<Self, Error> {
        db.pragma_update(None, "trusted_schema", false)?;
        let tables = "SELECT count(*) FROM sqlite_schema WHERE name IN ('tiles', 'metadata')";
        if db.query_one(tables, [], |r| r.get::<_, i64>(0))? < 2 {
            return Err(Error::NotMbTiles);
        }
        let metadata: HashMap<String, String> = db
            .prepare("SELECT name, CAST(value AS TEXT) FROM metadata WHERE value IS NOT NULL")?
            .query_map([], |r| Ok((r.get(0)?, r.get(1)?)))?
            .collect::<Result<_, _>>()?;
        let field = |name| metadata.get(name).map(|value: &String| value.trim());

        let sample: Vec<u8> = db
            .query_row("SELECT tile_data FROM tiles LIMIT 1", [], |r| r.get(0))
            .optional()?
            .ok_or(Error::Empty)?;
        let format = if PICTURES.iter().any(|magic| sample.starts_with(magic)) {
            TileFormat::Raster
        } else if field("json").is_none_or(|layers| layers.contains("\"transportation\"")) {
            TileFormat::Vector
        } else {
            return Err(Error::OtherSchema);
        };
        let zoom = |query| db.query_one(query, [], |r| r.get(0));
        let info = MapInfo {
            id: id.to_owned(),
            name: field("name")
                .filter(|n| !n.is_empty())
                .unwrap_or(id)
                .to_owned(),
            format,
            bounds: field("bounds").and_then(bounds).unwrap_or(WHOLE_WORLD),
            min_zoom: zoom("SELECT min(zoom_level) FROM tiles")?,
            max_zoom: zoom("SELECT max(zoom_level) FROM tiles")?,
            attribution: plain_text(field("attribution").unwrap_or_default()),
        };
        let db = Mutex::new(db);
        Ok(Self { info, db })
    }

    /// Unpacked. `y` counts from the north, as on the web; the file counts from the south.
    pub(crate) fn tile(&self, zoom: u8, x: u32, y: u32) -> Result<Option<Vec<u8>>, Error> {
        let last_row = (1_u32 << zoom.min(DEEPEST_ZOOM)) - 1;
        let Some(row) = last_row.checked_sub(y) else {
            return Ok(None);
        };
        let db = self.db.lock().unwrap_or_else(PoisonError::into_inner);
        let stored: Option<Vec<u8>> = db
            .prepare_cached(
                "SELECT tile_data FROM tiles
                 WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?",
            )?
            .query_row((zoom, x, row), |r| r.get(0))
            .optional()?;
        drop(db);

        match stored {
            Some(packed) if packed.starts_with(GZIP) => {
                let mut tile = Vec::new();
                let unpacked = GzDecoder::new(&packed[..]);
                unpacked.take(LARGEST_TILE_BYTES).read_to_end(&mut tile)?;
                Ok(Some(tile))
            }
            plain => Ok(plain),
        }
    }
}

fn bounds(text: &str) -> Option<[f64; 4]> {
    let numbers = text.split(',').map(|number| number.trim().parse().ok());
    let bounds: [f64; 4] = numbers.collect::<Option<Vec<_>>>()?.try_into().ok()?;
    let [west, south, east, north] = bounds;
    (-180.0 <= west
        && west < east
        && east <= 180.0
        && -90.0 <= south
        && south < north
        && north <= 90.0)
        .then_some(bounds)
}

/// Attributions are usually written as links. The console shows text only.
fn plain_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let before = pieces.next().unwrap_or_default();
    let between = pieces.map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    let text: String = [before].into_iter().chain(between).collect();
    text.replace("&copy;", "©").replace("&amp;", "&")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_attribution_keeps_its_words_and_loses_its_markup() {
        let html = r#"<a href="https://example.org">&copy; Mappers</a> &amp; <b>friends</b>"#;
        assert_eq!(plain_text(html), "© Mappers & friends");
    }

    #[test]
    fn bounds_that_make_no_sense_are_not_used() {
        assert_eq!(bounds("24.9, 60.1,25,60.2"), Some([24.9, 60.1, 25.0, 60.2]));
        for nonsense in ["", "1,2,3", "0,0,0,0", "NaN,0,1,1", "0,0,1,500"] {
            assert_eq!(bounds(nonsense), None, "{nonsense}");
        }
    }
}
