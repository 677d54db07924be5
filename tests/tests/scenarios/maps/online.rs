use axum::{
    http::{StatusCode, header},
    response::{IntoResponse, Redirect},
};
use cordon_tests::{HubProcess, eventually};
use serde_json::json;

use super::{
    entry, picture, raster_archive,
    server::{Server, failing, ranges_of},
    tile,
};

const KEY: &str = "key=s3cret";

/// Each tile is a picture of its path. It honours `If-None-Match`.
async fn tile_server(cache_control: &'static str) -> Server {
    let server = Server::start(move |request| {
        let headers = [
            (header::CACHE_CONTROL, cache_control),
            (header::ETAG, "\"1\""),
        ];
        Some(match request.headers.contains_key(header::IF_NONE_MATCH) {
            true => (StatusCode::NOT_MODIFIED, headers).into_response(),
            false => (headers, picture(request.uri.path())).into_response(),
        })
    });
    server.await
}

async fn add_xyz(hub: &HubProcess, server: &Server) -> String {
    let url = format!("{}/{{z}}/{{x}}/{{y}}?{KEY}", server.url);
    let id = hub
        .create("/maps/online", json!({"name": "Topo", "url": url}))
        .await;
    server.asked();
    id
}

#[tokio::test]
async fn a_fresh_tile_is_fetched_once_for_everybody_and_the_key_stays_in_the_hub() {
    let mut hub = HubProcess::start_with(&[], "[maps]\ncontact = 'gis@rescue.example'").await;
    let server = tile_server("private, max-age=3600").await;
    let id = add_xyz(&hub, &server).await;
    assert_eq!(tile(&hub, &id, "5/3/1").await, Ok(picture("/5/3/1")));
    hub.crash_and_restart().await;
    let engine = hub.responder("Engine 4").await;
    assert_eq!(tile(&engine, &id, "5/3/1").await, Ok(picture("/5/3/1")));
    assert_eq!(tile(&engine, &id, "20/3/1").await, Err(204));

    let [asked] = &*server.asked() else {
        panic!("the server was not asked exactly once");
    };
    assert_eq!(asked.uri.query(), Some(KEY));
    let agent = asked.headers[header::USER_AGENT].to_str().unwrap();
    assert!(agent.starts_with("Cordon/") && agent.contains("gis@rescue.example"));

    server.answer(failing(403));
    let path = format!("/maps/{id}/tiles/5/0/0");
    let problem = engine.send("GET", &path, "").await.unwrap_err();
    let told = (engine.list("/maps").await, hub.list("/events").await);
    assert!(!format!("{told:?} {problem:?} {}", hub.log()).contains("s3cret"));
}

#[tokio::test]
async fn a_stale_tile_is_revalidated_and_outlives_every_failure_of_its_server() {
    let (hub, server) = (HubProcess::start().await, tile_server("no-cache").await);
    let id = add_xyz(&hub, &server).await;
    let seen = async || assert_eq!(tile(&hub, &id, "5/3/1").await, Ok(picture("/5/3/1")));
    let trouble_is = async |words: serde_json::Value| {
        let is_so = async || {
            seen().await;
            (entry(&hub, &id).await?["trouble"] == words).then_some(())
        };
        eventually("the server's state to show", is_so).await;
    };
    seen().await;
    seen().await;
    let revalidation = async || {
        let mut asked = server.asked().into_iter();
        asked.find(|request| request.headers.contains_key(header::IF_NONE_MATCH))
    };
    eventually("a conditional request", revalidation).await;

    server.answer(|_| None);
    seen().await;
    server.answer(|_| Some("<html>Sign in to the guest network".into_response()));
    trouble_is(json!("the server's answer is not a tile of this map")).await;
    server.answer(failing(500));
    trouble_is(json!("the server answers 500 Internal Server Error")).await;
    assert_eq!(tile(&hub, &id, "5/0/0").await, Err(502));
    server.answer(|request| Some(picture(request.uri.path()).into_response()));
    trouble_is(json!(null)).await;
}

#[tokio::test]
async fn what_a_server_forbids_is_not_kept_and_a_rest_that_it_asks_for_is_given() {
    let (hub, server) = (HubProcess::start().await, tile_server("no-store").await);
    let id = add_xyz(&hub, &server).await;
    assert!(tile(&hub, &id, "5/3/1").await.is_ok());

    let enough = (
        StatusCode::TOO_MANY_REQUESTS,
        [(header::RETRY_AFTER, "600")],
    );
    server.answer(move |_| Some(enough.clone().into_response()));
    for place in ["5/3/1", "5/3/2", "5/3/3"] {
        assert_eq!(tile(&hub, &id, place).await, Err(502));
    }
    assert_eq!(server.asked().len(), 2);
}

