//! ID cards: named fields, some known to every console and the rest the agency's own.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Refusal, refusal::at_most, text};

/// Whoever may see a member may see these.
const SHORT_CARD: [&str; 3] = ["name", "agency", "availability"];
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

impl Card {
    pub fn get(&self, field: &str) -> Option<&CardField> {
        self.0.get(field)
    }

    /// Whatever the case of the field's name.
    pub(crate) fn find(&self, field: &str) -> Option<&CardField> {
        let alike = || self.0.iter().find(|(name, _)| text::is_same(name, field));
        self.get(field).or_else(|| Some(alike()?.1))
    }

    pub(crate) fn short(&self) -> Self {
        let fields = SHORT_CARD.iter().filter_map(|&f| self.0.get_key_value(f));
        Self(fields.map(|(k, v)| (k.clone(), v.clone())).collect())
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
    pub(crate) fn holds(&self, wanted: &Self) -> bool {
        let has = |wanted: &str| match self {
            Self::List(entries) => entries
                .iter()
                .any(|entry| text::is_same(entry.name(), wanted)),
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
    fn name(&self) -> &str {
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
