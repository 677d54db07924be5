//! What a user is shown of a file before any of it comes in.

use std::collections::HashSet;

use cordon_core::{
    answers::SkippedFeature,
    imports::{AttributeSample, DraftFeature, FeatureKind, FileContents, GeoJsonGeometry},
    zones::Vertex,
};
use cordon_formats::gis::{Feature, Layer, Position, Shape};

/// A map draws so many at once without a stutter.
const MOST_VERTICES: usize = 300_000;
/// No line or ring is thinned to fewer.
const LEAST_VERTICES: usize = 16;
const MOST_ATTRIBUTES: usize = 200;

#[derive(Debug)]
pub(crate) struct Preview {
    pub(crate) layer: Layer,
    pub(super) contents: FileContents,
    /// Of every so many vertices, one is shown.
    stride: usize,
}

impl Preview {
    pub(crate) fn of(layer: Layer) -> Self {
        let shapes = || layer.features.iter().map(|feature| &feature.shape);
        let count = |kind| shapes().filter(|shape| shape.kind() == kind).count();
        let vertices: usize = shapes().map(|shape| shape.positions().count()).sum();
        let contents = FileContents {
            format: layer.format.to_owned(),
            areas: count(FeatureKind::Area),
            lines: count(FeatureKind::Line),
            points: count(FeatureKind::Point),
            bounds: Shape::bounds(shapes()),
            attributes: attributes(&layer),
            name_by: layer.naming_key(),
            notes: layer.notes.clone(),
            skipped: skipped(&layer),
            skipped_count: layer.skipped_count(),
        };
        Self {
            stride: vertices.div_ceil(MOST_VERTICES),
            contents,
            layer,
        }
    }

    /// Those after the feature of that number.
    pub(crate) fn features(
        &self,
        after: usize,
        name_by: Option<&str>,
    ) -> impl Iterator<Item = DraftFeature> {
        let numbered = self.layer.features.iter().enumerate().skip(after);
        numbered.map(move |(index, feature)| DraftFeature {
            number: index + 1,
            name: name(feature, name_by),
            kind: feature.shape.kind(),
            folder: feature.folder.as_deref().map(str::to_owned),
            color: legible_color(feature),
            vertices: feature.shape.positions().count(),
            geometry: self.thinned(&feature.shape),
        })
    }

    fn thinned(&self, shape: &Shape) -> GeoJsonGeometry {
        let path = |path: &Vec<Position>| {
            let stride = self.stride.min(path.len() / LEAST_VERTICES).max(1);
            let (last, rest) = (path.last(), &path[..path.len().saturating_sub(1)]);
            rest.iter()
                .step_by(stride)
                .chain(last)
                .copied()
                .map(Vertex)
                .collect()
        };
        let paths = |paths: &Vec<Vec<Position>>| paths.iter().map(path).collect();
        match shape {
            Shape::Polygons(polygons) => {
                GeoJsonGeometry::MultiPolygon(polygons.iter().map(paths).collect())
            }
            &Shape::Circle { centre, radius_m } => {
                GeoJsonGeometry::Polygon(paths(&Shape::disc(centre, radius_m)))
            }
            Shape::Lines(lines)
            | Shape::Track {
                segments: lines, ..
            } => GeoJsonGeometry::MultiLineString(paths(lines)),
            points => match Vec::from_iter(points.positions().map(Vertex)) {
                only if only.len() == 1 => GeoJsonGeometry::Point(only[0]),
                all => GeoJsonGeometry::MultiPoint(all),
            },
        }
    }
}

/// A feature that lacks the chosen attribute keeps the name that it had.
pub(super) fn name(feature: &Feature, name_by: Option<&str>) -> String {
    let chosen = name_by.and_then(|key| feature.attributes.name_by(key));
    chosen.or_else(|| feature.name.clone()).unwrap_or_default()
}

/// Black and white are what programs write when nobody chose, and one of them cannot be seen on
/// each style of map.
pub(super) fn legible_color(feature: &Feature) -> Option<String> {
    let color = feature.color.as_ref()?;
    let [_, channels @ ..] = u32::from_str_radix(color.get(1..)?, 16).ok()?.to_be_bytes();
    let is_lost = channels.iter().all(|&c| c < 0x30) || channels.iter().all(|&c| c > 0xe8);
    (!is_lost).then(|| color.clone())
}

pub(crate) fn skipped(layer: &Layer) -> Vec<SkippedFeature> {
    let all = layer.skipped.iter().map(|skipped| SkippedFeature {
        name: skipped.name.clone(),
        reason: skipped.reason.clone(),
    });
    all.collect()
}

fn attributes(layer: &Layer) -> Vec<AttributeSample> {
    let mut seen = HashSet::new();
    let all = layer
        .features
        .iter()
        .flat_map(|feature| feature.attributes.iter());
    let samples = all
        .filter(|(key, _)| seen.insert(*key))
        .map(|(key, value)| AttributeSample {
            key: key.to_owned(),
            example: format!("{value:.80}"),
        });
    samples.take(MOST_ATTRIBUTES).collect()
}
