//! All that the page can ask of the desktop. `ui/src/backend/desktop.ts` is the other half.

#![expect(
    clippy::needless_pass_by_value,
    reason = "Tauri passes a command its arguments so"
)]

use std::{collections::BTreeSet, path::PathBuf, sync::Arc, time::Duration};

use cordon_client::{Connector, Method, RawAnswer};
use cordon_core::{MessageId, TalkgroupId, TransmissionId, floor::Target, sight::OpenCard};
use tauri::ipc::{Channel, InvokeBody, Request, Response};

use crate::{
    console::Console,
    downloads,
    notice::ConsoleNotice,
    settings::{RadioSettings, SoundTest},
};

type State<'a> = tauri::State<'a, Arc<Console>>;

/// Gives whether the console has joined a hub, and so can sign out.
#[tauri::command]
pub(crate) fn attach(console: State<'_>, channel: Channel<Vec<ConsoleNotice>>) -> bool {
    console.attach(channel);
    console.joined().is_some()
}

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
    let connector = match (console.connector(), console.joined()) {
        // The hub lets in no more than signing in.
        (None, Some(address)) => Connector::new(address.clone(), "").map_err(|e| e.to_string())?,
        _ => signed_in(&console)?,
    };
    let answer = connector.raw(method, header("x-path")?, header("x-content-type")?, body);
    for_the_page(answer.await)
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
pub(crate) fn open_cards(console: State<'_>, cards: Vec<OpenCard>) {
    if let Some(live) = console.radio.live() {
        live.open_cards(cards);
    }
}

#[tauri::command]
pub(crate) fn set_volume(console: State<'_>, talkgroup: TalkgroupId, gain: f32) {
    console
        .radio
        .receiver()
        .strip
        .volumes
        .insert(talkgroup, gain);
}

#[tauri::command]
pub(crate) fn select_talkgroups(console: State<'_>, talkgroups: BTreeSet<TalkgroupId>) {
    console.radio.receiver().strip.selected = talkgroups;
}

#[tauri::command]
pub(crate) fn aim(console: State<'_>, to: Option<Target>) {
    console.radio.aim(to);
}

/// Not `async`, so that Tauri runs it on the main thread.
#[tauri::command]
pub(crate) fn configure(console: State<'_>, settings: RadioSettings) {
    console.configure(&settings);
}

#[tauri::command]
pub(crate) fn meter(console: State<'_>, on: bool) {
    console.radio.meter(on);
}

#[tauri::command]
pub(crate) async fn test_sound(console: State<'_>, test: SoundTest) -> Result<(), String> {
    let tested = console.radio.test_sound(test).await;
    tested.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn replay(
    console: State<'_>,
    transmission: TransmissionId,
    from_ms: f64,
) -> Result<(), String> {
    let (radio, connector) = (Arc::clone(&console.radio), signed_in(&console)?);
    let from = Duration::from_millis(from_ms as u64);
    let begun = radio.replay(&connector, transmission, from).await;
    begun.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) fn stop_replay(console: State<'_>) {
    console.radio.stop_replay();
}

#[tauri::command]
pub(crate) async fn save_attachment(
    console: State<'_>,
    message: MessageId,
) -> Result<PathBuf, String> {
    let saved = downloads::save_attachment(&signed_in(&console)?, message).await;
    saved.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn save_file(
    console: State<'_>,
    path: String,
    name: String,
) -> Result<PathBuf, String> {
    let saved = downloads::save_file(&signed_in(&console)?, &path, name).await;
    saved.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn sign_in(console: State<'_>, token: String) -> Result<(), String> {
    console.sign_in(&token).await.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn sign_out(console: State<'_>) -> Result<(), String> {
    console.sign_out().await.map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn peek_dropped(console: State<'_>, id: usize) -> Result<Response, String> {
    let bytes = console.drops.peek(id).await;
    bytes.map(Response::new).map_err(|e| e.to_string())
}

#[tauri::command]
pub(crate) async fn send_dropped(
    console: State<'_>,
    id: usize,
    path: String,
) -> Result<Response, String> {
    let file = console.drops.open(id).await.map_err(|e| e.to_string())?;
    for_the_page(signed_in(&console)?.upload(&path, file).await)
}

#[tauri::command(async)]
pub(crate) fn receiver_ports() -> Vec<String> {
    cordon_receiver::ports()
}

#[tauri::command]
pub(crate) fn use_receiver(console: State<'_>, source: Option<cordon_receiver::Source>) {
    console.use_receiver(source);
}

/// The status in two bytes, and then the body.
fn for_the_page(answer: Result<RawAnswer, cordon_client::Error>) -> Result<Response, String> {
    let RawAnswer { status, body, .. } = answer.map_err(|error| error.to_string())?;
    Ok(Response::new([&status.to_be_bytes()[..], &body].concat()))
}

fn signed_in(console: &Console) -> Result<Connector, &'static str> {
    console.connector().ok_or("not signed in to a hub")
}
