//! Patches: talkgroups joined for a while, so that they share one floor.
//!
//! A talkgroup is in one patch at most. Voice therefore crosses once, and no loop can form.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::Talkgroups;
use crate::{Command, Decision, PatchId, Refusal, TalkgroupId};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Patch {
    pub id: PatchId,
    pub talkgroups: BTreeSet<TalkgroupId>,
}

impl Talkgroups {
    pub(crate) fn patch(&self, id: PatchId) -> Result<Patch, Refusal> {
        let patched = self.iter().filter(|group| group.patch == Some(id));
        let talkgroups: BTreeSet<_> = patched.map(|group| group.id).collect();
        match talkgroups.is_empty() {
            true => Err(Refusal::not_found("patch", id)),
            false => Ok(Patch { id, talkgroups }),
        }
    }

    pub(crate) fn patches(&self) -> impl Iterator<Item = Patch> {
        let ids: BTreeSet<_> = self.iter().filter_map(|group| group.patch).collect();
        ids.into_iter().filter_map(|id| self.patch(id).ok())
    }

    /// Those of these that exist, and all that are patched to them.
    pub(crate) fn with_patched(&self, ids: &BTreeSet<TalkgroupId>) -> BTreeSet<TalkgroupId> {
        let joined = self.each(ids).flat_map(|group| {
            let patch = group.patch.and_then(|id| self.patch(id).ok());
            patch.map_or_else(|| [group.id].into(), |patch| patch.talkgroups)
        });
        joined.collect()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatchEvent {
    #[non_exhaustive]
    PatchMade {
        patch: PatchId,
        talkgroups: BTreeSet<TalkgroupId>,
    },
    #[non_exhaustive]
    PatchCleared {
        patch: PatchId,
        talkgroups: BTreeSet<TalkgroupId>,
    },
}

impl PatchEvent {
    pub(crate) fn talkgroups(&self) -> &BTreeSet<TalkgroupId> {
        let (Self::PatchMade { talkgroups, .. } | Self::PatchCleared { talkgroups, .. }) = self;
        talkgroups
    }

    pub(crate) fn apply(&self, groups: &mut Talkgroups) {
        let made = match *self {
            Self::PatchMade { patch, .. } => Some(patch),
            Self::PatchCleared { .. } => None,
        };
        groups.last_patch = made.unwrap_or(groups.last_patch);
        for &id in self.talkgroups() {
            groups
                .by_id
                .entry(id)
                .and_modify(|group| group.patch = made);
        }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct MakePatch {
    pub talkgroups: BTreeSet<TalkgroupId>,
}

impl MakePatch {
    pub fn new(talkgroups: impl IntoIterator<Item = TalkgroupId>) -> Self {
        let talkgroups = talkgroups.into_iter().collect();
        Self { talkgroups }
    }
}

impl Command for MakePatch {
    type Output = PatchId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<PatchId, Refusal> {
        let Self { talkgroups } = self;
        decision.role()?.require_dispatcher()?;
        let groups = &decision.state().talkgroups;
        if talkgroups.len() < 2 {
            return Err(Refusal::invalid("talkgroups", "name two or more to patch"));
        }
        for &id in &talkgroups {
            let group = groups.get(id).map_err(|r| r.as_fault_of("talkgroups"))?;
            if group.closed {
                let talkgroup = group.name.clone();
                return Err(Refusal::ClosedGroup { talkgroup });
            }
            if group.patch.is_some() {
                let talkgroup = group.name.clone();
                return Err(Refusal::AlreadyPatched { talkgroup });
            }
        }
        let patch = groups.last_patch.next();
        decision.emit(PatchEvent::PatchMade { patch, talkgroups });
        Ok(patch)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct ClearPatch(pub PatchId);

impl Command for ClearPatch {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(patch) = self;
        decision.role()?.require_dispatcher()?;
        let Patch { talkgroups, .. } = decision.state().talkgroups.patch(patch)?;
        decision.emit(PatchEvent::PatchCleared { patch, talkgroups });
        Ok(())
    }
}

/// Before a talkgroup goes: the others stay patched, but one alone is no patch.
pub(super) fn leave(decision: &mut Decision<'_>, patch: PatchId) {
    if let Ok(Patch { talkgroups, .. }) = decision.state().talkgroups.patch(patch)
        && talkgroups.len() <= 2
    {
        decision.emit(PatchEvent::PatchCleared { patch, talkgroups });
    }
}
