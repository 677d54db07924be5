//! Bytes to values: the files that people hand to Cordon, and the messages of their apps.
//!
//! Nothing here opens a file or a socket, and no input makes a reader panic.

pub mod coordinates;
pub mod cot;
pub mod gis;
pub mod html;
pub mod mumble;
pub mod nmea;
pub mod ogg_opus;
pub mod roster;
pub mod trackers;
pub mod wms;
pub mod zones;

mod json;
mod sheet;
mod text;
mod xml;

pub use text::TextError;
