//! Cutting a stream into events. Nothing frames them: each ends with its closing tag.

use super::Error;

const END: &[u8] = b"</event";

#[derive(Debug)]
pub struct Frames {
    buffer: Vec<u8>,
    /// No event ends before this, so a sender who drips bytes costs no more than any other.
    searched: usize,
    limit_bytes: usize,
}

impl Frames {
    pub fn new(limit_bytes: usize) -> Self {
        Self {
            buffer: Vec::new(),
            searched: 0,
            limit_bytes,
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        self.buffer.extend_from_slice(bytes);
    }

    /// The next whole event, with whatever came before it. After an error the stream is of no use.
    pub fn pop(&mut self) -> Result<Option<Vec<u8>>, Error> {
        let is_end = |&at: &usize| {
            self.buffer[at] == b'>' && self.buffer[..at].trim_ascii_end().ends_with(END)
        };
        let end = (self.searched..self.buffer.len())
            .find(is_end)
            .map(|at| at + 1);
        let limit_bytes = self.limit_bytes;
        if end.unwrap_or(self.buffer.len()) > limit_bytes {
            return Err(Error::Oversized { limit_bytes });
        }
        let Some(end) = end else {
            self.searched = self.buffer.len();
            return Ok(None);
        };
        self.searched = 0;
        let rest = self.buffer.split_off(end);
        Ok(Some(std::mem::replace(&mut self.buffer, rest)))
    }
}
