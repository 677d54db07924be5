//! Looking things up in the journal, on a connection that never holds up the writer.

use std::{
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

use cordon_core::Record;
use rusqlite::{Connection, OpenFlags, OptionalExtension, params};
use serde::Deserialize;
use utoipa::ToSchema;

use super::{Error, row};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Order {
    #[default]
    Oldest,
    Newest,
}

#[derive(Debug, Clone)]
pub(crate) struct Search {
    /// Any type, if there are none.
    pub(crate) types: Vec<String>,
    pub(crate) order: Order,
    /// Start beyond this record, in the direction of `order`.
    pub(crate) after: Option<u64>,
    pub(crate) limit: usize,
}

/// Its methods block.
#[derive(Debug, Clone)]
pub(crate) struct Reader(Arc<Mutex<Connection>>);

impl Reader {
    pub(crate) fn open(path: &Path) -> Result<Self, Error> {
        let db = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
        Ok(Self(Arc::new(Mutex::new(db))))
    }

    /// Records come without their personal content.
    pub(crate) fn records(&self, search: &Search) -> Result<Vec<Record>, Error> {
        let (range, start) = match search.order {
            Order::Oldest => ("seq > ?1 ORDER BY seq", 0),
            Order::Newest => ("seq < ?1 ORDER BY seq DESC", u64::MAX),
        };
        let of_type = if search.types.is_empty() {
            "?3 = '[]'"
        } else {
            "type IN (SELECT value FROM json_each(?3))"
        };
        let query = format!("SELECT body FROM records WHERE {of_type} AND {range} LIMIT ?2");
        let after = row(search.after.unwrap_or(start));
        let types = serde_json::to_string(&search.types)?;

        let db = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut statement = db.prepare_cached(&query)?;
        statement
            .query(params![after, row(search.limit as u64), types])?
            .and_then(|stored| Ok(serde_json::from_str(&stored.get::<_, String>(0)?)?))
            .collect()
    }

    pub(crate) fn content(&self, seq: u64) -> Result<Option<Vec<u8>>, Error> {
        let db = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let query = "SELECT bytes FROM contents WHERE seq = ?";
        Ok(db.query_one(query, [row(seq)], |r| r.get(0)).optional()?)
    }
}
