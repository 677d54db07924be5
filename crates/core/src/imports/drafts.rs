//! What the API says of a file that waits to be imported, and what the user chooses from it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::ImportOutcome;
use crate::{
    answers::{Problem, SkippedFeature},
    markers::Symbol,
    zones::Vertex,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct ImportDraft {
    pub id: String,
    pub filename: String,
    pub state: DraftState,
    /// Of the reading, or of the importing: from 0 to 1.
    pub progress: f32,
    /// Why it has failed, or why the last choice was refused.
    pub problem: Option<Problem>,
    pub contents: Option<FileContents>,
    pub outcome: Option<ImportOutcome>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DraftState {
    Reading,
    Ready,
    Importing,
    Done,
    Failed,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct FileContents {
    /// For people, such as `KMZ`.
    pub format: String,
    pub areas: usize,
    pub lines: usize,
    pub points: usize,
    /// West, south, east, north. Across the antimeridian, east is past 180.
    #[schema(value_type = Option<Vec<f64>>)]
    pub bounds: Option<[f64; 4]>,
    pub attributes: Vec<AttributeSample>,
    /// The attribute that names the features, unless they have names of their own.
    pub name_by: Option<String>,
    /// Every guess and conversion that reading took.
    pub notes: Vec<String>,
    /// The first thousand.
    pub skipped: Vec<SkippedFeature>,
    pub skipped_count: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct AttributeSample {
    pub key: String,
    pub example: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct DraftFeature {
    /// From 1.
    pub number: usize,
    pub name: String,
    pub kind: FeatureKind,
    pub folder: Option<String>,
    pub color: Option<String>,
    pub vertices: usize,
    /// With fewer corners, if the file has very many.
    pub geometry: GeoJsonGeometry,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FeatureKind {
    Area,
    Line,
    Point,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", content = "coordinates")]
#[non_exhaustive]
pub enum GeoJsonGeometry {
    Point(Vertex),
    MultiPoint(Vec<Vertex>),
    LineString(Vec<Vertex>),
    MultiLineString(Vec<Vec<Vertex>>),
    Polygon(Vec<Vec<Vertex>>),
    MultiPolygon(Vec<Vec<Vec<Vertex>>>),
}

/// Lines and tracks always go in the overlay.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ImportChoice {
    /// The numbers of the features to bring in, if not all.
    pub only: Option<BTreeSet<usize>>,
    pub name_by: Option<String>,
    /// Zones, unless it says otherwise.
    pub areas: Option<AreasAs>,
    /// Unless it says otherwise, up to 500 become markers, and more go in the overlay.
    pub points: Option<PointsAs>,
    /// For points that have none of their own.
    pub symbol: Option<Symbol>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AreasAs {
    Zones,
    Overlay,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PointsAs {
    Markers,
    Overlay,
}
