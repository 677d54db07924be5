//! The hub runs the core: it keeps the journal, serves the API and the console's pages, and
//! relays voice. [`Hub::start`] is all that `cordon serve` and the desktop console call.

mod accounts;
mod api;
mod clips;
mod config;
mod couriers;
mod datagrams;
mod demo;
mod engine;
mod error;
mod folder;
mod gateways;
mod hub;
mod imports;
mod journal;
mod keys;
mod listener;
mod maps;
mod throttle;
mod tls;
mod vault;
mod web;

pub use config::Config;
pub use error::Error;
pub use folder::{create_private_folder, write_private};
pub use hub::{DEFAULT_LISTEN, Hub, Options};
