//! A member's device on the stream, which remembers all that it is sent.

use std::collections::BTreeMap;

use cordon_audio::Playout;
use cordon_client::{Error, Live, Notice, Notices, Talk, Voice, VoicePath};
use cordon_core::{TransmissionId, capabilities::Policy, stream::Update};
use serde_json::Value;

use crate::{Api, in_time};

#[derive(Debug)]
pub struct Device {
    pub live: Live,
    notices: Notices,
    /// Every packet so far, as far as the stream has been read.
    pub voice: Vec<Voice>,
}

impl Device {
    pub async fn connect(member: &Api) -> Self {
        let (live, notices) = member.connector.connect();
        let voice = Vec::new();
        let mut device = Self {
            live,
            notices,
            voice,
        };
        let policy = device.policy(|_| true).await;
        device.live.acknowledge(policy.revision).await;
        device
    }

    /// Reads on until a notice gives something.
    pub async fn notice<T>(
        &mut self,
        what: &str,
        mut wanted: impl FnMut(Notice) -> Option<T>,
    ) -> T {
        let reading = async {
            loop {
                let notice = self.notices.recv().await.expect("the stream has ended");
                if let Notice::Voice(voice) = &notice {
                    self.voice.push(voice.clone());
                }
                if let Some(found) = wanted(notice) {
                    return found;
                }
            }
        };
        in_time(what, reading).await
    }

    pub async fn update<T>(
        &mut self,
        what: &str,
        mut wanted: impl FnMut(Update) -> Option<T>,
    ) -> T {
        self.notice(what, |notice| match notice {
            Notice::Update(update) => wanted(*update),
            _ => None,
        })
        .await
    }

    pub async fn policy(&mut self, wanted: impl Fn(&Policy) -> bool) -> Policy {
        self.update("a policy", |update| match update {
            Update::Policy(policy) => Some(policy).filter(&wanted),
            _ => None,
        })
        .await
    }

    pub async fn until_voice_goes_by(&self, path: VoicePath) {
        let mut now = self.live.voice_path();
        let changed = in_time("the voice path", now.wait_for(|&now| now == path));
        changed.await.unwrap();
    }

    pub async fn first_packet(&mut self) {
        let is_voice = |notice| matches!(notice, Notice::Voice(_)).then_some(());
        self.notice("voice", is_voice).await;
    }

    pub async fn end_of_transmission(&mut self) -> TransmissionId {
        self.update("the end of a transmission", |update| match update {
            Update::TransmissionEnded { id, .. } => Some(id),
            _ => None,
        })
        .await
    }

    /// Reads all that the hub has sent up to now. The answer to a press that cannot be granted
    /// comes down the same queue as voice, so nothing sent before it can still be on its way.
    pub async fn catch_up(&mut self) {
        let request = self.press(serde_json::json!({"members": []})).await;
        assert!(matches!(request, Err(Error::FloorRefused { .. })));
        let is_answer = |update| match update {
            Update::FloorRefused { code, .. } => (code == "invalid").then_some(()),
            _ => None,
        };
        self.update("the hub's answer", is_answer).await;
    }

    pub async fn press(&self, to: Value) -> Result<Talk, Error> {
        self.live.press(serde_json::from_value(to).unwrap()).await
    }

    /// Each transmission so far, decoded.
    pub fn heard(&self) -> BTreeMap<TransmissionId, Vec<f32>> {
        let mut playing = BTreeMap::new();
        for voice in &self.voice {
            let new = || (Playout::new().unwrap(), Vec::new());
            let (playout, sound) = playing.entry(voice.transmission).or_insert_with(new);
            playout.push(voice.offset, &voice.opus);
            sound.extend(playout.pull().unwrap());
        }
        let played = playing.into_iter().map(|(id, (mut playout, mut sound))| {
            playout.finish();
            sound.extend(std::iter::from_fn(|| playout.pull()).flatten());
            (id, sound)
        });
        played.collect()
    }
}
