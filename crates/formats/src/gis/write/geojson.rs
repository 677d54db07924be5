//! An RFC 7946 FeatureCollection, one feature to a line.

use std::{
    borrow::Borrow,
    collections::HashSet,
    io::{self, Write},
};

use serde::Serialize;

use super::{attributes, wound};
use crate::gis::{Feature, Shape};

/// A track has its `times` among its properties, and a circle is a polygon that says so.
pub fn geojson(
    features: impl IntoIterator<Item = impl Borrow<Feature>>,
    out: &mut impl Write,
) -> io::Result<()> {
    out.write_all(br#"{"type":"FeatureCollection","features":["#)?;
    for (n, feature) in features.into_iter().enumerate() {
        let feature = feature.borrow();
        out.write_all(if n == 0 { b"\n" } else { b",\n" })?;
        out.write_all(br#"{"type":"Feature","properties":{"name":"#)?;
        serde_json::to_writer(&mut *out, &feature.name)?;
        properties(feature, out)?;
        out.write_all(br#"},"geometry":{"type":"#)?;
        match &feature.shape {
            Shape::Points(points) => one_or_many("Point", points, out),
            Shape::Lines(lines)
            | Shape::Track {
                segments: lines, ..
            } => one_or_many("LineString", lines, out),
            Shape::Polygons(polygons) => {
                one_or_many("Polygon", &Vec::from_iter(polygons.iter().map(wound)), out)
            }
            &Shape::Circle { centre, radius_m } => {
                one_or_many("Polygon", &[Shape::disc(centre, radius_m)], out)
            }
        }?;
        out.write_all(b"}}")?;
    }
    out.write_all(b"\n]}\n")
}

fn properties(feature: &Feature, out: &mut impl Write) -> io::Result<()> {
    if let Some(color) = &feature.color {
        member("stroke", color, out)?;
    }
    if let Shape::Track { times, .. } = &feature.shape {
        member("times", times, out)?;
    }
    let mut written = HashSet::new();
    let mut unique = attributes(feature).filter(|(key, _)| written.insert(*key));
    unique.try_for_each(|(key, value)| member(key, &value, out))
}

fn one_or_many(kind: &str, parts: &[impl Serialize], out: &mut impl Write) -> io::Result<()> {
    match parts {
        [only] => write!(out, "\"{kind}\"").and_then(|()| member("coordinates", only, out)),
        _ => write!(out, "\"Multi{kind}\"").and_then(|()| member("coordinates", &parts, out)),
    }
}

/// One that is not the first of its object.
fn member(key: &str, value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b",")?;
    serde_json::to_writer(&mut *out, key)?;
    out.write_all(b":")?;
    Ok(serde_json::to_writer(out, value)?)
}
