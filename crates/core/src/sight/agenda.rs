//! What waits for a viewer to answer it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::Sight;
use crate::{
    DisclosureId, IncidentId, MemberId, Refusal, TalkgroupId,
    disclosure::{DisclosureRequest, Mode, Request},
    guests::{Applicant, GuestLink},
    incidents::{AttendanceState, Incident},
    talkgroups::Talkgroup,
};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Agenda {
    /// The open ones.
    pub incidents: Vec<Incident>,
    /// Those that ask the viewer to check in now.
    pub check_ins: Vec<IncidentId>,
    pub invitations: Vec<TalkgroupInvitation>,
    /// The talkgroups that a commander has let the viewer invite and admit to.
    pub doors: Vec<Door>,
    /// Those whom the viewer may admit.
    pub guests: Vec<Applicant>,
    /// The viewer's own, and those that they may answer.
    pub requests: Vec<DisclosureRequest>,
    pub switches: Vec<RuleSwitch>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct TalkgroupInvitation {
    pub talkgroup: TalkgroupId,
    pub name: String,
    /// The inviter's callsign; `null` if it is by the area.
    pub by: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Door {
    pub talkgroup: TalkgroupId,
    pub name: String,
}

/// A disclosure rule that the viewer may switch by hand.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct RuleSwitch {
    pub rule: DisclosureId,
    pub name: String,
    pub fields: BTreeSet<String>,
    pub on: bool,
}

impl Sight<'_> {
    pub fn agenda(self) -> Agenda {
        let (state, me) = (self.state, self.viewer.id);
        let attendance = state.incidents.attendance_of(me);
        let asking =
            attendance.filter(|(_, attendance)| attendance.state == AttendanceState::Asked);
        let inviting = state
            .talkgroups
            .iter()
            .filter(|group| group.invited.contains(&me));
        let delegated = state
            .talkgroups
            .iter()
            .filter(|group| group.delegates.contains(&me));
        Agenda {
            incidents: state
                .incidents
                .open()
                .filter_map(|open| self.show_incident(open))
                .collect(),
            check_ins: asking.map(|(incident, _)| incident).collect(),
            invitations: inviting.map(|group| self.invitation_to(group)).collect(),
            doors: delegated
                .map(|group| Door {
                    talkgroup: group.id,
                    name: group.name.clone(),
                })
                .collect(),
            guests: self.applicants().collect(),
            requests: state
                .disclosures
                .requests()
                .filter_map(|r| self.show_request(r))
                .collect(),
            switches: self.switches().collect(),
        }
    }

    /// Refuses unless the viewer may invite and admit to this talkgroup.
    pub fn require_door(self, talkgroup: TalkgroupId) -> Result<(), Refusal> {
        self.state
            .talkgroups
            .kept_by(self.viewer, talkgroup)
            .map(drop)
    }

    /// Those to the talkgroups that the viewer may invite to.
    pub fn guest_links(self) -> impl Iterator<Item = GuestLink> {
        let links = self.state.guests.links.values().copied();
        links.filter(move |link| {
            self.state
                .talkgroups
                .get(link.talkgroup)
                .is_ok_and(|g| g.is_kept_by(self.viewer))
        })
    }

    fn applicants(self) -> impl Iterator<Item = Applicant> {
        self.state
            .guests
            .waiting
            .iter()
            .filter_map(move |(&id, guest)| {
                let group = self.state.talkgroups.get(guest.talkgroup).ok()?;
                group.is_kept_by(self.viewer).then(|| Applicant {
                    id,
                    talkgroup: group.id,
                    talkgroup_name: group.name.clone(),
                    card: guest.card.clone(),
                    came: guest.came,
                })
            })
    }

    fn invitation_to(self, group: &Talkgroup) -> TalkgroupInvitation {
        let inviter = self.state.talkgroups.inviter(group.id, self.viewer.id);
        TalkgroupInvitation {
            talkgroup: group.id,
            name: group.name.clone(),
            by: inviter.and_then(|id| self.callsign_of(id)),
        }
    }

    fn show_request(self, request: &Request) -> Option<DisclosureRequest> {
        let mine_to_answer = request.is_for(self.viewer, self.state);
        if !mine_to_answer && request.viewer != self.viewer.id {
            return None;
        }
        Some(DisclosureRequest {
            id: request.id,
            rule: request.rule,
            viewer: request.viewer,
            viewer_callsign: self.callsign_of(request.viewer)?,
            member: request.member,
            member_callsign: self.callsign_of(request.member)?,
            fields: self
                .state
                .disclosures
                .rule(request.rule)
                .ok()?
                .terms
                .fields
                .clone(),
            asked: request.asked,
            state: request.state,
            mine_to_answer,
        })
    }

    fn switches(self) -> impl Iterator<Item = RuleSwitch> {
        let by_hand = self
            .state
            .disclosures
            .rules()
            .filter(|rule| rule.terms.mode == Mode::ByHand);
        let theirs =
            by_hand.filter(move |rule| rule.terms.may_be_switched_by(self.viewer, self.state));
        theirs.map(|rule| RuleSwitch {
            rule: rule.id,
            name: rule.terms.name.clone(),
            fields: rule.terms.fields.clone(),
            on: rule.terms.is_on(),
        })
    }

    pub(super) fn callsign_of(self, id: MemberId) -> Option<String> {
        Some(self.state.members.get(id).ok()?.callsign.clone())
    }
}
