//! Plays what comes in, each talkgroup at its own volume.

use std::{collections::HashMap, sync::Arc};

use cordon_audio::{Burst, Speaker};
use cordon_client::{Notice, Voice};
use cordon_core::{TalkgroupId, TransmissionId, floor::Target, stream::Update};

use super::Devices;

#[derive(Debug)]
struct Call {
    /// A private call has none, and cannot be turned down.
    talkgroup: Option<TalkgroupId>,
    playing: Option<(Arc<Speaker>, Burst)>,
}

#[derive(Debug)]
pub(crate) struct Receiver {
    devices: Devices,
    calls: HashMap<TransmissionId, Call>,
    volumes: HashMap<TalkgroupId, f32>,
}

impl Receiver {
    pub(super) fn new(devices: Devices) -> Self {
        Self {
            devices,
            calls: HashMap::new(),
            volumes: HashMap::new(),
        }
    }

    pub(crate) fn set_volume(&mut self, talkgroup: TalkgroupId, gain: f32) {
        self.volumes.insert(talkgroup, gain);
    }

    pub(crate) fn hear(&mut self, notice: &Notice) {
        match notice {
            Notice::Voice(voice) => drop(self.play(voice)),
            Notice::Update(update) => match &**update {
                Update::Transmission(call) => {
                    self.calls.entry(call.id).or_insert(Call {
                        talkgroup: match call.to {
                            Target::Talkgroup(talkgroup) => Some(talkgroup),
                            _ => None,
                        },
                        playing: None,
                    });
                }
                Update::TransmissionEnded { id, .. } => drop(self.calls.remove(id)),
                _ => {}
            },
            Notice::Offline(_) => self.fall_silent(),
            _ => {}
        }
    }

    /// What has already arrived still plays to its end.
    pub(super) fn fall_silent(&mut self) {
        self.calls.clear();
    }

    fn play(&mut self, voice: &Voice) -> Option<()> {
        let call = self.calls.get_mut(&voice.transmission)?;
        let speaker = self.devices.speaker()?;
        // If the speaker has been replaced in mid-call, the rest plays on the new one.
        let burst = match call.playing.take() {
            Some((playing_on, burst)) if Arc::ptr_eq(&playing_on, &speaker) => burst,
            _ => speaker.burst().ok()?,
        };
        let volume = call.talkgroup.and_then(|group| self.volumes.get(&group));
        burst.set_gain(volume.copied().unwrap_or(1.0));
        burst.push(voice.offset, &voice.opus);
        call.playing = Some((speaker, burst));
        Some(())
    }
}
