//! `/zones`.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    Context, Refusal, Sight, ZoneId,
    answers::{Page, ZoneWithMembers},
    zones::{CreateZones, DeleteZone, NewZone, Preview, UndoZone, Zone, ZoneChange},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    blocking,
    input::{Id, Input, NoParams, Params},
    paging::Paging,
};
use crate::{engine::now, keys::Caller};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_zones, create_zone))
        .routes(routes!(get_zone, change_zone, delete_zone))
        .routes(routes!(preview_change))
        .routes(routes!(undo_change))
}

/// List zones. A member in the field sees those that bind them.
#[utoipa::path(
    get,
    path = "/zones",
    params(Paging),
    responses((status = 200, body = Page<ZoneWithMembers>))
)]
async fn list_zones(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<ZoneWithMembers>>> {
    api.look(&caller, move |sight| {
        let Page { items, next } = paging.page(sight.zones(), |zone| zone.id)?;
        let items = items
            .into_iter()
            .map(|zone| with_members(sight, zone))
            .collect();
        Ok(Page { items, next })
    })
    .await
}

/// Draw a zone.
#[utoipa::path(
    post,
    path = "/zones",
    request_body = NewZone,
    responses((status = 201, body = ZoneWithMembers))
)]
async fn create_zone(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(zone): Input<NewZone>,
) -> Answer<(StatusCode, Json<ZoneWithMembers>)> {
    let limits = api.limits;
    let draft = blocking(move || zone.prepare(&limits)).await?;
    let created = api.execute(&caller, CreateZones(vec![draft]), |sight, ids| {
        one(sight, ids[0])
    });
    Ok((StatusCode::CREATED, created.await?))
}

/// Read a zone, with who is inside.
#[utoipa::path(get, path = "/zones/{id}", responses((status = 200, body = ZoneWithMembers)))]
async fn get_zone(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<ZoneId>,
    _: Params<NoParams>,
) -> Answer<Json<ZoneWithMembers>> {
    api.look(&caller, move |sight| one(sight, id)).await
}

/// Edit a zone, and push the result to everyone whom it affects.
#[utoipa::path(
    patch,
    path = "/zones/{id}",
    request_body = ZoneChange,
    responses((status = 200, body = ZoneWithMembers))
)]
async fn change_zone(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ZoneId>,
    Input(change): Input<ZoneChange>,
) -> Answer<Json<ZoneWithMembers>> {
    let limits = api.limits;
    let command = blocking(move || change.prepare(id, &limits)).await?;
    api.execute(&caller, command, move |sight, ()| one(sight, id))
        .await
}

/// Say what an edit would do, and to whom. It changes nothing.
#[utoipa::path(
    post,
    path = "/zones/{id}/preview",
    request_body = ZoneChange,
    responses((status = 200, body = Preview))
)]
async fn preview_change(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ZoneId>,
    Input(change): Input<ZoneChange>,
) -> Answer<Json<Preview>> {
    let context = Context::new(caller.actor(), now(), api.limits);
    let copy = api.engine.run(|desk| Ok(desk.state().clone())).await?;
    let preview = blocking(move || copy.preview(context, change.prepare(id, &context.limits)?));
    Ok(Json(preview.await?))
}

/// Take back a zone's last edit, or bring back the zone that was deleted last.
#[utoipa::path(post, path = "/zones/{id}/undo", responses((status = 200, body = ZoneWithMembers)))]
async fn undo_change(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<ZoneId>,
) -> Answer<Json<ZoneWithMembers>> {
    api.execute(&caller, UndoZone(id), move |sight, ()| one(sight, id))
        .await
}

/// Delete a zone. Those inside get their own capabilities back.
#[utoipa::path(delete, path = "/zones/{id}", responses((status = 204)))]
async fn delete_zone(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<ZoneId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeleteZone(id)).await
}

pub(super) fn one(sight: Sight<'_>, id: ZoneId) -> Result<ZoneWithMembers, Refusal> {
    Ok(with_members(sight, sight.zone(id)?))
}

fn with_members(sight: Sight<'_>, zone: &Zone) -> ZoneWithMembers {
    ZoneWithMembers {
        members: sight.occupants(zone.id).collect(),
        zone: sight.show_zone(zone),
    }
}
