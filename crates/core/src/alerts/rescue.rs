//! The rescue talkgroup: the member, the dispatchers, and those who are best placed to help.

use super::Distress;
use crate::{
    Decision, MemberId, State, TalkgroupId, Timestamp,
    members::{Member, nearest_first},
    talkgroups,
};

/// Somebody further off than this is called only if there is nobody else.
const WITHIN_REACH_M: f64 = 2000.0;

pub(super) fn open_talkgroup(
    decision: &mut Decision<'_>,
    name: String,
    member: MemberId,
) -> TalkgroupId {
    let dispatchers = decision.state().index.dispatchers.iter().copied();
    let members: Vec<_> = dispatchers.chain([member]).collect();
    let talkgroup = talkgroups::create(decision, name);
    talkgroups::join(decision, talkgroup, members);
    talkgroup
}

/// It stays if a selector has come to depend on it.
pub(super) fn close_talkgroup(decision: &mut Decision<'_>, talkgroup: TalkgroupId) {
    talkgroups::delete(decision, talkgroup).ok();
}

/// A rule may have chosen the rescuers. If none has, or it found nobody, they are the nearest.
pub(super) fn send_nearest_unless_chosen(decision: &mut Decision<'_>, member: MemberId) {
    let state = decision.state();
    if let (Some(alert), Ok(victim)) = (state.alerts.of(member), state.members.get(member))
        && alert.rescuers(state).next().is_none()
    {
        let (talkgroup, rescuers) = (alert.talkgroup, nearest(state, victim, decision.now));
        talkgroups::join(decision, talkgroup, rescuers);
    }
}

/// With no position to go by, talkgroup mates are the likeliest to be close.
fn nearest(state: &State, victim: &Member, now: Timestamp) -> Vec<MemberId> {
    let can_go = |member: &&Member| {
        member.is_in_the_field()
            && !member.is_stranger(state)
            && member.is_available()
            && state.alerts.of(member.id).is_none()
    };
    let located = nearest_first(state.members.iter().filter(can_go), victim, now);
    let in_reach = located.iter().filter(|(m, _)| *m <= WITHIN_REACH_M);
    let mates = state.members.each(state.talkgroups.mates_of(victim.id));
    let choices: [Vec<_>; 3] = [
        in_reach.map(|&(_, member)| member).collect(),
        located.iter().map(|&(_, member)| member).take(1).collect(),
        mates.filter(can_go).map(|member| member.id).collect(),
    ];
    let best = choices.into_iter().find(|choice| !choice.is_empty());
    let wanted = state.settings.safety.rescuers.into();
    best.into_iter().flatten().take(wanted).collect()
}

impl Distress {
    pub(crate) fn rescuers<'a>(&self, state: &'a State) -> impl Iterator<Item = &'a Member> {
        let group = state.talkgroups.get(self.talkgroup).into_iter();
        let members = group.flat_map(|group| group.members.iter().copied());
        (state.members.each(members)).filter(|m| m.id != self.member && m.is_in_the_field())
    }
}
