//! Each card's words, folded once so that a search need only compare bytes.

use std::{collections::BTreeMap, iter, sync::Arc};

use memchr::{memchr, memchr_iter, memmem::Finder};

use crate::{MemberId, State, members::Member, text};

/// What a member is known by besides their card. It is open to all who see them.
const HEADINGS: [&str; 3] = ["callsign", "role", "discipline"];

/// A line for each heading, and then one for each field of the card.
#[derive(Debug, Clone, Default)]
pub(crate) struct Words(BTreeMap<MemberId, Arc<str>>);

/// Where a word was found.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Found<'a> {
    Heading(&'static str),
    Field(&'a str),
}

impl Words {
    pub(crate) fn iter(&self) -> impl Iterator<Item = (MemberId, &str)> {
        self.0.iter().map(|(&id, lines)| (id, &**lines))
    }

    /// `lines` are the member's.
    pub(crate) fn find<'a>(
        lines: &'a str,
        member: &'a Member,
        word: &Finder<'_>,
    ) -> impl Iterator<Item = Found<'a>> {
        let fields = member.card.fields().map(|(name, _)| Found::Field(name));
        let mut places = HEADINGS.map(Found::Heading).into_iter().chain(fields);
        let mut rest = lines.as_bytes();
        iter::from_fn(move || {
            let (before, found) = rest.split_at(word.find(rest)?);
            rest = memchr(b'\n', found).map_or(&[], |end| &found[end + 1..]);
            places.nth(memchr_iter(b'\n', before).count())
        })
    }

    pub(super) fn refresh(&mut self, member: &Member, state: &State) {
        let (role, discipline) = (
            format!("{:?}", member.role),
            format!("{:?}", member.discipline),
        );
        let headings = [&member.callsign, &role, &discipline].map(|said| text::folded(said));
        let fields = member
            .card
            .fields()
            .map(|(_, value)| value.words(state.today.as_deref()));
        let lines = Vec::from_iter(headings.into_iter().chain(fields));
        self.0.insert(member.id, lines.join("\n").into());
    }

    pub(super) fn remove(&mut self, member: MemberId) {
        self.0.remove(&member);
    }
}
