//! Opening, grading and closing incidents.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{IncidentArea, IncidentEvent, IncidentTerms, attendance};
use crate::{
    Command, Decision, IncidentId, Refusal, State, ZoneId,
    refusal::{at_most, in_range},
    selectors::{self, Fact, Landmark},
    settings::present,
    text,
    zones::Movement,
};

const MOST_OPEN: usize = 100;
const MOST_AREAS: usize = 100;
const FURTHEST_VICINITY_M: f64 = 50_000.0;

impl Command for IncidentTerms {
    type Output = IncidentId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<IncidentId, Refusal> {
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let (incident, terms) = (state.incidents.last.next(), self.checked()?);
        terms.check_zones(state)?;
        require_room(state)?;
        let staging = terms.staging;
        decision.emit(IncidentEvent::IncidentOpened { incident, terms });
        look_around(decision, incident, staging);
        Ok(incident)
    }
}

/// What is absent stays as it is. `areas` replaces the whole list.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct IncidentChange {
    pub name: Option<String>,
    pub severity: Option<u8>,
    pub areas: Option<Vec<IncidentArea>>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub staging: Option<Option<ZoneId>>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub check_in_within_m: Option<Option<f64>>,
    /// `false` opens it again.
    pub closed: Option<bool>,
}

#[derive(Debug, Clone)]
pub struct ChangeIncident(pub IncidentId, pub IncidentChange);

impl Command for ChangeIncident {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(incident, change) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let old = state.incidents.get(incident)?.clone();
        let terms = IncidentTerms {
            name: change.name.unwrap_or_else(|| old.terms.name.clone()),
            severity: change.severity.unwrap_or(old.terms.severity),
            areas: change.areas.unwrap_or_else(|| old.terms.areas.clone()),
            staging: change.staging.unwrap_or(old.terms.staging),
            check_in_within_m: change
                .check_in_within_m
                .unwrap_or(old.terms.check_in_within_m),
        };
        let (terms, was_open) = (terms.checked()?, old.closed.is_none());
        let is_open = change.closed.map_or(was_open, |closed| !closed);
        // The zones of a closed one may have been deleted since.
        if is_open || terms.zones().ne(old.terms.zones()) {
            terms.check_zones(state)?;
        }

        let name = terms.name.clone();
        let new_staging = (terms.staging)
            .filter(|_| is_open && (!was_open || terms.staging != old.terms.staging));
        if is_open && !was_open {
            require_room(state)?;
            decision.emit(IncidentEvent::IncidentOpened { incident, terms });
        } else if terms != old.terms {
            decision.emit(IncidentEvent::IncidentChanged { incident, terms });
        }
        if was_open && !is_open {
            attendance::send_everyone_home(decision, incident);
            decision.emit(IncidentEvent::IncidentClosed { incident, name });
        }
        look_around(decision, incident, new_staging);
        Ok(())
    }
}

impl IncidentTerms {
    fn checked(mut self) -> Result<Self, Refusal> {
        self.name = text::name("name", &self.name)?;
        in_range("severity", self.severity, 1..=5)?;
        if let Some(within_m) = self.check_in_within_m {
            in_range("check_in_within_m", within_m, 0.0..=FURTHEST_VICINITY_M)?;
        }
        at_most(self.areas.len(), MOST_AREAS, "areas in an incident")?;
        let mut seen = BTreeSet::new();
        for (n, area) in self.areas.iter().enumerate() {
            in_range(
                &format!("areas[{n}].access_level"),
                area.access_level,
                0..=9,
            )?;
            if !seen.insert(area.zone) {
                return Err(Refusal::invalid(
                    format!("areas[{n}].zone"),
                    "is listed twice",
                ));
            }
        }
        Ok(self)
    }

    /// Those whom a zone's selector passes over never enter it, and so would never be noticed
    /// there.
    fn check_zones(&self, state: &State) -> Result<(), Refusal> {
        let areas = self.areas.iter().enumerate();
        let areas = areas.map(|(n, area)| (format!("areas[{n}].zone"), area.zone));
        for (field, zone) in areas.chain(self.staging.map(|zone| ("staging".to_owned(), zone))) {
            Landmark::Zone { zone }.check(&field, state)?;
            let terms = &state.zones.get(zone)?.terms;
            if terms.who.is_some() {
                let reason = format!(
                    "{} binds only some; use a zone that binds everyone",
                    terms.name
                );
                return Err(Refusal::invalid(field, reason));
            }
        }
        Ok(())
    }
}

fn require_room(state: &State) -> Result<(), Refusal> {
    at_most(
        state.incidents.scenes.len() + 1,
        MOST_OPEN,
        "open incidents",
    )
}

/// Those who are there already must not have to move to be noticed.
fn look_around(decision: &mut Decision<'_>, incident: IncidentId, new_staging: Option<ZoneId>) {
    for member in decision.state().members.ids_where(|_| true) {
        let is_staged = |zone: &ZoneId| {
            (decision.state().members.get(member)).is_ok_and(|m| m.zones.contains(zone))
        };
        if let Some(zone) = new_staging.filter(is_staged) {
            attendance::pass_staging(decision, member, zone);
        }
        attendance::reconsider(decision, incident, member, Movement::ZoneMoved);
        decision.doubt_access(member);
    }
    selectors::react_for_all(decision, Fact::Incidents);
}
