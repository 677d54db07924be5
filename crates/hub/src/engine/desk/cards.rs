//! Open cards, and putting on the record who has been shown what.

use std::{
    collections::HashSet,
    hash::{BuildHasher, RandomState},
    time::Duration,
};

use cordon_core::{Actor, MemberId, cards::NoteRead, sight::OpenCard};
use tokio::time::Instant;

use super::Desk;
use crate::engine::ConnectionId;

/// The same read is noted once in this time, so that a program that polls does not fill the
/// journal.
const NOTED_ONCE_IN: Duration = Duration::from_secs(10 * 60);

#[derive(Debug, Default)]
pub(super) struct RecentReads {
    noted: HashSet<u64>,
    since: Option<Instant>,
    hasher: RandomState,
}

impl RecentReads {
    fn is_new(&mut self, reader: MemberId, read: &NoteRead) -> bool {
        if self
            .since
            .is_none_or(|since| since.elapsed() >= NOTED_ONCE_IN)
        {
            (self.noted, self.since) = (HashSet::new(), Some(Instant::now()));
        }
        self.noted.insert(self.hasher.hash_one((reader, read)))
    }
}

impl Desk {
    pub(crate) fn note_read(&mut self, reader: MemberId, read: NoteRead) {
        if !read.fields.is_empty() && self.reads.is_new(reader, &read) {
            self.execute(Actor::Member(reader), read).ok();
        }
    }

    pub(crate) fn open_cards(&mut self, connection: ConnectionId, cards: &[OpenCard]) {
        self.viewers.open_cards(&self.state, connection, cards);
        self.note_streamed_reads();
    }

    pub(super) fn note_streamed_reads(&mut self) {
        for (reader, read) in self.viewers.take_reads() {
            self.note_read(reader, read);
        }
    }
}
