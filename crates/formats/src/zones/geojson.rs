//! GeoJSON: RFC 7946, and the 2008 dialect with its `crs` member.

use std::fmt;

use serde::de::{IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use serde_json::value::RawValue;

use super::feature::{Feature, NonArea};
use super::naming::Attributes;
use super::ring::{self, RingError};
use super::{Error, foreign};
use crate::json;

/// Any GeoJSON object. Members come in any order, so `coordinates` waits until `type` is known.
#[derive(Default, Deserialize)]
#[serde(default, expecting = "a GeoJSON object")]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: String,
    crs: Value,
    #[serde(deserialize_with = "properties")]
    properties: Attributes,
    features: Option<Vec<Object<'a>>>,
    geometry: Option<Box<Object<'a>>>,
    geometries: Option<Vec<Object<'a>>>,
    #[serde(borrow)]
    coordinates: Option<&'a RawValue>,
}

/// Longitude and latitude, then perhaps an altitude and a time or measure.
#[derive(Deserialize)]
struct Position(
    f64,
    f64,
    #[serde(default)] IgnoredAny,
    #[serde(default)] IgnoredAny,
);

#[derive(Debug, thiserror::Error)]
enum ShapeError {
    #[error("\"{0}\" is not a GeoJSON geometry type")]
    UnknownType(String),
    #[error("the coordinates of a {0} must be {1} of [longitude, latitude] numbers")]
    Coordinates(&'static str, &'static str),
    #[error(transparent)]
    Ring(#[from] RingError),
}

pub(super) fn read(text: &str) -> Result<Vec<Feature>, Error> {
    let root: Object = json::parse(text)?;
    check_crs(&root)?;
    let objects = match root.kind.to_ascii_lowercase().as_str() {
        "featurecollection" => root.features.unwrap_or_default(),
        "feature" | "geometrycollection" | "polygon" | "multipolygon" => vec![root],
        _ if root.coordinates.is_some() => vec![root],
        _ => return Err(foreign::json()),
    };
    (1..).zip(objects).map(feature).collect()
}

fn feature((number, mut object): (usize, Object<'_>)) -> Result<Feature, Error> {
    let mut feature = Feature {
        attributes: std::mem::take(&mut object.properties),
        ..Feature::default()
    };
    match add_geometry(&object, &mut feature) {
        Ok(()) => Ok(feature),
        Err(cause) => Err(Error::Shape {
            feature: feature.attributes.describe(&format!("feature {number}")),
            cause: cause.to_string(),
        }),
    }
}

fn add_geometry(object: &Object<'_>, feature: &mut Feature) -> Result<(), ShapeError> {
    let coordinates = object.coordinates.map_or("null", RawValue::get);
    match object.kind.to_ascii_lowercase().as_str() {
        "feature" | "geometrycollection" => {
            let members = object.geometries.iter().flatten();
            for member in members.chain(object.geometry.as_deref()) {
                add_geometry(member, feature)?;
            }
        }
        "polygon" => {
            let rings = serde_json::from_str(coordinates)
                .map_err(|_| ShapeError::Coordinates("Polygon", "rings"))?;
            add_polygon(rings, feature)?;
        }
        "multipolygon" => {
            let polygons: Vec<_> = serde_json::from_str(coordinates)
                .map_err(|_| ShapeError::Coordinates("MultiPolygon", "lists of rings"))?;
            for rings in polygons {
                add_polygon(rings, feature)?;
            }
        }
        "point" | "multipoint" => feature.otherwise = NonArea::Point,
        "linestring" | "multilinestring" => feature.otherwise = NonArea::Line,
        _ => return Err(ShapeError::UnknownType(object.kind.clone())),
    }
    Ok(())
}

fn add_polygon(rings: Vec<Vec<Position>>, feature: &mut Feature) -> Result<(), RingError> {
    // Empty lists are how many programs write "no geometry".
    if rings.iter().all(Vec::is_empty) {
        return Ok(());
    }
    let flatten = |Position(lon, lat, ..)| [lon, lat];
    let polygon = rings
        .into_iter()
        .map(|positions| ring::close(positions.into_iter().map(flatten).collect()))
        .collect::<Result<_, _>>()?;
    feature.polygons.push(polygon);
    Ok(())
}

/// Refuses any `crs` but WGS 84, at whatever level it is declared.
fn check_crs(object: &Object<'_>) -> Result<(), Error> {
    if let Some(name) = crs_name(&object.crs) {
        let code = name.rsplit([':', '/', '#']).next().unwrap_or_default();
        if code != "4326" && !code.eq_ignore_ascii_case("CRS84") {
            return Err(Error::Crs { name });
        }
    }
    let lists = object.features.iter().chain(&object.geometries);
    let mut members = lists.flatten().chain(object.geometry.as_deref());
    members.try_for_each(check_crs)
}

fn crs_name(crs: &Value) -> Option<String> {
    let properties = &crs["properties"];
    let spellings = [
        &properties["name"],
        &properties["code"],
        &properties["href"],
    ];
    match spellings.into_iter().find(|v| !v.is_null()).unwrap_or(crs) {
        Value::Null => None,
        Value::String(name) => Some(name.clone()),
        Value::Number(code) => Some(format!("EPSG:{code}")),
        other => Some(other.to_string()),
    }
}

/// Reads `properties` in the file's order, which naming relies on and a JSON map would lose.
fn properties<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Attributes, D::Error> {
    struct InOrder;

    impl<'de> Visitor<'de> for InOrder {
        type Value = Attributes;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object of properties")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Attributes, A::Error> {
            let mut attributes = Attributes::default();
            while let Some((key, value)) = map.next_entry()? {
                match value {
                    Value::String(text) => attributes.push(key, &text),
                    Value::Number(number) => attributes.push(key, &number.to_string()),
                    _ => {}
                }
            }
            Ok(attributes)
        }

        /// PHP and Lua write an empty object as `[]`.
        fn visit_seq<A: SeqAccess<'de>>(self, seq: A) -> Result<Attributes, A::Error> {
            IgnoredAny.visit_seq(seq).map(|_| Attributes::default())
        }

        fn visit_unit<E>(self) -> Result<Attributes, E> {
            Ok(Attributes::default())
        }
    }

    deserializer.deserialize_any(InOrder)
}
