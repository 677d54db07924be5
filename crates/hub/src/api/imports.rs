//! `/imports`: at once, or by way of a draft that is looked at first.

use std::{ops::ControlFlow, sync::Arc};

use axum::{
    Json,
    body::Body,
    extract::{Path, State},
    http::StatusCode,
};
use cordon_core::{
    Limits,
    answers::{Imported, Page},
    imports::{DraftFeature, ImportChoice, ImportDraft, ImportOutcome},
    markers::Marker,
    overlays::Overlay,
};
use cordon_formats::{
    gis::{self, Layer},
    roster,
};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    blocking,
    input::{self, Input, Params},
    openapi::File,
    paging, zones,
};
use crate::{
    engine::now,
    imports::{self, Draft, Plan, Preview},
    journal::Enclosure,
    keys::Caller,
};

const FEATURES_PER_PAGE: usize = 2000;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(import_file))
        .routes(routes!(open_draft))
        .routes(routes!(get_draft, cancel_draft))
        .routes(routes!(list_draft_features))
        .routes(routes!(accept_draft))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Reading {
    /// Used in names and errors. The kind of file is told from its content.
    filename: Option<String>,
    /// The projection, such as `EPSG:2236`, in the place of any that the file names.
    crs: Option<String>,
    /// Latitude and longitude stand in each other's place.
    swap: Option<bool>,
    /// The code page, such as `windows-1251`, of a file that is not Unicode.
    encoding: Option<String>,
    /// Only for an import with no draft, which otherwise takes only the areas.
    #[param(inline)]
    take: Option<Take>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
enum Take {
    Areas,
    All,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Listing {
    /// The attribute to name them by.
    name_by: Option<String>,
    /// The `next` of the page before.
    after: Option<usize>,
}

#[derive(Serialize, ToSchema)]
struct ImportedFile {
    #[serde(flatten)]
    imported: Imported,
    markers: Vec<Marker>,
    overlay: Option<Overlay>,
    /// Every guess and conversion that reading took.
    notes: Vec<String>,
}

/// Import a file at once: all of it, or nothing.
#[utoipa::path(
    post,
    path = "/imports",
    params(Reading),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 201, body = ImportedFile))
)]
async fn import_file(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(reading): Params<Reading>,
    body: Body,
) -> Answer<(StatusCode, Json<ImportedFile>)> {
    let (bytes, limits) = (input::read_file(&api, body).await?, api.limits);
    let (plan, skipped, notes) = blocking(move || {
        let filename = reading.filename();
        let layer = gis::read(&bytes, &reading.options(&limits));
        let layer = match reading.take {
            Some(Take::All) => layer,
            _ => layer.and_then(Layer::areas_only),
        };
        let mut layer = layer.map_err(|error| match error {
            gis::Error::NoArea { .. } => Fault::bad_file(
                filename,
                format_args!("{error}; take=all brings in lines and points too"),
            ),
            _ => Fault::bad_file(filename, error),
        })?;
        layer.name_the_rest(filename);
        let unwatched = |_| ControlFlow::Continue(());
        let plan = Plan::new(
            (filename, &layer),
            &ImportChoice::default(),
            &limits,
            unwatched,
        );
        let plan = plan.map_err(|error| unplanned(filename, error))?;
        Answer::Ok((plan, imports::skipped(&layer), layer.notes))
    })
    .await?;
    let enclosure = plan.overlay.map(Enclosure::Content);
    let imported = api.execute_with(&caller, plan.command, enclosure, |sight, outcome| {
        let zones = outcome.zones.into_iter().map(|id| zones::one(sight, id));
        let markers = outcome
            .markers
            .into_iter()
            .map(|id| sight.marker(id).cloned());
        let zones = zones.collect::<Result<_, _>>()?;
        Ok(ImportedFile {
            imported: Imported { zones, skipped },
            markers: markers.collect::<Result<_, _>>()?,
            overlay: outcome
                .overlay
                .map(|id| sight.overlay(id).cloned())
                .transpose()?,
            notes,
        })
    });
    Ok((StatusCode::CREATED, imported.await?))
}

/// Hand over a file to be looked at. Ask for the draft until it is no longer being read.
#[utoipa::path(
    post,
    path = "/imports/drafts",
    params(Reading),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 202, body = ImportDraft))
)]
async fn open_draft(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(reading): Params<Reading>,
    body: Body,
) -> Answer<(StatusCode, Json<ImportDraft>)> {
    let bytes = input::read_file(&api, body).await?;
    let draft = api
        .drafts
        .open(caller.member, reading.filename().to_owned());
    let (view, options, watched) = (
        draft.view(),
        reading.options(&api.limits),
        Arc::clone(&draft),
    );
    let read = blocking(move || {
        let layer = gis::read_watched(&bytes, &options, &mut |done| watched.advance(done));
        if roster::is_roster(&bytes, layer.as_ref(), &roster::Options::at(now())) {
            let detail = format_args!("{}: this is a roster, and has no places", watched.filename);
            return Err(Fault::new(
                StatusCode::UNPROCESSABLE_ENTITY,
                "is_roster",
                detail,
            ));
        }
        let mut layer = layer.map_err(|error| unread(&watched.filename, &error))?;
        layer.name_the_rest(&watched.filename);
        Answer::Ok(Preview::of(layer))
    });
    tokio::spawn(async move { draft.end_reading(read.await.map_err(Fault::into_problem)) });
    Ok((StatusCode::ACCEPTED, Json(view)))
}

