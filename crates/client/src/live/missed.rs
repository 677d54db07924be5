//! What was said while the stream was down.

use std::{
    collections::{HashMap, VecDeque},
    time::Duration,
};

use cordon_core::{MemberId, Timestamp, TransmissionId, floor::Recording, stream::Update};
use tokio::{sync::mpsc, time::sleep};

use super::Notice;
use crate::{Connector, Error};

/// More than can end between two heartbeats.
const REMEMBERED: usize = 256;
const RETRY: Duration = Duration::from_secs(2);

/// With its start, because a hub that has crashed may use an id again.
type Call = (TransmissionId, Timestamp);

/// How far this client has followed the hub. It outlives each connection.
#[derive(Debug, Default)]
pub(super) struct Bookmark {
    /// Which hub, and its clock when it was last heard.
    last_heard: Option<(String, Timestamp)>,
    /// When the present connection opened.
    opened: Option<Timestamp>,
    hearing: HashMap<TransmissionId, Timestamp>,
    heard_whole: VecDeque<Call>,
}

impl Bookmark {
    pub(super) fn lose_connection(&mut self) {
        self.opened = None;
        self.hearing.clear();
    }

    /// Gives the gap that this update closes, if it opens a connection other than the first.
    pub(super) fn follow(&mut self, update: &Update) -> Option<Gap> {
        match update {
            Update::Snapshot { hub, picture, .. } => {
                let before = self.last_heard.replace((hub.clone(), picture.time));
                if self.opened.is_some() {
                    return None;
                }
                self.opened = Some(picture.time);
                return before
                    .filter(|(then, _)| then == hub)
                    .map(|(_, since)| Gap {
                        me: picture.me,
                        since,
                        until: picture.time,
                        heard_whole: self.heard_whole.clone(),
                    });
            }
            Update::Heartbeat { time } => self.last_heard.as_mut()?.1 = *time,
            Update::Transmission(call) if Some(call.started) >= self.opened => {
                self.hearing.insert(call.id, call.started);
            }
            Update::TransmissionEnded { id, .. } => {
                self.heard_whole.push_front(self.hearing.remove_entry(id)?);
                self.heard_whole.truncate(REMEMBERED);
            }
            _ => {}
        }
        None
    }
}

#[derive(Debug)]
pub(super) struct Gap {
    me: MemberId,
    since: Timestamp,
    until: Timestamp,
    heard_whole: VecDeque<Call>,
}

impl Gap {
    /// Asks until the hub answers, for the link that has just come back may go again.
    pub(super) async fn offer(self, connector: Connector, notices: mpsc::Sender<Notice>) {
        let path = format!("/transmissions?heard_by={}&since={}", self.me, self.since);
        let mut calls: Vec<Recording> = loop {
            match connector.get_all(&path).await {
                Ok(calls) => break calls,
                Err(Error::Unreachable { .. }) => sleep(RETRY).await,
                Err(error) => return tracing::warn!(%error, "cannot tell what was missed"),
            }
        };
        calls.retain(|call| {
            call.member != self.me
                && call.start <= self.until
                && (call.audible || call.ended.is_none())
                && !self.heard_whole.contains(&(call.id, call.start))
        });
        if !calls.is_empty() {
            notices.send(Notice::Missed(calls)).await.ok();
        }
    }
}
