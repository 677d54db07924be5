//! The live stream, kept up in the background.

mod session;

use std::time::Duration;

use bytes::Bytes;
use cordon_core::{TransmissionId, floor::Target, stream::Update};
use tokio::{
    sync::{mpsc, oneshot},
    time::{Instant, sleep, timeout},
};

use self::session::Session;
use crate::{Connector, Error, Talk, socket};

const FIRST_RETRY: Duration = Duration::from_millis(100);
const SLOWEST_RETRY: Duration = Duration::from_secs(2);
const GRANT_TIMEOUT: Duration = Duration::from_secs(5);
const QUEUED_NOTICES: usize = 4096;
const QUEUED_ORDERS: usize = 64;

/// What comes in, in the order in which it came. Keep reading, or drop it.
pub type Notices = mpsc::Receiver<Notice>;

#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Notice {
    /// The stream is up. A snapshot follows.
    Online,
    /// The stream is down, and every transmission with it. The connector keeps trying, unless the
    /// error [is the token](Error::is_unauthorized): then this is the last notice.
    Offline(Error),
    Update(Box<Update>),
    Voice(Voice),
}

/// One Opus packet of a transmission that an update has announced.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Voice {
    pub transmission: TransmissionId,
    /// In samples at 48 kHz from the start of the transmission.
    pub offset: u32,
    pub opus: Bytes,
}

#[derive(Debug)]
enum Order {
    Press(Target, Grant),
    Acknowledge(u32),
}

type Grant = oneshot::Sender<Result<Talk, Error>>;

/// What goes out. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Live {
    orders: mpsc::Sender<Order>,
}

impl Live {
    pub(crate) fn spawn(connector: Connector) -> (Self, Notices) {
        let (orders, inbox) = mpsc::channel(QUEUED_ORDERS);
        let (outbox, notices) = mpsc::channel(QUEUED_NOTICES);
        tokio::spawn(stay_connected(connector, inbox, outbox));
        (Self { orders }, notices)
    }

    /// Asks for the floor. While offline it fails at once: a press is never kept for later.
    pub async fn press(&self, to: Target) -> Result<Talk, Error> {
        let (grant, granted) = oneshot::channel();
        self.orders.try_send(Order::Press(to, grant)).ok();
        match timeout(GRANT_TIMEOUT, granted).await {
            Ok(Ok(answer)) => answer,
            Ok(Err(_)) | Err(_) => Err(Error::Offline),
        }
    }

    /// Says that the device now obeys this revision of its policy. If that is lost with the link,
    /// the hub sends the policy again.
    pub async fn acknowledge(&self, revision: u32) {
        self.orders.send(Order::Acknowledge(revision)).await.ok();
    }
}

async fn stay_connected(
    connector: Connector,
    mut orders: mpsc::Receiver<Order>,
    notices: mpsc::Sender<Notice>,
) -> Option<()> {
    let mut pause = Duration::ZERO;
    loop {
        let attempt = async {
            sleep(pause).await;
            socket::open(&connector).await
        };
        let error = match refusing(&mut orders, attempt).await? {
            Ok(socket) => {
                notices.send(Notice::Online).await.ok();
                let opened = Instant::now();
                let loss = Session::new(socket, &notices)
                    .run(&mut orders)
                    .await
                    .err()?;
                if opened.elapsed() > SLOWEST_RETRY {
                    pause = Duration::ZERO;
                }
                Error::unreachable(&connector.address.origin(), &loss)
            }
            Err(error) => error,
        };
        let hopeless = error.is_unauthorized();
        notices.send(Notice::Offline(error)).await.ok();
        if hopeless {
            return None;
        }
        pause = (pause * 2).clamp(FIRST_RETRY, SLOWEST_RETRY);
    }
}

/// Turns orders away while `work` runs. Gives `None` if nobody is left to give any.
async fn refusing<T>(
    orders: &mut mpsc::Receiver<Order>,
    work: impl Future<Output = T>,
) -> Option<T> {
    tokio::select! {
        done = work => Some(done),
        () = async { while orders.recv().await.is_some() {} } => None,
    }
}
