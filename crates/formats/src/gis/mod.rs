//! Whatever a GIS or a GPS wrote, recognised by its content and brought to WGS 84.
//!
//! Each reader finds [sketches](sketch::Sketch) in its format. One [collector](collector) checks
//! them all, so every format skips, guesses and refuses in the same way.

mod archive;
mod cap;
mod collector;
mod cot;
mod error;
pub(crate) mod foreign;
mod geojson;
mod gpx;
mod kml;
mod layer;
mod naming;
mod nmea;
mod position;
mod projection;
mod recognise;
mod shape;
mod shapefile;
mod sketch;
mod style;
pub(crate) mod table;
pub mod write;

use std::ops::ControlFlow;

use cordon_core::Limits;

use self::collector::Collector;
pub use self::{
    error::Error,
    layer::{Feature, Layer, Skipped},
    naming::Attributes,
    shape::{Position, Shape},
};

/// What the user knows that the file does not say, or says wrongly.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// An EPSG code, or the text of a `.prj`.
    pub crs: Option<String>,
    /// Latitude and longitude stand in each other's place.
    pub swap: bool,
    /// A code page, such as `windows-1251`.
    pub encoding: Option<String>,
    /// The most that an archive may hold.
    pub unpacked_bytes: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            crs: None,
            swap: false,
            encoding: None,
            unpacked_bytes: Limits::default().unpacked_bytes,
        }
    }
}

/// Reads a file. A feature that is broken is skipped, with the reason.
///
/// ```
/// use cordon_formats::gis::{self, Options, Shape};
///
/// let layer = gis::read(b"name;lat;lon\nHydrant 4;60,17;24,94", &Options::default())?;
/// assert_eq!(layer.features[0].name.as_deref(), Some("Hydrant 4"));
/// assert_eq!(layer.features[0].shape, Shape::Points(vec![[24.94, 60.17]]));
/// # Ok::<(), gis::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &Options) -> Result<Layer, Error> {
    read_watched(bytes, options, &mut |_| ControlFlow::Continue(()))
}

/// As [`read`]. `watch` is told how far it has come, from 0 to 1, and can cancel it.
pub fn read_watched(
    bytes: &[u8],
    options: &Options,
    watch: &mut dyn FnMut(f32) -> ControlFlow<()>,
) -> Result<Layer, Error> {
    let mut collector = Collector::new(options, watch)?;
    let format = recognise::read(bytes, &mut archive::Room::within(options), &mut collector)?;
    collector.finish(format)
}
