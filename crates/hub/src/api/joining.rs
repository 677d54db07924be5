//! Letting phones join: the switch, join codes, and what a device says of itself.

use axum::{
    Json,
    body::Body,
    extract::{Path, State},
    http::{Method, Request, StatusCode},
    response::{Html, IntoResponse, Response},
};
use cordon_core::{
    Refusal,
    answers::{AddedMember, Page},
    joining::{
        App, AppAbilities, DeviceReport, Heard, JoinCode, JoinCodeRequest, JoinCodeState,
        JoinRequest, Joining, JoiningChange,
    },
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    download::download,
    input::{self, Input},
    openapi::File,
    paging, sign_ins,
};
use crate::{
    gateways::{self, tak},
    keys::{self, Caller},
};

const LARGEST_JOIN_BYTES: usize = 4 << 10;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(get_joining, change_joining))
        .routes(routes!(make_code))
        .routes(routes!(get_code, withdraw_code))
        .routes(routes!(join))
        .routes(routes!(choose_package))
        .routes(routes!(get_package))
        .routes(routes!(list_apps))
        .routes(routes!(report_device))
}

/// These take a code in place of a token.
pub(super) fn is_by_code(request: &Request<Body>) -> bool {
    let path = request.uri().path();
    path == "/join" || path.starts_with("/join/")
}

/// Read whether phones can join, and where.
#[utoipa::path(get, path = "/joining", responses((status = 200, body = Joining)))]
async fn get_joining(State(api): State<Api>, _: Dispatcher) -> Json<Joining> {
    Json(api.doors.describe().await)
}

/// Let phones join, or shut them all out.
#[utoipa::path(
    patch,
    path = "/joining",
    request_body = JoiningChange,
    responses((status = 200, body = Joining))
)]
async fn change_joining(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(change): Input<JoiningChange>,
) -> Answer<Json<Joining>> {
    // It must be carried through, even if it closes the door that this request came by.
    let changing = tokio::spawn(async move {
        api.doors.change(&api, caller.actor(), change).await?;
        Ok(api.doors.describe().await)
    });
    let cannot = |error: crate::Error| Fault::new(StatusCode::CONFLICT, "cannot_listen", error);
    changing
        .await
        .map_err(Fault::internal)?
        .map(Json)
        .map_err(cannot)
}

/// Make a code with which one device can join.
#[utoipa::path(
    post,
    path = "/join-codes",
    request_body = JoinCodeRequest,
    responses((status = 201, body = JoinCode))
)]
async fn make_code(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(request): Input<JoinCodeRequest>,
) -> Answer<(StatusCode, Json<JoinCode>)> {
    if let Some(member) = request.member {
        sign_ins::require_may_enrol(&api, &caller, member).await?;
    }
    Ok((
        StatusCode::CREATED,
        Json(gateways::invite(&api, &caller, request).await?),
    ))
}

/// Read whether a code has been used, and by whom.
#[utoipa::path(get, path = "/join-codes/{id}", responses((status = 200, body = JoinCodeState)))]
async fn get_code(
    State(api): State<Api>,
    _: Dispatcher,
    Path(id): Path<String>,
) -> Answer<Json<JoinCodeState>> {
    Ok(Json(api.codes.state(&id)?))
}

/// Withdraw a code. One that has been used stays so: revoke its device instead.
#[utoipa::path(delete, path = "/join-codes/{id}", responses((status = 204)))]
async fn withdraw_code(
    State(api): State<Api>,
    _: Dispatcher,
    Path(id): Path<String>,
) -> Answer<StatusCode> {
    api.codes.withdraw(&id)?;
    Ok(StatusCode::NO_CONTENT)
}

/// Trade the phone page's code for a token.
#[utoipa::path(
    post,
    path = "/join",
    security(()),
    request_body = JoinRequest,
    responses((status = 201, body = AddedMember))
)]
async fn join(State(api): State<Api>, body: Body) -> Answer<(StatusCode, Json<AddedMember>)> {
    let body = input::read(body, LARGEST_JOIN_BYTES, "bytes in a request to join").await?;
    let JoinRequest { code, callsign, .. } = input::parse(&body)?;
    let token = keys::new_token();
    let joined = api.codes.redeem(
        &api.engine,
        (code.trim(), App::Page),
        callsign,
        keys::hash(&token),
    );
    let member = joined.await?.ok_or_else(spent)?;
    let member = api.engine.look(member, |sight| Ok(sight.me())).await?;
    Ok((StatusCode::CREATED, Json(AddedMember { member, token })))
}

/// A page with a link to each TAK package. Reading it does not use the code up.
#[utoipa::path(
    get,
    path = "/join/{code}",
    security(()),
    responses((status = 200, body = String, content_type = "text/html"))
)]
async fn choose_package(State(api): State<Api>, Path(code): Path<String>) -> Response {
    let link = |(file, label, _)| format!(r#"<p><a href="{code}/{file}">Download for {label}</a>"#);
    let (status, body) = match api.codes.waiting(&code, App::Tak) {
        Some(_) => (StatusCode::OK, tak::PACKAGES.map(link).concat() + IMPORT_IT),
        None => (StatusCode::NOT_FOUND, format!("<p>Sorry: {SPENT}.")),
    };
    (status, Html(format!("{PAGE_HEAD}{body}"))).into_response()
}

const PAGE_HEAD: &str = r#"<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="dark light">
<title>Join with TAK</title><body style="font: 1.25rem/1.6 system-ui; margin: 2rem">
<h1>Join with TAK</h1>"#;
const IMPORT_IT: &str = "<p>It can be downloaded once. Then import the file in the app, which \
    connects by itself.";
const SPENT: &str = "this code is unknown, used or expired; ask the dispatcher for a new one";

/// Trade a TAK code for `atak.zip` or `itak.zip`, a connection package.
#[utoipa::path(
    get,
    path = "/join/{code}/{file}",
    security(()),
    responses((status = 200, body = File, content_type = "application/zip"))
)]
async fn get_package(
    State(api): State<Api>,
    method: Method,
    Path((code, file)): Path<(String, String)>,
) -> Answer<Response> {
    let known = tak::PACKAGES.into_iter().find(|(name, ..)| *name == file);
    let (name, _, layout) = known.ok_or_else(|| Refusal::not_found("package", file))?;
    let package = match method {
        Method::HEAD => api.codes.waiting(&code, App::Tak).map(|_| Vec::new()),
        _ => tak::package(&api, &code, layout).await?,
    };
    let package = package.ok_or_else(spent)?;
    Ok(download(
        &format!("cordon-{name}"),
        "application/zip",
        package,
    ))
}

fn spent() -> Fault {
    Fault::new(StatusCode::NOT_FOUND, "not_found", SPENT)
}

/// List the apps, with what each cannot do.
#[utoipa::path(get, path = "/apps", responses((status = 200, body = Page<AppAbilities>)))]
async fn list_apps() -> Json<Page<AppAbilities>> {
    Json(paging::whole(
        App::ALL.iter().map(|app| app.abilities()).collect(),
    ))
}

/// Say which app this device is, and how its battery stands.
#[utoipa::path(post, path = "/me/device", request_body = DeviceReport, responses((status = 204)))]
async fn report_device(
    State(api): State<Api>,
    caller: Caller,
    Input(report): Input<DeviceReport>,
) -> Answer<StatusCode> {
    api.perform(&caller, Heard(caller.device.id, report)).await
}
