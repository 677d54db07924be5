//! Errors, as RFC 9457 problems.

use std::fmt::Display;

use axum::{
    Json,
    extract::OriginalUri,
    http::{HeaderValue, Method, StatusCode, header},
    response::{IntoResponse, Response},
};
use cordon_core::{Refusal, answers::Problem};

use crate::{engine::Failure, journal};

#[derive(Debug)]
pub(crate) struct Fault {
    status: StatusCode,
    code: &'static str,
    detail: String,
    field: Option<String>,
    retry_after_s: u64,
}

impl Fault {
    pub(crate) fn new(status: StatusCode, code: &'static str, detail: impl Display) -> Self {
        Self {
            status,
            code,
            detail: detail.to_string(),
            field: None,
            retry_after_s: 1,
        }
    }

    pub(crate) fn retry_after(mut self, seconds: u64) -> Self {
        self.retry_after_s = seconds;
        self
    }

    pub(super) fn malformed(detail: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "malformed", detail)
    }

    pub(super) fn bad_file(name: &str, cause: impl Display) -> Self {
        let detail = format_args!("{name}: {cause}");
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, "bad_file", detail)
    }

    pub(crate) fn internal(cause: impl Display) -> Self {
        tracing::error!(%cause, "a request failed");
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal", cause)
    }

    pub(super) fn into_problem(self) -> Problem {
        Problem {
            status: self.status.as_u16(),
            title: self.status.canonical_reason().unwrap_or("Error").to_owned(),
            code: self.code.to_owned(),
            detail: self.detail,
            field: self.field,
        }
    }

    pub(super) async fn no_such_route(OriginalUri(uri): OriginalUri) -> Self {
        Refusal::not_found("route", uri.path()).into()
    }

    pub(super) async fn wrong_method(method: Method) -> Self {
        let detail = format!("this route does not take {method}");
        Self::new(StatusCode::METHOD_NOT_ALLOWED, "wrong_method", detail)
    }
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        let status = match refusal {
            Refusal::UnknownViewer => StatusCode::UNAUTHORIZED,
            Refusal::Forbidden(_)
            | Refusal::Denied { .. }
            | Refusal::CameraDisabled { .. }
            | Refusal::ClosedGroup { .. } => StatusCode::FORBIDDEN,
            Refusal::NotFound { .. } => StatusCode::NOT_FOUND,
            Refusal::Taken { .. }
            | Refusal::FloorBusy { .. }
            | Refusal::AlreadyPatched { .. }
            | Refusal::StillNeeded { .. }
            | Refusal::NeededByRule { .. }
            | Refusal::NeededBy { .. }
            | Refusal::InDistress { .. }
            | Refusal::NothingToUndo => StatusCode::CONFLICT,
            Refusal::OverLimit { .. } => StatusCode::PAYLOAD_TOO_LARGE,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Self {
            field: refusal.field().map(str::to_owned),
            ..Self::new(status, refusal.code(), &refusal)
        }
    }
}

impl From<Failure> for Fault {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => refusal.into(),
            Failure::Stopped => Self::new(StatusCode::SERVICE_UNAVAILABLE, "stopping", failure),
        }
    }
}

impl From<journal::Error> for Fault {
    fn from(error: journal::Error) -> Self {
        Self::internal(format_args!("cannot read the journal: {error}"))
    }
}

impl IntoResponse for Fault {
    fn into_response(self) -> Response {
        let kind = [(header::CONTENT_TYPE, "application/problem+json")];
        let advice = match self.status {
            StatusCode::UNAUTHORIZED => {
                Some([(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"))])
            }
            StatusCode::TOO_MANY_REQUESTS => {
                Some([(header::RETRY_AFTER, self.retry_after_s.into())])
            }
            _ => None,
        };
        (self.status, kind, advice, Json(self.into_problem())).into_response()
    }
}
