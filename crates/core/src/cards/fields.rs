//! Which fields of a card are open to somebody.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::text;

const SHORT_CARD: [&str; 3] = ["name", "agency", "availability"];

/// Whoever may see a member may see this field.
pub(crate) fn is_short(field: &str) -> bool {
    SHORT_CARD.contains(&&*text::key(field))
}

/// The short card, and then with `all` every field but those named, or else only those named.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Fields {
    pub all: bool,
    /// In lower case.
    pub named: BTreeSet<String>,
}

impl Fields {
    pub(crate) const WHOLE: Self = Self {
        all: true,
        named: BTreeSet::new(),
    };

    pub fn has(&self, field: &str) -> bool {
        self.named.contains(&*text::key(field)) != self.all || is_short(field)
    }

    pub(crate) fn is_whole(&self) -> bool {
        *self == Self::WHOLE
    }

    pub(crate) fn add(&mut self, more: &Self) {
        match (self.all, more.all) {
            (false, false) => self.named.extend(more.named.iter().cloned()),
            (false, true) => (self.all, self.named) = (true, &more.named - &self.named),
            (true, false) => self.named.retain(|name| !more.named.contains(name)),
            (true, true) => self.named.retain(|name| more.named.contains(name)),
        }
    }

    /// As a rule would list them, but for any exceptions.
    pub(crate) fn listed(&self) -> BTreeSet<String> {
        match self.all {
            true => ["*".to_owned()].into(),
            false => self.named.clone(),
        }
    }
}
