//! Tokens, and whose they are. The hub keeps only their hashes.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, PoisonError, RwLock},
    time::Instant,
};

use cordon_core::{
    Actor, Limits, MemberId,
    members::Role,
    remote::{Device, DeviceState},
};
use sha2::{Digest, Sha256};
use tokio_util::sync::CancellationToken;

use crate::throttle::Throttle;

/// A token is 192 random bits, which cannot be guessed at any speed, so a fast hash is enough.
pub(crate) type TokenHash = [u8; 32];

pub(crate) fn new_token() -> String {
    hex::encode(random::<24>())
}

pub(crate) fn hash(token: &str) -> TokenHash {
    Sha256::digest(token).into()
}

pub(crate) fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).expect("the system has a source of randomness");
    bytes
}

/// Whoever showed a good token.
#[derive(Debug, Clone)]
pub(crate) struct Caller {
    pub(crate) member: MemberId,
    pub(crate) role: Role,
    pub(crate) device: Device,
    /// Cancelled when the device is disabled or wiped.
    pub(crate) shut_out: CancellationToken,
    throttle: Arc<Mutex<Throttle>>,
}

impl Caller {
    pub(crate) fn actor(&self) -> Actor {
        Actor::Member(self.member)
    }

    /// Counts one request of this device. A dispatcher is never made to wait.
    pub(crate) fn is_within_rate(&self) -> bool {
        self.role.dispatches() || {
            let mut throttle = self.throttle.lock().unwrap_or_else(PoisonError::into_inner);
            throttle.admits(Instant::now())
        }
    }
}

/// Kept outside the engine, so that a bad token costs it nothing.
#[derive(Debug, Clone)]
pub(crate) struct Keys {
    callers: Arc<RwLock<HashMap<TokenHash, Caller>>>,
    limits: Limits,
}

impl Keys {
    pub(crate) fn new(limits: Limits) -> Self {
        let callers = Arc::default();
        Self { callers, limits }
    }

    pub(crate) fn caller(&self, token: &str) -> Option<Caller> {
        let callers = self.callers.read().unwrap_or_else(PoisonError::into_inner);
        callers.get(&hash(token)).cloned()
    }

    pub(crate) fn grant(&self, hash: TokenHash, device: Device, member: MemberId, role: Role) {
        let (rate, burst) = (self.limits.requests_per_s, self.limits.request_burst);
        let caller = Caller {
            member,
            role,
            device,
            shut_out: CancellationToken::new(),
            throttle: Arc::new(Mutex::new(Throttle::new(rate, burst, Instant::now()))),
        };
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        callers.insert(hash, caller);
    }

    pub(crate) fn update(&self, device: Device) {
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        for caller in callers.values_mut().filter(|c| c.device.id == device.id) {
            caller.device = device;
            if device.state != DeviceState::Enabled {
                std::mem::take(&mut caller.shut_out).cancel();
            }
        }
    }

    pub(crate) fn revoke(&self, member: MemberId) {
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        callers.retain(|_, caller| caller.member != member);
    }
}
