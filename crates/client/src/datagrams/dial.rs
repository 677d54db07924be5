//! The connector's end of QUIC: it keeps trying for as long as the stream that it serves is up.

use std::{convert::Infallible, net::SocketAddr, sync::Arc, time::Duration};

use bytes::Bytes;
use quinn::{ClientConfig, Connection, Endpoint, crypto::rustls::QuicClientConfig};
use tokio::{sync::mpsc, time::sleep};

use super::{ALPN, transport};
use crate::{Fingerprint, tls};

const RETRY: Duration = Duration::from_secs(5);

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// The two ends of the stream's own connection. Datagrams take the same way.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ends {
    pub(crate) here: SocketAddr,
    pub(crate) hub: SocketAddr,
}

#[derive(Debug)]
pub(crate) enum News {
    /// `None` when the connection has been lost.
    Connection(Option<Connection>),
    Packet(Bytes),
}

/// `pin` came over the stream, so the hub that answers is the one that the stream reaches.
pub(crate) async fn keep_up(
    ends: Ends,
    pin: Fingerprint,
    ticket: String,
    news: mpsc::Sender<News>,
) {
    loop {
        let Err(cause) = carry(ends, pin, &ticket, &news).await;
        tracing::debug!(%cause, "voice stays on the stream");
        news.send(News::Connection(None)).await.ok();
        sleep(RETRY).await;
    }
}

async fn carry(
    ends: Ends,
    pin: Fingerprint,
    ticket: &str,
    news: &mpsc::Sender<News>,
) -> Result<Infallible, Cause> {
    let mut tls = tls::pinned_to(Some(pin), None)?;
    tls.alpn_protocols = vec![ALPN.to_vec()];
    let mut config = ClientConfig::new(Arc::new(QuicClientConfig::try_from(tls)?));
    config.transport_config(transport());

    let mut here = ends.here;
    here.set_port(0);
    let endpoint = Endpoint::client(here)?;
    let quic = endpoint.connect_with(config, ends.hub, "hub")?.await?;
    let mut stream = quic.open_uni().await?;
    stream.write_all(ticket.as_bytes()).await?;
    stream.finish()?;

    news.send(News::Connection(Some(quic.clone()))).await?;
    loop {
        news.send(News::Packet(quic.read_datagram().await?)).await?;
    }
}
