//! Talkgroups: members who hear each other.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Command, Decision, MemberId, Refusal, TalkgroupId, text};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Talkgroup {
    pub id: TalkgroupId,
    pub name: String,
    pub members: BTreeSet<MemberId>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Talkgroups {
    by_id: BTreeMap<TalkgroupId, Talkgroup>,
    last: TalkgroupId,
}

impl Talkgroups {
    pub(crate) fn get(&self, id: TalkgroupId) -> Result<&Talkgroup, Refusal> {
        let group = self.by_id.get(&id);
        group.ok_or_else(|| Refusal::not_found("talkgroup", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Talkgroup> {
        self.by_id.values()
    }

    pub(crate) fn of(&self, member: MemberId) -> impl Iterator<Item = &Talkgroup> {
        self.iter().filter(move |g| g.members.contains(&member))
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
}

impl TalkgroupEvent {
    pub fn talkgroup(&self) -> TalkgroupId {
        match *self {
            Self::TalkgroupCreated { talkgroup, .. }
            | Self::TalkgroupRenamed { talkgroup, .. }
            | Self::TalkgroupDeleted { talkgroup, .. }
            | Self::TalkgroupJoined { talkgroup, .. }
            | Self::TalkgroupLeft { talkgroup, .. } => talkgroup,
        }
    }

    pub(crate) fn apply(&self, groups: &mut Talkgroups) {
        let id = self.talkgroup();
        match (self, groups.by_id.get_mut(&id)) {
            (Self::TalkgroupCreated { name, .. }, _) => {
                let (name, members) = (name.clone(), BTreeSet::new());
                groups.by_id.insert(id, Talkgroup { id, name, members });
                groups.last = id;
            }
            (Self::TalkgroupDeleted { .. }, _) => drop(groups.by_id.remove(&id)),
            (Self::TalkgroupRenamed { name, .. }, Some(group)) => group.name.clone_from(name),
            (Self::TalkgroupJoined { member, .. }, Some(group)) => {
                group.members.insert(*member);
            }
            (Self::TalkgroupLeft { member, .. }, Some(group)) => {
                group.members.remove(member);
            }
            (_, None) => {}
        }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CreateTalkgroup {
    pub name: String,
    #[serde(default)]
    pub members: BTreeSet<MemberId>,
}

impl CreateTalkgroup {
    pub fn new(name: impl Into<String>, members: impl IntoIterator<Item = MemberId>) -> Self {
        Self {
            name: name.into(),
            members: members.into_iter().collect(),
        }
    }
}

impl Command for CreateTalkgroup {
    type Output = TalkgroupId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<TalkgroupId, Refusal> {
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let name = text::name("name", &self.name)?;
        state.members.check_all("members", &self.members)?;

        let talkgroup = state.talkgroups.last.next();
        decision.emit(TalkgroupEvent::TalkgroupCreated { talkgroup, name });
        replace_members(decision, talkgroup, &BTreeSet::new(), &self.members);
        Ok(talkgroup)
    }
}

/// What is absent stays as it is. `members` replaces the whole list.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct TalkgroupChange {
    pub name: Option<String>,
    pub members: Option<BTreeSet<MemberId>>,
}

#[derive(Debug, Clone)]
pub struct ChangeTalkgroup(pub TalkgroupId, pub TalkgroupChange);

impl Command for ChangeTalkgroup {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, change) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let old = state.talkgroups.get(talkgroup)?.clone();
        let name = text::name("name", change.name.as_ref().unwrap_or(&old.name))?;
        let members = change.members.as_ref().unwrap_or(&old.members);
        state.members.check_all("members", members)?;

        if name != old.name {
            decision.emit(TalkgroupEvent::TalkgroupRenamed { talkgroup, name });
        }
        replace_members(decision, talkgroup, &old.members, members);
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DeleteTalkgroup(pub TalkgroupId);

impl Command for DeleteTalkgroup {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup) = self;
        decision.role()?.require_dispatcher()?;
        let Talkgroup { name, members, .. } = decision.state().talkgroups.get(talkgroup)?.clone();
        replace_members(decision, talkgroup, &members, &BTreeSet::new());
        decision.emit(TalkgroupEvent::TalkgroupDeleted { talkgroup, name });
        Ok(())
    }
}

pub(crate) fn leave_all(decision: &mut Decision<'_>, member: MemberId) {
    let groups = decision.state().talkgroups.of(member);
    for talkgroup in groups.map(|group| group.id).collect::<Vec<_>>() {
        decision.emit(TalkgroupEvent::TalkgroupLeft { talkgroup, member });
    }
}

fn replace_members(
    decision: &mut Decision<'_>,
    talkgroup: TalkgroupId,
    old: &BTreeSet<MemberId>,
    new: &BTreeSet<MemberId>,
) {
    for &member in old.difference(new) {
        decision.emit(TalkgroupEvent::TalkgroupLeft { talkgroup, member });
    }
    for &member in new.difference(old) {
        decision.emit(TalkgroupEvent::TalkgroupJoined { talkgroup, member });
    }
}
