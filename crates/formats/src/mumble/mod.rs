//! The Mumble protocol, as a server of version 1.3 speaks it. Every later client can too, and
//! Mumla knows no other.

mod cipher;
pub mod control;
mod voice;

pub use self::{
    cipher::{Cipher, Counts},
    voice::{Datagram, Speech},
};
pub use crate::html;

/// 1.3.4. A client of 1.5 or later chooses its voice format by this.
pub const VERSION: u32 = 0x01_03_04;
pub const LARGEST_DATAGRAM_BYTES: usize = 1024;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("a message of {bytes} bytes is over the limit of {limit_bytes}")]
    Oversized { bytes: usize, limit_bytes: usize },
    #[error("a message is malformed: {0}")]
    Malformed(String),
}

/// The answer to the ping by which a client's list of servers sees that this one is up.
pub fn answer_probe(datagram: &[u8], most_bits_per_s: u32) -> Option<Vec<u8>> {
    let id = datagram.strip_prefix(&[0; 4]).filter(|id| id.len() == 8)?;
    // How many are signed in is not for strangers.
    let (users, most_users) = ([0; 4], [0; 4]);
    let (version, bandwidth) = (VERSION.to_be_bytes(), most_bits_per_s.to_be_bytes());
    Some([&version, id, &users, &most_users, &bandwidth].concat())
}
