//! The heaviest load: 5,000 connected devices in talkgroups of 50, all inside one zone.

use std::time::Duration;

use cordon_tests::{HubProcess, eventually};
use futures_util::{SinkExt, StreamExt, stream};
use serde_json::{Value, json};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
    sync::mpsc,
    time::{Instant, sleep},
};
use tokio_tungstenite::{
    WebSocketStream, client_async_with_config,
    tungstenite::{Message, client::IntoClientRequest, protocol::WebSocketConfig},
};

pub(super) const DEVICES: usize = 5000;
pub(super) const POLICY: &str = r#"{"type":"policy","revision":"#;
pub(super) const CREW: usize = 50;

/// When each policy reached a device.
type Arrivals = mpsc::UnboundedSender<Instant>;

pub(super) struct Crowd {
    pub(super) hub: HubProcess,
    arrived: mpsc::UnboundedReceiver<Instant>,
    may_call: bool,
}

impl Crowd {
    pub(super) async fn gather() -> Self {
        let hub = HubProcess::start().await;
        let add = |n: usize| hub.post("/members", json!({"callsign": n.to_string()}));
        let members: Vec<Value> = stream::iter(0..DEVICES)
            .map(add)
            .buffered(50)
            .collect()
            .await;
        for crew in members.chunks(CREW) {
            let ids: Vec<_> = crew.iter().map(|member| &member["id"]).collect();
            hub.post("/talkgroups", json!({"name": "Crew", "members": ids}))
                .await;
        }
        let fixes = members
            .iter()
            .map(|m| json!({"member": m["id"], "lat": 60, "lon": 25}));
        hub.post("/positions", fixes.collect()).await;
        let circle = json!({"lat": 60, "lon": 25, "radius_m": 500});
        hub.post("/zones", json!({"name": "All", "circle": circle}))
            .await;

        let (arrivals, mut arrived) = mpsc::unbounded_channel();
        for member in &members {
            let (host, token) = (hub.url().replace("http://", ""), member["token"].as_str());
            connect(&host, token.unwrap(), arrivals.clone()).await;
        }
        last_of(&mut arrived).await;
        Self {
            hub,
            arrived,
            may_call: true,
        }
    }

    pub(super) async fn come_to_rest(&self) {
        let is_settled = |member: &Value| {
            member["connected"] == false || member["revision"] == member["acknowledged_revision"]
        };
        let all_settled =
            async || (self.hub.list("/members").await.iter().all(is_settled)).then_some(());
        eventually("every acknowledgement", all_settled).await;
        sleep(Duration::from_millis(500)).await;
    }

    /// Edits the zone, and gives the milliseconds until the last device has its policy.
    pub(super) async fn push(&mut self) -> f64 {
        self.may_call = !self.may_call;
        let edit = json!({"capabilities": {"call_group": self.may_call}});
        let edited = Instant::now();
        self.hub.patch("/zones/z1", edit).await;
        (last_of(&mut self.arrived).await - edited).as_secs_f64() * 1000.0
    }
}

pub(super) async fn connect(host: &str, token: &str, arrivals: Arrivals) {
    let tcp = TcpStream::connect(host).await.unwrap();
    tcp.set_nodelay(true).unwrap();
    open_stream(tcp, (host, token), arrivals).await;
}

pub(super) async fn open_stream(
    transport: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
    (host, token): (&str, &str),
    arrivals: Arrivals,
) {
    let mut request = format!("ws://{host}/api/v1/stream")
        .into_client_request()
        .unwrap();
    let authorization = format!("Bearer {token}").parse().unwrap();
    request.headers_mut().insert("authorization", authorization);
    let small = WebSocketConfig::default().read_buffer_size(4096);
    let (socket, _) = client_async_with_config(request, transport, Some(small))
        .await
        .unwrap();
    tokio::spawn(obey(socket, arrivals));
}

/// The devices share the hub's two cores, so they do the least that a device must: answer pings,
/// and acknowledge each policy.
async fn obey(
    mut socket: WebSocketStream<impl AsyncRead + AsyncWrite + Unpin>,
    arrivals: Arrivals,
) -> Option<()> {
    loop {
        if let Message::Text(text) = socket.next().await?.ok()?
            && let Some((revision, _)) = text
                .strip_prefix(POLICY)
                .and_then(|rest| rest.split_once(','))
        {
            arrivals.send(Instant::now()).ok()?;
            let acknowledge = format!(r#"{{"type":"acknowledge","revision":{revision}}}"#);
            socket.send(Message::text(acknowledge)).await.ok()?;
        }
    }
}

pub(super) async fn last_of(arrived: &mut mpsc::UnboundedReceiver<Instant>) -> Instant {
    let mut all = Vec::new();
    while all.len() < DEVICES {
        all.push(arrived.recv().await.unwrap());
    }
    all.into_iter().max().unwrap()
}
