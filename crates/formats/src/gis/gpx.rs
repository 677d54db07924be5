//! GPX 1.0 and 1.1: waypoints, routes and tracks.

use cordon_core::Timestamp;

use super::{
    Error, Position,
    collector::Collector,
    sketch::{Sketch, Spot},
};
use crate::{
    TextError,
    xml::{Reader, Tag},
};

pub(super) fn read(xml: &mut Reader<'_>, collector: &mut Collector<'_>) -> Result<(), Error> {
    while let Some(tag) = xml.child()? {
        let (mut sketch, spot) = (Sketch::default(), Spot::Line(xml.line()));
        match &*tag.name() {
            "gpx" => read(xml, collector)?,
            "wpt" => {
                match position(&tag) {
                    Some(at) => sketch.points.push(at),
                    None => sketch.fail("it lacks a lat or a lon that is a number"),
                }
                fill(xml, &mut sketch, collector)?;
                collector.add(sketch, spot);
            }
            "rte" | "trk" => {
                fill(xml, &mut sketch, collector)?;
                collector.add(sketch, spot);
            }
            _ => xml.skip()?,
        }
    }
    Ok(())
}

/// Reads the inside of a waypoint, a route, a track or one of its segments.
fn fill(
    xml: &mut Reader<'_>,
    sketch: &mut Sketch,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    let mut fixes = Vec::new();
    while let Some(tag) = xml.child()? {
        let (done, whole) = xml.progress();
        collector.progress(done, whole)?;
        match &*tag.name() {
            "trkseg" => fill(xml, sketch, collector)?,
            "trkpt" | "rtept" => fixes.extend(fix(&tag, xml, collector)?),
            "desc" => (sketch.attributes).push(collector.key("description"), &xml.text()?),
            key @ ("name" | "cmt" | "sym" | "type" | "ele" | "time") => {
                sketch.attributes.push(collector.key(key), &xml.text()?);
            }
            _ => xml.skip()?,
        }
    }
    if !fixes.is_empty() {
        sketch.add_segment(fixes);
    }
    Ok(())
}

fn fix(
    tag: &Tag<'_>,
    xml: &mut Reader<'_>,
    collector: &mut Collector<'_>,
) -> Result<Option<(Position, Option<Timestamp>)>, TextError> {
    let time = collector.time(&xml.child_text("time")?);
    let fix = position(tag).map(|at| (at, time));
    if fix.is_none() {
        collector.count("track point", "Left out {} with no position on the Earth.");
    }
    Ok(fix)
}

/// Some programs write the decimal comma of their language.
fn position(tag: &Tag<'_>) -> Option<Position> {
    let degrees = |name| {
        let text = tag.attribute(name)?.replace(',', ".");
        text.trim()
            .parse()
            .ok()
            .filter(|degrees: &f64| degrees.is_finite())
    };
    Some([degrees("lon")?, degrees("lat")?])
}
