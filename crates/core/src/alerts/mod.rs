//! Alerts: a member in distress, from the first press until somebody says that it is over.

mod commands;
mod escalation;
mod events;
mod rescue;
mod signals;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{commands::raise, escalation::escalate};
pub use self::{
    commands::{AcknowledgeAlert, ClearAlert, RaiseDistress, SilenceAlert},
    events::AlertEvent,
    signals::{RaiseSignal, WithdrawSignal},
};
use crate::{
    AlertId, CheckId, MemberId, Refusal, RuleId, TalkgroupId, Timestamp, positions::Position,
    readings::Reading,
};

/// An alert, as one viewer may see it. It says all that a banner needs, for it may reach the viewer
/// ahead of the changes that go with it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Alert {
    pub id: AlertId,
    pub kind: AlertKind,
    pub member: MemberId,
    pub callsign: String,
    pub state: AlertState,
    /// The rescue talkgroup.
    pub talkgroup: TalkgroupId,
    pub raised: Timestamp,
    /// When it was last raised again.
    pub repeated: Option<Timestamp>,
    /// Each once, the first first. Only the member and the dispatchers are told.
    pub reasons: Vec<Reason>,
    /// Whether this viewer's device is to sound the alarm.
    pub ringing: bool,
    /// 0 at first, 1 once it has spread to those further off, and 2 once it has reached everyone.
    pub escalation: u8,
    pub acknowledged: Option<Deed>,
    pub cleared: Option<Deed>,
    /// `null` once it is cleared.
    pub position: Option<Position>,
    /// The nearest first. A viewer in the field is told how far only they themselves have to go.
    pub rescuers: Vec<Rescuer>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertKind {
    Distress,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertState {
    Active,
    /// A dispatcher is dealing with it. The member is still in distress.
    Acknowledged,
    Cleared,
}

/// What raised an alert.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[ts(rename = "AlertReason")]
#[non_exhaustive]
pub enum Reason {
    /// On one of the member's own devices.
    Button,
    /// By a dispatcher who heard a mayday, or by a gateway.
    Reported {
        by: MemberId,
    },
    Rule {
        rule: RuleId,
        name: String,
        reading: Option<Reading>,
    },
    MissedCheck {
        check: CheckId,
    },
    AskedForHelp {
        check: CheckId,
    },
    /// An emergency in an app that can cancel it by this name.
    Signal {
        signal: String,
    },
}

impl Reason {
    fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Rule { rule, .. }, Self::Rule { rule: other, .. }) => rule == other,
            (Self::Signal { .. }, _) => self == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

/// Who did something, and when.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Deed {
    pub by: MemberId,
    pub time: Timestamp,
}

/// One of the field who is in the rescue talkgroup, and their way to the member in distress.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Rescuer {
    pub member: MemberId,
    pub callsign: String,
    pub distance_m: Option<f64>,
    /// Clockwise from true north.
    pub bearing_deg: Option<f64>,
}

/// In a policy: the member can talk to, and hear, the dispatchers and this talkgroup, whatever
/// their capabilities say.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Lifeline {
    pub alert: AlertId,
    pub talkgroup: TalkgroupId,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Distress {
    pub(crate) id: AlertId,
    pub(crate) member: MemberId,
    pub(crate) callsign: String,
    pub(crate) talkgroup: TalkgroupId,
    pub(crate) raised: Timestamp,
    pub(crate) repeated: Option<Timestamp>,
    pub(crate) reasons: Vec<Reason>,
    /// Beside the dispatchers and the rescue talkgroup.
    pub(crate) alerted: BTreeSet<MemberId>,
    pub(crate) silenced_by: BTreeSet<MemberId>,
    pub(crate) escalation: u8,
    /// The next escalation is timed from this.
    rung: Timestamp,
    pub(crate) acknowledged: Option<Deed>,
    pub(crate) cleared: Option<Deed>,
}

impl Distress {
    pub(crate) fn state(&self) -> AlertState {
        match (self.cleared, self.acknowledged) {
            (Some(_), _) => AlertState::Cleared,
            (None, Some(_)) => AlertState::Acknowledged,
            (None, None) => AlertState::Active,
        }
    }

    pub(crate) fn lifeline(&self) -> Lifeline {
        Lifeline {
            alert: self.id,
            talkgroup: self.talkgroup,
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Alerts {
    by_id: BTreeMap<AlertId, Distress>,
    /// A member has one open alert at most.
    open: BTreeMap<MemberId, AlertId>,
    last: AlertId,
}

impl Alerts {
    pub(crate) fn get(&self, id: AlertId) -> Result<&Distress, Refusal> {
        let alert = self.by_id.get(&id);
        alert.ok_or_else(|| Refusal::not_found("alert", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Distress> {
        self.by_id.values()
    }

    pub(crate) fn open(&self) -> impl Iterator<Item = &Distress> {
        self.open.values().filter_map(|id| self.by_id.get(id))
    }

    /// The member's open one.
    pub(crate) fn of(&self, member: MemberId) -> Option<&Distress> {
        self.by_id.get(self.open.get(&member)?)
    }

    /// The open one whose rescue talkgroup this is.
    pub(crate) fn rescued_on(&self, talkgroup: TalkgroupId) -> Option<&Distress> {
        self.open().find(|alert| alert.talkgroup == talkgroup)
    }

    /// Refuses what would take an open alert's member, or their talkgroup, from under it.
    pub(crate) fn require_none(alert: Option<&Distress>) -> Result<(), Refusal> {
        alert.map_or(Ok(()), |alert| {
            let callsign = alert.callsign.clone();
            Err(Refusal::InDistress { callsign })
        })
    }
}
