//! The rules, told as stories in virtual time.

#![expect(clippy::unwrap_used, reason = "a failed step should fail its story")]

mod accounts;
mod acts;
mod capabilities;
mod cards;
mod checks;
mod control;
mod disclosure;
mod distress;
mod doors;
mod floor;
mod guests;
mod imports;
mod incidents;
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
mod secrets;
mod selectors;
mod shapes;
mod sight;
mod warnings;
mod wire;
mod zones;
