//! The doors by which phones come in, and the gateways that speak their apps' protocols.
//!
//! A gateway only translates: each connection is a viewer like any other, and asks the core for
//! all that it does.

mod clerk;
mod codes;
mod doors;
mod invitation;
mod line;
mod mumble;
mod outlook;
mod porter;
mod replies;
mod settings;
pub(crate) mod tak;
pub(crate) mod trackers;

pub(crate) use self::{
    codes::Codes,
    doors::{Doors, Front},
    invitation::invite,
    settings::{JoinSettings, MumbleSettings, TakSettings},
};
