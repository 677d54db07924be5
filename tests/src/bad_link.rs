//! A bad network between clients and a hub, on loopback: one port that passes TCP and UDP on, late
//! or not at all. The same seed gives the same luck.

use std::{
    collections::{HashMap, hash_map::Entry},
    net::SocketAddr,
    sync::{Arc, Mutex},
    time::Duration,
};

use fastrand::Rng;
use tokio::{
    io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt},
    net::{TcpListener, TcpStream, UdpSocket},
    sync::{mpsc, watch},
    task::JoinSet,
    time::{Instant, sleep, sleep_until},
};

use crate::Api;

/// The least that Linux waits before it sends a lost segment again.
const RETRANSMISSION: Duration = Duration::from_millis(200);

/// What happens to each packet, in each direction.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Weather {
    pub loss: f32,
    /// Any delay from the first to the second is as likely as any other.
    pub delay_ms: (u64, u64),
    pub blocks_udp: bool,
    /// Connections are closed, and new ones refused.
    pub is_down: bool,
}

impl Weather {
    pub const CLEAR: Self = Self {
        loss: 0.0,
        delay_ms: (0, 0),
        blocks_udp: false,
        is_down: false,
    };
    /// 10% loss, and 40 ± 20 ms.
    pub const FOUL: Self = Self {
        loss: 0.1,
        delay_ms: (20, 60),
        ..Self::CLEAR
    };
    pub const NO_UDP: Self = Self {
        blocks_udp: true,
        ..Self::CLEAR
    };
    pub const DOWN: Self = Self {
        is_down: true,
        ..Self::NO_UDP
    };
}

#[derive(Debug, Clone)]
struct Sky {
    weather: watch::Receiver<Weather>,
    luck: Arc<Mutex<Rng>>,
}

impl Sky {
    /// `None` for a packet that is lost.
    fn delay(&self) -> Option<Duration> {
        let (Weather { loss, delay_ms, .. }, mut luck) =
            (*self.weather.borrow(), self.luck.lock().unwrap());
        (luck.f32() >= loss).then(|| Duration::from_millis(luck.u64(delay_ms.0..=delay_ms.1)))
    }

    fn pass_datagram(&self, from: &Arc<UdpSocket>, to: SocketAddr, bytes: &[u8]) {
        let is_blocked = self.weather.borrow().blocks_udp;
        if let Some(delay) = self.delay().filter(|_| !is_blocked) {
            let (from, bytes) = (Arc::clone(from), bytes.to_vec());
            if delay.is_zero() {
                return drop(from.try_send_to(&bytes, to));
            }
            tokio::spawn(async move {
                sleep(delay).await;
                from.send_to(&bytes, to).await
            });
        }
    }

    /// A lost segment comes again after a time-out, and holds up all that follow.
    async fn pass_stream(&self, mut from: impl AsyncRead + Unpin, mut to: impl AsyncWrite + Unpin) {
        let (wire, mut travelling) = mpsc::channel(256);
        let sending = async move {
            let mut segment = [0; 1400];
            while let Ok(length @ 1..) = from.read(&mut segment).await {
                let mut due = Instant::now();
                let time_out =
                    RETRANSMISSION + Duration::from_millis(self.weather.borrow().delay_ms.1);
                let delay = loop {
                    match self.delay() {
                        Some(delay) => break delay,
                        None => due += time_out,
                    }
                };
                due += delay;
                wire.send((due, segment[..length].to_vec())).await.ok();
            }
        };
        let arriving = async move {
            while let Some((due, segment)) = travelling.recv().await {
                sleep_until(due).await;
                to.write_all(&segment).await.ok();
            }
            to.shutdown().await.ok();
        };
        tokio::join!(sending, arriving);
    }
}

#[derive(Debug)]
pub struct BadLink {
    address: SocketAddr,
    weather: watch::Sender<Weather>,
    _tasks: JoinSet<()>,
}

impl BadLink {
    pub async fn to(hub: &Api, weather: Weather, seed: u64) -> Self {
        let hub: SocketAddr = hub.url().replace("http://", "").parse().unwrap();
        let (tcp, udp) = loop {
            let tcp = TcpListener::bind("127.0.0.1:0").await.unwrap();
            if let Ok(udp) = UdpSocket::bind(tcp.local_addr().unwrap()).await {
                break (tcp, udp);
            }
        };
        let (address, weather) = (tcp.local_addr().unwrap(), watch::Sender::new(weather));
        let sky = |seed| Sky {
            weather: weather.subscribe(),
            luck: Arc::new(Mutex::new(Rng::with_seed(seed))),
        };
        let mut tasks = JoinSet::new();
        tasks.spawn(pass_connections(tcp, hub, sky(seed)));
        tasks.spawn(pass_datagrams(Arc::new(udp), hub, sky(!seed)));
        Self {
            address,
            weather,
            _tasks: tasks,
        }
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    /// The same member, on the far side of this link.
    pub async fn behind(&self, member: &Api) -> Api {
        Api::sign_in(&self.url(), &member.token).await
    }

    pub fn set(&self, weather: Weather) {
        self.weather.send_replace(weather);
    }
}

async fn pass_connections(listener: TcpListener, hub: SocketAddr, sky: Sky) {
    let mut connections = JoinSet::new();
    while let Ok((near, _)) = listener.accept().await {
        let (sky, mut weather) = (sky.clone(), sky.weather.clone());
        connections.spawn(async move {
            let far = TcpStream::connect(hub).await.ok()?;
            near.set_nodelay(true).and(far.set_nodelay(true)).ok()?;
            let (near, far) = (near.into_split(), far.into_split());
            let (up, down) = (
                sky.pass_stream(near.0, far.1),
                sky.pass_stream(far.0, near.1),
            );
            tokio::select! {
                biased;
                _ = weather.wait_for(|weather| weather.is_down) => None,
                _ = async { tokio::join!(up, down) } => Some(()),
            }
        });
    }
}

/// Each client gets a port of its own towards the hub, as behind a NAT.
async fn pass_datagrams(near: Arc<UdpSocket>, hub: SocketAddr, sky: Sky) {
    let (mut ports, mut ways_back) = (HashMap::new(), JoinSet::new());
    let mut bytes = [0; 2048];
    while let Ok((length, client)) = near.recv_from(&mut bytes).await {
        if let Entry::Vacant(port) = ports.entry(client) {
            let far = Arc::new(UdpSocket::bind("127.0.0.1:0").await.unwrap());
            far.writable().await.unwrap();
            let (near, far, sky) = (Arc::clone(&near), Arc::clone(port.insert(far)), sky.clone());
            ways_back.spawn(async move {
                let mut bytes = [0; 2048];
                while let Ok(length) = far.recv(&mut bytes).await {
                    sky.pass_datagram(&near, client, &bytes[..length]);
                }
            });
        }
        sky.pass_datagram(&ports[&client], hub, &bytes[..length]);
    }
}
