//! Ways into the state that keep the cost of a change to what it touches. All of it follows from
//! the rest of the state, so it is never written down or compared.

mod grid;
mod values;
mod watchers;
mod words;

use std::collections::BTreeSet;

pub(crate) use self::words::{Found, Sheet};
use self::{grid::Grid, values::Values, watchers::Watchers, words::Words};
use crate::{
    Event, MemberId, State, ZoneId,
    capabilities::Reporting,
    cards::CardEvent,
    incidents::IncidentEvent,
    members::{Member, MemberEvent},
    pairs::Pairs,
    selectors::{Chooser, Fact},
    talkgroups::{DoorEvent, TalkgroupEvent},
    zones::{Zone, ZoneEvent},
};

#[derive(Debug, Clone, Default)]
pub(crate) struct Index {
    pub(crate) grid: Grid,
    pub(crate) values: Values,
    pub(crate) watchers: Watchers,
    pub(crate) words: Words,
    pub(crate) dispatchers: BTreeSet<MemberId>,
    occupants: BTreeSet<(ZoneId, MemberId)>,
    /// Zones that have at some time moved with a member, or measured from one.
    tied: BTreeSet<(MemberId, ZoneId)>,
    /// The same, for those that have measured from another zone.
    measuring: BTreeSet<(ZoneId, ZoneId)>,
}

impl PartialEq for Index {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Index {
    pub(crate) fn of(state: &State) -> Self {
        let mut index = Self::default();
        state
            .members
            .iter()
            .for_each(|member| index.add_member(member, state));
        state
            .zones
            .iter()
            .for_each(|zone| index.note_zone(zone.id, state));
        for group in state.talkgroups.iter() {
            index.watchers.refresh(Chooser::Talkgroup(group.id), state);
        }
        for incident in state.incidents.open() {
            index
                .watchers
                .refresh(Chooser::Incident(incident.id), state);
        }
        index
    }

    pub(crate) fn occupants(&self, zone: ZoneId) -> impl Iterator<Item = MemberId> {
        self.occupants.of(zone)
    }

    pub(crate) fn tied_to(&self, member: MemberId) -> impl Iterator<Item = ZoneId> {
        self.tied.of(member)
    }

    pub(crate) fn measuring_from(&self, key: ZoneId) -> impl Iterator<Item = ZoneId> {
        self.measuring.of(key)
    }

    /// `state` has the event applied.
    pub(crate) fn note(&mut self, event: &Event, state: &State) {
        match event {
            Event::Position(event) => {
                state
                    .members
                    .get(event.member())
                    .into_iter()
                    .for_each(|m| self.grid.place(m));
            }
            Event::Member(MemberEvent::MemberAdded { member, .. }) => {
                state
                    .members
                    .get(*member)
                    .into_iter()
                    .for_each(|m| self.add_member(m, state));
            }
            Event::Member(MemberEvent::MemberRemoved { member, .. }) => {
                self.grid.remove(*member);
                self.values.remove(*member);
                self.words.remove(*member);
                self.dispatchers.remove(member);
                self.occupants.retain(|(_, inside)| inside != member);
            }
            Event::Zone(ZoneEvent::ZoneEntered { zone, member, .. }) => {
                self.occupants.insert((*zone, *member));
            }
            Event::Zone(ZoneEvent::ZoneLeft { zone, member, .. }) => {
                self.occupants.remove(&(*zone, *member));
            }
            Event::Zone(event) if event.member().is_none() => self.note_zone(event.zone(), state),
            Event::Talkgroup(
                TalkgroupEvent::TalkgroupTermsChanged { talkgroup, .. }
                | TalkgroupEvent::TalkgroupDeleted { talkgroup, .. },
            )
            | Event::Door(DoorEvent::TalkgroupAreaChanged { talkgroup, .. }) => {
                self.watchers.refresh(Chooser::Talkgroup(*talkgroup), state);
            }
            Event::Incident(
                IncidentEvent::IncidentOpened { incident, .. }
                | IncidentEvent::IncidentChanged { incident, .. }
                | IncidentEvent::IncidentClosed { incident, .. },
            ) => self.watchers.refresh(Chooser::Incident(*incident), state),
            Event::Member(
                MemberEvent::MemberChanged { member, .. } | MemberEvent::CardChanged { member, .. },
            ) => {
                (state.members.each([*member])).for_each(|m| self.note_card(m, state));
            }
            Event::Card(CardEvent::DayBegan { .. }) => {
                let dated = state.members.iter().filter(|m| m.card.has_dates());
                dated.for_each(|m| self.words.refresh(m, state));
            }
            _ => {}
        }
    }

    fn add_member(&mut self, member: &Member, state: &State) {
        self.note_card(member, state);
        self.grid.place(member);
        self.dispatchers
            .extend(member.role.dispatches().then_some(member.id));
        self.occupants
            .extend(member.zones.iter().map(|&zone| (zone, member.id)));
    }

    fn note_card(&mut self, member: &Member, state: &State) {
        self.values.refresh(member);
        self.words.refresh(member, state);
    }

    fn note_zone(&mut self, id: ZoneId, state: &State) {
        let measuring_from_it: Vec<_> = self.watchers.of(Fact::Shape(id)).collect();
        for chooser in measuring_from_it.into_iter().chain([Chooser::Zone(id)]) {
            self.watchers.refresh(chooser, state);
        }
        if let Ok(Zone { terms, .. }) = state.zones.get(id) {
            self.tied.extend(terms.tied_to().map(|member| (member, id)));
            let key = terms.reporting.and_then(Reporting::key_zone);
            self.measuring.extend(key.map(|key| (key, id)));
        }
    }
}
