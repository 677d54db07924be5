//! Making, changing and deleting talkgroups.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Catchment, DoorEvent, Talkgroup, TalkgroupEvent, delegates, patches, reconsider};
use crate::{
    Command, Decision, MemberId, Refusal, TalkgroupId,
    alerts::Alerts,
    guests,
    selectors::{self, Author, Chooser, Selector},
    settings::present,
    text,
};

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CreateTalkgroup {
    pub name: String,
    #[serde(default)]
    pub members: BTreeSet<MemberId>,
    /// In place of `members`: whoever it picks joins, and leaves when it no longer does.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub who: Option<Selector>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub closed: Option<bool>,
    /// Only those who are here, of those whom `who` picks or else of everyone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub area: Option<Catchment>,
}

impl CreateTalkgroup {
    pub fn new(name: impl Into<String>, members: impl IntoIterator<Item = MemberId>) -> Self {
        Self {
            name: name.into(),
            members: members.into_iter().collect(),
            who: None,
            closed: None,
            area: None,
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
        self.area.map_or(Ok(()), |area| area.check(state))?;
        let who = self.who.or(self.area.and(Some(Selector::EVERYONE)));
        check_who(
            who.as_ref(),
            !self.members.is_empty(),
            None,
            decision.author(),
        )?;

        let talkgroup = create(decision, name);
        join(decision, talkgroup, self.members);
        set_terms(
            decision,
            talkgroup,
            (who, self.area),
            self.closed.unwrap_or(false),
        );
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
    /// `null` keeps those who are in it now, as a list.
    #[serde(
        default,
        deserialize_with = "present",
        skip_serializing_if = "Option::is_none"
    )]
    pub who: Option<Option<Selector>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<bool>,
    #[serde(
        default,
        deserialize_with = "present",
        skip_serializing_if = "Option::is_none"
    )]
    pub area: Option<Option<Catchment>>,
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
        let (area, closed) = (
            change.area.unwrap_or(old.area),
            change.closed.unwrap_or(old.closed),
        );
        area.map_or(Ok(()), |area| area.check(state))?;
        // To take away the area of one that asks nothing else must not bring everyone in.
        let old_who =
            (old.who.clone()).filter(|who| old.area.is_none() || *who != Selector::EVERYONE);
        let who = change
            .who
            .unwrap_or(old_who)
            .or(area.and(Some(Selector::EVERYONE)));
        let author = decision.author().unless(who == old.who);
        check_who(
            who.as_ref(),
            *members != old.members,
            Some(talkgroup),
            author,
        )?;
        let rescue = state.alerts.rescued_on(talkgroup);
        Alerts::require_none(
            rescue.filter(|alert| who.is_some() || closed || !members.contains(&alert.member)),
        )?;
        if closed && old.patch.is_some() {
            return Err(Refusal::AlreadyPatched {
                talkgroup: old.name,
            });
        }
        let marker = match change.marker {
            Some(true) => old.marker.or(Some(decision.caller()?.id)),
            Some(false) => None,
            None => old.marker,
        };

        if name != old.name {
            decision.emit(TalkgroupEvent::TalkgroupRenamed { talkgroup, name });
        }
        replace_members(decision, talkgroup, &old.members, members);
        set_terms(decision, talkgroup, (who, area), closed);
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
        Alerts::require_none(decision.state().alerts.rescued_on(talkgroup))?;
        delete(decision, talkgroup)
    }
}

/// Adds one member to a list, whatever else has changed in it meanwhile.
#[derive(Debug, Clone, Copy)]
pub struct JoinTalkgroup(pub TalkgroupId, pub MemberId);

impl Command for JoinTalkgroup {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, member) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        state.members.get(member)?;
        check_who(
            state.talkgroups.get(talkgroup)?.who.as_ref(),
            true,
            None,
            decision.author(),
        )?;
        join(decision, talkgroup, [member]);
        Ok(())
    }
}

