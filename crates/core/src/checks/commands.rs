//! Asking, answering and closing.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Check, CheckEvent, CheckKind, Standing};
use crate::{
    CheckId, Command, Decision, MemberId, Refusal,
    alerts::{self, Reason},
    members::Member,
    refusal::in_range,
    rules::Occasion,
    selectors::{self, Author, Selector},
    settings::Safety,
    text,
};

/// A welfare check or a roll call, as a rule or a dispatcher asks it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Question {
    /// By default a roll call is of everyone, and a rule's welfare check of whoever set it off.
    /// Administrators and dispatchers are asked only if they are listed by name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub who: Option<Selector>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer_s: Option<u32>,
}

impl Question {
    pub(crate) fn check(
        &self,
        kind: CheckKind,
        has_subject: bool,
        author: Author<'_>,
    ) -> Result<(), Refusal> {
        if let Some(text) = &self.text {
            text::name("text", text)?;
        }
        if let Some(answer_s) = self.answer_s {
            in_range("answer_s", answer_s, Safety::WAITS_S)?;
        }
        selectors::check_audience("who", self.whom(kind).as_ref(), has_subject, author)
    }

    fn whom(&self, kind: CheckKind) -> Option<Selector> {
        let everyone = (kind == CheckKind::RollCall).then_some(Selector::EVERYONE);
        self.who.clone().or(everyone)
    }

    /// Gives `None` if there is nobody to ask. A welfare check leaves alone those who are in
    /// distress, or owe an answer to another, so that checks do not pile up on them.
    pub(crate) fn ask(
        &self,
        kind: CheckKind,
        decision: &mut Decision<'_>,
        occasion: &Occasion,
    ) -> Option<CheckId> {
        let (state, who) = (decision.state(), self.whom(kind));
        let is_named = |id| who.as_ref().is_none_or(|who| who.lists(id));
        let is_being_chased = |id| {
            let mut welfare = state.checks.open().filter(|c| c.kind == CheckKind::Welfare);
            state.alerts.of(id).is_some() || welfare.any(|check| is_chasing(check, id))
        };
        let is_asked = |member: &&Member| {
            (!member.role.sits_at_a_console() || is_named(member.id))
                && !(kind == CheckKind::Welfare && is_being_chased(member.id))
        };
        let people = occasion.people(who.as_ref(), state).into_iter();
        let mut members: BTreeSet<_> = people.filter(is_asked).map(|member| member.id).collect();
        let text = self.text.as_deref().unwrap_or(match kind {
            CheckKind::Welfare => "Are you all right?",
            _ => "Roll call",
        });
        let text = occasion.fill_in(text.trim(), state);
        if kind == CheckKind::RollCall {
            members.extend(take_over_from_the_last(decision, occasion));
        }
        (!members.is_empty()).then(|| open(decision, kind, text, self.answer_s, members, occasion))
    }
}

/// A timer's roll calls must not pile up while somebody is missing. The last one closes, and those
/// who have not answered it are asked again, wherever they are by now.
fn take_over_from_the_last(decision: &mut Decision<'_>, occasion: &Occasion) -> Vec<MemberId> {
    let timer = occasion
        .rule
        .as_ref()
        .filter(|_| occasion.subject.is_none());
    let is_the_last = |check: &&Check| {
        check.kind == CheckKind::RollCall
            && check.asked < decision.now
            && timer.is_some_and(|&(rule, _)| check.rule == Some(rule))
    };
    let Some(last) = decision.state().checks.open().find(is_the_last) else {
        return Vec::new();
    };
    let owing = last.answers.keys().copied().filter(|&id| last.awaits(id));
    let (check, owing) = (last.id, owing.collect());
    decision.emit(CheckEvent::CheckClosed { check });
    owing
}

fn is_chasing(check: &Check, member: MemberId) -> bool {
    let standing = check.standing(member);
    matches!(standing, Some(Standing::Waiting | Standing::Called))
}

