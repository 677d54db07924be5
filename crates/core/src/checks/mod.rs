//! Checks: asking people whether they are all right, and noticing who does not say.
//!
//! Only an answer counts. A position or a reading shows that a device is alive, not its owner.

mod commands;
mod evacuation;
mod events;
mod timers;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{commands::excuse, evacuation::follow_evacuations, timers::chase};
pub use self::{
    commands::{AnswerCheck, Ask, CloseCheck, Question, Reply},
    evacuation::{Evacuate, EvacuationOrder},
    events::CheckEvent,
};
use crate::{CheckId, MemberId, Refusal, RuleId, Timestamp, ZoneId};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Check {
    pub id: CheckId,
    pub kind: CheckKind,
    /// What the device shows.
    pub text: String,
    /// The dispatcher in whose name it is asked.
    pub by: MemberId,
    pub rule: Option<RuleId>,
    /// The zone that is being evacuated.
    pub zone: Option<ZoneId>,
    pub asked: Timestamp,
    /// How long each member has to answer.
    pub answer_s: u32,
    /// A member in the field sees only their own.
    pub answers: BTreeMap<MemberId, Answer>,
    /// Who is still in that zone.
    pub inside: BTreeSet<MemberId>,
    pub closed: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CheckKind {
    /// One who misses it is called, and then is in distress.
    Welfare,
    /// One who misses it is shown as missing, until they answer or a dispatcher closes it.
    RollCall,
    /// A roll call of a zone, that also takes in whoever enters it. Only a dispatcher closes it.
    Evacuation,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "CheckAnswer")]
#[non_exhaustive]
pub struct Answer {
    pub standing: Standing,
    pub since: Timestamp,
    /// The member, or the dispatcher who heard them.
    pub by: Option<MemberId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "CheckStanding")]
#[non_exhaustive]
pub enum Standing {
    Waiting,
    /// The time to answer a welfare check is up, and the hub has rung their device.
    Called,
    Missing,
    Ok,
    Help,
    /// The member was removed.
    Excused,
}

impl Standing {
    fn is_overdue(self) -> bool {
        matches!(self, Self::Called | Self::Missing)
    }

    fn is_owed(self) -> bool {
        self == Self::Waiting || self.is_overdue()
    }
}

impl Check {
    fn standing(&self, member: MemberId) -> Option<Standing> {
        Some(self.answers.get(&member)?.standing)
    }

    /// Whether their device is to ask them.
    pub fn awaits(&self, member: MemberId) -> bool {
        self.closed.is_none() && self.standing(member).is_some_and(Standing::is_owed)
    }

    /// A welfare check has no more to do for one who is missing: they have an alert by then.
    fn is_complete(&self) -> bool {
        let mut standings = self.answers.values().map(|answer| answer.standing);
        match self.kind {
            CheckKind::Welfare => standings.all(|s| !s.is_owed() || s == Standing::Missing),
            CheckKind::RollCall => standings.all(|s| !s.is_owed()),
            CheckKind::Evacuation => false,
        }
    }
}

/// The open ones, and the last few that closed. The journal has the rest.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Checks {
    by_id: BTreeMap<CheckId, Check>,
    last: CheckId,
}

impl Checks {
    pub(crate) fn get(&self, id: CheckId) -> Result<&Check, Refusal> {
        let check = self.by_id.get(&id);
        check.ok_or_else(|| Refusal::not_found("check", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Check> {
        self.by_id.values()
    }

    pub(crate) fn is_overdue(&self, member: MemberId) -> bool {
        (self.open()).any(|check| check.standing(member).is_some_and(Standing::is_overdue))
    }

    fn open(&self) -> impl Iterator<Item = &Check> {
        self.iter().filter(|check| check.closed.is_none())
    }
}
