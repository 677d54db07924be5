//! Reading requests, with errors that name the faulty field.

use std::{str::FromStr, time::Duration};

use axum::{
    body::{Body, BodyDataStream},
    extract::{FromRequest, FromRequestParts, Path, Query, Request},
    http::{StatusCode, request::Parts},
};
use bytes::{Bytes, BytesMut};
use cordon_core::{MalformedId, Refusal};
use futures_util::StreamExt;
use serde::{Deserialize, de::DeserializeOwned};
use tokio::time::timeout;

use super::{Answer, Api, Fault, blocking};

const LONGEST_DISCARD: Duration = Duration::from_secs(2);
const DEEPEST_NESTING: usize = 64;
/// Anything larger is parsed off the async runtime.
const QUICK_JSON_BYTES: usize = 64 << 10;
const LARGEST_SECRET_BYTES: usize = 4 << 10;

/// A JSON body, whatever its content type says.
pub(super) struct Input<T>(pub(super) T);

impl<T: DeserializeOwned + Send + 'static> FromRequest<Api> for Input<T> {
    type Rejection = Fault;

    async fn from_request(request: Request, api: &Api) -> Answer<Self> {
        let limit = api.limits.json_bytes;
        let bytes = read(request.into_body(), limit, "bytes of JSON in a request").await?;
        if bytes.len() <= QUICK_JSON_BYTES {
            return parse(&bytes).map(Self);
        }
        blocking(move || parse(&bytes)).await.map(Self)
    }
}

/// A JSON body with a password in it, which may come from anybody. None at all is as `{}`.
pub(super) async fn secret<T: DeserializeOwned>(body: Body) -> Answer<T> {
    let bytes = read(
        body,
        LARGEST_SECRET_BYTES,
        "bytes in a request with a password",
    )
    .await?;
    parse(if bytes.is_empty() { b"{}" } else { &bytes })
}

pub(super) async fn read(body: Body, limit: usize, what: &'static str) -> Answer<Bytes> {
    let (mut chunks, mut bytes) = (body.into_data_stream(), BytesMut::new());
    while let Some(chunk) = chunks.next().await {
        let chunk = chunk.map_err(|_| Fault::malformed("the request was cut short"))?;
        if bytes.len() + chunk.len() > limit {
            discard(chunks).await;
            return Err(Refusal::OverLimit { what, limit }.into());
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes.freeze())
}

/// Many clients read no answer until they have sent everything, and would see only a broken
/// connection.
pub(super) async fn discard(mut rest: BodyDataStream) {
    let reading = async { while let Some(Ok(_)) = rest.next().await {} };
    timeout(LONGEST_DISCARD, reading).await.ok();
}

pub(super) async fn read_file(api: &Api, body: Body) -> Answer<Bytes> {
    read(body, api.limits.file_bytes, "bytes in a file").await
}

pub(super) fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Answer<T> {
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    if nesting(bytes) > DEEPEST_NESTING {
        let (what, limit) = ("levels of nesting in JSON", DEEPEST_NESTING);
        return Err(Refusal::OverLimit { what, limit }.into());
    }
    let not_json = |error| Fault::malformed(format_args!("the body is not valid JSON: {error}"));
    serde_json::from_slice::<serde::de::IgnoredAny>(bytes).map_err(not_json)?;
    Ok(typed(bytes, "body")?)
}

/// Reads JSON as a `T`. A fault that lies in no field is said to lie in `whole`.
pub(super) fn typed<T: DeserializeOwned>(json: &[u8], whole: &str) -> Result<T, Refusal> {
    let mut json = serde_json::Deserializer::from_slice(json);
    serde_path_to_error::deserialize(&mut json).map_err(|error| {
        let message = error.inner().to_string();
        let reason = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(r, _)| r);
        let missing = reason.strip_prefix("missing field `");
        let path = error.path();
        match (missing.and_then(|m| m.strip_suffix('`')), path.iter().len()) {
            (Some(field), 0) => Refusal::invalid(field, "is missing"),
            (Some(field), _) => Refusal::invalid(field, "is missing").within(path),
            (None, 0) => Refusal::invalid(whole, reason),
            // A key that could not be read shows in the path as a question mark.
            (None, _) => Refusal::invalid(path.to_string().trim_end_matches(".?"), reason),
        }
    })
}

fn nesting(json: &[u8]) -> usize {
    let (mut depth, mut deepest, mut in_text) = (0_usize, 0, false);
    let mut bytes = json.iter();
    while let Some(byte) = bytes.next() {
        match (byte, in_text) {
            (b'\\', true) => drop(bytes.next()),
            (b'"', _) => in_text = !in_text,
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// The id in the path.
pub(super) struct Id<T>(pub(super) T);

impl<T: FromStr<Err = MalformedId>> FromRequestParts<Api> for Id<T> {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let path = Path::<String>::from_request_parts(parts, api).await;
        let Path(text) = path.map_err(Fault::malformed)?;
        id(&text).map(Self)
    }
}

/// The two ids in the path.
pub(super) struct Ids<A, B>(pub(super) A, pub(super) B);

impl<A: FromStr<Err = MalformedId>, B: FromStr<Err = MalformedId>> FromRequestParts<Api>
    for Ids<A, B>
{
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let path = Path::<(String, String)>::from_request_parts(parts, api).await;
        let Path((first, second)) = path.map_err(Fault::malformed)?;
        Ok(Self(id(&first)?, id(&second)?))
    }
}

pub(super) fn id<T: FromStr<Err = MalformedId>>(text: &str) -> Answer<T> {
    text.parse()
        .map_err(|error| Fault::new(StatusCode::NOT_FOUND, "not_found", error))
}

/// The query. One that is not understood is refused, for its answer would mislead.
pub(super) struct Params<T>(pub(super) T);

impl<T: DeserializeOwned> FromRequestParts<Api> for Params<T> {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, _: &Api) -> Answer<Self> {
        let Query(params) = Query::try_from_uri(&parts.uri).map_err(Fault::malformed)?;
        Ok(Self(params))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NoParams {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brackets_in_text_are_not_nesting() {
        assert_eq!(nesting(br#"{"a": ["[[[\"[[", "\\", {}], "b": []}"#), 3);
    }
}
