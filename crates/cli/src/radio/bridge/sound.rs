//! The sound card that the radio is plugged into.

use std::{
    fmt,
    sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel},
    thread::{self, JoinHandle},
    time::Duration,
};

use anyhow::{Result, ensure};
use cordon_audio::{DeviceList, Direction, Frame, Microphone, Speaker};
use tokio::sync::mpsc;

use crate::radio::devices;

/// As far as the bridge may fall behind: five seconds.
const QUEUED_FRAMES: usize = 256;
const LOOK_FOR_DEVICES_EVERY: Duration = Duration::from_millis(500);

pub(super) struct SoundCard {
    microphone: Microphone,
    pub(super) speaker: Speaker,
    frames: mpsc::Receiver<Frame>,
    /// It ends when a device is unplugged.
    lookout: JoinHandle<()>,
    _dismisses_lookout: Sender<()>,
}

impl SoundCard {
    pub(super) fn open(input: Option<&str>, output: Option<&str>) -> Result<Self> {
        let [input, output] = devices::find(input, output)?.map(|device| device.id);
        let speaker = Speaker::open_device(&output)?;
        let (captured, frames) = mpsc::channel(QUEUED_FRAMES);
        let microphone = Microphone::open_device(&input, move |frame| {
            captured.try_send(*frame).ok();
        })?;
        let (dismiss, dismissed) = channel();
        let devices = [(Direction::Input, input), (Direction::Output, output)];
        Ok(Self {
            microphone,
            speaker,
            frames,
            lookout: thread::Builder::new().spawn(move || look_out(&devices, &dismissed))?,
            _dismisses_lookout: dismiss,
        })
    }

    /// Waits for sound, and gives all that has come. Nothing is lost if the future is dropped.
    pub(super) async fn frames(&mut self) -> Option<Vec<Frame>> {
        let mut frames = Vec::new();
        (self.frames.recv_many(&mut frames, QUEUED_FRAMES).await > 0).then_some(frames)
    }

    pub(super) fn check(&self) -> Result<()> {
        let works = self.microphone.is_healthy() && self.speaker.is_healthy();
        ensure!(
            works && !self.lookout.is_finished(),
            "a sound device has stopped or been unplugged ({self})"
        );
        Ok(())
    }
}

impl fmt::Display for SoundCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (input, output) = (self.microphone.name(), self.speaker.name());
        write!(f, "input {input:?} and output {output:?}")
    }
}

/// PulseAudio moves the streams of a lost device to another, which would put the computer's own
/// microphone on the talkgroup. Only the list of devices shows that.
fn look_out(devices: &[(Direction, String)], dismissed: &Receiver<()>) {
    let is_there = |(direction, id): &(_, String)| DeviceList::read(*direction).get(id).is_some();
    while dismissed.recv_timeout(LOOK_FOR_DEVICES_EVERY) == Err(RecvTimeoutError::Timeout)
        && devices.iter().all(is_there)
    {}
}
