//! An answer that a browser saves as a file.

use axum::{
    http::header,
    response::{IntoResponse, Response},
};

/// `name` is the hub's own wording, never a user's, so it needs no escaping.
pub(super) fn download(name: &str, kind: &str, bytes: Vec<u8>) -> Response {
    let disposition = format!("attachment; filename=\"{name}\"");
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::CONTENT_DISPOSITION, &disposition),
    ];
    (headers, bytes).into_response()
}
