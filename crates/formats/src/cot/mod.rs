//! Cursor on Target, the XML that ATAK, iTAK and WinTAK speak, and the package that sets them up.

mod drawing;
mod frames;
pub mod package;
mod read;
pub mod write;

use cordon_core::{markers::MarkerTerms, positions::Fix};

pub use self::{frames::Frames, read::read};
use crate::TextError;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("an event is longer than {limit_bytes} bytes")]
    Oversized { limit_bytes: usize },
    #[error("it has a DOCTYPE, whose entities are not safe to expand")]
    Doctype,
    #[error("it is nested too deeply")]
    TooDeep,
    #[error("it is not well-formed XML: {0}")]
    Malformed(String),
    #[error("the event has no {0}")]
    Missing(&'static str),
}

impl From<TextError> for Error {
    fn from(error: TextError) -> Self {
        match error {
            TextError::Entities { .. } => Self::Doctype,
            TextError::TooDeep { .. } => Self::TooDeep,
            TextError::Syntax { cause, .. } => Self::Malformed(cause),
            _ => Self::Malformed("it is cut short".to_owned()),
        }
    }
}

/// What one event says.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Event {
    Ping,
    Unit(Unit),
    Emergency(Emergency),
    /// The emergency of that uid is over.
    Cancel {
        uid: String,
    },
    Chat(Chat),
    Drawing(Drawing),
    Delete {
        uid: String,
    },
    /// Receipts, file offers and the like.
    Other,
}

/// Who an event is from, as far as it says.
#[derive(Debug, Clone, PartialEq)]
pub struct Sender {
    pub uid: String,
    pub callsign: Option<String>,
}

/// How likely a unit is to be the app at the end of the connection, and not one that it passes on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    /// A drone, say.
    #[default]
    None,
    /// A bare position on the ground, as a script sends it.
    Weak,
    /// It names its team, its app or how to reach it.
    Firm,
}

/// A device that tells where it is.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Unit {
    pub sender: Sender,
    pub claim: Claim,
    pub fix: Option<Fix>,
    pub battery_percent: Option<u8>,
    /// For one who passes on another's position, and cannot speak for them.
    pub as_drawing: Option<Box<Drawing>>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Emergency {
    pub uid: String,
    pub sender: Sender,
    pub fix: Option<Fix>,
    /// Its kind and any remarks, such as `911 Alert`.
    pub text: String,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Chat {
    pub sender: Option<Sender>,
    /// `None` for all chat rooms, or a team.
    pub to: Option<Addressee>,
    /// Those in the room, as the app has them.
    pub listed: Vec<Addressee>,
    pub text: String,
}

/// It has at least one of the two.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Addressee {
    pub uid: Option<String>,
    pub callsign: Option<String>,
}

/// A marker, a route or a shape.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Drawing {
    pub author: Option<Sender>,
    pub terms: MarkerTerms,
    /// Nobody means everybody.
    pub to: Vec<Addressee>,
}
