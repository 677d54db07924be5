//! Only the areas of a file, for one who wants zones. [`gis`] reads everything.

use crate::gis::{self, Shape};
pub use crate::gis::{Error, Skipped};

/// What a file brings, in the file's order.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ZoneFile {
    /// Never empty.
    pub areas: Vec<Area>,
    pub skipped: Vec<Skipped>,
    /// Every guess and conversion that reading took.
    pub notes: Vec<String>,
}

/// A feature that has at least one polygon, or a circle as a polygon.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Area {
    /// Its own name, or else the value of the attribute that best tells the file's areas apart.
    pub name: Option<String>,
    /// Polygons, each an outline followed by its holes, each a closed ring of WGS 84
    /// `[longitude, latitude]`. Longitudes are as written, and may pass ±180.
    pub polygons: Vec<Vec<Vec<[f64; 2]>>>,
}

/// Reads the areas of a file. One broken shape refuses the whole file.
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
    let layer = gis::read(bytes, &gis::Options::default())?.areas_only()?;
    let areas = layer.features.into_iter().filter_map(|feature| {
        let polygons = match feature.shape {
            Shape::Polygons(polygons) => polygons,
            Shape::Circle { centre, radius_m } => vec![Shape::disc(centre, radius_m)],
            _ => return None,
        };
        let name = feature.name;
        Some(Area { name, polygons })
    });
    Ok(ZoneFile {
        areas: areas.collect(),
        skipped: layer.skipped,
        notes: layer.notes,
    })
}
