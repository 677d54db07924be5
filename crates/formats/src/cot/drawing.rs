//! Markers, routes and shapes, from TAK's XML and to it.

use cordon_core::{
    Place,
    markers::{Figure, MarkerTerms, Origin},
};

use super::{
    Drawing,
    read::{Parts, number},
};
use crate::xml::Element;

/// Details that are longer are not passed on, and other apps get the plain figure.
const LONGEST_DETAIL_BYTES: usize = 32 << 10;
/// With these a drawing could pass for a person, or for their emergency.
const NOT_PASSED_ON: [&str; 6] = ["marti", "__group", "takv", "emergency", "__chat", "uid"];
/// How the types of things, spots, casualties, photos and other drawings begin.
const AT_A_POINT: [&str; 5] = ["a-", "b-m-p", "b-r-f", "b-i-", "u-"];
const ELLIPSE_CORNERS: u16 = 48;
/// A finger on the map, which moves all the time and is gone in seconds.
const POINTER: &str = "b-m-p-s-p-i";
const OPAQUE: u32 = 0xff00_0000;
const FAINT: u32 = 0x3000_0000;

pub(super) fn read(parts: &Parts<'_>) -> Option<Drawing> {
    let Parts { kind, detail, .. } = *parts;
    let mut terms = MarkerTerms::new(parts.callsign().unwrap_or_default(), figure(parts)?);
    terms.note = parts.remarks().map(str::to_owned);
    terms.color = (detail.find("strokeColor", "value"))
        .or(detail.find("color", "argb"))
        .or(detail.find("link_attr", "color"))
        .and_then(|argb| argb.trim().parse::<i64>().ok())
        .map(|argb| format!("#{:06x}", argb & 0xff_ffff));
    terms.origin = Some(Origin {
        uid: parts.uid.to_owned(),
        kind: kind.to_owned(),
        detail: passed_on(detail),
    });
    Some(Drawing {
        author: parts.author(),
        terms,
        to: parts.addressees(),
    })
}

fn figure(parts: &Parts<'_>) -> Option<Figure> {
    let points = (parts.detail.all("link")).filter_map(|link| link.attribute("point"));
    let corners = || points.map(corner).collect::<Option<Vec<_>>>();
    Some(match parts.kind {
        "u-d-r" => Figure::Area(corners()?),
        "b-m-r" => Figure::Line(corners()?),
        "u-d-f" => match corners()? {
            ring if ring.len() > 3 && ring.first() == ring.last() => Figure::Area(ring),
            line => Figure::Line(line),
        },
        "u-d-c-c" | "u-d-c-e" | "u-r-b-c-c" => ellipse(parts.place()?, parts.detail)?,
        POINTER => return None,
        kind if AT_A_POINT.iter().any(|start| kind.starts_with(start)) => {
            Figure::Point(parts.place()?)
        }
        _ => return None,
    })
}

fn corner(text: &str) -> Option<Place> {
    let mut degrees = text.split(',');
    Place::checked(number(degrees.next())?, number(degrees.next())?).ok()
}

/// Of several rings, the widest.
fn ellipse(centre: Place, detail: &Element) -> Option<Figure> {
    let rings = detail.all("shape").flat_map(|shape| shape.all("ellipse"));
    let measures = rings.filter_map(|ring| {
        let measure = |name| ring.attribute(name)?.trim().parse::<f64>().ok();
        let major = measure("major")?;
        Some((major, measure("minor").unwrap_or(major), measure("angle")))
    });
    let (major_m, minor_m, turn_deg) = measures.max_by(|a, b| a.0.total_cmp(&b.0))?;
    if major_m == minor_m {
        let radius_m = major_m;
        return Some(Figure::Circle { centre, radius_m });
    }
    let corners = (0..ELLIPSE_CORNERS).map(|n| {
        let (sin, cos) =
            (std::f64::consts::TAU * f64::from(n) / f64::from(ELLIPSE_CORNERS)).sin_cos();
        let (along_m, across_m) = (major_m * cos, minor_m * sin);
        let bearing_deg = turn_deg.unwrap_or(0.0) + across_m.atan2(along_m).to_degrees();
        centre.travel(bearing_deg, along_m.hypot(across_m))
    });
    Some(Figure::Area(corners.collect()))
}

fn passed_on(detail: &Element) -> String {
    let mut detail = detail.clone();
    (detail.children).retain(|child| !NOT_PASSED_ON.contains(&&*child.name));
    for child in &mut detail.children {
        child.attributes.retain(|(name, _)| name != "endpoint");
    }
    Some(detail.to_string())
        .filter(|xml| xml.len() <= LONGEST_DETAIL_BYTES)
        .unwrap_or_default()
}

/// TAK's type for a figure, and the details that draw it.
pub(super) fn write(figure: &Figure, color: Option<&str>) -> (&'static str, Vec<Element>) {
    let rgb = color.and_then(|color| u32::from_str_radix(color.trim_start_matches('#'), 16).ok());
    let argb = |alpha: u32| (alpha | rgb.unwrap_or(0xff_0000)).cast_signed();
    let link = |at: &Place| {
        Element::new("link").with("point", format_args!("{:.7},{:.7}", at.lat, at.lon))
    };
    let (kind, mut details): (_, Vec<_>) = match figure {
        Figure::Line(line) => ("u-d-f", line.iter().map(link).collect()),
        Figure::Area(ring) => ("u-d-f", ring.iter().chain(ring.first()).map(link).collect()),
        Figure::Circle { radius_m, .. } => {
            let ring = Element::new("ellipse")
                .with("major", radius_m)
                .with("minor", radius_m);
            (
                "u-d-c-c",
                vec![Element::new("shape").holding([ring.with("angle", 360)])],
            )
        }
        _ => {
            return (
                "b-m-p-s-m",
                vec![Element::new("color").with("argb", argb(OPAQUE))],
            );
        }
    };
    details.extend([
        Element::new("strokeColor").with("value", argb(OPAQUE)),
        Element::new("strokeWeight").with("value", "3.0"),
        Element::new("fillColor").with("value", argb(FAINT)),
        Element::new("labels_on").with("value", true),
    ]);
    (kind, details)
}

/// Where the event says that it is, which for a shape is only where its label goes.
pub(super) fn anchor(figure: &Figure) -> Option<Place> {
    match figure {
        Figure::Point(at) | Figure::Circle { centre: at, .. } => Some(*at),
        Figure::Line(all) | Figure::Area(all) => {
            let (first, count) = (all.first()?, all.len() as f64);
            let east = |at: &Place| (at.lon - first.lon + 540.0).rem_euclid(360.0) - 180.0;
            let lat = all.iter().map(|at| at.lat).sum::<f64>() / count;
            Place::checked(lat, first.lon + all.iter().map(east).sum::<f64>() / count).ok()
        }
        _ => None,
    }
}
