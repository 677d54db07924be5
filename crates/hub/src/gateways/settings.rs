//! The `[join]`, `[tak]` and `[mumble]` sections of the configuration.

use std::net::SocketAddr;

use cordon_core::joining::JoiningChange;
use serde::Deserialize;

#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct JoinSettings {
    open: Option<bool>,
    plain: Option<bool>,
    pub(super) listen: Option<SocketAddr>,
    pub(super) plain_listen: Option<SocketAddr>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct TakSettings {
    pub(super) listen: Option<SocketAddr>,
    /// No TLS, and whoever comes is a guest.
    pub(super) plain: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct MumbleSettings {
    pub(super) listen: Option<SocketAddr>,
}

impl JoinSettings {
    pub(super) fn at_start(self) -> JoiningChange {
        let mut change = JoiningChange::default();
        (change.open, change.plain) = (self.open, self.plain);
        change
    }
}
