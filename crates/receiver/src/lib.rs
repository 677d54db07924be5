//! A satellite receiver that places the machine it is plugged into: NMEA on a serial port, or gpsd.

mod gpsd;
mod lines;
mod serial;

use std::{convert::Infallible, fmt, time::Duration};

use cordon_client::Connector;
use cordon_core::{answers::PositionsTaken, positions::Fix};
use serde::{Deserialize, Serialize};
use tokio::{
    sync::watch,
    time::{Instant, sleep, timeout},
};
use ts_rs::TS;

pub use self::serial::ports;

/// A receiver speaks once a second, with a fix or without.
const LONGEST_SILENCE: Duration = Duration::from_secs(5);
const RETRY_AFTER: Duration = Duration::from_secs(2);
/// Some receivers give ten fixes a second.
const SHORTEST_INTERVAL: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[ts(rename = "ReceiverSource")]
#[non_exhaustive]
pub enum Source {
    Serial {
        port: String,
        baud: u32,
    },
    /// Such as `127.0.0.1:2947`.
    Gpsd {
        address: String,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "state", rename_all = "snake_case")]
#[ts(rename = "ReceiverStatus")]
#[non_exhaustive]
pub enum Status {
    Searching,
    Fixed {
        lat: f64,
        lon: f64,
        accuracy_m: Option<f64>,
    },
    /// It keeps trying.
    Failed {
        cause: String,
    },
}

/// The last that was heard: a fix, that there is none, or why the receiver cannot be heard.
type Heard = Result<Option<Fix>, String>;

/// Reports fixes as the member whom `hub` signs in, as often as their policy asks, until dropped.
pub async fn follow(
    source: Source,
    hub: impl Fn() -> Option<Connector>,
    tell: impl FnMut(Status),
) -> Infallible {
    let (heard, news) = watch::channel(Ok(None));
    tokio::select! {
        // The first status is always `Searching`, however soon listening fails.
        biased;
        never = report(news, hub, tell) => never,
        never = listen(&source, &heard) => never,
    }
}

async fn listen(source: &Source, heard: &watch::Sender<Heard>) -> Infallible {
    loop {
        let (pulse, mut pulses) = watch::channel(());
        let hear = |fix| {
            heard.send_modify(|heard| *heard = Ok(fix));
            pulse.send_replace(());
        };
        let reading = async {
            let Err(error) = match source {
                Source::Serial { port, baud } => serial::read(port, *baud, hear).await,
                Source::Gpsd { address } => gpsd::read(address, hear).await,
            };
            format!("cannot read {source}: {error}")
        };
        let silence = async { while timeout(LONGEST_SILENCE, pulses.changed()).await.is_ok() {} };
        let cause = tokio::select! {
            cause = reading => cause,
            () = silence => match source {
                Source::Serial { .. } => format!("no position comes from {source}; is the speed right?"),
                Source::Gpsd { .. } => format!("no position comes from {source}; has it a receiver?"),
            },
        };
        heard.send_modify(|heard| *heard = Err(cause));
        sleep(RETRY_AFTER).await;
    }
}

async fn report(
    mut news: watch::Receiver<Heard>,
    hub: impl Fn() -> Option<Connector>,
    mut tell: impl FnMut(Status),
) -> Infallible {
    let (mut told, mut due) = (None, Instant::now());
    loop {
        let heard = news.borrow_and_update().clone();
        let status = match heard {
            Err(cause) => Status::Failed { cause },
            Ok(None) => Status::Searching,
            Ok(Some(fix)) => {
                let sent = match hub().filter(|_| due <= Instant::now()) {
                    Some(hub) => send(&hub, &fix)
                        .await
                        .map(|interval| due = Instant::now() + interval),
                    None => Ok(()),
                };
                let Fix {
                    lat,
                    lon,
                    accuracy_m,
                    ..
                } = fix;
                sent.map_or_else(
                    |cause| Status::Failed { cause },
                    |()| Status::Fixed {
                        lat,
                        lon,
                        accuracy_m,
                    },
                )
            }
        };
        if told.replace(status.clone()).as_ref() != Some(&status) {
            tell(status);
        }
        // Only news is reported: a receiver that has stopped must not look as if it stood still.
        let (_, ()) = tokio::join!(news.changed(), sleep(SHORTEST_INTERVAL));
    }
}

/// The fix goes with no time of its own, for an old receiver's date may be twenty years out.
async fn send(hub: &Connector, fix: &Fix) -> Result<Duration, String> {
    let taken = hub.post::<PositionsTaken>("/positions", &[fix]).await;
    let taken = taken.map_err(|error| format!("the fix was not reported: {error}"))?;
    Ok(Duration::from_secs(taken.policy.report_interval_s.into()))
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Serial { port, baud } => write!(f, "{port} at {baud} baud"),
            Self::Gpsd { address } => write!(f, "gpsd at {address}"),
        }
    }
}
