//! The hashes that tie the journal together.

use sha2::{Digest, Sha256};

pub(super) type Hash = [u8; 32];
pub(super) type Salt = [u8; 16];

/// What the first record follows.
pub(super) const START: Hash = [0; 32];

pub(super) fn link(previous: &Hash, content_digest: Option<&Hash>, body: &str) -> Hash {
    digest(&[previous, content_digest.unwrap_or(&START), body.as_bytes()])
}

/// Salted, so that erased content cannot be found again by guessing.
pub(super) fn content(salt: &Salt, bytes: &[u8]) -> Hash {
    digest(&[salt, bytes])
}

pub(super) fn snapshot(last_record: &Hash, state: &[u8]) -> Hash {
    digest(&[last_record, state])
}

fn digest(parts: &[&[u8]]) -> Hash {
    let hasher = parts.iter().fold(Sha256::new(), Digest::chain_update);
    hasher.finalize().into()
}
