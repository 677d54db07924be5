//! Rebuilding the state: the snapshot, then each record after it, checked against the chain.

use std::collections::HashMap;

use cordon_core::{DeviceId, Record, State};
use rusqlite::{Connection, OptionalExtension, Row};

use super::{
    Error,
    chain::{self, Hash, Salt},
    row,
};
use crate::{keys::TokenHash, vault::Vault};

#[derive(Debug)]
pub(crate) struct Loaded {
    pub(crate) hub_id: String,
    pub(crate) state: State,
    pub(crate) snapshot_seq: u64,
    pub(crate) token_hashes: HashMap<DeviceId, TokenHash>,
    pub(crate) vault: Vault,
}

/// Also returns the hash that the next record is to follow.
pub(super) fn load(db: &Connection) -> Result<(Loaded, Hash), Error> {
    let (mut state, mut head) = snapshot(db)?.unwrap_or((State::default(), chain::START));
    let snapshot_seq = state.seq();

    let mut tail = db.prepare(
        "SELECT body, content_digest, hash, salt, bytes
         FROM records LEFT JOIN contents USING (seq) WHERE seq > ? ORDER BY seq",
    )?;
    let mut rows = tail.query([row(snapshot_seq)])?;
    while let Some(stored) = rows.next()? {
        let record = verified(stored, &mut head).map_err(|fault| Error::Damaged {
            seq: state.seq() + 1,
            fault: fault.to_string(),
        })?;
        state.apply(&record);
    }

    let loaded = Loaded {
        hub_id: db.query_one("SELECT id FROM hub", [], |r| r.get(0))?,
        state,
        snapshot_seq,
        token_hashes: token_hashes(db)?,
        vault: Vault::default(),
    };
    Ok((loaded, head))
}

/// A snapshot only saves time, so one that cannot be trusted is passed over.
fn snapshot(db: &Connection) -> Result<Option<(State, Hash)>, Error> {
    let newest = "SELECT hash, digest, state FROM snapshots JOIN records USING (seq)
                  ORDER BY seq DESC LIMIT 1";
    let read = |stored: &Row<'_>| {
        let (head, digest): (Hash, Hash) = (stored.get(0)?, stored.get(1)?);
        let json = stored.get_ref(2)?.as_bytes().unwrap_or_default();
        let state = (chain::snapshot(&head, json) == digest)
            .then(|| serde_json::from_slice(json).ok())
            .flatten();
        if state.is_none() {
            tracing::warn!("the snapshot cannot be used; reading the whole journal");
        }
        Ok(state.map(|state| (state, head)))
    };
    Ok(db.query_row(newest, [], read).optional()?.flatten())
}

fn verified(stored: &Row<'_>, head: &mut Hash) -> Result<Record, Box<dyn std::error::Error>> {
    let body = stored.get_ref(0)?.as_str()?;
    let content_digest: Option<Hash> = stored.get(1)?;
    *head = chain::link(head, content_digest.as_ref(), body);
    if *head != stored.get::<_, Hash>(2)? {
        return Err("it is missing, or does not match the hash chain".into());
    }

    let mut record: Record = serde_json::from_str(body)?;
    // Content that is not there has been erased, which leaves the card or message empty.
    if let Some(salt) = stored.get::<_, Option<Salt>>(3)? {
        let bytes = stored.get_ref(4)?.as_blob()?;
        if Some(chain::content(&salt, bytes)) != content_digest {
            return Err("its content does not match its digest".into());
        }
        (record.event).restore(&mut serde_json::Deserializer::from_slice(bytes))?;
    }
    Ok(record)
}

fn token_hashes(db: &Connection) -> Result<HashMap<DeviceId, TokenHash>, Error> {
    let mut secrets = db.prepare("SELECT device, token_hash FROM secrets")?;
    let rows = secrets.query_map([], |r| Ok((r.get::<_, String>(0)?, r.get(1)?)))?;
    let rows = rows.collect::<Result<Vec<_>, _>>()?.into_iter();
    Ok(rows
        .filter_map(|(device, hash)| Some((device.parse().ok()?, hash)))
        .collect())
}

/// Apart from [`load`], which must also read the formats that have no such table.
pub(super) fn fill(vault: &Vault, db: &Connection) -> Result<(), Error> {
    let mut credentials = db.prepare("SELECT holder, hash FROM credentials")?;
    let mut rows = credentials.query([])?;
    while let Some(stored) = rows.next()? {
        vault.put(stored.get(0)?, stored.get(1)?);
    }
    Ok(())
}
