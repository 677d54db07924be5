//! Offline maps: the one that is built in, and those added to the data folder.

mod mbtiles;

use std::{
    collections::BTreeMap,
    fs,
    path::PathBuf,
    sync::{Arc, PoisonError, RwLock},
};

use cordon_core::answers::MapInfo;
use sha2::{Digest, Sha256};

use self::mbtiles::MbTiles;
use crate::write_private;

const HELSINKI: &[u8] = include_bytes!("../../../../assets/maps/helsinki.mbtiles");
const EXTENSION: &str = "mbtiles";

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("this is not an MBTiles map")]
    NotMbTiles,
    #[error("this is a PMTiles archive; only MBTiles maps can be added")]
    PmTiles,
    #[error("this MBTiles file is damaged: {0}")]
    Damaged(#[from] rusqlite::Error),
    #[error("this map holds no tiles")]
    Empty,
    #[error("this vector map does not use the OpenMapTiles schema, so it cannot be drawn")]
    OtherSchema,
    #[error("a tile of this map is damaged: {0}")]
    BadTile(#[from] std::io::Error),
    #[error(transparent)]
    Storage(#[from] crate::Error),
}

/// Cheap to clone. Its methods block, apart from [`list`](Self::list) and [`get`](Self::get).
#[derive(Debug, Clone)]
pub(crate) struct Maps {
    folder: PathBuf,
    by_id: Arc<RwLock<BTreeMap<String, Arc<MbTiles>>>>,
}

impl Maps {
    /// A map that will not open is left out, and the console says that it is missing.
    pub(crate) fn open(folder: PathBuf) -> Self {
        let files = fs::read_dir(&folder).into_iter().flatten().flatten();
        let added = files.map(|entry| entry.path()).filter_map(|path| {
            let id = path.file_stem()?.to_str()?;
            let is_map = path.extension()? == EXTENSION;
            is_map.then(|| (id.to_owned(), MbTiles::open(id, &path)))
        });
        let built_in = (
            "helsinki".to_owned(),
            MbTiles::embedded("helsinki", HELSINKI),
        );
        let by_id = added.chain([built_in]).filter_map(|(id, opened)| {
            let map = opened.inspect_err(|error| tracing::warn!(map = id, %error));
            Some((id, Arc::new(map.ok()?)))
        });
        Self {
            by_id: Arc::new(RwLock::new(by_id.collect())),
            folder,
        }
    }

    pub(crate) fn list(&self) -> Vec<MapInfo> {
        let maps = self.by_id.read().unwrap_or_else(PoisonError::into_inner);
        maps.values().map(|map| map.info.clone()).collect()
    }

    pub(crate) fn get(&self, id: &str) -> Option<Arc<MbTiles>> {
        let maps = self.by_id.read().unwrap_or_else(PoisonError::into_inner);
        maps.get(id).cloned()
    }

    /// The id is the file's name made safe, and a digest: adding a map twice adds it once.
    pub(crate) fn add(&self, filename: &str, bytes: &[u8]) -> Result<MapInfo, Error> {
        if bytes.starts_with(b"PMTiles") {
            return Err(Error::PmTiles);
        }
        if !bytes.starts_with(b"SQLite format 3\0") {
            return Err(Error::NotMbTiles);
        }
        let stem = filename.split('.').next().unwrap_or_default();
        let safe: String = stem
            .chars()
            .filter(char::is_ascii_alphanumeric)
            .take(40)
            .collect();
        let digest = hex::encode(&Sha256::digest(bytes)[..6]);
        let id = format!("{}-{digest}", safe.to_lowercase());
        if let Some(known) = self.get(&id) {
            return Ok(known.info.clone());
        }

        let path = self.folder.join(&id).with_extension(EXTENSION);
        write_private(&path, bytes)?;
        let map = MbTiles::open(&id, &path).inspect_err(|_| drop(fs::remove_file(&path)))?;
        let info = map.info.clone();
        let mut maps = self.by_id.write().unwrap_or_else(PoisonError::into_inner);
        maps.insert(id, Arc::new(map));
        Ok(info)
    }
}
