//! One connection of the live stream, from its opening to its loss.

use std::time::Duration;

use bytes::Bytes;
use cordon_core::stream::{Signal, Update};
use futures_util::{SinkExt, StreamExt};
use tokio::{
    sync::mpsc,
    task::{JoinSet, spawn_blocking},
    time::{Instant, sleep_until, timeout},
};
use tokio_tungstenite::tungstenite::{self, Message, Utf8Bytes};

use super::{
    Link, Notice, Order,
    alarms::Alarms,
    arrivals::Arrivals,
    key::{Deed, Key},
};
use crate::{
    datagrams::{
        Lane,
        dial::{self, Ends, News},
    },
    socket::Socket,
};

/// Three heartbeats, which come faster to a talker: they must not go on speaking to nobody.
const LONGEST_SILENCE: Duration = Duration::from_secs(15);
const LONGEST_SILENCE_ON_AIR: Duration = Duration::from_secs(3);
const QUEUED_DATAGRAMS: usize = 256;
/// Anything larger is read off the async runtime, where it would hold up an alarm.
const QUICK_JSON_BYTES: usize = 128 << 10;

#[derive(Debug, thiserror::Error)]
pub(super) enum Loss {
    #[error("it closed the connection")]
    Closed,
    #[error("it has gone silent")]
    Silent,
    #[error(transparent)]
    Socket(#[from] tungstenite::Error),
    #[error(transparent)]
    Encoding(#[from] serde_json::Error),
}

pub(super) struct Session<'a> {
    link: &'a mut Link,
    socket: Socket,
    ends: Ends,
    key: Key,
    lane: Lane,
    arrivals: Arrivals,
    alarms: Alarms,
    news: (mpsc::Sender<News>, mpsc::Receiver<News>),
    /// Ends with the session, and QUIC with it.
    dialler: JoinSet<()>,
}

impl<'a> Session<'a> {
    pub(super) fn new(link: &'a mut Link, socket: Socket, ends: Ends) -> Self {
        Self {
            link,
            socket,
            ends,
            key: Key::default(),
            lane: Lane::default(),
            arrivals: Arrivals::default(),
            alarms: Alarms::default(),
            news: mpsc::channel(QUEUED_DATAGRAMS),
            dialler: JoinSet::new(),
        }
    }

    /// Returns `Ok` when the client has no more use for the stream.
    pub(super) async fn run(mut self, orders: &mut mpsc::Receiver<Order>) -> Result<(), Loss> {
        if self.link.connector.tries_datagrams {
            self.signal(&Signal::Datagrams).await?;
        }
        let mut last_heard = Instant::now();
        loop {
            let given_up = last_heard + self.patience();
            tokio::select! {
                // The tail of one transmission goes out before the press that starts the next.
                biased;
                deed = self.key.deed() => match deed {
                    Deed::Speak(packet) => self.by_lane(|lane| lane.send(packet)).await?,
                    Deed::LetGo => self.signal_floor(&Signal::Release).await?,
                },
                order = orders.recv() => match order {
                    Some(Order::Acknowledge(revision)) => {
                        self.signal(&Signal::Acknowledge { revision }).await?;
                    }
                    Some(Order::OpenCards(cards)) => self.signal(&Signal::OpenCards { cards }).await?,
                    Some(Order::Press(to, asking)) => {
                        let press = self.key.press(to, asking);
                        self.signal_floor(&press).await?;
                        last_heard = Instant::now();
                    }
                    None => return self.send(Message::Close(None)).await.or(Ok(())),
                },
                Some(news) = self.news.1.recv() => match news {
                    News::Packet(packet) => self.hear(&packet).await,
                    News::Connection(quic) => self.by_lane(|lane| lane.switch(quic)).await?,
                },
                message = self.socket.next() => {
                    self.receive(message.ok_or(Loss::Closed)??).await?;
                    last_heard = Instant::now();
                }
                () = sleep_until(given_up) => return Err(Loss::Silent),
            }
        }
    }

    fn patience(&self) -> Duration {
        match self.key.is_down() {
            true => LONGEST_SILENCE_ON_AIR,
            false => LONGEST_SILENCE,
        }
    }

    async fn receive(&mut self, message: Message) -> Result<(), Loss> {
        match message {
            Message::Binary(packet) => self.hear(&packet).await,
            Message::Text(text) => match read(text).await {
                Ok(update) => self.follow(update).await,
                Err(error) => tracing::debug!(%error, "skipped an unknown update"),
            },
            Message::Close(_) => return Err(Loss::Closed),
            Message::Ping(_) | Message::Pong(_) | Message::Frame(_) => {}
        }
        Ok(())
    }

    async fn hear(&mut self, packet: &Bytes) {
        if let Some(voice) = self.arrivals.packet(packet, Instant::now().into_std()) {
            self.link.tell(Notice::Voice(voice)).await;
        }
    }

    async fn follow(&mut self, update: Update) {
        if let Update::DatagramOffer {
            fingerprint,
            ticket,
            ..
        } = update
        {
            if let Ok(pin) = fingerprint.parse() {
                let news = self.news.0.clone();
                self.dialler
                    .spawn(dial::keep_up(self.ends, pin, ticket, news));
            }
            return;
        }
        self.key.follow(&update);
        (self.alarms).follow(&update, &self.link.connector, &self.link.notices);
        self.link.look_for_missed(&update);
        let early = self.arrivals.follow(&update, Instant::now().into_std());
        self.link.tell(Notice::Update(Box::new(update))).await;
        for voice in early {
            self.link.tell(Notice::Voice(voice)).await;
        }
    }

    /// For a signal that ends whatever this connection is saying.
    async fn signal_floor(&mut self, signal: &Signal) -> Result<(), Loss> {
        self.by_lane(Lane::settle).await?;
        self.signal(signal).await
    }

    async fn by_lane(&mut self, act: impl FnOnce(&mut Lane) -> Vec<Bytes>) -> Result<(), Loss> {
        for packet in act(&mut self.lane) {
            self.send(Message::Binary(packet)).await?;
        }
        self.link.set_path(self.lane.path());
        Ok(())
    }

    async fn signal(&mut self, signal: &Signal) -> Result<(), Loss> {
        self.send(Message::text(serde_json::to_string(signal)?))
            .await
    }

    async fn send(&mut self, message: Message) -> Result<(), Loss> {
        let sent = timeout(self.patience(), self.socket.send(message)).await;
        Ok(sent.map_err(|_| Loss::Silent)??)
    }
}

async fn read(text: Utf8Bytes) -> Result<Update, Box<dyn std::error::Error + Send + Sync>> {
    Ok(match text.len() > QUICK_JSON_BYTES {
        true => spawn_blocking(move || serde_json::from_str(&text)).await??,
        false => serde_json::from_str(&text)?,
    })
}
