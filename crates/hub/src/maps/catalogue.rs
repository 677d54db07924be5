//! What the hub knows of its maps beyond their files. It is kept apart from the journal, which
//! is exported, because the addresses of online maps hold keys.

use std::{
    collections::BTreeMap,
    fs, io,
    path::PathBuf,
    sync::{Arc, Mutex, PoisonError},
};

use arc_swap::ArcSwap;
use cordon_core::maps::MapEntry;
use serde::{Deserialize, Serialize};

use super::{Error, online::Registration};
use crate::write_private;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Contents {
    pub(super) maps: BTreeMap<String, Note>,
    pub(super) address_search: bool,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Note {
    /// In place of the map's own.
    pub(super) name: Option<String>,
    /// In place of the map's own.
    pub(super) attribution: Option<String>,
    pub(super) overlay_percent: u8,
    pub(super) online: Option<Registration>,
    /// The remote archive of which it is an area.
    pub(super) cut_from: Option<String>,
}

impl Note {
    pub(super) fn amend(&self, entry: &mut MapEntry) {
        if let Some(name) = &self.name {
            entry.info.name.clone_from(name);
        }
        if let Some(attribution) = &self.attribution {
            entry.info.attribution.clone_from(attribution);
        }
        entry.overlay_percent = self.overlay_percent;
    }
}

#[derive(Debug)]
pub(super) struct Catalogue {
    /// Held while the file is written. Readers never wait for that.
    path: Mutex<PathBuf>,
    contents: ArcSwap<Contents>,
}

impl Catalogue {
    /// One that is damaged is set aside, for the hub must start.
    pub(super) fn open(path: PathBuf) -> Self {
        let read = fs::read(&path).map(|json| serde_json::from_slice(&json));
        let contents = match read {
            Ok(Ok(contents)) => contents,
            Err(error) if error.kind() == io::ErrorKind::NotFound => Contents::default(),
            // The parser's complaint could quote a key.
            _ => {
                let aside = path.with_added_extension("damaged");
                tracing::warn!(file = %aside.display(), "the list of online maps is unreadable");
                fs::rename(&path, aside).ok();
                Contents::default()
            }
        };
        Self {
            path: Mutex::new(path),
            contents: ArcSwap::from_pointee(contents),
        }
    }

    pub(super) fn read(&self) -> Arc<Contents> {
        self.contents.load_full()
    }

    /// Blocks until the change is on disk.
    pub(super) fn change(&self, change: impl FnOnce(&mut Contents)) -> Result<(), Error> {
        let path = self.path.lock().unwrap_or_else(PoisonError::into_inner);
        let mut contents = Contents::clone(&self.read());
        change(&mut contents);
        let json = serde_json::to_vec_pretty(&contents).map_err(io::Error::from)?;
        write_private(&path, &json).map_err(io::Error::other)?;
        self.contents.store(Arc::new(contents));
        Ok(())
    }
}
