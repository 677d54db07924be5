//! Keeps the microphone and the speakers open, and tells the page how they are.

mod jobs;
mod keeper;
mod preference;

use std::{
    sync::Arc,
    thread,
    time::{Duration, Instant},
};

use cordon_audio::{DeviceList, Direction, Microphone, Speaker, Tone};
use tokio::sync::watch;

use self::{
    jobs::{Listening, Playing},
    keeper::{Keeper, Open, Slot},
};
use super::capture::Capture;
use crate::{
    notice::{ConsoleNotice, DeviceChoice, SoundDevice},
    page::Page,
    settings::RadioSettings,
};

const LIST_EVERY: Duration = Duration::from_millis(200);
const LIST_AT_LEAST_EVERY: Duration = Duration::from_secs(1);

type Watched<D> = watch::Receiver<Option<Slot<D>>>;
type Listed = watch::Receiver<Option<DeviceList>>;
/// A device's id.
type Chosen = watch::Sender<Option<String>>;

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(super) struct Devices {
    microphone: Watched<Microphone>,
    speaker: Watched<Speaker>,
    monitor: Watched<Speaker>,
    chosen_microphone: Chosen,
    chosen_speaker: Chosen,
    chosen_monitor: Chosen,
}

impl Devices {
    /// The microphone stays open, so that a press loses nothing.
    pub(super) fn watch(capture: Capture, page: Page) -> Self {
        let [inputs, outputs] = [Direction::Input, Direction::Output].map(keep_listing);
        let [chosen_microphone, chosen_speaker, chosen_monitor] =
            [(); 3].map(|()| Chosen::default());
        let play = |job, chosen: &Chosen| Keeper::spawn(job, outputs.clone(), chosen.subscribe());
        let speaker = play(Playing::Selected, &chosen_speaker);
        let chosen = chosen_monitor.clone();
        let monitor = play(Playing::Monitored { chosen }, &chosen_monitor);
        let speakers = [speaker.clone(), monitor.clone()];
        let listening = Listening { capture, speakers };
        let devices = Self {
            microphone: Keeper::spawn(listening, inputs.clone(), chosen_microphone.subscribe()),
            speaker,
            monitor,
            chosen_microphone,
            chosen_speaker,
            chosen_monitor,
        };
        tokio::spawn(report_lists(inputs, outputs, page.clone()));
        tokio::spawn(devices.clone().report(page));
        devices
    }

    pub(super) fn choose(&self, settings: &RadioSettings) {
        set(&self.chosen_microphone, settings.microphone.clone());
        set(&self.chosen_speaker, settings.speaker.clone());
        set(&self.chosen_monitor, settings.monitor_speaker.clone());
    }

    /// Why there is no microphone, if there is none.
    pub(super) fn check_microphone(&self) -> Result<(), String> {
        let slot = self.microphone.borrow();
        (slot.as_ref()).map_or(Ok(()), |slot| slot.open.clone().map(drop))
    }

    pub(super) fn speaker(&self) -> Option<Arc<Speaker>> {
        opened(&self.speaker).map(|open| Arc::clone(&open.device))
    }

    pub(super) fn monitor_speaker(&self) -> Option<Arc<Speaker>> {
        let own = opened(&self.monitor).map(|open| Arc::clone(&open.device));
        own.or_else(|| self.speaker())
    }

    pub(super) fn tone(&self, tone: Tone) {
        if let Some(speaker) = self.speaker() {
            speaker.tone(tone);
        }
    }

    async fn report(mut self, page: Page) {
        let mut told = None;
        loop {
            if let Some(notice) = self.notice().filter(|now| told.as_ref() != Some(now)) {
                page.tell(told.insert(notice).clone());
            }
            tokio::select! {
                Ok(()) = self.microphone.changed() => {}
                Ok(()) = self.speaker.changed() => {}
                Ok(()) = self.monitor.changed() => {}
                else => return,
            }
        }
    }

    fn notice(&self) -> Option<ConsoleNotice> {
        let speaker = opened(&self.speaker);
        let has_monitor = self.chosen_monitor.borrow().is_some();
        let monitor_speaker = describe(&self.monitor, speaker.as_deref()).filter(|_| has_monitor);
        Some(ConsoleNotice::Sound {
            microphone: describe(&self.microphone, None)?,
            speaker: describe(&self.speaker, None)?,
            monitor_speaker,
        })
    }
}

fn opened<D>(slot: &Watched<D>) -> Option<Arc<Open<D>>> {
    slot.borrow().as_ref()?.open.clone().ok()
}

/// `shared` is what does the job while the slot has no device of its own.
fn describe<D>(slot: &Watched<D>, shared: Option<&Open<D>>) -> Option<SoundDevice> {
    let slot = slot.borrow();
    let Slot { open, lacking } = slot.as_ref()?;
    let name = match (open.as_deref(), shared) {
        (Ok(open), _) | (_, Some(open)) => open.info.name.clone(),
        (Err(detail), None) => {
            return Some(SoundDevice::Missing {
                detail: detail.clone(),
            });
        }
    };
    Some(match lacking.clone() {
        Some(wanted) => SoundDevice::Fallback { name, wanted },
        None => SoundDevice::Ready { name },
    })
}

/// A sound system that hangs takes the asking thread with it, so that is one of its own.
fn keep_listing(direction: Direction) -> Listed {
    let (list, watcher) = watch::channel(None);
    thread::spawn(move || {
        while !list.is_closed() {
            let asked = Instant::now();
            set(&list, Some(DeviceList::read(direction)));
            // Some systems open every card to answer.
            thread::sleep((20 * asked.elapsed()).clamp(LIST_EVERY, LIST_AT_LEAST_EVERY));
        }
    });
    watcher
}

async fn report_lists(mut inputs: Listed, mut outputs: Listed, page: Page) {
    let choices = |list: &Listed| {
        let devices = list.borrow().clone()?.devices.into_iter();
        Some(
            devices
                .map(|d| DeviceChoice {
                    id: d.id,
                    name: d.name,
                })
                .collect(),
        )
    };
    loop {
        if let (Some(inputs), Some(outputs)) = (choices(&inputs), choices(&outputs)) {
            page.tell(ConsoleNotice::Devices { inputs, outputs });
        }
        tokio::select! {
            Ok(()) = inputs.changed() => {}
            Ok(()) = outputs.changed() => {}
            else => return,
        }
    }
}

/// Wakes the watchers only if the value is new.
fn set<T: PartialEq>(watched: &watch::Sender<T>, value: T) {
    watched.send_if_modified(|old| std::mem::replace(old, value) != *old);
}
