//! The areas of CAP 1.1 and 1.2 alerts, alone or in an Atom feed.

use std::collections::HashSet;

use super::{
    Attributes, Error, Position,
    collector::Collector,
    layer::Sort,
    sketch::{Sketch, Spot},
};
use crate::xml::Reader;

const ONLY_CODES: (Sort, &str) = (
    Sort::Shapeless,
    "the alert gives this area only by name or code, with no polygon or circle",
);
/// What each area is told of the alert around it.
const FACTS: [&str; 12] = [
    "identifier",
    "sender",
    "sent",
    "status",
    "msgType",
    "event",
    "urgency",
    "severity",
    "certainty",
    "expires",
    "headline",
    "areaDesc",
];

/// The text of a shape.
enum Written {
    Polygon(String),
    Circle(String),
}

pub(super) fn read(xml: &mut Reader<'_>, collector: &mut Collector<'_>) -> Result<(), Error> {
    let seen = &mut HashSet::new();
    read_within(&Attributes::default(), xml, seen, collector).map(drop)
}

/// An `area` and a feed's `entry` both hold shapes, and each level adds to the facts of the one
/// around it. An alert repeats its areas in each language, so `seen` keeps them to one.
fn read_within(
    outer: &Attributes,
    xml: &mut Reader<'_>,
    seen: &mut HashSet<String>,
    collector: &mut Collector<'_>,
) -> Result<Attributes, Error> {
    let (mut facts, mut shapes) = (outer.clone(), Vec::new());
    let spot = Spot::Line(xml.line());
    while let Some(tag) = xml.child()? {
        let (done, whole) = xml.progress();
        collector.progress(done, whole)?;
        match &*tag.name() {
            "polygon" => shapes.push(Written::Polygon(xml.text()?)),
            "circle" => shapes.push(Written::Circle(xml.text()?)),
            "alert" => {
                let alert =
                    read_within(&Attributes::default(), xml, &mut HashSet::new(), collector)?;
                collector.note(summary(&alert));
            }
            "entry" => drop(read_within(&facts, xml, &mut HashSet::new(), collector)?),
            "signature" | "parameter" | "resource" | "geocode" | "eventcode" => xml.skip()?,
            name => match FACTS.iter().find(|fact| fact.eq_ignore_ascii_case(name)) {
                Some(fact) => {
                    facts.remove(fact);
                    facts.push(collector.key(fact), &format!("{:.500}", xml.text()?));
                }
                None => drop(read_within(&facts, xml, seen, collector)?),
            },
        }
    }
    shapes.retain(|(Written::Polygon(text) | Written::Circle(text))| !text.trim().is_empty());
    let named = facts
        .get("areaDesc")
        .filter(|_| outer.get("areaDesc").is_none());
    if shapes.is_empty() && named.is_some_and(|area| seen.insert(area.to_owned())) {
        let mut sketch = sketch(&facts, collector);
        sketch.otherwise = Some(ONLY_CODES);
        collector.add(sketch, spot);
    }
    for shape in &shapes {
        let mut sketch = sketch(&facts, collector);
        if draw(shape, &mut sketch).is_none() {
            sketch.fail(
                "a polygon is pairs of latitude,longitude, and a circle is one pair and a radius",
            );
        }
        let identity = format!("{:?}", (&sketch.polygons, &sketch.points, sketch.radius_m));
        if seen.insert(identity) {
            if sketch
                .radius_m
                .take_if(|radius_m| *radius_m == 0.0)
                .is_some()
            {
                collector.count("circle", "Took {} with no radius as a point.");
            }
            if sketch.polygons.iter_mut().flatten().any(widen) {
                collector.count(
                    "polygon",
                    "Widened {} with only two corners to the box around them.",
                );
            }
            collector.add(sketch, spot);
        }
    }
    Ok(facts)
}

fn sketch(facts: &Attributes, collector: &mut Collector<'_>) -> Sketch {
    let words = [facts.get("event"), facts.get("areaDesc")];
    let name = Vec::from_iter(words.into_iter().flatten()).join(": ");
    let mut attributes = facts.clone();
    attributes.push(collector.key("name"), &name);
    Sketch {
        attributes,
        ..Sketch::default()
    }
}

fn draw(shape: &Written, sketch: &mut Sketch) -> Option<()> {
    let (Written::Polygon(text) | Written::Circle(text)) = shape;
    let numbers = text.split(|c: char| c == ',' || c.is_whitespace());
    let numbers = numbers
        .filter(|word| !word.is_empty())
        .map(|word| word.parse().ok());
    let east_first = |&[lat, lon]: &[f64; 2]| -> Position { [lon, lat] };
    match (shape, numbers.collect::<Option<Vec<f64>>>()?.as_chunks()) {
        (Written::Polygon(_), (corners, [])) => {
            sketch.add_polygon(vec![corners.iter().map(east_first).collect()]);
        }
        (Written::Circle(_), ([centre], &[radius_km])) if (0.0..20_000.0).contains(&radius_km) => {
            (sketch.points, sketch.radius_m) = (vec![east_first(centre)], Some(radius_km * 1000.0));
        }
        _ => return None,
    }
    Some(())
}

/// Weather services that clip a storm to a district can be left with a line. It is still a warning.
fn widen(ring: &mut Vec<Position>) -> bool {
    let [first @ [x0, y0], second @ [x1, y1], last] = ring[..] else {
        return false;
    };
    if last == first {
        *ring = vec![first, [x1, y0], second, [x0, y1], first];
    }
    last == first
}

/// So that nobody takes a test, or the cancelling of an alert, for a danger.
fn summary(alert: &Attributes) -> String {
    let [id, kind, status, sent] = ["identifier", "msgType", "status", "sent"]
        .map(|fact| alert.get(fact).unwrap_or("unknown"));
    format!("Message {id} is of type {kind}, with the status {status}, and was sent {sent}.")
}
