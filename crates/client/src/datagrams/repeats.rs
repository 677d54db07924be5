//! A packet may come by both ways, and counts once.

use std::{
    collections::VecDeque,
    hash::{DefaultHasher, Hasher},
};

/// Ten seconds of one call: more than a [`Lane`](super::Lane) ever sends again.
const REMEMBERED: usize = 512;

/// Remembers the latest packets of one connection.
#[derive(Debug, Default)]
pub struct Repeats(VecDeque<u64>);

impl Repeats {
    pub fn is_new(&mut self, packet: &[u8]) -> bool {
        let mut hasher = DefaultHasher::new();
        hasher.write(packet);
        let digest = hasher.finish();
        if self.0.contains(&digest) {
            return false;
        }
        self.0.truncate(REMEMBERED - 1);
        self.0.push_front(digest);
        true
    }
}
