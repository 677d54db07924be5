//! How long distress takes to reach the last of three consoles, at rest and in the midst of a push.

use std::{thread, time::Duration};

use cordon_core::stream::Update;
use cordon_tests::{Api, Device};
use futures_util::future::join_all;
use serde_json::json;
use tokio::{
    runtime,
    sync::{mpsc, oneshot},
    time::{Instant, sleep},
};

use super::{Samples, crowd::Crowd, verdict};

const CONSOLES: usize = 3;
const PRESSES: u32 = 40;
/// Each press comes this much later in its push than the last, until all of a push is covered.
const STEP: Duration = Duration::from_millis(10);
const TARGET_MS: f64 = 100.0;

/// How long to wait before the press, and where to tell the milliseconds that it took.
type Cue = (Duration, oneshot::Sender<f64>);

pub(super) async fn run() {
    println!(
        "distress: from the button to the last of three consoles, with 5,000 devices connected"
    );
    let mut crowd = Crowd::gather().await;
    let (cues, cued) = mpsc::channel(1);
    let (url, token) = (crowd.hub.url(), crowd.hub.token.clone());
    // On a runtime of their own, as on machines of their own: not in line behind the crowd's tasks.
    thread::spawn(move || {
        let own = runtime::Builder::new_current_thread().enable_all().build();
        own.unwrap()
            .block_on(async { stand_by(&Api::sign_in(&url, &token).await, cued).await });
    });
    let press_after = async |pause| {
        let (tell, taken) = oneshot::channel();
        cues.send((pause, tell)).await.unwrap();
        taken.await.unwrap()
    };

    let (mut at_rest, mut loaded) = (Vec::new(), Vec::new());
    for n in 0..PRESSES {
        at_rest.push(press_after(Duration::from_millis(300)).await);
        crowd.come_to_rest().await;
        loaded.push(tokio::join!(press_after(n * STEP), crowd.push()).0);
        crowd.come_to_rest().await;
    }
    let [at_rest, loaded] = [at_rest, loaded].map(Samples::new);
    at_rest.print("baseline: the crowd at rest");
    loaded.print("during a push to all of them");
    let ratio = loaded.percentile(50) / at_rest.percentile(50);
    verdict(
        "100 ms, every time",
        loaded.percentile(100) <= TARGET_MS,
        ratio,
    );
}

async fn stand_by(hub: &Api, mut cued: mpsc::Receiver<Cue>) {
    let victim = hub.responder("Engine 4").await;
    victim.report(60.02, 25.0).await;
    let mut consoles = Vec::new();
    for n in 0..CONSOLES {
        let desk = hub.add(json!({"callsign": format!("Desk {n}"), "role": "dispatcher"}));
        consoles.push(watch(Device::connect(&desk.await).await));
    }
    while let Some((pause, tell)) = cued.recv().await {
        sleep(pause).await;
        let pressed = Instant::now();
        let alert = victim.create("/distress", json!({})).await;
        let arrivals = join_all(consoles.iter_mut().map(mpsc::UnboundedReceiver::recv)).await;
        let last = arrivals.into_iter().max().flatten().unwrap();
        // Clearing it is no part of the load that is being measured.
        sleep(Duration::from_millis(500)).await;
        hub.post(&format!("/alerts/{alert}/clear"), json!({})).await;
        tell.send((last - pressed).as_secs_f64() * 1000.0).unwrap();
    }
}

/// Tells when each new alert arrives.
fn watch(mut console: Device) -> mpsc::UnboundedReceiver<Instant> {
    let (arrivals, arrived) = mpsc::unbounded_channel();
    tokio::spawn(async move {
        let mut newest = None;
        loop {
            let alerted = |update| match update {
                Update::Alerts { alerts, .. } => alerts.last().map(|alert| alert.id),
                _ => None,
            };
            let alert = Some(console.update("an alert", alerted).await);
            if std::mem::replace(&mut newest, alert) != alert {
                arrivals.send(Instant::now()).ok();
            }
        }
    });
    arrived
}
