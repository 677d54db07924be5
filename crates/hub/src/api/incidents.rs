//! `/incidents`, and checking in and out of them.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    IncidentId, Refusal,
    accounts::{Password, Purpose},
    answers::Page,
    incidents::{
        ChangeIncident, CheckIn, CheckOut, Checking, Incident, IncidentChange, IncidentTerms, Visit,
    },
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input, NoParams, Params},
    paging::Paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_incidents, open_incident))
        .routes(routes!(get_incident, change_incident))
        .routes(routes!(check_in))
        .routes(routes!(check_out))
        .routes(routes!(list_visits))
}

/// List incidents, closed ones too.
#[utoipa::path(
    get,
    path = "/incidents",
    params(Paging),
    responses((status = 200, body = Page<Incident>))
)]
async fn list_incidents(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Incident>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.incidents(), |incident| incident.id)
    })
    .await
}

/// Open an incident.
#[utoipa::path(
    post,
    path = "/incidents",
    request_body = IncidentTerms,
    responses((status = 201, body = Incident))
)]
async fn open_incident(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(terms): Input<IncidentTerms>,
) -> Answer<(StatusCode, Json<Incident>)> {
    let opened = api.execute(&caller, terms, |sight, id| sight.incident(id));
    Ok((StatusCode::CREATED, opened.await?))
}

/// Read an incident.
#[utoipa::path(get, path = "/incidents/{id}", responses((status = 200, body = Incident)))]
async fn get_incident(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<IncidentId>,
    _: Params<NoParams>,
) -> Answer<Json<Incident>> {
    api.look(&caller, move |sight| sight.incident(id)).await
}

/// Grade an incident, change its areas, close it or open it again.
#[utoipa::path(
    patch,
    path = "/incidents/{id}",
    request_body = IncidentChange,
    responses((status = 200, body = Incident))
)]
async fn change_incident(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<IncidentId>,
    Input(change): Input<IncidentChange>,
) -> Answer<Json<Incident>> {
    api.execute(&caller, ChangeIncident(id, change), move |sight, ()| {
        sight.incident(id)
    })
    .await
}

/// Check in. Whoever has a check-in password must give it; a dispatcher can check in another.
#[utoipa::path(
    post,
    path = "/incidents/{id}/check-ins",
    request_body = Checking,
    responses((status = 204))
)]
async fn check_in(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<IncidentId>,
    Input(checking): Input<Checking>,
) -> Answer<StatusCode> {
    if let Some(password) = checking.password.clone().map(Password)
        && !api.knows_own(&caller, Purpose::CheckIn, password).await?
    {
        return Err(Refusal::invalid("password", "is wrong").into());
    }
    api.perform(&caller, CheckIn(id, checking)).await
}

/// Check out.
#[utoipa::path(
    post,
    path = "/incidents/{id}/check-outs",
    request_body = Checking,
    responses((status = 204))
)]
async fn check_out(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<IncidentId>,
    Input(checking): Input<Checking>,
) -> Answer<StatusCode> {
    api.perform(&caller, CheckOut(id, checking)).await
}

/// List every stay on scene, in the order of arrival.
#[utoipa::path(
    get,
    path = "/incidents/{id}/visits",
    params(Paging),
    responses((status = 200, body = Page<Visit>))
)]
async fn list_visits(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<IncidentId>,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Visit>>> {
    api.look(&caller, move |sight| paging.slice(sight.visits(id)?))
        .await
}
