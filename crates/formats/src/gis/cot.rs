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

/// Each unit's callsign and fixes, by its uid, with where it was first met.
type Units = BTreeMap<String, (Spot, Sender, Vec<Fix>)>;

pub(super) fn read(xml: &mut Reader<'_>, collector: &mut Collector<'_>) -> Result<(), Error> {
    let mut units = Units::new();
    read_events(xml, &mut units, collector)?;
    for (spot, sender, mut fixes) in units.into_values() {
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
    units: &mut Units,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    while let Some(tag) = xml.child()? {
        let (spot, (done, whole)) = (Spot::Line(xml.line()), xml.progress());
        collector.progress(done, whole)?;
        if tag.name() != "event" {
            read_events(xml, units, collector)?;
            continue;
        }
        let mut sketch = named(&tag.attribute("uid").unwrap_or_default());
        match cot::read(xml.verbatim()?.as_bytes()) {
            Ok(Event::Unit(unit)) => {
                let new = || (spot, unit.sender.clone(), Vec::new());
                let (.., fixes) = units.entry(unit.sender.uid.clone()).or_insert_with(new);
                fixes.extend(unit.fix);
                continue;
            }
            Ok(Event::Drawing(drawing)) => sketch = drawn(drawing),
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
