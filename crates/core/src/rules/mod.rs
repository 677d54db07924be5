//! Rules: when something happens to a member, or time passes, then the hub acts by itself.
//!
//! Rules cannot keep each other going. Within one command a rule fires once for a member. Across
//! commands, distress and talkgroups only grow, and the one circle left, a missed check that asks
//! for a check, is refused.

mod action;
mod commands;
mod dry_run;
mod firing;
mod occasion;
mod trigger;
mod written;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::{
    action::{Action, FormTalkgroup},
    commands::{ChangeRule, DeleteRule, RuleChange},
    dry_run::{DryRun, Effect, Rehearsal},
    trigger::{Mishap, Trigger},
};
pub(crate) use self::{
    firing::{Cue, fire_what_is_due, react},
    occasion::Occasion,
};
use crate::{
    ClipId, MemberId, Refusal, RuleId, Timestamp, ZoneId,
    selectors::{Fact, Selector},
};

/// What a dispatcher writes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RuleTerms {
    /// If it is empty, the rule is named after what sets it off.
    #[serde(default)]
    pub name: String,
    pub when: Trigger,
    /// Who can set it off; `null` for anyone.
    #[serde(default)]
    pub who: Option<Selector>,
    pub then: Vec<Action>,
    #[serde(default)]
    pub paused: bool,
}

impl RuleTerms {
    pub(crate) fn uses_clip(&self, clip: ClipId) -> bool {
        let sends_it = |action: &Action| matches!(action, Action::Warn(w) if w.clip == Some(clip));
        self.then.iter().any(sends_it)
    }

    pub(crate) fn depends_on(&self, zone: Option<ZoneId>, facts: &[Fact]) -> bool {
        (zone.is_some() && self.when.zone() == zone)
            || self.selectors().any(|who| who.asks_about(facts))
    }

    pub(crate) fn selectors_mut(&mut self) -> impl Iterator<Item = &mut Selector> {
        (self.who.iter_mut()).chain(self.then.iter_mut().filter_map(Action::selector_mut))
    }

    fn selectors(&self) -> impl Iterator<Item = &Selector> {
        (self.who.iter()).chain(self.then.iter().filter_map(Action::selector))
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Rule {
    pub id: RuleId,
    #[serde(flatten)]
    pub terms: RuleTerms,
    /// The dispatcher in whose name it acts.
    pub author: MemberId,
    pub last_fired: Option<Timestamp>,
    /// When a timer next fires.
    pub due: Option<Timestamp>,
}

/// Where one member stands with a rule about a level. With no latch, the level is normal.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Latch {
    /// It is past the threshold, but not yet for long enough.
    Armed {
        since: Timestamp,
    },
    Fired,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rules {
    by_id: BTreeMap<RuleId, Rule>,
    latches: BTreeMap<RuleId, BTreeMap<MemberId, Latch>>,
    last: RuleId,
}

impl Rules {
    pub(crate) fn get(&self, id: RuleId) -> Result<&Rule, Refusal> {
        let rule = self.by_id.get(&id);
        rule.ok_or_else(|| Refusal::not_found("rule", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Rule> {
        self.by_id.values()
    }

    /// A rule that had quietly lost its zone or its recording would warn nobody.
    pub(crate) fn require_none(
        &self,
        name: &str,
        needs_it: impl Fn(&RuleTerms) -> bool,
    ) -> Result<(), Refusal> {
        let user = self.iter().find(|rule| needs_it(&rule.terms));
        user.map_or(Ok(()), |rule| {
            let (name, rule) = (name.to_owned(), rule.terms.name.clone());
            Err(Refusal::NeededByRule { name, rule })
        })
    }

    fn running(&self) -> impl Iterator<Item = &Rule> {
        self.iter().filter(|rule| !rule.terms.paused)
    }

    fn latch(&self, rule: RuleId, member: MemberId) -> Option<Latch> {
        self.latches.get(&rule)?.get(&member).copied()
    }

    fn set_latch(&mut self, rule: RuleId, member: MemberId, latch: Option<Latch>) {
        let latches = self.latches.entry(rule).or_default();
        latches.remove(&member);
        latches.extend(latch.map(|latch| (member, latch)));
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum RuleEvent {
    #[non_exhaustive]
    RuleSaved {
        rule: RuleId,
        terms: RuleTerms,
        author: MemberId,
    },
    #[non_exhaustive]
    RuleDeleted { rule: RuleId, name: String },
    /// A member is past the threshold, and the rule fires if they stay there.
    #[non_exhaustive]
    RuleArmed {
        rule: RuleId,
        member: MemberId,
        since: Timestamp,
    },
    /// A timer has no `member`.
    #[non_exhaustive]
    RuleFired {
        rule: RuleId,
        name: String,
        member: Option<MemberId>,
    },
    /// The member is clearly back, and can set the rule off again.
    #[non_exhaustive]
    RuleReset { rule: RuleId, member: MemberId },
}

impl RuleEvent {
    pub fn rule(&self) -> RuleId {
        match *self {
            Self::RuleSaved { rule, .. }
            | Self::RuleDeleted { rule, .. }
            | Self::RuleArmed { rule, .. }
            | Self::RuleFired { rule, .. }
            | Self::RuleReset { rule, .. } => rule,
        }
    }

    pub(crate) fn apply(&self, rules: &mut Rules, time: Timestamp) {
        let id = self.rule();
        match self.clone() {
            Self::RuleSaved { terms, author, .. } => {
                let old = rules.by_id.remove(&id);
                let last_fired = old.as_ref().and_then(|old| old.last_fired);
                // New wording alone neither starts a timer over nor warns anybody again.
                let goes_on =
                    |old: &Rule| (&old.terms.when, old.terms.paused) == (&terms.when, terms.paused);
                let due = match old.filter(goes_on) {
                    Some(old) => old.due,
                    None => {
                        rules.latches.remove(&id);
                        terms.when.next_after(time).filter(|_| !terms.paused)
                    }
                };
                let rule = Rule {
                    id,
                    terms,
                    author,
                    last_fired,
                    due,
                };
                rules.by_id.insert(id, rule);
                rules.last = rules.last.max(id);
            }
            Self::RuleDeleted { .. } => {
                rules.by_id.remove(&id);
                rules.latches.remove(&id);
            }
            Self::RuleArmed { member, since, .. } => {
                rules.set_latch(id, member, Some(Latch::Armed { since }));
            }
            Self::RuleFired { member, .. } => {
                let Some(rule) = rules.by_id.get_mut(&id) else {
                    return;
                };
                (rule.last_fired, rule.due) = (Some(time), rule.terms.when.next_after(time));
                if let Some(member) = member.filter(|_| rule.terms.when.is_about_a_level()) {
                    rules.set_latch(id, member, Some(Latch::Fired));
                }
            }
            Self::RuleReset { member, .. } => rules.set_latch(id, member, None),
        }
    }
}
