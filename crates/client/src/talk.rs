//! Holding the floor.

use std::time::Duration;

use bytes::Bytes;
use cordon_core::{
    TransmissionId,
    floor::{EndReason, VoicePacket},
};
use tokio::sync::{mpsc, watch};

/// Ten seconds of speech. A link that is further behind than that is about to be given up.
const QUEUED_PACKETS: usize = 500;

/// The floor, held. Dropping it lets go, after everything already sent has gone out.
#[derive(Debug)]
pub struct Talk {
    transmission: TransmissionId,
    limit: Duration,
    voice: mpsc::Sender<Bytes>,
    end: watch::Receiver<Option<EndReason>>,
}

/// The connection's half of a [`Talk`].
#[derive(Debug)]
pub(crate) struct Held {
    pub(crate) transmission: TransmissionId,
    /// `None` once the talker has let go.
    pub(crate) voice: Option<mpsc::Receiver<Bytes>>,
    pub(crate) end: watch::Sender<Option<EndReason>>,
}

impl Talk {
    pub(crate) fn granted(transmission: TransmissionId, limit: Duration) -> (Self, Held) {
        let (voice, outgoing) = mpsc::channel(QUEUED_PACKETS);
        let (tell_end, end) = watch::channel(None);
        let talk = Self {
            transmission,
            limit,
            voice,
            end,
        };
        let held = Held {
            transmission,
            voice: Some(outgoing),
            end: tell_end,
        };
        (talk, held)
    }

    pub fn transmission(&self) -> TransmissionId {
        self.transmission
    }

    /// How long the hub lets one transmission run.
    pub fn limit(&self) -> Duration {
        self.limit
    }

    /// Sends an Opus packet whose first sample is `offset` samples into the transmission.
    /// It never waits: voice that cannot go is dropped.
    pub fn send(&self, offset: u32, opus: &[u8]) {
        let packet = VoicePacket {
            transmission: self.transmission,
            offset,
            opus,
        };
        self.voice.try_send(packet.to_bytes().into()).ok();
    }

    /// Waits until the floor is taken away.
    pub async fn cut(&self) -> EndReason {
        ending(self.end.clone()).await
    }

    /// Lets go, and waits until the hub has had the last packet.
    pub async fn release(self) -> EndReason {
        drop(self.voice);
        ending(self.end).await
    }
}

async fn ending(mut end: watch::Receiver<Option<EndReason>>) -> EndReason {
    let reason = end.wait_for(Option::is_some).await.ok().and_then(|r| *r);
    reason.unwrap_or(EndReason::ConnectionLost)
}
