//! `/warnings`, and the `/clips` that go with them.

use axum::{Json, body::Body, extract::State, http::StatusCode, response::Response};
use bytes::Bytes;
use cordon_core::{
    ClipId, Refusal, TransmissionId,
    answers::Page,
    messages::Message,
    warnings::{Audition, Clip, DeleteClip, SaveClip, Warn},
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes, attachments,
    auth::Dispatcher,
    blocking,
    input::{self, Id, Input, Params},
    openapi::File,
    paging::Paging,
    transmissions,
};
use crate::{clips, journal::Enclosure};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(warn))
        .routes(routes!(list_clips, save_clip))
        .routes(routes!(get_clip, delete_clip))
        .routes(routes!(audition_clip))
}

/// Send a warning now. Each recipient acknowledges it by marking it as read.
#[utoipa::path(post, path = "/warnings", request_body = Warn, responses((status = 201, body = Message)))]
async fn warn(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<Warn>,
) -> Answer<(StatusCode, Json<Message>)> {
    let sent = api.execute(&caller, command, |sight, id| sight.message(id));
    Ok((StatusCode::CREATED, sent.await?))
}

/// List the pictures and recordings that are kept for warnings.
#[utoipa::path(get, path = "/clips", params(Paging), responses((status = 200, body = Page<Clip>)))]
async fn list_clips(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Clip>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.clips().cloned(), |clip| clip.id)
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Label {
    name: String,
    /// Keeps the sound of this transmission, in place of a body.
    transmission: Option<TransmissionId>,
}

/// Keep a picture, or a recording in WAV or Ogg Opus.
#[utoipa::path(
    post,
    path = "/clips",
    params(Label),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = Clip))
)]
async fn save_clip(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(Label { name, transmission }): Params<Label>,
    body: Body,
) -> Answer<(StatusCode, Json<Clip>)> {
    let file = match transmission {
        Some(id) => transmissions::audio(&api, &caller, id).await?.into(),
        None => input::read(body, api.limits.clip_bytes, "bytes in a clip").await?,
    };
    let (command, file) = blocking(move || prepare(&name, file)).await?;
    let enclosure = Some(Enclosure::Content(file));
    let saved = api.execute_with(&caller, command, enclosure, |_, clip| Ok(clip));
    Ok((StatusCode::CREATED, saved.await?))
}

fn prepare(name: &str, file: Bytes) -> Answer<(SaveClip, Bytes)> {
    let content_type = attachments::content_type(&file);
    if content_type.starts_with("image/") {
        return Ok((
            SaveClip::picture(name, content_type, file.len() as u64),
            file,
        ));
    }
    let (ogg, duration_ms) = clips::prepare(&file).map_err(|e| Fault::bad_file(name, e))?;
    Ok((
        SaveClip::voice(name, duration_ms, ogg.len() as u64),
        ogg.into(),
    ))
}

/// Download a clip.
#[utoipa::path(
    get,
    path = "/clips/{id}",
    responses((status = 200, body = File, content_type = "application/octet-stream"))
)]
async fn get_clip(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ClipId>,
) -> Answer<Response> {
    let Json((name, seq)) = api
        .look(&caller, move |sight| {
            (sight.clip(id)).map(|(clip, seq)| (clip.attachment().name, seq))
        })
        .await?;
    let file = api.content(seq).await?;
    let file = file.ok_or_else(|| Refusal::not_found("clip", id))?;
    Ok(attachments::download(&name, file))
}

/// Delete a clip that no rule uses.
#[utoipa::path(delete, path = "/clips/{id}", responses((status = 204)))]
async fn delete_clip(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ClipId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeleteClip(id)).await
}

/// Have the hub play a recording to the caller alone.
#[utoipa::path(post, path = "/clips/{id}/audition", responses((status = 204)))]
async fn audition_clip(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ClipId>,
) -> Answer<StatusCode> {
    api.perform(&caller, Audition(id)).await
}
