//! A guest comes, says who they are, and waits.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{GuestEvent, Waiting, end_links};
use crate::{
    ApplicantId, Command, Decision, GuestLinkId, MemberId, Refusal, TalkgroupId, Timestamp,
    cards::{self, Card, CardEdit, CardField},
    members::{self, Discipline, MemberEvent, Role},
    talkgroups::{self, kept_by_caller},
    text,
};

pub(super) const LONGEST_WAIT: Duration = Duration::from_secs(2 * 60 * 60);

/// What a guest fills in, with the code from their link.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct GuestCard {
    pub code: String,
    pub name: String,
    pub agency: Option<String>,
    pub phone: Option<String>,
    /// Why they have come.
    pub reason: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct GuestTicket {
    /// It begins to work when they are admitted.
    pub token: String,
    /// Its name.
    pub talkgroup: String,
}

/// A guest who waits.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Applicant {
    pub id: ApplicantId,
    pub talkgroup: TalkgroupId,
    pub talkgroup_name: String,
    /// In their own words.
    pub card: Card,
    pub came: Timestamp,
}

/// Somebody has shown the secret of this link.
#[derive(Debug, Clone)]
pub struct Arrive(pub GuestLinkId, pub GuestCard);

impl Command for Arrive {
    /// With the talkgroup's name.
    type Output = (ApplicantId, String);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(link, said) = self;
        decision.require_hub()?;
        let state = decision.state();
        let found = state
            .guests
            .links
            .get(&link)
            .filter(|found| found.expires > decision.now);
        let talkgroup = found
            .ok_or_else(|| Refusal::not_found("guest link", link))?
            .talkgroup;
        let (name, card) = (
            state.talkgroups.get(talkgroup)?.name.clone(),
            said.into_card()?,
        );

        let applicant = state.guests.last_applicant.next();
        decision.emit(GuestEvent::GuestArrived {
            applicant,
            link,
            talkgroup,
            card,
        });
        end_links(decision, |link| link.uses_left == 0);
        Ok((applicant, name))
    }
}

impl GuestCard {
    fn into_card(self) -> Result<Card, Refusal> {
        let optional = [
            ("agency", self.agency),
            ("phone", self.phone),
            ("reason", self.reason),
        ];
        let given = optional
            .into_iter()
            .filter_map(|(field, said)| Some((field, said.filter(|s| !text::is_blank(s))?)));
        let fields = [("name", self.name)].into_iter().chain(given);
        let edit = fields.map(|(field, said)| {
            Ok((
                field.to_owned(),
                Some(CardField::Text(text::name(field, &said)?)),
            ))
        });
        Card::default().edited(edit.collect::<Result<CardEdit, Refusal>>()?)
    }
}

/// Admits a guest, or with `false` turns them away.
#[derive(Debug, Clone, Copy)]
pub struct AnswerGuest(pub ApplicantId, pub bool);

impl Command for AnswerGuest {
    /// Who they have become.
    type Output = Option<MemberId>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(applicant, admits) = self;
        let found = decision.state().guests.waiting.get(&applicant);
        let found = found.filter(|guest| kept_by_caller(decision, guest.talkgroup).is_ok());
        let Waiting {
            talkgroup, card, ..
        } = found
            .ok_or_else(|| Refusal::not_found("waiting guest", applicant))?
            .clone();
        if !admits {
            decision.emit(GuestEvent::GuestTurnedAway { applicant });
            return Ok(None);
        }
        let name = match card.get("name") {
            Some(CardField::Text(name)) => name,
            _ => "",
        };
        let callsign = members::spare_callsign(decision, name)?;

        let member = members::add(decision, callsign, Role::Guest, Discipline::Other);
        decision.emit(MemberEvent::VerificationChanged {
            member,
            verified: false,
        });
        cards::save(decision, member, card);
        talkgroups::admit(decision, talkgroup, member);
        decision.settle();
        members::enrol(decision, member);
        decision.emit(GuestEvent::GuestAdmitted { applicant, member });
        Ok(Some(member))
    }
}

pub(super) fn turn_away(decision: &mut Decision<'_>, is_over: impl Fn(&Waiting) -> bool) {
    let over = decision
        .state()
        .guests
        .waiting
        .iter()
        .filter(|(_, guest)| is_over(guest));
    for applicant in over.map(|(&id, _)| id).collect::<Vec<_>>() {
        decision.emit(GuestEvent::GuestTurnedAway { applicant });
    }
}
