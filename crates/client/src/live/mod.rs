//! The live stream, kept up in the background.

mod alarms;
mod arrivals;
mod key;
mod missed;
mod session;

use std::time::Duration;

use bytes::Bytes;
use cordon_core::{
    TransmissionId,
    floor::{Recording, Target},
    sight::OpenCard,
    stream::Update,
};
use tokio::{
    sync::{mpsc, oneshot, watch},
    task::JoinSet,
    time::{Instant, sleep},
};

use self::{key::Asking, missed::Bookmark, session::Session};
use crate::{Connector, Error, Talk, VoicePath, socket};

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
    /// After a drop: the calls for this member that it cut into or hid. Their sound is at
    /// `/transmissions/{id}/audio`.
    Missed(Vec<Recording>),
}

/// One Opus packet of a transmission that an update has announced. On a bad link some are
/// missing, and some out of order.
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
    Press(Target, Asking),
    Acknowledge(u32),
    OpenCards(Vec<OpenCard>),
}

/// What goes out. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Live {
    orders: mpsc::Sender<Order>,
    path: watch::Receiver<VoicePath>,
}

impl Live {
    pub(crate) fn spawn(connector: Connector) -> (Self, Notices) {
        let (orders, inbox) = mpsc::channel(QUEUED_ORDERS);
        let (outbox, notices) = mpsc::channel(QUEUED_NOTICES);
        let link = Link {
            connector,
            notices: outbox,
            path: watch::Sender::default(),
            bookmark: Bookmark::default(),
            catching_up: JoinSet::new(),
        };
        let path = link.path.subscribe();
        tokio::spawn(link.stay_connected(inbox));
        (Self { orders, path }, notices)
    }

    /// Asks for the floor. While offline it fails at once: a press is never kept for later.
    /// A busy floor is refused, unless the member is in distress: then this waits for it.
    pub async fn press(&self, to: Target) -> Result<Talk, Error> {
        self.ask(to, false, |_| {}).await
    }

    /// As [`press`](Self::press), but waits in line for a busy floor, and tells each position
    /// there, from 1. Dropping the future leaves the line.
    pub async fn queue(&self, to: Target, queued: impl FnMut(u32)) -> Result<Talk, Error> {
        self.ask(to, true, queued).await
    }

    async fn ask(
        &self,
        to: Target,
        asks_to_queue: bool,
        mut queued: impl FnMut(u32),
    ) -> Result<Talk, Error> {
        let ((grant, mut granted), (line, mut position)) = (oneshot::channel(), watch::channel(0));
        let asking = Asking {
            grant,
            line,
            asks_to_queue,
        };
        self.orders.try_send(Order::Press(to, asking)).ok();
        loop {
            tokio::select! {
                biased;
                answer = &mut granted => return answer.unwrap_or(Err(Error::Offline)),
                Ok(()) = position.changed() => queued(*position.borrow_and_update()),
                () = sleep(GRANT_TIMEOUT) => if *position.borrow() == 0 {
                    return Err(Error::Offline);
                },
            }
        }
    }

    /// How this client's voice travels, now and as it changes.
    pub fn voice_path(&self) -> watch::Receiver<VoicePath> {
        self.path.clone()
    }

    /// Names all the cards of which the hub is to send updates, until the stream is next down.
    pub fn open_cards(&self, cards: Vec<OpenCard>) {
        self.orders.try_send(Order::OpenCards(cards)).ok();
    }

    /// Says that the device now obeys this revision of its policy. If that is lost with the link,
    /// the hub sends the policy again.
    pub async fn acknowledge(&self, revision: u32) {
        self.orders.send(Order::Acknowledge(revision)).await.ok();
    }
}

/// What outlasts each connection.
struct Link {
    connector: Connector,
    notices: mpsc::Sender<Notice>,
    path: watch::Sender<VoicePath>,
    bookmark: Bookmark,
    catching_up: JoinSet<()>,
}

impl Link {
    async fn stay_connected(mut self, mut orders: mpsc::Receiver<Order>) -> Option<()> {
        let mut pause = Duration::ZERO;
        loop {
            let attempt = async {
                sleep(pause).await;
                socket::open(&self.connector, "/stream").await
            };
            let error = match refusing(&mut orders, attempt).await? {
                Ok((socket, ends)) => {
                    self.tell(Notice::Online).await;
                    let opened = Instant::now();
                    let session = Session::new(&mut self, socket, ends);
                    let loss = session.run(&mut orders).await.err()?;
                    self.bookmark.lose_connection();
                    self.set_path(VoicePath::Stream);
                    if opened.elapsed() > SLOWEST_RETRY {
                        pause = Duration::ZERO;
                    }
                    Error::unreachable(&self.connector.address.origin(), &loss)
                }
                Err(error) => error,
            };
            let hopeless = error.is_unauthorized();
            self.tell(Notice::Offline(error)).await;
            if hopeless {
                return None;
            }
            pause = (pause * 2).clamp(FIRST_RETRY, SLOWEST_RETRY);
        }
    }

    async fn tell(&self, notice: Notice) {
        self.notices.send(notice).await.ok();
    }

    fn set_path(&self, now: VoicePath) {
        self.path
            .send_if_modified(|path| std::mem::replace(path, now) != now);
    }

    fn look_for_missed(&mut self, update: &Update) {
        if let Some(gap) = self.bookmark.follow(update) {
            while self.catching_up.try_join_next().is_some() {}
            let offer = gap.offer(self.connector.clone(), self.notices.clone());
            self.catching_up.spawn(offer);
        }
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
