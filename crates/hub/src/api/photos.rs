//! The photo on a member's ID card.

use axum::{
    Json,
    body::Body,
    extract::State,
    http::header,
    response::{IntoResponse, Response},
};
use cordon_core::{MemberId, Refusal, members::SetPhoto, sight::MemberView};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes, attachments,
    auth::Dispatcher,
    input::{self, Id},
    openapi::File,
};
use crate::{journal::Enclosure, keys::Caller};

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(get_photo, set_photo))
}

/// Read a member's photo.
#[utoipa::path(
    get,
    path = "/members/{id}/photo",
    responses((status = 200, body = File, content_type = "image/*"))
)]
async fn get_photo(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
) -> Answer<Response> {
    let none = || Refusal::not_found("photo of member", id);
    let Json(member) = api.look(&caller, move |sight| sight.member(id)).await?;
    let seq = member.photo.ok_or_else(none)?;
    let photo = api.content(seq).await?.ok_or_else(none)?;
    let kind = content_type(&photo).ok_or_else(none)?;
    Ok(([(header::CONTENT_TYPE, kind)], photo).into_response())
}

/// Set a member's photo, as JPEG or PNG.
#[utoipa::path(
    put,
    path = "/members/{id}/photo",
    request_body(content = File, content_type = "image/*"),
    responses((status = 200, body = MemberView))
)]
async fn set_photo(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<MemberId>,
    body: Body,
) -> Answer<Json<MemberView>> {
    let photo = input::read(body, api.limits.photo_bytes, "bytes in a photo").await?;
    content_type(&photo).ok_or_else(|| Fault::bad_file("photo", "use a JPEG or PNG picture"))?;
    let enclosure = Some(Enclosure::Content(photo));
    api.execute_on_member(&caller, SetPhoto(id), enclosure, move |()| id)
        .await
}

fn content_type(picture: &[u8]) -> Option<&'static str> {
    Some(attachments::content_type(picture))
        .filter(|kind| ["image/jpeg", "image/png"].contains(kind))
}
