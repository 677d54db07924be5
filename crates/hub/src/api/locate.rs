//! `/locate`: a coordinate in any spelling.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{Place, answers::Location};
use cordon_formats::coordinates::{self, Error};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{Answer, Api, Fault, Routes, blocking, input::Params};
use crate::maps::Maps;

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(locate))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Question {
    text: String,
    /// `LAT,LON`. A short plus code, or a grid reference with no zone, is the one nearest to it.
    near: Option<String>,
}

/// Read a coordinate: degrees in any form, UTM, MGRS, USNG, a plus code, a geo: URI or a map link.
#[utoipa::path(get, path = "/locate", params(Question), responses((status = 200, body = Location)))]
async fn locate(
    State(api): State<Api>,
    Params(Question { text, near }): Params<Question>,
) -> Answer<Json<Location>> {
    let near = super::places::near(near.as_deref())?;
    let found = blocking(move || {
        read(&text, near, &api.maps).map_err(|error| {
            let code = match error {
                Error::NotACoordinate => "not_a_coordinate",
                _ => "bad_coordinate",
            };
            Fault::new(StatusCode::UNPROCESSABLE_ENTITY, code, error)
        })
    });
    Ok(Json(found.await?))
}

/// The town that comes with a short plus code counts for more than the map's view.
fn read(text: &str, near: Option<Place>, maps: &Maps) -> Result<Location, Error> {
    let Some(town) = coordinates::town(text) else {
        return coordinates::read(text, near);
    };
    let name = town.split(',').next().unwrap_or(town);
    let (near, note) = match maps.find_places(name, near).first() {
        Some(found) => (
            Place::checked(found.lat, found.lon).ok(),
            format!("{town} was taken to be the {} {}.", found.kind, found.name),
        ),
        None => (
            near,
            format!("{town} is not on the offline map, so this may be far from it."),
        ),
    };
    let mut location = coordinates::read(text, near)?;
    location.notes.insert(0, note);
    Ok(location)
}
