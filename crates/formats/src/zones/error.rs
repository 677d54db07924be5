//! Why a file gave no zones, in words for the person who dropped it on the map.

use crate::TextError;

/// Why a file gave no zones. The message says what to do about it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("the file is empty; export it again as GeoJSON or KML")]
    Empty,
    #[error("this is {kind}; {advice}")]
    Unsupported {
        kind: &'static str,
        advice: &'static str,
    },
    #[error(transparent)]
    Text(#[from] TextError),
    #[error("the coordinates are in {name}; export the file again in WGS 84 (EPSG:4326)")]
    Crs { name: String },
    #[error("{feature}: {cause}")]
    Shape { feature: String, cause: String },
    #[error("the file holds {held}; a zone needs a polygon")]
    NoArea { held: String },
}
