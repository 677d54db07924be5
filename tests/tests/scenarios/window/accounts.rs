//! A console that has joined a hub signs in by password, and out again.

use cordon_tests::{HubProcess, Screen, Window, eventually};
use serde_json::json;

use super::ONE_AT_A_TIME;

#[tokio::test]
async fn a_joined_console_signs_in_by_password_and_leaves_nothing_open_when_it_signs_out() {
    let _turn = ONE_AT_A_TIME.lock().await;
    let (screen, hub) = (Screen::start(1366, 768).await, HubProcess::start().await);
    let desk = (hub.add(json!({"callsign": "desk", "role": "dispatcher"}))).await;
    let member = format!("/members/{}", desk.id);
    let password = json!({"password": "harbour light"}).to_string();
    let path = format!("{member}/passwords/sign_in");
    hub.send("PUT", &path, password).await.unwrap();
    let (url, data) = (hub.url(), hub.scratch("desk"));
    let arguments = ["--hub", &url, "--data", data.to_str().unwrap()];
    let submit = async |window: &Window| {
        let button = window.find("form button", "Sign in").await;
        window.click_at(button).await;
    };
    let sign_out = async |window: &Window| {
        window.search("settings", "Settings").await;
        let button = window.find("button", "Sign out").await;
        window.click_at(button).await;
        window.find("[type=password]", "").await;
        eventually("the stream to close", async || {
            (hub.get(&member).await["connected"] == false).then_some(())
        })
        .await;
        let kept = std::fs::read_to_string(data.join("tokens.json")).unwrap();
        assert_eq!(kept, "{}");
    };

    let window = Window::open(&screen, None, &arguments).await;
    window.type_in("[autocomplete=username]", "desk").await;
    window.type_in("[type=password]", "a guess").await;
    submit(&window).await;
    window.find("form", "the password is wrong").await;
    window.type_in("[type=password]", "harbour light").await;
    submit(&window).await;
    window.find("header", "No map").await;

    // The sign-in outlasts the window.
    drop(window);
    let window = Window::open(&screen, None, &arguments).await;
    sign_out(&window).await;
    eventually("the sign-in to end", async || {
        hub.list("/events?type=signed_out").await.pop()
    })
    .await;

    // The hub does not end a lasting token, so it is the console that must hang up.
    window.type_in("form [autocomplete=off]", &desk.token).await;
    submit(&window).await;
    sign_out(&window).await;
}
