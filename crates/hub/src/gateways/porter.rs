//! One open port. Each connection has a task of its own, so its faults cost nobody else.

use std::{
    io,
    net::SocketAddr,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use axum::{Router, extract::ConnectInfo, serve::Listener};
use cordon_formats::{cot, mumble};
use hyper::{
    server::conn::http1,
    service::{Service, service_fn},
};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    service::TowerToHyperService,
};
use rustls::ServerConfig;
use tokio::{
    io::AsyncWriteExt,
    net::{TcpListener, TcpStream},
    runtime::Handle,
    time::timeout,
};
use tokio_rustls::{TlsAcceptor, server::TlsStream};
use tokio_util::{either::Either, sync::CancellationToken, task::TaskTracker};

use super::doors::Door;
use crate::engine::Failure;

/// For a handshake, a sign-in or the head of a request.
pub(super) const FIRST_WORD_WITHIN: Duration = Duration::from_secs(20);
const LONGEST_WRITE: Duration = Duration::from_secs(10);
const LONGEST_CLOSE: Duration = Duration::from_secs(1);

pub(super) type Stream = Either<TcpStream, TlsStream<TcpStream>>;

/// Why a connection ended.
#[derive(Debug, thiserror::Error)]
pub(super) enum End {
    #[error("it was closed")]
    Closed,
    #[error("it said nothing for {} s", .0.as_secs())]
    Silent(Duration),
    #[error("it did not read what it was sent")]
    Behind,
    #[error("its member was removed, or the port was closed")]
    HungUp,
    #[error("the device was disabled or revoked")]
    ShutOut,
    #[error("{0}")]
    Refused(&'static str),
    #[error("the TLS handshake failed: {0}")]
    Handshake(io::Error),
    #[error(transparent)]
    Socket(io::Error),
    #[error(transparent)]
    Http(hyper::Error),
    #[error(transparent)]
    Cot(#[from] cot::Error),
    #[error(transparent)]
    Mumble(#[from] mumble::Error),
    #[error(transparent)]
    Engine(#[from] Failure),
}

impl From<io::Error> for End {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::{BrokenPipe, ConnectionReset, UnexpectedEof};
        match error.kind() {
            BrokenPipe | ConnectionReset | UnexpectedEof => Self::Closed,
            _ => Self::Socket(error),
        }
    }
}

#[derive(Debug)]
pub(super) struct Porter {
    door: Door,
    pub(super) address: SocketAddr,
    pub(super) stop: CancellationToken,
    tasks: TaskTracker,
}

impl Porter {
    pub(super) fn new(door: Door, address: SocketAddr, stop: CancellationToken) -> Self {
        let tasks = TaskTracker::new();
        Self {
            door,
            address,
            stop,
            tasks,
        }
    }

    /// Runs the work until the port is closed.
    pub(super) fn spawn(&self, runtime: &Handle, work: impl Future<Output = ()> + Send + 'static) {
        let work = self.stop.clone().run_until_cancelled_owned(work);
        self.tasks.spawn_on(work, runtime);
    }

    pub(super) fn serve<F: Future<Output = End> + Send + 'static>(
        &self,
        (mut tcp, tls): (TcpListener, Option<Arc<ServerConfig>>),
        runtime: &Handle,
        attend: impl Fn(Stream, SocketAddr) -> F + Clone + Send + 'static,
    ) {
        let (door, stop, tasks) = (self.door, self.stop.clone(), self.tasks.clone());
        self.spawn(runtime, async move {
            loop {
                let (tcp, peer) = Listener::accept(&mut tcp).await;
                let (tls, attend) = (tls.clone(), attend.clone());
                let visit = async move {
                    let end = match secure(tcp, tls).await {
                        Ok(stream) => attend(stream, peer).await,
                        Err(end) => end,
                    };
                    log(door, peer, &end);
                };
                tasks.spawn(stop.clone().run_until_cancelled_owned(Box::pin(visit)));
            }
        });
    }

    pub(super) fn serve_http(
        &self,
        tcp: TcpListener,
        tls: Option<Arc<ServerConfig>>,
        router: Router,
    ) {
        self.serve((tcp, tls), &Handle::current(), move |stream, peer| {
            attend_http(stream, peer, router.clone())
        });
    }

    /// Returns when the port can be opened again.
    pub(super) async fn close(self) {
        self.stop.cancel();
        self.tasks.close();
        timeout(LONGEST_CLOSE, self.tasks.wait()).await.ok();
    }
}

/// Sends the bytes and forgets them, so that an idle connection holds no buffer.
pub(super) async fn send(stream: &mut Stream, bytes: &mut Vec<u8>) -> Result<(), End> {
    if bytes.is_empty() {
        return Ok(());
    }
    let bytes = std::mem::take(bytes);
    let mut rest = &bytes[..];
    while !rest.is_empty() {
        let written = timeout(LONGEST_WRITE, stream.write(rest)).await;
        match written.map_err(|_| End::Behind)?? {
            0 => return Err(End::Closed),
            count => rest = &rest[count..],
        }
    }
    Ok((timeout(LONGEST_WRITE, stream.flush()).await).map_err(|_| End::Behind)??)
}

async fn secure(tcp: TcpStream, tls: Option<Arc<ServerConfig>>) -> Result<Stream, End> {
    // Voice packets are small, and must not wait for company.
    tcp.set_nodelay(true).ok();
    let Some(tls) = tls else {
        return Ok(Either::Left(tcp));
    };
    let handshake = timeout(FIRST_WORD_WITHIN, TlsAcceptor::from(tls).accept(tcp)).await;
    let handshake = handshake.map_err(|_| End::Silent(FIRST_WORD_WITHIN))?;
    handshake.map(Either::Right).map_err(End::Handshake)
}

async fn attend_http(stream: Stream, peer: SocketAddr, router: Router) -> End {
    let (router, has_asked) = (TowerToHyperService::new(router), AtomicBool::new(false));
    let service = service_fn(|mut request| {
        has_asked.store(true, Ordering::Relaxed);
        request.extensions_mut().insert(ConnectInfo(peer));
        router.call(request)
    });
    let connection = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(FIRST_WORD_WITHIN)
        .serve_connection(TokioIo::new(stream), service);
    match connection.with_upgrades().await {
        Err(error) if error.is_parse() => End::Http(error),
        // One that has been answered is only being kept for the next request.
        Err(error) if error.is_timeout() && !has_asked.load(Ordering::Relaxed) => {
            End::Silent(FIRST_WORD_WITHIN)
        }
        _ => End::Closed,
    }
}

fn log(door: Door, peer: SocketAddr, end: &End) {
    let door = door.in_words();
    match end {
        End::Closed | End::HungUp => tracing::debug!(door, %peer, "a connection ended: {end}"),
        _ => tracing::info!(door, %peer, "dropped a connection: {end}"),
    }
}
