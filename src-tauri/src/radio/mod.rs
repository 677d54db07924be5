//! The console's voice: microphone to hub, and hub to speaker. The page only holds the key.

mod alarm;
mod capture;
mod devices;
mod doorbell;
mod kept;
mod key;
mod recall;
mod receiver;
mod sound_test;
mod speech;
mod transmitter;

use std::{
    sync::{Arc, Mutex, MutexGuard},
    time::Instant,
};

use cordon_audio::Tone;
use cordon_client::{Live, Notice};
use cordon_core::floor::Target;
use tokio::sync::watch;
use tokio_util::sync::CancellationToken;

pub(crate) use self::key::Stroke;
use self::{
    alarm::Alarm,
    capture::Capture,
    devices::Devices,
    key::{Holder, Key, NoTarget},
    receiver::Receiver,
    transmitter::Transmitter,
};
use crate::{
    lock,
    notice::{ConsoleNotice, TalkState},
    page::Page,
    settings::RadioSettings,
};

#[derive(Debug)]
pub(crate) struct Radio {
    key: Arc<Mutex<Key>>,
    live: watch::Sender<Option<Live>>,
    receiver: Mutex<Receiver>,
    alarm: Alarm,
    /// Stops the latest replay.
    recall: Mutex<CancellationToken>,
    capture: Capture,
    devices: Devices,
    page: Page,
}

impl Radio {
    pub(crate) fn spawn(page: &Page) -> Arc<Self> {
        let capture = Capture::new(page.clone());
        let devices = Devices::watch(capture.clone(), page.clone());
        let radio = Self {
            key: Arc::new(Mutex::new(Key::new(page.clone()))),
            live: watch::Sender::default(),
            receiver: Mutex::new(Receiver::new(devices.clone())),
            alarm: Alarm::default(),
            recall: Mutex::default(),
            capture: capture.clone(),
            devices: devices.clone(),
            page: page.clone(),
        };
        let transmitter = Transmitter {
            key: Arc::clone(&radio.key),
            live: radio.live.subscribe(),
            capture,
            devices,
            page: page.clone(),
        };
        tokio::spawn(transmitter.run(lock(&radio.key).watch()));
        let radio = Arc::new(radio);
        tokio::spawn(Arc::clone(&radio).sound_alarms());
        radio
    }

    pub(crate) fn hear(&self, notice: &Notice) {
        self.alarm.hear(notice);
        self.receiver().hear(notice);
    }

    /// Leaves the stream that it was on, which closes it.
    pub(crate) fn tune(&self, live: Option<Live>) {
        if live.is_none() {
            self.alarm.silence();
        }
        self.live.send_replace(live);
        self.receiver().fall_silent();
    }

    /// The stream that it is on.
    pub(crate) fn live(&self) -> Option<Live> {
        self.live.borrow().clone()
    }

    pub(crate) fn configure(&self, settings: &RadioSettings) {
        self.devices.choose(settings);
        self.capture.configure(settings);
    }

    pub(crate) fn meter(&self, on: bool) {
        self.capture.meter(on);
    }

    pub(crate) fn press(&self, to: Target) {
        lock(&self.key).press(to, Holder::Page);
    }

    /// Lets go, whoever pressed.
    pub(crate) fn release(&self) {
        let mut key = lock(&self.key);
        key.release(Holder::Page);
        key.release(Holder::Outside);
    }

    /// The page's key may come up in another window, where the page would never hear of it.
    pub(crate) fn lose_focus(&self) {
        lock(&self.key).release(Holder::Page);
    }

    /// Says whom a [`stroke`](Self::stroke) talks to.
    pub(crate) fn aim(&self, to: Option<Target>) {
        lock(&self.key).aim(to);
    }

    /// Works the key from outside the window.
    pub(crate) fn stroke(&self, stroke: Stroke) -> Result<(), String> {
        let stroked = lock(&self.key).stroke(stroke, Instant::now());
        stroked.map_err(|NoTarget| {
            let detail = "select a talkgroup or a member to talk to".to_owned();
            let talk = TalkState::Refused {
                detail: detail.clone(),
            };
            self.devices.tone(Tone::Deny);
            self.page.tell(ConsoleNotice::Talk { talk });
            detail
        })
    }

    /// With the page gone, nothing would show that the microphone is open, or to whom.
    pub(crate) fn forget_page(&self) {
        self.release();
        self.aim(None);
        self.meter(false);
        self.stop_replay();
    }

    pub(crate) fn receiver(&self) -> MutexGuard<'_, Receiver> {
        lock(&self.receiver)
    }
}
