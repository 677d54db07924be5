//! The running bridge: it tells [`Turns`] of the radio and the hub, and does as it is told.

use std::{mem, time::Instant};

use anyhow::Result;
use cordon_audio::{FRAME_DURATION, Frame, dbfs};
use cordon_client::{Live, Notice, Notices};
use cordon_core::stream::Update;
use tokio::time::{MissedTickBehavior, interval};
use tracing::{debug, info, warn};

use super::{
    downlink::Downlink,
    lines::Lines,
    sound::SoundCard,
    squelch::Heard,
    turns::{Action, Release, Turns},
    uplink::{FloorNews, Uplink},
};
use crate::radio::acknowledge;

pub(super) struct Station {
    // First, so that it is the first to be dropped.
    pub(super) lines: Lines,
    pub(super) card: SoundCard,
    pub(super) live: Live,
    pub(super) turns: Turns,
    pub(super) uplink: Uplink,
    pub(super) downlink: Downlink,
    pub(super) is_online: bool,
}

impl Station {
    pub(super) async fn run(
        mut self,
        mut notices: Notices,
        stop: impl Future<Output = ()>,
    ) -> Result<()> {
        // The transmitter's timers must not depend on the sound card.
        let mut clock = interval(FRAME_DURATION);
        clock.set_missed_tick_behavior(MissedTickBehavior::Skip);
        tokio::pin!(stop);
        loop {
            tokio::select! {
                biased;
                () = &mut stop => return Ok(()),
                // Before time moves on, so that frames from the guard time are not heard after it.
                Some(frames) = self.card.frames() => self.hear(&frames)?,
                news = self.uplink.news() => self.follow_floor(news),
                _ = clock.tick() => self.card.check()?,
                Some(notice) = notices.recv() => {
                    acknowledge(&self.live, &notice).await;
                    self.follow_hub(notice)?;
                }
            }
            self.advance(Instant::now())?;
        }
    }

    fn hear(&mut self, frames: &[Frame]) -> Result<()> {
        if !self.turns.is_listening() {
            return Ok(());
        }
        let carrier = self.lines.carrier()?;
        for frame in frames {
            let level_dbfs = dbfs(frame);
            debug!(target: "level", carrier, "{level_dbfs:.0} dBFS");
            self.turns.hear(Heard {
                level_dbfs,
                carrier,
            });
            self.uplink.take(frame)?;
            // A word can begin and end among frames that come in a bunch.
            self.advance(Instant::now())?;
            if !self.turns.is_listening() {
                break;
            }
        }
        Ok(())
    }

    fn follow_floor(&mut self, news: FloorNews) {
        match news {
            FloorNews::Granted => {
                info!("the radio has the floor");
                return self.turns.floor_granted();
            }
            FloorNews::Refused(error) => warn!("the floor was refused: {error}"),
            FloorNews::Lost(reason) => warn!("the floor was taken away: {}", reason.in_words()),
        }
        self.turns.floor_lost(Instant::now());
    }

    fn follow_hub(&mut self, notice: Notice) -> Result<()> {
        match notice {
            Notice::Voice(voice) => {
                let now = Instant::now();
                (self.downlink).push(now, voice.transmission, voice.offset, &voice.opus)?;
            }
            Notice::Update(update) => match *update {
                Update::Transmission(call) => self.downlink.expect(&call),
                Update::TransmissionEnded { id, .. } => self.downlink.end(id),
                _ => {}
            },
            Notice::Offline(error) if error.is_unauthorized() => return Err(error.into()),
            Notice::Offline(error) => {
                self.downlink.end_all();
                if mem::replace(&mut self.is_online, false) {
                    warn!("{error}; trying again");
                }
            }
            Notice::Online => {
                self.is_online = true;
                info!("the hub is back");
            }
            _ => {}
        }
        Ok(())
    }

    fn advance(&mut self, now: Instant) -> Result<()> {
        self.downlink.tidy(now);
        while let Some(action) = self.turns.next(now, self.downlink.most_urgent()) {
            self.perform(action)?;
        }
        if self.turns.may_play() {
            self.downlink.play_on(&self.card.speaker);
        }
        Ok(())
    }

    fn perform(&mut self, action: Action) -> Result<()> {
        match action {
            Action::AskForFloor => self.uplink.ask()?,
            Action::ReleaseFloor(why) => {
                self.uplink.release()?;
                match why {
                    Release::Finished => info!("the radio has finished"),
                    Release::Stuck => {
                        warn!("the channel is stuck busy; ignoring it until it clears");
                    }
                    Release::ForUrgentCall => warn!("cutting the radio off for an urgent call"),
                }
            }
            Action::Key => {
                self.lines.set_keyed(true)?;
                self.uplink.interrupt();
                info!("on the air");
            }
            Action::Unkey => {
                self.lines.set_keyed(false)?;
                info!("off the air");
            }
            Action::TimeOut => {
                self.lines.set_keyed(false)?;
                self.downlink.discard();
                warn!("off the air, for the transmitter has timed out");
            }
        }
        Ok(())
    }
}
