//! `/positions`.

use axum::{Json, extract::State};
use cordon_core::{
    answers::PositionsTaken,
    joining::Through,
    positions::{Fix, ReportPositions},
};
use serde_json::value::RawValue;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    input::{Input, typed},
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(report_positions))
}

/// Report fixes. Bad ones are listed in the answer, and a batch with no good one is refused.
#[utoipa::path(
    post,
    path = "/positions",
    request_body = Vec<Fix>,
    responses((status = 200, body = PositionsTaken))
)]
async fn report_positions(
    State(api): State<Api>,
    caller: Caller,
    Input(batch): Input<Vec<Box<RawValue>>>,
) -> Answer<Json<PositionsTaken>> {
    let fixes = batch.iter().map(|fix| typed(fix.get().as_bytes(), "fix"));
    // One more than the limit is enough for the core to refuse the batch.
    let fixes = fixes.take(api.limits.fixes_per_batch.saturating_add(1));
    api.execute(
        &caller,
        Through(caller.device.id, ReportPositions(fixes.collect())),
        |sight, rejected| {
            let policy = sight.policy().clone();
            Ok(PositionsTaken { policy, rejected })
        },
    )
    .await
}
