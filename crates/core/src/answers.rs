//! The bodies of the API's answers, where they are more than a view.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    DeviceId, MemberId,
    capabilities::{Capability, Policy},
    positions::RejectedFix,
    rules::RuleTerms,
    sight::MemberView,
    zones::Zone,
};

/// An error, as RFC 9457 has it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Problem {
    pub status: u16,
    pub title: String,
    /// What programs match on. It never changes.
    pub code: String,
    /// What people read.
    pub detail: String,
    /// The path to the faulty part of the request, such as `circle.radius_m`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub field: Option<String>,
}

/// A part of a list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Page<T> {
    pub items: Vec<T>,
    /// Pass it as `?after=` for more; `null` on the last page.
    pub next: Option<String>,
}

/// The only time that a token is shown: the hub keeps just its hash.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct AddedMember {
    #[serde(flatten)]
    pub member: MemberView,
    pub token: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct EnrolledDevice {
    pub id: DeviceId,
    pub token: String,
}

/// The sender's policy rides on the answer, so a device that only reports gets it too.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct PositionsTaken {
    #[serde(flatten)]
    pub policy: Policy,
    pub rejected: Vec<RejectedFix>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct ZoneWithMembers {
    #[serde(flatten)]
    pub zone: Zone,
    pub members: Vec<MemberId>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Imported {
    pub zones: Vec<ZoneWithMembers>,
    pub skipped: Vec<SkippedFeature>,
}

/// Something in a file that does not come in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct SkippedFeature {
    pub name: String,
    pub reason: String,
}

/// Where a coordinate is, and how it was read.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Location {
    pub lat: f64,
    pub lon: f64,
    /// For people, such as `MGRS`.
    pub notation: String,
    /// The side of its grid square, or the uncertainty that it states.
    pub precision_m: Option<f64>,
    /// Whatever was assumed, or could be meant otherwise.
    pub notes: Vec<String>,
}

/// A ready-made set of capabilities for a zone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Preset {
    pub name: String,
    pub description: String,
    pub capabilities: BTreeMap<Capability, bool>,
}

/// A rule to start from. Where it names the zone `z0`, one is yet to be chosen.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RulePreset {
    #[serde(default)]
    pub description: String,
    pub rule: RuleTerms,
}

/// A map that the hub serves.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct MapInfo {
    pub id: String,
    pub name: String,
    pub format: TileFormat,
    /// West, south, east, north.
    #[schema(value_type = Vec<f64>)]
    pub bounds: [f64; 4],
    pub min_zoom: u8,
    pub max_zoom: u8,
    /// Plain text.
    pub attribution: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TileFormat {
    /// Mapbox Vector Tiles.
    Vector,
    Raster,
}

/// What has become of voice packets since the hub started.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct VoiceCounters {
    pub relayed: u64,
    pub malformed: u64,
    pub oversized: u64,
    /// From a connection that did not hold the floor for them.
    pub floorless: u64,
    pub too_fast: u64,
    /// Connections closed because they had stopped reading.
    pub listeners_cut_off: u64,
}

/// What a join link pins. Both are `null` on loopback, where the hub speaks no TLS.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Identity {
    /// The SHA-256 of the hub's certificate.
    pub fingerprint: Option<String>,
    /// The SHA-256 of the hub's own authority, unless it shows the agency's certificate.
    pub authority: Option<String>,
}
