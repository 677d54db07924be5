//! The TAK gateway: Cursor on Target, over TLS with client certificates or plain for guests.

mod certificates;
mod display;
mod inbound;
mod ledger;
mod senders;
mod session;
mod uids;

use std::sync::Arc;

use rustls::ServerConfig;
use tokio::net::TcpListener;

pub(crate) use self::certificates::{PACKAGES, package};
pub(super) use self::certificates::{downloads, server_config};
use self::{ledger::Ledgers, senders::Senders};
use super::porter::Porter;
use crate::api::Api;

pub(super) fn serve(porter: &Porter, tcp: TcpListener, tls: Option<Arc<ServerConfig>>, api: Api) {
    let (ledgers, field) = (Ledgers::default(), api.field.clone());
    porter.serve((tcp, tls), &field, move |stream, peer| {
        let (senders, ledgers) = (Senders::of(&api, &stream, peer.ip()), ledgers.clone());
        async move {
            let Err(end) = async { session::attend(stream, senders?, ledgers).await }.await;
            end
        }
    });
}
