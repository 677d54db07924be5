//! The distress alarm. It is sounded here, so that it rings with the page hidden, hung or dead.

use std::{collections::BTreeSet, sync::Arc, time::Duration};

use cordon_audio::{Clip, Speaker, Tone};
use cordon_client::Notice;
use cordon_core::{AlertId, alerts::Alert, stream::Update};
use tokio::{sync::watch, time::interval};

use super::Radio;
use crate::lock;

const LOUD: f32 = 2.5;
/// Under a voice, which may be the mayday itself.
const SOFT: f32 = 0.25;
const LOOK_EVERY: Duration = Duration::from_millis(50);

/// The alerts that ring for this console. Losing the hub ends none of them.
#[derive(Debug, Default)]
pub(super) struct Alarm(watch::Sender<BTreeSet<AlertId>>);

impl Alarm {
    pub(super) fn hear(&self, notice: &Notice) {
        let mut ringing = self.0.borrow().clone();
        match notice {
            Notice::Update(update) => match &**update {
                Update::Snapshot { picture, .. } => ringing = of(&picture.alerts).collect(),
                Update::Alerts { alerts, .. } => {
                    ringing.retain(|&id| alerts.iter().all(|alert| alert.id != id));
                    ringing.extend(of(alerts));
                }
                _ => return,
            },
            // Nobody could silence it from here any more.
            Notice::Offline(error) if error.is_shut_out() => ringing.clear(),
            _ => return,
        }
        (self.0).send_if_modified(|old| std::mem::replace(old, ringing.clone()) != ringing);
    }

    pub(super) fn silence(&self) {
        self.0.send_replace(BTreeSet::new());
    }
}

fn of(alerts: &[Alert]) -> impl Iterator<Item = AlertId> {
    alerts.iter().filter(|a| a.ringing).map(|alert| alert.id)
}

impl Radio {
    pub(crate) fn ringing(&self) -> watch::Receiver<BTreeSet<AlertId>> {
        self.alarm.0.subscribe()
    }

    pub(super) async fn sound_alarms(self: Arc<Self>) {
        let mut ringing = self.ringing();
        while ringing.wait_for(|alerts| !alerts.is_empty()).await.is_ok() {
            tokio::select! {
                () = self.ring() => {}
                _ = ringing.wait_for(BTreeSet::is_empty) => {}
            }
        }
    }

    /// On both speakers, for a headset may be lying on the desk. Each round takes them anew.
    async fn ring(&self) {
        let mut looks = interval(LOOK_EVERY);
        loop {
            let speakers = [self.devices.speaker(), self.devices.monitor_speaker()];
            let mut speakers: Vec<Arc<Speaker>> = speakers.into_iter().flatten().collect();
            speakers.dedup_by(|one, other| Arc::ptr_eq(one, other));
            let rounds: Vec<_> = speakers.iter().map(|_| Clip::from(Tone::Alarm)).collect();
            for _ in 0..=Tone::Alarm.duration().div_duration_f32(LOOK_EVERY) as u32 {
                let is_keyed = lock(&self.key).is_live();
                let is_under_a_voice = is_keyed || self.receiver().is_busy();
                for (round, speaker) in rounds.iter().zip(&speakers) {
                    round.set_gain(if is_under_a_voice { SOFT } else { LOUD });
                    round.play_on(speaker);
                }
                looks.tick().await;
            }
        }
    }
}
