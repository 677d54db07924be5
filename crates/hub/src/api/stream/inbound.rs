//! What a client sends: signals, voice by either way, and signs of life.

use std::{convert::Infallible, future::pending, time::Duration};

use bytes::Bytes;
use cordon_client::datagrams::Repeats;
use cordon_core::{
    Command, TransmissionId,
    capabilities::{Acknowledge, Delivered},
    floor::{EndReason, Press, Queue},
    stream::{Signal, Update},
};
use futures_util::StreamExt;
use tokio::{
    sync::watch,
    time::{Instant, sleep_until},
};
use tungstenite::Message;

use super::{End, Inlet};
use crate::{
    api::{Api, auth},
    datagrams::{Joined, Ticket},
    engine::{ConnectionId, Fate, Outbox, Uplink},
    keys::Caller,
    throttle::Throttle,
};

const LONGEST_SILENCE: Duration = Duration::from_secs(15);
/// With neither voice nor the answer to a ping for this long, a talker has vanished.
const LONGEST_SILENCE_KEYED: Duration = Duration::from_millis(1600);

pub(super) struct Inbound<'a> {
    api: &'a Api,
    caller: Caller,
    id: ConnectionId,
    uplink: Uplink,
    outbox: &'a Outbox,
    quic: watch::Sender<Joined>,
    ticket: Option<Ticket>,
    /// The revision of the policy that this device is known to have.
    delivered: u32,
    repeats: Repeats,
    voice: Throttle,
}

impl<'a> Inbound<'a> {
    pub(super) fn new(
        api: &'a Api,
        caller: Caller,
        (id, uplink): (ConnectionId, Uplink),
        outbox: &'a Outbox,
        quic: watch::Sender<Joined>,
    ) -> Self {
        Self {
            api,
            caller,
            id,
            uplink,
            outbox,
            quic,
            ticket: None,
            delivered: 0,
            repeats: Repeats::default(),
            voice: Throttle::for_voice(),
        }
    }

    pub(super) async fn listen(&mut self, mut stream: impl Inlet) -> Result<Infallible, End> {
        let mut joined = self.quic.subscribe();
        let (mut last_streamed, mut last_heard) = (Instant::now(), Instant::now());
        loop {
            let quic = joined.borrow_and_update().clone();
            tokio::select! {
                // What has arrived is read before anybody is judged silent.
                biased;
                message = stream.next() => {
                    self.receive(message.ok_or(End::Closed)??).await?;
                    (last_streamed, last_heard) = (Instant::now(), Instant::now());
                }
                Some(packet) = datagram(quic) => {
                    self.relay(&packet);
                    last_heard = Instant::now();
                }
                _ = joined.changed() => {}
                () = sleep_until(last_heard + LONGEST_SILENCE_KEYED), if self.uplink.is_keyed() => {
                    self.release(EndReason::ConnectionLost).await;
                    last_heard = Instant::now();
                }
                () = sleep_until(last_streamed + LONGEST_SILENCE) => return Err(End::Silent),
            }
        }
    }

    async fn receive(&mut self, message: Message) -> Result<(), End> {
        match message {
            Message::Binary(packet) => self.relay(&packet),
            Message::Text(text) => {
                if let Ok(signal) = serde_json::from_str(&text) {
                    self.obey(signal).await;
                }
            }
            Message::Pong(echo) => {
                if let Ok(revision) = echo[..].try_into().map(u32::from_be_bytes)
                    && revision > self.delivered
                {
                    self.delivered = revision;
                    self.note(Delivered(Some(revision))).await;
                }
            }
            Message::Ping(_) | Message::Frame(_) => {}
            Message::Close(_) => return Err(End::Closed),
        }
        Ok(())
    }

    fn relay(&mut self, packet: &Bytes) {
        // Only a client with datagrams has reason to send a packet twice.
        if self.ticket.is_some() && !self.repeats.is_new(packet) {
            return;
        }
        let fate = match self.voice.admits(Instant::now().into_std()) {
            true => self.uplink.forward(packet),
            false => Fate::TooFast,
        };
        self.api.tally.count(fate);
    }

    async fn obey(&mut self, signal: Signal) {
        match signal {
            Signal::Press { request, to } => self.press(request, Press(to)).await,
            Signal::Queue { request, to } => self.press(request, Queue(to)).await,
            Signal::Release => self.release(EndReason::Released).await,
            Signal::Acknowledge { revision } => self.note(Acknowledge { revision }).await,
            Signal::OpenCards { cards } => {
                self.caller.wait_for_rate().await;
                let id = self.id;
                (self.api.engine)
                    .tell(move |desk| desk.open_cards(id, &cards))
                    .await;
            }
            Signal::Datagrams => {
                if let Some(datagrams) = &self.api.datagrams {
                    let issue = || datagrams.ticket(self.quic.clone());
                    self.outbox
                        .tell(self.ticket.get_or_insert_with(issue).offer());
                }
            }
            _ => {}
        }
    }

    /// Only a press counts towards the rate: letting go must always work.
    async fn press(
        &self,
        request: u32,
        press: impl Command<Output = TransmissionId> + Send + 'static,
    ) {
        if !self.caller.is_within_rate() {
            return self.outbox.tell(Update::FloorRefused {
                request,
                code: auth::TOO_FAST.to_owned(),
                detail: auth::too_fast(self.api),
            });
        }
        let (engine, id) = (&self.api.engine, self.id);
        engine
            .tell(move |desk| {
                desk.press(id, request, press);
            })
            .await;
    }

    /// The client is not told how it went.
    async fn note(&self, command: impl Command<Output = ()> + Send + 'static) {
        let (engine, actor) = (&self.api.engine, self.caller.actor());
        engine
            .leave(move |desk| drop(desk.execute(actor, command)))
            .await;
    }

    async fn release(&self, reason: EndReason) {
        let (engine, id) = (&self.api.engine, self.id);
        engine.tell(move |desk| desk.release(id, reason)).await;
    }
}

async fn datagram(quic: Joined) -> Option<Bytes> {
    match quic {
        Some(quic) => quic.read_datagram().await.ok(),
        None => pending().await,
    }
}
