//! The pictures, clips and files that go with messages. None is ever served as a page.

use axum::{
    Json,
    body::Body,
    extract::State,
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use cordon_core::{
    MessageId, Refusal, TalkgroupId, ZoneId,
    messages::{Message, Recipient, SendMessage},
};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    input::{self, Id, Params},
    openapi::File,
};
use crate::{journal::Enclosure, keys::Caller};

/// Kinds that can hold no script. Everything else, SVG and PDF too, is only bytes.
const SHOWN: &[&str] = &[
    "image/gif",
    "image/jpeg",
    "image/png",
    "image/webp",
    "video/mp4",
    "video/quicktime",
    "video/webm",
];
const ONLY_BYTES: &str = "application/octet-stream";
const ESCAPED_IN_NAME: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(send_attachment))
        .routes(routes!(get_attachment))
}

/// Told from the bytes, whatever the sender says.
pub(super) fn content_type(file: &[u8]) -> &'static str {
    let found = infer::get(file).map(|kind| kind.mime_type());
    found
        .filter(|kind| SHOWN.contains(kind))
        .unwrap_or(ONLY_BYTES)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Envelope {
    /// Ids with commas between. Give this, `talkgroup` or `zone`.
    members: Option<String>,
    talkgroup: Option<TalkgroupId>,
    zone: Option<ZoneId>,
    filename: Option<String>,
    /// A caption.
    text: Option<String>,
}

impl Envelope {
    fn to(&self) -> Result<Recipient, Refusal> {
        match (&self.members, self.talkgroup, self.zone) {
            (Some(list), None, None) => {
                let ids = list.split(',').map(|id| id.trim().parse());
                let ids = ids.collect::<Result<_, _>>().map(Recipient::Members);
                ids.map_err(|unknown| Refusal::invalid("members", format!("{unknown}")))
            }
            (None, Some(talkgroup), None) => Ok(Recipient::Talkgroup(talkgroup)),
            (None, None, Some(zone)) => Ok(Recipient::Zone(zone)),
            _ => Err(Refusal::invalid(
                "members",
                "give one of members, talkgroup and zone",
            )),
        }
    }
}

/// Send a picture, a clip or any other file, as a message.
#[utoipa::path(
    post,
    path = "/attachments",
    params(Envelope),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = Message))
)]
async fn send_attachment(
    State(api): State<Api>,
    caller: Caller,
    Params(envelope): Params<Envelope>,
    body: Body,
) -> Answer<(StatusCode, Json<Message>)> {
    let file = input::read(body, api.limits.attachment_bytes, "bytes in an attachment").await?;
    let (to, name) = (envelope.to()?, envelope.filename.unwrap_or_default());
    if file.is_empty() {
        return Err(Fault::bad_file("attachment", "the file is empty"));
    }
    let message = SendMessage::new(to, envelope.text.unwrap_or_default());
    let message = message.with_file(&name, content_type(&file), file.len() as u64);
    let enclosure = Some(Enclosure::Content(file));
    let sent = api.execute_with(&caller, message, enclosure, |sight, id| sight.message(id));
    Ok((StatusCode::CREATED, sent.await?))
}

/// Download a message's file.
#[utoipa::path(
    get,
    path = "/messages/{id}/attachment",
    responses((status = 200, body = File, content_type = "application/octet-stream"))
)]
async fn get_attachment(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MessageId>,
) -> Answer<Response> {
    let find = move |sight: cordon_core::Sight<'_>| Ok((sight.file_of(id)?, sight.message(id)?));
    let Json((seq, message)) = api.look(&caller, find).await?;
    let (file, attachment) = (api.content(seq).await?.zip(message.attachment))
        .ok_or_else(|| Refusal::not_found("attachment to message", id))?;
    Ok(download(&attachment.name, file))
}

pub(super) fn download(name: &str, file: Vec<u8>) -> Response {
    let name = utf8_percent_encode(name, ESCAPED_IN_NAME);
    let headers = [
        (header::CONTENT_TYPE, content_type(&file).to_owned()),
        (
            header::CONTENT_DISPOSITION,
            format!("attachment; filename*=UTF-8''{name}"),
        ),
        (
            header::CONTENT_SECURITY_POLICY,
            "sandbox; default-src 'none'".to_owned(),
        ),
    ];
    (headers, file).into_response()
}
