//! GeoJSON: RFC 7946, the 2008 dialect with its `crs` member, and one feature to a line.

use std::{borrow::Cow, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, IgnoredAny, MapAccess, Visitor},
};
use serde_json::{Value, value::RawValue};

use super::{
    Error, Position,
    collector::Collector,
    foreign,
    sketch::{Sketch, Spot},
};
use crate::json;

/// Where Cordon and togeojson put the times of a track.
const TIME_KEYS: [&str; 2] = ["times", "coordTimes"];

/// Any GeoJSON object. Members come in any order, so the large ones wait until `type` is known.
#[derive(Default)]
struct Object<'a> {
    kind: String,
    crs: Value,
    properties: Option<&'a RawValue>,
    features: Option<Vec<&'a RawValue>>,
    geometries: Vec<Object<'a>>,
    coordinates: Option<&'a RawValue>,
}

/// Longitude and latitude, then perhaps an altitude and a time or measure.
#[derive(Deserialize)]
struct Numbers(
    f64,
    f64,
    #[serde(default)] IgnoredAny,
    #[serde(default)] IgnoredAny,
);

pub(super) fn read(text: &str, collector: &mut Collector<'_>) -> Result<&'static str, Error> {
    let (mut number, mut done) = (0, 0);
    for root in json::parse_each::<Object<'_>>(text)? {
        let (root, end) = root?;
        match &*root.kind {
            "featurecollection" => {}
            kind if root.coordinates.is_some()
                || ["feature", "geometrycollection"].contains(&kind) =>
            {
                collector.progress(end, text.len())?;
                number += 1;
                add_feature(Ok(&root), &Value::Null, number, collector)?;
            }
            _ => return Err(foreign::json()),
        }
        for feature in root.features.iter().flatten() {
            done += feature.get().len();
            collector.progress(done, text.len())?;
            number += 1;
            let feature = serde_json::from_str(feature.get());
            add_feature(feature.as_ref(), &root.crs, number, collector)?;
        }
        done = end;
    }
    Ok("GeoJSON")
}

fn add_feature(
    object: Result<&Object<'_>, &serde_json::Error>,
    outer_crs: &Value,
    number: usize,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    let mut sketch = Sketch::default();
    match object {
        Ok(object) => {
            collector.declare(crs_name(object.innermost_crs().unwrap_or(outer_crs)).as_deref())?;
            add_geometry(object, &mut sketch);
            add_properties(object, &mut sketch, collector);
        }
        Err(_) => sketch.fail("it is not a GeoJSON feature"),
    }
    collector.add(sketch, Spot::Feature(number));
    Ok(())
}

fn add_geometry(object: &Object<'_>, sketch: &mut Sketch) {
    fn line(numbers: Vec<Numbers>) -> Vec<Position> {
        numbers
            .into_iter()
            .map(|Numbers(x, y, ..)| [x, y])
            .collect()
    }
    fn lines(numbers: Vec<Vec<Numbers>>) -> Vec<Vec<Position>> {
        numbers.into_iter().map(line).collect()
    }
    let added = match &*object.kind {
        "feature" | "geometrycollection" => {
            (object.geometries.iter()).for_each(|member| add_geometry(member, sketch));
            Ok(())
        }
        "point" => (object.numbers("Point", "a pair"))
            .map(|point: Option<_>| sketch.points.extend(line(Vec::from_iter(point)))),
        "multipoint" => {
            (object.numbers("MultiPoint", "a list")).map(|all| sketch.points.extend(line(all)))
        }
        "linestring" => {
            (object.numbers("LineString", "a list")).map(|all| sketch.add_line(line(all)))
        }
        "multilinestring" => {
            (object.numbers("MultiLineString", "lists")).map(|all| sketch.lines.extend(lines(all)))
        }
        "polygon" => (object.numbers("Polygon", "rings")).map(|all| sketch.add_polygon(lines(all))),
        "multipolygon" => (object.numbers("MultiPolygon", "lists of rings")).map(|all: Vec<_>| {
            (all.into_iter()).for_each(|rings| sketch.add_polygon(lines(rings)));
        }),
        other => Err(format!("\"{other:.40}\" is not a GeoJSON geometry type")),
    };
    if let Err(cause) = added {
        sketch.fail(cause);
    }
}

