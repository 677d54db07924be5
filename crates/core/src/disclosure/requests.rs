//! Rules that ask an owner to confirm.

use std::{collections::BTreeSet, time::Duration};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{DisclosureEvent, DisclosureRule, Mode};
use crate::{
    Command, Decision, DisclosureId, MemberId, Refusal, RequestId, State, Timestamp,
    members::{Member, Role},
    refusal::at_most,
};

const WAITS_FOR: Duration = Duration::from_secs(30 * 60);
const GRANTED_FOR: Duration = Duration::from_secs(12 * 60 * 60);
/// Meanwhile the viewer cannot ask again.
const REFUSED_FOR: Duration = Duration::from_secs(10 * 60);
const MOST_WAITING_EACH: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RequestState {
    Waiting,
    /// The viewer sees the fields for as long as the rule holds.
    Granted,
    Refused,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Request {
    pub(crate) id: RequestId,
    pub(crate) rule: DisclosureId,
    pub(crate) viewer: MemberId,
    pub(crate) member: MemberId,
    pub(crate) asked: Timestamp,
    pub(crate) state: RequestState,
    pub(super) until: Timestamp,
}

/// A request, as its viewer or an owner sees it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct DisclosureRequest {
    pub id: RequestId,
    pub rule: DisclosureId,
    pub viewer: MemberId,
    pub viewer_callsign: String,
    pub member: MemberId,
    pub member_callsign: String,
    pub fields: BTreeSet<String>,
    pub asked: Timestamp,
    pub state: RequestState,
    pub mine_to_answer: bool,
}

impl Request {
    /// Nobody confirms their own.
    pub(crate) fn is_for(&self, owner: &Member, state: &State) -> bool {
        let is_named = || {
            let owners = state
                .disclosures
                .rule(self.rule)
                .ok()?
                .terms
                .owners
                .as_ref()?;
            let subject = state.members.get(self.member).ok()?;
            Some(owners.subjects_for(owner, state).discloses(subject, state))
        };
        owner.id != self.viewer
            && (owner.id == self.member || owner.role == Role::Admin || is_named() == Some(true))
    }
}

impl State {
    /// The rules under which the viewer could see more of this card by asking.
    pub(crate) fn askable(&self, viewer: &Member, subject: &Member) -> Vec<&DisclosureRule> {
        let was_asked = |rule: DisclosureId| {
            (self.disclosures.requests())
                .any(|r| (r.rule, r.viewer, r.member) == (rule, viewer.id, subject.id))
        };
        let mut askable: Vec<_> = (self.disclosures.rules())
            .filter(|rule| rule.terms.mode == Mode::Confirm)
            .filter(|rule| rule.holds(viewer, subject, self) && !was_asked(rule.id))
            .collect();
        if askable.is_empty() {
            return askable;
        }
        let access = self.access_to(viewer, subject);
        let open = access.fields_of(subject);
        let is_located =
            viewer.id == subject.id || viewer.role.dispatches() || access.locates(subject);
        askable.retain(|rule| {
            let mut more = open.clone();
            more.add(&rule.terms.opens());
            more != open || (rule.terms.locates() && !is_located)
        });
        askable
    }
}

/// Asks for all of a card that could be had by asking.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AskToSee {
    pub member: MemberId,
}

impl Command for AskToSee {
    type Output = Vec<RequestId>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Vec<RequestId>, Refusal> {
        let (state, viewer) = (decision.state(), decision.caller()?);
        let subject = state.seen_by(viewer.id)?.known(self.member)?;
        let rules: Vec<_> = state
            .askable(viewer, subject)
            .iter()
            .map(|rule| rule.id)
            .collect();
        if rules.is_empty() {
            return Err(Refusal::Forbidden(
                "there is nothing more that you could ask to see of this card",
            ));
        }
        let viewer = viewer.id;
        let waiting = (state.disclosures.requests())
            .filter(|r| (r.viewer, r.state) == (viewer, RequestState::Waiting));
        at_most(
            waiting.count() + 1,
            MOST_WAITING_EACH,
            "requests that wait for an answer",
        )?;

        let ask = |rule| {
            let request = decision.state().disclosures.last_request.next();
            decision.emit(DisclosureEvent::DisclosureRequested {
                request,
                rule,
                viewer,
                member: self.member,
                until: decision.now + WAITS_FOR,
            });
            request
        };
        Ok(rules.into_iter().map(ask).collect())
    }
}

/// A no also takes back an earlier yes.
#[derive(Debug, Clone, Copy)]
pub struct AnswerRequest(pub RequestId, pub bool);

impl Command for AnswerRequest {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, allowed) = self;
        let (state, caller) = (decision.state(), decision.caller()?);
        let request = state
            .disclosures
            .requests
            .get(&id)
            .filter(|r| r.is_for(caller, state));
        let &Request { viewer, member, .. } =
            request.ok_or_else(|| Refusal::not_found("disclosure request", id))?;
        decision.emit(DisclosureEvent::DisclosureAnswered {
            request: id,
            viewer,
            member,
            allowed,
            until: decision.now + if allowed { GRANTED_FOR } else { REFUSED_FOR },
        });
        Ok(())
    }
}

pub(crate) fn lapse_requests(decision: &mut Decision<'_>) {
    let over = (decision.state().disclosures.requests()).filter(|r| r.until <= decision.now);
    for request in over.map(|request| request.id).collect::<Vec<_>>() {
        decision.emit(DisclosureEvent::DisclosureLapsed { request });
    }
}
