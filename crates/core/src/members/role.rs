//! What a member is trusted with, and what they do.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::Refusal;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Role {
    Admin,
    Commander,
    Dispatcher,
    #[default]
    Responder,
    Guest,
}

impl Role {
    /// Those who run the incident: they see everyone, draw zones and hear every talkgroup.
    pub fn dispatches(self) -> bool {
        matches!(self, Self::Admin | Self::Commander | Self::Dispatcher)
    }

    /// A commander dispatches too, but stands on the ground and is counted with the rest.
    pub(crate) fn sits_at_a_console(self) -> bool {
        matches!(self, Self::Admin | Self::Dispatcher)
    }

    pub fn require_dispatcher(self) -> Result<(), Refusal> {
        self.dispatches().then_some(()).ok_or(Refusal::Forbidden(
            "only dispatchers, commanders and administrators can do this",
        ))
    }

    pub fn require_admin(self) -> Result<(), Refusal> {
        (self == Self::Admin)
            .then_some(())
            .ok_or(Refusal::Forbidden("only administrators can do this"))
    }

    /// Dispatchers look after the field, but cannot make or become their own equals or betters.
    pub(crate) fn require_charge_of(self, other: Self) -> Result<(), Refusal> {
        if other.dispatches() {
            self.require_admin()
        } else {
            self.require_dispatcher()
        }
    }
}

/// The service that a member belongs to. It chooses their icon.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Discipline {
    Fire,
    Medical,
    Police,
    Hazmat,
    Rescue,
    Command,
    #[default]
    Other,
}
