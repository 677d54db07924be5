//! A file in the making. It appears whole or not at all, and never takes the last of the disk.

use std::{
    fs::{self, File},
    path::Path,
};

use tempfile::NamedTempFile;

use super::Error;
use crate::create_private_folder;

const SUFFIX: &str = ".part";
/// Left for the journal, which matters more than any map.
const RESERVE_BYTES: u64 = 256 << 20;

/// Deleted when it is dropped.
#[derive(Debug)]
pub(super) struct Draft(NamedTempFile);

impl Draft {
    pub(super) fn within(folder: &Path) -> Result<Self, Error> {
        create_private_folder(folder)?;
        Ok(Self(NamedTempFile::with_suffix_in(SUFFIX, folder)?))
    }

    pub(super) fn beside(path: &Path) -> Result<Self, Error> {
        Self::within(path.parent().unwrap_or(path))
    }

    /// Deletes those that a crash has left.
    pub(super) fn sweep(folder: &Path) {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().ends_with(SUFFIX) {
                fs::remove_file(entry.path()).ok();
            }
        }
    }

    pub(super) fn path(&self) -> &Path {
        self.0.path()
    }

    pub(super) fn file(&self) -> &File {
        self.0.as_file()
    }

    pub(super) fn require_room(&self, more_bytes: u64) -> Result<(), Error> {
        require_room(self.path(), more_bytes)
    }

    pub(super) fn keep_as(self, path: &Path) -> Result<(), Error> {
        self.file().sync_all()?;
        self.0.persist(path).map_err(|failed| failed.error)?;
        Ok(())
    }
}

/// A disk that does not say how full it is, is trusted.
pub(super) fn require_room(on_disk_of: &Path, more_bytes: u64) -> Result<(), Error> {
    match fs4::available_space(on_disk_of) {
        Ok(free) if free.saturating_sub(RESERVE_BYTES) <= more_bytes => Err(Error::NoRoom),
        _ => Ok(()),
    }
}
