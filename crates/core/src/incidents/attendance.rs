//! Check-in: who is on scene, since when, and who left without saying so.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::IncidentEvent;
use crate::{
    Command, Decision, IncidentId, MemberId, Refusal, Timestamp, ZoneId, accounts::Purpose,
    members::Member, pairs::Pairs, zones::Movement,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Attendance {
    pub state: AttendanceState,
    pub since: Timestamp,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AttendanceState {
    /// They are near, and their device asks them to check in.
    Asked,
    OnScene,
    CheckedOut,
    /// Without checking out.
    Left,
}

/// How somebody came to be checked in, or out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Way {
    Password,
    /// By their own device, with no password.
    Device,
    Badge,
    Dispatcher,
    Staging,
    /// They left the scene without checking out.
    WalkedOff,
    /// The incident was closed.
    Closing,
    /// The member was removed.
    Removal,
}

/// One stay on scene.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Visit {
    pub member: MemberId,
    pub callsign: String,
    pub arrived: Timestamp,
    pub arrived_by: Way,
    pub left: Option<Timestamp>,
    pub left_by: Option<Way>,
}

/// A check-in or a check-out, as the API takes it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Checking {
    /// By default the caller. Only dispatchers may name anybody.
    pub member: Option<MemberId>,
    /// Their badge was shown.
    pub badge: Option<bool>,
    /// The caller's own, to check in.
    pub password: Option<String>,
}

impl Checking {
    /// Who it is for, and by which way.
    fn checked<'a>(
        &self,
        incident: IncidentId,
        decision: &'a Decision<'_>,
    ) -> Result<(&'a Member, Way), Refusal> {
        let (state, caller) = (decision.state(), decision.caller()?);
        let found = match self.member {
            Some(member) => {
                caller.role.require_dispatcher()?;
                state.members.check_all("member", &[member])?;
                let way = if self.badge == Some(true) {
                    Way::Badge
                } else {
                    Way::Dispatcher
                };
                (state.members.get(member)?, way)
            }
            None => (caller, Way::Device),
        };
        match state.seen_by(caller.id)?.incident(incident)?.closed {
            Some(_) => Err(Refusal::invalid("incident", "is closed")),
            None => Ok(found),
        }
    }
}

/// The core knows no password. Whoever gives it one in `Checking` has found it to be right.
#[derive(Debug, Clone)]
pub struct CheckIn(pub IncidentId, pub Checking);

impl Command for CheckIn {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(incident, checking) = self;
        let (member, way) = checking.checked(incident, decision)?;
        let way = match (
            way,
            member.passwords.contains(&Purpose::CheckIn),
            checking.password,
        ) {
            (Way::Device, true, Some(_)) => Way::Password,
            (Way::Device, true, None) => return Err(Refusal::invalid("password", "is missing")),
            _ => way,
        };
        let member = member.id;
        check_in(decision, incident, member, way);
        reconsider(decision, incident, member, Movement::MemberChanged);
        Ok(())
    }
}

/// Somebody who walked off can still be checked out, once they are accounted for.
#[derive(Debug, Clone)]
pub struct CheckOut(pub IncidentId, pub Checking);

impl Command for CheckOut {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(incident, checking) = self;
        let (member, way) = checking.checked(incident, decision)?;
        let visits = decision.state().incidents.visits(incident);
        let Some(last) = visits.iter().rfind(|visit| visit.member == member.id) else {
            return Err(Refusal::invalid(
                "member",
                format!("{} has not checked in", member.callsign),
            ));
        };
        if matches!(last.left_by, None | Some(Way::WalkedOff)) {
            let member = member.id;
            decision.emit(IncidentEvent::CheckedOut {
                incident,
                member,
                way,
            });
        }
        Ok(())
    }
}

/// The member, or the scene, may have moved.
pub(crate) fn reconsider(
    decision: &mut Decision<'_>,
    incident: IncidentId,
    member: MemberId,
    cause: Movement,
) {
    let (state, all) = (decision.state(), &decision.state().incidents);
    let (Some(found), Some(scene), Ok(judged)) = (
        all.if_open(incident),
        all.scenes.get(&incident),
        state.members.get(member),
    ) else {
        return;
    };
    if judged.sensor || judged.is_hidden() {
        return;
    }
    let (terms, is_on_scene) = (&found.terms, all.is_on_scene(incident, member));
    let is_close = terms.vicinity().picks(judged, state);
    let is_about = || is_close || terms.outskirts(state).picks(judged, state);
    if !scene.near.contains(&member) {
        if is_close || (is_on_scene && is_about()) {
            let asked = terms.check_in_within_m.is_some()
                && !is_on_scene
                && !judged.role.sits_at_a_console();
            decision.emit(IncidentEvent::SceneNeared {
                incident,
                member,
                asked,
            });
        }
    } else if !is_about() {
        // When it is the areas that were redrawn, nobody has gone anywhere.
        if is_on_scene && cause != Movement::ZoneMoved {
            let way = if scene.staged.contains(&member) {
                Way::Staging
            } else {
                Way::WalkedOff
            };
            decision.emit(IncidentEvent::CheckedOut {
                incident,
                member,
                way,
            });
        }
        decision.emit(IncidentEvent::SceneLeft { incident, member });
    }
}

/// The member has entered this zone, which may be where an incident stages.
pub(crate) fn pass_staging(decision: &mut Decision<'_>, member: MemberId, zone: ZoneId) {
    let staging =
        (decision.state().incidents.open()).filter(|incident| incident.terms.staging == Some(zone));
    for incident in staging.map(|incident| incident.id).collect::<Vec<_>>() {
        if decision
            .state()
            .members
            .get(member)
            .is_ok_and(|m| !m.sensor)
        {
            check_in(decision, incident, member, Way::Staging);
        }
    }
}

/// Before a member is removed.
pub(crate) fn excuse(decision: &mut Decision<'_>, member: MemberId) {
    let all = &decision.state().incidents;
    let on_scene = all.scenes.keys().filter(|&&id| all.is_on_scene(id, member));
    let mut events: Vec<_> = on_scene
        .map(|&incident| IncidentEvent::CheckedOut {
            incident,
            member,
            way: Way::Removal,
        })
        .collect();
    events.extend(
        all.breaches
            .of(member)
            .map(|zone| IncidentEvent::BreachEnded { zone, member }),
    );
    events.into_iter().for_each(|event| decision.emit(event));
}

pub(super) fn send_everyone_home(decision: &mut Decision<'_>, incident: IncidentId) {
    let state = decision.state();
    for member in state
        .members
        .ids_where(|m| state.incidents.is_on_scene(incident, m.id))
    {
        decision.emit(IncidentEvent::CheckedOut {
            incident,
            member,
            way: Way::Closing,
        });
    }
}

fn check_in(decision: &mut Decision<'_>, incident: IncidentId, member: MemberId, way: Way) {
    let state = decision.state();
    if let Ok(found) = state.members.get(member)
        && !state.incidents.is_on_scene(incident, member)
    {
        let callsign = found.callsign.clone();
        decision.emit(IncidentEvent::CheckedIn {
            incident,
            member,
            callsign,
            way,
        });
    }
}
