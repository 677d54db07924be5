//! All that the page can ask of the desktop. `ui/src/backend/desktop.ts` is the other half.

#![expect(
    clippy::needless_pass_by_value,
    reason = "Tauri passes a command its arguments so"
)]

use std::sync::Arc;

use cordon_client::Method;
use cordon_core::{TalkgroupId, floor::Target};
use tauri::ipc::{Channel, InvokeBody, Request, Response};

use crate::{console::Console, notice::ConsoleNotice};

type State<'a> = tauri::State<'a, Arc<Console>>;

#[tauri::command]
pub(crate) fn attach(console: State<'_>, channel: Channel<Vec<ConsoleNotice>>) {
    console.attach(channel);
}

/// Answers with the status in two bytes, and then the body.
#[tauri::command]
pub(crate) async fn request(console: State<'_>, request: Request<'_>) -> Result<Response, String> {
    let header = |name| {
        let value = request.headers().get(name).and_then(|v| v.to_str().ok());
        value.ok_or_else(|| format!("the request has no {name}"))
    };
    let method = Method::try_from(header("x-method")?).map_err(|error| error.to_string())?;
    let body = match request.body() {
        InvokeBody::Raw(bytes) => bytes.clone(),
        InvokeBody::Json(numbers) => serde_json::from_value(numbers.clone()).unwrap_or_default(),
    };
    let connector = console.connector().ok_or("not signed in to a hub")?;
    let answer = connector.raw(method, header("x-path")?, header("x-content-type")?, body);
    let answer = answer.await.map_err(|error| error.to_string())?;
    let status = answer.status.to_be_bytes();
    Ok(Response::new([&status[..], &answer.body].concat()))
}

#[tauri::command]
pub(crate) fn press(console: State<'_>, to: Target) {
    console.radio.press(to);
}

#[tauri::command]
pub(crate) fn release(console: State<'_>) {
    console.radio.release();
}

#[tauri::command]
pub(crate) fn set_volume(console: State<'_>, talkgroup: TalkgroupId, gain: f32) {
    console.radio.receiver().set_volume(talkgroup, gain);
}

#[tauri::command]
pub(crate) async fn sign_in(console: State<'_>, token: String) -> Result<(), String> {
    console.sign_in(&token).await.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn read_dropped(console: State<'_>, id: usize) -> Result<Response, String> {
    let bytes = console.drops.read(id).await;
    bytes.map(Response::new).map_err(|e| e.to_string())
}
