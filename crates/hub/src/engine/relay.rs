//! The voice relay. Packets go from the talker's connection straight to the listeners' queues,
//! along a route that the engine publishes: they never wait for the engine or the disk.

use std::sync::Arc;

use arc_swap::ArcSwapOption;
use bytes::Bytes;
use cordon_core::{TransmissionId, floor::VoicePacket, stream::Update};
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

const QUEUED_MESSAGES: usize = 2048;

#[derive(Debug)]
pub(crate) enum Outgoing {
    Update(Box<Update>),
    Voice(Bytes),
}

/// The queue to one connection. Updates and voice share it, and so keep their order.
#[derive(Debug, Clone)]
pub(crate) struct Outbox {
    queue: mpsc::Sender<Outgoing>,
    hang_up: CancellationToken,
}

impl Outbox {
    /// `hang_up` is cancelled when the connection is to end.
    pub(crate) fn new(hang_up: CancellationToken) -> (Self, mpsc::Receiver<Outgoing>) {
        let (queue, outgoing) = mpsc::channel(QUEUED_MESSAGES);
        (Self { queue, hang_up }, outgoing)
    }

    pub(crate) fn tell(&self, update: Update) {
        self.push(Outgoing::Update(Box::new(update)));
    }

    pub(super) fn hang_up(&self) {
        self.hang_up.cancel();
    }

    /// Nobody waits for a client that does not read. It gets a fresh picture when it comes back.
    fn push(&self, message: Outgoing) {
        if self.queue.try_send(message).is_err() {
            self.hang_up();
        }
    }
}

#[derive(Debug)]
struct Route {
    transmission: TransmissionId,
    listeners: Vec<Outbox>,
}

/// Where one connection's voice goes: nowhere, unless it holds the floor.
#[derive(Debug, Clone, Default)]
pub(crate) struct Uplink(Arc<ArcSwapOption<Route>>);

impl Uplink {
    /// Returns false for a packet that is malformed or has no floor, and so went nowhere.
    pub(crate) fn forward(&self, bytes: &Bytes) -> bool {
        let route = self.0.load();
        match (route.as_deref(), VoicePacket::parse(bytes)) {
            (Some(route), Some(packet)) if packet.transmission == route.transmission => {
                for listener in &route.listeners {
                    listener.push(Outgoing::Voice(bytes.clone()));
                }
                true
            }
            _ => false,
        }
    }

    pub(crate) fn transmission(&self) -> Option<TransmissionId> {
        self.0.load().as_ref().map(|route| route.transmission)
    }

    pub(super) fn open(&self, transmission: TransmissionId, listeners: Vec<Outbox>) {
        self.0.store(Some(Arc::new(Route {
            transmission,
            listeners,
        })));
    }

    pub(super) fn close(&self) {
        self.0.store(None);
    }
}
