//! Areas from the files that a GIS writes: GeoJSON and KML, recognised by content.

mod error;
mod feature;
mod foreign;
mod geojson;
mod kml;
mod naming;
mod ring;

pub use error::Error;

use crate::text;

/// What a file brings, in the file's order.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ZoneFile {
    /// Never empty.
    pub areas: Vec<Area>,
    pub skipped: Vec<Skipped>,
}

/// A feature or placemark that has at least one polygon.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Area {
    /// Its own name, or else the value of the attribute that best tells the file's areas apart.
    pub name: Option<String>,
    /// Polygons, each an outline followed by its holes, each a closed ring of WGS 84
    /// `[longitude, latitude]`. Longitudes are as written, and may pass ±180.
    pub polygons: Vec<Vec<Vec<[f64; 2]>>>,
}

/// Something in the file that cannot be a zone.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// Its name, or its place in the file, as in "Feature 3".
    pub name: String,
    pub reason: String,
}

/// Reads the areas of a GeoJSON or KML file. One broken shape refuses the whole file.
///
/// ```
/// let file = cordon_formats::zones::read(br#"{
///     "type": "Feature",
///     "properties": { "name": "Staging" },
///     "geometry": { "type": "Polygon", "coordinates": [[[25, 60], [26, 60], [26, 61], [25, 60]]] }
/// }"#)?;
/// assert_eq!(file.areas[0].name.as_deref(), Some("Staging"));
/// # Ok::<(), cordon_formats::zones::Error>(())
/// ```
pub fn read(bytes: &[u8]) -> Result<ZoneFile, Error> {
    if let Some(refusal) = foreign::by_signature(bytes) {
        return Err(refusal);
    }
    let text = text::decode(bytes)?;
    let features = match text.trim_start().chars().next() {
        Some('{') => geojson::read(&text)?,
        Some('<') => kml::read(&text)?,
        Some('[') => return Err(foreign::json()),
        Some(_) => return Err(foreign::plain_text()),
        None => return Err(Error::Empty),
    };
    feature::gather(features)
}
