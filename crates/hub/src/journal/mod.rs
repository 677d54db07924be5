//! The journal: every record, in SQLite, in a hash chain. `docs/data.md` describes the format.

mod chain;
mod load;
mod reader;
mod store;
mod taped;
#[cfg(test)]
mod tests;
mod writer;

use cordon_core::Record;

pub(crate) use self::{
    load::Loaded,
    reader::{Order, Reader, Search},
    store::Store,
    taped::Taped,
    writer::{Progress, Writer},
};
use crate::keys::TokenHash;

/// A record, with what is written in the same transaction but kept out of the chain.
#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub(crate) record: Record,
    pub(crate) enclosure: Option<Enclosure>,
}

/// What a command brings along that the core has no business seeing.
#[derive(Debug, Clone)]
pub(crate) enum Enclosure {
    /// Goes with `device_enrolled`.
    Token(TokenHash),
    /// Goes with `password_set`, `guest_link_made` or `guest_arrived`.
    Credential(String),
    /// Goes with `photo_changed`, `file_attached`, `clip_saved`, `overlay_added` or
    /// `voice_recorded`.
    Content(bytes::Bytes),
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error(transparent)]
    Sqlite(#[from] rusqlite::Error),
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(transparent)]
    Json(#[from] serde_json::Error),
    #[error("it is a database of some other program")]
    Foreign,
    #[error("it has format version {0}, from a newer Cordon; upgrade this one")]
    Newer(i32),
    #[error("record {seq} is damaged ({fault}); restore the data folder from a backup")]
    Damaged { seq: u64, fault: String },
}

/// SQLite's integers are signed. A count of records never comes near the difference.
fn row(seq: u64) -> i64 {
    seq.try_into().unwrap_or(i64::MAX)
}
