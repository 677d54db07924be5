//! `/events`: the journal, as far as the caller may read it.

use axum::{Json, extract::State};
use cordon_core::{Record, answers::Page};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{Answer, Api, Routes, blocking, input::Params, paging};
use crate::{
    journal::{Order, Search},
    keys::Caller,
};

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(list_events))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct EventQuery {
    /// One type, or several with commas between.
    #[serde(rename = "type")]
    types: Option<String>,
    #[param(inline)]
    order: Option<Order>,
    /// The `next` of the page before, or any `seq`.
    after: Option<u64>,
    /// From 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

/// List events in order. A page is short by those that the caller may not read: go on until
/// `next` is null.
#[utoipa::path(
    get,
    path = "/events",
    params(EventQuery),
    responses((status = 200, body = Page<Record>))
)]
async fn list_events(
    State(api): State<Api>,
    caller: Caller,
    Params(query): Params<EventQuery>,
) -> Answer<Json<Page<Record>>> {
    let limit = paging::limit(query.limit)?;
    let types = query.types.iter().flat_map(|list| list.split(','));
    let types = types.map(str::trim).filter(|name| !name.is_empty());
    let search = Search {
        types: types.map(str::to_owned).collect(),
        order: query.order.unwrap_or_default(),
        after: query.after,
        since: None,
        // The one extra tells whether there is another page.
        limit: limit + 1,
    };

    api.engine.settle().await?;
    let journal = api.journal.clone();
    let mut records = blocking(move || journal.records(&search)).await?;
    let has_more = records.drain(limit.min(records.len())..).len() > 0;
    let next = records
        .last()
        .filter(|_| has_more)
        .map(|r| r.seq.to_string());
    api.look(&caller, |sight| {
        let items = records
            .into_iter()
            .filter_map(|r| sight.record(r))
            .collect();
        Ok(Page { items, next })
    })
    .await
}
