//! The global key and the `--key` command, and all that must close the microphone.

use cordon_tests::{Device, Window, eventually, program};
use serde_json::json;

use super::desk::Desk;

/// Two seconds, by which time a held key has long been repeating.
const PACKETS_OF_A_LONG_PRESS: usize = 100;

async fn bind_f9(window: &Window) {
    window.click("[aria-label='Sound and keys']").await;
    window.click("input[aria-label='Global key']").await;
    // WebDriver's name for F9.
    for down in [true, false] {
        window.key('\u{e039}', down).await;
    }
}

/// It is refused, and changes nothing, until a new page has said whom to talk to.
async fn key_command(desk: &Desk, stroke: &str) {
    let mut command = desk.screen.command(program("cordon-console"), None);
    command
        .args(["--key", stroke, "--data"])
        .arg(desk.hub.scratch("desk"));
    let is_obeyed = async || command.status().await.unwrap().success().then_some(());
    eventually("the command to be obeyed", is_obeyed).await;
}

async fn talk_a_while(listener: &mut Device) {
    for _ in 0..PACKETS_OF_A_LONG_PRESS {
        listener.first_packet().await;
    }
}

#[tokio::test]
async fn the_global_key_talks_from_another_window_held_or_latched() {
    let desk = Desk::open().await;
    let mut engine = Device::connect(&desk.engine.api).await;
    bind_f9(&desk.window).await;
    desk.window.find(".good", "It works from any window").await;
    let _other = desk.screen.put_another_window_in_front().await;

    desk.screen.xdotool(&["keydown", "F9"]).await;
    desk.talk_is("talking", "Fireground").await;
    talk_a_while(&mut engine).await;
    desk.screen.xdotool(&["keyup", "F9"]).await;
    engine.end_of_transmission().await;
    desk.talk_is("idle", "").await;
    assert_eq!(desk.hub.list("/transmissions").await.len(), 1);

    desk.window
        .click_at(desk.window.find("[role=radio]", "Latch").await)
        .await;
    desk.window
        .find("[role=radio][aria-checked=true]", "Latch")
        .await;
    desk.screen.xdotool(&["key", "F9"]).await;
    talk_a_while(&mut engine).await;
    let cut = format!(
        "/transmissions/{}/cut",
        engine.voice.last().unwrap().transmission
    );
    desk.hub.post(&cut, json!({})).await;
    desk.talk_is("cut", "").await;

    // The cut has undone the latch, so the next press talks, and the one after that stops.
    desk.screen.xdotool(&["key", "F9"]).await;
    desk.talk_is("talking", "").await;
    desk.screen.xdotool(&["key", "F9"]).await;
    desk.talk_is("idle", "").await;
}

#[tokio::test]
async fn a_key_that_another_program_has_is_reported_with_the_command_to_bind_instead() {
    let desk = Desk::open().await;
    bind_f9(&desk.window).await;
    desk.window.find(".good", "It works from any window").await;

    let (link, data) = (
        format!("{}/#token={}", desk.hub.url(), desk.hub.token),
        desk.hub.scratch("second"),
    );
    let arguments = ["--hub", &link, "--data", data.to_str().unwrap()];
    let second = Window::open(&desk.screen, None, &arguments).await;
    bind_f9(&second).await;
    second.find("[role=status]", "Another program has F9").await;
    second.find("dialog", "Bind this command").await;
}

#[tokio::test]
async fn the_command_works_the_key_and_a_page_that_goes_takes_its_press_with_it() {
    let desk = Desk::open().await;
    let mut engine = Device::connect(&desk.engine.api).await;
    for [start, stop] in [["down", "up"], ["toggle", "toggle"]] {
        key_command(&desk, start).await;
        desk.talk_is("talking", "Fireground").await;
        key_command(&desk, stop).await;
        engine.end_of_transmission().await;
    }

    key_command(&desk, "toggle").await;
    engine.first_packet().await;
    desk.window.run("location.reload()", json!([])).await;
    engine.end_of_transmission().await;
    desk.talk_is("idle", "Fireground").await;

    key_command(&desk, "toggle").await;
    engine.first_packet().await;
    desk.window.kill_page();
    engine.end_of_transmission().await;
    let calls = desk.hub.list("/transmissions").await;
    assert!(
        calls.iter().all(|call| call["ended"] == "released"),
        "{calls:?}"
    );
}

#[tokio::test]
async fn losing_the_focus_ends_a_press_made_in_the_window_but_not_one_made_outside() {
    let desk = Desk::open().await;
    let mut engine = Device::connect(&desk.engine.api).await;
    desk.screen.focus("Cordon").await;
    desk.screen.xdotool(&["keydown", "space"]).await;
    desk.talk_is("talking", "").await;
    let _other = desk.screen.put_another_window_in_front().await;
    desk.talk_is("idle", "").await;
    desk.screen.xdotool(&["keyup", "space"]).await;
    engine.end_of_transmission().await;

    desk.screen.focus("Cordon").await;
    key_command(&desk, "down").await;
    desk.talk_is("talking", "").await;
    desk.screen.focus("xmessage").await;
    talk_a_while(&mut engine).await;
}
