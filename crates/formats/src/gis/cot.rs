//! A file of CoT events: what TAK users have drawn, and where their units have been.

use std::collections::BTreeMap;

use cordon_core::positions::Fix;

use super::{
    Error, Shape,
    collector::Collector,
    layer::Sort,
    sketch::{Sketch, Spot},
};
use crate::{
    cot::{self, Drawing, Event, Sender},
    xml::Reader,
};

const SUPERSEDED: &str = "Left out {} that a later event replaces or deletes.";

/// What is on the map after the events so far, by uid, with where each was met.
#[derive(Default)]
struct Standing {
    units: BTreeMap<String, (Spot, Sender, Vec<Fix>)>,
    drawings: BTreeMap<String, (usize, Sketch)>,
}

pub(super) fn read(xml: &mut Reader<'_>, collector: &mut Collector<'_>) -> Result<(), Error> {
    let mut standing = Standing::default();
    read_events(xml, &mut standing, collector)?;
    let mut drawings = Vec::from_iter(standing.drawings.into_values());
    drawings.sort_by_key(|&(line, _)| line);
    for (line, sketch) in drawings {
        collector.add(sketch, Spot::Line(line));
    }
    for (spot, sender, mut fixes) in standing.units.into_values() {
        let mut sketch = named(sender.callsign.as_ref().unwrap_or(&sender.uid));
        sketch.attributes.push("uid", &sender.uid);
        sketch.otherwise = Some((Sort::Shapeless, "the device had no fix"));
        fixes.sort_by_key(|fix| fix.time);
        sketch.add_segment(fixes.iter().map(|fix| ([fix.lon, fix.lat], fix.time)));
        collector.add(sketch, spot);
    }
    Ok(())
}

fn read_events(
    xml: &mut Reader<'_>,
    standing: &mut Standing,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    while let Some(tag) = xml.child()? {
        let (spot, (done, whole)) = (Spot::Line(xml.line()), xml.progress());
        collector.progress(done, whole)?;
        if tag.name() != "event" {
            read_events(xml, standing, collector)?;
            continue;
        }
        let (uid, line) = (tag.attribute("uid").unwrap_or_default(), xml.line());
        let mut sketch = named(&uid);
        match cot::read(xml.verbatim()?.as_bytes()) {
            Ok(Event::Unit(unit)) => {
                let new = || (spot, unit.sender.clone(), Vec::new());
                let (.., fixes) = standing
                    .units
                    .entry(unit.sender.uid.clone())
                    .or_insert_with(new);
                fixes.extend(unit.fix);
                continue;
            }
            Ok(Event::Drawing(drawing)) => {
                if standing
                    .drawings
                    .insert(uid, (line, drawn(drawing)))
                    .is_some()
                {
                    collector.count("drawing", SUPERSEDED);
                }
                continue;
            }
            Ok(Event::Delete { uid }) if standing.drawings.remove(&uid).is_some() => {
                collector.count("drawing", SUPERSEDED);
                continue;
            }
            Ok(Event::Emergency(emergency)) => {
                let sender = emergency.sender;
                sketch = named(&sender.callsign.unwrap_or(sender.uid));
                sketch.attributes.push("uid", &emergency.uid);
                sketch.attributes.push("description", &emergency.text);
                sketch
                    .points
                    .extend(emergency.fix.map(|fix| [fix.lon, fix.lat]));
                collector.count(
                    "emergency call",
                    "Took {} as a point. A file raises no alarm.",
                );
            }
            Ok(_) => {
                sketch.otherwise =
                    Some((Sort::Shapeless, "it is a message, and nothing on the map"));
            }
            Err(error) => sketch.fail(error),
        }
        collector.add(sketch, spot);
    }
    Ok(())
}

fn drawn(Drawing { terms, .. }: Drawing) -> Sketch {
    let mut sketch = named(&terms.name);
    if let Some(origin) = terms.origin {
        sketch.attributes.push("uid", &origin.uid);
        sketch.attributes.push("type", &origin.kind);
    }
    (sketch.attributes).push("description", &terms.note.unwrap_or_default());
    sketch.color = terms.color;
    match Shape::of_figure(&terms.figure) {
        Some(Shape::Circle { radius_m, .. }) if !(radius_m > 0.0 && radius_m < 2e7) => {
            sketch.fail("its radius is not a length on the Earth");
        }
        shape => shape.into_iter().for_each(|shape| sketch.add_shape(shape)),
    }
    sketch
}

fn named(name: &str) -> Sketch {
    let mut sketch = Sketch::default();
    sketch.attributes.push("name", name);
    sketch
}
