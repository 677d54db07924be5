//! The thread that writes. Whatever piles up during one commit goes into the next, so many
//! commands share the wait for the disk.

use std::{
    sync::mpsc::{self, RecvTimeoutError},
    thread::{self, JoinHandle},
    time::Duration,
};

use cordon_core::State;
use tokio::sync::watch;

use super::{Entry, Store};

const RETRY: Duration = Duration::from_millis(500);

/// How far the disk has got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Progress {
    pub(crate) written_seq: u64,
    /// False while writes fail. The incident matters more than its record, so the hub goes on,
    /// and the entries wait in memory until there is room.
    pub(crate) recording: bool,
}

#[derive(Debug)]
enum Work {
    Append(Vec<Entry>),
    Snapshot(Box<State>),
}

#[derive(Debug)]
pub(crate) struct Writer {
    work: mpsc::Sender<Work>,
    thread: JoinHandle<()>,
}

impl Writer {
    pub(crate) fn spawn(store: Store, written_seq: u64) -> (Self, watch::Receiver<Progress>) {
        let (work, inbox) = mpsc::channel();
        let (report, progress) = watch::channel(Progress {
            written_seq,
            recording: true,
        });
        let backlog = Backlog {
            store,
            report,
            entries: Vec::new(),
            snapshot: None,
        };
        let thread = thread::spawn(move || backlog.work_through(&inbox));
        (Self { work, thread }, progress)
    }

    pub(crate) fn append(&self, entries: Vec<Entry>) {
        self.work.send(Work::Append(entries)).ok();
    }

    pub(crate) fn snapshot(&self, state: State) {
        self.work.send(Work::Snapshot(Box::new(state))).ok();
    }

    /// Waits until all that can be written has been.
    pub(crate) fn close(self) {
        drop(self.work);
        self.thread.join().ok();
    }
}

struct Backlog {
    store: Store,
    report: watch::Sender<Progress>,
    entries: Vec<Entry>,
    snapshot: Option<Box<State>>,
}

impl Backlog {
    fn work_through(mut self, inbox: &mpsc::Receiver<Work>) {
        loop {
            let first = match inbox.recv_timeout(RETRY) {
                Ok(work) => Some(work),
                Err(RecvTimeoutError::Timeout) => None,
                Err(RecvTimeoutError::Disconnected) => break,
            };
            for work in first.into_iter().chain(inbox.try_iter()) {
                match work {
                    Work::Append(mut entries) => self.entries.append(&mut entries),
                    Work::Snapshot(state) => self.snapshot = Some(state),
                }
            }
            if !self.write() {
                thread::sleep(RETRY);
            }
        }
        if !self.write() {
            tracing::error!(lost = self.entries.len(), "stopped with records unwritten");
        }
        if let Err(error) = self.store.checkpoint() {
            tracing::warn!(%error, "the newest records stay in the write-ahead log");
        }
    }

    fn write(&mut self) -> bool {
        if let Some(written_seq) = self.entries.last().map(|entry| entry.record.seq) {
            let before = *self.report.borrow();
            if let Err(error) = self.store.append(&self.entries) {
                if before.recording {
                    tracing::error!(%error, "cannot write the journal; going on in memory");
                    self.report.send_modify(|now| now.recording = false);
                }
                return false;
            }
            if !before.recording {
                tracing::info!("the journal has caught up");
            }
            self.entries.clear();
            self.report.send_replace(Progress {
                written_seq,
                recording: true,
            });
        }
        if let Some(state) = self.snapshot.take()
            && let Err(error) = self.store.save_snapshot(&state)
        {
            tracing::warn!(%error, "cannot save a snapshot; the next start will be slower");
        }
        true
    }
}
