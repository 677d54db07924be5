//! Why a hub could not start.

use std::{io, net::SocketAddr, path::PathBuf};

#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error(
        "another hub is already using the data folder {}; stop it, or join it by giving \
         cordon-console --hub the address in that folder's hub.url",
        .0.display()
    )]
    FolderInUse(PathBuf),
    #[error("cannot use {}: {cause}", path.display())]
    File { path: PathBuf, cause: io::Error },
    #[error("{}: {cause}", path.display())]
    Config { path: PathBuf, cause: String },
    #[error("cannot open the journal {}, which is left as it is: {cause}", path.display())]
    Journal { path: PathBuf, cause: String },
    #[error("cannot listen on {address}: {cause}")]
    Listen {
        address: SocketAddr,
        cause: io::Error,
    },
    #[error("cannot use the certificate in {}: {cause}", path.display())]
    Certificate { path: PathBuf, cause: String },
    #[error("cannot set up the demo: {0}")]
    Demo(String),
    #[error("{0}")]
    Refused(String),
}

impl Error {
    pub(crate) fn file(path: impl Into<PathBuf>) -> impl FnOnce(io::Error) -> Self {
        let path = path.into();
        |cause| Self::File { path, cause }
    }
}
