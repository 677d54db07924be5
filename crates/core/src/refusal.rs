//! Why a command was not carried out. A refused command has changed nothing.

use std::{fmt, ops::RangeInclusive};

use crate::capabilities::Capability;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    #[error("this token belongs to nobody any more; ask for a new one")]
    UnknownViewer,
    #[error("{0}")]
    Forbidden(&'static str),
    #[error("there is no {kind} {id:?}")]
    NotFound { kind: &'static str, id: String },
    #[error("{field}: {reason}")]
    Invalid { field: String, reason: String },
    #[error("{field}: {name:?} is already in use; choose another")]
    Taken { field: &'static str, name: String },
    #[error("the limit is {limit} {what}")]
    OverLimit { what: &'static str, limit: usize },
    #[error("{} is denied {cause}", capability.in_words())]
    Denied {
        capability: Capability,
        cause: String,
    },
    #[error("{talker} is talking")]
    FloorBusy { talker: String },
    #[error("{limit} are already waiting to talk; try again in a moment")]
    QueueFull { limit: usize },
    #[error("{talkgroup} is already in a patch; clear that one first")]
    AlreadyPatched { talkgroup: String },
    #[error("{talkgroup} is closed: its members reach only each other and the dispatchers")]
    ClosedGroup { talkgroup: String },
    #[error("{by} chooses its members by {name}; change that first")]
    StillNeeded { name: String, by: String },
    #[error("the camera is disabled {cause}, so pictures and clips cannot be sent")]
    CameraDisabled { cause: String },
    #[error("this zone has no change to undo")]
    NothingToUndo,
    #[error("{callsign} is in distress; clear the alert first")]
    InDistress { callsign: String },
    #[error("the rule \"{rule}\" needs {name}; change that first")]
    NeededByRule { name: String, rule: String },
    #[error("{by} needs {name}; change that first")]
    NeededBy { name: String, by: String },
}

impl Refusal {
    pub fn invalid(field: impl Into<String>, reason: impl Into<String>) -> Self {
        Self::Invalid {
            field: field.into(),
            reason: reason.into(),
        }
    }

    pub fn not_found(kind: &'static str, id: impl fmt::Display) -> Self {
        let id = id.to_string();
        Self::NotFound { kind, id }
    }

    /// Places the faulty field inside its parent: `lat` within `circle` is `circle.lat`.
    pub fn within(self, parent: impl fmt::Display) -> Self {
        match self {
            Self::Invalid { field, reason } => Self::invalid(format!("{parent}.{field}"), reason),
            other => other,
        }
    }

    /// What is not found because a field names it is that field's fault.
    pub(crate) fn as_fault_of(&self, field: &str) -> Self {
        Self::invalid(field, self.to_string())
    }

    /// The name that programs match on. It never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::UnknownViewer => "unauthorized",
            Self::Forbidden(_) => "forbidden",
            Self::NotFound { .. } => "not_found",
            Self::Invalid { .. } => "invalid",
            Self::Taken { .. } => "already_in_use",
            Self::OverLimit { .. } => "over_limit",
            Self::Denied { .. } | Self::CameraDisabled { .. } => "capability_denied",
            Self::FloorBusy { .. } => "floor_busy",
            Self::QueueFull { .. } => "queue_full",
            Self::AlreadyPatched { .. } => "already_patched",
            Self::ClosedGroup { .. } => "closed_group",
            Self::StillNeeded { .. } | Self::NeededByRule { .. } | Self::NeededBy { .. } => {
                "still_needed"
            }
            Self::InDistress { .. } => "in_distress",
            Self::NothingToUndo => "nothing_to_undo",
        }
    }

    pub fn field(&self) -> Option<&str> {
        match self {
            Self::Invalid { field, .. } => Some(field),
            Self::Taken { field, .. } => Some(field),
            _ => None,
        }
    }
}

pub(crate) fn at_most(count: usize, limit: usize, what: &'static str) -> Result<(), Refusal> {
    if count > limit {
        return Err(Refusal::OverLimit { what, limit });
    }
    Ok(())
}

pub(crate) fn in_range<T: Copy + PartialOrd + fmt::Display>(
    field: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<(), Refusal> {
    if !range.contains(&value) {
        let reason = format!("must be from {} to {}", range.start(), range.end());
        return Err(Refusal::invalid(field, reason));
    }
    Ok(())
}
