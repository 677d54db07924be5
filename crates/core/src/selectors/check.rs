//! What makes a selector fit to keep: it names what is there, and does not depend on itself.

use std::collections::BTreeSet;

use super::{Author, Chooser, Fact, Landmark, Selector};
use crate::{
    Refusal, State,
    refusal::{at_most, in_range},
    text,
};

const MOST_CONDITIONS: usize = 200;
const FURTHEST_M: f64 = 5_000_000.0;
const NO_SUBJECT: &str = "there is no subject here to compare with";

/// `owner` is the zone or talkgroup that it is for, if that exists already.
pub(crate) fn check(
    who: &Selector,
    owner: Option<Chooser>,
    author: Author<'_>,
) -> Result<(), Refusal> {
    check_audience("who", Some(who), false, author)?;
    let state = author.state;

    // With a loop, "those who are not in this zone" would enter and leave it for ever.
    let (mut next, mut seen) = (asked_about(who), BTreeSet::new());
    while let Some(chooser) = next.pop() {
        if Some(chooser) == owner {
            let name = chooser.name(state);
            let reason = format!("who is in {name} would depend on who is in {name}");
            return Err(Refusal::invalid("who", reason));
        }
        if seen.insert(chooser) {
            next.extend(
                chooser
                    .conditions(state)
                    .iter()
                    .flat_map(|who| asked_about(who)),
            );
        }
    }
    Ok(())
}

/// Whom a warning or a check is for. Where there is a subject, that is the default.
pub(crate) fn check_audience(
    field: &str,
    who: Option<&Selector>,
    has_subject: bool,
    author: Author<'_>,
) -> Result<(), Refusal> {
    let Some(who) = who else {
        return (has_subject.then_some(())).ok_or_else(|| Refusal::invalid(field, "say who"));
    };
    let conditions = who.leaves().len();
    at_most(conditions, MOST_CONDITIONS, "conditions in a selector")?;
    check_names(who, has_subject, author).map_err(|refusal| refusal.within(field))
}

/// Were it deleted, "those who are not in it" would quietly become everyone.
pub(crate) fn require_unused(chooser: Chooser, state: &State) -> Result<(), Refusal> {
    let mut facts = vec![Fact::In(chooser)];
    if let Chooser::Zone(zone) = chooser {
        facts.push(Fact::Shape(zone));
    }
    (state.rules).require_none(chooser.name(state), |rule| {
        rule.depends_on(chooser.zone(), &facts)
    })?;
    let mut disclosing = state
        .disclosures
        .rules()
        .flat_map(|rule| rule.terms.selectors());
    if disclosing.any(|who| who.asks_about(&facts)) {
        let (name, by) = (
            chooser.name(state).to_owned(),
            "a disclosure rule".to_owned(),
        );
        return Err(Refusal::NeededBy { name, by });
    }
    let mut users = facts
        .into_iter()
        .flat_map(|fact| state.index.watchers.of(fact));
    match users.find(|&user| user != chooser) {
        Some(user @ Chooser::Incident(_)) => Err(Refusal::NeededBy {
            name: chooser.name(state).to_owned(),
            by: user.name(state).to_owned(),
        }),
        Some(user) => Err(Refusal::StillNeeded {
            name: chooser.name(state).to_owned(),
            by: user.name(state).to_owned(),
        }),
        None => Ok(()),
    }
}

fn asked_about(who: &Selector) -> Vec<Chooser> {
    let facts = who.leaves().into_iter().filter_map(Fact::asked_by);
    let choosers = facts.filter_map(|fact| match fact {
        Fact::In(chooser) => Some(chooser),
        _ => None,
    });
    choosers.collect()
}

fn check_names(who: &Selector, has_subject: bool, author: Author<'_>) -> Result<(), Refusal> {
    author.require_cleared_for(who)?;
    let state = author.state;
    let each = |key: &str, parts: &[Selector]| {
        parts.iter().enumerate().try_for_each(|(n, part)| {
            check_names(part, has_subject, author).map_err(|r| r.within(format_args!("{key}[{n}]")))
        })
    };
    let require =
        |holds: bool, key, reason: &str| holds.then_some(()).ok_or(Refusal::invalid(key, reason));
    match who {
        Selector::All { all } => each("all", all),
        Selector::Any { any } => each("any", any),
        Selector::Not { not } => check_names(not, has_subject, author).map_err(|r| r.within("not")),
        // One who has been removed may still be named, so that the rest can be edited.
        Selector::Members { members } => {
            let unknown = members.iter().filter(|&&id| !state.members.has_had(id));
            state.members.check_all("members", unknown)
        }
        Selector::Role { .. } | Selector::Discipline { .. } => Ok(()),
        Selector::Card { card } => {
            let has_values = !card.is_empty() && card.values().all(|value| !value.is_empty());
            require(has_values, "card", "name a field and its value")
        }
        Selector::CardAtLeast { card_at_least } => require(
            !card_at_least.is_empty(),
            "card_at_least",
            "name a field and a number",
        ),
        Selector::InZone { in_zone } => {
            (state.zones.get(*in_zone).map(drop)).map_err(|r| r.as_fault_of("in_zone"))
        }
        Selector::InTalkgroup { in_talkgroup } => (state.talkgroups.get(*in_talkgroup).map(drop))
            .map_err(|r| r.as_fault_of("in_talkgroup")),
        Selector::Within { within_m, of } => {
            in_range("within_m", *within_m, 0.0..=FURTHEST_M)?;
            let is_fixed = matches!(of, Landmark::Point { .. } | Landmark::Zone { .. });
            let advice = "give a point or a zone; a zone can be a circle that moves with a member";
            require(
                is_fixed || (has_subject && who.needs_subject()),
                "of",
                advice,
            )?;
            of.check("of", state)
        }
        Selector::SeverityAtLeast { severity_at_least } => {
            in_range("severity_at_least", *severity_at_least, 1..=5)
        }
        Selector::CheckedIn { checked_in } => {
            (state.incidents.get(*checked_in).map(drop)).map_err(|r| r.as_fault_of("checked_in"))
        }
        Selector::SharesTalkgroupWith { .. } => {
            require(has_subject, "shares_talkgroup_with", NO_SUBJECT)
        }
        Selector::SameCard { same_card } => {
            text::name("same_card", same_card)?;
            require(has_subject, "same_card", NO_SUBJECT)
        }
        Selector::Withheld { .. } => Err(Refusal::invalid(
            "withheld",
            "stands for a condition that you may not see; remove it, or leave the selector as it \
             is",
        )),
    }
}
