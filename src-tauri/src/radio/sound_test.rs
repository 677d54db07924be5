//! Trying out the sound devices, with nothing going on the air.

use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use cordon_audio::{Clip, SAMPLE_RATE_HZ, Tone};
use tokio::time::{sleep, timeout};

use super::Radio;
use crate::settings::SoundTest;

const RECORDING: Duration = Duration::from_secs(3);
const CHECK_EVERY: Duration = Duration::from_millis(100);
const NO_SPEAKER: &str = "there is no speaker";

impl Radio {
    pub(crate) async fn test_sound(&self, test: SoundTest) -> Result<()> {
        let speaker = match test {
            SoundTest::Microphone => return self.echo().await,
            SoundTest::Speaker => self.devices.speaker(),
            SoundTest::MonitorSpeaker => self.devices.monitor_speaker(),
        };
        speaker.context(NO_SPEAKER)?.tone(Tone::Chime);
        sleep(Tone::Chime.duration()).await;
        Ok(())
    }

    async fn echo(&self) -> Result<()> {
        self.devices
            .check_microphone()
            .map_err(|why| anyhow!(why))?;
        self.devices.speaker().context(NO_SPEAKER)?;
        let sound = timeout(2 * RECORDING, self.record()).await;
        let sound = sound.context("the microphone stopped delivering sound")??;
        let clip = Clip::new(sound, Duration::ZERO);
        while clip.position().is_some() {
            clip.play_on(&*self.devices.speaker().context(NO_SPEAKER)?);
            sleep(CHECK_EVERY).await;
        }
        Ok(())
    }

    async fn record(&self) -> Result<Vec<f32>> {
        let (mut frames, mut sound) = (self.capture.listen(), Vec::new());
        while sound.len() < RECORDING.as_secs() as usize * SAMPLE_RATE_HZ as usize {
            sound.extend(frames.recv().await?);
        }
        Ok(sound)
    }
}
