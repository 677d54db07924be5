//! What a console or a browser needs in order to trust this hub.

use axum::{
    Json,
    extract::State,
    http::header,
    response::{IntoResponse, Response},
};
use cordon_core::{Refusal, answers::Identity};
use utoipa_axum::routes;

use super::{Answer, Api, Routes};

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(get_identity))
}

/// Read the fingerprints that a join link carries.
#[utoipa::path(get, path = "/identity", responses((status = 200, body = Identity)))]
async fn get_identity(State(api): State<Api>) -> Json<Identity> {
    let mut identity = Identity::default();
    if let Some(tls) = &api.tls {
        identity.fingerprint = Some(tls.fingerprint.to_string());
        identity.authority = tls.authority.as_ref().map(|(pin, _)| pin.to_string());
    }
    Json(identity)
}

/// It needs no token: every TLS handshake shows the same certificate.
pub(super) async fn authority(State(api): State<Api>) -> Answer<Response> {
    let own = api.tls.as_ref().and_then(|tls| tls.authority.as_ref());
    let (_, pem) = own.ok_or_else(|| Refusal::not_found("route", "/authority.pem"))?;
    let kind = [(header::CONTENT_TYPE, "application/x-x509-ca-cert")];
    Ok((kind, pem.clone()).into_response())
}
