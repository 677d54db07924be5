//! The rules, told as stories in virtual time.

#![expect(clippy::unwrap_used, reason = "a failed step should fail its story")]

mod capabilities;
mod floor;
mod members;
mod positions;
mod random;
mod scene;
mod shapes;
mod sight;
mod zones;
