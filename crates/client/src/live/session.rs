//! One connection of the live stream, from its opening to its loss.

use std::{future::pending, time::Duration};

use bytes::Bytes;
use cordon_core::{
    floor::VoicePacket,
    stream::{Signal, Update},
};
use futures_util::{SinkExt, StreamExt};
use tokio::{
    sync::mpsc,
    time::{Instant, sleep_until, timeout},
};
use tokio_tungstenite::tungstenite::{self, Message};

use super::{Grant, Notice, Order, Voice};
use crate::{Error, Talk, socket::Socket, talk::Held};

/// Three heartbeats, which come faster to a talker: they must not go on speaking to nobody.
const LONGEST_SILENCE: Duration = Duration::from_secs(15);
const LONGEST_SILENCE_ON_AIR: Duration = Duration::from_secs(3);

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
    socket: Socket,
    notices: &'a mpsc::Sender<Notice>,
    request: u32,
    asking: Option<Grant>,
    held: Option<Held>,
}

impl<'a> Session<'a> {
    pub(super) fn new(socket: Socket, notices: &'a mpsc::Sender<Notice>) -> Self {
        Self {
            socket,
            notices,
            request: 0,
            asking: None,
            held: None,
        }
    }

    /// Returns `Ok` when the client has no more use for the stream.
    pub(super) async fn run(mut self, orders: &mut mpsc::Receiver<Order>) -> Result<(), Loss> {
        let mut last_heard = Instant::now();
        loop {
            let given_up = last_heard + self.patience();
            tokio::select! {
                // The tail of one transmission goes out before the press that starts the next.
                biased;
                packet = spoken(&mut self.held) => match packet {
                    Some(packet) => self.send(Message::Binary(packet)).await?,
                    None => self.signal(&Signal::Release).await?,
                },
                order = orders.recv() => match order {
                    Some(order) => self.obey(order).await?,
                    None => return self.send(Message::Close(None)).await.or(Ok(())),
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
        match self.held {
            Some(_) => LONGEST_SILENCE_ON_AIR,
            None => LONGEST_SILENCE,
        }
    }

    async fn obey(&mut self, order: Order) -> Result<(), Loss> {
        let signal = match order {
            Order::Acknowledge(revision) => Signal::Acknowledge { revision },
            Order::Press(to, grant) => {
                self.request = self.request.wrapping_add(1);
                self.asking = Some(grant);
                if let Some(held) = &mut self.held {
                    held.voice = None;
                }
                let request = self.request;
                Signal::Press { request, to }
            }
        };
        self.signal(&signal).await
    }

    async fn receive(&mut self, message: Message) -> Result<(), Loss> {
        let notice = match message {
            Message::Binary(bytes) => VoicePacket::parse(&bytes).map(|packet| {
                Notice::Voice(Voice {
                    transmission: packet.transmission,
                    offset: packet.offset,
                    opus: bytes.slice_ref(packet.opus),
                })
            }),
            Message::Text(text) => serde_json::from_str(&text)
                .inspect_err(|error| tracing::debug!(%error, "skipped an unknown update"))
                .inspect(|update| self.follow_floor(update))
                .map(|update| Notice::Update(Box::new(update)))
                .ok(),
            Message::Close(_) => return Err(Loss::Closed),
            Message::Ping(_) | Message::Pong(_) | Message::Frame(_) => None,
        };
        if let Some(notice) = notice {
            self.notices.send(notice).await.ok();
        }
        Ok(())
    }

    fn follow_floor(&mut self, update: &Update) {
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
            Update::TransmissionEnded { id, reason } => {
                if let Some(held) = self.held.take_if(|held| held.transmission == id) {
                    held.end.send_replace(Some(reason));
                }
                return;
            }
            _ => return,
        };
        // If whoever pressed has stopped waiting, the talk is dropped here, which lets go.
        if let Some(grant) = self.asking.take() {
            grant.send(answer).ok();
        }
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

/// The talker's next packet, or `None` once when they have let go.
async fn spoken(held: &mut Option<Held>) -> Option<Bytes> {
    let Some(Held { voice, .. }) = held else {
        return pending().await;
    };
    let Some(packets) = voice else {
        return pending().await;
    };
    let packet = packets.recv().await;
    if packet.is_none() {
        *voice = None;
    }
    packet
}
