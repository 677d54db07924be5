//! The secrets that people remember or are sent, which the core never sees: passwords and PINs.

mod passwords;
mod pins;
mod tries;

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use axum::http::StatusCode;
use cordon_core::accounts::{Password, PinAnswer, Purpose};
use tokio::{sync::Semaphore, time::timeout};

use self::{pins::Pins, tries::Tries};
pub(crate) use self::{
    pins::{Challenge, Proof},
    tries::{Source, Target},
};
use crate::api::{Fault, blocking};

/// Each takes a core and 19 MiB, and the rest of the hub must go on meanwhile.
const HASHES_AT_ONCE: usize = 2;
const LONGEST_QUEUE: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    Right,
    /// With `first_wait`, this is the miss that has used up the free tries.
    Wrong {
        first_wait: bool,
    },
}

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Accounts {
    turns: Arc<Semaphore>,
    tries: Arc<Mutex<Tries>>,
    pins: Arc<Mutex<Pins>>,
}

impl Default for Accounts {
    fn default() -> Self {
        Self {
            turns: Semaphore::new(HASHES_AT_ONCE).into(),
            tries: Arc::default(),
            pins: Arc::default(),
        }
    }
}

impl Accounts {
    /// What is kept of a new password, if it is fit to be one.
    pub(crate) async fn hash(&self, password: Password, purpose: Purpose) -> Result<String, Fault> {
        passwords::require_fit(&password, purpose)?;
        self.in_turn(move || passwords::hash(&password).map_err(Fault::internal))
            .await
    }

    /// With no `kept` hash, it takes as long to find the password wrong.
    pub(crate) async fn verify(
        &self,
        (target, source): (Target, Source),
        password: Password,
        kept: Option<String>,
    ) -> Result<Verdict, Fault> {
        let tries = Arc::clone(&self.tries);
        let require_try = move |tries: &Mutex<Tries>| {
            let wait = lock(tries).wait(target, source, Instant::now());
            wait.map_or(Ok(()), |wait| Err(too_many("wrong passwords", wait)))
        };
        require_try(&tries)?;
        // Counted where the work is done, so that neither many at once nor hanging up gets round
        // it.
        self.in_turn(move || {
            require_try(&tries)?;
            if passwords::matches(&password, kept.as_deref()) {
                lock(&tries).hit(target, source);
                return Ok(Verdict::Right);
            }
            let first_wait = lock(&tries).miss(target, source, Instant::now());
            Ok(Verdict::Wrong { first_wait })
        })
        .await
    }

    /// The misses at an old password say nothing of a new one.
    pub(crate) fn forgive(&self, target: Target) {
        lock(&self.tries).forgive(target);
    }

    pub(crate) fn challenge(&self, proof: Proof) -> Result<Challenge, Fault> {
        let challenge = lock(&self.pins).issue(proof, Instant::now());
        challenge.map_err(|wait| too_many("PINs asked for", wait))
    }

    pub(crate) fn answer(&self, answer: &PinAnswer) -> Result<Proof, Fault> {
        let proof = lock(&self.pins).redeem(answer, Instant::now());
        proof.map_err(|error| Fault::new(StatusCode::UNAUTHORIZED, error.code(), error))
    }

    async fn in_turn<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> Result<T, Fault> + Send + 'static,
    ) -> Result<T, Fault> {
        let turn = timeout(LONGEST_QUEUE, Arc::clone(&self.turns).acquire_owned()).await;
        let turn = turn.map_err(|_| {
            let detail = "too many passwords are waiting to be checked; try again in a moment";
            Fault::new(StatusCode::SERVICE_UNAVAILABLE, "busy", detail)
        })?;
        blocking(move || {
            let _held = turn;
            work()
        })
        .await
    }
}

fn too_many(what: &str, wait: Duration) -> Fault {
    let seconds = wait.as_secs() + 1;
    let detail = match seconds {
        ..=90 => format!("too many {what}; try again in {seconds} s"),
        _ => format!("too many {what}; try again in {} min", seconds.div_ceil(60)),
    };
    Fault::new(StatusCode::TOO_MANY_REQUESTS, "too_many_tries", detail).retry_after(seconds)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
