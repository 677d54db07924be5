//! What a page of another site would send, from a browser on the hub's own machine.

use cordon_tests::{HubProcess, http};
use serde_json::Value;

const UPGRADE: [(&str, &str); 4] = [
    ("connection", "upgrade"),
    ("upgrade", "websocket"),
    ("sec-websocket-version", "13"),
    ("sec-websocket-key", "dGhlIHNhbXBsZSBub25jZQ=="),
];

/// The status, and the problem's code if there is one. The token is good.
async fn ask(hub: &HubProcess, url: &str, headers: &[(&str, &str)]) -> String {
    let client = match url.starts_with("https") {
        true => hub.https(),
        false => http(),
    };
    let mut request = client.get(url).bearer_auth(&hub.token);
    for &(name, value) in headers {
        request = request.header(name, value);
    }
    let answer = request.send().await.unwrap();
    assert!(!answer.headers().contains_key("access-control-allow-origin"));
    match answer.status().as_u16() {
        403 => format!("403 {}", answer.json::<Value>().await.unwrap()["code"]).replace('"', ""),
        status => status.to_string(),
    }
}

#[tokio::test]
async fn a_name_that_another_site_points_at_loopback_reaches_nothing() {
    let hub = HubProcess::start().await;
    for path in ["/", "/health", "/api/v1/me"] {
        let url = hub.url() + path;
        for host in [
            "other.example:7600",
            "localhost.other.example",
            "127.0.0.1.example",
        ] {
            let origin = format!("http://{host}");
            let rebound = [("host", host), ("origin", &origin)];
            assert_eq!(ask(&hub, &url, &rebound[..1]).await, "403 foreign_host");
            assert_eq!(ask(&hub, &url, &rebound).await, "403 foreign_host");
        }
        for host in ["localhost:8000", "LOCALHOST", "127.0.0.1:1", "[::1]:7600"] {
            assert_eq!(ask(&hub, &url, &[("host", host)]).await, "200", "{host}");
        }
    }
}

#[tokio::test]
async fn every_port_takes_requests_and_sockets_only_from_its_own_pages() {
    let hub = HubProcess::open_to_phones("").await;
    let phones = format!("https://{}", hub.door("page").await);
    for own in [hub.url(), phones] {
        let (me, stream) = (format!("{own}/api/v1/me"), format!("{own}/api/v1/stream"));
        for origin in [
            "https://other.example",
            "http://127.0.0.1:1",
            "null",
            "file://",
        ] {
            let page = [("origin", origin)];
            assert_eq!(ask(&hub, &me, &page).await, "403 foreign_origin");
            let socket = [&UPGRADE[..], &page].concat();
            assert_eq!(ask(&hub, &stream, &socket).await, "403 foreign_origin");
        }
        let page = [("origin", &*own)];
        assert_eq!(ask(&hub, &me, &page).await, "200");
        assert_eq!(
            ask(&hub, &stream, &[&UPGRADE[..], &page].concat()).await,
            "101"
        );
    }
}

#[tokio::test]
async fn a_page_cannot_report_a_position_as_a_tracker() {
    let hub = HubProcess::open_to_phones("plain = true").await;
    let engine = hub.responder("Engine 4").await;
    let request = serde_json::json!({"app": "traccar", "member": engine.id, "plain": true});
    let (id, _) = hub.join_code(request).await;
    let plain = format!("http://{}/", hub.door("plain").await);
    let routes = [hub.url() + "/osmand", format!("{plain}osmand"), plain];
    let reports = routes.map(|route| format!("{route}?id={id}&lat=60.17&lon=24.94"));
    for report in &reports {
        for page in [
            ("origin", "https://other.example"),
            ("sec-fetch-site", "cross-site"),
        ] {
            assert_eq!(ask(&hub, report, &[page]).await, "403 foreign_origin");
        }
    }
    assert_eq!(engine.get("/me").await["position"], Value::Null);

    let by_name = [("host", "hub.rescue.example")];
    assert_eq!(ask(&hub, &reports[1], &by_name).await, "200");
    assert_eq!(engine.get("/me").await["position"]["lat"], 60.17);
}

#[tokio::test]
async fn a_reverse_proxy_is_let_through_by_its_name() {
    let hub = HubProcess::start_with(&[], "[proxy]\nnames = ['Cordon.rescue.example']").await;
    let me = hub.url() + "/api/v1/me";
    let proxied = [
        ("origin", "https://cordon.rescue.example"),
        ("host", "cordon.rescue.example"),
    ];
    assert_eq!(ask(&hub, &me, &proxied).await, "200");
    assert_eq!(ask(&hub, &me, &proxied[..1]).await, "200");
    let neighbour = [("origin", "https://cordon.rescue.example:8443"), proxied[1]];
    assert_eq!(ask(&hub, &me, &neighbour).await, "403 foreign_origin");
}
