//! Disclosure: who is admitted to which fields of whose card, and to their position.
//!
//! Nothing is kept of who sees what. The rules are asked each time that somebody looks, so they
//! cost nothing while nobody does.

mod access;
mod commands;
mod requests;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::{
    access::Access,
    requests::{Request, lapse_requests},
};
pub use self::{
    commands::{ChangeDisclosure, DeleteDisclosure, DisclosureChange, SwitchDisclosure},
    requests::{AnswerRequest, AskToSee, DisclosureRequest, RequestState},
};
use crate::{
    DisclosureId, MemberId, Record, Refusal, RequestId, State, Timestamp,
    cards::Fields,
    members::{Member, Role},
    selectors::Selector,
};

const WHOLE_CARD: &str = "*";
const POSITION: &str = "position";
pub(crate) const DEVICES: &str = "devices";

/// What an administrator writes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DisclosureTerms {
    /// If it is empty, the rule is named after its fields.
    #[serde(default)]
    pub name: String,
    pub viewer: Selector,
    /// Whose cards it opens; `null` for everyone's.
    #[serde(default)]
    pub subject: Option<Selector>,
    /// `*` is the whole card, and `position` the member's place on the map.
    pub fields: BTreeSet<String>,
    /// What `*` leaves out.
    #[serde(default)]
    pub except: BTreeSet<String>,
    #[serde(default)]
    pub mode: Mode,
    /// By default it is, unless it is switched by hand.
    #[serde(default)]
    pub on: Option<bool>,
    /// Who may switch it or confirm, besides administrators.
    #[serde(default)]
    pub owners: Option<Selector>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "DisclosureMode")]
#[non_exhaustive]
pub enum Mode {
    #[default]
    Automatic,
    /// A viewer whom it admits may ask, and sees once the member or an owner has said yes.
    Confirm,
    /// Its owners switch it on and off.
    ByHand,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct DisclosureRule {
    pub id: DisclosureId,
    #[serde(flatten)]
    pub terms: DisclosureTerms,
}

impl DisclosureTerms {
    pub(crate) fn is_on(&self) -> bool {
        self.on.unwrap_or(self.mode != Mode::ByHand)
    }

    pub(crate) fn locates(&self) -> bool {
        self.fields.contains(POSITION)
    }

    pub(crate) fn selectors(&self) -> impl Iterator<Item = &Selector> {
        [&self.viewer]
            .into_iter()
            .chain(&self.subject)
            .chain(&self.owners)
    }

    pub(crate) fn may_be_switched_by(&self, member: &Member, state: &State) -> bool {
        let is_owner = || {
            self.owners
                .as_ref()
                .is_some_and(|who| who.picks(member, state))
        };
        member.role == Role::Admin || (self.mode == Mode::ByHand && is_owner())
    }

    fn opens(&self) -> Fields {
        let all = self.fields.contains(WHOLE_CARD);
        let named = if all { &self.except } else { &self.fields }.clone();
        Fields { all, named }
    }

    /// Whether it opens every card to the same people, whatever happens in the field.
    fn is_standing(&self) -> bool {
        let is_about_who_they_are = |leaf: &&Selector| {
            matches!(
                leaf,
                Selector::Members { .. }
                    | Selector::Role { .. }
                    | Selector::Discipline { .. }
                    | Selector::Card { .. }
                    | Selector::CardAtLeast { .. }
            )
        };
        self.mode != Mode::Confirm
            && self
                .subject
                .as_ref()
                .is_none_or(|who| *who == Selector::EVERYONE)
            && self.viewer.leaves().iter().all(is_about_who_they_are)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Disclosures {
    rules: BTreeMap<DisclosureId, DisclosureRule>,
    requests: BTreeMap<RequestId, Request>,
    last_rule: DisclosureId,
    last_request: RequestId,
}

impl Default for Disclosures {
    fn default() -> Self {
        let any = [Role::Dispatcher, Role::Commander].map(|role| Selector::Role { role });
        let terms = DisclosureTerms {
            name: "Dispatchers and commanders see every card".to_owned(),
            viewer: Selector::Any { any: any.into() },
            subject: None,
            fields: [WHOLE_CARD.to_owned()].into(),
            except: BTreeSet::new(),
            mode: Mode::Automatic,
            on: Some(true),
            owners: None,
        };
        let id = DisclosureId::default();
        Self {
            rules: [(id, DisclosureRule { id, terms })].into(),
            requests: BTreeMap::new(),
            last_rule: id,
            last_request: RequestId::default(),
        }
    }
}

impl Disclosures {
    pub(crate) fn rule(&self, id: DisclosureId) -> Result<&DisclosureRule, Refusal> {
        let rule = self.rules.get(&id);
        rule.ok_or_else(|| Refusal::not_found("disclosure rule", id))
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = &DisclosureRule> {
        self.rules.values()
    }

    pub(crate) fn requests(&self) -> impl Iterator<Item = &Request> {
        self.requests.values()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum DisclosureEvent {
    #[non_exhaustive]
    DisclosureSaved {
        rule: DisclosureId,
        terms: DisclosureTerms,
    },
    #[non_exhaustive]
    DisclosureSwitched {
        rule: DisclosureId,
        name: String,
        on: bool,
    },
    #[non_exhaustive]
    DisclosureDeleted { rule: DisclosureId, name: String },
    #[non_exhaustive]
    DisclosureRequested {
        request: RequestId,
        rule: DisclosureId,
        viewer: MemberId,
        member: MemberId,
        until: Timestamp,
    },
    #[non_exhaustive]
    DisclosureAnswered {
        request: RequestId,
        viewer: MemberId,
        member: MemberId,
        allowed: bool,
        until: Timestamp,
    },
    #[non_exhaustive]
    DisclosureLapsed { request: RequestId },
}

impl DisclosureEvent {
    /// What was allowed under a rule ends when the rule changes.
    pub(crate) fn apply(&self, all: &mut Disclosures, record: &Record) {
        match *self {
            Self::DisclosureSaved {
                rule: id,
                ref terms,
            } => {
                let terms = terms.clone();
                all.rules.insert(id, DisclosureRule { id, terms });
                all.last_rule = all.last_rule.max(id);
                all.requests.retain(|_, request| request.rule != id);
            }
            Self::DisclosureSwitched { rule, on, .. } => {
                all.rules
                    .entry(rule)
                    .and_modify(|rule| rule.terms.on = Some(on));
                all.requests.retain(|_, request| request.rule != rule);
            }
            Self::DisclosureDeleted { rule, .. } => {
                all.rules.remove(&rule);
                all.requests.retain(|_, request| request.rule != rule);
            }
            Self::DisclosureRequested {
                request: id,
                rule,
                viewer,
                member,
                until,
            } => {
                let request = Request {
                    id,
                    rule,
                    viewer,
                    member,
                    asked: record.time,
                    state: RequestState::Waiting,
                    until,
                };
                all.requests.insert(id, request);
                all.last_request = id;
            }
            Self::DisclosureAnswered {
                request,
                allowed,
                until,
                ..
            } => {
                let state = if allowed {
                    RequestState::Granted
                } else {
                    RequestState::Refused
                };
                (all.requests.entry(request)).and_modify(|r| (r.state, r.until) = (state, until));
            }
            Self::DisclosureLapsed { request } => drop(all.requests.remove(&request)),
        }
    }
}
