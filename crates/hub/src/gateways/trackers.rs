//! `/osmand` and `/owntracks`.
//!
//! These apps send a refused report again for ever, and all later ones wait behind it. So a device
//! that the hub knows is refused only what will succeed later; the rest is taken, and logged.

use std::net::SocketAddr;

use axum::{
    Extension, Json, Router,
    body::Body,
    extract::{ConnectInfo, RawQuery, State},
    http::{HeaderMap, StatusCode, header},
    middleware,
    response::{IntoResponse, Response},
    routing::{MethodRouter, get, post},
};
use cordon_core::{
    Refusal, Sight,
    alerts::RaiseDistress,
    joining::{App, DeviceReport, Heard},
    positions::RelayPositions,
    remote::DeviceState,
};
use cordon_formats::trackers::{Report, osmand, owntracks};
use futures_util::StreamExt;
use serde_json::json;
use tokio::time::timeout;

use super::{codes::caller_or_joiner, invitation::ANY_USER, porter::FIRST_WORD_WITHIN};
use crate::{
    api::{Api, Fault, refuse_pages},
    engine::Failure,
    keys::Caller,
};

type Peer = Option<Extension<ConnectInfo<SocketAddr>>>;

/// Marks a request that came with no encryption.
#[derive(Debug, Clone, Copy)]
struct InTheClear;

