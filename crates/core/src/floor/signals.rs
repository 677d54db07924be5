//! What the hub puts on the air by itself, for members and not for a talkgroup. It takes no
//! talkgroup's floor, and so is heard over whatever else is being said.

use std::collections::BTreeSet;

use super::{
    AlertTone, Claim, EndReason, Target,
    turns::{end_where, take, wait_in_line},
};
use crate::{ClipId, Decision, MemberId};

/// Whoever is talking cannot hear, so the evacuation signal takes them off the air.
pub(crate) fn sound_to(
    decision: &mut Decision<'_>,
    by: MemberId,
    tone: AlertTone,
    members: BTreeSet<MemberId>,
) {
    if tone == AlertTone::Evacuation {
        end_where(decision, EndReason::Preempted, |claim| {
            claim.is_spoken() && members.contains(&claim.member)
        });
    }
    if let Some(claim) = claim(decision, by, members, (Some(tone), None)) {
        take(decision, &claim).ok();
    }
}

/// Two recordings at once would be noise, so one waits for the other.
pub(crate) fn play_clip(
    decision: &mut Decision<'_>,
    by: MemberId,
    clip: ClipId,
    members: BTreeSet<MemberId>,
) {
    if let Some(claim) = claim(decision, by, members, (None, Some(clip)))
        && take(decision, &claim).is_err()
    {
        wait_in_line(decision, claim);
    }
}

/// For those of the members who are not about to hear this very sound anyway.
fn claim(
    decision: &Decision<'_>,
    by: MemberId,
    mut members: BTreeSet<MemberId>,
    (tone, clip): (Option<AlertTone>, Option<ClipId>),
) -> Option<Claim> {
    let state = decision.state();
    let alike = (state.floors.claims()).filter(|other| (other.tone, other.clip) == (tone, clip));
    for other in alike.filter_map(Claim::listed) {
        members.retain(|member| !other.contains(member));
    }
    let by = state.dispatcher_or_stand_in(by);
    (!members.is_empty()).then(|| Claim {
        tone,
        clip,
        ..Claim::new(decision, by, Target::Members(members))
    })
}
