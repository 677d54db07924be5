//! Pushing a changed policy to a member, and their device's acknowledgement.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Policy, policy::is_lost};
use crate::{
    Command, Decision, MemberId, Refusal,
    members::{Member, Members},
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PolicyEvent {
    PolicyPushed { member: MemberId, policy: Policy },
    PolicyAcknowledged { member: MemberId, revision: u32 },
}

impl PolicyEvent {
    pub fn member(&self) -> MemberId {
        let (Self::PolicyPushed { member, .. } | Self::PolicyAcknowledged { member, .. }) = self;
        *member
    }

    pub(crate) fn apply(&self, members: &mut Members) {
        members.update(self.member(), |member| match self {
            Self::PolicyPushed { policy, .. } => member.policy.clone_from(policy),
            Self::PolicyAcknowledged { revision, .. } => member.acknowledged_revision = *revision,
        });
    }
}

/// Brings a member's policy up to date, if anything about it has changed.
pub(crate) fn push(decision: &mut Decision<'_>, id: MemberId) {
    let state = decision.state();
    let Ok(member) = state.members.get(id) else {
        return;
    };
    let mut policy = Policy::due(member, state, decision.now);
    if policy != member.policy {
        policy.revision += 1;
        decision.emit(PolicyEvent::PolicyPushed { member: id, policy });
    }
}

pub(crate) fn push_to_everyone(decision: &mut Decision<'_>) {
    push_where(decision, |_| true);
}

/// A zone must never trap anyone: whoever has gone silent in one gets their way to dispatch back.
pub(crate) fn free_the_silent(decision: &mut Decision<'_>) {
    let now = decision.now;
    push_where(decision, |member| {
        !member.zones.is_empty() && is_lost(member, now) && member.policy.cuts_off_from_dispatch()
    });
}

fn push_where(decision: &mut Decision<'_>, wanted: impl Fn(&Member) -> bool) {
    for member in decision.state().members.ids_where(wanted) {
        push(decision, member);
    }
}

/// A device says that it now obeys this revision of its member's policy.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Acknowledge {
    pub revision: u32,
}

impl Command for Acknowledge {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self { revision } = self;
        let caller = decision.caller()?;
        if revision > caller.policy.revision {
            let reason = format!("the latest revision is {}", caller.policy.revision);
            return Err(Refusal::invalid("revision", reason));
        }
        if revision > caller.acknowledged_revision {
            let member = caller.id;
            decision.emit(PolicyEvent::PolicyAcknowledged { member, revision });
        }
        Ok(())
    }
}
