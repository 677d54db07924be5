//! The voice relay. Packets go from the talker's connection straight to the listeners' queues,
//! along a route that the engine publishes: they never wait for the engine or the disk.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use arc_swap::ArcSwapOption;
use bytes::Bytes;
use cordon_core::{TransmissionId, floor::VoicePacket, stream::Update};
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

use super::{Fate, tape::Tape};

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

    pub(crate) fn is_full(&self) -> bool {
        self.queue.capacity() == 0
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
pub(super) struct Route {
    pub(super) transmission: TransmissionId,
    /// No packet of the transmission can lie further into it than this.
    pub(super) last_offset: u32,
    pub(super) listeners: Vec<Outbox>,
    pub(super) tape: Option<Tape>,
}

/// Where one talker's voice goes: nowhere, unless they hold the floor.
#[derive(Debug, Clone, Default)]
pub(crate) struct Uplink(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    route: ArcSwapOption<Route>,
    is_keyed: AtomicBool,
}

impl Uplink {
    pub(crate) fn forward(&self, bytes: &Bytes) -> Fate {
        if bytes.len() > VoicePacket::LARGEST_BYTES {
            return Fate::Oversized;
        }
        let Some(packet) = VoicePacket::parse(bytes) else {
            return Fate::Malformed;
        };
        let route = self.0.route.load();
        let Some(route) = (route.as_deref()).filter(|r| r.transmission == packet.transmission)
        else {
            return Fate::Floorless;
        };
        if packet.offset > route.last_offset {
            return Fate::Malformed;
        }
        for listener in &route.listeners {
            listener.push(Outgoing::Voice(bytes.clone()));
        }
        if let Some(tape) = &route.tape {
            tape.record(packet);
        }
        Fate::Relayed
    }

    /// Whether the talker holds the floor or a place in line, which others may be waiting for.
    pub(crate) fn is_keyed(&self) -> bool {
        self.0.is_keyed.load(Ordering::Relaxed)
    }

    pub(super) fn set_keyed(&self, is_keyed: bool) {
        self.0.is_keyed.store(is_keyed, Ordering::Relaxed);
    }

    pub(super) fn set_route(&self, route: Option<Route>) {
        self.0.route.store(route.map(Arc::new));
    }
}