pub(super) fn open(
    decision: &mut Decision<'_>,
    kind: CheckKind,
    text: String,
    answer_s: Option<u32>,
    members: BTreeSet<MemberId>,
    occasion: &Occasion,
) -> CheckId {
    let state = decision.state();
    let check = state.checks.last.next();
    decision.emit(CheckEvent::CheckAsked {
        check,
        kind,
        text,
        author: occasion.by,
        rule: occasion.rule.as_ref().map(|&(id, _)| id),
        zone: occasion.zone.filter(|_| kind == CheckKind::Evacuation),
        answer_s: answer_s.unwrap_or(state.settings.safety.answer_s),
        members,
    });
    check
}

/// A dispatcher asks now.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Ask {
    Welfare(Question),
    RollCall(Question),
}

impl Command for Ask {
    type Output = CheckId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<CheckId, Refusal> {
        let (kind, question, nobody) = match self {
            Self::Welfare(question) => (
                CheckKind::Welfare,
                question,
                "nobody is there to ask, but those who are in distress or being asked already",
            ),
            Self::RollCall(question) => (CheckKind::RollCall, question, "nobody is there to ask"),
        };
        let occasion = Occasion::by_hand(decision)?;
        question.check(kind, false, decision.author())?;
        (question.ask(kind, decision, &occasion)).ok_or_else(|| Refusal::invalid("who", nobody))
    }
}

/// A device sends this only when its owner presses for it.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields, rename = "CheckReply")]
#[non_exhaustive]
pub struct Reply {
    /// `false` asks for help, and raises distress.
    pub ok: bool,
    /// Who said so, if a dispatcher heard it on the air.
    pub member: Option<MemberId>,
}

impl Reply {
    pub fn new(ok: bool) -> Self {
        Self { ok, member: None }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct AnswerCheck(pub CheckId, pub Reply);

impl Command for AnswerCheck {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(check, Reply { ok, member }) = self;
        let (state, caller) = (decision.state(), decision.caller()?);
        let member = member.unwrap_or(caller.id);
        if member != caller.id {
            caller.role.require_dispatcher()?;
        }
        state.members.check_all("member", &[member])?;
        // A call for help is never refused, however long ago the question was asked.
        if ok
            && state
                .seen_by(caller.id)?
                .check(check)?
                .standing(member)
                .is_none()
        {
            return Err(Refusal::invalid("member", "was not asked"));
        }

        // Whoever has just answered a roll call must not be chased for a welfare check.
        let settled = state.checks.open().filter(|open| match open.id == check {
            true => open.standing(member).is_some(),
            false => open.kind == CheckKind::Welfare && open.awaits(member),
        });
        let standing = if ok { Standing::Ok } else { Standing::Help };
        for check in settled.map(|open| open.id).collect::<Vec<_>>() {
            mark(decision, check, member, standing);
            close_if_complete(decision, check);
        }
        if !ok {
            alerts::raise(decision, member, Reason::AskedForHelp { check })?;
        }
        Ok(())
    }
}

/// Nobody is chased for it any more. Alerts that it has raised stay.
#[derive(Debug, Clone, Copy)]
pub struct CloseCheck(pub CheckId);

impl Command for CloseCheck {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(check) = self;
        decision.role()?.require_dispatcher()?;
        if decision.state().checks.get(check)?.closed.is_none() {
            decision.emit(CheckEvent::CheckClosed { check });
        }
        Ok(())
    }
}

/// Before a member is removed.
pub(crate) fn excuse(decision: &mut Decision<'_>, member: MemberId) {
    let awaiting = decision.state().checks.iter().filter(|c| c.awaits(member));
    for check in awaiting.map(|check| check.id).collect::<Vec<_>>() {
        mark(decision, check, member, Standing::Excused);
        close_if_complete(decision, check);
    }
}

pub(super) fn mark(
    decision: &mut Decision<'_>,
    check: CheckId,
    member: MemberId,
    standing: Standing,
) {
    if (decision.state().checks.get(check)).is_ok_and(|c| c.standing(member) != Some(standing)) {
        decision.emit(CheckEvent::CheckMarked {
            check,
            member,
            standing,
        });
    }
}

pub(super) fn close_if_complete(decision: &mut Decision<'_>, check: CheckId) {
    if (decision.state().checks.get(check)).is_ok_and(|c| c.closed.is_none() && c.is_complete()) {
        decision.emit(CheckEvent::CheckClosed { check });
    }
}
