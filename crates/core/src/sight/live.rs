//! The live view: a snapshot, and then the changes that keep it true.

use std::collections::BTreeSet;

use super::Sight;
use crate::{
    Event, MemberId, MessageId, TalkgroupId, Timestamp, ZoneId,
    capabilities::PolicyEvent,
    members::{Member, MemberEvent},
    messages::MessageEvent,
    stream::{Changes, Move, Picture},
    talkgroups::TalkgroupEvent,
    zones::ZoneEvent,
};

/// What a run of events has changed, whoever is looking.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Touched {
    moved: BTreeSet<MemberId>,
    members: BTreeSet<MemberId>,
    zones: BTreeSet<ZoneId>,
    talkgroups: BTreeSet<TalkgroupId>,
    settings: bool,
    /// Those whose zones, talkgroups or capabilities changed, and with them what they may see.
    outlooks: BTreeSet<MemberId>,
    /// A dispatcher may have gone, and everybody knows the dispatchers.
    anyone_removed: bool,
    /// Those whose policy changed.
    pub(super) pushed: BTreeSet<MemberId>,
    /// New messages, and with a member, those that the member has marked.
    pub(super) messages: BTreeSet<(MessageId, Option<MemberId>)>,
}

impl Touched {
    pub fn note(&mut self, event: &Event) {
        match event {
            Event::Position(event) => self.moved.extend([event.member()]),
            Event::Member(event) => {
                self.members.insert(event.member());
                self.anyone_removed |= matches!(event, MemberEvent::MemberRemoved { .. });
            }
            Event::Policy(PolicyEvent::PolicyAcknowledged { member, .. }) => {
                self.members.insert(*member);
            }
            Event::Policy(PolicyEvent::PolicyPushed { member, .. }) => {
                self.members.insert(*member);
                self.outlooks.insert(*member);
                self.pushed.insert(*member);
            }
            Event::Zone(
                ZoneEvent::ZoneEntered { member, .. } | ZoneEvent::ZoneLeft { member, .. },
            ) => {
                self.members.insert(*member);
                self.outlooks.insert(*member);
            }
            Event::Zone(
                ZoneEvent::ZoneCreated { zone, .. }
                | ZoneEvent::ZoneChanged { zone, .. }
                | ZoneEvent::ZoneReshaped { zone, .. }
                | ZoneEvent::ZoneDeleted { zone, .. },
            ) => self.zones.extend([*zone]),
            Event::Talkgroup(event) => {
                self.talkgroups.insert(event.talkgroup());
                if let TalkgroupEvent::TalkgroupLeft { member, .. } = event {
                    self.outlooks.insert(*member);
                }
            }
            Event::Patch(event) => self.talkgroups.extend(event.talkgroups()),
            Event::Message(event) => {
                let is_mark = matches!(event, MessageEvent::MessageMarked { .. });
                self.messages
                    .insert((event.message(), is_mark.then(|| event.member())));
            }
            Event::Settings(_) => self.settings = true,
            Event::Zone(ZoneEvent::ZoneCrossed { .. }) | Event::Floor(_) | Event::Voice(_) => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl<'a> Sight<'a> {
    /// All that the viewer follows live.
    pub fn picture(self, time: Timestamp) -> Picture {
        let members = self.state.members.iter().filter(|m| self.works_with(m));
        Picture {
            seq: self.state.seq(),
            time,
            me: self.viewer.id,
            settings: self.settings().clone(),
            members: members.map(|member| self.view(member)).collect(),
            zones: self.zones().cloned().collect(),
            talkgroups: self.talkgroups().cloned().collect(),
            transmissions: self.transmissions().collect(),
        }
    }

    /// Whether the bounds of the viewer's sight may have moved. A picture from the field is small,
    /// so a fresh one is sent rather than working out what has come into view or gone out of it.
    pub fn needs_picture(self, touched: &Touched) -> bool {
        !self.dispatches()
            && (touched.anyone_removed
                || touched.outlooks.contains(&self.viewer.id)
                || (touched.talkgroups.iter()).any(|&id| self.talkgroup(id).is_ok()))
    }

    /// What brings the viewer's picture up to date, unless it [needs a new one](Self::needs_picture).
    pub fn changes(self, touched: &Touched, time: Timestamp) -> Option<Changes> {
        let state = self.state;
        let members = self.followed(touched.members.iter());
        let moves = self.followed(touched.moved.difference(&touched.members));
        let mut changes = Changes {
            members: members.map(|member| self.view(member)).collect(),
            moves: (moves.filter(|member| self.may_locate(member.id)))
                .filter_map(|member| {
                    let (member, position) = (member.id, self.position_of(member)?);
                    Some(Move { member, position })
                })
                .collect(),
            zones: seen(&touched.zones, |id| self.zone(id).ok()),
            talkgroups: seen(&touched.talkgroups, |id| self.talkgroup(id).ok()),
            settings: touched.settings.then(|| self.settings().clone()),
            ..Changes::none(state.seq(), time)
        };
        if self.dispatches() {
            changes.removed_members = gone(&touched.members, |id| state.members.get(id).is_err());
            changes.removed_zones = gone(&touched.zones, |id| state.zones.get(id).is_err());
            changes.removed_talkgroups =
                gone(&touched.talkgroups, |id| state.talkgroups.get(id).is_err());
        }
        (changes != Changes::none(state.seq(), time)).then_some(changes)
    }

    fn followed<'i>(
        self,
        ids: impl Iterator<Item = &'i MemberId>,
    ) -> impl Iterator<Item = &'a Member> {
        ids.filter_map(move |&id| self.state.members.get(id).ok())
            .filter(move |member| self.works_with(member))
    }
}

fn seen<'a, I: Copy, T: Clone + 'a>(ids: &BTreeSet<I>, see: impl Fn(I) -> Option<&'a T>) -> Vec<T> {
    ids.iter().filter_map(|&id| see(id)).cloned().collect()
}

fn gone<I: Copy>(ids: &BTreeSet<I>, is_gone: impl Fn(I) -> bool) -> Vec<I> {
    ids.iter().copied().filter(|&id| is_gone(id)).collect()
}
