//! One client's control channel.

use cordon_formats::mumble::control::Control;
use tokio::io::AsyncReadExt;

use crate::gateways::porter::{self, End, Stream};

const READ_BYTES: usize = 1024;

#[derive(Debug)]
pub(super) struct Wire {
    stream: Stream,
    incoming: Vec<u8>,
    outgoing: Vec<u8>,
    limit_bytes: usize,
}

impl Wire {
    pub(super) fn new(stream: Stream, limit_bytes: usize) -> Self {
        let (incoming, outgoing) = Default::default();
        Self {
            stream,
            incoming,
            outgoing,
            limit_bytes,
        }
    }

    /// It is safe to cancel.
    pub(super) async fn next(&mut self) -> Result<Control, End> {
        loop {
            if let Some(message) = Control::pop(&mut self.incoming, self.limit_bytes)? {
                self.incoming.shrink_to(2 * READ_BYTES);
                return Ok(message);
            }
            self.incoming.reserve(READ_BYTES);
            if self.stream.read_buf(&mut self.incoming).await? == 0 {
                return Err(End::Closed);
            }
        }
    }

    /// It goes with the next [`flush`](Self::flush).
    pub(super) fn say(&mut self, message: impl Into<Control>) {
        message.into().write(&mut self.outgoing);
    }

    pub(super) async fn flush(&mut self) -> Result<(), End> {
        porter::send(&mut self.stream, &mut self.outgoing).await
    }
}
