//! `/markers`.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MarkerId,
    answers::Page,
    markers::{Marker, MarkerTerms, PlaceMarker, RemoveMarker, ReplaceMarker},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    input::{Id, Input, Params},
    paging::Paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_markers, place_marker))
        .routes(routes!(replace_marker, remove_marker))
}

/// List the markers that the caller may see.
#[utoipa::path(get, path = "/markers", params(Paging), responses((status = 200, body = Page<Marker>)))]
async fn list_markers(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Marker>>> {
    api.look(&caller, move |sight| {
        let after: Option<MarkerId> = paging.after()?;
        let markers = sight.markers().filter(|marker| Some(marker.id) > after);
        paging.page(markers.cloned(), |marker| marker.id)
    })
    .await
}

/// Place a point, a line, an area or a circle.
#[utoipa::path(post, path = "/markers", request_body = MarkerTerms, responses((status = 201, body = Marker)))]
async fn place_marker(
    State(api): State<Api>,
    caller: Caller,
    Input(terms): Input<MarkerTerms>,
) -> Answer<(StatusCode, Json<Marker>)> {
    let placed = api.execute(&caller, PlaceMarker(terms), |sight, id| {
        sight.marker(id).cloned()
    });
    Ok((StatusCode::CREATED, placed.await?))
}

/// Change a marker, as its author or a dispatcher.
#[utoipa::path(put, path = "/markers/{id}", request_body = MarkerTerms, responses((status = 200, body = Marker)))]
async fn replace_marker(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MarkerId>,
    Input(terms): Input<MarkerTerms>,
) -> Answer<Json<Marker>> {
    let command = ReplaceMarker(id, terms);
    api.execute(&caller, command, move |sight, ()| sight.marker(id).cloned())
        .await
}

/// Remove a marker, as its author or a dispatcher.
#[utoipa::path(delete, path = "/markers/{id}", responses((status = 204)))]
async fn remove_marker(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MarkerId>,
) -> Answer<StatusCode> {
    api.perform(&caller, RemoveMarker(id)).await
}
