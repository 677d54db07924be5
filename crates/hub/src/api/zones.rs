//! `/zones`, and the files that they are made from.

use axum::{Json, body::Body, extract::State, http::StatusCode};
use cordon_core::{
    Context, Limits, Refusal, Sight, ZoneId,
    answers::{Imported, Page, SkippedFeature, ZoneWithMembers},
    zones::{
        CreateZones, DeleteZone, Geometry, NewZone, Preview, UndoZone, Vertex, Zone, ZoneChange,
        ZoneDraft,
    },
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    blocking,
    input::{Id, Input, NoParams, Params, Upload},
    openapi::File,
    paging::Paging,
};
use crate::{engine::now, keys::Caller};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_zones, create_zone))
        .routes(routes!(get_zone, change_zone, delete_zone))
        .routes(routes!(import_zones))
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

/// Make a zone of each area in a GeoJSON or KML file: all of them, or none.
#[utoipa::path(
    post,
    path = "/imports",
    params(Upload),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = Imported))
)]
async fn import_zones(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(upload): Params<Upload>,
    body: Body,
) -> Answer<(StatusCode, Json<Imported>)> {
    let (filename, bytes) = upload.read(&api, body).await?;
    let limits = api.limits;
    let (drafts, skipped) = blocking(move || read_zones(&filename, &bytes, &limits)).await?;
    let imported = api.execute(&caller, CreateZones(drafts), |sight, ids| {
        let zones = ids
            .into_iter()
            .map(|id| one(sight, id))
            .collect::<Result<_, _>>()?;
        Ok(Imported { zones, skipped })
    });
    Ok((StatusCode::CREATED, imported.await?))
}

fn read_zones(
    filename: &str,
    bytes: &[u8],
    limits: &Limits,
) -> Answer<(Vec<ZoneDraft>, Vec<SkippedFeature>)> {
    let file = cordon_formats::zones::read(bytes).map_err(|e| Fault::bad_file(filename, e))?;
    let stem = filename.rsplit_once('.').map_or(filename, |(stem, _)| stem);
    let several = file.areas.len() > 1;

    let drafts = (1..).zip(file.areas).map(|(number, area)| {
        let name = area.name.unwrap_or_else(|| match several {
            true => format!("{stem} {number}"),
            false => stem.to_owned(),
        });
        (NewZone::imported(&name, geometry(area.polygons)).prepare(limits))
            .map_err(|refusal| Fault::bad_file(filename, format_args!("{name:?}: {refusal}")))
    });
    let skipped = file.skipped.into_iter().map(|feature| SkippedFeature {
        name: feature.name,
        reason: feature.reason,
    });
    Ok((drafts.collect::<Answer<_>>()?, skipped.collect()))
}

fn geometry(polygons: Vec<Vec<Vec<[f64; 2]>>>) -> Geometry {
    let ring = |ring: Vec<_>| ring.into_iter().map(Vertex).collect();
    let part = |rings: Vec<_>| rings.into_iter().map(ring).collect();
    match <[_; 1]>::try_from(polygons) {
        Ok([only]) => Geometry::Polygon(part(only)),
        Err(parts) => Geometry::MultiPolygon(parts.into_iter().map(part).collect()),
    }
}

fn one(sight: Sight<'_>, id: ZoneId) -> Result<ZoneWithMembers, Refusal> {
    Ok(with_members(sight, sight.zone(id)?))
}

fn with_members(sight: Sight<'_>, zone: &Zone) -> ZoneWithMembers {
    ZoneWithMembers {
        members: sight.occupants(zone.id).collect(),
        zone: sight.show_zone(zone),
    }
}
