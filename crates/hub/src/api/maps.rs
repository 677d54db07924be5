//! `/maps` and their tiles.

use std::time::Duration;

use axum::{
    Json,
    body::{Body, BodyDataStream},
    extract::{Path, State, rejection::PathRejection},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use cordon_core::{
    answers::Page,
    maps::{MapChange, MapEntry},
    settings::ChangeSettings,
};
use futures_util::StreamExt;
use serde::Deserialize;
use tokio::time::timeout;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    blocking,
    input::{self, Input, Params},
    openapi::File,
    paging,
};
use crate::maps::{Error, Maps};

/// How much of a file is held before it goes to disk.
const PIECE_BYTES: usize = 1 << 20;
const LONGEST_SILENCE: Duration = Duration::from_secs(120);

/// Taken as a result, so that a caller who may not ask is told that first.
pub(super) type MapId = Result<Path<String>, PathRejection>;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_maps, add_map))
        .routes(routes!(change_map, remove_map))
        .routes(routes!(get_tile))
}

/// List the maps, offline and online.
#[utoipa::path(get, path = "/maps", responses((status = 200, body = Page<MapEntry>)))]
async fn list_maps(State(api): State<Api>) -> Json<Page<MapEntry>> {
    Json(paging::whole(api.maps.list()))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct MapUpload {
    /// Names a map that has no name of its own. The kind of file is told from its content.
    filename: Option<String>,
}

/// Add a PMTiles or MBTiles map: raster, or vector in the Protomaps or OpenMapTiles schema.
#[utoipa::path(
    post,
    path = "/maps",
    params(MapUpload),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = MapEntry))
)]
async fn add_map(
    State(api): State<Api>,
    _: Dispatcher,
    Params(upload): Params<MapUpload>,
    body: Body,
) -> Answer<(StatusCode, Json<MapEntry>)> {
    let filename = upload.filename.unwrap_or_else(|| "file".to_owned());
    let mut chunks = body.into_data_stream();
    let added = take_in(api.maps, filename, &mut chunks).await;
    if added.is_err() {
        input::discard(chunks).await;
    }
    Ok((StatusCode::CREATED, Json(added?)))
}

async fn take_in(maps: Maps, filename: String, chunks: &mut BodyDataStream) -> Answer<MapEntry> {
    let blame = |error| match error {
        Error::Unreadable(cause) => Fault::bad_file(&filename, cause),
        other => other.into(),
    };
    let mut intake = blocking(move || maps.begin_intake()).await?;
    loop {
        let piece = next_piece(chunks).await?;
        if piece.len() < PIECE_BYTES {
            let name = filename.clone();
            let last = move || intake.write(&piece).and_then(|()| intake.finish(&name));
            return blocking(|| Answer::Ok(last())).await?.map_err(blame);
        }
        let written = blocking(move || Answer::Ok(intake.write(&piece).map(|()| intake)));
        intake = written.await?.map_err(blame)?;
    }
}

/// Only the last is shorter than [`PIECE_BYTES`].
async fn next_piece(chunks: &mut BodyDataStream) -> Answer<Vec<u8>> {
    let mut piece = Vec::new();
    while piece.len() < PIECE_BYTES {
        match timeout(LONGEST_SILENCE, chunks.next()).await {
            Ok(Some(Ok(chunk))) => piece.extend_from_slice(&chunk),
            Ok(None) => break,
            _ => return Err(Fault::malformed("the request was cut short")),
        }
    }
    Ok(piece)
}

/// Rename a map, or lay it over the chosen one.
#[utoipa::path(
    patch,
    path = "/maps/{id}",
    request_body = MapChange,
    responses((status = 200, body = MapEntry))
)]
async fn change_map(
    State(api): State<Api>,
    _: Dispatcher,
    id: MapId,
    Input(change): Input<MapChange>,
) -> Answer<Json<MapEntry>> {
    let Path(id) = id.map_err(Fault::malformed)?;
    Ok(Json(blocking(move || api.maps.change(&id, change)).await?))
}

/// Remove a map, with its file or its cached tiles. If it was the chosen one, then none is.
#[utoipa::path(delete, path = "/maps/{id}", responses((status = 204)))]
async fn remove_map(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    id: MapId,
) -> Answer<StatusCode> {
    let Path(id) = id.map_err(Fault::malformed)?;
    let (maps, removed) = (api.maps.clone(), id.clone());
    blocking(move || maps.remove(&removed)).await?;
    let chosen = api.look(&caller, |sight| Ok(sight.settings().map.clone()));
    if chosen.await?.0 != Some(id) {
        return Ok(StatusCode::NO_CONTENT);
    }
    let mut choose_none = ChangeSettings::default();
    choose_none.map = Some(None);
    api.perform(&caller, choose_none).await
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
    let tile = api.maps.tile(&id, zoom, x, y).await?;
    // A file never changes. Of a server's tile, only the hub knows when it has gone stale.
    let is_file = api.maps.get(&id).is_some_and(|map| map.bytes.is_some());
    let cache = is_file.then_some([(header::CACHE_CONTROL, "private, max-age=86400")]);
    Ok(match tile {
        Some(tile) => (cache, tile).into_response(),
        None => (StatusCode::NO_CONTENT, cache, ()).into_response(),
    })
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let (status, code) = match error {
            Error::Refused(refusal) => return refusal.into(),
            Error::Storage(_) | Error::Database(_) => return Self::internal(error),
            Error::Unreadable(_) => (StatusCode::UNPROCESSABLE_ENTITY, "bad_file"),
            Error::NoRoom => (StatusCode::INSUFFICIENT_STORAGE, "no_room"),
            Error::Server(_) => (StatusCode::BAD_GATEWAY, "server_failed"),
            Error::TileServer => (StatusCode::CONFLICT, "tile_server"),
            Error::AlreadyOffline => (StatusCode::CONFLICT, "already_offline"),
            Error::AddressSearchOff => (StatusCode::CONFLICT, "address_search_off"),
            Error::BuiltIn => (StatusCode::CONFLICT, "built_in"),
            Error::Cancelled => (StatusCode::SERVICE_UNAVAILABLE, "stopping"),
        };
        Self::new(status, code, error)
    }
}
