//! Incidents: how grave each is, where it is, and who is there.

mod attendance;
mod breaches;
mod commands;
mod events;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::{
    attendance::{Attendance, AttendanceState, CheckIn, CheckOut, Checking, Visit, Way},
    commands::{ChangeIncident, IncidentChange},
    events::IncidentEvent,
};
pub(crate) use self::{
    attendance::{excuse, pass_staging, reconsider},
    breaches::review_breaches,
};
use crate::{
    IncidentId, MemberId, Refusal, State, Timestamp, ZoneId,
    selectors::{Landmark, Selector},
};

const USUAL_VICINITY_M: f64 = 200.0;
/// One has left only this far beyond where one would be asked, so that a jittering fix does
/// neither.
const OUTSKIRTS_M: f64 = 100.0;
/// From staging to an area.
const LONGEST_WAY_M: f64 = 20_000.0;

/// What a dispatcher writes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct IncidentTerms {
    pub name: String,
    /// From 1 to 5, the gravest.
    pub severity: u8,
    #[serde(default)]
    pub areas: Vec<IncidentArea>,
    /// To enter it is to check in.
    #[serde(default)]
    pub staging: Option<ZoneId>,
    /// Who comes this near an area is asked to check in; `null` asks nobody.
    #[serde(default = "usual_vicinity")]
    pub check_in_within_m: Option<f64>,
}

fn usual_vicinity() -> Option<f64> {
    Some(USUAL_VICINITY_M)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct IncidentArea {
    pub zone: ZoneId,
    /// From 0 to 9: what the `access_level` on a card must be at least.
    #[serde(default)]
    pub access_level: u8,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Incident {
    pub id: IncidentId,
    #[serde(flatten)]
    pub terms: IncidentTerms,
    pub opened: Timestamp,
    pub closed: Option<Timestamp>,
}

impl IncidentTerms {
    pub fn new(name: impl Into<String>, severity: u8) -> Self {
        Self {
            name: name.into(),
            severity,
            areas: Vec::new(),
            staging: None,
            check_in_within_m: usual_vicinity(),
        }
    }

    /// Picks those who have not left. However far off staging is, the way from there to an area
    /// belongs to the scene.
    pub(crate) fn outskirts(&self, state: &State) -> Selector {
        let staging = (self.staging).and_then(|zone| state.zones.get(zone).ok()?.area.centre());
        self.around(|landmark| {
            let way_m = staging.and_then(|from| landmark.distance_m(from, LONGEST_WAY_M, state));
            way_m
                .unwrap_or(0.0)
                .min(LONGEST_WAY_M)
                .max(self.vicinity_m())
                + OUTSKIRTS_M
        })
    }

    fn vicinity(&self) -> Selector {
        self.around(|_| self.vicinity_m())
    }

    fn vicinity_m(&self) -> f64 {
        self.check_in_within_m.unwrap_or(USUAL_VICINITY_M)
    }

    fn around(&self, within_m: impl Fn(Landmark) -> f64) -> Selector {
        let near = |zone| {
            let of = Landmark::Zone { zone };
            let within_m = within_m(of);
            Selector::Within { within_m, of }
        };
        Selector::Any {
            any: self.zones().map(near).collect(),
        }
    }

    fn zones(&self) -> impl Iterator<Item = ZoneId> {
        self.areas.iter().map(|area| area.zone).chain(self.staging)
    }
}

/// Who is at an open incident.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
struct Scene {
    near: BTreeSet<MemberId>,
    attendance: BTreeMap<MemberId, Attendance>,
    /// Those who have entered no area since they were in staging.
    staged: BTreeSet<MemberId>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Incidents {
    by_id: BTreeMap<IncidentId, Incident>,
    scenes: BTreeMap<IncidentId, Scene>,
    visits: BTreeMap<IncidentId, Vec<Visit>>,
    /// Who is in which area without its access level.
    pub(crate) breaches: BTreeSet<(MemberId, ZoneId)>,
    last: IncidentId,
}

impl Incidents {
    pub(crate) fn get(&self, id: IncidentId) -> Result<&Incident, Refusal> {
        let incident = self.by_id.get(&id);
        incident.ok_or_else(|| Refusal::not_found("incident", id))
    }

    pub(crate) fn if_open(&self, id: IncidentId) -> Option<&Incident> {
        self.by_id
            .get(&id)
            .filter(|incident| incident.closed.is_none())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Incident> {
        self.by_id.values()
    }

    pub(crate) fn open(&self) -> impl Iterator<Item = &Incident> {
        self.scenes.keys().filter_map(|id| self.by_id.get(id))
    }

    /// The open ones that have this zone for an area, or for staging.
    pub(crate) fn using(&self, zone: ZoneId) -> impl Iterator<Item = &Incident> {
        self.open()
            .filter(move |incident| incident.terms.zones().any(|used| used == zone))
    }

    pub(crate) fn severity(&self) -> Option<u8> {
        self.open().map(|incident| incident.terms.severity).max()
    }

    /// The highest that any open incident asks.
    pub(crate) fn access_level(&self, zone: ZoneId) -> u8 {
        let areas = self.open().flat_map(|incident| &incident.terms.areas);
        let levels = areas
            .filter(|area| area.zone == zone)
            .map(|area| area.access_level);
        levels.max().unwrap_or(0)
    }

    pub(crate) fn attendance_of(
        &self,
        member: MemberId,
    ) -> impl Iterator<Item = (IncidentId, Attendance)> {
        (self.scenes.iter())
            .filter_map(move |(&id, scene)| Some((id, *scene.attendance.get(&member)?)))
    }

    pub(crate) fn is_on_scene(&self, id: IncidentId, member: MemberId) -> bool {
        let attendance = self
            .scenes
            .get(&id)
            .and_then(|scene| scene.attendance.get(&member));
        attendance.is_some_and(|attendance| attendance.state == AttendanceState::OnScene)
    }

    pub(crate) fn visits(&self, id: IncidentId) -> &[Visit] {
        self.visits.get(&id).map_or(&[], Vec::as_slice)
    }
}
