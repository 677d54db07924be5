//! What the hub says of a roster before it is imported, and after.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::RowOutcome;

/// How `03/04/2027` is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct RosterColumn {
    /// From 1.
    pub number: usize,
    pub header: String,
    /// `skip`, `callsign`, `role`, `discipline`, `first_name`, `last_name`, or a field's key after
    /// `card.`, `expiry.` or `entry.`.
    pub meaning: String,
    /// Its first values.
    pub samples: Vec<String>,
}

/// Nothing is imported while there is one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct RosterFault {
    /// As a spreadsheet numbers it. `null` for a fault of the whole file.
    pub row: Option<usize>,
    pub kind: RosterFaultKind,
    pub detail: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RosterFaultKind {
    Columns,
    AmbiguousDate,
    DuplicateCallsign,
    BadValue,
    /// The row is sound, but the hub's rules do not allow it.
    Refused,
}

/// A row, as it was understood.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct RosterLine {
    pub row: usize,
    pub callsign: String,
    /// Each is a label and a value.
    #[schema(value_type = Vec<Vec<String>>)]
    pub values: Vec<(String, String)>,
    /// `null` while the hub refuses a row.
    pub outcome: Option<RowOutcome>,
}

/// How many members.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct RosterOutcome {
    pub added: usize,
    pub changed: usize,
    pub unchanged: usize,
}

impl RosterOutcome {
    pub fn of(rows: &[RowOutcome]) -> Self {
        let count = |wanted| rows.iter().filter(|&&row| row == wanted).count();
        Self {
            added: count(RowOutcome::Added),
            changed: count(RowOutcome::Changed),
            unchanged: count(RowOutcome::Unchanged),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct RosterPreview {
    pub columns: Vec<RosterColumn>,
    /// The first of those that have no fault.
    pub rows: Vec<RosterLine>,
    #[serde(flatten)]
    pub outcome: RosterOutcome,
    /// The first hundred.
    pub faults: Vec<RosterFault>,
    pub fault_count: usize,
    /// Every guess that reading took.
    pub notes: Vec<String>,
}
