//! `/rules`, their dry runs and their presets.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    Context, Refusal, RuleId, Sight,
    answers::{Page, RulePreset},
    rules::{ChangeRule, DeleteRule, DryRun, Rehearsal, Rule, RuleChange, RuleTerms},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    blocking,
    input::{Id, Input, NoParams, Params},
    paging::{self, Paging},
};
use crate::engine::now;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_rules, add_rule))
        .routes(routes!(get_rule, change_rule, delete_rule))
        .routes(routes!(dry_run))
        .routes(routes!(list_rule_presets))
}

/// List the rules.
#[utoipa::path(get, path = "/rules", params(Paging), responses((status = 200, body = Page<Rule>)))]
async fn list_rules(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Rule>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.rules().map(|rule| sight.show_rule(rule)), |rule| {
            rule.id
        })
    })
    .await
}

/// Add a rule. Those who are past its threshold already set it off at once.
#[utoipa::path(
    post,
    path = "/rules",
    request_body = RuleTerms,
    responses((status = 201, body = Rule))
)]
async fn add_rule(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(terms): Input<RuleTerms>,
) -> Answer<(StatusCode, Json<Rule>)> {
    let added = api.execute(&caller, terms, one);
    Ok((StatusCode::CREATED, added.await?))
}

/// Read a rule.
#[utoipa::path(get, path = "/rules/{id}", responses((status = 200, body = Rule)))]
async fn get_rule(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<RuleId>,
    _: Params<NoParams>,
) -> Answer<Json<Rule>> {
    (api.look(&caller, move |sight| one(sight, id))).await
}

/// Change a rule, or pause it.
#[utoipa::path(
    patch,
    path = "/rules/{id}",
    request_body = RuleChange,
    responses((status = 200, body = Rule))
)]
async fn change_rule(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<RuleId>,
    Input(change): Input<RuleChange>,
) -> Answer<Json<Rule>> {
    let command = ChangeRule(id, change);
    (api.execute(&caller, command, move |sight, ()| one(sight, id))).await
}

/// Delete a rule.
#[utoipa::path(delete, path = "/rules/{id}", responses((status = 204)))]
async fn delete_rule(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<RuleId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeleteRule(id)).await
}

/// Say what a rule would do. It changes nothing.
#[utoipa::path(
    post,
    path = "/rules/dry-run",
    request_body = Rehearsal,
    responses((status = 200, body = DryRun))
)]
async fn dry_run(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(rehearsal): Input<Rehearsal>,
) -> Answer<Json<DryRun>> {
    let copy = api.engine.run(|desk| Ok(desk.state().clone())).await?;
    let context = Context::new(caller.actor(), now(), api.limits);
    (blocking(move || copy.dry_run(context, rehearsal)).await).map(Json)
}

/// List the rules that come with Cordon or from the configuration, to start a new one from.
#[utoipa::path(get, path = "/rule-presets", responses((status = 200, body = Page<RulePreset>)))]
async fn list_rule_presets(State(api): State<Api>, _: Dispatcher) -> Json<Page<RulePreset>> {
    Json(paging::whole(api.rule_presets.to_vec()))
}

fn one(sight: Sight<'_>, id: RuleId) -> Result<Rule, Refusal> {
    Ok(sight.show_rule(sight.rule(id)?))
}
