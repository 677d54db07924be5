//! `/settings`.

use axum::{Json, extract::State};
use cordon_core::{
    Refusal,
    settings::{ChangeSettings, Settings},
};
use utoipa_axum::routes;

use super::{Answer, Api, Routes, auth::Dispatcher, input::Input};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(get_settings, change_settings))
}

/// Read the hub's settings.
#[utoipa::path(get, path = "/settings", responses((status = 200, body = Settings)))]
async fn get_settings(State(api): State<Api>, caller: Caller) -> Answer<Json<Settings>> {
    let settings = api.look(&caller, |sight| Ok(sight.settings().clone()));
    settings.await
}

/// Name the agency, choose the map, or set how often devices report.
#[utoipa::path(
    patch,
    path = "/settings",
    request_body = ChangeSettings,
    responses((status = 200, body = Settings))
)]
async fn change_settings(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(change): Input<ChangeSettings>,
) -> Answer<Json<Settings>> {
    if let Some(Some(map)) = &change.map
        && api.maps.get(map).is_none()
    {
        return Err(Refusal::invalid("map", format!("there is no map {map:?}")).into());
    }
    if change
        .accounts
        .is_some_and(|new| new.console_pin == Some(true))
    {
        caller.role.require_admin()?;
        api.couriers.require_sms()?;
    }
    api.execute(&caller, change, |sight, ()| Ok(sight.settings().clone()))
        .await
}
