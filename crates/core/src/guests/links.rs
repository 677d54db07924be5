//! Links for guests. The secret in each is the hub's to keep.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::GuestEvent;
use crate::{
    Command, Decision, GuestLinkId, MemberId, Refusal, TalkgroupId, Timestamp,
    refusal::{at_most, in_range},
    talkgroups::kept_by_caller,
};

const USUAL_LIFE_S: u32 = 60 * 60;
const LONGEST_LIFE_S: u32 = 7 * 24 * 60 * 60;
const MOST_USES: u16 = 200;
const MOST_LINKS: usize = 1000;
const MOST_LINKS_OF_A_DELEGATE: usize = 50;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct GuestLink {
    pub id: GuestLinkId,
    pub talkgroup: TalkgroupId,
    pub by: MemberId,
    pub expires: Timestamp,
    pub uses_left: u16,
}

/// The only time that the link itself is shown.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct NewGuestLink {
    #[serde(flatten)]
    pub terms: GuestLink,
    pub link: String,
}

/// The ways by which this hub can send a link.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
pub struct Couriers {
    pub email: bool,
    pub sms: bool,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct GuestLinkRequest {
    pub talkgroup: TalkgroupId,
    /// An hour by default, and a week at most.
    pub expires_in_s: Option<u32>,
    /// How many may come by it; one by default.
    pub uses: Option<u16>,
    /// The name or address by which the guest's phone reaches the hub.
    pub host: Option<String>,
    /// Sends it there.
    pub email: Option<String>,
    /// Sends it there, by SMS.
    pub phone: Option<String>,
}

impl Command for GuestLinkRequest {
    /// With the talkgroup's name.
    type Output = (GuestLink, String);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let name = kept_by_caller(decision, self.talkgroup)?.name.clone();
        let (guests, caller) = (&decision.state().guests, decision.caller()?);
        let (life_s, uses) = (
            self.expires_in_s.unwrap_or(USUAL_LIFE_S),
            self.uses.unwrap_or(1),
        );
        in_range("expires_in_s", life_s, 1..=LONGEST_LIFE_S)?;
        in_range("uses", uses, 1..=MOST_USES)?;
        at_most(guests.links.len() + 1, MOST_LINKS, "guest links")?;
        if !caller.role.dispatches() {
            let theirs = guests.links.values().filter(|link| link.by == caller.id);
            at_most(
                theirs.count() + 1,
                MOST_LINKS_OF_A_DELEGATE,
                "guest links of one delegate",
            )?;
        }

        let link = GuestLink {
            id: guests.last_link.next(),
            talkgroup: self.talkgroup,
            by: caller.id,
            expires: decision.now + Duration::from_secs(life_s.into()),
            uses_left: uses,
        };
        decision.emit(GuestEvent::GuestLinkMade {
            link: link.id,
            talkgroup: link.talkgroup,
            inviter: link.by,
            expires: link.expires,
            uses,
        });
        Ok((link, name))
    }
}

/// Those who have come by it go on waiting.
#[derive(Debug, Clone, Copy)]
pub struct WithdrawLink(pub GuestLinkId);

impl Command for WithdrawLink {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(link) = self;
        let found = decision.state().guests.links.get(&link);
        (found.filter(|found| kept_by_caller(decision, found.talkgroup).is_ok()))
            .ok_or_else(|| Refusal::not_found("guest link", link))?;
        decision.emit(GuestEvent::GuestLinkEnded { link });
        Ok(())
    }
}

pub(crate) fn end_links(decision: &mut Decision<'_>, is_over: impl Fn(&GuestLink) -> bool) {
    let over = decision
        .state()
        .guests
        .links
        .values()
        .filter(|link| is_over(link));
    for link in over.map(|link| link.id).collect::<Vec<_>>() {
        decision.emit(GuestEvent::GuestLinkEnded { link });
    }
}
