//! `/stream`: one WebSocket for a viewer's live picture, their floor and their voice.

use std::{
    convert::Infallible,
    time::{Duration, Instant},
};

use axum::{
    extract::{
        State, WebSocketUpgrade,
        ws::{Message, WebSocket, rejection::WebSocketUpgradeRejection},
    },
    response::Response,
};
use cordon_core::{
    capabilities::Acknowledge,
    floor::EndReason,
    stream::{Signal, Update},
};
use futures_util::{
    SinkExt, StreamExt,
    stream::{SplitSink, SplitStream},
};
use tokio::{
    sync::mpsc,
    time::{self, interval_at, timeout},
};
use utoipa_axum::routes;

use super::{Answer, Api, Fault, Routes, auth};
use crate::{
    engine::{ConnectionId, Desk, Outbox, Outgoing, Uplink, now},
    keys::Caller,
    throttle::Throttle,
};

/// A talker must soon learn that nobody hears them. Others get only one heartbeat in five.
const HEARTBEAT: Duration = Duration::from_secs(1);
const IDLE_HEARTBEATS: u64 = 5;
const LONGEST_SILENCE: Duration = Duration::from_secs(15);
/// Room for a private call to every member.
const LARGEST_MESSAGE_BYTES: usize = 256 << 10;
const READ_BUFFER_BYTES: usize = 4 << 10;
/// Four times real time at 20 ms a packet, so that a talker cannot flood listeners off the hub.
const PACKETS_PER_S: u32 = 200;
const PACKET_BURST: u32 = 500;

#[derive(Debug, thiserror::Error)]
enum End {
    #[error("the client closed it")]
    Closed,
    #[error("the client went silent")]
    Silent,
    #[error("the client fell behind or was removed, or the hub is stopping")]
    HungUp,
    #[error(transparent)]
    Socket(#[from] axum::Error),
    #[error(transparent)]
    Encoding(#[from] serde_json::Error),
}

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(open_stream))
}

/// Open the live stream, a WebSocket. Text from the hub is an `Update`, text to it is a `Signal`,
/// and binary messages are voice.
#[utoipa::path(get, path = "/stream", responses((status = 101)))]
async fn open_stream(
    State(api): State<Api>,
    caller: Caller,
    upgrade: Result<WebSocketUpgrade, WebSocketUpgradeRejection>,
) -> Answer<Response> {
    let upgrade = upgrade.map_err(|_| Fault::malformed("open this route as a WebSocket"))?;
    Ok(upgrade
        .protocols(["cordon"])
        .read_buffer_size(READ_BUFFER_BYTES)
        .max_message_size(LARGEST_MESSAGE_BYTES)
        .max_frame_size(LARGEST_MESSAGE_BYTES)
        .on_upgrade(|socket| serve(api, caller, socket)))
}

async fn serve(api: Api, caller: Caller, socket: WebSocket) {
    let hang_up = api.stop.child_token();
    let (outbox, outgoing) = Outbox::new(hang_up.clone());
    let (member, theirs) = (caller.member, outbox.clone());
    let joined = api.engine.run(move |desk| desk.connect(member, theirs));
    let Ok((id, uplink)) = joined.await else {
        return;
    };
    let mut connection = Connection {
        api,
        caller,
        id,
        outbox,
        uplink: uplink.clone(),
        dropped: 0,
    };

    let (sink, stream) = socket.split();
    let Err(end) = tokio::select! {
        end = connection.listen(stream) => end,
        end = send_all(sink, outgoing, &uplink) => end,
        () = hang_up.cancelled() => Err(End::HungUp),
    };
    tracing::debug!(%member, %end, dropped = connection.dropped, "a stream ended");
    connection.tell_desk(move |desk| desk.disconnect(id)).await;
}

struct Connection {
    api: Api,
    caller: Caller,
    id: ConnectionId,
    outbox: Outbox,
    uplink: Uplink,
    /// Messages that were malformed, had no floor or came too fast.
    dropped: u64,
}

impl Connection {
    async fn listen(&mut self, mut stream: SplitStream<WebSocket>) -> Result<Infallible, End> {
        let mut voice = Throttle::new(PACKETS_PER_S, PACKET_BURST, Instant::now());
        loop {
            let next = timeout(LONGEST_SILENCE, stream.next()).await;
            let taken = match next.map_err(|_| End::Silent)?.ok_or(End::Closed)?? {
                Message::Binary(packet) => {
                    voice.admits(Instant::now()) && self.uplink.forward(&packet)
                }
                Message::Text(text) => match serde_json::from_str(&text) {
                    Ok(signal) => self.obey(signal).await,
                    Err(_) => false,
                },
                Message::Ping(_) | Message::Pong(_) => true,
                Message::Close(_) => return Err(End::Closed),
            };
            self.dropped += u64::from(!taken);
        }
    }

    /// Only a press counts towards the rate: letting go must always work.
    async fn obey(&self, signal: Signal) -> bool {
        let (id, actor) = (self.id, self.caller.actor());
        match signal {
            Signal::Press { request, to } if self.caller.is_within_rate() => {
                self.tell_desk(move |desk| desk.press(id, request, to))
                    .await;
            }
            Signal::Press { request, .. } => self.outbox.tell(Update::FloorRefused {
                request,
                code: auth::TOO_FAST.to_owned(),
                detail: auth::too_fast(&self.api),
            }),
            Signal::Release => {
                self.tell_desk(move |desk| desk.release(id, EndReason::Released))
                    .await;
            }
            Signal::Acknowledge { revision } => {
                let engine = &self.api.engine;
                let noted = engine.run(move |desk| desk.execute(actor, Acknowledge { revision }));
                return noted.await.is_ok();
            }
            _ => return false,
        }
        true
    }

    async fn tell_desk(&self, job: impl FnOnce(&mut Desk) + Send + 'static) {
        let job = |desk: &mut Desk| {
            job(desk);
            Ok(())
        };
        // It fails only when the hub is stopping, which ends this connection too.
        self.api.engine.run(job).await.ok();
    }
}

async fn send_all(
    mut sink: SplitSink<WebSocket, Message>,
    mut outgoing: mpsc::Receiver<Outgoing>,
    uplink: &Uplink,
) -> Result<Infallible, End> {
    let text = |update: &Update| serde_json::to_string(update).map(Message::text);
    let mut heartbeats = interval_at(time::Instant::now() + HEARTBEAT, HEARTBEAT);
    heartbeats.set_missed_tick_behavior(time::MissedTickBehavior::Delay);
    let mut beats = 0_u64;
    loop {
        let message = tokio::select! {
            next = outgoing.recv() => match next.ok_or(End::HungUp)? {
                Outgoing::Voice(packet) => Message::Binary(packet),
                Outgoing::Update(update) => text(&update)?,
            },
            _ = heartbeats.tick() => {
                beats += 1;
                if uplink.transmission().is_none() && !beats.is_multiple_of(IDLE_HEARTBEATS) {
                    continue;
                }
                // The ping's answer tells the hub that the client lives. A page never sees a
                // ping, so the update tells it the same of the hub.
                sink.feed(Message::Ping(Default::default())).await?;
                text(&Update::Heartbeat { time: now() })?
            }
        };
        sink.send(message).await?;
    }
}
