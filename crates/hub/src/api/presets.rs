//! `/presets`: those that come with Cordon or from the configuration, and those saved in a console.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    PresetId,
    answers::Page,
    zones::{DeletePreset, PresetTerms, ZonePreset},
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input},
    paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_presets, save_preset))
        .routes(routes!(delete_preset))
}

/// List the presets. A saved one stands in place of any other of the same name.
#[utoipa::path(get, path = "/presets", responses((status = 200, body = Page<ZonePreset>)))]
async fn list_presets(State(api): State<Api>, caller: Caller) -> Answer<Json<Page<ZonePreset>>> {
    let Json::<Vec<_>>(saved) = api
        .look(&caller, |sight| Ok(sight.presets().collect()))
        .await?;
    let mut presets = Vec::<ZonePreset>::new();
    for preset in api
        .presets
        .iter()
        .cloned()
        .map(ZonePreset::from)
        .chain(saved)
    {
        match presets
            .iter_mut()
            .find(|other| other.terms.has_name_of(&preset.terms))
        {
            Some(same) => *same = preset,
            None => presets.push(preset),
        }
    }
    Ok(Json(paging::whole(presets)))
}

/// Save a preset, in place of any of the same name.
#[utoipa::path(
    post,
    path = "/presets",
    request_body = PresetTerms,
    responses((status = 201, body = ZonePreset))
)]
async fn save_preset(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(terms): Input<PresetTerms>,
) -> Answer<(StatusCode, Json<ZonePreset>)> {
    let saved = api.execute(&caller, terms, |_, saved| Ok(saved));
    Ok((StatusCode::CREATED, saved.await?))
}

/// Delete a saved preset. Zones that were made from it stay as they are.
#[utoipa::path(delete, path = "/presets/{id}", responses((status = 204)))]
async fn delete_preset(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<PresetId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeletePreset(id)).await
}
