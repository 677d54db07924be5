//! Writing, switching and deleting disclosure rules.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{DEVICES, DisclosureEvent, DisclosureTerms, Mode, POSITION, WHOLE_CARD};
use crate::{
    Command, Decision, DisclosureId, Refusal, State,
    cards::{built_in_fields, is_short},
    refusal::at_most,
    selectors::{Selector, check_audience},
    settings::present,
    text,
};

const MOST_RULES: usize = 1000;
const MOST_FIELDS: usize = 200;

impl Command for DisclosureTerms {
    type Output = DisclosureId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<DisclosureId, Refusal> {
        decision.role()?.require_admin()?;
        let all = &decision.state().disclosures;
        at_most(all.rules.len() + 1, MOST_RULES, "disclosure rules")?;
        let rule = all.last_rule.next();
        save(decision, rule, self)?;
        Ok(rule)
    }
}

/// What is absent stays as it is.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct DisclosureChange {
    pub name: Option<String>,
    pub viewer: Option<Selector>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub subject: Option<Option<Selector>>,
    pub fields: Option<BTreeSet<String>>,
    pub except: Option<BTreeSet<String>>,
    pub mode: Option<Mode>,
    pub on: Option<bool>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub owners: Option<Option<Selector>>,
}

#[derive(Debug, Clone)]
pub struct ChangeDisclosure(pub DisclosureId, pub DisclosureChange);

impl Command for ChangeDisclosure {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(rule, change) = self;
        decision.role()?.require_admin()?;
        let old = decision.state().disclosures.rule(rule)?.terms.clone();
        let terms = DisclosureTerms {
            name: change.name.unwrap_or(old.name),
            viewer: change.viewer.unwrap_or(old.viewer),
            subject: change.subject.unwrap_or(old.subject),
            fields: change.fields.unwrap_or(old.fields),
            except: change.except.unwrap_or(old.except),
            mode: change.mode.unwrap_or(old.mode),
            on: change.on.or(old.on),
            owners: change.owners.unwrap_or(old.owners),
        };
        save(decision, rule, terms)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct SwitchDisclosure(pub DisclosureId, pub bool);

impl Command for SwitchDisclosure {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(rule, on) = self;
        let (state, caller) = (decision.state(), decision.caller()?);
        let found = state.disclosures.rule(rule);
        if !found
            .as_ref()
            .is_ok_and(|found| found.terms.may_be_switched_by(caller, state))
        {
            caller.role.require_admin()?;
        }
        let terms = &found?.terms;
        if terms.is_on() != on {
            let name = terms.name.clone();
            decision.emit(DisclosureEvent::DisclosureSwitched { rule, name, on });
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DeleteDisclosure(pub DisclosureId);

impl Command for DeleteDisclosure {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(rule) = self;
        decision.role()?.require_admin()?;
        let name = decision.state().disclosures.rule(rule)?.terms.name.clone();
        decision.emit(DisclosureEvent::DisclosureDeleted { rule, name });
        Ok(())
    }
}

fn save(
    decision: &mut Decision<'_>,
    rule: DisclosureId,
    mut terms: DisclosureTerms,
) -> Result<(), Refusal> {
    let author = decision.author();
    check_audience("viewer", Some(&terms.viewer), true, author)?;
    if let Some(subject) = &terms.subject {
        check_audience("subject", Some(subject), false, author)?;
    }
    if let Some(owners) = &terms.owners {
        check_audience("owners", Some(owners), terms.mode == Mode::Confirm, author)?;
    }
    (terms.fields, terms.except) = (
        keys("fields", &terms.fields)?,
        keys("except", &terms.except)?,
    );
    check_fields(&terms, decision.state())?;
    terms.on = Some(terms.is_on());
    terms.name = match text::is_blank(&terms.name) {
        true => name_of(&terms.fields),
        false => text::name("name", &terms.name)?,
    };
    if !(decision.state().disclosures.rule(rule)).is_ok_and(|old| old.terms == terms) {
        decision.emit(DisclosureEvent::DisclosureSaved { rule, terms });
    }
    Ok(())
}

fn keys(list: &str, fields: &BTreeSet<String>) -> Result<BTreeSet<String>, Refusal> {
    at_most(fields.len(), MOST_FIELDS, "fields in a disclosure rule")?;
    let names = fields.iter().map(|field| text::name(list, field));
    names.map(|name| Ok(text::spoken(&name?))).collect()
}

/// An exception that would do nothing is refused, for its author would trust it.
fn check_fields(terms: &DisclosureTerms, state: &State) -> Result<(), Refusal> {
    let DisclosureTerms { fields, except, .. } = terms;
    if fields.is_empty() {
        return Err(Refusal::invalid(
            "fields",
            "name at least one, or * for the whole card",
        ));
    }
    for field in except {
        let reason = match field.as_str() {
            _ if !fields.contains(WHOLE_CARD) => "goes only with * among the fields".to_owned(),
            _ if is_short(field) => format!("{field} is on the short card, which everyone sees"),
            _ if fields.contains(field) => format!("{field} is among the fields too"),
            _ if !is_a_field(field, state) => {
                format!("no card has a field {field}; write a key, such as medical")
            }
            _ => continue,
        };
        return Err(Refusal::invalid("except", reason));
    }
    Ok(())
}

fn is_a_field(key: &str, state: &State) -> bool {
    let mut offered = built_in_fields().chain(state.settings().card_fields.iter().cloned());
    key == DEVICES
        || offered.any(|field| text::is_same(&field.key, key))
        || (state.members.iter()).any(|member| member.card.find(key).is_some())
}

fn name_of(fields: &BTreeSet<String>) -> String {
    let words = fields.iter().map(|field| match field.as_str() {
        WHOLE_CARD => "the whole card",
        POSITION => "the position",
        field => field,
    });
    let name = format!("Shows {}", Vec::from_iter(words).join(", "));
    name.chars().take(text::LONGEST_NAME).collect()
}
