//! What every format boils down to, and how it is sorted into areas and things skipped.

use std::collections::BTreeMap;

use super::naming::{self, Attributes};
use super::ring::Polygon;
use super::{Area, Error, Skipped, ZoneFile};

/// A GeoJSON feature or a KML placemark.
#[derive(Default)]
pub(super) struct Feature {
    pub(super) attributes: Attributes,
    pub(super) polygons: Vec<Polygon>,
    /// What it is if it has no polygon.
    pub(super) otherwise: NonArea,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NonArea {
    Point,
    Line,
    Overlay,
    NetworkLink,
    #[default]
    Shapeless,
}

impl NonArea {
    fn reason(self) -> &'static str {
        match self {
            Self::Point => "a point is not an area",
            Self::Line => "a line is not an area",
            Self::Overlay => "a picture or model is not an area",
            Self::NetworkLink => "network links are not followed",
            Self::Shapeless => "it has no geometry",
        }
    }

    fn counted(self, count: usize) -> String {
        let noun = match self {
            Self::Point => "point",
            Self::Line => "line",
            Self::Overlay => "overlay",
            Self::NetworkLink => "network link",
            Self::Shapeless => "empty feature",
        };
        let plural = if count == 1 { "" } else { "s" };
        format!("{count} {noun}{plural}")
    }
}

pub(super) fn gather(features: Vec<Feature>) -> Result<ZoneFile, Error> {
    let is_area = |feature: &&Feature| !feature.polygons.is_empty();
    let naming_key = naming::best_key(features.iter().filter(is_area).map(|f| &f.attributes));

    let mut areas = Vec::new();
    let mut skipped = Vec::new();
    let mut counts = BTreeMap::new();
    for (number, feature) in (1..).zip(features) {
        let name = feature.attributes.name(naming_key.as_deref());
        if feature.polygons.is_empty() {
            *counts.entry(feature.otherwise).or_default() += 1;
            skipped.push(Skipped {
                name: name.unwrap_or_else(|| format!("Feature {number}")),
                reason: feature.otherwise.reason().to_owned(),
            });
        } else {
            let polygons = feature.polygons;
            areas.push(Area { name, polygons });
        }
    }
    if areas.is_empty() {
        let held = inventory(&counts);
        return Err(Error::NoArea { held });
    }
    Ok(ZoneFile { areas, skipped })
}

fn inventory(counts: &BTreeMap<NonArea, usize>) -> String {
    let parts: Vec<_> = counts.iter().map(|(kind, &n)| kind.counted(n)).collect();
    match parts.as_slice() {
        [] => "no features".to_owned(),
        [only] => format!("only {only}"),
        [most @ .., last] => format!("only {} and {last}", most.join(", ")),
    }
}
