//! Positions: where members say they are, and how far to believe it.

mod locate;
mod report;
mod track;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::track::Track;
pub use self::{
    locate::{PositionsRequested, RequestPositions},
    report::{Fix, RejectedFix, RelayPositions, ReportPositions},
};
use crate::{MemberId, Place, Timestamp, ZoneId, members::Members};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Position {
    pub lat: f64,
    pub lon: f64,
    pub time: Timestamp,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub accuracy_m: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub speed_mps: Option<f32>,
    /// Clockwise from true north.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub heading_deg: Option<f32>,
    /// Too inaccurate, or too far too fast. It is drawn, but moves nobody between zones.
    pub doubtful: bool,
}

impl Position {
    pub fn place(&self) -> Place {
        let Self { lat, lon, .. } = *self;
        Place { lat, lon }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PositionEvent {
    PositionReported {
        member: MemberId,
        position: Position,
        /// Taken where `report_location` is denied, and so shown to nobody else.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        hidden: bool,
        /// The member's zones that this fix is outside of, but not clearly enough to leave.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        leaving: Vec<ZoneId>,
    },
    /// Older than the member's latest: part of the trail, but not of the present.
    PositionBackfilled {
        member: MemberId,
        position: Position,
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        hidden: bool,
    },
}

impl PositionEvent {
    pub fn member(&self) -> MemberId {
        let (Self::PositionReported { member, .. } | Self::PositionBackfilled { member, .. }) =
            self;
        *member
    }

    pub fn position(&self) -> Position {
        let (Self::PositionReported { position, .. } | Self::PositionBackfilled { position, .. }) =
            self;
        *position
    }

    pub(crate) fn is_hidden(&self) -> bool {
        let (Self::PositionReported { hidden, .. } | Self::PositionBackfilled { hidden, .. }) =
            self;
        *hidden
    }

    pub(crate) fn apply(&self, members: &mut Members) {
        if let Self::PositionReported {
            member,
            position,
            hidden,
            leaving,
        } = self
        {
            members.update(*member, |m| m.track.advance(*position, *hidden, leaving));
        }
    }
}
