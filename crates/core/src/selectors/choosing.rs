//! Keeping zones and talkgroups in step with their selectors.

use std::borrow::Cow;

use super::{Landmark, Selector};
use crate::{
    Decision, Event, IncidentId, MemberId, State, TalkgroupId, ZoneId,
    incidents::{self, IncidentEvent},
    members::MemberEvent,
    talkgroups::{self, TalkgroupEvent},
    zones::{self, Movement, ZoneEvent},
};

/// What can choose its members by a selector.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Chooser {
    Zone(ZoneId),
    Talkgroup(TalkgroupId),
    /// It chooses who is near its scene.
    Incident(IncidentId),
}

impl Chooser {
    /// All that it asks about a member.
    pub(crate) fn conditions(self, state: &State) -> Option<Cow<'_, Selector>> {
        match self {
            Self::Zone(id) => state
                .zones
                .get(id)
                .ok()?
                .terms
                .who
                .as_ref()
                .map(Cow::Borrowed),
            Self::Talkgroup(id) => state.talkgroups.get(id).ok()?.conditions(),
            Self::Incident(id) => {
                let incident = state.incidents.if_open(id)?;
                Some(Cow::Owned(incident.terms.outskirts(state)))
            }
        }
    }

    pub(crate) fn zone(self) -> Option<ZoneId> {
        match self {
            Self::Zone(id) => Some(id),
            Self::Talkgroup(_) | Self::Incident(_) => None,
        }
    }

    pub(super) fn name(self, state: &State) -> &str {
        let name = match self {
            Self::Zone(id) => state.zones.get(id).map(|zone| &zone.terms.name),
            Self::Talkgroup(id) => state.talkgroups.get(id).map(|group| &group.name),
            Self::Incident(id) => state.incidents.get(id).map(|incident| &incident.terms.name),
        };
        name.map_or("it", String::as_str)
    }
}

/// Something that a selector can ask about, and that can change. Where a member is, is not among
/// them: that is looked up by place.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fact {
    /// That there is such a member at all.
    Existence,
    Discipline,
    Card,
    In(Chooser),
    Shape(ZoneId),
    /// Which are open, how grave they are, and what their areas need.
    Incidents,
    Attendance,
}

impl Selector {
    pub(crate) fn asks_about(&self, facts: &[Fact]) -> bool {
        let mut asked = self.leaves().into_iter().filter_map(Fact::asked_by);
        asked.any(|fact| facts.contains(&fact))
    }
}

impl Fact {
    pub(crate) fn asked_by(leaf: &Selector) -> Option<Self> {
        match *leaf {
            Selector::Discipline { .. } => Some(Self::Discipline),
            Selector::Card { .. } | Selector::CardAtLeast { .. } => Some(Self::Card),
            Selector::InZone { in_zone } => Some(Self::In(Chooser::Zone(in_zone))),
            Selector::InTalkgroup { in_talkgroup } => {
                Some(Self::In(Chooser::Talkgroup(in_talkgroup)))
            }
            Selector::Within {
                of: Landmark::Zone { zone },
                ..
            } => Some(Self::Shape(zone)),
            Selector::SeverityAtLeast { .. } => Some(Self::Incidents),
            Selector::CheckedIn { .. } => Some(Self::Attendance),
            _ => None,
        }
    }

    pub(crate) fn changed_by(event: &Event) -> Option<(MemberId, Self)> {
        Some(match *event {
            Event::Member(
                MemberEvent::MemberAdded { member, .. }
                | MemberEvent::VerificationChanged { member, .. },
            ) => (member, Self::Existence),
            Event::Incident(
                IncidentEvent::CheckedIn { member, .. } | IncidentEvent::CheckedOut { member, .. },
            ) => (member, Self::Attendance),
            Event::Member(MemberEvent::MemberChanged { member, .. }) => (member, Self::Discipline),
            Event::Member(MemberEvent::CardChanged { member, .. }) => (member, Self::Card),
            Event::Zone(
                ZoneEvent::ZoneEntered { member, zone, .. }
                | ZoneEvent::ZoneLeft { member, zone, .. },
            ) => (member, Self::In(Chooser::Zone(zone))),
            Event::Talkgroup(
                TalkgroupEvent::TalkgroupJoined { member, talkgroup }
                | TalkgroupEvent::TalkgroupLeft { member, talkgroup },
            ) => (member, Self::In(Chooser::Talkgroup(talkgroup))),
            _ => return None,
        })
    }
}

/// A fact about a member has changed, so those that ask about it look again.
pub(crate) fn react(decision: &mut Decision<'_>, member: MemberId, fact: Fact) {
    let choosers: Vec<_> = decision.state().index.watchers.of(fact).collect();
    for chooser in choosers {
        reconsider(decision, chooser, member, Movement::MemberChanged);
    }
}

/// As [`react`], for a fact that is about nobody in particular.
pub(crate) fn react_for_all(decision: &mut Decision<'_>, fact: Fact) {
    if decision.state().index.watchers.of(fact).next().is_some() {
        for member in decision.state().members.ids_where(|_| true) {
            react(decision, member, fact);
        }
    }
}

pub(crate) fn reconsider(
    decision: &mut Decision<'_>,
    chooser: Chooser,
    member: MemberId,
    cause: Movement,
) {
    match chooser {
        Chooser::Zone(zone) => zones::reconsider(decision, zone, member, cause),
        Chooser::Talkgroup(talkgroup) => talkgroups::reconsider(decision, talkgroup, member),
        Chooser::Incident(incident) => incidents::reconsider(decision, incident, member, cause),
    }
}
