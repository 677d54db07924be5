//! Tokens, and whose they are. The hub keeps only their hashes.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, PoisonError, RwLock},
    time::{Duration, Instant},
};

use cordon_core::{
    Actor, DeviceId, Limits, MemberId,
    members::Role,
    remote::{Device, DeviceState},
};
use sha2::{Digest, Sha256};
use tokio_util::sync::CancellationToken;

use crate::throttle::Throttle;

const RATE_POLL: Duration = Duration::from_millis(50);

/// A token is 120 random bits or more, which cannot be guessed at any speed, so a fast hash is
/// enough.
pub(crate) type TokenHash = [u8; 32];

pub(crate) fn new_token() -> String {
    hex::encode(random::<24>())
}

/// Somebody may have to type it, so it is short and has no letters that look alike.
pub(crate) fn new_code() -> String {
    let letter = |byte: u8| char::from(b"0123456789abcdefghjkmnpqrstvwxyz"[usize::from(byte % 32)]);
    random::<24>().into_iter().map(letter).collect()
}

/// For a device that is known by something that is no secret. No text begins with this byte, so
/// nobody can show the same for a token.
pub(crate) fn hash_of(kind: &str, bytes: &[u8]) -> TokenHash {
    Sha256::digest([&[0xff], kind.as_bytes(), &[0], bytes].concat()).into()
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
    /// Cancelled when the device is disabled, wiped or signed out, or its member removed.
    pub(crate) shut_out: CancellationToken,
    throttle: Arc<Mutex<Throttle>>,
}

impl Caller {
    pub(crate) fn actor(&self) -> Actor {
        Actor::Member(self.member)
    }

    pub(crate) fn is_enabled(&self) -> bool {
        self.device.state == DeviceState::Enabled
    }

    /// Counts one request of this device. A dispatcher is never made to wait.
    pub(crate) fn is_within_rate(&self) -> bool {
        self.role.dispatches() || {
            let mut throttle = self.throttle.lock().unwrap_or_else(PoisonError::into_inner);
            throttle.admits(Instant::now())
        }
    }

    /// For a protocol that has no way to say "try again".
    pub(crate) async fn wait_for_rate(&self) {
        while !self.is_within_rate() {
            tokio::time::sleep(RATE_POLL).await;
        }
    }
}

/// Kept outside the engine, so that a bad token costs it nothing.
#[derive(Debug, Clone)]
pub(crate) struct Keys {
    callers: Arc<RwLock<Callers>>,
    limits: Limits,
}

#[derive(Debug, Default)]
struct Callers {
    by_hash: HashMap<TokenHash, Caller>,
    hashes: HashMap<DeviceId, TokenHash>,
}

impl Keys {
    pub(crate) fn new(limits: Limits) -> Self {
        let callers = Arc::default();
        Self { callers, limits }
    }

    pub(crate) fn caller(&self, token: &str) -> Option<Caller> {
        self.holder(&hash(token))
    }

    pub(crate) fn holder(&self, hash: &TokenHash) -> Option<Caller> {
        let callers = self.callers.read().unwrap_or_else(PoisonError::into_inner);
        callers.by_hash.get(hash).cloned()
    }

    pub(crate) fn of_device(&self, id: DeviceId) -> Option<Caller> {
        let callers = self.callers.read().unwrap_or_else(PoisonError::into_inner);
        callers.by_hash.get(callers.hashes.get(&id)?).cloned()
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
        callers.by_hash.insert(hash, caller);
        callers.hashes.insert(device.id, hash);
    }

    pub(crate) fn update(&self, device: Device) {
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        let hash = callers.hashes.get(&device.id).copied();
        if let Some(caller) = hash.and_then(|hash| callers.by_hash.get_mut(&hash)) {
            caller.device = device;
            if device.state != DeviceState::Enabled {
                std::mem::take(&mut caller.shut_out).cancel();
            }
        }
    }

    pub(crate) fn revoke_device(&self, device: DeviceId) {
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        let hash = callers.hashes.remove(&device);
        if let Some(gone) = hash.and_then(|hash| callers.by_hash.remove(&hash)) {
            gone.shut_out.cancel();
        }
    }

    pub(crate) fn revoke(&self, member: MemberId) {
        let mut callers = self.callers.write().unwrap_or_else(PoisonError::into_inner);
        let Callers { by_hash, hashes } = &mut *callers;
        for (_, gone) in by_hash.extract_if(|_, caller| caller.member == member) {
            hashes.remove(&gone.device.id);
            gone.shut_out.cancel();
        }
    }
}
