use std::sync::atomic::{AtomicBool, Ordering};

use axum::{
    http::{header, request::Parts},
    response::{IntoResponse, Response},
};
use cordon_tests::{HubProcess, eventually};
use serde_json::{Value, json};

use super::{
    entry, files_of, picture, raster_archive,
    server::{Server, failing, ranges_of},
    tile,
};

const DEEPEST: u8 = 7;

/// Four tiles of the deepest zoom.
fn gulf() -> Value {
    json!({"bounds": [24.0, 59.0, 26.0, 61.0], "name": "Gulf"})
}

async fn remote_world() -> (HubProcess, Server, String) {
    let hub = HubProcess::start().await;
    let server = Server::start(ranges_of(raster_archive(DEEPEST, ""))).await;
    let map = json!({"name": "World", "url": format!("{}/world.pmtiles", server.url)});
    let id = hub.create("/maps/online", map).await;
    (hub, server, id)
}

/// Directories are served as ever, and tiles as `instead` says.
fn but_for_tiles(
    instead: impl Fn(Response) -> Option<Response> + Send + 'static,
) -> impl Fn(&Parts) -> Option<Response> + Send + 'static {
    let archive = raster_archive(DEEPEST, "");
    let first_tile = archive.windows(4).position(|bytes| bytes == b"\x89PNG");
    let asks_for_tiles = format!("bytes={}-", first_tile.unwrap());
    let serve = ranges_of(archive);
    move |request| {
        let range = request.headers[header::RANGE].to_str().unwrap();
        match range.starts_with(&asks_for_tiles) {
            true => instead(serve(request)?),
            false => serve(request),
        }
    }
}

async fn ended(hub: &HubProcess) -> Value {
    let last = async || hub.list("/map-downloads").await.pop();
    eventually("its end", async || {
        last().await.filter(|d| d["state"] != "running")
    })
    .await
}

#[tokio::test]
async fn an_area_is_sized_then_kept_through_a_hiccup_and_needs_no_network_afterwards() {
    let (mut hub, server, world) = remote_world().await;
    let sizes = hub.post(&format!("/maps/{world}/estimates"), gulf()).await;
    assert_eq!(
        sizes["items"][0],
        json!({"max_zoom": 0, "tiles": 1, "bytes": 9})
    );
    let whole = &sizes["items"][usize::from(DEEPEST)];

    let has_failed = AtomicBool::new(false);
    server.answer(but_for_tiles(move |tiles| {
        match has_failed.swap(true, Ordering::SeqCst) {
            true => Some(tiles),
            false => Some(axum::http::StatusCode::BAD_GATEWAY.into_response()),
        }
    }));
    let id = hub
        .create(&format!("/maps/{world}/downloads"), gulf())
        .await;
    let download = ended(&hub).await;
    assert_eq!(
        json!([
            download["state"],
            download["done_bytes"],
            download["total_bytes"]
        ]),
        json!(["done", whole["bytes"], whole["bytes"]])
    );

    server.answer(failing(500));
    hub.crash_and_restart().await;
    let map = entry(&hub, &id).await.unwrap();
    assert_eq!(
        json!([
            map["name"],
            map["source"],
            map["bounds"],
            map["attribution"]
        ]),
        json!(["Gulf", "file", gulf()["bounds"], "Surveyors"])
    );
    for place in ["0/0/0", "4/9/4", "7/72/36", "7/73/37"] {
        assert_eq!(tile(&hub, &id, place).await, Ok(picture(place)));
        assert_eq!(tile(&hub, &world, place).await, Ok(picture(place)));
    }
    assert_eq!(tile(&hub, &id, "7/74/37").await, Err(204));
}

#[tokio::test]
async fn a_download_that_is_cancelled_fails_or_crashes_leaves_nothing() {
    let (mut hub, server, world) = remote_world().await;
    let begin = format!("/maps/{world}/downloads");
    server.answer(but_for_tiles(|_| None));
    let id = hub.create(&begin, gulf()).await;
    assert_eq!(files_of(&hub), ["part"]);
    hub.send("DELETE", &format!("/map-downloads/{id}"), "")
        .await
        .unwrap();
    eventually("the draft to go", async || {
        files_of(&hub).is_empty().then_some(())
    })
    .await;

    hub.create(&begin, gulf()).await;
    hub.crash_and_restart().await;

    server.answer(but_for_tiles(|mut tiles| {
        tiles
            .headers_mut()
            .insert(header::ETAG, "\"2\"".parse().unwrap());
        Some(tiles)
    }));
    hub.create(&begin, gulf()).await;
    assert!(
        ended(&hub).await["cause"]
            .as_str()
            .unwrap()
            .contains("replaced")
    );
    assert_eq!((hub.list("/maps").await.len(), files_of(&hub)), (2, vec![]));
}

#[tokio::test]
async fn no_area_is_downloaded_from_a_tile_server() {
    let hub = HubProcess::start().await;
    let server = Server::start(|_| Some(picture("").into_response())).await;
    for path in ["{z}/{x}/{y}.png", "wms?layers=fire"] {
        let map = json!({"name": "Tiles", "url": format!("{}/{path}", server.url)});
        let id = hub.create("/maps/online", map).await;
        server.asked();
        for route in ["estimates", "downloads"] {
            let path = format!("/maps/{id}/{route}");
            let problem = hub
                .send("POST", &path, gulf().to_string())
                .await
                .unwrap_err();
            assert_eq!((problem.status, &*problem.code), (409, "tile_server"));
        }
        assert!(server.asked().is_empty());
    }
}
