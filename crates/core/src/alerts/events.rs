//! What happens to alerts.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Alerts, Deed, Distress, Reason, escalation::EVERYONE};
use crate::{AlertId, MemberId, Record, TalkgroupId, members::Members};

/// `member` is the one in distress. Who acted is the record's `by`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertEvent {
    #[non_exhaustive]
    DistressRaised {
        alert: AlertId,
        member: MemberId,
        reason: Reason,
        talkgroup: TalkgroupId,
        alerted: BTreeSet<MemberId>,
    },
    #[non_exhaustive]
    DistressRepeated {
        alert: AlertId,
        member: MemberId,
        reason: Reason,
    },
    /// It rings again at every console, and for these members too.
    #[non_exhaustive]
    AlertEscalated {
        alert: AlertId,
        member: MemberId,
        escalation: u8,
        alerted: BTreeSet<MemberId>,
    },
    /// For the one who silenced it, and nobody else.
    #[non_exhaustive]
    AlertSilenced { alert: AlertId, member: MemberId },
    #[non_exhaustive]
    AlertAcknowledged { alert: AlertId, member: MemberId },
    #[non_exhaustive]
    AlertCleared { alert: AlertId, member: MemberId },
}

impl AlertEvent {
    pub fn alert(&self) -> AlertId {
        match *self {
            Self::DistressRaised { alert, .. }
            | Self::DistressRepeated { alert, .. }
            | Self::AlertEscalated { alert, .. }
            | Self::AlertSilenced { alert, .. }
            | Self::AlertAcknowledged { alert, .. }
            | Self::AlertCleared { alert, .. } => alert,
        }
    }

    /// The member in distress, unless the event also says who was near them.
    pub(crate) fn own(&self) -> Option<MemberId> {
        match *self {
            Self::DistressRaised { .. } | Self::AlertEscalated { .. } => None,
            Self::DistressRepeated { member, .. }
            | Self::AlertSilenced { member, .. }
            | Self::AlertAcknowledged { member, .. }
            | Self::AlertCleared { member, .. } => Some(member),
        }
    }

    pub(crate) fn apply(&self, alerts: &mut Alerts, members: &Members, record: &Record) {
        let (id, time) = (self.alert(), record.time);
        let deed = record.by.map(|by| Deed { by, time });
        match (self.clone(), alerts.by_id.get_mut(&id)) {
            (
                Self::DistressRaised {
                    member,
                    reason,
                    talkgroup,
                    alerted,
                    ..
                },
                _,
            ) => {
                let callsign = members.get(member).map(|m| m.callsign.clone());
                let distress = Distress {
                    id,
                    member,
                    callsign: callsign.unwrap_or_default(),
                    talkgroup,
                    raised: time,
                    repeated: None,
                    reasons: vec![reason],
                    alerted,
                    silenced_by: BTreeSet::new(),
                    escalation: 0,
                    rung: time,
                    acknowledged: None,
                    cleared: None,
                };
                alerts.by_id.insert(id, distress);
                alerts.open.insert(member, id);
                alerts.last = id;
            }
            (Self::DistressRepeated { reason, .. }, Some(alert)) => {
                alert.repeated = Some(time);
                if !alert.reasons.iter().any(|known| known.is_like(&reason)) {
                    alert.reasons.push(reason);
                }
            }
            (
                Self::AlertEscalated {
                    escalation,
                    alerted,
                    ..
                },
                Some(alert),
            ) => {
                (alert.escalation, alert.rung) = (escalation, time);
                alert.alerted.extend(alerted);
                alert.silenced_by.retain(|&by| !members.dispatches(by));
            }
            (Self::AlertSilenced { .. }, Some(alert)) => {
                // With no escalation left to wait for, the time runs from the first silence.
                if alert.escalation == EVERYONE && !alert.is_silenced_at_a_console(members) {
                    alert.rung = time;
                }
                alert.silenced_by.extend(record.by);
            }
            (Self::AlertAcknowledged { .. }, Some(alert)) => alert.acknowledged = deed,
            (Self::AlertCleared { member, .. }, Some(alert)) => {
                alert.cleared = deed;
                alerts.open.remove(&member);
            }
            (_, None) => {}
        }
    }
}
