//! Writing, changing and deleting rules.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Action, RuleEvent, RuleTerms, Trigger, firing::judge};
use crate::{
    Command, Decision, MemberId, Refusal, RuleId,
    members::Member,
    refusal::at_most,
    selectors::{self, Selector},
    settings::present,
    text,
};

const MOST_RULES: usize = 500;
const MOST_ACTIONS: usize = 10;
/// A new rule is not set off by a reading that is older than this.
const FRESH: Duration = Duration::from_secs(5 * 60);

impl Command for RuleTerms {
    type Output = RuleId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<RuleId, Refusal> {
        let rules = &decision.state().rules;
        at_most(rules.by_id.len() + 1, MOST_RULES, "rules")?;
        let rule = rules.last.next();
        save(decision, rule, self)?;
        look_around(decision, rule);
        Ok(rule)
    }
}

/// What is absent stays as it is.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct RuleChange {
    pub name: Option<String>,
    pub when: Option<Trigger>,
    /// `null` lets anyone set it off.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub who: Option<Option<Selector>>,
    pub then: Option<Vec<Action>>,
    pub paused: Option<bool>,
}

#[derive(Debug, Clone)]
pub struct ChangeRule(pub RuleId, pub RuleChange);

impl Command for ChangeRule {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(rule, change) = self;
        decision.role()?.require_dispatcher()?;
        let old = decision.state().rules.get(rule)?.terms.clone();
        let terms = RuleTerms {
            name: change.name.unwrap_or(old.name),
            when: change.when.unwrap_or(old.when),
            who: change.who.unwrap_or(old.who),
            then: change.then.unwrap_or(old.then),
            paused: change.paused.unwrap_or(old.paused),
        };
        save(decision, rule, terms)?;
        look_around(decision, rule);
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DeleteRule(pub RuleId);

impl Command for DeleteRule {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(rule) = self;
        decision.role()?.require_dispatcher()?;
        let name = decision.state().rules.get(rule)?.terms.name.clone();
        decision.emit(RuleEvent::RuleDeleted { rule, name });
        Ok(())
    }
}

pub(super) fn save(
    decision: &mut Decision<'_>,
    rule: RuleId,
    mut terms: RuleTerms,
) -> Result<(), Refusal> {
    let (state, caller) = (decision.state(), decision.caller()?);
    caller.role.require_dispatcher()?;
    let old = state.rules.get(rule);
    let is_untouched = old.is_ok_and(|old| old.terms.selectors().eq(terms.selectors()));
    let author = decision.author().unless(is_untouched);
    terms.when = terms.when.checked(state).map_err(|r| r.within("when"))?;
    terms.name = match text::is_blank(&terms.name) {
        true => (terms.when.in_words(state).chars().take(text::LONGEST_NAME)).collect(),
        false => text::name("name", &terms.name)?,
    };
    match &terms.who {
        Some(_) if !terms.when.has_subject() => {
            return Err(Refusal::invalid("who", "nobody sets a timer off"));
        }
        Some(who) => selectors::check(who, None, author)?,
        None => {}
    }
    if terms.then.is_empty() {
        return Err(Refusal::invalid("then", "say what is to happen"));
    }
    at_most(terms.then.len(), MOST_ACTIONS, "actions in a rule")?;
    for (n, action) in terms.then.iter().enumerate() {
        (action.check(&terms.when, decision, author))
            .map_err(|r| r.within(format_args!("then[{n}]")))?;
    }
    decision.emit(RuleEvent::RuleSaved {
        rule,
        terms,
        author: caller.id,
    });
    Ok(())
}

/// Gas that is already there must not wait for a new reading to be noticed.
fn look_around(decision: &mut Decision<'_>, rule: RuleId) {
    for member in to_be_judged(decision, rule) {
        judge(decision, rule, member);
    }
}

pub(super) fn to_be_judged(decision: &Decision<'_>, rule: RuleId) -> Vec<MemberId> {
    let state = decision.state();
    let mut running = state.rules.running();
    let Some(rule) = running.find(|r| r.id == rule && r.terms.when.is_about_a_level()) else {
        return Vec::new();
    };
    state.members.ids_where(|member: &Member| {
        let reading = rule.terms.when.reading(member);
        reading.is_none_or(|reading| decision.now.since(reading.time) <= FRESH)
    })
}
