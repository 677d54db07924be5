//! Inviting a member to a talkgroup, and their answer.

use super::{DoorEvent, TalkgroupEvent, kept_by_caller};
use crate::{Command, Decision, MemberId, Refusal, TalkgroupId};

/// It stands wherever they are, and whatever the talkgroup's selector says of them.
#[derive(Debug, Clone, Copy)]
pub struct Invite(pub TalkgroupId, pub MemberId);

impl Command for Invite {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, member) = self;
        let group = kept_by_caller(decision, talkgroup)?;
        decision.state().members.check_all("member", &[member])?;
        if !group.members.contains(&member) {
            let inviter = Some(decision.caller()?.id);
            decision.emit(DoorEvent::MemberInvited {
                talkgroup,
                member,
                inviter,
            });
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Uninvite(pub TalkgroupId, pub MemberId);

impl Command for Uninvite {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, member) = self;
        if kept_by_caller(decision, talkgroup)?
            .invited
            .contains(&member)
        {
            decision.emit(DoorEvent::InvitationEnded { talkgroup, member });
        }
        Ok(())
    }
}

/// Whoever has said no can still say yes, for as long as they are in the area.
#[derive(Debug, Clone, Copy)]
pub struct AnswerInvitation(pub TalkgroupId, pub bool);

impl Command for AnswerInvitation {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, accepts) = self;
        let (state, caller) = (decision.state(), decision.caller()?);
        let (member, group) = (caller.id, state.talkgroups.get(talkgroup).ok());
        let group = group.filter(|g| g.invited.contains(&member) || g.declined.contains(&member));
        let group =
            group.ok_or_else(|| Refusal::not_found("invitation to talkgroup", talkgroup))?;
        let is_by_hand = state.talkgroups.inviter(talkgroup, member).is_some();
        match (accepts, group.would_choose(caller, state)) {
            (true, _) if is_by_hand => admit(decision, talkgroup, member),
            (true, _) => decision.emit(TalkgroupEvent::TalkgroupJoined { talkgroup, member }),
            (false, true) => decision.emit(DoorEvent::InvitationDeclined { talkgroup, member }),
            (false, false) => decision.emit(DoorEvent::InvitationEnded { talkgroup, member }),
        }
        Ok(())
    }
}

/// Lets somebody in by hand.
pub(crate) fn admit(decision: &mut Decision<'_>, talkgroup: TalkgroupId, member: MemberId) {
    decision.emit(DoorEvent::MemberAdmitted { talkgroup, member });
    decision.emit(TalkgroupEvent::TalkgroupJoined { talkgroup, member });
}
