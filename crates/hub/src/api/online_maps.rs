//! Online maps, and keeping their areas offline.

use axum::{
    Json,
    extract::{Path, State},
    http::StatusCode,
};
use cordon_core::{
    answers::Page,
    maps::{AreaSize, MapArea, MapDownload, MapEntry, OnlineMap, WmsLayer},
};
use serde::Deserialize;
use utoipa::ToSchema;
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes, auth::Dispatcher, blocking, input::Input, maps::MapId, paging,
};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(add_online_map))
        .routes(routes!(list_wms_layers))
        .routes(routes!(estimate_area))
        .routes(routes!(download_area))
        .routes(routes!(list_downloads))
        .routes(routes!(dismiss_download))
}

/// Add a tile server, a WMS or a remote PMTiles archive. The hub tries it first.
#[utoipa::path(
    post,
    path = "/maps/online",
    request_body = OnlineMap,
    responses((status = 201, body = MapEntry))
)]
async fn add_online_map(
    State(api): State<Api>,
    _: Dispatcher,
    Input(map): Input<OnlineMap>,
) -> Answer<(StatusCode, Json<MapEntry>)> {
    Ok((StatusCode::CREATED, Json(api.maps.add_online(map).await?)))
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct WmsAddress {
    url: String,
}

/// List the layers that a WMS offers. It is a POST to keep the address's key out of logs.
#[utoipa::path(
    post,
    path = "/maps/wms-layers",
    request_body = WmsAddress,
    responses((status = 200, body = Page<WmsLayer>))
)]
async fn list_wms_layers(
    State(api): State<Api>,
    _: Dispatcher,
    Input(WmsAddress { url }): Input<WmsAddress>,
) -> Answer<Json<Page<WmsLayer>>> {
    Ok(Json(paging::whole(api.maps.wms_layers(&url).await?)))
}

/// Size an area of a remote PMTiles archive, for each zoom that it can be kept to.
#[utoipa::path(
    post,
    path = "/maps/{id}/estimates",
    request_body = MapArea,
    responses((status = 200, body = Page<AreaSize>))
)]
async fn estimate_area(
    State(api): State<Api>,
    _: Dispatcher,
    id: MapId,
    Input(area): Input<MapArea>,
) -> Answer<Json<Page<AreaSize>>> {
    let Path(id) = id.map_err(Fault::malformed)?;
    Ok(Json(paging::whole(api.maps.estimate(&id, area).await?)))
}

/// Begin to make an offline map of an area of a remote PMTiles archive.
#[utoipa::path(
    post,
    path = "/maps/{id}/downloads",
    request_body = MapArea,
    responses((status = 202, body = MapDownload))
)]
async fn download_area(
    State(api): State<Api>,
    _: Dispatcher,
    id: MapId,
    Input(area): Input<MapArea>,
) -> Answer<(StatusCode, Json<MapDownload>)> {
    let Path(id) = id.map_err(Fault::malformed)?;
    let download = api.maps.download(&id, area).await?;
    Ok((StatusCode::ACCEPTED, Json(download)))
}

/// List the areas that are being downloaded, and those that have ended since the last was begun.
#[utoipa::path(get, path = "/map-downloads", responses((status = 200, body = Page<MapDownload>)))]
async fn list_downloads(State(api): State<Api>, _: Dispatcher) -> Answer<Json<Page<MapDownload>>> {
    let downloads = blocking(move || Answer::Ok(api.maps.downloads()));
    Ok(Json(paging::whole(downloads.await?)))
}

/// Cancel a download, keeping nothing of it, or forget one that has ended.
#[utoipa::path(delete, path = "/map-downloads/{id}", responses((status = 204)))]
async fn dismiss_download(State(api): State<Api>, _: Dispatcher, id: MapId) -> Answer<StatusCode> {
    let Path(id) = id.map_err(Fault::malformed)?;
    blocking(move || api.maps.dismiss_download(&id)).await?;
    Ok(StatusCode::NO_CONTENT)
}
