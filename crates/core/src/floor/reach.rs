//! Who may make a call, and whom it reaches.

use std::collections::BTreeSet;

use super::{Claim, Target};
use crate::{
    MemberId, Refusal, State, TalkgroupId,
    capabilities::{Capability, Cause},
    members::Member,
    remote::Remote,
};

/// Refuses a target that names what is not there. What goes away later is simply left out.
pub(super) fn check_names(state: &State, to: &Target) -> Result<(), Refusal> {
    match to {
        Target::Members(members) => state.members.check_all("members", members),
        Target::Talkgroups(ids) => {
            (ids.iter()).try_for_each(|&id| state.talkgroups.get(id).map(drop))
        }
        _ => Ok(()),
    }
}

pub(super) fn may_call(state: &State, claim: &Claim) -> Result<(), Refusal> {
    let talker = state.members.get(claim.member)?;
    if matches!(claim.to, Target::Recorder {} | Target::OpenMicrophone {}) && !claim.is_spoken() {
        return Err(Refusal::invalid("to", "takes only speech"));
    }
    may_speak(state, talker, &claim.to)
}

pub(crate) fn may_speak(state: &State, talker: &Member, to: &Target) -> Result<(), Refusal> {
    let require = |capability| talker.policy.require(capability, state);
    let distress = state.alerts.of(talker.id);
    match to {
        Target::Talkgroup(id) if distress.is_some_and(|alert| alert.talkgroup == *id) => {
            return Ok(());
        }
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
            } else if distress.is_some() || has_no_fix(talker) {
                return Ok(());
            }
        }
        Target::Recorder {} => return talker.role.require_dispatcher(),
        Target::OpenMicrophone {} => {
            let is_open = talker.policy.remote.contains_key(&Remote::Microphone);
            let closed = Refusal::Forbidden("no dispatcher has opened this microphone");
            return is_open.then_some(()).ok_or(closed);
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
        Target::Members(_) | Target::Recorder {} | Target::OpenMicrophone {} => BTreeSet::new(),
    }
}

/// Dispatchers monitor every talkgroup. A private call is for those whom it names.
pub(super) fn audience(state: &State, claim: &Claim) -> BTreeSet<MemberId> {
    let carriers = talkgroups(state, &claim.to);
    let mut called: BTreeSet<MemberId> = match &claim.to {
        Target::Members(ids) => ids.clone(),
        Target::Everyone {} => state.members.iter().map(|member| member.id).collect(),
        Target::Talkgroup(_) | Target::Talkgroups(_) => state.on_talkgroups(&carriers),
        Target::OpenMicrophone {} => state.index.dispatchers.clone(),
        Target::Recorder {} => BTreeSet::new(),
    };
    // Whoever sends a tone hears it, and so knows when to speak.
    if claim.tone.is_some() {
        called.insert(claim.member);
    } else if claim.is_spoken() {
        called.remove(&claim.member);
    }
    called.retain(|member| !claim.dropped.contains(member));

    let (talker, dispatches) = (claim.member, |id| state.members.dispatches(id));
    let is_lifeline = |victim, other| {
        (state.alerts.of(victim))
            .is_some_and(|alert| dispatches(other) || carriers.contains(&alert.talkgroup))
    };
    // It is no use to call one who is lost or has missed a check, unless they can hear it.
    let is_dispatch_calling = claim.listed().is_some() && dispatches(talker);
    let listens = |member: &Member| {
        member.policy.allows(Capability::Listen)
            || claim.is_warning()
            || is_lifeline(member.id, talker)
            || is_lifeline(talker, member.id)
            || (is_dispatch_calling && (has_no_fix(member) || state.checks.is_overdue(member.id)))
    };
    called.retain(|&id| state.members.get(id).is_ok_and(listens));
    called
}

fn has_no_fix(member: &Member) -> bool {
    member.policy.cause(Capability::CallDispatcher) == Cause::NoFix
}
