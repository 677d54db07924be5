//! What a rule does.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Mishap, Occasion, Trigger};
use crate::{
    Decision, MemberId, Refusal,
    alerts::{self, Reason},
    checks::{CheckKind, Question},
    members::nearest_first,
    refusal::in_range,
    selectors::{self, Author, Selector},
    talkgroups, text,
    warnings::Warn,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[ts(rename = "RuleAction")]
#[non_exhaustive]
pub enum Action {
    Warn(Warn),
    FormTalkgroup(FormTalkgroup),
    /// For the member who set the rule off.
    Distress {},
    /// A welfare check.
    Check(Question),
    RollCall(Question),
}

/// Brings members together with the one who set the rule off. It adds to the talkgroup if that is
/// there already.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct FormTalkgroup {
    pub who: Selector,
    /// Only so many, the nearest first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest: Option<u16>,
    /// By default the rescue talkgroup of a member in distress, and otherwise the rule's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

impl Action {
    pub(super) fn selector(&self) -> Option<&Selector> {
        match self {
            Self::Warn(warn) => warn.to.as_ref(),
            Self::FormTalkgroup(form) => Some(&form.who),
            Self::Check(question) | Self::RollCall(question) => question.who.as_ref(),
            Self::Distress {} => None,
        }
    }

    pub(super) fn selector_mut(&mut self) -> Option<&mut Selector> {
        match self {
            Self::Warn(warn) => warn.to.as_mut(),
            Self::FormTalkgroup(form) => Some(&mut form.who),
            Self::Check(question) | Self::RollCall(question) => question.who.as_mut(),
            Self::Distress {} => None,
        }
    }

    pub(super) fn check(
        &self,
        when: &Trigger,
        decision: &Decision<'_>,
        author: Author<'_>,
    ) -> Result<(), Refusal> {
        let has_subject = when.has_subject();
        let event = Mishap::CheckMissed;
        let (key, outcome) = match self {
            Self::Warn(warn) => ("warn", warn.check(has_subject, decision, author)),
            Self::FormTalkgroup(form) => ("form_talkgroup", form.check(has_subject, author)),
            Self::Distress {} if has_subject => return Ok(()),
            Self::Distress {} => {
                return Err(Refusal::invalid("distress", "nobody sets a timer off"));
            }
            Self::Check(_) if *when == (Trigger::Mishap { event }) => {
                let reason = "a missed check cannot ask for another, which would never end";
                return Err(Refusal::invalid("check", reason));
            }
            Self::Check(ask) => ("check", ask.check(CheckKind::Welfare, has_subject, author)),
            Self::RollCall(ask) => (
                "roll_call",
                ask.check(CheckKind::RollCall, has_subject, author),
            ),
        };
        outcome.map_err(|refusal| refusal.within(key))
    }

    /// With nobody to act on, it does nothing.
    pub(super) fn carry_out(&self, decision: &mut Decision<'_>, occasion: &Occasion) {
        match self {
            Self::Warn(warn) => drop(warn.send(decision, occasion)),
            Self::FormTalkgroup(form) => form.carry_out(decision, occasion),
            Self::Check(question) => drop(question.ask(CheckKind::Welfare, decision, occasion)),
            Self::RollCall(question) => drop(question.ask(CheckKind::RollCall, decision, occasion)),
            Self::Distress {} => {
                let person = occasion.subject(decision.state()).filter(|m| !m.sensor);
                if let (Some(member), Some((rule, name))) = (person, occasion.rule.clone()) {
                    let reading = occasion.reading.clone();
                    let reason = Reason::Rule {
                        rule,
                        name,
                        reading,
                    };
                    alerts::raise(decision, member.id, reason).ok();
                }
            }
        }
    }
}

impl FormTalkgroup {
    fn check(&self, has_subject: bool, author: Author<'_>) -> Result<(), Refusal> {
        if let Some(name) = &self.name {
            text::name("name", name)?;
        }
        match self.nearest {
            Some(_) if !has_subject => {
                return Err(Refusal::invalid("nearest", "nobody sets a timer off"));
            }
            Some(nearest) => in_range("nearest", nearest, 1..=u16::MAX)?,
            None => {}
        }
        selectors::check_audience("who", Some(&self.who), has_subject, author)
    }

    fn carry_out(&self, decision: &mut Decision<'_>, occasion: &Occasion) {
        let state = decision.state();
        let subject = occasion.subject(state);
        let picked = occasion.people(Some(&self.who), state).into_iter();
        let mut members: Vec<MemberId> = match self.nearest.zip(subject) {
            Some((count, subject)) => {
                let nearest = nearest_first(picked, subject, decision.now).into_iter();
                nearest.map(|(_, id)| id).take(count.into()).collect()
            }
            None => picked.map(|member| member.id).collect(),
        };
        if members.is_empty() {
            return;
        }
        members.extend(subject.filter(|m| !m.sensor).map(|m| m.id));

        let rescue = subject.and_then(|m| state.alerts.of(m.id));
        let rule_name = occasion.rule.as_ref().map_or("", |(_, name)| name);
        let name = occasion.fill_in(self.name.as_deref().unwrap_or(rule_name).trim(), state);
        let namesake = (state.talkgroups.iter())
            .find(|group| group.who.is_none() && text::is_same(&group.name, &name));
        let talkgroup = match (rescue.filter(|_| self.name.is_none()), namesake) {
            (Some(alert), _) => alert.talkgroup,
            (None, Some(group)) => group.id,
            (None, None) => talkgroups::create(decision, name),
        };
        talkgroups::join(decision, talkgroup, members);
    }
}
