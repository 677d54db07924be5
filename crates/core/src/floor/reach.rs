//! Who may make a call, and whom it reaches.

use std::collections::BTreeSet;

use super::{AlertTone, Claim, Target};
use crate::{
    MemberId, Refusal, State, TalkgroupId,
    capabilities::{Capability, Cause},
    members::Member,
};

/// Refuses a target that names what is not there. What goes away later is simply left out.
pub(super) fn check_names(state: &State, to: &Target) -> Result<(), Refusal> {
    match to {
        Target::Members(members) => state.members.check_all("members", members),
        Target::Talkgroups(ids) => {
            (ids.iter()).try_for_each(|&id| state.talkgroups.get(id).map(drop))
        }
        Target::Talkgroup(_) | Target::Everyone {} => Ok(()),
    }
}

pub(super) fn may_call(state: &State, claim: &Claim) -> Result<(), Refusal> {
    let talker = state.members.get(claim.member)?;
    let require = |capability| talker.policy.require(capability, state);
    match &claim.to {
        Target::Talkgroup(id) => {
            state.require_place_in(state.talkgroups.get(*id)?, talker)?;
            require(Capability::CallGroup)?;
        }
        Target::Talkgroups(ids) => {
            talker.role.require_dispatcher()?;
            if state.talkgroups.each(ids).next().is_none() {
                return Err(Refusal::invalid("talkgroups", "name a talkgroup to call"));
            }
            require(Capability::CallGroup)?;
        }
        Target::Everyone {} => {
            talker.role.require_dispatcher()?;
            require(Capability::CallGroup)?;
        }
        Target::Members(ids) => {
            let called = state.members.others(talker.id, ids)?;
            state.require_open_between(talker, ids)?;
            if called.dispatchers {
                require(Capability::CallDispatcher)?;
            }
            if called.field {
                require(Capability::CallIndividual)?;
            } else if talker.policy.cause(Capability::CallDispatcher) == Cause::NoFix {
                return Ok(());
            }
        }
    }
    require(Capability::TakeFloor)
}

/// Those that it names, and those that are patched to them.
pub(super) fn talkgroups(state: &State, to: &Target) -> BTreeSet<TalkgroupId> {
    let groups = &state.talkgroups;
    match to {
        Target::Talkgroup(id) => groups.with_patched(&[*id].into()),
        Target::Talkgroups(ids) => groups.with_patched(ids),
        Target::Everyone {} => groups.iter().map(|group| group.id).collect(),
        Target::Members(_) => BTreeSet::new(),
    }
}

/// Dispatchers monitor every talkgroup. A private call is for those whom it names.
pub(super) fn audience(state: &State, claim: &Claim) -> BTreeSet<MemberId> {
    let mut called: BTreeSet<MemberId> = match &claim.to {
        Target::Members(ids) => ids.clone(),
        Target::Everyone {} => state.members.iter().map(|member| member.id).collect(),
        Target::Talkgroup(_) | Target::Talkgroups(_) => {
            state.on_talkgroups(&talkgroups(state, &claim.to))
        }
    };
    // Whoever sends a tone hears it, and so knows when to speak.
    match claim.tone {
        Some(_) => called.insert(claim.member),
        None => called.remove(&claim.member),
    };
    called.retain(|member| !claim.dropped.contains(member));
    let is_warning = claim.tone == Some(AlertTone::Evacuation);
    // One who is lost can always call the dispatcher, which is no use unless they hear the answer.
    let is_answer =
        matches!(claim.to, Target::Members(_)) && state.index.dispatchers.contains(&claim.member);
    let listens = |Member { policy, .. }: &Member| {
        is_warning
            || policy.allows(Capability::Listen)
            || (is_answer && policy.cause(Capability::CallDispatcher) == Cause::NoFix)
    };
    called.retain(|&id| state.members.get(id).is_ok_and(listens));
    called
}
