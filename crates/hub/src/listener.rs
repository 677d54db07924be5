//! Accepting connections: plain on loopback, and TLS on any other address.

use std::{
    io,
    net::{SocketAddr, UdpSocket},
    time::Duration,
};

use tokio::{
    net::{TcpListener, TcpStream},
    task::JoinSet,
    time::timeout,
};
use tokio_rustls::{TlsAcceptor, server::TlsStream};
use tokio_util::either::Either;

use crate::{Error, tls::Credentials};

const HANDSHAKE_TIMEOUT: Duration = Duration::from_secs(10);
/// A port that the system picks for TCP may be in use for UDP.
const FREE_PORT_TRIES: u32 = 8;

pub(crate) struct Listener {
    tcp: TcpListener,
    pub(crate) address: SocketAddr,
    tls: Option<TlsAcceptor>,
    /// Kept apart, so that a peer who never finishes one holds up nobody.
    handshakes: JoinSet<Option<(TlsStream<TcpStream>, SocketAddr)>>,
}

#[derive(Debug)]
pub(crate) struct Tcp {
    pub(crate) socket: TcpListener,
    pub(crate) address: SocketAddr,
}

/// A port for TCP, and the same for UDP if that is to be had.
pub(crate) type Bound = (Tcp, io::Result<UdpSocket>);

pub(crate) async fn bind(address: SocketAddr) -> Result<Bound, Error> {
    let failed = |cause| Error::Listen { address, cause };
    let mut tries_left = if address.port() == 0 {
        FREE_PORT_TRIES
    } else {
        0
    };
    loop {
        let socket = TcpListener::bind(address).await.map_err(failed)?;
        let address = socket.local_addr().map_err(failed)?;
        let udp = UdpSocket::bind(address);
        if udp.is_ok() || tries_left == 0 {
            return Ok((Tcp { socket, address }, udp));
        }
        tries_left -= 1;
    }
}

impl Listener {
    pub(crate) fn new(Tcp { socket, address }: Tcp, tls: Option<&Credentials>) -> Self {
        Self {
            tcp: socket,
            address,
            tls: tls.map(|tls| tls.config.clone().into()),
            handshakes: JoinSet::new(),
        }
    }
}

impl axum::serve::Listener for Listener {
    type Io = Either<TcpStream, TlsStream<TcpStream>>;
    type Addr = SocketAddr;

    async fn accept(&mut self) -> (Self::Io, SocketAddr) {
        loop {
            tokio::select! {
                (tcp, peer) = axum::serve::Listener::accept(&mut self.tcp) => {
                    // Voice packets are small, and must not wait for company.
                    tcp.set_nodelay(true).ok();
                    let Some(tls) = &self.tls else {
                        return (Either::Left(tcp), peer);
                    };
                    let handshake = timeout(HANDSHAKE_TIMEOUT, tls.accept(tcp));
                    self.handshakes.spawn(async move { Some((handshake.await.ok()?.ok()?, peer)) });
                }
                Some(finished) = self.handshakes.join_next() => {
                    if let Ok(Some((tls, peer))) = finished {
                        return (Either::Right(tls), peer);
                    }
                }
            }
        }
    }

    fn local_addr(&self) -> io::Result<SocketAddr> {
        Ok(self.address)
    }
}
