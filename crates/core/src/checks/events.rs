//! What happens to checks.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Answer, Check, CheckKind, Checks, Standing};
use crate::{CheckId, MemberId, Record, RuleId, ZoneId};

const CLOSED_KEPT: usize = 20;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum CheckEvent {
    #[non_exhaustive]
    CheckAsked {
        check: CheckId,
        kind: CheckKind,
        text: String,
        author: MemberId,
        rule: Option<RuleId>,
        zone: Option<ZoneId>,
        answer_s: u32,
        members: BTreeSet<MemberId>,
    },
    #[non_exhaustive]
    CheckMarked {
        check: CheckId,
        member: MemberId,
        standing: Standing,
    },
    /// Who is still in a zone that is being evacuated.
    #[non_exhaustive]
    EvacuationCounted {
        check: CheckId,
        inside: BTreeSet<MemberId>,
    },
    #[non_exhaustive]
    CheckClosed { check: CheckId },
}

impl CheckEvent {
    pub fn check(&self) -> CheckId {
        match *self {
            Self::CheckAsked { check, .. }
            | Self::CheckMarked { check, .. }
            | Self::EvacuationCounted { check, .. }
            | Self::CheckClosed { check } => check,
        }
    }

    /// Whom it is about, unless it is about the whole check.
    pub(crate) fn member(&self) -> Option<MemberId> {
        match *self {
            Self::CheckMarked { member, .. } => Some(member),
            _ => None,
        }
    }

    pub(crate) fn apply(&self, checks: &mut Checks, record: &Record) {
        let (id, time) = (self.check(), record.time);
        let answer = |standing: Standing| Answer {
            standing,
            since: time,
            by: record.by.filter(|_| !standing.is_owed()),
        };
        match (self.clone(), checks.by_id.get_mut(&id)) {
            (
                Self::CheckAsked {
                    kind,
                    text,
                    author,
                    rule,
                    zone,
                    answer_s,
                    members,
                    ..
                },
                _,
            ) => {
                let answers = members.into_iter().map(|m| (m, answer(Standing::Waiting)));
                let check = Check {
                    id,
                    kind,
                    text,
                    by: author,
                    rule,
                    zone,
                    asked: time,
                    answer_s,
                    answers: BTreeMap::from_iter(answers),
                    inside: BTreeSet::new(),
                    closed: None,
                };
                checks.by_id.insert(id, check);
                checks.last = id;
            }
            (
                Self::CheckMarked {
                    member, standing, ..
                },
                Some(check),
            ) => drop(check.answers.insert(member, answer(standing))),
            (Self::EvacuationCounted { inside, .. }, Some(check)) => check.inside = inside,
            (Self::CheckClosed { .. }, Some(check)) => {
                check.closed = Some(time);
                checks.forget_the_oldest();
            }
            (_, None) => {}
        }
    }
}

impl Checks {
    fn forget_the_oldest(&mut self) {
        let closed = self.iter().filter_map(|c| Some((c.closed?, c.id)));
        let closed = BTreeSet::from_iter(closed);
        for (_, id) in closed.iter().rev().skip(CLOSED_KEPT) {
            self.by_id.remove(id);
        }
    }
}
