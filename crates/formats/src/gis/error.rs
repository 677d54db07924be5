//! Why a file gave nothing, in words for the person who dropped it on the map.

use crate::TextError;

/// Why a file was refused. The message says what to do about it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("the file is empty; export it again")]
    Empty,
    #[error("this is {kind}; {advice}")]
    Unsupported {
        kind: &'static str,
        advice: &'static str,
    },
    #[error(transparent)]
    Text(#[from] TextError),
    #[error(
        "the coordinates are in {name}, which Cordon cannot convert; \
         give another EPSG code, or export the file again in WGS 84"
    )]
    Crs { name: String },
    #[error("{0:?} is not a code page that Cordon knows; try one such as windows-1252")]
    CodePage(String),
    /// They need a projection, and the file names none.
    #[error("{feature}: {cause}")]
    Projected { feature: String, cause: String },
    #[error("{feature}: {cause}")]
    Swapped { feature: String, cause: String },
    #[error("{feature}: {cause}")]
    Shape { feature: String, cause: String },
    #[error("the file holds {held}; a zone needs a polygon")]
    NoArea { held: String },
    #[error("this {kind} is damaged: {cause}; copy or export it again")]
    Damaged { kind: &'static str, cause: String },
    #[error("the limit is {limit} bytes when unpacked")]
    TooLarge { limit: usize },
    #[error("the limit is {limit} features in a file; split it")]
    TooMany { limit: usize },
    #[error(
        "it unpacks to over {times} times its size, as a zip bomb does; \
         if you trust it, unpack it and import what is inside"
    )]
    Bomb { times: usize },
    #[error("{name}: {cause}")]
    InArchive { name: String, cause: Box<Error> },
    #[error("the import was cancelled")]
    Cancelled,
}
