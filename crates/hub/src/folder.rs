//! The data folder: one hub's alone, and readable only by its user.

use std::{
    fs::{self, DirBuilder, File, TryLockError},
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::Error;

/// Held for as long as the hub runs. The system lets go of the lock however the process ends.
#[derive(Debug)]
pub(crate) struct Folder {
    path: PathBuf,
    _lock: File,
}

impl Folder {
    pub(crate) fn claim(path: &Path) -> Result<Self, Error> {
        create_private_folder(path).map_err(Error::file(path))?;
        let lock_path = path.join("hub.lock");
        let lock = open_private(&lock_path).map_err(Error::file(&lock_path))?;
        match lock.try_lock() {
            Ok(()) => Ok(Self {
                path: path.to_owned(),
                _lock: lock,
            }),
            Err(TryLockError::WouldBlock) => Err(Error::FolderInUse(path.to_owned())),
            Err(TryLockError::Error(cause)) => Err(Error::file(lock_path)(cause)),
        }
    }

    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }
}

/// Replaces a file whole or not at all, for the eyes of this user only.
pub fn write_private(path: &Path, content: &[u8]) -> Result<(), Error> {
    let write = || {
        path.parent().map_or(Ok(()), create_private_folder)?;
        let draft = path.with_added_extension("part");
        let mut file = open_private(&draft)?;
        file.set_len(0)?;
        file.write_all(content)?;
        file.sync_all()?;
        drop(file);
        fs::rename(draft, path)
    };
    write().map_err(Error::file(path))
}

// Windows has no modes: there a file takes the access list of its folder, and the default data
// folder lies in the user's own profile.
pub(crate) fn open_private(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false).open(path)
}

/// Makes a folder and any missing parents, for this user only.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}
