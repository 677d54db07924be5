//! The HTTP API. A route only translates: the core decides who may do and see what.

mod alerts;
mod attachments;
mod auth;
mod cards;
mod checks;
mod control;
mod disclosure;
mod doors;
mod download;
mod events;
mod export;
mod floor;
mod guests;
mod identity;
mod imports;
mod incidents;
mod input;
mod joining;
mod locate;
mod maps;
mod markers;
mod members;
mod messages;
mod online_maps;
mod openapi;
mod origins;
mod overlays;
mod pages;
mod paging;
mod passwords;
mod photos;
mod places;
mod positions;
mod presets;
mod problem;
mod readings;
mod remote;
mod roster;
mod rules;
mod settings;
mod sign_ins;
mod stream;
mod talkgroups;
mod transmissions;
mod warnings;
mod zones;

use std::sync::Arc;

use axum::{
    Json, Router,
    extract::State,
    http::{HeaderValue, StatusCode, header},
    middleware,
    response::Response,
    routing::get,
};
use cordon_core::{Command, Limits, Refusal, Sight, answers::RulePreset, zones::PresetTerms};
use serde_json::json;
use tokio::runtime::Handle;
use tokio_util::sync::CancellationToken;
use utoipa_axum::router::OpenApiRouter;

pub(crate) use self::{
    origins::{ProxySettings, refuse_pages},
    problem::Fault,
};
use crate::{
    accounts::Accounts,
    couriers::Couriers,
    datagrams::Datagrams,
    engine::{Engine, Tally},
    gateways::{Codes, Doors, trackers},
    imports::Drafts,
    journal::{Enclosure, Reader},
    keys::{Caller, Keys},
    maps::Maps,
    tls::Credentials,
    vault::Vault,
};

type Answer<T> = Result<T, Fault>;
type Routes = OpenApiRouter<Api>;

/// What every route can reach. Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Api {
    pub(crate) engine: Engine,
    pub(crate) keys: Keys,
    pub(crate) vault: Vault,
    pub(crate) accounts: Accounts,
    pub(crate) codes: Codes,
    pub(crate) couriers: Couriers,
    pub(crate) doors: Doors,
    pub(crate) drafts: Drafts,
    pub(crate) journal: Reader,
    pub(crate) maps: Maps,
    pub(crate) limits: Limits,
    pub(crate) presets: Arc<[PresetTerms]>,
    pub(crate) proxy: Arc<ProxySettings>,
    pub(crate) rule_presets: Arc<[RulePreset]>,
    pub(crate) tally: Tally,
    /// There are none on loopback.
    pub(crate) tls: Option<Credentials>,
    /// There are none if the UDP port is taken.
    pub(crate) datagrams: Option<Datagrams>,
    /// Cancelled when the hub stops, or the door that these routes stand behind is closed.
    pub(crate) stop: CancellationToken,
    /// Runs the streams of the field. When thousands of them wake at once, no request or console
    /// waits in line behind them.
    pub(crate) field: Handle,
}

impl Api {
    /// Distress goes first. A stuck button is still heard, but cannot keep everybody else waiting.
    pub(crate) fn engine_for_distress(&self, caller: &Caller) -> Engine {
        match caller.is_within_rate() {
            true => self.engine.ahead_of_the_queue(),
            false => self.engine.clone(),
        }
    }

    async fn look<T: Send + 'static>(
        &self,
        caller: &Caller,
        question: impl FnOnce(Sight<'_>) -> Result<T, Refusal> + Send + 'static,
    ) -> Answer<Json<T>> {
        Ok(Json(self.engine.look(caller.member, question).await?))
    }

