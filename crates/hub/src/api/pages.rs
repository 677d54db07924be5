//! The console's pages, for a browser. They hold no data, so they need no token.

use axum::{
    http::{Method, Uri, header},
    response::{IntoResponse, Response},
};
use cordon_core::Refusal;

use super::{Answer, Fault};

pub(super) async fn serve(method: Method, uri: Uri) -> Answer<Response> {
    let path = match uri.path().trim_start_matches('/') {
        "" => "index.html",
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
        (
            header::CONTENT_SECURITY_POLICY,
            cordon_ui::CONTENT_SECURITY_POLICY,
        ),
    ];
    Ok((headers, file).into_response())
}
