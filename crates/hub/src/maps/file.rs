//! A map that the hub holds whole, and the index of its names.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, OnceLock, PoisonError},
    thread,
};

use bytes::Bytes;
use cordon_core::maps::{MapEntry, MapSource};
use pmtiles::TileCoord;
use tokio_util::sync::CancellationToken;

use super::{
    Error,
    archive::{Archive, Format, MbTiles},
    off_the_runtime,
    places::{Index, Source},
};

pub(super) const HELSINKI: &[u8] = include_bytes!("../../../../assets/maps/helsinki.mbtiles");
/// The names of a map this small are read in the time of a keystroke, when first asked for.
const SMALL_BYTES: u64 = 2 << 20;
const INDEX_EXTENSION: &str = "names";

/// Large maps are indexed in turn, so that they take one core at most.
static INDEXING: Mutex<()> = Mutex::new(());

#[derive(Debug)]
pub(super) struct MapFile {
    archive: Box<dyn Archive>,
    entry: MapEntry,
    /// The built-in map has none.
    path: Option<PathBuf>,
    /// Holds `None` if the names could not be read.
    index: OnceLock<Option<Index>>,
    stop: CancellationToken,
}

impl MapFile {
    /// With the built-in one. A map that will not open is left out, and the console says that it
    /// is missing.
    pub(super) fn all_in(folder: &Path, stop: &CancellationToken) -> Vec<Arc<Self>> {
        let paths = fs::read_dir(folder).into_iter().flatten().flatten();
        let added = paths.map(|entry| entry.path()).filter_map(|path| {
            let (id, extension) = (path.file_stem()?.to_str()?, path.extension()?);
            let format = (Format::ALL.into_iter()).find(|f| extension == f.extension())?;
            let opened = Self::open(id, format, &path, stop);
            (opened.inspect_err(|error| tracing::warn!(map = id, %error))).ok()
        });
        added.chain(Self::embedded("helsinki", HELSINKI)).collect()
    }

    fn embedded(id: &str, bytes: &'static [u8]) -> Result<Arc<Self>, Error> {
        let archive = Box::new(MbTiles::embedded(bytes)?);
        let mut entry = archive.metadata()?.entry(id, id, MapSource::BuiltIn)?;
        entry.bytes = Some(bytes.len() as u64);
        Ok(Self::new(archive, entry, None, CancellationToken::new()))
    }

    pub(super) fn open(
        id: &str,
        format: Format,
        path: &Path,
        stop: &CancellationToken,
    ) -> Result<Arc<Self>, Error> {
        let archive = format.open(path)?;
        let mut entry = archive.metadata()?.entry(id, id, MapSource::File)?;
        entry.bytes = Some(fs::metadata(path)?.len());
        let path = Some(path.to_owned());
        Ok(Self::new(archive, entry, path, stop.child_token()))
    }

    fn new(
        archive: Box<dyn Archive>,
        entry: MapEntry,
        path: Option<PathBuf>,
        stop: CancellationToken,
    ) -> Arc<Self> {
        let map = Arc::new(Self {
            archive,
            entry,
            path,
            index: OnceLock::new(),
            stop,
        });
        if map.is_indexed_ahead() {
            let map = map.clone();
            let indexer = thread::Builder::new().name("map names".to_owned());
            let started = indexer.spawn(move || {
                let _turn = INDEXING.lock().unwrap_or_else(PoisonError::into_inner);
                map.index.get_or_init(|| map.read_names());
            });
            if let Err(error) = started {
                tracing::warn!(%error, "cannot read the names of a map");
            }
        }
        map
    }

    pub(super) fn entry(&self) -> MapEntry {
        let mut entry = self.entry.clone();
        entry.indexing = self.is_indexed_ahead() && self.index.get().is_none();
        entry
    }

    pub(super) async fn tile(self: Arc<Self>, at: TileCoord) -> Result<Option<Bytes>, Error> {
        off_the_runtime(move || self.archive.tile(at)).await
    }

    /// There is none of a raster map, nor yet of a large one that is still being read.
    pub(super) fn index(&self) -> Option<&Index> {
        self.entry.schema?;
        match self.is_indexed_ahead() {
            true => self.index.get()?.as_ref(),
            false => self.index.get_or_init(|| self.read_names()).as_ref(),
        }
    }

    pub(super) fn delete(&self) -> Result<(), Error> {
        let Some(path) = &self.path else {
            return Err(Error::BuiltIn);
        };
        self.stop.cancel();
        self.archive.close();
        fs::remove_file(path.with_extension(INDEX_EXTENSION)).ok();
        match fs::remove_file(path) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error.into()),
            _ => Ok(()),
        }
    }

    fn is_indexed_ahead(&self) -> bool {
        self.entry.schema.is_some() && self.entry.bytes > Some(SMALL_BYTES)
    }

    fn read_names(&self) -> Option<Index> {
        let source = Source {
            archive: &*self.archive,
            entry: &self.entry,
            stop: &self.stop,
        };
        let index = match self.path.as_ref().filter(|_| self.is_indexed_ahead()) {
            Some(path) => Index::at(&path.with_extension(INDEX_EXTENSION), source),
            None => Index::in_memory(source),
        };
        if let Err(error) = &index
            && !self.stop.is_cancelled()
        {
            tracing::warn!(map = self.entry.info.id, %error, "its names cannot be searched");
        }
        index.ok()
    }
}
