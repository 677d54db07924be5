//! `/readings`: what sensors measure.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MemberId,
    answers::Page,
    readings::{Reading, ReportReading},
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes, blocking,
    input::{Id, Input, Params},
    paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(report_reading))
        .routes(routes!(list_readings))
}

/// Report what a sensor has measured.
#[utoipa::path(
    post,
    path = "/readings",
    request_body = ReportReading,
    responses((status = 201, body = Reading))
)]
async fn report_reading(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<ReportReading>,
) -> Answer<(StatusCode, Json<Reading>)> {
    let taken = api.execute(&caller, command, |_, reading| Ok(reading));
    Ok((StatusCode::CREATED, taken.await?))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Search {
    /// Only those of this sensor.
    sensor: Option<String>,
    /// How many of the latest: from 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

/// List a member's latest readings, oldest first.
#[utoipa::path(
    get,
    path = "/members/{id}/readings",
    params(Search),
    responses((status = 200, body = Page<Reading>))
)]
async fn list_readings(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
    Params(search): Params<Search>,
) -> Answer<Json<Page<Reading>>> {
    let (limit, journal) = (paging::limit(search.limit)?, api.journal.clone());
    api.engine.settle().await?;
    let records = blocking(move || journal.readings(id, search.sensor.as_deref(), limit)).await?;
    api.look(&caller, move |sight| {
        sight.readings(id, &records).map(paging::whole)
    })
    .await
}
