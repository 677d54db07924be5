//! What a dispatcher does to chosen members: overrides, asking for positions, and trails.

use std::time::Duration;

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MemberId, Timestamp,
    answers::Page,
    capabilities::{ChangeOverride, ClearOverride, OverrideChange},
    floor::DropFromCall,
    positions::{Position, PositionsRequested, RequestPositions},
    selectors::Selector,
    sight::MemberView,
};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    blocking,
    input::{Id, Input, Params},
    paging,
};
use crate::{engine::now, keys::Caller};

const USUAL_TRAIL: Duration = Duration::from_secs(30 * 60);

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(change_override, clear_override))
        .routes(routes!(get_trail))
        .routes(routes!(request_positions))
        .routes(routes!(drop_from_call))
        .routes(routes!(try_selector))
}

/// Set what holds for one member, whatever the zones say.
#[utoipa::path(
    patch,
    path = "/members/{id}/override",
    request_body = OverrideChange,
    responses((status = 200, body = MemberView))
)]
async fn change_override(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<MemberId>,
    Input(change): Input<OverrideChange>,
) -> Answer<Json<MemberView>> {
    api.execute_on_member(&caller, ChangeOverride(id, change), None, move |()| id)
        .await
}

/// Hand a member back to the zones.
#[utoipa::path(delete, path = "/members/{id}/override", responses((status = 204)))]
async fn clear_override(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, ClearOverride(id)).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct TrailQuery {
    /// By default, half an hour ago.
    since: Option<Timestamp>,
    /// The newest so many to arrive: from 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

/// List where a member has been, oldest first, with late fixes in their place.
#[utoipa::path(
    get,
    path = "/members/{id}/trail",
    params(TrailQuery),
    responses((status = 200, body = Page<Position>))
)]
async fn get_trail(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
    Params(query): Params<TrailQuery>,
) -> Answer<Json<Page<Position>>> {
    let since = query.since.unwrap_or_else(|| now() - USUAL_TRAIL);
    let (journal, limit) = (api.journal.clone(), paging::limit(query.limit)?);
    api.engine.settle().await?;
    let records = blocking(move || journal.fixes(id, limit)).await?;
    api.look(&caller, move |sight| {
        let mut trail = sight.trail(id, &records)?;
        trail.retain(|position| position.time >= since);
        Ok(paging::whole(trail))
    })
    .await
}

/// Ask devices for a position now.
#[utoipa::path(
    post,
    path = "/position-requests",
    request_body = RequestPositions,
    responses((status = 200, body = PositionsRequested))
)]
async fn request_positions(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<RequestPositions>,
) -> Answer<Json<PositionsRequested>> {
    api.execute(&caller, command, |_, requested| Ok(requested))
        .await
}

/// Put members out of the call that they are in now.
#[utoipa::path(post, path = "/call-drops", request_body = DropFromCall, responses((status = 204)))]
async fn drop_from_call(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<DropFromCall>,
) -> Answer<StatusCode> {
    api.perform(&caller, command).await
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Trial {
    who: Selector,
    /// Who stands for `"subject"`.
    subject: Option<MemberId>,
}

/// List whom a selector picks now. It changes nothing.
#[utoipa::path(
    post,
    path = "/selections",
    request_body = Trial,
    responses((status = 200, body = Page<MemberId>))
)]
async fn try_selector(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(Trial { who, subject }): Input<Trial>,
) -> Answer<Json<Page<MemberId>>> {
    api.look(&caller, move |sight| {
        Ok(paging::whole(match subject {
            Some(subject) => sight.picked_about(&who, subject)?,
            None => sight.picked_by(&who)?,
        }))
    })
    .await
}
