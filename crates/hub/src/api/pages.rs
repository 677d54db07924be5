//! The pages of the console and of the phone. They hold no data, so they need no token.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    io::{self, Write},
    sync::{Mutex, PoisonError},
};

use axum::{
    http::{HeaderMap, HeaderValue, Method, Uri, header},
    response::{IntoResponse, Response},
};
use bytes::Bytes;
use cordon_core::Refusal;
use flate2::{Compression, write::GzEncoder};

use super::{Answer, Fault, blocking};

/// The bundle's files that have been asked for, each packed once.
static PACKED: Mutex<BTreeMap<String, Bytes>> = Mutex::new(BTreeMap::new());

pub(super) async fn serve(method: Method, uri: Uri, asked: HeaderMap) -> Answer<Response> {
    let path = match uri.path().trim_start_matches('/') {
        "" => "index.html",
        "field" => "field.html",
        path => path,
    };
    let file = cordon_ui::file(path).ok_or_else(|| Refusal::not_found("route", uri.path()))?;
    if method != Method::GET && method != Method::HEAD {
        return Err(Fault::wrong_method(method).await);
    }
    // Vite puts a digest in the name of each asset.
    let cache = if path.starts_with("assets/") {
        "max-age=31536000, immutable"
    } else {
        "no-cache"
    };
    let headers = [
        (header::CONTENT_TYPE, cordon_ui::content_type(path)),
        (header::CACHE_CONTROL, cache),
        (header::VARY, "accept-encoding"),
        (
            header::CONTENT_SECURITY_POLICY,
            cordon_ui::CONTENT_SECURITY_POLICY,
        ),
    ];
    if !takes_gzip(&asked) {
        return Ok((headers, file).into_response());
    }
    let path = path.to_owned();
    let packed = blocking(move || {
        packed(path, &file, matches!(file, Cow::Borrowed(_))).map_err(Fault::internal)
    })
    .await?;
    let gzip = [(header::CONTENT_ENCODING, HeaderValue::from_static("gzip"))];
    Ok((headers, gzip, packed).into_response())
}

fn takes_gzip(asked: &HeaderMap) -> bool {
    let offers = asked.get(header::ACCEPT_ENCODING);
    let offers = offers.and_then(|offers| offers.to_str().ok());
    offers.is_some_and(|offers| offers.split(',').any(|offer| offer.trim() == "gzip"))
}

/// A file that was read from a folder may change, and so is not kept.
fn packed(path: String, file: &[u8], is_built_in: bool) -> io::Result<Bytes> {
    let kept = || PACKED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(packed) = kept().get(&path) {
        return Ok(packed.clone());
    }
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(file)?;
    let packed = Bytes::from(encoder.finish()?);
    if is_built_in {
        kept().insert(path, packed.clone());
    }
    Ok(packed)
}
