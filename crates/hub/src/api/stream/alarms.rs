//! `/alarms`: a second WebSocket, on which a new alert never waits behind megabytes of other news.

use std::time::Duration;

use axum::{
    extract::{
        State, WebSocketUpgrade,
        ws::{Message, WebSocket, rejection::WebSocketUpgradeRejection},
    },
    response::Response,
};
use cordon_core::{MemberId, stream::Update};
use tokio::{sync::broadcast::Receiver, time::sleep};

use super::socket::READ_BUFFER_BYTES;
use crate::{
    api::{Answer, Api, Fault, auth::Dispatcher},
    engine::Alarm,
};

/// Only sending shows that a client has gone without a word.
const PING_EVERY: Duration = Duration::from_secs(15);

/// Open a WebSocket that carries nothing but an `alerts` update for each new alert. The live stream
/// has them too, and all that becomes of them.
#[utoipa::path(get, path = "/alarms", responses((status = 101)))]
pub(super) async fn open_alarms(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    upgrade: Result<WebSocketUpgrade, WebSocketUpgradeRejection>,
) -> Answer<Response> {
    let upgrade = upgrade.map_err(|_| Fault::malformed("open this route as a WebSocket"))?;
    let alarms = api.engine.alarms();
    Ok(upgrade
        .protocols(["cordon"])
        .read_buffer_size(READ_BUFFER_BYTES)
        .max_message_size(READ_BUFFER_BYTES)
        .max_frame_size(READ_BUFFER_BYTES)
        .on_upgrade(async move |socket| {
            tokio::select! {
                _ = pass_on(alarms, caller.member, socket) => {}
                () = caller.shut_out.cancelled() => {}
                () = api.stop.cancelled() => {}
            }
        }))
}

async fn pass_on(
    mut alarms: Receiver<Alarm>,
    member: MemberId,
    mut socket: WebSocket,
) -> Option<()> {
    loop {
        let message = tokio::select! {
            alarm = alarms.recv() => match alarm.ok()?.get(&member) {
                Some(alerts) => Message::text(serde_json::to_string(&Update::alerts(alerts.clone())).ok()?),
                None => return None,
            },
            () = sleep(PING_EVERY) => Message::Ping(Default::default()),
            heard = socket.recv() => {
                heard?.ok()?;
                continue;
            }
        };
        socket.send(message).await.ok()?;
    }
}
