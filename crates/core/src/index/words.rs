//! Each card's words, folded once so that a search need only compare bytes.

use std::{array, collections::BTreeMap, iter, sync::Arc};

use memchr::{memchr, memchr_iter, memmem::Finder};

use crate::{MemberId, State, members::Member, text};

/// What a member is known by besides their card. It is open to all who see them.
const HEADINGS: [&str; 3] = ["callsign", "role", "discipline"];

#[derive(Debug, Clone, Default)]
pub(crate) struct Words(BTreeMap<MemberId, Sheet>);

/// A line for each heading, one for each field of the card, and then one for each field's name.
/// They lie together because a search of many cards spends its time in waiting for memory.
#[derive(Debug, Clone)]
pub(crate) struct Sheet {
    text: Arc<str>,
    names_from: usize,
}

/// Where a word was found.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Found<'a> {
    Heading(&'static str),
    Field(&'a str),
}

impl Words {
    pub(crate) fn iter(&self) -> impl Iterator<Item = (MemberId, &Sheet)> {
        self.0.iter().map(|(&id, sheet)| (id, sheet))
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
        let lines = Vec::from_iter(headings.into_iter().chain(fields)).join("\n");
        let names = Vec::from_iter(member.card.fields().map(|(name, _)| name)).join("\n");
        let (names_from, text) = (lines.len(), (lines + &names).into());
        self.0.insert(member.id, Sheet { text, names_from });
    }

    pub(super) fn remove(&mut self, member: MemberId) {
        self.0.remove(&member);
    }
}

impl Sheet {
    pub(crate) fn has(&self, word: &Finder<'_>) -> bool {
        word.find(self.lines()).is_some()
    }

    pub(crate) fn find(&self, word: &Finder<'_>) -> impl Iterator<Item = Found<'_>> {
        let fields = self.text[self.names_from..].split('\n').map(Found::Field);
        let mut places = HEADINGS.map(Found::Heading).into_iter().chain(fields);
        let mut rest = self.lines();
        iter::from_fn(move || {
            let (before, found) = rest.split_at(word.find(rest)?);
            rest = memchr(b'\n', found).map_or(&[], |end| &found[end + 1..]);
            places.nth(memchr_iter(b'\n', before).count())
        })
    }

    /// Sorts by callsign. Its start is copied out, so that few comparisons follow the pointer.
    pub(crate) fn order(&self) -> impl Ord {
        let lines = self.lines();
        let callsign = &lines[..memchr(b'\n', lines).unwrap_or_default()];
        let start = array::from_fn(|n| callsign.get(n).copied().unwrap_or_default());
        (u128::from_be_bytes(start), callsign)
    }

    fn lines(&self) -> &[u8] {
        &self.text.as_bytes()[..self.names_from]
    }
}
