//! What a marker stands for.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "MarkerSymbol")]
#[schema(as = MarkerSymbol)]
#[non_exhaustive]
pub enum Symbol {
    Hydrant,
    CommandPost,
    Staging,
    Hazard,
    Helispot,
    Medical,
    Water,
    Roadblock,
    Shelter,
}
