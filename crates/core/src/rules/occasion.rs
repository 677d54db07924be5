//! Why the hub is warning or asking: a rule and what set it off, or a dispatcher's own hand.

use super::Rule;
use crate::{
    Decision, MemberId, Refusal, RuleId, State, ZoneId, members::Member, readings::Reading,
    selectors::Selector,
};

#[derive(Debug, Clone)]
pub(crate) struct Occasion {
    /// The dispatcher in whose name it is done.
    pub(crate) by: MemberId,
    pub(crate) rule: Option<(RuleId, String)>,
    pub(crate) subject: Option<MemberId>,
    pub(crate) zone: Option<ZoneId>,
    pub(crate) reading: Option<Reading>,
    pub(crate) breach: Option<ZoneId>,
}

impl Occasion {
    pub(crate) fn by(dispatcher: MemberId, state: &State) -> Self {
        Self {
            by: state.dispatcher_or_stand_in(dispatcher),
            rule: None,
            subject: None,
            zone: None,
            reading: None,
            breach: None,
        }
    }

    pub(crate) fn by_hand(decision: &Decision<'_>) -> Result<Self, Refusal> {
        let caller = decision.caller()?;
        caller.role.require_dispatcher()?;
        Ok(Self::by(caller.id, decision.state()))
    }

    pub(super) fn of(rule: &Rule, subject: Option<MemberId>, state: &State) -> Self {
        let member = subject.and_then(|id| state.members.get(id).ok());
        Self {
            rule: Some((rule.id, rule.terms.name.clone())),
            subject,
            zone: rule.terms.when.zone(),
            reading: member.and_then(|m| rule.terms.when.reading(m)).cloned(),
            ..Self::by(rule.author, state)
        }
    }

    pub(super) fn subject<'a>(&self, state: &'a State) -> Option<&'a Member> {
        state.members.get(self.subject?).ok()
    }

    /// Those whom a selector picks, or with none, the subject. A hidden position spares nobody a
    /// warning. Fixed sensors are left out.
    pub(crate) fn people<'a>(&self, who: Option<&Selector>, state: &'a State) -> Vec<&'a Member> {
        let subject = self.subject(state);
        let about = who
            .zip(subject)
            .map(|(who, subject)| who.about(subject, state));
        let mut people: Vec<_> = match about.as_ref().or(who) {
            Some(who) => (state.members.iter().filter(|m| who.picks(m, state))).collect(),
            None => subject.into_iter().collect(),
        };
        people.retain(|member| !member.sensor);
        people
    }

    /// In one pass, so that a callsign with braces in it stays a callsign.
    pub(crate) fn fill_in(&self, text: &str, state: &State) -> String {
        let zone = self.zone.and_then(|zone| state.zones.get(zone).ok());
        let words = [
            (
                "{callsign}",
                self.subject(state).map(|m| m.callsign.clone()),
            ),
            ("{zone}", zone.map(|zone| zone.terms.name.clone())),
            ("{value}", self.reading.as_ref().map(Reading::to_string)),
        ];
        let fill = |piece: &str| {
            let known = (words.iter())
                .find_map(|(name, word)| Some((piece.strip_suffix(name)?, word.as_ref()?)));
            known.map_or_else(|| piece.to_owned(), |(lead, word)| format!("{lead}{word}"))
        };
        text.split_inclusive('}').map(fill).collect()
    }
}
