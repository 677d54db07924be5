//! Finding the name that a dispatcher would use among a feature's attributes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// Keys that hold a name outright, the most trusted first.
const NAME_KEYS: [&str; 3] = ["name", "title", "label"];
/// Parts of a key that suggest a name, as in `EVAC_ZONE`. Shapefiles cut `IncidentName` short.
const HINTS: [&str; 6] = ["name", "title", "label", "zone", "sector", "incid"];
/// Parts of a key whose value is for the program that wrote the file.
const BOOKKEEPING: [&str; 9] = [
    "class", "color", "creat", "edit", "fill", "marker", "stroke", "style", "user",
];
/// Longer than this, a value is a description.
const MAX_NAME_CHARS: usize = 60;
/// Up to this length, a value such as "4" or "B2" is a code that needs its key to make sense.
const MAX_CODE_CHARS: usize = 3;

/// A feature's keys and values, in the file's order.
#[derive(Default)]
pub(super) struct Attributes(Vec<(String, String)>);

impl Attributes {
    /// Adds a value on one line and without control characters, unless it is blank.
    pub(super) fn push(&mut self, key: String, value: &str) {
        let pieces = value.split(|c: char| c.is_whitespace() || c.is_control());
        let words: Vec<_> = pieces.filter(|piece| !piece.is_empty()).collect();
        if !words.is_empty() {
            self.0.push((key, words.join(" ")));
        }
    }

    /// The feature's own name, or else its value for `fallback_key`.
    pub(super) fn name(&self, fallback_key: Option<&str>) -> Option<String> {
        if let Some(name) = NAME_KEYS.iter().find_map(|key| self.get(key)) {
            return Some(name.to_owned());
        }
        let key = fallback_key?;
        as_name(key, self.get(key)?)
    }

    /// How an error points to this feature, given its `place` in the file.
    pub(super) fn describe(&self, place: &str) -> String {
        match self.name(None) {
            Some(name) => format!("\"{name}\" ({place})"),
            None => place.to_owned(),
        }
    }

    fn get(&self, wanted: &str) -> Option<&str> {
        let mut pairs = self.0.iter();
        let (_, value) = pairs.find(|(key, _)| key.eq_ignore_ascii_case(wanted))?;
        Some(value)
    }
}

/// The one key that best names all of `features`. It should tell them apart, then sound like a
/// name, and then come early, because authors put what matters first.
pub(super) fn best_key<'a>(features: impl Iterator<Item = &'a Attributes>) -> Option<String> {
    let mut candidates = BTreeMap::new();
    for (key, value) in features.flat_map(|attributes| &attributes.0) {
        if let Some(name) = as_name(key, value) {
            let first_seen = (candidates.len(), BTreeSet::new());
            let (_, names) = candidates.entry(key).or_insert(first_seen);
            names.insert(name);
        }
    }
    let (key, _) = candidates.into_iter().max_by_key(|(key, (order, names))| {
        let sounds_right = mentions(key, &HINTS);
        (names.len() > 1, sounds_right, names.len(), Reverse(*order))
    })?;
    Some(key.clone())
}

fn as_name(key: &str, value: &str) -> Option<String> {
    let length = value.chars().count();
    if mentions(key, &BOOKKEEPING) || length > MAX_NAME_CHARS {
        None
    } else if mentions(key, &HINTS) && length <= MAX_CODE_CHARS {
        Some(format!("{key} {value}"))
    } else {
        reads_as_words(value).then(|| value.to_owned())
    }
}

/// Numbers, dates, colours and UUIDs have few letters that are not hexadecimal digits.
fn reads_as_words(value: &str) -> bool {
    let is_telling = |c: &char| c.is_alphabetic() && !c.is_ascii_hexdigit();
    let telling = value.chars().filter(is_telling).count();
    let digits = value.chars().filter(char::is_ascii_digit).count();
    telling > digits / 4 && !value.contains("://")
}

fn mentions(key: &str, parts: &[&str]) -> bool {
    let key = key.to_ascii_lowercase();
    parts.iter().any(|part| key.contains(part))
}