fn add_properties(object: &Object<'_>, sketch: &mut Sketch, collector: &mut Collector<'_>) {
    let properties = object.properties.map(|raw| serde_json::from_str(raw.get()));
    let Some(Ok(Properties(properties))) = properties else {
        return;
    };
    for (Text(key), value) in properties {
        match value.get().as_bytes() {
            [b'"', ..] => {
                if let Ok(Text(text)) = serde_json::from_str(value.get()) {
                    sketch.attributes.push(collector.key(&key), &text);
                }
            }
            [b'[', ..] if TIME_KEYS.contains(&&*key) => add_times(value, sketch, collector),
            [b'{', ..] if key == "coordinateProperties" => {
                let Properties(lists) =
                    serde_json::from_str(value.get()).unwrap_or(Properties(Vec::new()));
                if let Some((_, times)) = lists.iter().find(|(key, _)| key.0 == "times") {
                    add_times(times, sketch, collector);
                }
            }
            [b'[' | b'{' | b'n', ..] => {}
            _ => sketch.attributes.push(collector.key(&key), value.get()),
        }
    }
}

fn add_times(list: &RawValue, sketch: &mut Sketch, collector: &mut Collector<'_>) {
    let flat = serde_json::from_str::<Vec<Option<Text<'_>>>>(list.get());
    let by_segment = |_| serde_json::from_str::<Vec<Vec<_>>>(list.get());
    let times =
        flat.or_else(|error| by_segment(error).map(|all| all.into_iter().flatten().collect()));
    let positions: usize = sketch.lines.iter().map(Vec::len).sum();
    if let Some(times) = times.ok().filter(|times| times.len() == positions) {
        let read = |time: Option<Text<'_>>| collector.time(&time?.0);
        sketch.times = Some(times.into_iter().map(read).collect());
    }
}

impl Object<'_> {
    /// No coordinates at all are as good as an empty list.
    fn numbers<T: DeserializeOwned + Default>(&self, kind: &str, form: &str) -> Result<T, String> {
        match self.coordinates.map(RawValue::get) {
            None | Some("[]") => Ok(T::default()),
            Some(text) => serde_json::from_str(text).map_err(|_| {
                format!(
                    "the coordinates of a {kind} must be {form} of [longitude, latitude] numbers"
                )
            }),
        }
    }

    fn innermost_crs(&self) -> Option<&Value> {
        let inner = self.geometries.iter().find_map(Self::innermost_crs);
        inner.or(Some(&self.crs).filter(|crs| !crs.is_null()))
    }
}

/// `None` for WGS 84. Whatever order of axes a name implies, GeoJSON has east first.
fn crs_name(crs: &Value) -> Option<String> {
    let properties = &crs["properties"];
    let spellings = ["name", "code", "href"].map(|key| &properties[key]);
    let name = match spellings.into_iter().find(|v| !v.is_null()).unwrap_or(crs) {
        Value::Null => return None,
        Value::String(name) => name.clone(),
        other => other.to_string(),
    };
    match name.rsplit([':', '/', '#']).next().unwrap_or_default() {
        code if code == "4326" || code.eq_ignore_ascii_case("CRS84") => None,
        code if code.parse::<u32>().is_ok() => Some(format!("EPSG:{code}")),
        _ => Some(name),
    }
}

/// A string that is copied only if it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// In the file's order, which naming relies on and a JSON map would lose.
struct Properties<'a>(Vec<(Text<'a>, &'a RawValue)>);

impl<'de> Deserialize<'de> for Properties<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct InOrder;

        impl<'de> Visitor<'de> for InOrder {
            type Value = Properties<'de>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an object of properties")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                let entries = std::iter::from_fn(|| map.next_entry().transpose());
                entries.collect::<Result<_, _>>().map(Properties)
            }
        }

        deserializer.deserialize_map(InOrder)
    }
}

/// By hand, so that the members' letter case does not matter.
impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Members;

        impl<'de> Visitor<'de> for Members {
            type Value = Object<'de>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a GeoJSON object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                let mut object = Object::default();
                while let Some(Text(key)) = map.next_key()? {
                    match &*key.to_ascii_lowercase() {
                        "type" => object.kind = map.next_value::<String>()?.to_ascii_lowercase(),
                        "crs" => object.crs = map.next_value()?,
                        "properties" => object.properties = map.next_value()?,
                        "features" => object.features = map.next_value()?,
                        "coordinates" => object.coordinates = map.next_value()?,
                        "geometry" => object.geometries.extend(map.next_value::<Option<_>>()?),
                        "geometries" => {
                            let members = map.next_value::<Option<Vec<_>>>()?;
                            object.geometries.extend(members.into_iter().flatten());
                        }
                        _ => drop(map.next_value::<IgnoredAny>()?),
                    }
                }
                Ok(object)
            }
        }

        deserializer.deserialize_map(Members)
    }
}
