//! Connections to the sound system, lent out and taken back.
//!
//! With PulseAudio, cpal never closes a connection, and the server allows 64. Nor can one be
//! shared, for the server ties all of its playback streams to the same device.

use std::ops::Deref;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cpal::Host;
use cpal::traits::HostTrait;

static IDLE: Mutex<Vec<Arc<Host>>> = Mutex::new(Vec::new());

/// It must be kept until any playback stream on it has been closed.
pub(super) struct Lease(Arc<Host>);

impl Lease {
    pub(super) fn take() -> Self {
        // ALSA would print what it then returns as an error. This holds for the calling thread.
        #[cfg(target_os = "linux")]
        alsa::Output::local_error_handler().ok();

        let mut used = std::iter::from_fn(|| idle().pop());
        let host = used.find(|host| is_worth_keeping(host));
        Self(host.unwrap_or_else(|| Arc::new(cpal::default_host())))
    }
}

impl Deref for Lease {
    type Target = Host;

    fn deref(&self) -> &Host {
        &self.0
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        idle().push(Arc::clone(&self.0));
    }
}

/// A sound server may be restarted, or come up after Cordon has.
fn is_worth_keeping(host: &Host) -> bool {
    #[cfg(target_os = "linux")]
    if host.id() == cpal::HostId::Alsa {
        return false;
    }
    host.devices().is_ok()
}

fn idle() -> MutexGuard<'static, Vec<Arc<Host>>> {
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}
