//! What a file holds, whatever its format.

use std::{collections::BTreeMap, sync::Arc};

use cordon_core::{imports::FeatureKind, markers::Symbol};

use super::{Attributes, Error, Shape};

/// So that a file of nothing but faults takes little memory.
pub(super) const MOST_LISTED: usize = 1000;

#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// For people, such as `KMZ`.
    pub format: &'static str,
    /// In the file's order.
    pub features: Vec<Feature>,
    /// The first thousand.
    pub skipped: Vec<Skipped>,
    /// Every guess and conversion that reading took.
    pub notes: Vec<String>,
    /// How many of each sort were skipped.
    pub(super) tally: BTreeMap<Sort, usize>,
    pub(super) first_fault: Option<Error>,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Feature {
    /// Its own name, or else the value of the attribute that best tells it from its like.
    pub name: Option<String>,
    pub shape: Shape,
    pub attributes: Attributes,
    /// A KML folder, or a file in an archive.
    pub folder: Option<Arc<str>>,
    /// As `#rrggbb`.
    pub color: Option<String>,
    pub symbol: Option<Symbol>,
    /// Its place in the file, from 1, among the skipped too.
    pub(super) number: usize,
}

/// Something in the file that does not come in.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// Its name, or its place in the file, as in "Feature 3".
    pub name: String,
    pub reason: String,
    number: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sort {
    Point,
    Line,
    Picture,
    NetworkLink,
    Shapeless,
    Broken,
}

impl Feature {
    pub fn new(name: &str, shape: Shape) -> Self {
        Self {
            name: Some(name.to_owned()),
            shape,
            attributes: Attributes::default(),
            folder: None,
            color: None,
            symbol: None,
            number: 0,
        }
    }
}

impl Layer {
    pub fn skipped_count(&self) -> usize {
        self.tally.values().sum()
    }

    /// Names what has no name after the file, with a number if there are several.
    pub fn name_the_rest(&mut self, filename: &str) {
        let stem = filename.rsplit_once('.').map_or(filename, |(stem, _)| stem);
        let several = self.features.len() > 1;
        for (number, feature) in (1..).zip(&mut self.features) {
            feature.name.get_or_insert_with(|| match several {
                true => format!("{stem} {number}"),
                false => stem.to_owned(),
            });
        }
    }

    /// For one who wants zones and sees no preview: a broken shape, or having no area, refuses the
    /// whole file.
    pub fn areas_only(mut self) -> Result<Self, Error> {
        if let Some(fault) = self.first_fault.take() {
            return Err(fault);
        }
        for feature in std::mem::take(&mut self.features) {
            let (sort, reason) = match feature.shape.kind() {
                FeatureKind::Area => {
                    self.features.push(feature);
                    continue;
                }
                FeatureKind::Point => (Sort::Point, "a point is not an area"),
                _ => (Sort::Line, "a line is not an area"),
            };
            self.skip(feature.number, feature.name, sort, reason);
        }
        if self.features.is_empty() {
            let held = self.inventory();
            return Err(Error::NoArea { held });
        }
        self.skipped.sort_by_key(|skipped| skipped.number);
        Ok(self)
    }

    pub(super) fn skip(&mut self, number: usize, name: Option<String>, sort: Sort, reason: &str) {
        *self.tally.entry(sort).or_default() += 1;
        if self.skipped.len() < MOST_LISTED {
            self.skipped.push(Skipped {
                name: name.unwrap_or_else(|| format!("Feature {number}")),
                reason: reason.to_owned(),
                number,
            });
        }
    }

    fn inventory(&self) -> String {
        let counted = |(sort, &count)| {
            let noun = match sort {
                &Sort::Point => "point",
                Sort::Line => "line",
                Sort::Picture => "overlay",
                Sort::NetworkLink => "network link",
                Sort::Shapeless | Sort::Broken => "empty feature",
            };
            super::collector::counted(count, noun)
        };
        match Vec::from_iter(self.tally.iter().map(counted)).as_slice() {
            [] => "no features".to_owned(),
            [only] => format!("only {only}"),
            [most @ .., last] => format!("only {} and {last}", most.join(", ")),
        }
    }
}
