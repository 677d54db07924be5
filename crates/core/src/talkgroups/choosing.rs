//! Talkgroups that form themselves, by a selector and an area.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{DoorEvent, Talkgroup, TalkgroupEvent};
use crate::{
    Decision, MemberId, Refusal, State, TalkgroupId, ZoneId,
    members::Member,
    refusal::in_range,
    selectors::{Landmark, Selector},
};

/// One is dropped only this much further out, so that a jittering fix does not cut a call.
const MARGIN_M: f64 = 25.0;
const FURTHEST_M: f64 = 500_000.0;

/// Ties a talkgroup to a zone. If that is an incident's area, its access level holds here too.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Catchment {
    pub zone: ZoneId,
    /// From its edge.
    #[serde(default)]
    pub within_m: f64,
    #[serde(default)]
    pub entry: Entry,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "CatchmentEntry")]
#[schema(as = CatchmentEntry)]
#[non_exhaustive]
pub enum Entry {
    #[default]
    Join,
    Invite,
}

impl Catchment {
    pub(super) fn check(self, state: &State) -> Result<(), Refusal> {
        in_range("area.within_m", self.within_m, 0.0..=FURTHEST_M)?;
        Landmark::Zone { zone: self.zone }.check("area.zone", state)
    }

    fn reach(self, margin_m: f64) -> Selector {
        Selector::Within {
            within_m: self.within_m + margin_m,
            of: Landmark::Zone { zone: self.zone },
        }
    }

    fn takes(self, member: &Member, is_there_already: bool, state: &State) -> bool {
        let margin_m = if is_there_already { MARGIN_M } else { 0.0 };
        !member.sensor
            && (is_there_already || !member.is_hidden())
            && member.has_access(state.incidents.access_level(self.zone))
            && self.reach(margin_m).picks(member, state)
    }
}

impl Talkgroup {
    /// With an area, it also stands for the access level: that is on a card, and an incident asks
    /// it.
    pub(crate) fn conditions(&self) -> Option<Cow<'_, Selector>> {
        let who = self.who.as_ref()?;
        Some(self.area.map_or(Cow::Borrowed(who), |area| {
            let card = Selector::CardAtLeast {
                card_at_least: [].into(),
            };
            let incidents = Selector::SeverityAtLeast {
                severity_at_least: 1,
            };
            Cow::Owned(Selector::All {
                all: vec![who.clone(), area.reach(MARGIN_M), card, incidents],
            })
        }))
    }

    /// A guest is invited to one talkgroup, and no selector takes them into others.
    pub(super) fn would_choose(&self, member: &Member, state: &State) -> bool {
        let is_there_already = [&self.members, &self.invited, &self.declined]
            .iter()
            .any(|some| some.contains(&member.id));
        self.who.as_ref().is_some_and(|who| {
            !member.unverified
                && who.picks(member, state)
                && (is_there_already || !who.would_expose(member))
                && self
                    .area
                    .is_none_or(|area| area.takes(member, is_there_already, state))
        })
    }
}

/// Something has changed that the talkgroup asks about.
pub(crate) fn reconsider(decision: &mut Decision<'_>, talkgroup: TalkgroupId, member: MemberId) {
    let state = decision.state();
    let (Ok(group), Ok(judged)) = (state.talkgroups.get(talkgroup), state.members.get(member))
    else {
        return;
    };
    let is_in = group.members.contains(&member);
    if is_in && (group.who.is_none() || group.admitted.contains(&member)) {
        return;
    }
    let was_invited = group.invited.contains(&member) || group.declined.contains(&member);
    let entry = group.area.map_or(Entry::Join, |area| area.entry);
    match (is_in, group.would_choose(judged, state), entry) {
        (true, false, _) => decision.emit(TalkgroupEvent::TalkgroupLeft { talkgroup, member }),
        (false, true, Entry::Join) => {
            decision.emit(TalkgroupEvent::TalkgroupJoined { talkgroup, member });
        }
        (false, true, Entry::Invite) if !was_invited => {
            decision.emit(DoorEvent::MemberInvited {
                talkgroup,
                member,
                inviter: None,
            });
        }
        (false, false, _)
            if was_invited && state.talkgroups.inviter(talkgroup, member).is_none() =>
        {
            decision.emit(DoorEvent::InvitationEnded { talkgroup, member });
        }
        _ => {}
    }
}
