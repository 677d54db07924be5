//! How long an edit of a zone takes to reach the last of 5,000 connected devices inside it.

use std::time::Duration;

use cordon_tests::{Device, HubProcess, eventually};
use futures_util::{SinkExt, StreamExt, stream};
use serde_json::{Value, json};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::{TcpListener, TcpStream},
    sync::{mpsc, watch},
    time::{Instant, sleep},
};
use tokio_tungstenite::{
    WebSocketStream, accept_async, client_async_with_config,
    tungstenite::{Message, client::IntoClientRequest, protocol::WebSocketConfig},
};

use super::{Samples, verdict};

const DEVICES: usize = 5000;
const CREW: usize = 50;
const EDITS: usize = 12;
const TARGET_MS: f64 = 250.0;
const POLICY: &str = r#"{"type":"policy","revision":"#;

/// When each policy reached a device.
type Arrivals = mpsc::UnboundedSender<Instant>;

pub(super) async fn run() {
    println!("push: an edit reaches 5,000 connected devices in talkgroups of 50, and a console");
    let bare = bare_fan_out().await;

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
    let mut console = Device::connect(&hub).await;
    tokio::spawn(async move { console.notice("the end", |_| None::<()>).await });

    let mut times = Vec::new();
    for n in 0..EDITS {
        let is_settled = |member: &Value| member["revision"] == member["acknowledged_revision"];
        let all_settled = async || {
            hub.list("/members")
                .await
                .iter()
                .all(is_settled)
                .then_some(())
        };
        eventually("every acknowledgement", all_settled).await;
        sleep(Duration::from_millis(500)).await;
        let edited = Instant::now();
        hub.patch(
            "/zones/z1",
            json!({"capabilities": {"call_group": n % 2 == 1}}),
        )
        .await;
        times.push((last_of(&mut arrived).await - edited).as_secs_f64() * 1000.0);
    }
    let times = Samples::new(times);
    bare.print("baseline: one message to each");
    times.print("edit to the last device");
    let ratio = times.percentile(50) / bare.percentile(50);
    verdict(
        "250 ms, every time",
        times.percentile(100) <= TARGET_MS,
        ratio,
    );
}

/// A WebSocket server that does nothing but send a policy's worth of bytes to the same devices.
async fn bare_fan_out() -> Samples {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let (host, go) = (
        listener.local_addr().unwrap().to_string(),
        watch::Sender::new(()),
    );
    let (arrivals, mut arrived) = mpsc::unbounded_channel();
    for _ in 0..DEVICES {
        let accepting = async {
            accept_async(listener.accept().await.unwrap().0)
                .await
                .unwrap()
        };
        let (mut socket, ()) = tokio::join!(accepting, connect(&host, "", arrivals.clone()));
        socket.get_ref().set_nodelay(true).unwrap();
        let mut go = go.subscribe();
        tokio::spawn(async move {
            while go.changed().await.is_ok() {
                socket
                    .send(Message::text(format!("{POLICY}1,{:600}", "")))
                    .await
                    .unwrap();
                socket.next().await;
            }
        });
    }
    let mut times = Vec::new();
    for _ in 0..EDITS {
        sleep(Duration::from_millis(500)).await;
        let sent = Instant::now();
        go.send_replace(());
        times.push((last_of(&mut arrived).await - sent).as_secs_f64() * 1000.0);
    }
    Samples::new(times)
}

async fn connect(host: &str, token: &str, arrivals: Arrivals) {
    let mut request = format!("ws://{host}/api/v1/stream")
        .into_client_request()
        .unwrap();
    let authorization = format!("Bearer {token}").parse().unwrap();
    request.headers_mut().insert("authorization", authorization);
    let tcp = TcpStream::connect(host).await.unwrap();
    tcp.set_nodelay(true).unwrap();
    let small = WebSocketConfig::default().read_buffer_size(4096);
    let (socket, _) = client_async_with_config(request, tcp, Some(small))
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

async fn last_of(arrived: &mut mpsc::UnboundedReceiver<Instant>) -> Instant {
    let mut all = Vec::new();
    while all.len() < DEVICES {
        all.push(arrived.recv().await.unwrap());
    }
    all.into_iter().max().unwrap()
}
