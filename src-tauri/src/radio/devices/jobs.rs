//! The three jobs that a sound device can be given.

use cordon_audio::{DeviceInfo, Error, Microphone, Speaker};

use super::{Watched, keeper::Job};
use crate::radio::capture::Capture;

pub(super) struct Listening {
    pub(super) capture: Capture,
    pub(super) speakers: [Watched<Speaker>; 2],
}

impl Job for Listening {
    type Device = Microphone;

    fn open(&self, id: &str) -> Result<Microphone, Error> {
        let capture = self.capture.clone();
        Microphone::open_device(id, move |frame| capture.take(frame))
    }

    fn is_healthy(device: &Microphone) -> bool {
        device.is_healthy()
    }

    /// PulseAudio offers a speaker's echo when the last microphone goes. The dispatcher would
    /// think that they were heard, while other people's calls went out instead.
    fn accepts(&self, device: &DeviceInfo, is_wanted: bool) -> bool {
        let is_echoed = |speaker: &Watched<Speaker>| {
            super::opened(speaker).is_some_and(|open| device.echoes() == Some(&open.info.id))
        };
        is_wanted || !self.speakers.iter().any(is_echoed)
    }
}

pub(super) enum Playing {
    Selected,
    /// Without its own speaker it shares the other, so it needs no stand-in.
    Monitored {
        chosen: super::Chosen,
    },
}

impl Job for Playing {
    type Device = Speaker;

    fn open(&self, id: &str) -> Result<Speaker, Error> {
        Speaker::open_device(id)
    }

    fn is_healthy(device: &Speaker) -> bool {
        device.is_healthy()
    }

    fn accepts(&self, device: &DeviceInfo, _: bool) -> bool {
        match self {
            Self::Selected => true,
            Self::Monitored { chosen } => chosen.borrow().as_ref() == Some(&device.id),
        }
    }
}
