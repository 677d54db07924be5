//! What happens to incidents, and to those who come to them.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Attendance, AttendanceState, Incident, IncidentTerms, Incidents, Visit, Way};
use crate::{IncidentId, MemberId, Timestamp, ZoneId, members::Member};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum IncidentEvent {
    /// For the first time, or again.
    #[non_exhaustive]
    IncidentOpened {
        incident: IncidentId,
        terms: IncidentTerms,
    },
    #[non_exhaustive]
    IncidentChanged {
        incident: IncidentId,
        terms: IncidentTerms,
    },
    #[non_exhaustive]
    IncidentClosed { incident: IncidentId, name: String },
    #[non_exhaustive]
    SceneNeared {
        incident: IncidentId,
        member: MemberId,
        /// To check in.
        asked: bool,
    },
    #[non_exhaustive]
    SceneLeft {
        incident: IncidentId,
        member: MemberId,
    },
    #[non_exhaustive]
    CheckedIn {
        incident: IncidentId,
        member: MemberId,
        callsign: String,
        way: Way,
    },
    #[non_exhaustive]
    CheckedOut {
        incident: IncidentId,
        member: MemberId,
        way: Way,
    },
    /// The member is in an area without the access level that it needs.
    #[non_exhaustive]
    AreaBreached {
        zone: ZoneId,
        member: MemberId,
        access_level: u8,
    },
    #[non_exhaustive]
    BreachEnded { zone: ZoneId, member: MemberId },
}

impl IncidentEvent {
    /// `None` if it is about the incident itself.
    pub fn member(&self) -> Option<MemberId> {
        match *self {
            Self::IncidentOpened { .. }
            | Self::IncidentChanged { .. }
            | Self::IncidentClosed { .. } => None,
            Self::SceneNeared { member, .. }
            | Self::SceneLeft { member, .. }
            | Self::CheckedIn { member, .. }
            | Self::CheckedOut { member, .. }
            | Self::AreaBreached { member, .. }
            | Self::BreachEnded { member, .. } => Some(member),
        }
    }

    pub(crate) fn apply(&self, all: &mut Incidents, time: Timestamp) {
        match self.clone() {
            Self::IncidentOpened {
                incident: id,
                terms,
            } => {
                let opened = all.by_id.get(&id).map_or(time, |old| old.opened);
                all.by_id.insert(
                    id,
                    Incident {
                        id,
                        terms,
                        opened,
                        closed: None,
                    },
                );
                all.scenes.entry(id).or_default();
                all.last = all.last.max(id);
            }
            Self::IncidentChanged { incident, terms } => {
                all.by_id
                    .entry(incident)
                    .and_modify(|old| old.terms = terms);
            }
            Self::IncidentClosed { incident, .. } => {
                all.by_id
                    .entry(incident)
                    .and_modify(|old| old.closed = Some(time));
                all.scenes.remove(&incident);
            }
            Self::SceneNeared {
                incident,
                member,
                asked,
            } => {
                all.scenes
                    .entry(incident)
                    .and_modify(|scene| scene.near.extend([member]));
                if asked {
                    all.set_attendance(incident, member, AttendanceState::Asked, time);
                }
            }
            Self::SceneLeft { incident, member } => {
                all.scenes.entry(incident).and_modify(|scene| {
                    scene.near.remove(&member);
                    scene.staged.remove(&member);
                    if scene
                        .attendance
                        .get(&member)
                        .is_some_and(|a| a.state == AttendanceState::Asked)
                    {
                        scene.attendance.remove(&member);
                    }
                });
            }
            Self::CheckedIn {
                incident,
                member,
                callsign,
                way,
            } => {
                all.set_attendance(incident, member, AttendanceState::OnScene, time);
                if way == Way::Staging {
                    all.scenes
                        .entry(incident)
                        .and_modify(|scene| scene.staged.extend([member]));
                }
                all.visits.entry(incident).or_default().push(Visit {
                    member,
                    callsign,
                    arrived: time,
                    arrived_by: way,
                    left: None,
                    left_by: None,
                });
            }
            Self::CheckedOut {
                incident,
                member,
                way,
            } => {
                let state = match way {
                    Way::WalkedOff => AttendanceState::Left,
                    _ => AttendanceState::CheckedOut,
                };
                all.set_attendance(incident, member, state, time);
                let mut visits = all.visits.entry(incident).or_default().iter_mut();
                if let Some(visit) = visits.rfind(|visit| visit.member == member) {
                    visit.left.get_or_insert(time);
                    visit.left_by = Some(way);
                }
            }
            Self::AreaBreached { zone, member, .. } => all.breaches.extend([(member, zone)]),
            Self::BreachEnded { zone, member } => drop(all.breaches.remove(&(member, zone))),
        }
    }
}

impl Incidents {
    /// The member has entered this zone.
    pub(crate) fn note_entry(&mut self, member: &Member, zone: ZoneId) {
        for (id, scene) in &mut self.scenes {
            let terms = self.by_id.get(id).map(|incident| &incident.terms);
            match terms.filter(|terms| terms.zones().any(|used| used == zone)) {
                Some(terms)
                    if terms
                        .staging
                        .is_some_and(|staging| member.zones.contains(&staging)) =>
                {
                    scene.staged.insert(member.id);
                }
                Some(_) => drop(scene.staged.remove(&member.id)),
                None => {}
            }
        }
    }

    fn set_attendance(
        &mut self,
        id: IncidentId,
        member: MemberId,
        state: AttendanceState,
        since: Timestamp,
    ) {
        if let Some(scene) = self.scenes.get_mut(&id) {
            scene.attendance.insert(member, Attendance { state, since });
        }
    }
}
