//! Radio to talkgroup: the floor, and the sound that is kept until it has been granted.

use std::{collections::VecDeque, future::pending, mem, pin::Pin, time::Duration};

use cordon_audio::{Encoder, Error, FRAME_DURATION, FRAME_SAMPLES, Frame, MicrophoneGain};
use cordon_client::{Live, Talk};
use cordon_core::{
    TalkgroupId,
    floor::{EndReason, Target},
};

/// Eight seconds. It is all sent at once, and the hub takes a burst of ten.
const LONGEST_BACKLOG_FRAMES: usize = 400;

#[derive(Debug)]
pub(super) enum FloorNews {
    Granted,
    Refused(cordon_client::Error),
    Lost(EndReason),
}

enum Floor {
    Unwanted,
    Asked(Pin<Box<dyn Future<Output = Result<Talk, cordon_client::Error>>>>),
    Held(Talk),
}

pub(super) struct Uplink {
    live: Live,
    talkgroup: TalkgroupId,
    floor: Floor,
    unsent: VecDeque<Frame>,
    look_back_frames: usize,
    gain: MicrophoneGain,
    encoder: Encoder,
    /// The samples sent so far in this transmission.
    offset: u32,
}

impl Uplink {
    pub(super) fn new(
        live: Live,
        talkgroup: TalkgroupId,
        look_back: Duration,
        gain_db: f32,
    ) -> Result<Self, Error> {
        Ok(Self {
            live,
            talkgroup,
            floor: Floor::Unwanted,
            unsent: VecDeque::new(),
            // With the frame that opens the squelch.
            look_back_frames: look_back.div_duration_f32(FRAME_DURATION) as usize + 1,
            gain: MicrophoneGain::new(gain_db, false),
            encoder: Encoder::new()?,
            offset: 0,
        })
    }

    pub(super) fn take(&mut self, frame: &Frame) -> Result<(), Error> {
        self.unsent.push_back(self.gain.apply(frame));
        match self.floor {
            Floor::Unwanted => {
                let stale = self.unsent.len().saturating_sub(self.look_back_frames);
                self.unsent.drain(..stale);
            }
            Floor::Asked(_) => self.unsent.truncate(LONGEST_BACKLOG_FRAMES),
            Floor::Held(_) => self.flush()?,
        }
        Ok(())
    }

    /// For a break in listening: what came before it is no pre-roll for what comes after.
    pub(super) fn interrupt(&mut self) {
        self.unsent.clear();
    }

    pub(super) fn ask(&mut self) -> Result<(), Error> {
        (self.encoder, self.offset) = (Encoder::new()?, 0);
        let (live, to) = (self.live.clone(), Target::Talkgroup(self.talkgroup));
        self.floor = Floor::Asked(Box::pin(async move { live.press(to).await }));
        Ok(())
    }

    pub(super) fn release(&mut self) -> Result<(), Error> {
        self.flush()?;
        if let Floor::Held(talk) = mem::replace(&mut self.floor, Floor::Unwanted) {
            talk.send(self.offset, &self.encoder.finish()?);
        }
        Ok(())
    }

    /// Waits for the hub's word on the floor. Nothing is lost if the future is dropped.
    pub(super) async fn news(&mut self) -> FloorNews {
        let news;
        (self.floor, news) = match &mut self.floor {
            Floor::Unwanted => pending().await,
            Floor::Asked(answer) => match answer.await {
                Ok(talk) => (Floor::Held(talk), FloorNews::Granted),
                Err(error) => (Floor::Unwanted, FloorNews::Refused(error)),
            },
            Floor::Held(talk) => (Floor::Unwanted, FloorNews::Lost(talk.cut().await)),
        };
        news
    }

    fn flush(&mut self) -> Result<(), Error> {
        if let Floor::Held(talk) = &self.floor {
            for frame in self.unsent.drain(..) {
                talk.send(self.offset, &self.encoder.encode(&frame)?);
                self.offset += FRAME_SAMPLES as u32;
            }
        }
        Ok(())
    }
}
