//! The shapes of a placemark.

use super::PICTURE;
use crate::{
    TextError,
    gis::{Position, collector::Collector, sketch::Sketch},
    xml::Reader,
};

#[derive(Debug, thiserror::Error)]
enum CoordinatesError {
    #[error("\"{0:.40}\" is not a number")]
    NotANumber(String),
    #[error(
        "coordinates must be longitude,latitude or longitude,latitude,altitude, \
         with decimal points, and with a space between one position and the next"
    )]
    Tuple,
}

/// Leaves the element that has just been entered, whether or not it is a shape.
pub(super) fn read(
    element: &str,
    xml: &mut Reader<'_>,
    sketch: &mut Sketch,
    collector: &mut Collector<'_>,
) -> Result<(), TextError> {
    match element {
        "multigeometry" | "geometrycollection" | "multitrack" => {
            while let Some(tag) = xml.child()? {
                read(&tag.name(), xml, sketch, collector)?;
            }
        }
        "point" => {
            let points = coordinates(xml, sketch)?;
            sketch.points.extend(points);
        }
        "linestring" | "linearring" => {
            let line = coordinates(xml, sketch)?;
            sketch.add_line(line);
        }
        "polygon" => read_polygon(xml, sketch)?,
        "track" => read_track(xml, sketch, collector)?,
        other => {
            sketch.otherwise = sketch.otherwise.or((other == "model").then_some(PICTURE));
            xml.skip()?;
        }
    }
    Ok(())
}

fn read_polygon(xml: &mut Reader<'_>, sketch: &mut Sketch) -> Result<(), TextError> {
    let (mut outlines, mut holes) = (Vec::new(), Vec::new());
    while let Some(tag) = xml.child()? {
        let rings = match &*tag.name() {
            "outerboundaryis" => &mut outlines,
            "innerboundaryis" => &mut holes,
            _ => {
                xml.skip()?;
                continue;
            }
        };
        // The standard allows a boundary one ring, but Google Earth puts all the holes in one.
        while xml.child()?.is_some() {
            rings.extend(Some(coordinates(xml, sketch)?).filter(|ring| !ring.is_empty()));
        }
    }
    if outlines.len() == 1 {
        outlines.append(&mut holes);
        sketch.add_polygon(outlines);
    } else if holes.is_empty() {
        (outlines.into_iter()).for_each(|outline| sketch.add_polygon(vec![outline]));
    } else {
        sketch.fail("a polygon with holes needs exactly one outerBoundaryIs");
    }
    Ok(())
}

/// Times and positions are two lists, paired by their order. A blank position is a lost fix.
fn read_track(
    xml: &mut Reader<'_>,
    sketch: &mut Sketch,
    collector: &mut Collector<'_>,
) -> Result<(), TextError> {
    let (mut times, mut fixes) = (Vec::new(), Vec::new());
    while let Some(tag) = xml.child()? {
        match &*tag.name() {
            "when" => times.push(collector.time(&xml.text()?)),
            "coord" => {
                let tuple = Vec::from_iter(xml.text()?.split_whitespace()).join(",");
                fixes.push(parsed(&tuple, sketch).first().copied());
            }
            _ => xml.skip()?,
        }
    }
    if times.len() != fixes.len() {
        if !times.is_empty() {
            collector.count(
                "track",
                "Left out the times of {} with more or fewer times than positions.",
            );
        }
        times = vec![None; fixes.len()];
    }
    sketch.add_segment(
        fixes
            .into_iter()
            .zip(times)
            .filter_map(|(at, time)| Some((at?, time))),
    );
    Ok(())
}

fn coordinates(xml: &mut Reader<'_>, sketch: &mut Sketch) -> Result<Vec<Position>, TextError> {
    Ok(parsed(&xml.child_text("coordinates")?, sketch))
}

fn parsed(coordinates: &str, sketch: &mut Sketch) -> Vec<Position> {
    positions(coordinates)
        .inspect_err(|cause| sketch.fail(cause))
        .unwrap_or_default()
}

/// White space ends a position only where it does not touch a comma, so `1, 2 3 ,4` is two.
fn positions(coordinates: &str) -> Result<Vec<Position>, CoordinatesError> {
    let (mut positions, mut tuple) = (Vec::new(), Vec::new());
    for between_commas in coordinates.split(',') {
        for (index, word) in between_commas.split_whitespace().enumerate() {
            if index > 0 {
                positions.push(position(&tuple)?);
                tuple.clear();
            }
            let not_a_number = |_| CoordinatesError::NotANumber(word.to_owned());
            tuple.push(word.parse().map_err(not_a_number)?);
        }
    }
    if !tuple.is_empty() {
        positions.push(position(&tuple)?);
    }
    Ok(positions)
}

fn position(tuple: &[f64]) -> Result<Position, CoordinatesError> {
    match *tuple {
        [lon, lat] | [lon, lat, _] => Ok([lon, lat]),
        _ => Err(CoordinatesError::Tuple),
    }
}
