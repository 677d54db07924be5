//! What one connection has been shown under the disclosure rules, so that it can be told when that
//! changes.

use std::collections::BTreeSet;

use super::{Agenda, CardView, MemberView, OpenCard, Sight, Touched, located::Located};
use crate::{
    MemberId, Timestamp,
    cards::{Channel, Fields, NoteRead},
    stream::{Changes, Move, Picture, Update},
};

const MOST_OPEN_CARDS: usize = 8;

#[derive(Debug, Default)]
pub struct Lookout {
    streamed: Fields,
    located: Located,
    agenda: Agenda,
    cards: Vec<(OpenCard, Option<CardView>)>,
    /// What has been shown, and is not on the record yet.
    reads: Vec<NoteRead>,
}

impl Lookout {
    /// As [`Sight::picture`], with those whom a rule locates.
    pub fn picture(&mut self, sight: Sight<'_>, time: Timestamp) -> Picture {
        let streamed = sight.streamed_fields();
        if streamed != self.streamed {
            let (members, fields) = (BTreeSet::new(), streamed.listed());
            self.reads.push(NoteRead {
                members,
                fields,
                through: Channel::Stream,
                r#as: None,
            });
        }
        (self.streamed, self.located) = (streamed, Located::of(sight));

        let mut picture = sight.picture(time);
        self.add_located(sight, &mut picture.members, &self.located.members);
        self.agenda.clone_from(&picture.agenda);
        picture
    }

    /// As [`Sight::needs_picture`], and also when the rules change what is sent of every card.
    pub fn needs_picture(&self, sight: Sight<'_>, touched: &Touched) -> bool {
        let is_in_doubt = touched.rights || sight.is_touched(touched);
        touched.scene_ended
            || sight.needs_picture(touched)
            || (is_in_doubt && sight.streamed_fields() != self.streamed)
    }

    /// As [`Sight::changes`], unless it [needs a picture](Self::needs_picture).
    pub fn changes(
        &mut self,
        sight: Sight<'_>,
        touched: &Touched,
        time: Timestamp,
    ) -> Option<Changes> {
        let came_or_went = self.located.follow(sight, touched);
        let (located, members) = (&self.located.members, &sight.state.members);
        if located.is_empty() && came_or_went.is_empty() {
            return sight.changes(touched, time);
        }
        let none = Changes::none(sight.state.seq(), time);
        let mut changes = sight.changes(touched, time).unwrap_or_else(|| none.clone());

        for gone in members.each(&came_or_went - located) {
            if !sight.works_with(gone) {
                changes.removed_members.push(gone.id);
            } else if !touched.members.contains(&gone.id) {
                changes.members.push(sight.view(gone, &self.streamed));
            }
        }
        let came = located.intersection(&came_or_went);
        let renewed = came.chain(located.intersection(&touched.members));
        self.add_located(sight, &mut changes.members, &renewed.copied().collect());

        let moved = members.each(located.intersection(&touched.moved).copied());
        let by_rule_alone = moved.filter(|member| !sight.may_locate(member.id));
        changes.moves.extend(by_rule_alone.filter_map(|m| {
            Some(Move {
                member: m.id,
                position: m.shared_position()?,
            })
        }));
        (changes != none).then_some(changes)
    }

    /// The agenda and the open cards, as far as they have changed.
    pub fn news(&mut self, sight: Sight<'_>, touched: &Touched) -> Vec<Update> {
        let mut updates = Vec::new();
        if touched.agendas || sight.is_touched(touched) {
            let agenda = sight.agenda();
            if agenda != self.agenda {
                self.agenda.clone_from(&agenda);
                updates.push(Update::Agenda(agenda));
            }
        }
        for n in 0..self.cards.len() {
            let (open, told) = &self.cards[n];
            let view = sight.open_card(*open);
            if view != *told {
                updates.push(self.show(*open, view.clone()));
                self.cards[n].1 = view;
            }
        }
        updates
    }

    /// Follows these in place of any before, and gives each as it is now.
    pub fn open(&mut self, sight: Sight<'_>, cards: &[OpenCard]) -> Vec<Update> {
        let cards = cards.iter().take(MOST_OPEN_CARDS);
        self.cards = cards.map(|&open| (open, sight.open_card(open))).collect();
        self.cards
            .clone()
            .into_iter()
            .map(|(open, view)| self.show(open, view))
            .collect()
    }

    /// What is to be put on the record.
    pub fn take_reads(&mut self) -> Vec<NoteRead> {
        std::mem::take(&mut self.reads)
    }

    fn show(&mut self, OpenCard { member, r#as }: OpenCard, view: Option<CardView>) -> Update {
        let cards = view.iter().map(|view| (member, &view.card));
        self.reads.push(NoteRead::of(cards, Channel::Card, r#as));
        Update::Card { member, r#as, view }
    }

    /// Gives these their positions, and a view to any that has none.
    fn add_located(
        &self,
        sight: Sight<'_>,
        views: &mut Vec<MemberView>,
        these: &BTreeSet<MemberId>,
    ) {
        if these.is_empty() {
            return;
        }
        views.retain(|view| !these.contains(&view.id));
        let members = sight.state.members.each(these.iter().copied());
        views.extend(members.map(|member| MemberView {
            position: member.shared_position(),
            ..sight.view(member, &self.streamed)
        }));
        views.sort_by_key(|view| view.id);
    }
}

impl Sight<'_> {
    pub(super) fn is_touched(self, touched: &Touched) -> bool {
        let mut sets = touched.altered().into_iter().chain([&touched.moved]);
        sets.any(|some| some.contains(&self.viewer.id))
    }

    fn open_card(self, OpenCard { member, r#as }: OpenCard) -> Option<CardView> {
        self.viewing_as(r#as)
            .and_then(|sight| sight.card(member))
            .ok()
    }
}
