//! `cordon radio listen`.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Result, anyhow};
use cordon_audio::{FRAME_DURATION, Playout, wav};
use cordon_client::Notice;
use cordon_core::{TransmissionId, stream::Update};
use tokio::time::{interval, sleep};

use super::{SignIn, acknowledge};
use crate::told_to_stop;

#[derive(Debug, clap::Args)]
pub(crate) struct Listen {
    /// The folder for the WAV files. It is made if it is not there.
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How long to listen.
    #[arg(long, value_name = "N", value_parser = seconds)]
    seconds: Duration,
    #[command(flatten)]
    sign_in: SignIn,
}

impl Listen {
    pub(crate) async fn run(self) -> Result<()> {
        fs::create_dir_all(&self.out)
            .map_err(|error| anyhow!("cannot use {}: {error}", self.out.display()))?;
        let stop = told_to_stop()?;
        let (live, mut notices) = self.sign_in.connect().await?;
        println!("ready");

        let mut speaker = FileSpeaker::new(&self.out);
        let mut frames = interval(FRAME_DURATION);
        let time_up = sleep(self.seconds);
        tokio::pin!(stop, time_up);
        let outcome = loop {
            tokio::select! {
                biased;
                () = &mut time_up => break Ok(()),
                () = &mut stop => break Ok(()),
                Some(notice) = notices.recv() => {
                    acknowledge(&live, &notice).await;
                    match notice {
                        Notice::Offline(error) if error.is_unauthorized() => break Err(error.into()),
                        notice => speaker.hear(notice)?,
                    }
                }
                _ = frames.tick() => speaker.play_frame()?,
            }
        };
        speaker.play_out()?;
        outcome
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok();
    (seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()))
        .ok_or("write a number of seconds")
}

/// A transmission, or the part of one that reached this device, as it would have sounded.
struct Burst {
    transmission: TransmissionId,
    playout: Playout,
    sound: Vec<f32>,
}

/// Plays through the same jitter buffer as the console, at the same pace, but into files.
struct FileSpeaker<'a> {
    folder: &'a Path,
    receiving: BTreeMap<TransmissionId, Burst>,
    ending: Vec<Burst>,
    files: u32,
}

impl<'a> FileSpeaker<'a> {
    fn new(folder: &'a Path) -> Self {
        Self {
            folder,
            receiving: BTreeMap::new(),
            ending: Vec::new(),
            files: 0,
        }
    }

    fn hear(&mut self, notice: Notice) -> Result<()> {
        match notice {
            Notice::Voice(voice) => {
                let transmission = voice.transmission;
                let mut burst = match self.receiving.remove(&transmission) {
                    Some(burst) => burst,
                    None => Burst {
                        transmission,
                        playout: Playout::new()?,
                        sound: Vec::new(),
                    },
                };
                burst.playout.push(voice.offset, &voice.opus);
                self.receiving.insert(transmission, burst);
            }
            Notice::Update(update) => {
                if let Update::TransmissionEnded { id, .. } = *update {
                    self.end(|transmission| transmission == id);
                }
            }
            Notice::Offline(error) => {
                tracing::warn!("{error}");
                self.end(|_| true);
            }
            Notice::Missed(calls) => {
                for call in calls {
                    let (id, member) = (call.id, call.member);
                    tracing::warn!("missed {member}: it is at /api/v1/transmissions/{id}/audio");
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, ends: impl Fn(TransmissionId) -> bool) {
        for (_, mut burst) in self.receiving.extract_if(.., |&id, _| ends(id)) {
            burst.playout.finish();
            self.ending.push(burst);
        }
    }

    fn play_frame(&mut self) -> Result<()> {
        let play = |burst: &mut Burst| burst.playout.pull().map(|frame| burst.sound.extend(frame));
        for burst in self.receiving.values_mut() {
            play(burst);
        }
        let over: Vec<_> = self.ending.extract_if(.., |b| play(b).is_none()).collect();
        over.iter().try_for_each(|burst| self.write(burst))
    }

    fn play_out(&mut self) -> Result<()> {
        self.end(|_| true);
        while !self.ending.is_empty() {
            self.play_frame()?;
        }
        Ok(())
    }

    /// Files sort in the order in which they ended. None is overwritten, or seen half-written.
    fn write(&mut self, burst: &Burst) -> Result<()> {
        let path = loop {
            self.files += 1;
            let name = format!("{:04}-{}.wav", self.files, burst.transmission);
            if !self.folder.join(&name).exists() {
                break self.folder.join(name);
            }
        };
        let draft = path.with_extension("part");
        wav::write(&draft, &burst.sound)?;
        fs::rename(draft, &path)
            .map_err(|error| anyhow!("cannot write {}: {error}", path.display()))
    }
}