#[tokio::test]
async fn a_wms_lists_its_layers_and_is_asked_for_the_box_of_each_tile() {
    let hub = HubProcess::start().await;
    let server = Server::start(|request| {
        let query = request.uri.query().unwrap();
        Some(if query.contains("GetCapabilities") {
            "<WMS_Capabilities><Capability><Layer><Name>fire</Name><Title>Perimeters</Title>\
             </Layer></Capability></WMS_Capabilities>"
                .into_response()
        } else if query.contains("LAYERS=fire&") {
            picture(query.split_once("BBOX=").unwrap().1).into_response()
        } else {
            "<ServiceExceptionReport>No such layer</ServiceExceptionReport>".into_response()
        })
    });
    let server = server.await;
    let url = format!("{}/ows?{KEY}", server.url);
    let offered = hub.post("/maps/wms-layers", json!({"url": url})).await;
    assert_eq!(
        offered["items"],
        json!([{"name": "fire", "title": "Perimeters"}])
    );

    let wms = |layers| json!({"name": "Fire", "url": url, "layers": layers});
    let wrong = hub
        .send("POST", "/maps/online", wms("ice").to_string())
        .await;
    assert_eq!(
        wrong.unwrap_err().detail,
        "url: the server says: No such layer"
    );
    let id = hub.create("/maps/online", wms("fire")).await;
    let north_east = picture("0.000,0.000,20037508.343,20037508.343");
    assert_eq!(tile(&hub, &id, "1/1/0").await, Ok(north_east));
}

#[tokio::test]
async fn an_address_that_does_not_work_is_refused_when_it_is_added() {
    let (hub, server) = (HubProcess::start().await, Server::start(failing(403)).await);
    let refusal = async |url: String| {
        let map = json!({"name": "Topo", "url": url}).to_string();
        hub.send("POST", "/maps/online", map)
            .await
            .unwrap_err()
            .detail
    };
    let xyz = || format!("{}/{{z}}/{{x}}/{{y}}?{KEY}", server.url);
    assert!(
        refusal(xyz())
            .await
            .contains("check the address and its key")
    );
    server.answer(|_| Some("<html>Welcome".into_response()));
    assert!(refusal(xyz()).await.contains("not a tile"));
    assert!(refusal(server.url.clone()).await.contains("range requests"));

    server.asked();
    server.answer(|_| Some(Redirect::temporary("/again").into_response()));
    assert!(refusal(xyz()).await.contains("redirects in a circle"));
    let asked = server.asked();
    assert_eq!(asked.len(), 6);
    assert!(
        asked
            .iter()
            .all(|request| !request.headers.contains_key(header::REFERER))
    );
    assert_eq!(hub.list("/maps").await.len(), 1);
}

#[tokio::test]
async fn a_server_of_one_region_is_tried_where_the_dispatcher_is_looking() {
    let hub = HubProcess::start().await;
    let server = Server::start(|request| match request.uri.path() {
        "/13/4663/2371" => Some(picture("Helsinki").into_response()),
        _ => failing(404)(request),
    });
    let server = server.await;
    let url = format!("{}/{{z}}/{{x}}/{{y}}", server.url);
    let from = |lat| json!({"name": "Town", "url": url, "near": {"lat": lat, "lon": 24.94}});
    let elsewhere = hub
        .send("POST", "/maps/online", from(10.0).to_string())
        .await;
    assert!(elsewhere.unwrap_err().detail.contains("no tiles there"));
    let id = hub.create("/maps/online", from(60.17)).await;
    assert_eq!(tile(&hub, &id, "13/0/0").await, Err(204));
}

#[tokio::test]
async fn a_remote_archive_that_is_replaced_is_read_afresh() {
    let hub = HubProcess::start().await;
    let server = Server::start(ranges_of(raster_archive(3, "old "))).await;
    let id = hub
        .create("/maps/online", json!({"name": "World", "url": server.url}))
        .await;
    assert_eq!(tile(&hub, &id, "3/1/1").await, Ok(picture("old 3/1/1")));
    server.answer(ranges_of(raster_archive(3, "newer ")));
    assert_eq!(tile(&hub, &id, "3/2/2").await, Ok(picture("newer 3/2/2")));
}
