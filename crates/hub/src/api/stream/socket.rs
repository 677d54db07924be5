//! The stream's WebSocket. It is opened here because axum's own cannot send a message in parts.

use axum::{
    extract::Request,
    http::{HeaderName, HeaderValue, StatusCode, header},
    response::{IntoResponse, Response},
};
use bytes::Bytes;
use futures_util::{SinkExt, StreamExt, sink};
use hyper::upgrade::OnUpgrade;
use hyper_util::rt::TokioIo;
use tokio_tungstenite::WebSocketStream;
use tungstenite::{
    Message,
    handshake::derive_accept_key,
    protocol::{
        Role, WebSocketConfig,
        frame::{
            Frame,
            coding::{Data, OpCode},
        },
    },
};

use super::{Inlet, Outlet};

const PROTOCOL: &str = "cordon";
/// Room for a private call to every member.
const LARGEST_MESSAGE_BYTES: usize = 256 << 10;
pub(super) const READ_BUFFER_BYTES: usize = 4 << 10;
/// A socket keeps, for good, a buffer as large as the largest frame that it has sent.
const LARGEST_FRAME_BYTES: usize = 8 << 10;

/// `None` if the request is not for a WebSocket.
pub(super) fn accept(request: &mut Request) -> Option<(Response, OnUpgrade)> {
    let headers = request.headers();
    let offers = |name: HeaderName, wanted: &str| {
        let lists = headers
            .get_all(name)
            .into_iter()
            .filter_map(|list| list.to_str().ok());
        (lists.flat_map(|list| list.split(',')))
            .any(|offer| offer.trim().eq_ignore_ascii_case(wanted))
    };
    let is_websocket =
        offers(header::UPGRADE, "websocket") && offers(header::SEC_WEBSOCKET_VERSION, "13");
    let key = headers
        .get(header::SEC_WEBSOCKET_KEY)
        .filter(|_| is_websocket)?;
    let agreed = [
        (header::CONNECTION, "upgrade"),
        (header::UPGRADE, "websocket"),
        (
            header::SEC_WEBSOCKET_ACCEPT,
            &derive_accept_key(key.as_bytes()),
        ),
    ];
    let protocol = offers(header::SEC_WEBSOCKET_PROTOCOL, PROTOCOL).then(|| {
        [(
            header::SEC_WEBSOCKET_PROTOCOL,
            HeaderValue::from_static(PROTOCOL),
        )]
    });
    let response = (StatusCode::SWITCHING_PROTOCOLS, agreed, protocol, ()).into_response();
    Some((response, request.extensions_mut().remove()?))
}

pub(super) async fn open(upgrade: OnUpgrade) -> Option<(impl Outlet, impl Inlet)> {
    let config = WebSocketConfig::default()
        .read_buffer_size(READ_BUFFER_BYTES)
        .max_message_size(Some(LARGEST_MESSAGE_BYTES))
        .max_frame_size(Some(LARGEST_MESSAGE_BYTES));
    let transport = TokioIo::new(upgrade.await.ok()?);
    let (outlet, inlet) = WebSocketStream::from_raw_socket(transport, Role::Server, Some(config))
        .await
        .split();
    let outlet = sink::unfold(outlet, async |mut outlet, message| {
        match message {
            Message::Text(text) if text.len() > LARGEST_FRAME_BYTES => {
                for frame in frames(text.into()) {
                    outlet.send(Message::Frame(frame)).await?;
                }
            }
            short => outlet.send(short).await?,
        }
        Ok(outlet)
    });
    Some((Box::pin(outlet), inlet))
}

fn frames(text: Bytes) -> impl Iterator<Item = Frame> {
    (0..text.len())
        .step_by(LARGEST_FRAME_BYTES)
        .map(move |start| {
            let end = text.len().min(start + LARGEST_FRAME_BYTES);
            let kind = if start == 0 {
                Data::Text
            } else {
                Data::Continue
            };
            Frame::message(
                text.slice(start..end),
                OpCode::Data(kind),
                end == text.len(),
            )
        })
}
