//! The hub's maps: the one that is built in, files in the data folder, and those on servers.

mod addresses;
mod archive;
mod catalogue;
mod cutting;
mod draft;
mod error;
mod file;
mod intake;
mod metadata;
mod mvt;
mod online;
mod places;
mod settings;
#[cfg(test)]
mod tests;
mod tile;

use std::{
    collections::BTreeMap,
    io,
    path::PathBuf,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use arc_swap::ArcSwap;
use bytes::Bytes;
use cordon_core::{
    Place, Refusal,
    maps::{MapChange, MapEntry, NamedPlace},
};
use pmtiles::TileCoord;
use tokio_util::sync::CancellationToken;

use self::{
    addresses::Nominatim,
    catalogue::Catalogue,
    cutting::Downloads,
    draft::Draft,
    file::MapFile,
    online::{Cache, Layer},
};
pub(crate) use self::{
    error::{Error, Unreadable},
    settings::Settings,
};
use crate::{Config, web::Web};

#[derive(Debug, Clone)]
enum Map {
    File(Arc<MapFile>),
    Online(Arc<Layer>),
}

/// Cheap to clone. Those of its plain methods that change it, or search it, block.
#[derive(Debug, Clone)]
pub(crate) struct Maps {
    folder: Arc<PathBuf>,
    largest_bytes: u64,
    by_id: Arc<ArcSwap<BTreeMap<String, Map>>>,
    catalogue: Arc<Catalogue>,
    /// Held by whoever adds, changes or removes a map.
    changing: Arc<Mutex<()>>,
    web: Web,
    cache: Arc<Cache>,
    downloads: Arc<Downloads>,
    nominatim: Arc<Nominatim>,
    stop: CancellationToken,
}

impl Maps {
    /// No server is asked for anything until somebody looks at its map.
    pub(crate) fn open(folder: PathBuf, config: &Config, stop: CancellationToken) -> Self {
        Draft::sweep(&folder);
        let catalogue = Catalogue::open(folder.join("catalogue.json"));
        let web = Web::new(config.maps.contact.as_ref().map(|contact| &*contact.0));
        let cache = Cache::new(folder.join("cache.sqlite"), config.limits.tile_cache_bytes).into();

        let files = MapFile::all_in(&folder, &stop).into_iter().map(Map::File);
        let notes = catalogue.read();
        let online = notes.maps.values().filter_map(|note| note.online.clone());
        let online = online.map(|map| Map::Online(Layer::new(map, (&web, &cache), &stop)));
        let by_id = files.chain(online).map(|map| (map.entry().info.id, map));
        Self {
            by_id: Arc::new(ArcSwap::from_pointee(by_id.collect())),
            folder: folder.into(),
            largest_bytes: config.limits.map_bytes,
            catalogue: catalogue.into(),
            changing: Arc::default(),
            web,
            cache,
            downloads: Arc::default(),
            nominatim: Nominatim::new(config.maps.nominatim.clone()).into(),
            stop,
        }
    }

    pub(crate) fn list(&self) -> Vec<MapEntry> {
        let maps = self.by_id.load();
        maps.keys().filter_map(|id| self.get(id)).collect()
    }

    pub(crate) fn get(&self, id: &str) -> Option<MapEntry> {
        let mut entry = self.by_id.load().get(id)?.entry();
        if let Some(note) = self.catalogue.read().maps.get(id) {
            note.amend(&mut entry);
        }
        Some(entry)
    }

    /// Unpacked. `y` counts from the north.
    pub(crate) async fn tile(
        &self,
        id: &str,
        z: u8,
        x: u32,
        y: u32,
    ) -> Result<Option<Bytes>, Error> {
        let map = self.map(id)?;
        let Ok(at) = TileCoord::new(z, x, y) else {
            return Ok(None);
        };
        match map {
            Map::File(file) => file.tile(at).await,
            Map::Online(layer) => {
                for file in self.areas_cut_from(id) {
                    if let Ok(Some(tile)) = file.tile(at).await {
                        return Ok(Some(tile));
                    }
                }
                layer.tile(at).await
            }
        }
    }

    /// The streets and places that go by this name, the best first.
    pub(crate) fn find_places(&self, text: &str, near: Option<Place>) -> Vec<NamedPlace> {
        let maps = self.by_id.load_full();
        let indexes: Vec<_> = maps
            .values()
            .filter_map(|map| map.file()?.index())
            .collect();
        places::find(&indexes, text, near)
    }

    pub(crate) fn change(&self, id: &str, change: MapChange) -> Result<MapEntry, Error> {
        let (_turn, change) = (self.turn(), change.checked()?);
        if self.require(id)?.schema.is_some() && change.overlay_percent > Some(0) {
            let reason = "only a raster map can lie over another";
            return Err(Refusal::invalid("overlay_percent", reason).into());
        }
        self.catalogue.change(|kept| {
            let note = kept.maps.entry(id.to_owned()).or_default();
            note.name = change.name.or(note.name.take());
            note.overlay_percent = change.overlay_percent.unwrap_or(note.overlay_percent);
        })?;
        self.require(id)
    }

    /// What is large goes first, so that a full disk can be relieved.
    pub(crate) fn remove(&self, id: &str) -> Result<(), Error> {
        let _turn = self.turn();
        match self.map(id)? {
            Map::File(file) => file.delete()?,
            Map::Online(layer) => layer.retire(),
        }
        self.put(id, None);
        self.catalogue.change(|kept| drop(kept.maps.remove(id)))
    }

    /// Whoever looks at a remote archive is served from these first, and so needs no network there.
    fn areas_cut_from(&self, id: &str) -> Vec<Arc<MapFile>> {
        let (notes, maps) = (self.catalogue.read(), self.by_id.load());
        let cuts = (notes.maps.iter()).filter(|(_, note)| note.cut_from.as_deref() == Some(id));
        let files = cuts.filter_map(|(cut, _)| maps.get(cut)?.file().cloned());
        files.collect()
    }

    fn map(&self, id: &str) -> Result<Map, Refusal> {
        let map = self.by_id.load().get(id).cloned();
        map.ok_or_else(|| Refusal::not_found("map", id))
    }

    fn require(&self, id: &str) -> Result<MapEntry, Error> {
        Ok(self.get(id).ok_or_else(|| Refusal::not_found("map", id))?)
    }

    /// For the holder of the [`turn`](Self::turn).
    fn put(&self, id: &str, map: Option<Map>) {
        let mut maps = BTreeMap::clone(&self.by_id.load());
        match map {
            Some(map) => maps.insert(id.to_owned(), map),
            None => maps.remove(id),
        };
        self.by_id.store(Arc::new(maps));
    }

    fn turn(&self) -> MutexGuard<'_, ()> {
        self.changing.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Map {
    fn entry(&self) -> MapEntry {
        match self {
            Self::File(file) => file.entry(),
            Self::Online(layer) => layer.entry(),
        }
    }

    fn file(&self) -> Option<&Arc<MapFile>> {
        match self {
            Self::File(file) => Some(file),
            Self::Online(_) => None,
        }
    }
}

/// An id that is safe in a path, and still says what it is.
fn id_of(name: &str, unique: &[u8]) -> String {
    let safe = name.chars().filter(char::is_ascii_alphanumeric).take(40);
    let safe: String = safe.map(|c| c.to_ascii_lowercase()).collect();
    format!("{safe}-{}", hex::encode(unique))
}

fn random_id(name: &str) -> Result<String, Error> {
    let mut unique = [0; 6];
    getrandom::fill(&mut unique).map_err(|error| io::Error::other(error.to_string()))?;
    Ok(id_of(name, &unique))
}

async fn off_the_runtime<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    let done = tokio::task::spawn_blocking(work).await;
    done.map_err(io::Error::from)?
}
