//! The way to the page. Notices go in batches, and a page that loads late is told how things stand.

use std::{mem::discriminant, time::Duration};

use tauri::ipc::Channel;
use tokio::{sync::mpsc, time::sleep};

use crate::notice::ConsoleNotice;

const LARGEST_BATCH: usize = 256;
/// A grant is several notices close together. The key's comes last, and must not wait for the page
/// to draw the others.
const GATHER_FOR: Duration = Duration::from_millis(1);

enum Post {
    Attach(Channel<Vec<ConsoleNotice>>),
    Notice(ConsoleNotice),
}

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Page(mpsc::UnboundedSender<Post>);

impl Page {
    pub(crate) fn spawn() -> Self {
        // Delivery never waits for the page, so this queue cannot grow.
        let (posts, inbox) = mpsc::unbounded_channel();
        tokio::spawn(deliver(inbox));
        Self(posts)
    }

    pub(crate) fn attach(&self, channel: Channel<Vec<ConsoleNotice>>) {
        self.0.send(Post::Attach(channel)).ok();
    }

    pub(crate) fn tell(&self, notice: ConsoleNotice) {
        self.0.send(Post::Notice(notice)).ok();
    }
}

async fn deliver(mut inbox: mpsc::UnboundedReceiver<Post>) {
    let (mut page, mut standing) = (None, Vec::new());
    let mut posts = Vec::new();
    while inbox.recv_many(&mut posts, LARGEST_BATCH).await > 0 {
        if posts.len() < LARGEST_BATCH {
            sleep(GATHER_FOR).await;
            posts.extend(std::iter::from_fn(|| inbox.try_recv().ok()).take(LARGEST_BATCH));
        }
        let mut batch = Vec::new();
        for post in posts.drain(..) {
            match post {
                Post::Attach(channel) => {
                    page = Some(channel);
                    batch.clone_from(&standing);
                }
                Post::Notice(notice) => {
                    if stands(&notice) {
                        standing.retain(|old| discriminant(old) != discriminant(&notice));
                        standing.push(notice.clone());
                    }
                    batch.push(notice);
                }
            }
        }
        let is_the_keys = |notice: &_| matches!(notice, ConsoleNotice::Talk { .. });
        let (keys, rest): (Vec<_>, _) = batch.into_iter().partition(is_the_keys);
        for part in [keys, rest].into_iter().filter(|part| !part.is_empty()) {
            if let Some(page) = &page
                && let Err(error) = page.send(part)
            {
                tracing::debug!(%error, "the page is gone");
            }
        }
    }
}

/// Whether a notice stays true until the next of its kind.
fn stands(notice: &ConsoleNotice) -> bool {
    use ConsoleNotice::{Devices, Failed, GlobalKey, Link, Receiver, Sound, VoicePath};
    matches!(
        notice,
        Link { .. }
            | Sound { .. }
            | Devices { .. }
            | GlobalKey { .. }
            | VoicePath { .. }
            | Receiver { .. }
            | Failed { .. }
    )
}
