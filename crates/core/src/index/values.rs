//! Members by what is on their cards.

use std::{
    collections::{BTreeMap, BTreeSet},
    hash::{DefaultHasher, Hash, Hasher},
};

use crate::{
    MemberId,
    cards::{CardEntry, CardField},
    members::Member,
    pairs::Pairs,
    text,
};

/// A digest of a field's name and one thing in it. A clash only adds a candidate.
type Key = u64;

#[derive(Debug, Clone, Default)]
pub(crate) struct Values {
    by_key: BTreeSet<(Key, MemberId)>,
    by_member: BTreeMap<MemberId, Vec<Key>>,
}

impl Values {
    /// Those whose field [holds](CardField::holds) this, and maybe more. `None` if any could.
    pub(crate) fn holders(
        &self,
        field: &str,
        wanted: &CardField,
    ) -> Option<impl Iterator<Item = MemberId> + use<'_>> {
        let keys = Some(keys(field, wanted)).filter(|keys| !keys.is_empty())?;
        Some(keys.into_iter().flat_map(|key| self.by_key.of(key)))
    }

    pub(super) fn refresh(&mut self, member: &Member) {
        self.remove(member.id);
        let fields = member.card.fields();
        let keys = Vec::from_iter(fields.flat_map(|(name, value)| keys(name, value)));
        self.by_key.extend(keys.iter().map(|&key| (key, member.id)));
        self.by_member.insert(member.id, keys);
    }

    pub(super) fn remove(&mut self, member: MemberId) {
        for key in self.by_member.remove(&member).unwrap_or_default() {
            self.by_key.remove(&(key, member));
        }
    }
}

/// A value shares one with every value that it holds.
fn keys(field: &str, value: &CardField) -> Vec<Key> {
    let key = |said: &str| {
        let mut hasher = DefaultHasher::new();
        let letters = text::letters(field).chain(text::letters(said));
        letters.for_each(|letter| letter.hash(&mut hasher));
        hasher.finish()
    };
    let mut keys = match value {
        CardField::Text(text) => vec![key(text)],
        CardField::List(entries) => entries.iter().map(CardEntry::name).map(key).collect(),
        CardField::Flag(flag) => vec![key(&flag.to_string())],
        CardField::Whole(_) | CardField::Fraction(_) => Vec::new(),
    };
    // Adding zero makes -0 into 0.
    keys.extend((value.number()).map(|number| key(&(number + 0.0).to_string())));
    keys
}
