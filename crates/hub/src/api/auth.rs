//! The check that stands before every route of the API.

use axum::{
    extract::{FromRequestParts, Request, State},
    http::{HeaderMap, StatusCode, header, request::Parts},
    middleware::Next,
    response::Response,
};
use cordon_core::{
    Actor, ApplicantId, Refusal,
    remote::{Device, DeviceState, OrderTold},
};

use super::{Answer, Api, Fault, alerts, guests, joining, sign_ins};
use crate::keys::Caller;

pub(super) async fn admit(
    State(api): State<Api>,
    mut request: Request,
    next: Next,
) -> Answer<Response> {
    if is_open(&request) {
        return Ok(next.run(request).await);
    }
    let token = token(request.headers())
        .ok_or_else(|| unauthorized("send a token, as the header Authorization: Bearer TOKEN"))?;
    // In this order, a guest who is admitted meanwhile is found by the one or the other.
    let is_waiting = api.vault.holder_of::<ApplicantId>(token).is_some();
    let caller = api.keys.caller(token).ok_or_else(|| match is_waiting {
        true => Fault::new(
            StatusCode::FORBIDDEN,
            "awaiting_admission",
            "nobody has admitted you yet",
        ),
        false => unauthorized("this hub does not know that token"),
    })?;
    if caller.device.positions_only {
        let reason = "this token is a tracker's, good only at /osmand and /owntracks";
        return Err(Refusal::Forbidden(reason).into());
    }
    if !alerts::is_distress(&request) || caller.device.state == DeviceState::Wiped {
        require_enabled(&api, caller.device).await?;
        if !caller.is_within_rate() {
            let detail = too_fast(&api);
            return Err(Fault::new(StatusCode::TOO_MANY_REQUESTS, TOO_FAST, detail));
        }
    }
    request.extensions_mut().insert(caller);
    Ok(next.run(request).await)
}

/// These take something else in place of a token.
fn is_open(request: &Request) -> bool {
    joining::is_by_code(request) || guests::is_arrival(request) || sign_ins::is_signing_in(request)
}

/// The answer to its first request is how a device learns of an order that has waited for it.
async fn require_enabled(api: &Api, device: Device) -> Answer<()> {
    if device.awaits_telling() {
        let told = OrderTold(device.id, device.state);
        (api.engine
            .tell(move |desk| drop(desk.execute(Actor::Hub, told))))
        .await;
    }
    match device.state {
        DeviceState::Enabled => Ok(()),
        DeviceState::Wiped => Err(Fault::new(
            StatusCode::UNAUTHORIZED,
            "device_wiped",
            "a dispatcher has wiped this device; ask for a new token",
        )),
        _ => Err(disabled()),
    }
}

pub(super) fn disabled() -> Fault {
    let detail = "a dispatcher has disabled this device; it can only raise distress";
    Fault::new(StatusCode::FORBIDDEN, "device_disabled", detail)
}

pub(super) const TOO_FAST: &str = "too_many_requests";

pub(super) fn too_fast(api: &Api) -> String {
    let (rate, burst) = (api.limits.requests_per_s, api.limits.request_burst);
    format!("the limit is {rate} requests a second from one device, in bursts of {burst}")
}

/// A page cannot set a header on a WebSocket, so it offers `bearer.TOKEN` as a subprotocol.
/// Unlike a query, that stays out of logs and history.
pub(super) fn token(headers: &HeaderMap) -> Option<&str> {
    let text = |name| headers.get(name)?.to_str().ok();
    if let Some(authorization) = text(header::AUTHORIZATION) {
        let (scheme, token) = authorization.split_once(' ')?;
        return scheme.eq_ignore_ascii_case("bearer").then(|| token.trim());
    }
    let mut offered = text(header::SEC_WEBSOCKET_PROTOCOL)?.split(',');
    offered.find_map(|protocol| protocol.trim().strip_prefix("bearer."))
}

fn unauthorized(detail: &str) -> Fault {
    Fault::new(StatusCode::UNAUTHORIZED, "unauthorized", detail)
}

impl FromRequestParts<Api> for Caller {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, _: &Api) -> Answer<Self> {
        let caller = parts.extensions.get().cloned();
        caller.ok_or_else(|| Fault::internal("a route stands outside the token check"))
    }
}

/// A caller who may dispatch. The core checks this too; asking first spares the hub from reading
/// and preparing a large body only to refuse it.
pub(super) struct Dispatcher(pub(super) Caller);

impl FromRequestParts<Api> for Dispatcher {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let caller = Caller::from_request_parts(parts, api).await?;
        caller.role.require_dispatcher()?;
        Ok(Self(caller))
    }
}

/// As [`Dispatcher`].
pub(super) struct Administrator(pub(super) Caller);

impl FromRequestParts<Api> for Administrator {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let caller = Caller::from_request_parts(parts, api).await?;
        caller.role.require_admin()?;
        Ok(Self(caller))
    }
}
