//! Keeps the best device open for one job, as devices come, go and fail.

use std::{collections::HashMap, sync::Arc, time::Duration};

use cordon_audio::{DeviceInfo, DeviceList, Error};
use tokio::{
    sync::watch,
    task::spawn_blocking,
    time::{Instant, sleep},
};

use super::preference::Preference;

const CHECK_EVERY: Duration = Duration::from_millis(200);
const LONGEST_REST: Duration = Duration::from_secs(5);
/// A device that has worked for so long is forgiven its earlier failures.
const PROVEN_AFTER: Duration = Duration::from_secs(10);

#[derive(Debug)]
pub(super) struct Open<D> {
    pub(super) device: Arc<D>,
    pub(super) info: DeviceInfo,
    since: Instant,
}

#[derive(Debug)]
pub(super) struct Slot<D> {
    /// What is open, or why nothing is.
    pub(super) open: Result<Arc<Open<D>>, String>,
    /// The name of the device that is wanted, if that is not the one open.
    pub(super) lacking: Option<String>,
}

pub(super) trait Job: Send + Sync + 'static {
    type Device: Send + Sync + 'static;

    /// It may block for seconds.
    fn open(&self, id: &str) -> Result<Self::Device, Error>;
    fn is_healthy(device: &Self::Device) -> bool;
    /// Whether a device will do, given whether it is the one wanted.
    fn accepts(&self, device: &DeviceInfo, is_wanted: bool) -> bool;
}

#[derive(Debug)]
struct Failure {
    detail: String,
    rest: Duration,
    at: Instant,
}

pub(super) struct Keeper<J: Job> {
    job: Arc<J>,
    preference: Preference,
    open: Option<Arc<Open<J::Device>>>,
    failures: HashMap<String, Failure>,
}

impl<J: Job> Keeper<J> {
    /// The slot is empty until the first try has ended.
    pub(super) fn spawn(
        job: J,
        mut list: watch::Receiver<Option<DeviceList>>,
        mut chosen: watch::Receiver<Option<String>>,
    ) -> watch::Receiver<Option<Slot<J::Device>>> {
        let (slot, watcher) = watch::channel(None);
        let mut keeper = Self {
            job: Arc::new(job),
            preference: Preference::default(),
            open: None,
            failures: HashMap::new(),
        };
        tokio::spawn(async move {
            while !slot.is_closed() {
                let (devices, choice) = (list.borrow().clone(), chosen.borrow().clone());
                if let Some(devices) = devices {
                    keeper.preference.review(choice.as_deref(), &devices);
                    slot.send_replace(Some(keeper.review(&devices).await));
                }
                tokio::select! {
                    Ok(()) = list.changed() => keeper.failures.clear(),
                    Ok(()) = chosen.changed() => keeper.failures.clear(),
                    () = sleep(CHECK_EVERY) => {}
                }
            }
        });
        watcher
    }

    async fn review(&mut self, list: &DeviceList) -> Slot<J::Device> {
        if let Some(dead) = self.open.take_if(|open| !J::is_healthy(&open.device)) {
            if dead.since.elapsed() > PROVEN_AFTER {
                self.failures.remove(&dead.info.id);
            }
            self.fail(&dead.info, format!("{} has stopped", dead.info.name));
        }
        let open = self.open_best(list).await;
        self.open = open.clone().ok();
        let is_open = |wanted: &DeviceInfo| open.as_ref().is_ok_and(|o| o.info.id == wanted.id);
        let lacking = self.preference.wanted().filter(|wanted| !is_open(wanted));
        let lacking = lacking.map(|wanted| wanted.name.clone());
        Slot { open, lacking }
    }

    /// What is open stays so until its successor is ready.
    async fn open_best(&mut self, list: &DeviceList) -> Result<Arc<Open<J::Device>>, String> {
        let mut candidates = self.preference.rank(list);
        candidates.retain(|device| self.job.accepts(device, self.preference.wants(device)));
        for info in &candidates {
            if let Some(open) = self.open.as_ref().filter(|open| open.info.id == info.id) {
                return Ok(Arc::clone(open));
            }
            let failure = self.failures.get(&info.id);
            if failure.is_some_and(|failure| failure.at.elapsed() < failure.rest) {
                continue;
            }
            let (job, id) = (Arc::clone(&self.job), info.id.clone());
            match spawn_blocking(move || job.open(&id)).await {
                Ok(Ok(device)) => {
                    return Ok(Arc::new(Open {
                        device: Arc::new(device),
                        info: info.clone(),
                        since: Instant::now(),
                    }));
                }
                Ok(Err(error)) => self.fail(info, error.to_string()),
                Err(panic) => self.fail(info, panic.to_string()),
            }
        }
        let failure = candidates.first().and_then(|d| self.failures.get(&d.id));
        let none = "no such sound device is plugged in; plug one in, or check the sound settings";
        Err(failure.map_or(none, |failure| &failure.detail).to_owned())
    }

    /// A device that keeps failing is left alone for longer each time, so that it does not keep
    /// pushing aside one that works.
    fn fail(&mut self, device: &DeviceInfo, detail: String) {
        let before = self.failures.get(&device.id);
        let rest = before.map_or(Duration::ZERO, |before| {
            (2 * before.rest).clamp(CHECK_EVERY, LONGEST_REST)
        });
        let at = Instant::now();
        (self.failures).insert(device.id.clone(), Failure { detail, rest, at });
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::*;

    /// Opens every device but `usb` while that is busy.
    struct Desk(Arc<AtomicBool>);

    impl Job for Desk {
        /// Whether it is healthy.
        type Device = AtomicBool;

        fn open(&self, id: &str) -> Result<AtomicBool, Error> {
            match id == "usb" && self.0.load(Ordering::Relaxed) {
                true => Err(Error::Speaker {
                    cause: "busy".into(),
                }),
                false => Ok(AtomicBool::new(true)),
            }
        }

        fn is_healthy(device: &AtomicBool) -> bool {
            device.load(Ordering::Relaxed)
        }

        fn accepts(&self, _: &DeviceInfo, _: bool) -> bool {
            true
        }
    }

    #[tokio::test]
    async fn a_device_that_is_listed_but_fails_is_stood_in_for_and_tried_again() {
        let device = |id: &str| DeviceInfo {
            id: id.into(),
            name: id.into(),
        };
        let (_list, list) = watch::channel(Some(DeviceList {
            devices: vec![device("desk"), device("usb")],
            default: Some("usb".into()),
        }));
        let (busy, (_chosen, chosen)) = (Arc::new(AtomicBool::new(false)), watch::channel(None));
        let mut slot = Keeper::spawn(Desk(Arc::clone(&busy)), list, chosen);
        let mut opened = async |id: &str| {
            let is_it = |slot: &Slot<_>| slot.open.as_ref().is_ok_and(|open| open.info.id == id);
            let slot = slot.wait_for(|slot| slot.as_ref().is_some_and(is_it)).await;
            let slot = slot.as_ref().unwrap().as_ref().unwrap();
            (slot.open.clone().unwrap(), slot.lacking.clone())
        };

        let (usb, _) = opened("usb").await;
        busy.store(true, Ordering::Relaxed);
        usb.device.store(false, Ordering::Relaxed);
        assert_eq!(opened("desk").await.1.as_deref(), Some("usb"));

        busy.store(false, Ordering::Relaxed);
        assert_eq!(opened("usb").await.1, None);
    }
}
