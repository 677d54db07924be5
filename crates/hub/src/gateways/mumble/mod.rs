//! The Mumble gateway: talkgroups as channels, under Cordon's floor control.

mod datagrams;
mod ear;
mod inbound;
mod key;
mod lobby;
mod outbound;
mod session;
mod sign_in;
mod wire;

use std::{io, net::UdpSocket, sync::Arc};

use rustls::ServerConfig;
use tokio::net::TcpListener;

use self::{datagrams::Exchange, wire::Wire};
use super::porter::Porter;
use crate::api::Api;

/// With the packets' own weight. Clients keep under it, and it is far more than speech needs.
const MOST_BITS_PER_S: u32 = 128_000;

pub(super) fn serve(
    porter: &Porter,
    (tcp, udp): (TcpListener, UdpSocket),
    tls: Arc<ServerConfig>,
    api: Api,
) -> io::Result<()> {
    let (exchange, field) = (Exchange::new(udp)?, api.field.clone());
    porter.spawn(&field, exchange.clone().listen());
    porter.serve((tcp, Some(tls)), &field, move |stream, peer| {
        let wire = Wire::new(stream, api.limits.gateway_message_bytes);
        let (api, exchange) = (api.clone(), exchange.clone());
        async move {
            let Err(end) = session::attend(&api, wire, &exchange, peer.ip()).await;
            end
        }
    });
    Ok(())
}
