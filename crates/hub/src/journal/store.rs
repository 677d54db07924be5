//! Opening the database, and appending to it.

use std::{borrow::Cow, path::Path};

use cordon_core::{Event, Record, State, accounts::AccountEvent, members::MemberEvent};
use rusqlite::{Connection, Transaction, params};
use serde::Deserialize;

use super::{
    Enclosure, Entry, Error, Loaded,
    chain::{self, Hash},
    load, row,
};
use crate::{folder::open_private, keys::random, vault::Holder};

const APPLICATION_ID: i32 = i32::from_be_bytes(*b"CRDN");
/// Each makes the next format version of the one before. A released one is never edited.
const MIGRATIONS: &[&str] = &[
    include_str!("schema/1.sql"),
    include_str!("schema/2.sql"),
    include_str!("schema/3.sql"),
    include_str!("schema/4.sql"),
    include_str!("schema/5.sql"),
    include_str!("schema/6.sql"),
];
const FORMAT_VERSION: i32 = MIGRATIONS.len() as i32;

/// The one connection that writes.
#[derive(Debug)]
pub(crate) struct Store {
    pub(super) db: Connection,
    head: Hash,
}

impl Store {
    pub(crate) fn open(path: &Path) -> Result<(Self, Loaded), Error> {
        if !path.exists() {
            open_private(path)?;
        }
        let mut db = Connection::open(path)?;
        let version = check_format(&db)?;
        db.pragma_update(None, "journal_mode", "WAL")?;
        db.pragma_update(None, "synchronous", "FULL")?;
        // On macOS a plain fsync leaves the data in the drive's cache.
        db.pragma_update(None, "fullfsync", true)?;
        // An older journal is read first, so that a damaged one is left as it is.
        let older = (version > 0).then(|| load::load(&db)).transpose()?;
        migrate(&mut db, version)?;
        let (loaded, head) = older.map_or_else(|| load::load(&db), Ok)?;
        load::fill(&loaded.vault, &db)?;
        Ok((Self { db, head }, loaded))
    }

    /// All of the entries are on disk when this returns, or none is.
    pub(super) fn append(&mut self, entries: &[Entry]) -> Result<(), Error> {
        let transaction = self.db.transaction()?;
        let mut head = self.head;
        for entry in entries {
            head = insert(&transaction, &head, entry)?;
        }
        transaction.commit()?;
        self.head = head;
        Ok(())
    }

    /// Moves everything into the main file, so that a copy of that file alone is whole.
    pub(super) fn checkpoint(&self) -> Result<(), Error> {
        Ok(self.db.pragma_update(None, "wal_checkpoint", "TRUNCATE")?)
    }

    /// Replaces the snapshot. The state's last record must already be in the journal.
    pub(super) fn save_snapshot(&mut self, state: &State) -> Result<(), Error> {
        let (seq, json) = (row(state.seq()), serde_json::to_string(state)?);
        let transaction = self.db.transaction()?;
        let last: Hash =
            transaction.query_one("SELECT hash FROM records WHERE seq = ?", [seq], |r| {
                r.get(0)
            })?;
        transaction.execute("DELETE FROM snapshots", [])?;
        transaction.execute(
            "INSERT INTO snapshots (seq, digest, state) VALUES (?, ?, ?)",
            params![seq, chain::snapshot(&last, json.as_bytes()), json],
        )?;
        Ok(transaction.commit()?)
    }
}

/// All of the steps are taken, or none.
fn migrate(db: &mut Connection, from: i32) -> Result<(), Error> {
    if from == FORMAT_VERSION {
        return Ok(());
    }
    let steps = db.transaction()?;
    for (_, step) in (1..).zip(MIGRATIONS).filter(|&(to, _)| to > from) {
        steps.execute_batch(step)?;
    }
    steps.pragma_update(None, "application_id", APPLICATION_ID)?;
    steps.pragma_update(None, "user_version", FORMAT_VERSION)?;
    Ok(steps.commit()?)
}

/// Gives the format version, which is 0 for an empty database. Nothing is written to one that is
/// not ours.
fn check_format(db: &Connection) -> Result<i32, Error> {
    let pragma = |name| db.pragma_query_value(None, name, |r| r.get::<_, i32>(0));
    let tables: i64 = db.query_one("SELECT count(*) FROM sqlite_schema", [], |r| r.get(0))?;
    match (pragma("application_id")?, pragma("user_version")?) {
        (0, 0) if tables == 0 => Ok(0),
        (APPLICATION_ID, known @ 1..=FORMAT_VERSION) => Ok(known),
        (APPLICATION_ID, newer) if newer > FORMAT_VERSION => Err(Error::Newer(newer)),
        _ => Err(Error::Foreign),
    }
}

fn insert(db: &Transaction<'_>, previous: &Hash, entry: &Entry) -> Result<Hash, Error> {
    #[derive(Deserialize)]
    struct Tagged<'a> {
        r#type: &'a str,
    }

    let Record { seq, time, .. } = entry.record;
    let body = serde_json::to_string(&entry.record)?;
    let Tagged { r#type } = serde_json::from_str(&body)?;

    let mut content_digest = None;
    if let Some(bytes) = personal_content(entry)? {
        let salt = random();
        content_digest = Some(chain::content(&salt, &bytes));
        db.prepare_cached("INSERT INTO contents (seq, salt, bytes) VALUES (?, ?, ?)")?
            .execute(params![row(seq), salt, &bytes[..]])?;
    }
    keep_secrets(db, entry)?;

    let hash = chain::link(previous, content_digest.as_ref(), &body);
    let values = params![row(seq), time.unix_ms(), r#type, body, content_digest, hash];
    db.prepare_cached(
        "INSERT INTO records (seq, time_ms, type, body, content_digest, hash)
         VALUES (?, ?, ?, ?, ?, ?)",
    )?
    .execute(values)?;
    Ok(hash)
}

fn keep_secrets(db: &Transaction<'_>, entry: &Entry) -> Result<(), Error> {
    let event = &entry.record.event;
    match (event, Holder::begun_by(event), &entry.enclosure) {
        (
            Event::Member(MemberEvent::DeviceEnrolled { device, .. }),
            _,
            Some(Enclosure::Token(hash)),
        ) => {
            db.prepare_cached("INSERT INTO secrets (device, token_hash) VALUES (?, ?)")?
                .execute(params![device.to_string(), hash])?;
        }
        (Event::Account(AccountEvent::SignedOut { device, .. }), ..) => {
            db.execute("DELETE FROM secrets WHERE device = ?", [device.to_string()])?;
        }
        (_, Some(holder), Some(Enclosure::Credential(hash))) => {
            let put = "REPLACE INTO credentials (holder, hash) VALUES (?, ?)";
            db.execute(put, [&holder.to_string(), hash])?;
        }
        _ => {}
    }
    for holder in Holder::ended_by(event) {
        db.execute(
            "DELETE FROM credentials WHERE holder = ?",
            [holder.to_string()],
        )?;
    }
    Ok(())
}

fn personal_content(entry: &Entry) -> Result<Option<Cow<'_, [u8]>>, Error> {
    Ok(match (&entry.enclosure, entry.record.event.content()) {
        (Some(Enclosure::Content(bytes)), _) => Some(Cow::Borrowed(bytes)),
        (_, Some(content)) => Some(Cow::Owned(serde_json::to_vec(&content)?)),
        _ => None,
    })
}
