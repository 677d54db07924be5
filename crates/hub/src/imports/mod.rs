//! Files on their way in. Each is read once, and waits as a draft while its user chooses from it.

mod draft;
mod plan;
mod preview;

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use cordon_core::{MemberId, Refusal};

pub(crate) use self::{
    draft::Draft,
    plan::{Error, Plan},
    preview::{Preview, skipped},
};
use crate::keys;

/// Each holds a whole file's shapes. A console that is closed does not give its own back.
const MOST_DRAFTS: usize = 8;
const KEPT_UNUSED_FOR: Duration = Duration::from_secs(30 * 60);

/// The one that was used last comes last. Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(crate) struct Drafts(Arc<Mutex<VecDeque<Arc<Draft>>>>);

impl Drafts {
    pub(crate) fn open(&self, owner: MemberId, filename: String) -> Arc<Draft> {
        let draft = Arc::new(Draft::new(
            hex::encode(keys::random::<8>()),
            owner,
            filename,
        ));
        let mut all = self.lock();
        if all.len() == MOST_DRAFTS {
            let spare = all.iter().position(|draft| draft.is_over()).unwrap_or(0);
            all.remove(spare).inspect(|old| _ = old.cancel());
        }
        all.push_back(Arc::clone(&draft));
        tokio::spawn(self.clone().forget_when_unused(Arc::downgrade(&draft)));
        draft
    }

    /// Another's draft is as if it were not there.
    pub(crate) fn get(&self, id: &str, asker: MemberId) -> Result<Arc<Draft>, Refusal> {
        let mut all = self.lock();
        let at = all
            .iter()
            .position(|draft| draft.id == id && draft.owner == asker);
        let draft = at.and_then(|at| all.remove(at));
        let draft = draft.ok_or_else(|| Refusal::not_found("draft", id))?;
        draft.touch();
        all.push_back(Arc::clone(&draft));
        Ok(draft)
    }

    /// False if it has already gone in.
    pub(crate) fn cancel(&self, draft: &Arc<Draft>) -> bool {
        let is_in_time = draft.cancel();
        if is_in_time {
            self.lock().retain(|other| !Arc::ptr_eq(other, draft));
        }
        is_in_time
    }

    async fn forget_when_unused(self, draft: std::sync::Weak<Draft>) {
        while let Some(unused_for) = draft.upgrade().map(|draft| draft.unused_for()) {
            match KEPT_UNUSED_FOR
                .checked_sub(unused_for)
                .filter(|left| !left.is_zero())
            {
                Some(left) => tokio::time::sleep(left).await,
                None => {
                    return self
                        .lock()
                        .retain(|other| Arc::as_ptr(other) != draft.as_ptr());
                }
            }
        }
    }

    fn lock(&self) -> MutexGuard<'_, VecDeque<Arc<Draft>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn member(id: &str) -> MemberId {
        id.parse().unwrap()
    }

    #[tokio::test(start_paused = true)]
    async fn a_draft_is_its_owners_and_is_kept_for_as_long_as_it_is_used() {
        let drafts = Drafts::default();
        let id = drafts.open(member("m1"), "plan.kml".into()).id.clone();
        assert!(drafts.get(&id, member("m2")).is_err());
        for _ in 0..3 {
            tokio::time::sleep(KEPT_UNUSED_FOR / 2).await;
            assert!(drafts.get(&id, member("m1")).is_ok());
        }
        tokio::time::sleep(KEPT_UNUSED_FOR + Duration::from_secs(1)).await;
        assert!(drafts.get(&id, member("m1")).is_err());
    }

    #[tokio::test]
    async fn one_too_many_stops_the_draft_that_has_waited_longest() {
        let drafts = Drafts::default();
        let open = || drafts.open(member("m1"), "plan.kml".into());
        let all = Vec::from_iter(std::iter::repeat_with(open).take(MOST_DRAFTS));
        drafts.get(&all[0].id, member("m1")).unwrap();
        open();
        let stopped = all.iter().map(|draft| draft.advance(0.5).is_break());
        assert_eq!(Vec::from_iter(stopped.take(3)), [false, true, false]);
    }
}
