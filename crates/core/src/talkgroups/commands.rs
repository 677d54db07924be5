//! Making, changing and deleting talkgroups.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Talkgroup, TalkgroupEvent, patches};
use crate::{Command, Decision, MemberId, Refusal, TalkgroupId, text};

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
    /// The channel marker: a beep every ten seconds while nobody talks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub marker: Option<bool>,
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
        let marker = match change.marker {
            Some(true) => old.marker.or(Some(decision.caller()?.id)),
            Some(false) => None,
            None => old.marker,
        };

        if name != old.name {
            decision.emit(TalkgroupEvent::TalkgroupRenamed { talkgroup, name });
        }
        replace_members(decision, talkgroup, &old.members, members);
        if marker != old.marker {
            decision.emit(TalkgroupEvent::MarkerChanged { talkgroup, marker });
        }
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
        let Talkgroup {
            name,
            members,
            patch,
            ..
        } = decision.state().talkgroups.get(talkgroup)?.clone();
        if let Some(patch) = patch {
            patches::leave(decision, patch);
        }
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
    let marked = decision
        .state()
        .talkgroups
        .iter()
        .filter(|group| group.marker == Some(member));
    for talkgroup in marked.map(|group| group.id).collect::<Vec<_>>() {
        decision.emit(TalkgroupEvent::MarkerChanged {
            talkgroup,
            marker: None,
        });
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
