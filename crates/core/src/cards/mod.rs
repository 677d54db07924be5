//! ID cards: named fields, some known to every console and the rest the agency's own.

mod expiry;
mod fields;
mod reads;
mod specs;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{
    expiry::{save, start_calendar, turn_day},
    fields::is_short,
    specs::checked_specs,
};
pub use self::{
    fields::Fields,
    reads::{CardRead, Channel, NoteRead},
    specs::{FieldKind, FieldSpec, built_in_fields},
};
use crate::{MemberId, Refusal, refusal::at_most, text};

const TEXT_FIELDS: [&str; 5] = ["name", "agency", "availability", "phone", "email"];
const LIST_FIELDS: [&str; 2] = ["skills", "certificates"];
const MOST_FIELDS: usize = 100;
const MOST_TEXT_BYTES: usize = 32 << 10;

/// Fields by name. An empty field is absent, and so is one that the viewer may not see.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Card(BTreeMap<String, CardField>);

/// New values by field name; `null` removes a field.
pub type CardEdit = BTreeMap<String, Option<CardField>>;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(
    untagged,
    expecting = "expected text, a number, true or false, or a list of text or {name, expires}"
)]
#[non_exhaustive]
pub enum CardField {
    Text(String),
    Whole(i64),
    Fraction(f64),
    Flag(bool),
    List(Vec<CardEntry>),
}

/// One of a member's skills, certificates or the like.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(untagged, deny_unknown_fields)]
#[non_exhaustive]
pub enum CardEntry {
    Text(String),
    Dated {
        name: String,
        /// The last day on which it holds, as `YYYY-MM-DD`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        expires: Option<String>,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum CardEvent {
    /// Whoever it is `by` was shown protected fields. On the stream that is every card, so
    /// `members` is empty.
    #[non_exhaustive]
    CardsRead {
        members: BTreeSet<MemberId>,
        fields: BTreeSet<String>,
        through: Channel,
        r#as: Option<MemberId>,
    },
    /// By UTC. What expired before it no longer counts.
    #[non_exhaustive]
    DayBegan { day: String },
}

impl Card {
    pub fn get(&self, field: &str) -> Option<&CardField> {
        self.0.get(field)
    }

    /// In the order of their names.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &CardField)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// The names of those that are not on the short card.
    pub fn protected(&self) -> impl Iterator<Item = &str> {
        self.0
            .keys()
            .map(String::as_str)
            .filter(|name| !is_short(name))
    }

    /// Whatever the case of the field's name.
    pub(crate) fn find(&self, field: &str) -> Option<&CardField> {
        let alike = || self.0.iter().find(|(name, _)| text::is_same(name, field));
        self.get(field).or_else(|| Some(alike()?.1))
    }

    pub(crate) fn only(&self, open: &Fields) -> Self {
        let fields = self.0.iter().filter(|(name, _)| open.has(name));
        Self(fields.map(|(k, v)| (k.clone(), v.clone())).collect())
    }

    /// For an editor who sees only some of it. They are answered as if the rest were not there, so
    /// that neither a refusal nor a limit tells them of it.
    pub(crate) fn edited_within(&self, open: &Fields, edit: CardEdit) -> Result<Self, Refusal> {
        if let Some(name) = edit.keys().find(|name| !open.has(name.trim())) {
            return Err(Refusal::invalid(name, "is not open to you on this card").within("card"));
        }
        let Self(mut fields) = self.only(open).edited(edit)?;
        let unseen = self.0.iter().filter(|(name, _)| !open.has(name));
        fields.extend(unseen.map(|(k, v)| (k.clone(), v.clone())));
        Ok(Self(fields))
    }

