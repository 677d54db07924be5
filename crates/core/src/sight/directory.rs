//! The directory: finding people by whatever the viewer may see of them.

use std::collections::{BTreeMap, BTreeSet};

use memchr::memmem::Finder;
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{MemberView, Sight};
use crate::{
    Place, Refusal,
    answers::Page,
    disclosure::Access,
    index::{Found, Sheet},
    members::Member,
    refusal::at_most,
    text,
};

const MOST_WORDS: usize = 16;
/// These only make a sentence of it.
const FILLERS: [&str; 9] = ["a", "an", "the", "with", "and", "who", "is", "has", "in"];

#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Inquiry {
    /// Such as `nearest available hazmat technician`, or `rank:captain`.
    pub text: String,
    /// Sorts by the distance from here.
    pub near: Option<Place>,
}

impl Inquiry {
    pub fn new(text: impl Into<String>, near: Option<Place>) -> Self {
        Self {
            text: text.into(),
            near,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Listing {
    pub member: MemberView,
    /// `null` if the viewer cannot see where they are.
    pub distance_m: Option<f64>,
    /// The fields of the card in which a word was found.
    pub matched: BTreeSet<String>,
}

#[derive(Debug, Default)]
struct Wish {
    terms: Vec<Term>,
    available: bool,
    nearest: bool,
}

#[derive(Debug)]
struct Term {
    field: Option<String>,
    word: Finder<'static>,
}

impl Wish {
    fn read(text: &str) -> Self {
        let mut wish = Self::default();
        let is_a_sentence = text.split_whitespace().count() > 2;
        for piece in text.split_whitespace() {
            let (field, said) = match piece.split_once(':') {
                Some((field, said)) if field.starts_with(char::is_alphabetic) => {
                    (Some(text::folded(field)), said)
                }
                _ => (None, piece),
            };
            match (&field, text::folded(said).trim()) {
                (None, "nearest" | "closest") => wish.nearest = true,
                (None, "available") => wish.available = true,
                (None, filler) if is_a_sentence && FILLERS.contains(&filler) => {}
                (_, "") => {}
                (_, words) => wish.terms.push(Term::new(field, words)),
            }
        }
        wish
    }
}

impl Term {
    /// It is the start of a word, but in scripts that put no spaces between them.
    fn new(field: Option<String>, words: &str) -> Self {
        let singular = words
            .strip_suffix('s')
            .filter(|rest| rest.len() > 3)
            .unwrap_or(words);
        let lead = if words.starts_with(|c| c >= '\u{e00}') {
            ""
        } else {
            " "
        };
        Self {
            field,
            word: Finder::new(&format!("{lead}{singular}")).into_owned(),
        }
    }

    fn is_for(&self, name: &str) -> bool {
        self.field
            .as_ref()
            .is_none_or(|field| text::folded(name).starts_with(field))
    }
}

impl Sight<'_> {
    /// Nearest first, or else by callsign, from the one after `skip`. A word in a field that is
    /// withheld is not found.
    pub fn directory(
        self,
        inquiry: &Inquiry,
        skip: usize,
        limit: usize,
    ) -> Result<Page<Listing>, Refusal> {
        let wish = Wish::read(&inquiry.text);
        at_most(wish.terms.len(), MOST_WORDS, "words in a search")?;
        let own_place = self.viewer.track.best_place().filter(|_| wish.nearest);
        let near = inquiry.near.or(own_place);
        if wish.nearest && near.is_none() {
            return Err(Refusal::invalid(
                "near",
                "you have no position; say what to measure from",
            ));
        }

        let access = self.state.access(self.viewer);
        let mut candidates: Vec<_> = (self.state.index.words.iter())
            .filter(|(_, sheet)| wish.terms.iter().all(|term| sheet.has(&term.word)))
            .filter_map(|(id, sheet)| Some((self.known(id).ok()?, sheet)))
            .collect();
        match near {
            Some(near) => self.sort_by_distance(&mut candidates, near, &access),
            None => candidates.sort_by_cached_key(|&(_, sheet)| sheet.order()),
        }

        let mut is_open = BTreeMap::new();
        let found = candidates.into_iter().filter_map(|(member, sheet)| {
            let mut matched = BTreeSet::new();
            for term in &wish.terms {
                let mut is_found = false;
                for place in sheet.find(&term.word) {
                    match place {
                        Found::Heading(name) => is_found |= term.is_for(name),
                        Found::Field(name) => {
                            let is_open =
                                is_open.entry(name).or_insert_with(|| access.to_field(name));
                            if term.is_for(name) && is_open(member) {
                                is_found = true;
                                matched.insert(name.to_owned());
                            }
                        }
                    }
                }
                is_found.then_some(())?;
            }
            (!wish.available || member.is_available()).then_some((member, matched))
        });
        let list = |(member, matched)| {
            let member = self.live_view(member, &access);
            let distance_m = near
                .zip(member.position)
                .map(|(near, at)| near.distance_m(at.place()).round());
            Listing {
                member,
                distance_m,
                matched,
            }
        };
        let mut rest = found.skip(skip);
        let mut items: Vec<_> = rest.by_ref().take(limit).map(list).collect();
        items.sort_by_key(|listing| listing.distance_m.map_or(u64::MAX, |m| m as u64));
        let next = rest.next().map(|_| (skip + limit).to_string());
        Ok(Page { items, next })
    }

    /// Those whose position the viewer cannot see come last, in an order that tells nothing of it.
    fn sort_by_distance(
        self,
        candidates: &mut [(&Member, &Sheet)],
        near: Place,
        access: &Access<'_>,
    ) {
        let by_rule: BTreeSet<_> = access.located().map(|member| member.id).collect();
        candidates.sort_by_cached_key(|&(member, _)| {
            let disclosed = || {
                member
                    .shared_position()
                    .filter(|_| by_rule.contains(&member.id))
            };
            let position = self.position_of(member).or_else(disclosed);
            position.map_or(u64::MAX, |at| near.rough_distance_m(at.place()) as u64)
        });
    }
}
