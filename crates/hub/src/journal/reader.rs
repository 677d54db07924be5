//! Looking things up in the journal, on a connection that never holds up the writer.

use std::{
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use cordon_core::{
    Event, MemberId, Record, Timestamp, TransmissionId,
    floor::{FloorEvent, Logged},
};
use rusqlite::{Connection, OpenFlags, OptionalExtension, Params, Rows, params};
use serde::Deserialize;
use utoipa::ToSchema;

use super::{Error, row};

/// Each repeats the condition of its index word for word, and fails rather than scan without it.
const OF_TRANSMISSION: &str = "
    SELECT body FROM records INDEXED BY records_by_transmission
    WHERE json_extract(body, '$.transmission') = ? AND type IN (
        'transmission_started', 'tone_started', 'transmission_carried', 'audience_changed',
        'voice_recorded', 'transmission_ended'
    ) ORDER BY seq";
const OF_REPORTER: &str = "
    SELECT body FROM records INDEXED BY records_by_reporter
    WHERE json_extract(body, '$.member') = ? AND type IN ('position_reported', 'position_backfilled')
    ORDER BY seq DESC LIMIT ?";
const OF_READER: &str = "
    SELECT body FROM records INDEXED BY records_by_reader
    WHERE json_extract(body, '$.member') = ?1 AND type = 'reading_reported'
        AND (?2 IS NULL OR json_extract(body, '$.reading.sensor') = lower(?2))
    ORDER BY seq DESC LIMIT ?3";
const OF_CARD: &str = "
    SELECT body FROM records WHERE type = 'cards_read' AND seq < ?2
        AND json_extract(body, '$.by') != ?1
        AND (json_extract(body, '$.through') = 'stream'
            OR instr(json_extract(body, '$.members'), json_quote(?1)))
    ORDER BY seq DESC LIMIT ?3";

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
    /// Leave out those written before this.
    pub(crate) since: Option<Timestamp>,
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
        let query = format!(
            "SELECT body FROM records WHERE {of_type} AND time_ms >= ?4 AND {range} LIMIT ?2"
        );
        let after = row(search.after.unwrap_or(start));
        let since = search.since.map_or(0, Timestamp::unix_ms);
        let types = serde_json::to_string(&search.types)?;

        let db = self.db();
        let mut statement = db.prepare_cached(&query)?;
        parse_all(statement.query(params![after, row(search.limit as u64), types, since])?)
    }

    pub(crate) fn transmission(&self, id: TransmissionId) -> Result<Option<Logged>, Error> {
        let db = self.db();
        let mut statement = db.prepare_cached(OF_TRANSMISSION)?;
        Ok(Logged::from_records(parse_all(
            statement.query([id.to_string()])?,
        )?))
    }

    /// Those that began at or after `since`, each with the `seq` of its start.
    pub(crate) fn transmissions(
        &self,
        order: Order,
        after: Option<u64>,
        since: Option<Timestamp>,
        limit: usize,
    ) -> Result<Vec<(u64, Logged)>, Error> {
        let types = FloorEvent::STARTS
            .iter()
            .map(|&name| name.to_owned())
            .collect();
        let mut found = Vec::new();
        for start in self.records(&Search {
            types,
            order,
            after,
            since,
            limit,
        })? {
            if let Event::Floor(event) = &start.event {
                found.extend(
                    self.transmission(event.transmission())?
                        .map(|t| (start.seq, t)),
                );
            }
        }
        Ok(found)
    }

    /// The member's latest to arrive, in the order of their arrival.
    pub(crate) fn fixes(&self, member: MemberId, limit: usize) -> Result<Vec<Record>, Error> {
        self.latest(OF_REPORTER, (member.to_string(), row(limit as u64)))
    }

    /// As [`fixes`](Self::fixes).
    pub(crate) fn readings(
        &self,
        member: MemberId,
        sensor: Option<&str>,
        limit: usize,
    ) -> Result<Vec<Record>, Error> {
        self.latest(OF_READER, (member.to_string(), sensor, row(limit as u64)))
    }

    /// The reads by others of a member's card, newest first.
    pub(crate) fn reads(
        &self,
        member: MemberId,
        before: Option<u64>,
        limit: usize,
    ) -> Result<Vec<Record>, Error> {
        let values = (
            member.to_string(),
            row(before.unwrap_or(u64::MAX)),
            row(limit as u64),
        );
        parse_all(self.db().prepare_cached(OF_CARD)?.query(values)?)
    }

    fn latest(&self, newest_first: &str, values: impl Params) -> Result<Vec<Record>, Error> {
        let mut records = parse_all(self.db().prepare_cached(newest_first)?.query(values)?)?;
        records.reverse();
        Ok(records)
    }

    pub(crate) fn content(&self, seq: u64) -> Result<Option<Vec<u8>>, Error> {
        let db = self.db();
        let query = "SELECT bytes FROM contents WHERE seq = ?";
        Ok(db.query_one(query, [row(seq)], |r| r.get(0)).optional()?)
    }

    fn db(&self) -> MutexGuard<'_, Connection> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn parse_all(bodies: Rows<'_>) -> Result<Vec<Record>, Error> {
    bodies
        .and_then(|stored| Ok(serde_json::from_str(&stored.get::<_, String>(0)?)?))
        .collect()
}
