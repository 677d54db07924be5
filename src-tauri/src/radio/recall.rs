//! Instant recall: a past transmission, played under whatever is live.

use std::{sync::Arc, time::Duration};

use anyhow::{Context, Result};
use cordon_audio::{Clip, decode_all};
use cordon_client::Connector;
use cordon_core::TransmissionId;
use cordon_formats::ogg_opus;
use tokio::{task::spawn_blocking, time::interval};
use tokio_util::sync::CancellationToken;

use super::Radio;
use crate::{
    hub, lock,
    notice::{ConsoleNotice, ReplayPosition},
};

const REPORT_EVERY: Duration = Duration::from_millis(100);
/// -14 dB.
const DUCKED_GAIN: f32 = 0.2;

impl Radio {
    /// Returns once it has begun to play, or has been overtaken by another.
    pub(crate) async fn replay(
        self: Arc<Self>,
        connector: &Connector,
        transmission: TransmissionId,
        from: Duration,
    ) -> Result<()> {
        let stop = CancellationToken::new();
        std::mem::replace(&mut *lock(&self.recall), stop.clone()).cancel();
        let path = format!("/transmissions/{transmission}/audio");
        let fetch = async {
            self.devices.speaker().context("there is no speaker")?;
            let file = hub::download(connector, &path).await?;
            let decode = move || anyhow::Ok(decode_all(&ogg_opus::read(&file)?)?);
            spawn_blocking(decode).await?
        };
        match stop.run_until_cancelled(fetch).await {
            Some(Ok(sound)) => drop(tokio::spawn(async move {
                let clip = Clip::new(sound, from);
                self.play(transmission, &clip, &stop).await;
                self.tell_replay(&stop, None);
            })),
            Some(Err(error)) => {
                self.tell_replay(&stop, None);
                return Err(error);
            }
            None => {}
        }
        Ok(())
    }

    pub(crate) fn stop_replay(&self) {
        lock(&self.recall).cancel();
        self.page.tell(ConsoleNotice::Replay { playing: None });
    }

    async fn play(&self, transmission: TransmissionId, clip: &Clip, stop: &CancellationToken) {
        let mut ticks = interval(REPORT_EVERY);
        while stop.run_until_cancelled(ticks.tick()).await.is_some()
            && let (Some(position), Some(speaker)) = (clip.position(), self.devices.speaker())
        {
            let is_on_air = lock(&self.key).is_live();
            let is_ducked = is_on_air || self.receiver().is_busy();
            clip.set_gain(if is_ducked { DUCKED_GAIN } else { 1.0 });
            clip.play_on(&speaker);
            let position_ms = position.as_millis() as u64;
            self.tell_replay(
                stop,
                Some(ReplayPosition {
                    transmission,
                    position_ms,
                }),
            );
        }
    }

    /// A replay that has been stopped says no more, for the page may be showing the next.
    fn tell_replay(&self, stop: &CancellationToken, playing: Option<ReplayPosition>) {
        let _no_stop_meanwhile = lock(&self.recall);
        if !stop.is_cancelled() {
            self.page.tell(ConsoleNotice::Replay { playing });
        }
    }
}
