//! What a viewer may know of checks, rules and their clips.

use super::{Sight, Touched};
use crate::{CheckId, ClipId, Refusal, RuleId, State, checks::Check, rules::Rule, warnings::Clip};

impl<'a> Sight<'a> {
    pub fn check(self, id: CheckId) -> Result<Check, Refusal> {
        let shown = self.state.checks.get(id).ok();
        (shown.and_then(|check| self.show_check(check)))
            .ok_or_else(|| Refusal::not_found("check", id))
    }

    /// The open ones, and the last few that closed.
    pub fn checks(self) -> impl Iterator<Item = Check> {
        (self.state.checks.iter()).filter_map(move |check| self.show_check(check))
    }

    pub fn check_news(self, touched: &Touched) -> Vec<Check> {
        let me = self.viewer.id;
        let is_news = |&&id: &&CheckId| {
            let has = |about| touched.answers.contains(&(id, about));
            self.dispatches() || has(None) || has(Some(me))
        };
        let ids = touched.checks.iter().filter(is_news);
        ids.filter_map(|&id| self.check(id).ok()).collect()
    }

    fn show_check(self, check: &Check) -> Option<Check> {
        if self.dispatches() {
            return Some(check.clone());
        }
        let me = self.viewer.id;
        Some(Check {
            answers: [(me, *check.answers.get(&me)?)].into(),
            inside: check.inside.get(&me).copied().into_iter().collect(),
            text: check.text.clone(),
            ..*check
        })
    }

    pub fn rule(self, id: RuleId) -> Result<&'a Rule, Refusal> {
        self.viewer.role.require_dispatcher()?;
        self.state.rules.get(id)
    }

    pub fn rules(self) -> impl Iterator<Item = &'a Rule> {
        self.state.rules.iter().filter(move |_| self.dispatches())
    }

    /// As [`show_zone`](Self::show_zone).
    pub fn show_rule(self, rule: &Rule) -> Rule {
        let mut shown = rule.clone();
        shown
            .terms
            .selectors_mut()
            .for_each(|who| self.author().redact(who));
        shown
    }

    pub fn clips(self) -> impl Iterator<Item = &'a Clip> {
        self.state.clips.iter().filter(move |_| self.dispatches())
    }

    /// The field gets a clip only as the attachment of a warning.
    pub fn clip(self, id: ClipId) -> Result<(&'a Clip, u64), Refusal> {
        self.viewer.role.require_dispatcher()?;
        let kept = self.state.clips.get(id)?;
        Ok((&kept.clip, kept.file))
    }
}

impl State {
    /// The record beside which the journal keeps it, for the hub that is to play it.
    pub fn clip_file(&self, id: ClipId) -> Option<u64> {
        Some(self.clips.get(id).ok()?.file)
    }
}
