//! What a dispatcher does to the floor without talking: tones, cuts and patches.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    PatchId, Refusal, TransmissionId,
    answers::{Page, VoiceCounters},
    floor::{Cut, SoundTone, Transmission},
    talkgroups::{ClearPatch, MakePatch, Patch},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input, Params},
    paging::Paging,
};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(sound_tone))
        .routes(routes!(cut_transmission))
        .routes(routes!(list_patches, make_patch))
        .routes(routes!(clear_patch))
        .routes(routes!(get_counters))
}

/// Have the hub play an alert tone or the evacuation signal in the caller's name.
#[utoipa::path(
    post,
    path = "/tones",
    request_body = SoundTone,
    responses((status = 201, body = Transmission))
)]
async fn sound_tone(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<SoundTone>,
) -> Answer<(StatusCode, Json<Transmission>)> {
    let sounding = api.execute(&caller, command, |sight, id| {
        (sight.transmission(id)).ok_or_else(|| Refusal::not_found("transmission", id))
    });
    Ok((StatusCode::CREATED, sounding.await?))
}

/// Take the floor away from a talker, or stop a tone.
#[utoipa::path(post, path = "/transmissions/{id}/cut", responses((status = 204)))]
async fn cut_transmission(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<TransmissionId>,
) -> Answer<StatusCode> {
    api.perform(&caller, Cut(id)).await
}

/// List the patches.
#[utoipa::path(
    get,
    path = "/patches",
    params(Paging),
    responses((status = 200, body = Page<Patch>))
)]
async fn list_patches(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Patch>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.patches(), |patch| patch.id)
    })
    .await
}

/// Join talkgroups, so that they share one floor. Each can be in one patch at most.
#[utoipa::path(
    post,
    path = "/patches",
    request_body = MakePatch,
    responses((status = 201, body = Patch))
)]
async fn make_patch(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<MakePatch>,
) -> Answer<(StatusCode, Json<Patch>)> {
    let made = api.execute(&caller, command, |sight, id| sight.patch(id));
    Ok((StatusCode::CREATED, made.await?))
}

/// Clear a patch.
#[utoipa::path(delete, path = "/patches/{id}", responses((status = 204)))]
async fn clear_patch(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<PatchId>,
) -> Answer<StatusCode> {
    api.perform(&caller, ClearPatch(id)).await
}

/// Read how many voice packets were relayed and dropped since the hub started.
#[utoipa::path(get, path = "/voice/counters", responses((status = 200, body = VoiceCounters)))]
async fn get_counters(State(api): State<Api>, _: Dispatcher) -> Json<VoiceCounters> {
    Json(api.tally.read())
}
