//! The thread that owns a device's stream, and watches that it stays alive.
//!
//! Opening or closing a stream can block for ever when its device has gone. So both happen on
//! this thread, which nobody joins.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use cpal::ErrorKind;

use super::Cause;

const OPEN_TIMEOUT: Duration = Duration::from_secs(3);
/// A Bluetooth headset can take over a second to start.
const STALL_TIMEOUT: Duration = Duration::from_secs(2);

/// An open stream, and the work that keeps it going.
pub(super) trait Pump {
    /// Moves what sound it can, and says whether the device has given or taken any.
    fn pump(&mut self) -> bool;
}

/// How a device's callbacks and its handle reach the worker. Nothing here locks or allocates.
#[derive(Debug, Clone)]
pub(super) struct Signal {
    thread: Thread,
    stopped: Arc<AtomicBool>,
}

impl Signal {
    pub(super) fn wake(&self) {
        self.thread.unpark();
    }

    /// An error callback that stops the worker unless the stream can carry on.
    pub(super) fn on_error(&self) -> impl FnMut(cpal::Error) + Send + use<> {
        let signal = self.clone();
        move |error| match error.kind() {
            ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied => {}
            _ => signal.stop(),
        }
    }

    pub(super) fn stop(&self) {
        self.stopped.store(true, Ordering::Relaxed);
        self.wake();
    }

    fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::Relaxed)
    }
}

/// A handle to the thread. Dropping it asks the thread to end, and does not wait.
#[derive(Debug)]
pub(super) struct Worker(Signal);

impl Worker {
    /// Runs `open` on a new thread, then pumps what it opened. Also returns the device's name.
    pub(super) fn spawn<P: Pump>(
        thread_name: &str,
        open: impl FnOnce(&Signal) -> Result<(P, String), Cause> + Send + 'static,
    ) -> Result<(Self, String), Cause> {
        let (report, outcome) = mpsc::channel();
        let builder = thread::Builder::new().name(thread_name.to_owned());
        builder.spawn(move || {
            let signal = Signal {
                thread: thread::current(),
                stopped: Arc::default(),
            };
            match open(&signal) {
                Ok((mut pump, name)) => {
                    // If the caller has given up, this drops the handle, which stops the run.
                    let _ = report.send(Ok((Self(signal.clone()), name)));
                    run(&mut pump, &Self(signal));
                }
                Err(cause) => _ = report.send(Err(cause)),
            }
        })?;
        let outcome = outcome.recv_timeout(OPEN_TIMEOUT);
        outcome.map_err(|_| "the sound system does not answer")?
    }

    pub(super) fn is_running(&self) -> bool {
        !self.0.is_stopped()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// `worker` is the thread's own handle. It drops before the stream does, even in a panic, so the
/// failure shows although closing the stream may hang.
fn run(pump: &mut impl Pump, worker: &Worker) {
    let mut last_moved = Instant::now();
    while worker.is_running() {
        if pump.pump() {
            last_moved = Instant::now();
        } else if last_moved.elapsed() >= STALL_TIMEOUT {
            tracing::warn!("a sound device has stopped");
            return;
        }
        thread::park_timeout(STALL_TIMEOUT / 4);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::{Receiver, Sender};

    use super::*;

    /// A stream whose closing announces itself, and then hangs until the test is over.
    struct Stuck {
        closing: Sender<()>,
        release: Receiver<()>,
    }

    impl Pump for Stuck {
        fn pump(&mut self) -> bool {
            true
        }
    }

    impl Drop for Stuck {
        fn drop(&mut self) {
            let _ = self.closing.send(());
            let _ = self.release.recv();
        }
    }

    fn stuck_worker() -> (Worker, Receiver<()>, Sender<()>) {
        let (closing, closed) = mpsc::channel();
        let (hold, release) = mpsc::channel();
        let open = |_: &Signal| Ok((Stuck { closing, release }, String::new()));
        (Worker::spawn("test", open).unwrap().0, closed, hold)
    }

    #[test]
    fn dropping_the_handle_closes_the_stream_without_waiting_for_it() {
        let (worker, closed, _hold) = stuck_worker();
        drop(worker);
        assert_eq!(closed.recv(), Ok(()));
    }

    #[test]
    fn a_glitch_is_survived_but_a_lost_device_is_not() {
        let (worker, closed, _hold) = stuck_worker();
        let mut on_error = worker.0.on_error();

        on_error(ErrorKind::Xrun.into());
        assert!(worker.is_running());

        on_error(ErrorKind::DeviceNotAvailable.into());
        assert!(!worker.is_running());
        assert_eq!(closed.recv(), Ok(()));
    }

    #[test]
    fn a_failure_to_open_reaches_the_caller() {
        let outcome = Worker::spawn::<Stuck>("test", |_| Err("unplugged".into()));
        assert_eq!(outcome.unwrap_err().to_string(), "unplugged");
    }
}
