//! What can go wrong with sound, and what the user can do about it.

use std::path::PathBuf;

/// Causes are text, so that the libraries behind them are no part of this crate's interface.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("no microphone could be opened ({cause}); plug one in, or check the sound settings")]
    Microphone { cause: String },
    #[error("no speaker could be opened ({cause}); plug one in, or check the sound settings")]
    Speaker { cause: String },
    #[error("cannot read {}: {cause}", path.display())]
    ReadWav { path: PathBuf, cause: String },
    #[error("{0}")]
    ParseWav(String),
    #[error("cannot write {}: {cause}", path.display())]
    WriteWav { path: PathBuf, cause: String },
    #[error("the Opus codec failed ({cause}); restart the program")]
    Codec { cause: String },
}

impl Error {
    pub(crate) fn codec(cause: impl std::error::Error) -> Self {
        let cause = cause.to_string();
        Self::Codec { cause }
    }
}
