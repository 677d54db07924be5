//! KML 2.2, with Google's extension for tracks.

use std::io::{self, Write};

use cordon_core::Timestamp;

use super::{attributes, wound};
use crate::{
    gis::{Feature, Position, Shape, shape::Polygon},
    html,
    xml::Escaped,
};

const OPENING: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">
<Document>"#;

pub fn kml<'a>(
    features: impl IntoIterator<Item = &'a Feature>,
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, "{OPENING}")?;
    for feature in features {
        let name = feature.name.as_deref().unwrap_or_default();
        write!(out, "<Placemark><name>{}</name>", Escaped(name))?;
        // Viewers show a description as HTML, and the user's text is to stay text.
        if let Some(text) = feature.attributes.get("description") {
            write!(
                out,
                "<description>{}</description>",
                Escaped(&html::from_text(text))
            )?;
        }
        style(feature.color.as_deref().unwrap_or_default(), out)?;
        out.write_all(b"<ExtendedData>")?;
        for (key, value) in attributes(feature).filter(|(key, _)| *key != "description") {
            write!(
                out,
                "<Data name=\"{}\"><value>{}</value></Data>",
                Escaped(key),
                Escaped(&value)
            )?;
        }
        out.write_all(b"</ExtendedData>")?;
        geometry(&feature.shape, out)?;
        out.write_all(b"</Placemark>\n")?;
    }
    out.write_all(b"</Document>\n</kml>\n")
}

fn style(color: &str, out: &mut impl Write) -> io::Result<()> {
    let [Some(red), Some(green), Some(blue)] = [1, 3, 5].map(|at| color.get(at..at + 2)) else {
        return Ok(());
    };
    let bgr = [blue, green, red].concat();
    out.write_all(b"<Style>")?;
    for (part, alpha) in [("Icon", "ff"), ("Line", "ff"), ("Poly", "50")] {
        write!(
            out,
            "<{part}Style><color>{alpha}{}</color></{part}Style>",
            Escaped(&bgr)
        )?;
    }
    out.write_all(b"</Style>")
}

fn geometry<W: Write>(shape: &Shape, out: &mut W) -> io::Result<()> {
    match shape {
        Shape::Points(points) => several("MultiGeometry", points, out, |at, out| {
            path("Point", &[*at], out)
        }),
        Shape::Lines(lines) => several("MultiGeometry", lines, out, |line, out| {
            path("LineString", line, out)
        }),
        Shape::Track { segments, times } => {
            let mut times = times.iter().copied();
            several("gx:MultiTrack", segments, out, |segment, out| {
                track(segment, &mut times, out)
            })
        }
        Shape::Polygons(polygons) => several("MultiGeometry", polygons, out, polygon),
        &Shape::Circle { centre, radius_m } => polygon(&Shape::disc(centre, radius_m), out),
    }
}

fn several<T, W: Write>(
    wrapper: &str,
    parts: &[T],
    out: &mut W,
    mut write_part: impl FnMut(&T, &mut W) -> io::Result<()>,
) -> io::Result<()> {
    if let [only] = parts {
        return write_part(only, out);
    }
    write!(out, "<{wrapper}>")?;
    parts.iter().try_for_each(|part| write_part(part, out))?;
    write!(out, "</{wrapper}>")
}

fn polygon(rings: &Polygon, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b"<Polygon>")?;
    for (n, ring) in wound(rings).iter().enumerate() {
        let side = if n == 0 { "outer" } else { "inner" };
        write!(out, "<{side}BoundaryIs>")?;
        path("LinearRing", ring, out)?;
        write!(out, "</{side}BoundaryIs>")?;
    }
    out.write_all(b"</Polygon>")
}

fn path(element: &str, positions: &[Position], out: &mut impl Write) -> io::Result<()> {
    write!(out, "<{element}><coordinates>")?;
    (positions.iter()).try_for_each(|[lon, lat]| write!(out, "{lon},{lat} "))?;
    write!(out, "</coordinates></{element}>")
}

fn track(
    segment: &[Position],
    times: &mut impl Iterator<Item = Option<Timestamp>>,
    out: &mut impl Write,
) -> io::Result<()> {
    out.write_all(b"<gx:Track>")?;
    times.take(segment.len()).try_for_each(|time| match time {
        Some(time) => write!(out, "<when>{time}</when>"),
        None => out.write_all(b"<when/>"),
    })?;
    (segment.iter())
        .try_for_each(|[lon, lat]| write!(out, "<gx:coord>{lon} {lat} 0</gx:coord>"))?;
    out.write_all(b"</gx:Track>")
}
