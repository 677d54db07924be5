//! `/places` and `/addresses`: finding somewhere by its name.

use axum::{Json, extract::State};
use cordon_core::{
    Place, Refusal,
    answers::Page,
    maps::{AddressSearch, AddressSearchChange, NamedPlace},
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    blocking,
    input::{Input, Params},
    paging,
};

const LONGEST_SEARCH: usize = 200;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(find_places))
        .routes(routes!(find_addresses))
        .routes(routes!(get_address_search, switch_address_search))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct NameSearch {
    /// A name, or its beginning.
    q: String,
    /// `LAT,LON`. What lies near it comes first.
    near: Option<String>,
}

impl NameSearch {
    fn checked(self) -> Result<(String, Option<Place>), Refusal> {
        if self.q.chars().count() > LONGEST_SEARCH {
            let (what, limit) = ("characters in a search", LONGEST_SEARCH);
            return Err(Refusal::OverLimit { what, limit });
        }
        Ok((self.q, near(self.near.as_deref())?))
    }
}

pub(super) fn near(text: Option<&str>) -> Result<Option<Place>, Refusal> {
    let place = text.map(|text| {
        let degrees = |number: &str| number.trim().parse().ok();
        let pair = text.split_once(',');
        let pair = pair.and_then(|(lat, lon)| degrees(lat).zip(degrees(lon)));
        let (lat, lon) = pair.ok_or_else(|| Refusal::invalid("near", "write it as LAT,LON"))?;
        Place::checked(lat, lon).map_err(|refusal| refusal.within("near"))
    });
    place.transpose()
}

/// Find streets and places in the offline vector maps: at most 20, the best first.
#[utoipa::path(
    get,
    path = "/places",
    params(NameSearch),
    responses((status = 200, body = Page<NamedPlace>))
)]
async fn find_places(
    State(api): State<Api>,
    Params(search): Params<NameSearch>,
) -> Answer<Json<Page<NamedPlace>>> {
    let (text, near) = search.checked()?;
    let found = blocking(move || Answer::Ok(api.maps.find_places(&text, near)));
    Ok(Json(paging::whole(found.await?)))
}

/// Look up an address with Nominatim. Its usage policy forbids asking at each keystroke.
#[utoipa::path(
    get,
    path = "/addresses",
    params(NameSearch),
    responses((status = 200, body = Page<NamedPlace>))
)]
async fn find_addresses(
    State(api): State<Api>,
    _: Dispatcher,
    Params(search): Params<NameSearch>,
) -> Answer<Json<Page<NamedPlace>>> {
    let (text, near) = search.checked()?;
    let found = api.maps.find_addresses(&text, near).await?;
    Ok(Json(paging::whole(found)))
}

/// Read whether the address search is on.
#[utoipa::path(get, path = "/addresses/settings", responses((status = 200, body = AddressSearch)))]
async fn get_address_search(State(api): State<Api>) -> Json<AddressSearch> {
    Json(api.maps.address_search())
}

/// Switch the address search on or off.
#[utoipa::path(
    put,
    path = "/addresses/settings",
    request_body = AddressSearchChange,
    responses((status = 200, body = AddressSearch))
)]
async fn switch_address_search(
    State(api): State<Api>,
    _: Dispatcher,
    Input(change): Input<AddressSearchChange>,
) -> Answer<Json<AddressSearch>> {
    let maps = api.maps.clone();
    blocking(move || maps.switch_address_search(change.enabled)).await?;
    Ok(Json(api.maps.address_search()))
}
