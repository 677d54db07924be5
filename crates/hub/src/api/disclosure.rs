//! `/disclosure-rules`, and the requests that some of them take.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    DisclosureId, Refusal, RequestId, Sight,
    answers::Page,
    disclosure::{
        AnswerRequest, AskToSee, ChangeDisclosure, DeleteDisclosure, DisclosureChange,
        DisclosureRequest, DisclosureRule, DisclosureTerms, SwitchDisclosure,
    },
};
use serde::Deserialize;
use utoipa::ToSchema;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Administrator,
    input::{Id, Input, NoParams, Params},
    paging::{self, Paging},
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_disclosure_rules, add_disclosure_rule))
        .routes(routes!(
            get_disclosure_rule,
            change_disclosure_rule,
            delete_disclosure_rule
        ))
        .routes(routes!(switch_disclosure_rule))
        .routes(routes!(ask_to_see))
        .routes(routes!(answer_request))
}

/// List the disclosure rules.
#[utoipa::path(
    get,
    path = "/disclosure-rules",
    params(Paging),
    responses((status = 200, body = Page<DisclosureRule>))
)]
async fn list_disclosure_rules(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<DisclosureRule>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.disclosure_rules()?.cloned(), |rule| rule.id)
    })
    .await
}

/// Admit viewers to fields. Cards that are open follow at once.
#[utoipa::path(
    post,
    path = "/disclosure-rules",
    request_body = DisclosureTerms,
    responses((status = 201, body = DisclosureRule))
)]
async fn add_disclosure_rule(
    State(api): State<Api>,
    Administrator(caller): Administrator,
    Input(terms): Input<DisclosureTerms>,
) -> Answer<(StatusCode, Json<DisclosureRule>)> {
    Ok((StatusCode::CREATED, api.execute(&caller, terms, one).await?))
}

/// Read a disclosure rule.
#[utoipa::path(
    get,
    path = "/disclosure-rules/{id}",
    responses((status = 200, body = DisclosureRule))
)]
async fn get_disclosure_rule(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<DisclosureId>,
    _: Params<NoParams>,
) -> Answer<Json<DisclosureRule>> {
    api.look(&caller, move |sight| one(sight, id)).await
}

/// Change a disclosure rule. What owners have allowed under it ends.
#[utoipa::path(
    patch,
    path = "/disclosure-rules/{id}",
    request_body = DisclosureChange,
    responses((status = 200, body = DisclosureRule))
)]
async fn change_disclosure_rule(
    State(api): State<Api>,
    Administrator(caller): Administrator,
    Id(id): Id<DisclosureId>,
    Input(change): Input<DisclosureChange>,
) -> Answer<Json<DisclosureRule>> {
    api.execute(&caller, ChangeDisclosure(id, change), move |sight, ()| {
        one(sight, id)
    })
    .await
}

/// Delete a disclosure rule.
#[utoipa::path(delete, path = "/disclosure-rules/{id}", responses((status = 204)))]
async fn delete_disclosure_rule(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<DisclosureId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeleteDisclosure(id)).await
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Switching {
    on: bool,
}

/// Switch a disclosure rule on or off, as an administrator or one of its owners.
#[utoipa::path(
    put,
    path = "/disclosure-rules/{id}/switch",
    request_body = Switching,
    responses((status = 204))
)]
async fn switch_disclosure_rule(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<DisclosureId>,
    Input(Switching { on }): Input<Switching>,
) -> Answer<StatusCode> {
    api.perform(&caller, SwitchDisclosure(id, on)).await
}

/// Ask for all of a card that an owner could confirm. There is one request for each rule.
#[utoipa::path(
    post,
    path = "/disclosure-requests",
    request_body = AskToSee,
    responses((status = 201, body = Page<DisclosureRequest>))
)]
async fn ask_to_see(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<AskToSee>,
) -> Answer<(StatusCode, Json<Page<DisclosureRequest>>)> {
    let asked = api.execute(&caller, command, |sight, ids| {
        let mut requests = sight.agenda().requests;
        requests.retain(|request| ids.contains(&request.id));
        Ok(paging::whole(requests))
    });
    Ok((StatusCode::CREATED, asked.await?))
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Consent {
    allow: bool,
}

/// Allow or refuse a request. A refusal also takes back an earlier yes.
#[utoipa::path(
    post,
    path = "/disclosure-requests/{id}/answer",
    request_body = Consent,
    responses((status = 204))
)]
async fn answer_request(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<RequestId>,
    Input(Consent { allow }): Input<Consent>,
) -> Answer<StatusCode> {
    api.perform(&caller, AnswerRequest(id, allow)).await
}

fn one(sight: Sight<'_>, id: DisclosureId) -> Result<DisclosureRule, Refusal> {
    sight.disclosure_rule(id).cloned()
}