/// Takes one member out. A selector is narrowed, so that it does not bring them straight back.
#[derive(Debug, Clone, Copy)]
pub struct LeaveTalkgroup(pub TalkgroupId, pub MemberId);

impl Command for LeaveTalkgroup {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(talkgroup, member) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let (group, member) = (
            state.talkgroups.get(talkgroup)?,
            state.members.get(member)?.id,
        );
        Alerts::require_none(
            state
                .alerts
                .of(member)
                .filter(|alert| alert.talkgroup == talkgroup),
        )?;
        if !group.members.contains(&member) {
            return Ok(());
        }
        let is_chosen = group.would_choose(state.members.get(member)?, state);
        let narrowed = (group.who.clone())
            .filter(|_| is_chosen)
            .map(|who| who.without(member));
        let (area, closed) = (group.area, group.closed);
        decision.emit(TalkgroupEvent::TalkgroupLeft { talkgroup, member });
        if narrowed.is_some() {
            set_terms(decision, talkgroup, (narrowed, area), closed);
        }
        Ok(())
    }
}

pub(crate) fn create(decision: &mut Decision<'_>, name: String) -> TalkgroupId {
    let talkgroup = decision.state().talkgroups.last.next();
    decision.emit(TalkgroupEvent::TalkgroupCreated { talkgroup, name });
    talkgroup
}

/// Those who are in it already stay as they are.
pub(crate) fn join(
    decision: &mut Decision<'_>,
    talkgroup: TalkgroupId,
    members: impl IntoIterator<Item = MemberId>,
) {
    if let Ok(Talkgroup { members: old, .. }) = decision.state().talkgroups.get(talkgroup).cloned()
    {
        let new = old.iter().copied().chain(members).collect();
        replace_members(decision, talkgroup, &old, &new);
    }
}

pub(crate) fn delete(decision: &mut Decision<'_>, talkgroup: TalkgroupId) -> Result<(), Refusal> {
    let Talkgroup {
        name,
        members,
        patch,
        ..
    } = decision.state().talkgroups.get(talkgroup)?.clone();
    selectors::require_unused(Chooser::Talkgroup(talkgroup), decision.state())?;
    if let Some(patch) = patch {
        patches::leave(decision, patch);
    }
    guests::close_door(decision, talkgroup);
    replace_members(decision, talkgroup, &members, &BTreeSet::new());
    decision.emit(TalkgroupEvent::TalkgroupDeleted { talkgroup, name });
    Ok(())
}

fn check_who(
    who: Option<&Selector>,
    lists_members: bool,
    id: Option<TalkgroupId>,
    author: Author<'_>,
) -> Result<(), Refusal> {
    match who {
        Some(_) if lists_members => Err(Refusal::invalid(
            "members",
            "are chosen by who; give one or the other",
        )),
        Some(who) => selectors::check(who, id.map(Chooser::Talkgroup), author),
        None => Ok(()),
    }
}

fn set_terms(
    decision: &mut Decision<'_>,
    talkgroup: TalkgroupId,
    (who, area): (Option<Selector>, Option<Catchment>),
    closed: bool,
) {
    let Ok(old) = decision.state().talkgroups.get(talkgroup) else {
        return;
    };
    let (has_new_terms, has_new_area) =
        ((&old.who, old.closed) != (&who, closed), old.area != area);
    if has_new_terms {
        decision.emit(TalkgroupEvent::TalkgroupTermsChanged {
            talkgroup,
            who,
            closed,
        });
    }
    if has_new_area {
        decision.emit(DoorEvent::TalkgroupAreaChanged { talkgroup, area });
    }
    if has_new_terms || has_new_area {
        for member in decision.state().members.ids_where(|_| true) {
            reconsider(decision, talkgroup, member);
        }
    }
}

pub(crate) fn leave_all(decision: &mut Decision<'_>, member: MemberId) {
    delegates::leave_doors(decision, member);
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
