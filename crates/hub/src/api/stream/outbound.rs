//! What the hub sends a client: its queue, with voice by the better way, and heartbeats.

use std::{convert::Infallible, time::Duration};

use bytes::Bytes;
use cordon_client::datagrams::Lane;
use cordon_core::{capabilities::Policy, stream::Update};
use futures_util::{SinkExt, future::OptionFuture};
use tokio::{
    sync::{mpsc, watch},
    task::spawn_blocking,
    time::{Instant, sleep_until},
};
use tungstenite::Message;

use super::{End, Outlet};
use crate::{
    datagrams::Joined,
    engine::{Outgoing, Uplink, now},
};

const IDLE_BEAT: Duration = Duration::from_secs(5);
/// The answer to a ping tells the hub that a talker, who may be silent, is still there.
const KEYED_PING: Duration = Duration::from_millis(250);
/// A page never sees a ping, so a heartbeat tells it the same of the hub.
const KEYED_HEARTBEAT: Duration = Duration::from_secs(1);
/// Most devices have acknowledged a policy by then, and a large push is over.
const PROOF_AFTER: Duration = Duration::from_millis(500);

/// An update with more members, zones and markers than this is written off the async runtime.
const QUICK_THINGS: usize = 200;
/// So many vertices take as long to write as one member.
const VERTICES_PER_THING: usize = 25;

pub(super) struct Outbound<S> {
    sink: S,
    outgoing: mpsc::Receiver<Outgoing>,
    uplink: Uplink,
    quic: watch::Receiver<Joined>,
    lane: Lane,
    /// Of the last policy that was sent.
    revision: u32,
    /// When a ping is to follow that policy, unless one has.
    proof_due: Option<Instant>,
}

impl<S: Outlet> Outbound<S> {
    pub(super) fn new(
        sink: S,
        outgoing: mpsc::Receiver<Outgoing>,
        uplink: Uplink,
        quic: watch::Receiver<Joined>,
    ) -> Self {
        Self {
            sink,
            outgoing,
            uplink,
            quic,
            lane: Lane::default(),
            revision: 0,
            proof_due: None,
        }
    }

    pub(super) async fn send_all(&mut self) -> Result<Infallible, End> {
        let (mut pinged, mut beaten) = (Instant::now(), Instant::now());
        loop {
            let pause = match self.uplink.is_keyed() {
                true => KEYED_PING,
                false => IDLE_BEAT,
            };
            tokio::select! {
                biased;
                Some(()) = OptionFuture::from(self.proof_due.map(sleep_until)) => self.ping().await?,
                () = sleep_until(pinged + pause) => {
                    pinged = Instant::now();
                    self.ping().await?;
                    if pinged - beaten >= KEYED_HEARTBEAT {
                        beaten = pinged;
                        self.feed_update(Update::Heartbeat { time: now() }.into()).await?;
                    }
                }
                Ok(()) = self.quic.changed() => {
                    let quic = self.quic.borrow_and_update().clone();
                    self.feed_voice(|lane| lane.switch(quic)).await?;
                }
                next = self.outgoing.recv() => match next.ok_or(End::HungUp)? {
                    Outgoing::Voice(packet) => self.feed_voice(|lane| lane.send(packet)).await?,
                    Outgoing::Update(update) => self.feed_update(update).await?,
                },
            }
            self.sink.flush().await?;
        }
    }

    /// TCP keeps order, so the pong that repeats a revision proves that its policy has arrived.
    async fn ping(&mut self) -> Result<(), End> {
        self.proof_due = None;
        let revision = self.revision.to_be_bytes().to_vec();
        Ok(self.sink.feed(Message::Ping(revision.into())).await?)
    }

    async fn feed_update(&mut self, update: Box<Update>) -> Result<(), End> {
        if matches!(*update, Update::TransmissionEnded { .. }) {
            self.feed_voice(Lane::settle).await?;
        }
        let revision = match *update {
            Update::Policy(Policy { revision, .. }) => Some(revision),
            _ => None,
        };
        self.sink.feed(Message::text(write(update).await?)).await?;
        if let Some(revision) = revision
            && std::mem::replace(&mut self.revision, revision) != revision
        {
            self.proof_due.get_or_insert(Instant::now() + PROOF_AFTER);
        }
        Ok(())
    }

    async fn feed_voice(&mut self, act: impl FnOnce(&mut Lane) -> Vec<Bytes>) -> Result<(), End> {
        for packet in act(&mut self.lane) {
            self.sink.feed(Message::Binary(packet)).await?;
        }
        Ok(())
    }
}

async fn write(update: Box<Update>) -> Result<String, End> {
    let (members, zones, markers) = match &*update {
        Update::Snapshot { picture, .. } => (
            picture.members.len(),
            &picture.zones[..],
            picture.markers.len(),
        ),
        Update::Changes(changes) => (
            changes.members.len(),
            &changes.zones[..],
            changes.markers.len(),
        ),
        _ => (0, &[][..], 0),
    };
    let zones = zones
        .iter()
        .map(|zone| 1 + zone.area.vertex_count() / VERTICES_PER_THING);
    let things = members + markers + zones.sum::<usize>();
    let write = move || serde_json::to_string(&update);
    Ok(match things > QUICK_THINGS {
        true => spawn_blocking(write).await.map_err(|_| End::HungUp)??,
        false => write()?,
    })
}
