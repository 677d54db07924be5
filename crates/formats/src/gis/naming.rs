//! Finding the name that a dispatcher would use among a feature's attributes.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use cordon_core::imports::FeatureKind;

use super::{Feature, sketch::Spot};

/// Keys that hold a name outright, the most trusted first.
const NAME_KEYS: [&str; 3] = ["name", "title", "label"];
/// Parts of a key that suggest a name, as in `EVAC_ZONE`. Shapefiles cut `IncidentName` short.
const HINTS: [&str; 6] = ["name", "title", "label", "zone", "sector", "incid"];
/// Parts of a key whose value is for the program that wrote the file.
const BOOKKEEPING: [&str; 10] = [
    "class", "color", "creat", "edit", "sym", "fill", "marker", "stroke", "style", "user",
];
/// Longer than this, a value is a description.
const MAX_NAME_CHARS: usize = 60;
/// Up to this length, a value such as "4" or "B2" is a code that needs its key to make sense.
const MAX_CODE_CHARS: usize = 3;
const MAX_TAG_CHARS: usize = 12;

/// So many features show well enough which attribute tells them apart.
const SAMPLE: usize = 2000;

/// A feature's keys and values, in the file's order. Letter case does not matter in a key.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Attributes(Vec<(Arc<str>, Box<str>)>);

impl Attributes {
    /// Adds a value on one line and without control characters, unless it is blank.
    pub fn push(&mut self, key: impl Into<Arc<str>>, value: &str) {
        let pieces = value.split(|c: char| c.is_whitespace() || c.is_control());
        let mut words = pieces.filter(|piece| !piece.is_empty());
        if let Some(first) = words.next() {
            let line = words.fold(first.to_owned(), |line, word| line + " " + word);
            self.0.push((key.into(), line.into()));
        }
    }

    pub fn get(&self, wanted: &str) -> Option<&str> {
        let (_, value) = self
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(wanted))?;
        Some(value)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (&**key, &**value))
    }

    /// The name that one attribute gives. A bare code keeps its key, as in "Zone 4".
    pub fn name_by(&self, key: &str) -> Option<String> {
        let value = self.get(key)?;
        Some(match is_code(key, value) && !is_name_key(key) {
            true => format!("{key} {value}"),
            false => value.to_owned(),
        })
    }

    pub(super) fn remove(&mut self, wanted: &str) -> Option<Box<str>> {
        let at = self
            .iter()
            .position(|(key, _)| key.eq_ignore_ascii_case(wanted))?;
        Some(self.0.remove(at).1)
    }

    /// The feature's own name, or else its value for `fallback_key`.
    pub(super) fn name(&self, fallback_key: Option<&str>) -> Option<String> {
        if let Some(name) = NAME_KEYS.iter().find_map(|key| self.get(key)) {
            return Some(name.to_owned());
        }
        let key = fallback_key?;
        as_name(key, self.get(key)?)
    }

    /// How an error points to this feature.
    pub(super) fn describe(&self, spot: Spot) -> String {
        match self.name(None) {
            Some(name) => format!("\"{name:.120}\" ({spot})"),
            None => spot.to_string(),
        }
    }
}

impl super::Layer {
    /// The attribute that has named the features, if it is one for all and not their own name.
    pub fn naming_key(&self) -> Option<String> {
        let key = best_key(self.features.iter().map(|feature| &feature.attributes))?;
        let named_so = |f: &Feature| f.attributes.name_by(&key).is_none_or(|n| f.name == Some(n));
        (!is_name_key(&key) && self.features.iter().all(named_so)).then(|| key.to_string())
    }
}

/// Areas, lines and points are often told apart by different attributes.
pub(super) fn name_all(features: &mut [Feature]) {
    for kind in [FeatureKind::Area, FeatureKind::Line, FeatureKind::Point] {
        let alike = features.iter().filter(|f| f.shape.kind() == kind);
        let key = best_key(alike.map(|feature| &feature.attributes));
        for feature in features.iter_mut().filter(|f| f.shape.kind() == kind) {
            feature.name = feature.attributes.name(key.as_deref());
        }
    }
}

/// The one key that best names all of `features`. It should tell them apart, then sound like a
/// name, and then come early, because authors put what matters first.
fn best_key<'a>(features: impl Iterator<Item = &'a Attributes>) -> Option<Arc<str>> {
    let mut candidates = BTreeMap::new();
    for (key, value) in features.take(SAMPLE).flat_map(|attributes| &attributes.0) {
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
    if mentions(key, &BOOKKEEPING) || value.chars().count() > MAX_NAME_CHARS {
        None
    } else if is_code(key, value) {
        Some(format!("{key} {value}"))
    } else {
        (reads_as_words(value) || is_tag(value)).then(|| value.to_owned())
    }
}

fn is_code(key: &str, value: &str) -> bool {
    let is_number =
        value.len() <= MAX_TAG_CHARS / 2 && value.bytes().all(|byte| byte.is_ascii_digit());
    (is_number || value.chars().count() <= MAX_CODE_CHARS) && mentions(key, &HINTS)
}

/// Such as "CA-E018" or "H-1021", by which agencies know their zones and hydrants.
fn is_tag(value: &str) -> bool {
    value.len() <= MAX_TAG_CHARS
        && value.starts_with(|c: char| c.is_ascii_uppercase())
        && value.ends_with(|c: char| c.is_ascii_digit())
}

fn is_name_key(key: &str) -> bool {
    NAME_KEYS.iter().any(|name| key.eq_ignore_ascii_case(name))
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
