//! One connection's hold on the floor: asking, waiting, talking and letting go.

use std::{future::pending, time::Duration};

use bytes::Bytes;
use cordon_core::{
    floor::Target,
    stream::{Signal, Update},
};
use tokio::sync::{oneshot, watch};

use crate::{Error, Talk, talk::Held};

/// Somebody who has pressed, and waits for the answer.
#[derive(Debug)]
pub(super) struct Asking {
    pub(super) grant: oneshot::Sender<Result<Talk, Error>>,
    /// Where to tell their position in line.
    pub(super) line: watch::Sender<u32>,
    pub(super) asks_to_queue: bool,
}

#[derive(Debug)]
pub(super) enum Deed {
    Speak(Bytes),
    LetGo,
}

#[derive(Debug, Default)]
pub(super) struct Key {
    request: u32,
    asking: Option<Asking>,
    held: Option<Held>,
}

impl Key {
    pub(super) fn is_down(&self) -> bool {
        self.held.is_some() || self.asking.is_some()
    }

    /// A new press lets go of the last one at the hub, so nothing more of that may follow it.
    pub(super) fn press(&mut self, to: Target, asking: Asking) -> Signal {
        self.request = self.request.wrapping_add(1);
        if let Some(held) = &mut self.held {
            held.voice = None;
        }
        let request = self.request;
        match self.asking.insert(asking).asks_to_queue {
            true => Signal::Queue { request, to },
            false => Signal::Press { request, to },
        }
    }

    /// Waits for the talker to do something.
    pub(super) async fn deed(&mut self) -> Deed {
        if let Some(asking) = &mut self.asking {
            asking.grant.closed().await;
            self.asking = None;
            return Deed::LetGo;
        }
        let Some(Held { voice, .. }) = &mut self.held else {
            return pending().await;
        };
        let Some(packets) = voice else {
            return pending().await;
        };
        match packets.recv().await {
            Some(packet) => Deed::Speak(packet),
            None => {
                *voice = None;
                Deed::LetGo
            }
        }
    }

    pub(super) fn follow(&mut self, update: &Update) -> Option<()> {
        let answer = match *update {
            Update::FloorGranted {
                request,
                transmission,
                limit_ms,
            } if request == self.request => {
                let (talk, held) = Talk::granted(transmission, Duration::from_millis(limit_ms));
                self.held = Some(held);
                Ok(talk)
            }
            Update::FloorRefused {
                request,
                ref code,
                ref detail,
            } if request == self.request => Err(Error::FloorRefused {
                code: code.clone(),
                detail: detail.clone(),
            }),
            Update::FloorQueued {
                request, position, ..
            } if request == self.request => {
                return self.asking.as_ref()?.line.send(position).ok();
            }
            Update::TransmissionEnded { id, reason } => {
                let held = self.held.take_if(|held| held.transmission == id)?;
                return held.end.send(Some(reason)).ok();
            }
            _ => return None,
        };
        // If whoever pressed has stopped waiting, the talk is dropped here, which lets go.
        self.asking.take()?.grant.send(answer).ok()
    }
}
