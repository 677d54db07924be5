//! Bytes to values: readers for the files that people hand to Cordon.
//!
//! Nothing here opens a file or a socket, and no input makes a reader panic.

pub mod ogg_opus;
pub mod zones;

mod json;
mod text;
mod xml;

pub use text::TextError;
