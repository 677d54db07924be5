//! Talkgroups: members who hear each other.

mod choosing;
mod closed;
mod commands;
mod delegates;
mod door;
mod invitations;
mod patches;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{
    choosing::reconsider,
    commands::{create, delete, join, leave_all},
    delegates::kept_by_caller,
    invitations::admit,
};
pub use self::{
    choosing::{Catchment, Entry},
    commands::{
        ChangeTalkgroup, CreateTalkgroup, DeleteTalkgroup, JoinTalkgroup, LeaveTalkgroup,
        TalkgroupChange,
    },
    delegates::Delegate,
    door::DoorEvent,
    invitations::{AnswerInvitation, Invite, Uninvite},
    patches::{ClearPatch, MakePatch, Patch, PatchEvent},
};
use crate::{MemberId, PatchId, Refusal, State, TalkgroupId, pairs::Pairs, selectors::Selector};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Talkgroup {
    pub id: TalkgroupId,
    pub name: String,
    pub members: BTreeSet<MemberId>,
    #[serde(default)]
    pub patch: Option<PatchId>,
    /// Who has set the channel marker, if it is on.
    #[serde(default)]
    pub marker: Option<MemberId>,
    /// What chooses its members; `null` if they are listed by hand.
    #[serde(default)]
    pub who: Option<Selector>,
    /// Its members reach only each other and the dispatchers.
    #[serde(default)]
    pub closed: bool,
    /// Where those whom `who` picks must be.
    #[serde(default)]
    pub area: Option<Catchment>,
    /// They have not answered yet.
    #[serde(default)]
    pub invited: BTreeSet<MemberId>,
    /// Its area does not invite them again until they have been away.
    #[serde(default)]
    pub declined: BTreeSet<MemberId>,
    /// They were let in by hand, and stay whatever `who` says.
    #[serde(default)]
    pub admitted: BTreeSet<MemberId>,
    /// They may invite and admit, as dispatchers do.
    #[serde(default)]
    pub delegates: BTreeSet<MemberId>,
}

impl State {
    /// The first that is not a rescue's.
    pub(crate) fn home_talkgroup(&self, member: MemberId) -> Option<TalkgroupId> {
        let mut ids = self.talkgroups.of(member).map(|group| group.id);
        ids.find(|&id| self.alerts.rescued_on(id).is_none())
    }

    /// Their members, and the dispatchers, who monitor every talkgroup.
    pub(crate) fn on_talkgroups(&self, ids: &BTreeSet<TalkgroupId>) -> BTreeSet<MemberId> {
        let members = self.talkgroups.each(ids).flat_map(|group| &group.members);
        members.chain(&self.index.dispatchers).copied().collect()
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Talkgroups {
    by_id: BTreeMap<TalkgroupId, Talkgroup>,
    by_member: BTreeSet<(MemberId, TalkgroupId)>,
    last: TalkgroupId,
    #[serde(default)]
    last_patch: PatchId,
    /// Who has invited each of those who were invited by hand.
    #[serde(default)]
    inviters: BTreeMap<TalkgroupId, BTreeMap<MemberId, MemberId>>,
}

impl Talkgroups {
    pub(crate) fn get(&self, id: TalkgroupId) -> Result<&Talkgroup, Refusal> {
        let group = self.by_id.get(&id);
        group.ok_or_else(|| Refusal::not_found("talkgroup", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Talkgroup> {
        self.by_id.values()
    }

    /// Those of these that exist.
    pub(crate) fn each(&self, ids: &BTreeSet<TalkgroupId>) -> impl Iterator<Item = &Talkgroup> {
        ids.iter().filter_map(|id| self.by_id.get(id))
    }

    pub(crate) fn of(&self, member: MemberId) -> impl Iterator<Item = &Talkgroup> {
        (self.by_member.of(member)).filter_map(|id| self.by_id.get(&id))
    }

    pub(crate) fn inviter(&self, id: TalkgroupId, member: MemberId) -> Option<MemberId> {
        self.inviters.get(&id)?.get(&member).copied()
    }

    /// All who share a talkgroup with the member.
    pub(crate) fn mates_of(&self, member: MemberId) -> BTreeSet<MemberId> {
        let all = self.of(member).flat_map(|group| &group.members);
        all.copied().filter(|&mate| mate != member).collect()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum TalkgroupEvent {
    TalkgroupCreated {
        talkgroup: TalkgroupId,
        name: String,
    },
    TalkgroupRenamed {
        talkgroup: TalkgroupId,
        name: String,
    },
    TalkgroupDeleted {
        talkgroup: TalkgroupId,
        name: String,
    },
    TalkgroupJoined {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    TalkgroupLeft {
        talkgroup: TalkgroupId,
        member: MemberId,
    },
    #[non_exhaustive]
    MarkerChanged {
        talkgroup: TalkgroupId,
        marker: Option<MemberId>,
    },
    #[non_exhaustive]
    TalkgroupTermsChanged {
        talkgroup: TalkgroupId,
        who: Option<Selector>,
        closed: bool,
    },
}

impl TalkgroupEvent {
    pub fn talkgroup(&self) -> TalkgroupId {
        match *self {
            Self::TalkgroupCreated { talkgroup, .. }
            | Self::TalkgroupRenamed { talkgroup, .. }
            | Self::TalkgroupDeleted { talkgroup, .. }
            | Self::TalkgroupJoined { talkgroup, .. }
            | Self::TalkgroupLeft { talkgroup, .. }
            | Self::MarkerChanged { talkgroup, .. }
            | Self::TalkgroupTermsChanged { talkgroup, .. } => talkgroup,
        }
    }

    pub(crate) fn apply(&self, groups: &mut Talkgroups) {
        let id = self.talkgroup();
        match (self, groups.by_id.get_mut(&id)) {
            (Self::TalkgroupCreated { name, .. }, _) => {
                let group = Talkgroup {
                    id,
                    name: name.clone(),
                    members: BTreeSet::new(),
                    patch: None,
                    marker: None,
                    who: None,
                    closed: false,
                    area: None,
                    invited: BTreeSet::new(),
                    declined: BTreeSet::new(),
                    admitted: BTreeSet::new(),
                    delegates: BTreeSet::new(),
                };
                groups.by_id.insert(id, group);
                groups.last = id;
            }
            (Self::TalkgroupDeleted { .. }, _) => {
                groups.by_id.remove(&id);
                groups.inviters.remove(&id);
            }
            (Self::TalkgroupRenamed { name, .. }, Some(group)) => group.name.clone_from(name),
            (Self::TalkgroupJoined { member, .. }, Some(group)) => {
                group.members.insert(*member);
                groups.by_member.insert((*member, id));
                groups.forget_invitation(id, *member);
            }
            (Self::TalkgroupLeft { member, .. }, Some(group)) => {
                group.members.remove(member);
                group.admitted.remove(member);
                groups.by_member.remove(&(*member, id));
            }
            (Self::MarkerChanged { marker, .. }, Some(group)) => group.marker = *marker,
            (Self::TalkgroupTermsChanged { who, closed, .. }, Some(group)) => {
                (group.who, group.closed) = (who.clone(), *closed);
            }
            (_, None) => {}
        }
    }
}
