//! Writing features so that other programs can read them, and [`read`](super::read) gets them back.

mod geojson;
mod kml;

use std::borrow::Cow;

pub use self::{geojson::geojson, kml::kml};
use super::{
    Feature, Position, Shape,
    shape::{Polygon, winding},
    sketch::CIRCLE,
    style,
};

/// Those that the writers use themselves.
const TAKEN_KEYS: [&str; 5] = ["name", "times", "stroke", style::SYMBOL_KEY, CIRCLE];

/// A feature's attributes, with its symbol, and its circle if it is one.
fn attributes(feature: &Feature) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
    let own = feature
        .attributes
        .iter()
        .filter(|(key, _)| !TAKEN_KEYS.contains(key));
    let symbol = feature.symbol.and_then(style::word_for);
    let circle = match feature.shape {
        Shape::Circle {
            centre: [lon, lat],
            radius_m,
        } => Some(format!("{lat} {lon} {radius_m}")),
        _ => None,
    };
    let borrowed = own.chain(symbol.map(|word| (style::SYMBOL_KEY, word)));
    (borrowed.map(|(key, value)| (key, value.into())))
        .chain(circle.map(|text| (CIRCLE, text.into())))
}

/// Both formats want outlines anticlockwise, and holes the other way.
fn wound(polygon: &Polygon) -> Vec<Cow<'_, [Position]>> {
    let short_way = |degrees: f64| degrees - 360.0 * (degrees / 360.0).round();
    let rings = polygon.iter().enumerate().map(|(n, ring)| {
        match (winding(ring, short_way) < 0.0) == (n == 0) {
            true => ring.iter().rev().copied().collect(),
            false => Cow::from(ring),
        }
    });
    rings.collect()
}
