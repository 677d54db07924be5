//! `cordon radio talk`.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use cordon_audio::{Encoder, FRAME_DURATION, FRAME_SAMPLES, wav};
use cordon_client::{Error, Live, Notices};
use cordon_core::{
    MemberId, TalkgroupId,
    floor::{EndReason, Target},
};

use super::{SignIn, acknowledge};

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("to").required(true))]
#[command(
    override_usage = "cordon radio talk (--talkgroup ID | --member ID...) [OPTIONS] FILE.wav"
)]
pub(crate) struct Talk {
    /// The talkgroup to talk on.
    #[arg(long, value_name = "ID", group = "to")]
    talkgroup: Option<String>,
    /// A member to call privately. Repeat it, or list several.
    #[arg(long, value_name = "ID", group = "to", value_delimiter = ',')]
    member: Vec<String>,
    /// Wait in line if the floor is busy.
    #[arg(long)]
    queue: bool,
    /// The speech, at any sample rate.
    #[arg(value_name = "FILE.wav", required = true)]
    rest: Vec<PathBuf>,
    #[command(flatten)]
    sign_in: SignIn,
}

/// The floor was refused or taken away.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct NoFloor(String);

impl Talk {
    pub(crate) async fn run(self) -> Result<()> {
        let (to, file) = self.target_and_file()?;
        let packets = encode(&wav::read(&file)?)?;
        let (live, mut notices) = self.sign_in.connect().await?;
        let tell = |position| tracing::info!("number {position} in line");
        let granted = match self.queue {
            true => meanwhile(live.queue(to, tell), &live, &mut notices).await,
            false => live.press(to).await,
        };
        let talk = granted.map_err(|error| match error {
            // An id that names nobody is a mistake, which trying again will not mend.
            Error::FloorRefused { ref code, .. } if code != "not_found" && code != "invalid" => {
                NoFloor(format!("the floor was refused: {error}")).into()
            }
            other => anyhow::Error::from(other),
        })?;

        let mut frames = tokio::time::interval(FRAME_DURATION);
        let mut packets = (0..).step_by(FRAME_SAMPLES).zip(packets);
        let reason = loop {
            tokio::select! {
                reason = talk.cut() => break reason,
                Some(notice) = notices.recv() => acknowledge(&live, &notice).await,
                _ = frames.tick() => match packets.next() {
                    Some((offset, opus)) => talk.send(offset, &opus),
                    None => break talk.release().await,
                },
            }
        };
        match reason {
            EndReason::Released => Ok(()),
            EndReason::ConnectionLost => bail!(reason.in_words()),
            _ => bail!(NoFloor(format!(
                "the floor was taken away: {}",
                reason.in_words()
            ))),
        }
    }

    /// In `--member A B FILE`, all but the last word are members.
    fn target_and_file(&self) -> Result<(Target, PathBuf)> {
        let mut words = self.rest.clone();
        let file = words.pop().unwrap_or_default();
        let to = match &self.talkgroup {
            Some(talkgroup) => {
                ensure!(words.is_empty(), "give one file to transmit");
                Target::Talkgroup(talkgroup.parse::<TalkgroupId>()?)
            }
            None => {
                let more = words.iter().map(|word| word.display().to_string());
                let ids = self.member.iter().cloned().chain(more);
                Target::Members(
                    ids.map(|id| id.parse::<MemberId>())
                        .collect::<Result<_, _>>()?,
                )
            }
        };
        Ok((to, file))
    }
}

/// A radio that stopped reading while it waited would be taken for gone.
async fn meanwhile<T>(wait: impl Future<Output = T>, live: &Live, notices: &mut Notices) -> T {
    tokio::pin!(wait);
    loop {
        tokio::select! {
            done = &mut wait => return done,
            Some(notice) = notices.recv() => acknowledge(live, &notice).await,
        }
    }
}

fn encode(samples: &[f32]) -> Result<Vec<Vec<u8>>> {
    let mut encoder = Encoder::new()?;
    let mut packets = Vec::new();
    for chunk in samples.chunks(FRAME_SAMPLES) {
        let mut frame = [0.0; FRAME_SAMPLES];
        frame[..chunk.len()].copy_from_slice(chunk);
        packets.push(encoder.encode(&frame)?);
    }
    packets.push(encoder.finish()?);
    Ok(packets)
}
