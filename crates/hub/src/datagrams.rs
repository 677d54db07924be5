//! The hub's end of QUIC. It has no sign-in of its own: a stream asks for a ticket, and a
//! connection that shows that ticket carries that stream's voice, for as long as the stream lasts.

use std::{
    collections::HashMap,
    io,
    net::UdpSocket,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use cordon_client::{
    Fingerprint,
    datagrams::{ALPN, transport},
};
use cordon_core::stream::Update;
use quinn::{
    Connection, Endpoint, EndpointConfig, Incoming, ServerConfig, TokioRuntime,
    crypto::rustls::QuicServerConfig,
};
use tokio::{sync::watch, time::timeout};
use tokio_util::sync::CancellationToken;

use crate::{
    keys::{self, TokenHash},
    tls::{self, Cause},
};

const TICKET_TIMEOUT: Duration = Duration::from_secs(10);
const LONGEST_TICKET_BYTES: usize = 128;

/// The connection that has joined a stream, if one has.
pub(crate) type Joined = Option<Connection>;

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Datagrams {
    fingerprint: Fingerprint,
    streams: Arc<Mutex<HashMap<TokenHash, watch::Sender<Joined>>>>,
}

impl Datagrams {
    pub(crate) fn serve_if_bound(
        socket: io::Result<UdpSocket>,
        stop: CancellationToken,
    ) -> Option<Self> {
        (socket.map_err(Into::into))
            .and_then(|socket| Self::serve(socket, stop))
            .inspect_err(|error| tracing::warn!(%error, "no UDP, so all voice goes by WebSocket"))
            .ok()
    }

    /// The certificate is made for this run alone, as clients learn it over their stream.
    fn serve(socket: UdpSocket, stop: CancellationToken) -> Result<Self, Cause> {
        let made = rcgen::generate_simple_self_signed(["hub".into()])?;
        let certificate = made.cert.der().clone();
        let datagrams = Self {
            fingerprint: Fingerprint::of(&certificate),
            streams: Arc::default(),
        };
        let mut tls = tls::server_config(vec![certificate], made.signing_key.into())?;
        tls.alpn_protocols = vec![ALPN.to_vec()];
        let mut config = ServerConfig::with_crypto(Arc::new(QuicServerConfig::try_from(tls)?));
        config.transport_config(transport());
        let runtime = Arc::new(TokioRuntime);
        let endpoint = Endpoint::new(EndpointConfig::default(), Some(config), socket, runtime)?;
        tokio::spawn(datagrams.clone().accept_all(endpoint, stop));
        Ok(datagrams)
    }

    pub(crate) fn ticket(&self, stream: watch::Sender<Joined>) -> Ticket {
        let secret = keys::new_token();
        self.streams().insert(keys::hash(&secret), stream);
        let issuer = self.clone();
        Ticket { issuer, secret }
    }

    async fn accept_all(self, endpoint: Endpoint, stop: CancellationToken) {
        while let Some(Some(incoming)) = stop.run_until_cancelled(endpoint.accept()).await {
            tokio::spawn(timeout(TICKET_TIMEOUT, self.clone().admit(incoming)));
        }
        endpoint.close(0_u8.into(), b"");
    }

    /// A connection that joins nothing is dropped, which closes it.
    async fn admit(self, incoming: Incoming) -> Option<()> {
        let quic = incoming.await.ok()?;
        let mut first = quic.accept_uni().await.ok()?;
        let secret = String::from_utf8(first.read_to_end(LONGEST_TICKET_BYTES).await.ok()?).ok()?;
        self.streams()
            .get(&keys::hash(&secret))?
            .send(Some(quic))
            .ok()
    }

    fn streams(&self) -> MutexGuard<'_, HashMap<TokenHash, watch::Sender<Joined>>> {
        self.streams.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Good until it is dropped.
#[derive(Debug)]
pub(crate) struct Ticket {
    issuer: Datagrams,
    secret: String,
}

impl Ticket {
    pub(crate) fn offer(&self) -> Update {
        Update::datagram_offer(self.issuer.fingerprint.to_string(), self.secret.clone())
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.issuer.streams().remove(&keys::hash(&self.secret));
    }
}
