//! `/overlays`. They are made by [imports](super::imports).

use axum::{
    Json,
    extract::State,
    http::{StatusCode, header},
    response::IntoResponse,
};
use cordon_core::{
    OverlayId, Refusal,
    answers::Page,
    overlays::{ChangeOverlay, Overlay, OverlayChange, RemoveOverlay},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input, Params},
    openapi::File,
    paging::Paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_overlays))
        .routes(routes!(change_overlay, remove_overlay))
        .routes(routes!(get_overlay_features))
}

/// List the overlays.
#[utoipa::path(
    get,
    path = "/overlays",
    params(Paging),
    responses((status = 200, body = Page<Overlay>))
)]
async fn list_overlays(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Overlay>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.overlays().cloned(), |overlay| overlay.id)
    })
    .await
}

/// Read an overlay's features, which never change, as a GeoJSON FeatureCollection.
#[utoipa::path(
    get,
    path = "/overlays/{id}/features",
    responses((status = 200, body = File, content_type = "application/geo+json"))
)]
async fn get_overlay_features(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<OverlayId>,
) -> Answer<impl IntoResponse> {
    let kind = [(header::CONTENT_TYPE, "application/geo+json")];
    Ok((kind, features(&api, &caller, id).await?))
}

/// Rename or recolour an overlay.
#[utoipa::path(
    patch,
    path = "/overlays/{id}",
    request_body = OverlayChange,
    responses((status = 200, body = Overlay))
)]
async fn change_overlay(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<OverlayId>,
    Input(change): Input<OverlayChange>,
) -> Answer<Json<Overlay>> {
    api.execute(&caller, ChangeOverlay(id, change), move |sight, ()| {
        sight.overlay(id).cloned()
    })
    .await
}

/// Take an overlay off the map.
#[utoipa::path(delete, path = "/overlays/{id}", responses((status = 204)))]
async fn remove_overlay(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<OverlayId>,
) -> Answer<StatusCode> {
    api.perform(&caller, RemoveOverlay(id)).await
}

pub(super) async fn features(api: &Api, caller: &Caller, id: OverlayId) -> Answer<Vec<u8>> {
    let Json(seq) = api
        .look(caller, move |sight| sight.overlay_record(id))
        .await?;
    let not_recorded = || Refusal::not_found("record of the features of overlay", id).into();
    api.content(seq).await?.ok_or_else(not_recorded)
}
