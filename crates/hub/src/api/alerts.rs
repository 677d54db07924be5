//! `/distress` and `/alerts`.

use axum::{
    Json,
    body::Body,
    extract::State,
    http::{Method, Request, StatusCode},
};
use cordon_core::{
    AlertId, Command,
    alerts::{AcknowledgeAlert, Alert, ClearAlert, RaiseDistress, SilenceAlert},
    answers::Page,
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes, auth,
    input::{self, Id, NoParams, Params},
    paging::Paging,
};
use crate::keys::Caller;

const LARGEST_CALL_BYTES: usize = 64 << 10;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(raise_distress))
        .routes(routes!(list_alerts))
        .routes(routes!(get_alert))
        .routes(routes!(acknowledge_alert))
        .routes(routes!(silence_alert))
        .routes(routes!(clear_alert))
}

pub(super) fn is_distress(request: &Request<Body>) -> bool {
    request.method() == Method::POST && request.uri().path() == "/distress"
}

/// Raise distress. It is never refused for its rate, and pressing again gives the same alert.
#[utoipa::path(
    post,
    path = "/distress",
    request_body = RaiseDistress,
    responses((status = 201, body = Alert))
)]
async fn raise_distress(
    State(mut api): State<Api>,
    caller: Caller,
    body: Body,
) -> Answer<(StatusCode, Json<Alert>)> {
    // A call for help needs no words, so a body that cannot be read is as good as none.
    let body = (input::read(body, LARGEST_CALL_BYTES, "bytes").await).unwrap_or_default();
    let names_somebody = serde_json::from_slice::<serde_json::Value>(&body)
        .is_ok_and(|call| !call["member"].is_null());
    let command = match names_somebody {
        true => input::typed(&body, "body")?,
        false => RaiseDistress::default(),
    };
    let is_lost = !caller.is_enabled();
    if is_lost && names_somebody {
        return Err(auth::disabled());
    }
    api.engine = api.engine_for_distress(&caller);
    let Json(mut alert) = (api.execute(&caller, command, |sight, id| sight.alert(id))).await?;
    if is_lost {
        (alert.position, alert.reasons, alert.rescuers) = Default::default();
    }
    Ok((StatusCode::CREATED, Json(alert)))
}

/// List the alerts that reach the caller, cleared ones too.
#[utoipa::path(get, path = "/alerts", params(Paging), responses((status = 200, body = Page<Alert>)))]
async fn list_alerts(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Alert>>> {
    (api.look(&caller, move |sight| paging.page(sight.alerts(), |a| a.id))).await
}

/// Read an alert.
#[utoipa::path(get, path = "/alerts/{id}", responses((status = 200, body = Alert)))]
async fn get_alert(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<AlertId>,
    _: Params<NoParams>,
) -> Answer<Json<Alert>> {
    api.look(&caller, move |sight| sight.alert(id)).await
}

/// Take an alert on. The alarm stops at every console, and the member is told.
#[utoipa::path(post, path = "/alerts/{id}/acknowledge", responses((status = 204)))]
async fn acknowledge_alert(api: State<Api>, caller: Caller, id: Id<AlertId>) -> Answer<StatusCode> {
    act(api, caller, AcknowledgeAlert(id.0)).await
}

/// Stop the sound for the caller alone.
#[utoipa::path(post, path = "/alerts/{id}/silence", responses((status = 204)))]
async fn silence_alert(api: State<Api>, caller: Caller, id: Id<AlertId>) -> Answer<StatusCode> {
    act(api, caller, SilenceAlert(id.0)).await
}

/// Say that the distress is over. Its rescue talkgroup ends with it.
#[utoipa::path(post, path = "/alerts/{id}/clear", responses((status = 204)))]
async fn clear_alert(api: State<Api>, caller: Caller, id: Id<AlertId>) -> Answer<StatusCode> {
    act(api, caller, ClearAlert(id.0)).await
}

async fn act(
    State(mut api): State<Api>,
    caller: Caller,
    command: impl Command + Send + 'static,
) -> Answer<StatusCode> {
    api.engine = api.engine.ahead_of_the_queue();
    api.perform(&caller, command).await
}
