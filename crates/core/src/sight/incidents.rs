//! What a viewer may know of incidents.

use super::Sight;
use crate::{
    IncidentId, Refusal,
    incidents::{Incident, Visit},
    members::Role,
};

impl<'a> Sight<'a> {
    pub fn incident(self, id: IncidentId) -> Result<Incident, Refusal> {
        let shown = self
            .state
            .incidents
            .get(id)
            .ok()
            .and_then(|found| self.show_incident(found));
        shown.ok_or_else(|| Refusal::not_found("incident", id))
    }

    /// Closed ones too, oldest first.
    pub fn incidents(self) -> impl Iterator<Item = Incident> {
        self.state
            .incidents
            .iter()
            .filter_map(move |incident| self.show_incident(incident))
    }

    /// In the order of arrival.
    pub fn visits(self, id: IncidentId) -> Result<&'a [Visit], Refusal> {
        self.viewer.role.require_dispatcher()?;
        self.state.incidents.get(id)?;
        Ok(self.state.incidents.visits(id))
    }

    /// The field is not told where it is. A guest knows only of one that they have come to.
    pub(super) fn show_incident(self, incident: &Incident) -> Option<Incident> {
        let mut shown = incident.clone();
        if !self.dispatches() {
            (shown.terms.areas, shown.terms.staging) = (Vec::new(), None);
        }
        let mut attended = self.state.incidents.attendance_of(self.viewer.id);
        (self.viewer.role != Role::Guest || attended.any(|(id, _)| id == incident.id))
            .then_some(shown)
    }
}
