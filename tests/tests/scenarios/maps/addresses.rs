use axum::{Json, http::header, response::IntoResponse};
use cordon_tests::HubProcess;
use serde_json::json;

use super::server::Server;

#[tokio::test]
async fn addresses_are_looked_up_only_once_that_is_switched_on_and_each_only_once() {
    let server = Server::start(|_| {
        let street = json!({
            "lat": "60.17", "lon": "24.94", "name": "Kaivokatu", "addresstype": "road",
            "display_name": "Kaivokatu, Helsinki",
        });
        Some(Json([street]).into_response())
    });
    let server = server.await;
    let config = format!("[maps]\nnominatim = '{}/geo/'", server.url);
    let mut hub = HubProcess::start_with(&[], &config).await;
    let off = hub.send("GET", "/addresses?q=Kaivokatu", "").await;
    assert_eq!(off.unwrap_err().code, "address_search_off");

    let on = hub
        .send("PUT", "/addresses/settings", r#"{"enabled": true}"#)
        .await;
    assert!(
        on.unwrap()["attribution"]
            .as_str()
            .unwrap()
            .contains("OpenStreetMap")
    );
    hub.crash_and_restart().await;
    for query in [
        "Kaivokatu&near=60.171,24.941",
        "%20KAIVOKATU&near=60.172,24.95",
    ] {
        let street = json!({
            "name": "Kaivokatu", "kind": "street", "detail": "Helsinki", "lat": 60.17, "lon": 24.94,
        });
        assert_eq!(hub.list(&format!("/addresses?q={query}")).await, [street]);
    }
    let engine = hub.responder("Engine 4").await;
    let forbidden = engine.send("GET", "/addresses?q=Esplanadi", "").await;
    assert_eq!(forbidden.unwrap_err().status, 403);

    let [asked] = &*server.asked() else {
        panic!("the server was not asked exactly once");
    };
    let coarsely_near = "viewbox=24.75%2C60%2C25.25%2C60.5";
    let search = format!("/geo/search?q=kaivokatu&format=jsonv2&limit=10&{coarsely_near}");
    assert_eq!(asked.uri, *search);
    assert!(
        asked.headers[header::USER_AGENT]
            .as_bytes()
            .starts_with(b"Cordon/")
    );
}
