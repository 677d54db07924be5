//! `/maps` and their tiles.

use axum::{
    Json,
    body::Body,
    extract::{Path, State, rejection::PathRejection},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use cordon_core::{
    Refusal,
    answers::{MapInfo, Page},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    blocking,
    input::{Params, Upload},
    openapi::File,
    paging,
};
use crate::maps;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_maps, add_map))
        .routes(routes!(get_tile))
}

/// List the offline maps.
#[utoipa::path(get, path = "/maps", responses((status = 200, body = Page<MapInfo>)))]
async fn list_maps(State(api): State<Api>) -> Json<Page<MapInfo>> {
    Json(paging::whole(api.maps.list()))
}

/// Add an MBTiles map: raster, or vector in the OpenMapTiles schema.
#[utoipa::path(
    post,
    path = "/maps",
    params(Upload),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = MapInfo))
)]
async fn add_map(
    State(api): State<Api>,
    _: Dispatcher,
    Params(upload): Params<Upload>,
    body: Body,
) -> Answer<(StatusCode, Json<MapInfo>)> {
    let (filename, bytes) = upload.read(&api, body).await?;
    let added = blocking(move || {
        api.maps
            .add(&filename, &bytes)
            .map_err(|error| match error {
                maps::Error::Storage(_) => Fault::internal(error),
                _ => Fault::bad_file(&filename, error),
            })
    });
    Ok((StatusCode::CREATED, Json(added.await?)))
}

/// Read one tile, unpacked. Where the map has none, the answer is 204.
#[utoipa::path(
    get,
    path = "/maps/{id}/tiles/{z}/{x}/{y}",
    responses((status = 200, body = File, content_type = "application/octet-stream"), (status = 204))
)]
async fn get_tile(
    State(api): State<Api>,
    path: Result<Path<(String, u8, u32, u32)>, PathRejection>,
) -> Answer<Response> {
    let Path((id, zoom, x, y)) = path.map_err(Fault::malformed)?;
    let map = api.maps.get(&id).ok_or(Refusal::not_found("map", &id))?;
    let tile = blocking(move || map.tile(zoom, x, y).map_err(Fault::internal)).await?;
    let cache = [(header::CACHE_CONTROL, "private, max-age=86400")];
    Ok(match tile {
        Some(tile) => (cache, tile).into_response(),
        None => (cache, StatusCode::NO_CONTENT).into_response(),
    })
}
