//! The UDP port. A datagram names no session, so it is known by whose key opens it.

use std::{
    collections::HashMap,
    io,
    net::{IpAddr, SocketAddr},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use cordon_formats::mumble::{
    Cipher, Counts, Datagram, LARGEST_DATAGRAM_BYTES, answer_probe, control::CryptSetup,
};
use tokio::{net::UdpSocket, sync::mpsc};

use super::MOST_BITS_PER_S;
use crate::keys::random;

const QUEUED_DATAGRAMS: usize = 128;
const RESYNC_AFTER: Duration = Duration::from_secs(5);
/// Clients ping every five seconds, but never notice that UDP has died after it has once worked.
const DEAD_AFTER: Duration = Duration::from_secs(12);

#[derive(Debug)]
pub(super) enum Arrival {
    Packet(Vec<u8>),
    /// Its datagrams no longer open, so the client must be asked for its nonce.
    OutOfStep,
}

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(super) struct Exchange {
    socket: Arc<UdpSocket>,
    book: Arc<Mutex<Book>>,
}

#[derive(Debug, Default)]
struct Book {
    by_ip: HashMap<IpAddr, Vec<Arc<Peer>>>,
    by_address: HashMap<SocketAddr, Arc<Peer>>,
}

#[derive(Debug)]
struct Peer {
    state: Mutex<State>,
    arrivals: mpsc::Sender<Arrival>,
}

#[derive(Debug)]
struct State {
    cipher: Cipher,
    address: Option<SocketAddr>,
    opened: Instant,
    asked_to_resync: Instant,
}

/// One client's place at the exchange, for as long as it is kept.
#[derive(Debug)]
pub(super) struct Link {
    exchange: Exchange,
    ip: IpAddr,
    peer: Arc<Peer>,
    pub(super) arrivals: mpsc::Receiver<Arrival>,
}

impl Exchange {
    pub(super) fn new(socket: std::net::UdpSocket) -> io::Result<Self> {
        socket.set_nonblocking(true)?;
        Ok(Self {
            socket: Arc::new(UdpSocket::from_std(socket)?),
            book: Arc::default(),
        })
    }

    /// Also gives the keys, for the client.
    pub(super) fn link(&self, ip: IpAddr) -> (Link, CryptSetup) {
        let (key, ours, theirs) = (random(), random(), random());
        let (sender, arrivals) = mpsc::channel(QUEUED_DATAGRAMS);
        let state = Mutex::new(State {
            cipher: Cipher::new(key, ours, theirs),
            address: None,
            opened: Instant::now(),
            asked_to_resync: Instant::now(),
        });
        let peer = Arc::new(Peer {
            state,
            arrivals: sender,
        });
        lock(&self.book)
            .by_ip
            .entry(ip)
            .or_default()
            .push(peer.clone());
        let keys = CryptSetup {
            key: Some(key.into()),
            client_nonce: Some(theirs.into()),
            server_nonce: Some(ours.into()),
        };
        (
            Link {
                exchange: self.clone(),
                ip,
                peer,
                arrivals,
            },
            keys,
        )
    }

    pub(super) async fn listen(self) {
        let mut buffer = [0; 2 * LARGEST_DATAGRAM_BYTES];
        loop {
            // An error here is about one earlier datagram, which nobody was there to take.
            if let Ok((length, from)) = self.socket.recv_from(&mut buffer).await {
                self.sort(&buffer[..length], from);
            }
        }
    }

    fn sort(&self, datagram: &[u8], from: SocketAddr) {
        if let Some(answer) = answer_probe(datagram, MOST_BITS_PER_S) {
            return drop(self.socket.try_send_to(&answer, from));
        }
        let Some((peer, packet)) = lock(&self.book).open(datagram, from) else {
            return;
        };
        match Datagram::parse(&packet) {
            Some(Datagram::Ping) => {
                let echo = lock(&peer.state).cipher.seal(&packet);
                self.socket.try_send_to(&echo, from).ok();
            }
            _ => drop(peer.arrivals.try_send(Arrival::Packet(packet))),
        }
    }
}

impl Book {
    fn open(&mut self, datagram: &[u8], from: SocketAddr) -> Option<(Arc<Peer>, Vec<u8>)> {
        let known = self.by_address.get(&from);
        // The newest come first, for they are the likeliest to have no address yet.
        let neighbours = self.by_ip.get(&from.ip()).into_iter().flatten().rev();
        let opened = (known.into_iter().chain(neighbours))
            .find_map(|peer| Some((peer.clone(), lock(&peer.state).cipher.open(datagram)?)));
        let Some((peer, packet)) = opened else {
            known?.doubt();
            return None;
        };
        let mut state = lock(&peer.state);
        state.opened = Instant::now();
        let old = state.address.replace(from);
        drop(state);
        if old != Some(from) {
            tracing::info!(peer = %from, "a Mumble client speaks by UDP");
            self.forget(old, &peer);
            self.by_address.insert(from, peer.clone());
        }
        Some((peer, packet))
    }

    /// The address may be another client's by now.
    fn forget(&mut self, address: Option<SocketAddr>, peer: &Arc<Peer>) {
        let is_theirs = |address: &_| {
            self.by_address
                .get(address)
                .is_some_and(|p| Arc::ptr_eq(p, peer))
        };
        if let Some(address) = address.filter(is_theirs) {
            self.by_address.remove(&address);
        }
    }
}

impl Peer {
    fn doubt(&self) {
        let mut state = lock(&self.state);
        if state.opened.max(state.asked_to_resync).elapsed() >= RESYNC_AFTER {
            state.asked_to_resync = Instant::now();
            self.arrivals.try_send(Arrival::OutOfStep).ok();
        }
    }
}

impl Link {
    /// Gives `false` if the packet has to go through the tunnel.
    pub(super) fn send(&self, packet: &[u8]) -> bool {
        let mut state = lock(&self.peer.state);
        let is_fit =
            state.opened.elapsed() < DEAD_AFTER && packet.len() + 4 <= LARGEST_DATAGRAM_BYTES;
        let Some(address) = state.address.filter(|_| is_fit) else {
            return false;
        };
        let datagram = state.cipher.seal(packet);
        drop(state);
        self.exchange.socket.try_send_to(&datagram, address).is_ok()
    }

    pub(super) fn counts(&self) -> Counts {
        lock(&self.peer.state).cipher.counts()
    }

    /// Takes the client's nonce, or if it gives none, answers with ours.
    pub(super) fn resync(&self, theirs: Option<Vec<u8>>) -> Option<CryptSetup> {
        let cipher = &mut lock(&self.peer.state).cipher;
        let Some(theirs) = theirs else {
            return Some(CryptSetup {
                server_nonce: Some(cipher.sending_nonce().into()),
                ..CryptSetup::default()
            });
        };
        cipher.resync(theirs.try_into().ok()?);
        None
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        let mut book = lock(&self.exchange.book);
        let address = lock(&self.peer.state).address;
        book.forget(address, &self.peer);
        let neighbours = book.by_ip.entry(self.ip).or_default();
        neighbours.retain(|other| !Arc::ptr_eq(other, &self.peer));
        if neighbours.is_empty() {
            book.by_ip.remove(&self.ip);
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
