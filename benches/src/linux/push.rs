//! How long an edit of a zone takes to reach the last of 5,000 connected devices inside it.

use std::time::Duration;

use cordon_tests::Device;
use futures_util::{SinkExt, StreamExt};
use tokio::{
    net::TcpListener,
    sync::{mpsc, watch},
    time::{Instant, sleep},
};
use tokio_tungstenite::{accept_async, tungstenite::Message};

use super::{
    Samples,
    crowd::{Crowd, DEVICES, POLICY, connect, last_of},
    verdict,
};

const EDITS: usize = 12;
const TARGET_MS: f64 = 250.0;

pub(super) async fn run() {
    println!("push: an edit reaches 5,000 connected devices in talkgroups of 50, and a console");
    let bare = bare_fan_out().await;

    let mut crowd = Crowd::gather().await;
    let mut console = Device::connect(&crowd.hub).await;
    tokio::spawn(async move { console.notice("the end", |_| None::<()>).await });
    let mut times = Vec::new();
    for _ in 0..EDITS {
        crowd.come_to_rest().await;
        times.push(crowd.push().await);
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