#[derive(Debug, thiserror::Error)]
enum Turned {
    #[error("this hub does not know that device; scan a new code")]
    Unknown,
    #[error("the user name is not the callsign that this token belongs to")]
    WrongName,
    #[error("this port takes only the tokens of trackers; this one may have been overheard")]
    NotForThisPort,
    #[error("too many reports at once; the rest can come in a moment")]
    TooFast,
    #[error("the report did not arrive in time")]
    TooSlow,
    #[error(transparent)]
    Engine(#[from] Failure),
}

pub(crate) fn routes() -> Router<Api> {
    Router::new()
        .route("/osmand", osmand_route())
        .route("/osmand/", osmand_route())
        .route("/owntracks", post(take_owntracks))
        .route_layer(middleware::from_fn(refuse_pages))
}

/// Traccar's own server takes reports at its root, so people will try that.
pub(super) fn plain_router(api: Api) -> Router {
    (routes()
        .route("/", osmand_route().layer(middleware::from_fn(refuse_pages)))
        .layer(Extension(InTheClear)))
    .with_state(api)
}

fn osmand_route() -> MethodRouter<Api> {
    get(take_osmand).post(take_osmand)
}

async fn take_osmand(
    State(api): State<Api>,
    (peer, clear): (Peer, Option<Extension<InTheClear>>),
    RawQuery(query): RawQuery,
    body: Body,
) -> Response {
    let taken = async {
        let (body, fault) = read(&api, body).await?;
        let (id, report) = osmand::read(&query.unwrap_or_default(), &body);
        let caller = admit(&api, id.as_deref(), App::Traccar, clear.is_some()).await?;
        take(&api, caller, App::Traccar, unless(fault, report), |_| ()).await
    };
    (taken.await).map_or_else(
        |turned| turned.answer(peer),
        |_| StatusCode::OK.into_response(),
    )
}

async fn take_owntracks(
    State(api): State<Api>,
    (peer, clear): (Peer, Option<Extension<InTheClear>>),
    headers: HeaderMap,
    body: Body,
) -> Response {
    let authorization = headers
        .get(header::AUTHORIZATION)
        .and_then(|text| text.to_str().ok());
    let (user, token) = authorization.and_then(owntracks::credentials).unzip();
    let taken = async {
        let (body, fault) = read(&api, body).await?;
        let report = unless(fault, owntracks::read(&body));
        let caller = admit(&api, token.as_deref(), App::Owntracks, clear.is_some()).await?;
        if let Some(user) = user.filter(|user| user != ANY_USER) {
            let is_theirs = api
                .engine
                .look(caller.member, move |sight| Ok(sight.answers_to(&user)));
            is_theirs.await?.then_some(()).ok_or(Turned::WrongName)?;
        }
        let reply = |sight: Sight<'_>| owntracks::commands(sight.policy().report_interval_s);
        take(&api, caller, App::Owntracks, report, reply).await
    };
    match taken.await {
        Ok(commands) => Json(commands.unwrap_or(json!([]))).into_response(),
        Err(turned) => turned.answer(peer),
    }
}

/// One that is over the limit would be so every time. Its two ends are kept, where the device's id
/// and an SOS stand, with a fault in the place of the rest.
async fn read(api: &Api, body: Body) -> Result<(Vec<u8>, Option<Refusal>), Turned> {
    let (what, limit) = ("bytes in a report", api.limits.gateway_message_bytes);
    let (mut chunks, mut kept, mut fault) = (body.into_data_stream(), Vec::new(), None);
    let reading = async {
        while let Some(chunk) = chunks.next().await {
            kept.extend_from_slice(&chunk.ok()?);
            if kept.len() > limit {
                kept.drain(limit / 4..kept.len() - limit / 4);
                fault = Some(Refusal::OverLimit { what, limit });
            }
        }
        Some(())
    };
    let whole = timeout(FIRST_WORD_WITHIN, reading).await.ok().flatten();
    whole.map(|()| (kept, fault)).ok_or(Turned::TooSlow)
}

/// What is left of a report that was too large says nothing true of where the device is.
fn unless(fault: Option<Refusal>, mut report: Report) -> Report {
    if let Some(fault) = fault {
        report.fixes = vec![Err(fault)];
    }
    report
}

async fn admit(api: &Api, token: Option<&str>, app: App, is_clear: bool) -> Result<Caller, Turned> {
    let caller = caller_or_joiner(api, token.ok_or(Turned::Unknown)?.trim(), app).await?;
    match caller.ok_or(Turned::Unknown)? {
        caller if is_clear && !caller.device.positions_only => Err(Turned::NotForThisPort),
        caller => Ok(caller),
    }
}

/// Gives `None` to a device that has been shut out, as it is to learn nothing.
async fn take<T: Send + 'static>(
    api: &Api,
    caller: Caller,
    app: App,
    report: Report,
    reply: impl FnOnce(Sight<'_>) -> T + Send + 'static,
) -> Result<Option<T>, Turned> {
    let Caller { member, device, .. } = caller;
    let (actor, is_enabled) = (caller.actor(), caller.is_enabled());
    let sos = report.sos && device.state != DeviceState::Wiped;
    let engine = match sos {
        true => api.engine_for_distress(&caller),
        false if caller.is_within_rate() => api.engine.clone(),
        false => return Err(Turned::TooFast),
    };
    let taken = engine.record(move |desk| {
        let state = DeviceReport::new(app, report.battery_percent, report.charging);
        desk.execute(actor, Heard(device.id, state))?;
        // The fix goes first, so that the nearest are sent to where the member is now.
        let fixes = match is_enabled {
            true => desk.execute(actor, RelayPositions(report.fixes)),
            false => Err(Refusal::Forbidden("the device was disabled or revoked")),
        };
        if sos {
            desk.execute(actor, RaiseDistress::default())?;
        }
        let sight = desk.state().seen_by(member)?;
        Ok((fixes, is_enabled.then(|| reply(sight))))
    });
    let (fixes, reply) = taken.await?;
    let fault = fixes.map_or_else(
        |all| Some(all.to_string()),
        |mut some| Some(some.pop()?.detail),
    );
    if let Some(fault) = fault {
        tracing::info!(%member, device = %device.id, "passed over a tracker's fix: {fault}");
    }
    Ok(reply)
}

impl Turned {
    fn answer(self, peer: Peer) -> Response {
        let peer = peer.map(|Extension(ConnectInfo(peer))| tracing::field::display(peer));
        tracing::info!(peer, "refused a tracker: {self}");
        let (status, code) = match self {
            Self::Unknown | Self::WrongName => (StatusCode::UNAUTHORIZED, "unauthorized"),
            Self::NotForThisPort => (StatusCode::FORBIDDEN, "forbidden"),
            // OwnTracks on iOS would throw the report away at a 429.
            Self::TooFast => (StatusCode::SERVICE_UNAVAILABLE, "too_many_requests"),
            Self::TooSlow => (StatusCode::SERVICE_UNAVAILABLE, "malformed"),
            Self::Engine(failure) => return Fault::from(failure).into_response(),
        };
        Fault::new(status, code, self).into_response()
    }
}
