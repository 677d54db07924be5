//! Guests: outsiders who come by a link to one talkgroup. Until somebody admits them they are not
//! members, and so can neither see nor be picked by anything.

mod arrivals;
mod links;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::links::end_links;
pub use self::{
    arrivals::{AnswerGuest, Applicant, Arrive, GuestCard, GuestTicket},
    links::{Couriers, GuestLink, GuestLinkRequest, NewGuestLink, WithdrawLink},
};
use crate::{
    ApplicantId, Decision, GuestLinkId, MemberId, Record, TalkgroupId, Timestamp, cards::Card,
};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Guests {
    pub(crate) links: BTreeMap<GuestLinkId, GuestLink>,
    pub(crate) waiting: BTreeMap<ApplicantId, Waiting>,
    last_link: GuestLinkId,
    last_applicant: ApplicantId,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Waiting {
    pub(crate) talkgroup: TalkgroupId,
    pub(crate) card: Card,
    pub(crate) came: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum GuestEvent {
    #[non_exhaustive]
    GuestLinkMade {
        link: GuestLinkId,
        talkgroup: TalkgroupId,
        inviter: MemberId,
        expires: Timestamp,
        uses: u16,
    },
    /// It was used up or withdrawn, or has expired.
    #[non_exhaustive]
    GuestLinkEnded { link: GuestLinkId },
    #[non_exhaustive]
    GuestArrived {
        applicant: ApplicantId,
        link: GuestLinkId,
        talkgroup: TalkgroupId,
        /// See [`Event::content`](crate::Event::content).
        #[serde(skip)]
        card: Card,
    },
    #[non_exhaustive]
    GuestAdmitted {
        applicant: ApplicantId,
        member: MemberId,
    },
    /// By nobody, if they had waited too long.
    #[non_exhaustive]
    GuestTurnedAway { applicant: ApplicantId },
}

impl GuestEvent {
    pub(crate) fn apply(&self, guests: &mut Guests, record: &Record) {
        match *self {
            Self::GuestLinkMade {
                link: id,
                talkgroup,
                inviter: by,
                expires,
                uses: uses_left,
            } => {
                guests.links.insert(
                    id,
                    GuestLink {
                        id,
                        talkgroup,
                        by,
                        expires,
                        uses_left,
                    },
                );
                guests.last_link = id;
            }
            Self::GuestLinkEnded { link } => drop(guests.links.remove(&link)),
            Self::GuestArrived {
                applicant,
                link,
                talkgroup,
                ref card,
            } => {
                (guests.links.entry(link))
                    .and_modify(|link| link.uses_left = link.uses_left.saturating_sub(1));
                let (card, came) = (card.clone(), record.time);
                guests.waiting.insert(
                    applicant,
                    Waiting {
                        talkgroup,
                        card,
                        came,
                    },
                );
                guests.last_applicant = applicant;
            }
            Self::GuestAdmitted { applicant, .. } | Self::GuestTurnedAway { applicant } => {
                guests.waiting.remove(&applicant);
            }
        }
    }
}

pub(crate) fn end_what_is_over(decision: &mut Decision<'_>) {
    let now = decision.now;
    end_links(decision, |link| link.expires <= now);
    arrivals::turn_away(decision, |guest| {
        now.since(guest.came) >= arrivals::LONGEST_WAIT
    });
}

/// Before a talkgroup is deleted.
pub(crate) fn close_door(decision: &mut Decision<'_>, talkgroup: TalkgroupId) {
    end_links(decision, |link| link.talkgroup == talkgroup);
    arrivals::turn_away(decision, |guest| guest.talkgroup == talkgroup);
}