/// Read how far a draft has come, and what its file holds.
#[utoipa::path(get, path = "/imports/drafts/{id}", responses((status = 200, body = ImportDraft)))]
async fn get_draft(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Path(id): Path<String>,
) -> Answer<Json<ImportDraft>> {
    Ok(Json(api.drafts.get(&id, caller.member)?.view()))
}

/// List a draft's features, with their shapes.
#[utoipa::path(
    get,
    path = "/imports/drafts/{id}/features",
    params(Listing),
    responses((status = 200, body = Page<DraftFeature>))
)]
async fn list_draft_features(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Path(id): Path<String>,
    Params(Listing { name_by, after }): Params<Listing>,
) -> Answer<Json<Page<DraftFeature>>> {
    let preview = api
        .drafts
        .get(&id, caller.member)?
        .preview()
        .ok_or_else(not_ready)?;
    let page = blocking(move || {
        let features = preview.features(after.unwrap_or(0), name_by.as_deref());
        paging::first(features, Some(FEATURES_PER_PAGE), |feature| feature.number)
    });
    Ok(Json(page.await?))
}

/// Bring in what is chosen of a draft: all of it, or nothing. Ask for the draft until it is done.
#[utoipa::path(
    post,
    path = "/imports/drafts/{id}/accept",
    request_body = ImportChoice,
    responses((status = 202, body = ImportDraft))
)]
async fn accept_draft(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Path(id): Path<String>,
    Input(choice): Input<ImportChoice>,
) -> Answer<(StatusCode, Json<ImportDraft>)> {
    let draft = api.drafts.get(&id, caller.member)?;
    if !draft.begin_importing() {
        return Err(not_ready());
    }
    let view = draft.view();
    tokio::spawn(async move {
        let imported = bring_in(&api, &caller, Arc::clone(&draft), choice).await;
        draft.end_importing(imported.map_err(Fault::into_problem));
    });
    Ok((StatusCode::ACCEPTED, Json(view)))
}

/// Give a draft up, even while it is being read or imported. Nothing of it comes in.
#[utoipa::path(delete, path = "/imports/drafts/{id}", responses((status = 204)))]
async fn cancel_draft(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Path(id): Path<String>,
) -> Answer<StatusCode> {
    match api.drafts.cancel(&api.drafts.get(&id, caller.member)?) {
        true => Ok(StatusCode::NO_CONTENT),
        false => Err(Fault::new(
            StatusCode::CONFLICT,
            "too_late",
            "this file has already gone in",
        )),
    }
}

async fn bring_in(
    api: &Api,
    caller: &Caller,
    draft: Arc<Draft>,
    choice: ImportChoice,
) -> Answer<ImportOutcome> {
    let limits = api.limits;
    let plan = blocking(move || {
        let (preview, filename) = (draft.preview().ok_or_else(not_ready)?, &*draft.filename);
        let plan = Plan::new((filename, &preview.layer), &choice, &limits, |done| {
            draft.advance(done)
        });
        let plan = plan.map_err(|error| unplanned(filename, error))?;
        draft.commit().then_some(plan).ok_or_else(not_ready)
    });
    let Plan { command, overlay } = plan.await?;
    let enclosure = overlay.map(Enclosure::Content);
    let Json(outcome) = api
        .execute_with(caller, command, enclosure, |_, outcome| Ok(outcome))
        .await?;
    Ok(outcome)
}

impl Reading {
    fn filename(&self) -> &str {
        self.filename.as_deref().unwrap_or("file")
    }

    fn options(&self, limits: &Limits) -> gis::Options {
        let mut options = gis::Options::default();
        (options.crs, options.encoding) = (self.crs.clone(), self.encoding.clone());
        (options.swap, options.unpacked_bytes) = (self.swap == Some(true), limits.unpacked_bytes);
        options
    }
}

/// What the user can put right has a code of its own, so that the console can offer to.
fn unread(filename: &str, error: &gis::Error) -> Fault {
    let code = match error {
        gis::Error::Projected { .. } | gis::Error::Crs { .. } => "needs_projection",
        gis::Error::InArchive { cause, .. } if matches!(**cause, gis::Error::Crs { .. }) => {
            "needs_projection"
        }
        gis::Error::Swapped { .. } => "swapped_coordinates",
        _ => return Fault::bad_file(filename, error),
    };
    Fault::new(
        StatusCode::UNPROCESSABLE_ENTITY,
        code,
        format_args!("{filename}: {error}"),
    )
}

fn unplanned(filename: &str, error: imports::Error) -> Fault {
    match error {
        imports::Error::Choice(refusal) => refusal.into(),
        _ => Fault::bad_file(filename, error),
    }
}

fn not_ready() -> Fault {
    let detail = "this draft is not waiting for a choice; read it to see how it stands";
    Fault::new(StatusCode::CONFLICT, "not_ready", detail)
}
