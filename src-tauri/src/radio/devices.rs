//! Keeps the default microphone and speaker open, and tells the page when one is missing.

use std::{sync::Arc, thread, time::Duration};

use cordon_audio::{Error, Frame, Microphone, Speaker, Tone};
use tokio::sync::{broadcast, watch};

use crate::{
    notice::{ConsoleNotice, SoundDevice},
    page::Page,
};

const CHECK_EVERY: Duration = Duration::from_millis(500);
/// A system with no device may print a complaint at each try.
const RETRY_EVERY: Duration = Duration::from_secs(5);
/// Speech is kept from the key press until the grant, for up to five seconds.
const KEPT_FRAMES: usize = 256;

/// `None` until the first try to open it has ended.
type Slot<D> = Option<Result<Arc<D>, String>>;

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(super) struct Devices {
    microphone: watch::Receiver<Slot<Microphone>>,
    speaker: watch::Receiver<Slot<Speaker>>,
    frames: broadcast::Sender<Frame>,
}

impl Devices {
    pub(super) fn watch(page: Page) -> Self {
        let frames = broadcast::Sender::new(KEPT_FRAMES);
        let captured = frames.clone();
        // The microphone stays open, so that a press loses nothing. With the key up nobody is
        // subscribed, and its frames go nowhere.
        let open_microphone = move || {
            let frames = captured.clone();
            Microphone::open(move |frame| {
                frames.send(*frame).ok();
            })
        };
        let devices = Self {
            microphone: keep_open(open_microphone, Microphone::is_healthy),
            speaker: keep_open(Speaker::open, Speaker::is_healthy),
            frames,
        };
        tokio::spawn(devices.clone().report(page));
        devices
    }

    /// The microphone's sound from now on, or why there is none.
    pub(super) fn capture(&self) -> Result<broadcast::Receiver<Frame>, String> {
        match &*self.microphone.borrow() {
            Some(Err(missing)) => Err(missing.clone()),
            Some(Ok(_)) | None => Ok(self.frames.subscribe()),
        }
    }

    pub(super) fn speaker(&self) -> Option<Arc<Speaker>> {
        self.speaker.borrow().clone()?.ok()
    }

    pub(super) fn tone(&self, tone: Tone) {
        if let Some(speaker) = self.speaker() {
            speaker.tone(tone);
        }
    }

    async fn report(mut self, page: Page) {
        loop {
            let microphone = describe(&self.microphone.borrow_and_update(), Microphone::name);
            let speaker = describe(&self.speaker.borrow_and_update(), Speaker::name);
            if let (Some(microphone), Some(speaker)) = (microphone, speaker) {
                page.tell(ConsoleNotice::Sound {
                    microphone,
                    speaker,
                    monitor_speaker: None,
                });
            }
            tokio::select! {
                Ok(()) = self.microphone.changed() => {}
                Ok(()) = self.speaker.changed() => {}
                else => return,
            }
        }
    }
}

fn describe<D>(slot: &Slot<D>, name: fn(&D) -> &str) -> Option<SoundDevice> {
    Some(match slot.clone()? {
        Ok(device) => SoundDevice::Ready {
            name: name(&device).to_owned(),
        },
        Err(detail) => SoundDevice::Missing { detail },
    })
}

/// Opening a device can block for seconds, so each has a thread.
fn keep_open<D: Send + Sync + 'static>(
    open: impl Fn() -> Result<D, Error> + Send + 'static,
    is_healthy: fn(&D) -> bool,
) -> watch::Receiver<Slot<D>> {
    let (slot, watcher) = watch::channel(None);
    thread::spawn(move || {
        while !slot.is_closed() {
            let opened = open().map(Arc::new).map_err(|error| error.to_string());
            slot.send_replace(Some(opened.clone()));
            match opened {
                Ok(device) => loop {
                    thread::sleep(CHECK_EVERY);
                    if !is_healthy(&device) {
                        break;
                    }
                },
                Err(_) => thread::sleep(RETRY_EVERY),
            }
        }
    });
    watcher
}
