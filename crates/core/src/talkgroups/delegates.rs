//! The right to invite and admit, which a commander can hand to somebody in the field.

use super::{DoorEvent, Talkgroup, Talkgroups};
use crate::{
    Command, Decision, MemberId, Refusal, TalkgroupId, guests,
    members::{Member, Role},
};

/// Gives the right for one talkgroup, or with `false` takes it back. It cannot be handed on.
#[derive(Debug, Clone, Copy)]
pub struct Delegate(pub TalkgroupId, pub MemberId, pub bool);

impl Command for Delegate {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, member, gives) = self;
        if !matches!(decision.role()?, Role::Commander | Role::Admin) {
            return Err(Refusal::Forbidden(
                "only commanders and administrators can do this",
            ));
        }
        let state = decision.state();
        let (group, role) = (
            state.talkgroups.get(talkgroup)?,
            state.members.get(member)?.role,
        );
        match (gives, group.delegates.contains(&member), role) {
            (true, false, Role::Responder) => {
                decision.emit(DoorEvent::RightDelegated { talkgroup, member });
            }
            (true, false, Role::Guest) => {
                return Err(Refusal::invalid(
                    "member",
                    "a guest cannot be given this right",
                ));
            }
            (true, false, _) => {
                return Err(Refusal::invalid(
                    "member",
                    "has this right already, by their role",
                ));
            }
            (false, true, _) => take_back(decision, talkgroup, member),
            _ => {}
        }
        Ok(())
    }
}

impl Talkgroup {
    pub(crate) fn is_kept_by(&self, member: &Member) -> bool {
        member.role.dispatches() || self.delegates.contains(&member.id)
    }
}

impl Talkgroups {
    pub(crate) fn kept_by(&self, keeper: &Member, id: TalkgroupId) -> Result<&Talkgroup, Refusal> {
        let group = self.get(id);
        match keeper.role.dispatches() || group.as_ref().is_ok_and(|g| g.is_kept_by(keeper)) {
            true => group,
            false => Err(Refusal::Forbidden(
                "only dispatchers, and those whom a commander has named, can invite and admit",
            )),
        }
    }
}

/// The talkgroup, if the caller may invite and admit to it.
pub(crate) fn kept_by_caller<'a>(
    decision: &'a Decision<'_>,
    id: TalkgroupId,
) -> Result<&'a Talkgroup, Refusal> {
    decision.state().talkgroups.kept_by(decision.caller()?, id)
}

/// What they have offered, and nobody has taken up yet, goes with the right.
pub(super) fn take_back(decision: &mut Decision<'_>, talkgroup: TalkgroupId, delegate: MemberId) {
    let invited = decision
        .state()
        .talkgroups
        .inviters
        .get(&talkgroup)
        .into_iter()
        .flatten();
    let theirs = invited.filter(|&(_, &inviter)| inviter == delegate);
    for member in theirs.map(|(&member, _)| member).collect::<Vec<_>>() {
        decision.emit(DoorEvent::InvitationEnded { talkgroup, member });
    }
    guests::end_links(decision, |link| {
        (link.talkgroup, link.by) == (talkgroup, delegate)
    });
    decision.emit(DoorEvent::RightTakenBack {
        talkgroup,
        member: delegate,
    });
}

/// Before a member is removed.
pub(super) fn leave_doors(decision: &mut Decision<'_>, member: MemberId) {
    let groups = decision.state().talkgroups.iter();
    let ties = groups.map(|group| {
        let is_invited = group.invited.contains(&member) || group.declined.contains(&member);
        (group.id, is_invited, group.delegates.contains(&member))
    });
    for (talkgroup, is_invited, is_delegate) in ties.collect::<Vec<_>>() {
        if is_invited {
            decision.emit(DoorEvent::InvitationEnded { talkgroup, member });
        }
        if is_delegate {
            take_back(decision, talkgroup, member);
        }
    }
    guests::end_links(decision, |link| link.by == member);
}
