//! The console's voice: microphone to hub, and hub to speaker. The page only holds the key.

mod devices;
mod receiver;
mod transmitter;

use std::sync::{Mutex, MutexGuard, PoisonError};

use cordon_client::Live;
use cordon_core::floor::Target;
use tokio::sync::watch;

use self::{
    devices::Devices,
    receiver::Receiver,
    transmitter::{Key, Transmitter},
};
use crate::page::Page;

#[derive(Debug)]
pub(crate) struct Radio {
    key: watch::Sender<Key>,
    live: watch::Sender<Option<Live>>,
    receiver: Mutex<Receiver>,
}

impl Radio {
    pub(crate) fn spawn(page: &Page) -> Self {
        let devices = Devices::watch(page.clone());
        let (key, live) = (watch::Sender::new(Key::now(None)), watch::Sender::default());
        let transmitter = Transmitter {
            key: key.subscribe(),
            live: live.subscribe(),
            devices: devices.clone(),
            page: page.clone(),
        };
        tokio::spawn(transmitter.run());
        let receiver = Mutex::new(Receiver::new(devices));
        Self {
            key,
            live,
            receiver,
        }
    }

    /// Leaves the stream that it was on, which closes it.
    pub(crate) fn tune(&self, live: Live) {
        self.live.send_replace(Some(live));
        self.receiver().fall_silent();
    }

    pub(crate) fn press(&self, to: Target) {
        self.key.send_replace(Key::now(Some(to)));
    }

    pub(crate) fn release(&self) {
        if self.key.borrow().down_for.is_some() {
            self.key.send_replace(Key::now(None));
        }
    }

    pub(crate) fn receiver(&self) -> MutexGuard<'_, Receiver> {
        self.receiver.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
