//! What a run of events has changed, whoever is looking.

use std::collections::BTreeSet;

use crate::{
    AlertId, CheckId, Event, MarkerId, MemberId, MessageId, OverlayId, RuleId, TalkgroupId, ZoneId,
    capabilities::PolicyEvent,
    cards::CardEvent,
    disclosure::DisclosureEvent,
    incidents::IncidentEvent,
    markers::{Audience, MarkerEvent},
    members::MemberEvent,
    messages::MessageEvent,
    pairs::Pairs,
    talkgroups::TalkgroupEvent,
    zones::ZoneEvent,
};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Touched {
    pub(super) moved: BTreeSet<MemberId>,
    /// Those who look different to anyone who works with them.
    pub(super) members: BTreeSet<MemberId>,
    /// Those whose zones or policy changed, which only they and the dispatchers see.
    pub(super) standings: BTreeSet<MemberId>,
    pub(super) zones: BTreeSet<ZoneId>,
    /// Zones that have begun or ceased to bind a member.
    passages: BTreeSet<(MemberId, ZoneId)>,
    pub(super) talkgroups: BTreeSet<TalkgroupId>,
    pub(super) settings: bool,
    /// Those who may now see other people than before.
    pub(super) outlooks: BTreeSet<MemberId>,
    /// Those who have joined a talkgroup, or for whom something has happened at its door.
    pub(super) joined: BTreeSet<MemberId>,
    /// A dispatcher may have gone, and everybody knows the dispatchers.
    pub(super) anyone_removed: bool,
    pub(super) pushed: BTreeSet<MemberId>,
    /// New messages, and with a member, those that the member has marked.
    pub(super) messages: BTreeSet<(MessageId, Option<MemberId>)>,
    pub(super) alerts: BTreeSet<AlertId>,
    pub(super) checks: BTreeSet<CheckId>,
    /// Checks that have changed for all who are asked, or for one.
    pub(super) answers: BTreeSet<(CheckId, Option<MemberId>)>,
    pub(super) rules: BTreeSet<RuleId>,
    pub(super) markers: BTreeSet<MarkerId>,
    /// With the author and the audience that each had.
    pub(super) removed_markers: Vec<(MarkerId, MemberId, Audience)>,
    pub(super) overlays: BTreeSet<OverlayId>,
    /// A disclosure rule may now admit anybody to more, or less, with nobody having moved.
    pub(super) rights: bool,
    /// Among those reasons: an incident has changed, or a new day has begun.
    pub(super) circumstances: bool,
    /// Anybody's agenda may have changed.
    pub(super) agendas: bool,
    /// An incident has closed, and everybody's attendance has gone with it.
    pub(super) scene_ended: bool,
}

impl Touched {
    pub fn note(&mut self, event: &Event) {
        match event {
            Event::Position(event) => self.moved.extend([event.member()]),
            Event::Member(
                MemberEvent::PositionRequested { member }
                | MemberEvent::PositionRequestAnswered { member }
                | MemberEvent::DeviceEnrolled { member, .. },
            ) => self.standings.extend([*member]),
            Event::Member(event) => {
                self.members.insert(event.member());
                self.anyone_removed |= matches!(event, MemberEvent::MemberRemoved { .. });
                // Invitations and requests name people by their callsigns.
                self.agendas |= matches!(
                    event,
                    MemberEvent::MemberChanged { .. } | MemberEvent::MemberRemoved { .. }
                );
            }
            Event::Policy(event) => self.note_policy(event),
            Event::Zone(ZoneEvent::ZoneCrossed { .. }) => {}
            Event::Zone(event) => match event.member() {
                Some(member) => {
                    self.standings.insert(member);
                    self.passages.insert((member, event.zone()));
                }
                None => self.zones.extend([event.zone()]),
            },
            Event::Talkgroup(event) => {
                self.talkgroups.insert(event.talkgroup());
                self.agendas |= matches!(
                    event,
                    TalkgroupEvent::TalkgroupRenamed { .. }
                        | TalkgroupEvent::TalkgroupDeleted { .. }
                );
                match event {
                    TalkgroupEvent::TalkgroupLeft { member, .. } => self.outlooks.extend([*member]),
                    TalkgroupEvent::TalkgroupJoined { member, .. } => self.joined.extend([*member]),
                    _ => {}
                }
            }
            Event::Patch(event) => self.talkgroups.extend(event.talkgroups()),
            Event::Message(event) => {
                let is_mark = matches!(event, MessageEvent::MessageMarked { .. });
                self.messages
                    .insert((event.message(), is_mark.then(|| event.member())));
            }
            Event::Settings(_) => self.settings = true,
            Event::Reading(event) => self.standings.extend([event.parts().0]),
            Event::Remote(event) => self.standings.extend([event.member()]),
            Event::Device(event) => self.standings.extend([event.member()]),
            Event::Marker(MarkerEvent::MarkerRemoved {
                marker,
                author,
                audience,
                ..
            }) => {
                self.removed_markers
                    .push((*marker, *author, audience.clone()));
            }
            Event::Marker(event) => self.markers.extend([event.marker()]),
            Event::Overlay(event) => self.overlays.extend([event.overlay()]),
            Event::Alert(event) => self.alerts.extend([event.alert()]),
            Event::Rule(event) => self.rules.extend([event.rule()]),
            Event::Check(event) => {
                self.checks.insert(event.check());
                self.answers.insert((event.check(), event.member()));
            }
            Event::Incident(event) => match event.member() {
                Some(member) => self.standings.extend([member]),
                None => {
                    (self.rights, self.circumstances, self.agendas) = (true, true, true);
                    self.scene_ended |= matches!(event, IncidentEvent::IncidentClosed { .. });
                }
            },
            Event::Door(event) => {
                let (talkgroup, member) = event.parts();
                self.talkgroups.insert(talkgroup);
                self.joined.extend(member);
            }
            Event::Disclosure(event) => {
                self.agendas = true;
                self.rights |= !matches!(event, DisclosureEvent::DisclosureRequested { .. });
            }
            Event::Account(event) => self.standings.extend(event.member()),
            Event::Guest(_) => self.agendas = true,
            Event::Card(CardEvent::DayBegan { .. }) => {
                (self.rights, self.circumstances) = (true, true);
            }
            Event::Card(CardEvent::CardsRead { .. }) => {}
            Event::Floor(_) | Event::Voice(_) | Event::Preset(_) | Event::Clip(_) => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    fn note_policy(&mut self, event: &PolicyEvent) {
        let member = event.member();
        self.standings.insert(member);
        match event {
            PolicyEvent::PolicyPushed { .. } => self.pushed.extend([member]),
            PolicyEvent::VisibilityChanged { .. } => {
                self.members.insert(member);
                self.outlooks.insert(member);
            }
            _ => {}
        }
    }

    /// The sets of those of whom a selector may now say something else, wherever they are.
    pub(super) fn altered(&self) -> [&BTreeSet<MemberId>; 4] {
        [&self.members, &self.standings, &self.outlooks, &self.joined]
    }

    pub(super) fn passages_of(&self, member: MemberId) -> impl Iterator<Item = ZoneId> {
        self.passages.of(member)
    }
}
