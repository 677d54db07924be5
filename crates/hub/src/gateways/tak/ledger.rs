//! What each device has been shown, by any of its connections. An app keeps its map while it is out
//! of reach, and so must be told on its return of what has gone meanwhile.

use std::{
    collections::{BTreeMap, HashMap},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use cordon_core::DeviceId;

use super::uids::Thing;

/// The rest go stale by themselves.
const MOST_ENTRIES: usize = 2000;

/// The uid and type of each event that stands for a thing.
pub(super) type Shown = BTreeMap<Thing, Vec<(String, String)>>;

/// Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(super) struct Ledgers(Arc<Mutex<HashMap<DeviceId, Ledger>>>);

/// Nothing is struck out, because a deletion may have been written to a dead connection.
#[derive(Debug, Clone, Default)]
pub(super) struct Ledger(Arc<Mutex<Shown>>);

impl Ledgers {
    pub(super) fn of(&self, device: DeviceId) -> Ledger {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.entry(device).or_default().clone()
    }
}

impl Ledger {
    pub(super) fn enter(&self, thing: Thing, names: &[(String, String)]) {
        if let Thing::Zone(_) | Thing::Marker(_) | Thing::Alert(_) = thing {
            let mut shown = self.lock();
            shown.insert(thing, names.to_vec());
            if shown.len() > MOST_ENTRIES {
                shown.pop_first();
            }
        }
    }

    pub(super) fn take(&self) -> Shown {
        std::mem::take(&mut self.lock())
    }

    fn lock(&self) -> MutexGuard<'_, Shown> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
