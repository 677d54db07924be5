//! KML of any version, as Google Earth, GDAL and people with text editors write it.

use super::feature::{Feature, NonArea};
use super::naming::Attributes;
use super::ring::{self, Position, Ring, RingError};
use super::{Error, foreign};
use crate::TextError;
use crate::xml::Reader;

#[derive(Debug, thiserror::Error)]
enum PlacemarkError {
    #[error(transparent)]
    Text(#[from] TextError),
    #[error(transparent)]
    Ring(#[from] RingError),
    #[error("\"{0:.40}\" is not a number")]
    NotANumber(String),
    #[error(
        "coordinates must be longitude,latitude or longitude,latitude,altitude, \
         with decimal points, and with a space between one position and the next"
    )]
    Tuple,
    #[error("a polygon with holes needs exactly one outerBoundaryIs")]
    Outline,
}

pub(super) fn read(text: &str) -> Result<Vec<Feature>, Error> {
    let mut xml = Reader::new(text);
    let mut features = Vec::new();
    let root = xml.child()?.map(|tag| tag.name()).unwrap_or_default();
    if !matches!(root.as_str(), "kml" | "document" | "folder" | "placemark") {
        return Err(foreign::xml(&root));
    }
    add_features(&mut xml, &root, &mut features)?;
    // Files joined end to end have several roots, and none may be lost in silence.
    add_children(&mut xml, &mut features)?;
    Ok(features)
}

fn add_features(xml: &mut Reader, element: &str, features: &mut Vec<Feature>) -> Result<(), Error> {
    let otherwise = match element {
        "kml" | "document" | "folder" => return add_children(xml, features),
        "placemark" => NonArea::Shapeless,
        "networklink" => NonArea::NetworkLink,
        "groundoverlay" | "screenoverlay" | "photooverlay" => NonArea::Overlay,
        _ => return Ok(xml.skip()?),
    };
    let mut feature = Feature {
        otherwise,
        ..Feature::default()
    };
    fill(xml, &mut feature).map_err(|error| match error {
        PlacemarkError::Text(error) => Error::Text(error),
        cause => Error::Shape {
            feature: feature.attributes.describe(&format!("line {}", xml.line())),
            cause: cause.to_string(),
        },
    })?;
    features.push(feature);
    Ok(())
}

fn add_children(xml: &mut Reader, features: &mut Vec<Feature>) -> Result<(), Error> {
    while let Some(tag) = xml.child()? {
        add_features(xml, &tag.name(), features)?;
    }
    Ok(())
}

/// Reads the inside of a placemark, or of a MultiGeometry in it.
fn fill(xml: &mut Reader, feature: &mut Feature) -> Result<(), PlacemarkError> {
    while let Some(tag) = xml.child()? {
        match tag.name().as_str() {
            "name" => feature.attributes.push("name".to_owned(), &xml.text()?),
            "extendeddata" => add_data(xml, &mut feature.attributes)?,
            "multigeometry" | "geometrycollection" => fill(xml, feature)?,
            "polygon" => add_polygon(xml, feature)?,
            other => {
                feature.otherwise = non_area(other).unwrap_or(feature.otherwise);
                xml.skip()?;
            }
        }
    }
    Ok(())
}

fn non_area(element: &str) -> Option<NonArea> {
    match element {
        "point" => Some(NonArea::Point),
        "linestring" | "linearring" | "track" | "multitrack" => Some(NonArea::Line),
        "model" => Some(NonArea::Overlay),
        _ => None,
    }
}

fn add_data(xml: &mut Reader, attributes: &mut Attributes) -> Result<(), TextError> {
    while let Some(tag) = xml.child()? {
        match (tag.name().as_str(), tag.attribute("name")) {
            ("schemadata", _) => add_data(xml, attributes)?,
            ("simpledata", Some(key)) => attributes.push(key, &xml.text()?),
            ("data", Some(key)) => attributes.push(key, &child_text(xml, "value")?),
            _ => xml.skip()?,
        }
    }
    Ok(())
}

fn add_polygon(xml: &mut Reader, feature: &mut Feature) -> Result<(), PlacemarkError> {
    let (mut outlines, mut holes) = (Vec::new(), Vec::new());
    while let Some(tag) = xml.child()? {
        match tag.name().as_str() {
            "outerboundaryis" => add_rings(xml, &mut outlines)?,
            "innerboundaryis" => add_rings(xml, &mut holes)?,
            _ => xml.skip()?,
        }
    }
    if outlines.len() == 1 {
        outlines.append(&mut holes);
        feature.polygons.push(outlines);
    } else if holes.is_empty() {
        let polygons = outlines.into_iter().map(|outline| vec![outline]);
        feature.polygons.extend(polygons);
    } else {
        return Err(PlacemarkError::Outline);
    }
    Ok(())
}

/// The standard allows a boundary one ring, but Google Earth puts all the holes in one.
fn add_rings(xml: &mut Reader, rings: &mut Vec<Ring>) -> Result<(), PlacemarkError> {
    while xml.child()?.is_some() {
        let coordinates = child_text(xml, "coordinates")?;
        if !coordinates.trim().is_empty() {
            rings.push(ring::close(positions(&coordinates)?)?);
        }
    }
    Ok(())
}

/// Leaves the current element, and returns the text of its child `name`.
fn child_text(xml: &mut Reader, name: &str) -> Result<String, TextError> {
    let mut text = String::new();
    while let Some(tag) = xml.child()? {
        if tag.name() == name {
            text = xml.text()?;
        } else {
            xml.skip()?;
        }
    }
    Ok(text)
}

/// White space ends a position only where it does not touch a comma, so `1, 2 3 ,4` is two.
fn positions(coordinates: &str) -> Result<Vec<Position>, PlacemarkError> {
    let mut positions = Vec::new();
    let mut tuple = Vec::new();
    for between_commas in coordinates.split(',') {
        for (index, word) in between_commas.split_whitespace().enumerate() {
            if index > 0 {
                positions.push(position(&tuple)?);
                tuple.clear();
            }
            let not_a_number = |_| PlacemarkError::NotANumber(word.to_owned());
            tuple.push(word.parse().map_err(not_a_number)?);
        }
    }
    positions.push(position(&tuple)?);
    Ok(positions)
}

fn position(tuple: &[f64]) -> Result<Position, PlacemarkError> {
    match *tuple {
        [lon, lat] | [lon, lat, _] => Ok([lon, lat]),
        _ => Err(PlacemarkError::Tuple),
    }
}
