//! The rules, told as stories in virtual time.

#![expect(clippy::unwrap_used, reason = "a failed step should fail its story")]

mod capabilities;
mod checks;
mod control;
mod distress;
mod floor;
mod imports;
mod joining;
mod line;
mod markers;
mod members;
mod messages;
mod model;
mod positions;
mod random;
mod reach;
mod recordings;
mod remote;
mod rules;
mod scene;
mod selectors;
mod shapes;
mod sight;
mod warnings;
mod zones;
