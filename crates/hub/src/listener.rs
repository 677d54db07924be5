//! Accepting connections: plain on loopback, and TLS on any other address.

use std::{fs, io, net::SocketAddr, path::Path, sync::Arc, time::Duration};

use cordon_client::Fingerprint;
use rustls::{
    ServerConfig,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
};
use tokio::{
    net::{TcpListener, TcpStream},
    task::JoinSet,
    time::timeout,
};
use tokio_rustls::{TlsAcceptor, server::TlsStream};
use tokio_util::either::Either;

use crate::{Error, write_private};

const HANDSHAKE_TIMEOUT: Duration = Duration::from_secs(10);

pub(crate) struct Listener {
    tcp: TcpListener,
    pub(crate) address: SocketAddr,
    tls: Option<(TlsAcceptor, Fingerprint)>,
    /// Kept apart, so that a peer who never finishes one holds up nobody.
    handshakes: JoinSet<Option<(TlsStream<TcpStream>, SocketAddr)>>,
}

impl Listener {
    pub(crate) async fn bind(address: SocketAddr, certificate: &Path) -> Result<Self, Error> {
        let failed = |cause| Error::Listen { address, cause };
        let tcp = TcpListener::bind(address).await.map_err(failed)?;
        let is_exposed = !address.ip().is_loopback();
        let tls = is_exposed.then(|| identity(certificate)).transpose();
        Ok(Self {
            address: tcp.local_addr().map_err(failed)?,
            tcp,
            tls: tls.map_err(|cause| Error::Certificate {
                path: certificate.to_owned(),
                cause: cause.to_string(),
            })?,
            handshakes: JoinSet::new(),
        })
    }

    pub(crate) fn fingerprint(&self) -> Option<Fingerprint> {
        self.tls.as_ref().map(|&(_, fingerprint)| fingerprint)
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
                    let Some((tls, _)) = &self.tls else {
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

/// Reads a PEM file with a certificate chain and its key, making a self-signed one if need be.
fn identity(path: &Path) -> Result<(TlsAcceptor, Fingerprint), Box<dyn std::error::Error>> {
    if !path.exists() {
        let made = rcgen::generate_simple_self_signed(["localhost".into(), "127.0.0.1".into()])?;
        let pem = made.cert.pem() + &made.signing_key.serialize_pem();
        write_private(path, pem.as_bytes())?;
    }
    let pem = fs::read(path)?;
    let chain: Vec<_> = CertificateDer::pem_slice_iter(&pem).collect::<Result<_, _>>()?;
    let fingerprint = Fingerprint::of(chain.first().ok_or("it holds no certificate")?);
    let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
    let config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(chain, PrivateKeyDer::from_pem_slice(&pem)?)?;
    Ok((TlsAcceptor::from(Arc::new(config)), fingerprint))
}