    /// Carries out a command, and answers with what the caller sees of its result.
    async fn execute<C: Command + Send + 'static, T: Send + 'static>(
        &self,
        caller: &Caller,
        command: C,
        answer: impl FnOnce(Sight<'_>, C::Output) -> Result<T, Refusal> + Send + 'static,
    ) -> Answer<Json<T>> {
        self.execute_with(caller, command, None, answer).await
    }

    async fn execute_with<C: Command + Send + 'static, T: Send + 'static>(
        &self,
        caller: &Caller,
        command: C,
        enclosure: Option<Enclosure>,
        answer: impl FnOnce(Sight<'_>, C::Output) -> Result<T, Refusal> + Send + 'static,
    ) -> Answer<Json<T>> {
        let viewer = caller.member;
        let answer =
            self.engine
                .execute(caller.actor(), command, enclosure, move |state, output| {
                    answer(state.seen_by(viewer)?, output)
                });
        Ok(Json(answer.await?))
    }

    /// What the journal keeps beside a record, unless it has been erased.
    async fn content(&self, seq: u64) -> Answer<Option<Vec<u8>>> {
        // The stream may have told of it before the journal has it.
        self.engine.settle().await?;
        let journal = self.journal.clone();
        blocking(move || journal.content(seq)).await
    }

    /// For a command that has nothing to say when it is done.
    async fn perform<C: Command + Send + 'static>(
        &self,
        caller: &Caller,
        command: C,
    ) -> Answer<StatusCode> {
        let Json(()) = self.execute(caller, command, |_, _| Ok(())).await?;
        Ok(StatusCode::NO_CONTENT)
    }
}

/// Keeps SQLite and heavy geometry off the async runtime.
pub(crate) async fn blocking<T: Send + 'static, E: Into<Fault> + Send + 'static>(
    work: impl FnOnce() -> Result<T, E> + Send + 'static,
) -> Answer<T> {
    let done = tokio::task::spawn_blocking(work).await;
    done.map_err(Fault::internal)?.map_err(Into::into)
}

pub(crate) fn router(api: Api) -> Router {
    let routes = Routes::new()
        .merge(members::routes())
        .merge(photos::routes())
        .merge(passwords::routes())
        .merge(sign_ins::routes())
        .merge(cards::routes())
        .merge(roster::routes())
        .merge(disclosure::routes())
        .merge(incidents::routes())
        .merge(positions::routes())
        .merge(zones::routes())
        .merge(imports::routes())
        .merge(overlays::routes())
        .merge(export::routes())
        .merge(locate::routes())
        .merge(talkgroups::routes())
        .merge(doors::routes())
        .merge(guests::routes())
        .merge(presets::routes())
        .merge(control::routes())
        .merge(floor::routes())
        .merge(transmissions::routes())
        .merge(messages::routes())
        .merge(attachments::routes())
        .merge(alerts::routes())
        .merge(readings::routes())
        .merge(rules::routes())
        .merge(warnings::routes())
        .merge(checks::routes())
        .merge(remote::routes())
        .merge(joining::routes())
        .merge(markers::routes())
        .merge(identity::routes())
        .merge(events::routes())
        .merge(settings::routes())
        .merge(maps::routes())
        .merge(online_maps::routes())
        .merge(places::routes())
        .merge(stream::routes());
    let v1 = openapi::describing(routes)
        .fallback(Fault::no_such_route)
        .method_not_allowed_fallback(Fault::wrong_method)
        .layer(middleware::from_fn_with_state(api.clone(), auth::admit));

    Router::new()
        .route("/health", get(health))
        .route("/authority.pem", get(identity::authority))
        .merge(trackers::routes())
        .nest("/api/v1", v1)
        .fallback(pages::serve)
        .layer(middleware::from_fn_with_state(api.clone(), origins::admit))
        .layer(middleware::map_response_with_state(api.clone(), stamp))
        .with_state(api)
}

async fn health(State(api): State<Api>) -> Answer<Json<serde_json::Value>> {
    api.engine.run(|_| Ok(())).await?;
    Ok(Json(json!({ "status": "ok", "leader": true })))
}

/// What every answer carries.
async fn stamp(State(api): State<Api>, mut response: Response) -> Response {
    let headers = response.headers_mut();
    let nosniff = HeaderValue::from_static("nosniff");
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, nosniff);
    let no_store = HeaderValue::from_static("no-store");
    headers.entry(header::CACHE_CONTROL).or_insert(no_store);
    if !api.engine.is_recording() {
        headers.insert("cordon-recorded", HeaderValue::from_static("false"));
    }
    response
}
