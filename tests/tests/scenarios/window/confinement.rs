//! What a script could do, should one ever get into the window's page.

use std::{io::ErrorKind, net::TcpListener};

use serde_json::json;

use super::desk::Desk;

/// Resolves to the directives that were violated, once there are as many as it is told to expect.
const REACH_OUT: &str = "const [url, expected] = arguments, violated = new Set();
    const add = (tag, attributes) =>
        document.body.append(Object.assign(document.createElement(tag), attributes));
    return new Promise((done) => {
        document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
            if (violated.add(effectiveDirective).size === expected) done([...violated].sort());
        });
        fetch(url).catch(() => {});
        add('img', { src: url });
        add('iframe', { src: url });
        add('script', { textContent: 'window.ran = true' });
        add('style', { textContent: 'body { display: none }' });
    });";

#[tokio::test]
async fn the_page_reaches_no_server_runs_nothing_foreign_and_cannot_leave() {
    let desk = Desk::open().await;
    let window = &desk.window;
    let elsewhere = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = elsewhere.local_addr().unwrap().port();
    let url = format!("http://127.0.0.1:{port}/");

    assert_eq!(
        window.run(REACH_OUT, json!([url, 5])).await,
        json!([
            "connect-src",
            "frame-src",
            "img-src",
            "script-src-elem",
            "style-src-elem"
        ])
    );

    let own_command = "return window.__TAURI_INTERNALS__.invoke('plugin:window|title')
        .then(() => 'done', String)";
    let refusal = window.run(own_command, json!([])).await;
    assert!(
        refusal.as_str().unwrap().contains("not allowed"),
        "{refusal}"
    );

    for url in [url, format!("http://tauri.localhost:{port}/")] {
        let leave = "window.stayed = true; window.open(arguments[0]); location = arguments[0]";
        window.run(leave, json!([url])).await;
        window.search("receiver", "GPS receiver").await;
        window.click("[data-testid=close-dialog]").await;
    }
    let marks = window.run("return [window.stayed, window.ran]", json!([]));
    assert_eq!(marks.await, json!([true, null]));
    elsewhere.set_nonblocking(true).unwrap();
    assert_eq!(
        elsewhere.accept().unwrap_err().kind(),
        ErrorKind::WouldBlock
    );
}
