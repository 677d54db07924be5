//! What happens at a talkgroup's door: its area, invitations, and who else may let people in.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Catchment, Talkgroups};
use crate::{MemberId, TalkgroupId};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum DoorEvent {
    #[non_exhaustive]
    TalkgroupAreaChanged {
        talkgroup: TalkgroupId,
        area: Option<Catchment>,
    },
    /// With no `inviter`, by the area.
    #[non_exhaustive]
    MemberInvited {
        talkgroup: TalkgroupId,
        member: MemberId,
        inviter: Option<MemberId>,
    },
    #[non_exhaustive]
    InvitationDeclined {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    #[non_exhaustive]
    InvitationEnded {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    /// They stay, whatever the selector says.
    #[non_exhaustive]
    MemberAdmitted {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    #[non_exhaustive]
    RightDelegated {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    #[non_exhaustive]
    RightTakenBack {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
}

impl DoorEvent {
    /// The talkgroup, and whom it is about.
    pub fn parts(&self) -> (TalkgroupId, Option<MemberId>) {
        match *self {
            Self::TalkgroupAreaChanged { talkgroup, .. } => (talkgroup, None),
            Self::MemberInvited {
                talkgroup, member, ..
            }
            | Self::InvitationDeclined { talkgroup, member }
            | Self::InvitationEnded { talkgroup, member }
            | Self::MemberAdmitted { talkgroup, member }
            | Self::RightDelegated { talkgroup, member }
            | Self::RightTakenBack { talkgroup, member } => (talkgroup, Some(member)),
        }
    }

    pub(crate) fn apply(&self, groups: &mut Talkgroups) {
        let (id, _) = self.parts();
        if let Self::MemberInvited { member, .. }
        | Self::InvitationDeclined { member, .. }
        | Self::InvitationEnded { member, .. } = *self
        {
            groups.forget_invitation(id, member);
        }
        let Some(group) = groups.by_id.get_mut(&id) else {
            return;
        };
        match *self {
            Self::TalkgroupAreaChanged { area, .. } => group.area = area,
            Self::MemberInvited {
                member, inviter, ..
            } => {
                group.invited.insert(member);
                if let Some(inviter) = inviter {
                    groups
                        .inviters
                        .entry(id)
                        .or_default()
                        .insert(member, inviter);
                }
            }
            Self::InvitationDeclined { member, .. } => group.declined.extend([member]),
            Self::InvitationEnded { .. } => {}
            Self::MemberAdmitted { member, .. } => group.admitted.extend([member]),
            Self::RightDelegated { member, .. } => group.delegates.extend([member]),
            Self::RightTakenBack { member, .. } => drop(group.delegates.remove(&member)),
        }
    }
}

impl Talkgroups {
    pub(super) fn forget_invitation(&mut self, id: TalkgroupId, member: MemberId) {
        if let Some(group) = self.by_id.get_mut(&id) {
            group.invited.remove(&member);
            group.declined.remove(&member);
        }
        if let Some(inviters) = self.inviters.get_mut(&id) {
            inviters.remove(&member);
        }
    }
}