    pub(crate) fn edited(&self, edit: CardEdit) -> Result<Self, Refusal> {
        let mut fields = self.0.clone();
        for (name, value) in edit {
            let name = text::name("a field's name", &name).map_err(|r| r.within("card"))?;
            match value.filter(|value| !value.is_empty()) {
                Some(value) => {
                    value.check(&name).map_err(|r| r.within("card"))?;
                    fields.insert(name, value)
                }
                None => fields.remove(&name),
            };
        }
        let text_bytes = fields.values().map(CardField::text_bytes).sum();
        at_most(fields.len(), MOST_FIELDS, "fields on a card")?;
        at_most(text_bytes, MOST_TEXT_BYTES, "bytes of text on a card")?;
        Ok(Self(fields))
    }
}

impl CardField {
    /// Whether it is the wanted value, or a list that holds it, or holds all of a wanted list.
    /// An entry that expired before `today` does not count.
    pub(crate) fn holds(&self, wanted: &Self, today: Option<&str>) -> bool {
        let has = |wanted: &str| match self {
            Self::List(entries) => entries
                .iter()
                .any(|entry| text::is_same(entry.name(), wanted) && entry.is_current(today)),
            Self::Text(text) => text::is_same(text, wanted),
            _ => false,
        };
        match wanted {
            _ if wanted
                .number()
                .is_some_and(|number| self.number() == Some(number)) =>
            {
                true
            }
            Self::Text(text) => has(text),
            Self::List(entries) => entries.iter().all(|entry| has(entry.name())),
            _ => self == wanted,
        }
    }

    /// What a search can find in it.
    pub(crate) fn words(&self, today: Option<&str>) -> String {
        match self {
            Self::Text(text) => text::folded(text),
            Self::Whole(number) => text::folded(&number.to_string()),
            Self::Fraction(number) => text::folded(&number.to_string()),
            Self::Flag(flag) => text::folded(if *flag { "yes" } else { "no" }),
            Self::List(entries) => {
                let current = entries.iter().filter(|entry| entry.is_current(today));
                current.map(|entry| text::folded(entry.name())).collect()
            }
        }
    }

    /// A number that was typed into a text field is still a number.
    pub(crate) fn number(&self) -> Option<f64> {
        match self {
            Self::Whole(number) => Some(*number as f64),
            Self::Fraction(number) => Some(*number),
            Self::Text(text) => text
                .trim()
                .parse()
                .ok()
                .filter(|number: &f64| number.is_finite()),
            Self::Flag(_) | Self::List(_) => None,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            Self::List(entries) => entries.is_empty(),
            Self::Whole(_) | Self::Fraction(_) | Self::Flag(_) => false,
        }
    }

    fn check(&self, field: &str) -> Result<(), Refusal> {
        match self {
            Self::Text(_) if TEXT_FIELDS.contains(&field) => Ok(()),
            _ if TEXT_FIELDS.contains(&field) => Err(Refusal::invalid(field, "must be text")),
            Self::List(entries) => entries.iter().try_for_each(|entry| entry.check(field)),
            _ if LIST_FIELDS.contains(&field) => Err(Refusal::invalid(field, "must be a list")),
            _ => Ok(()),
        }
    }

    fn text_bytes(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::List(entries) => entries.iter().map(|entry| entry.name().len()).sum(),
            Self::Whole(_) | Self::Fraction(_) | Self::Flag(_) => 0,
        }
    }
}

impl CardEntry {
    pub fn name(&self) -> &str {
        let (Self::Text(name) | Self::Dated { name, .. }) = self;
        name
    }

    fn check(&self, field: &str) -> Result<(), Refusal> {
        if self.name().trim().is_empty() {
            return Err(Refusal::invalid(field, "must not have an empty entry"));
        }
        if let Self::Dated {
            expires: Some(day), ..
        } = self
            && day.parse().map(|d: jiff::civil::Date| d.to_string()).ok() != Some(day.clone())
        {
            let reason = format!("{day:?} is not a date; write it as YYYY-MM-DD");
            return Err(Refusal::invalid(field, reason));
        }
        Ok(())
    }
}
