//! The live view: a snapshot, and then the changes that keep it true.

use std::collections::BTreeSet;

use super::{Sight, Touched};
use crate::{
    MemberId, Timestamp,
    cards::Fields,
    members::Member,
    stream::{Changes, Move, Picture},
};

impl<'a> Sight<'a> {
    /// All that the viewer follows live, but for what a [`Lookout`](super::Lookout) adds.
    pub fn picture(self, time: Timestamp) -> Picture {
        let members: Vec<_> = match self.dispatches() {
            true => self.state.members.iter().collect(),
            false => {
                let all = self.circles().flatten().copied().chain([self.viewer.id]);
                self.existing(BTreeSet::from_iter(all)).collect()
            }
        };
        let open = self.streamed_fields();
        Picture {
            seq: self.state.seq(),
            time,
            me: self.viewer.id,
            settings: self.settings().clone(),
            members: members
                .into_iter()
                .map(|member| self.view(member, &open))
                .collect(),
            zones: self.zones().map(|zone| self.show_zone(zone)).collect(),
            talkgroups: self
                .talkgroups()
                .map(|group| self.show_talkgroup(group))
                .collect(),
            transmissions: self.transmissions().collect(),
            alerts: self.open_alerts(),
            checks: self.checks().collect(),
            rules: self.rules().map(|rule| self.show_rule(rule)).collect(),
            markers: self.markers().cloned().collect(),
            overlays: self.overlays().cloned().collect(),
            agenda: self.agenda(),
        }
    }

    /// Whether the bounds of the viewer's sight may have moved. A picture from the field is small,
    /// so a fresh one is sent rather than working out who has come into view or gone out of it.
    pub fn needs_picture(self, touched: &Touched) -> bool {
        !self.dispatches()
            && (touched.anyone_removed
                || touched.outlooks.contains(&self.viewer.id)
                || (touched.talkgroups.iter()).any(|&id| self.talkgroup(id).is_ok()))
    }

    /// What brings the viewer's picture up to date, unless it [needs a new
    /// one](Self::needs_picture).
    ///
    /// One push may touch thousands, and each of them asks this, so for a viewer in the field it
    /// reads only what can concern them.
    pub fn changes(self, touched: &Touched, time: Timestamp) -> Option<Changes> {
        let (state, me) = (self.state, self.viewer.id);
        let mut changes = Changes::none(state.seq(), time);
        let own = |all: &BTreeSet<MemberId>| all.get(&me).copied().into_iter().collect();
        let (mut members, moved): (BTreeSet<_>, _) = match self.dispatches() {
            true => (touched.standings.clone(), touched.moved.clone()),
            false if self.sees_team() => {
                (own(&touched.standings), self.followed_of(&touched.moved))
            }
            false => (own(&touched.standings), own(&touched.moved)),
        };
        members.append(&mut self.followed_of(&touched.members));

        let moves = self.existing(moved.difference(&members).copied());
        changes.moves = (moves.filter(|member| self.may_locate(member.id)))
            .filter_map(|member| {
                let (member, position) = (member.id, self.position_of(member)?);
                Some(Move { member, position })
            })
            .collect();
        if !members.is_empty() {
            let open = self.streamed_fields();
            changes.members = self
                .existing(members)
                .map(|member| self.view(member, &open))
                .collect();
        }
        changes.talkgroups = seen(&touched.talkgroups, |id| {
            Some(self.show_talkgroup(self.talkgroup(id).ok()?))
        });
        changes.settings = touched.settings.then(|| self.settings().clone());
        changes.markers = seen(&touched.markers, |id| self.marker(id).ok().cloned());
        changes.removed_markers = self.lost_markers(touched);

        if self.dispatches() {
            changes.zones = seen(&touched.zones, |id| {
                Some(self.show_zone(self.zone(id).ok()?))
            });
            changes.removed_members = gone(&touched.members, |id| state.members.get(id).is_err());
            changes.removed_zones = gone(&touched.zones, |id| state.zones.get(id).is_err());
            changes.removed_talkgroups =
                gone(&touched.talkgroups, |id| state.talkgroups.get(id).is_err());
            changes.rules = seen(&touched.rules, |id| {
                Some(self.show_rule(self.rule(id).ok()?))
            });
            changes.removed_rules = gone(&touched.rules, |id| self.rule(id).is_err());
            changes.overlays = seen(&touched.overlays, |id| self.overlay(id).ok().cloned());
            changes.removed_overlays = gone(&touched.overlays, |id| self.overlay(id).is_err());
        } else {
            let binding = self.viewer.zones.union(&self.viewer.assigned).copied();
            let changed = binding.filter(|zone| touched.zones.contains(zone));
            let zones = changed.chain(touched.passages_of(me)).collect();
            changes.zones = seen(&zones, |id| Some(self.show_zone(self.zone(id).ok()?)));
            changes.removed_zones = gone(&zones, |id| self.zone(id).is_err());
        }
        (changes != Changes::none(state.seq(), time)).then_some(changes)
    }

    /// What a stream carries of every card. The rest comes only for a card that is open.
    pub(super) fn streamed_fields(self) -> Fields {
        match self.dispatches() {
            true => self.state.clearance(self.viewer),
            false => Fields::default(),
        }
    }

    /// Whom a viewer in the field works with: each of their talkgroups, and the dispatchers.
    fn circles(self) -> impl Iterator<Item = &'a BTreeSet<MemberId>> {
        let groups = self.state.talkgroups.of(self.viewer.id);
        (groups.map(|group| &group.members)).chain([&self.state.index.dispatchers])
    }

    /// Those of these whom the viewer follows. Its cost does not grow with how many the others are.
    fn followed_of(self, these: &BTreeSet<MemberId>) -> BTreeSet<MemberId> {
        if self.dispatches() || these.is_empty() {
            return these.clone();
        }
        let colleagues = self.circles().flat_map(|circle| circle.intersection(these));
        colleagues
            .chain(these.get(&self.viewer.id))
            .copied()
            .collect()
    }

    fn existing(self, ids: impl IntoIterator<Item = MemberId>) -> impl Iterator<Item = &'a Member> {
        self.state.members.each(ids)
    }
}

fn seen<I: Copy, T>(ids: &BTreeSet<I>, see: impl Fn(I) -> Option<T>) -> Vec<T> {
    ids.iter().filter_map(|&id| see(id)).collect()
}

fn gone<I: Copy>(ids: &BTreeSet<I>, is_gone: impl Fn(I) -> bool) -> Vec<I> {
    ids.iter().copied().filter(|&id| is_gone(id)).collect()
}
