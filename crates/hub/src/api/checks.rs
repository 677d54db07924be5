//! Welfare checks, roll calls and evacuations. Once asked, each is read and answered as a check.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    CheckId, Command, ZoneId,
    answers::Page,
    checks::{AnswerCheck, Ask, Check, CloseCheck, Evacuate, EvacuationOrder, Question, Reply},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input, NoParams, Params},
    paging::Paging,
};
use crate::keys::Caller;

type Asked = Answer<(StatusCode, Json<Check>)>;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_checks, check_welfare))
        .routes(routes!(call_the_roll))
        .routes(routes!(evacuate))
        .routes(routes!(get_check))
        .routes(routes!(answer_check))
        .routes(routes!(close_check))
}

/// List the open checks that concern the caller, and the last few that closed.
#[utoipa::path(get, path = "/checks", params(Paging), responses((status = 200, body = Page<Check>)))]
async fn list_checks(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Check>>> {
    (api.look(&caller, move |sight| paging.page(sight.checks(), |c| c.id))).await
}

/// Ask members whether they are all right. Silence leads to a call, and then to distress.
#[utoipa::path(post, path = "/checks", request_body = Question, responses((status = 201, body = Check)))]
async fn check_welfare(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(question): Input<Question>,
) -> Asked {
    ask(&api, &caller, Ask::Welfare(question)).await
}

/// Call the roll.
#[utoipa::path(
    post,
    path = "/roll-calls",
    request_body = Question,
    responses((status = 201, body = Check))
)]
async fn call_the_roll(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(question): Input<Question>,
) -> Asked {
    ask(&api, &caller, Ask::RollCall(question)).await
}

/// Order everyone out of a zone, with the signal and a warning, and count who is still inside.
#[utoipa::path(
    post,
    path = "/zones/{id}/evacuation",
    request_body = EvacuationOrder,
    responses((status = 201, body = Check))
)]
async fn evacuate(
    State(mut api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(zone): Id<ZoneId>,
    Input(order): Input<EvacuationOrder>,
) -> Asked {
    api.engine = api.engine.ahead_of_the_queue();
    ask(&api, &caller, Evacuate(zone, order)).await
}

async fn ask(
    api: &Api,
    caller: &Caller,
    command: impl Command<Output = CheckId> + Send + 'static,
) -> Asked {
    let asked = api.execute(caller, command, |sight, id| sight.check(id));
    Ok((StatusCode::CREATED, asked.await?))
}

/// Read a check.
#[utoipa::path(get, path = "/checks/{id}", responses((status = 200, body = Check)))]
async fn get_check(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<CheckId>,
    _: Params<NoParams>,
) -> Answer<Json<Check>> {
    api.look(&caller, move |sight| sight.check(id)).await
}

/// Answer a check. A device sends this only when its owner presses for it.
#[utoipa::path(post, path = "/checks/{id}/answers", request_body = Reply, responses((status = 204)))]
async fn answer_check(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<CheckId>,
    Input(reply): Input<Reply>,
) -> Answer<StatusCode> {
    api.perform(&caller, AnswerCheck(id, reply)).await
}

/// End a check, so that nobody is chased for it any more.
#[utoipa::path(post, path = "/checks/{id}/close", responses((status = 204)))]
async fn close_check(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<CheckId>,
) -> Answer<StatusCode> {
    api.perform(&caller, CloseCheck(id)).await
}
