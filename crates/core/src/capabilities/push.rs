//! Pushing a changed policy to a member, and their device's acknowledgement.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Capability, Cause, Override, Policy, due};
use crate::{
    Command, Decision, MemberId, Refusal,
    members::{Member, Members},
    zones,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PolicyEvent {
    PolicyPushed {
        member: MemberId,
        policy: Policy,
    },
    PolicyAcknowledged {
        member: MemberId,
        revision: u32,
    },
    /// It has reached a device, which has not yet said that it obeys.
    #[non_exhaustive]
    PolicyDelivered {
        member: MemberId,
        revision: u32,
    },
    /// An interval that goes by distance changes with nearly every fix, and so is no new revision.
    #[non_exhaustive]
    IntervalChanged {
        member: MemberId,
        report_interval_s: u32,
        cause: Cause,
    },
    /// A push has changed whether others see this member's position, or they the others'.
    #[non_exhaustive]
    VisibilityChanged {
        member: MemberId,
    },
    #[non_exhaustive]
    OverrideChanged {
        member: MemberId,
        terms: Override,
    },
}

impl PolicyEvent {
    pub fn member(&self) -> MemberId {
        match *self {
            Self::PolicyPushed { member, .. }
            | Self::PolicyAcknowledged { member, .. }
            | Self::PolicyDelivered { member, .. }
            | Self::IntervalChanged { member, .. }
            | Self::VisibilityChanged { member }
            | Self::OverrideChanged { member, .. } => member,
        }
    }

    pub(crate) fn apply(&self, members: &mut Members) {
        members.update(self.member(), |member| match self {
            Self::PolicyPushed { policy, .. } => member.policy.clone_from(policy),
            Self::PolicyAcknowledged { revision, .. } => {
                member.acknowledged_revision = *revision;
                member.delivered_revision = member.delivered_revision.max(*revision);
            }
            Self::PolicyDelivered { revision, .. } => member.delivered_revision = *revision,
            Self::IntervalChanged {
                report_interval_s,
                cause,
                ..
            } => {
                member.policy.report_interval_s = *report_interval_s;
                member.policy.grounds.report_interval = *cause;
            }
            Self::VisibilityChanged { .. } => {}
            Self::OverrideChanged { terms, .. } => member.overridden.clone_from(terms),
        });
    }
}

/// What of a member's policy may be out of date.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Doubt {
    /// Only a distance has changed.
    Interval,
    Policy,
}

/// Brings a member's policy up to date, if anything about it has changed.
pub(crate) fn push(decision: &mut Decision<'_>, member: MemberId, doubt: Doubt) {
    let state = decision.state();
    let Ok(present) = state.members.get(member) else {
        return;
    };
    let (old, mut policy) = (&present.policy, due::policy(present, state, decision.now));
    if policy == *old {
        return;
    }
    if doubt == Doubt::Interval && policy.exceptions == old.exceptions {
        return decision.emit(PolicyEvent::IntervalChanged {
            member,
            report_interval_s: policy.report_interval_s,
            cause: policy.grounds.report_interval,
        });
    }

    let flips =
        |capability| old.revision > 0 && policy.allows(capability) != old.allows(capability);
    let changes_sight = flips(Capability::ReportLocation) || flips(Capability::SeeTeam);
    let comes_into_view = flips(Capability::ReportLocation) && present.is_hidden();
    policy.revision += 1;
    decision.emit(PolicyEvent::PolicyPushed { member, policy });
    if changes_sight {
        decision.emit(PolicyEvent::VisibilityChanged { member });
    }
    if comes_into_view {
        zones::come_into_view(decision, member);
    }
}

pub(crate) fn push_to_everyone(decision: &mut Decision<'_>) {
    doubt_where(decision, |_| true);
}

/// A zone must never trap anyone: whoever has gone silent in one gets their way to dispatch back.
pub(crate) fn free_the_silent(decision: &mut Decision<'_>) {
    let now = decision.now;
    doubt_where(decision, |member| {
        let policy = &member.policy;
        !policy.exceptions.is_empty()
            && member.is_lost(now)
            && policy.cuts_off_from_dispatch()
            && policy.cause(Capability::CallDispatcher) != Cause::NoFix
    });
}

fn doubt_where(decision: &mut Decision<'_>, wanted: impl Fn(&Member) -> bool) {
    for member in decision.state().members.ids_where(wanted) {
        decision.doubt_policy(member);
    }
}

/// The hub knows that this revision has reached a device of the caller's. `None` is the latest.
#[derive(Debug, Clone, Copy)]
pub struct Delivered(pub Option<u32>);

impl Command for Delivered {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        note_delivery(decision, self.0)
    }
}

pub(crate) fn note_delivery(
    decision: &mut Decision<'_>,
    revision: Option<u32>,
) -> Result<(), Refusal> {
    let caller = decision.caller()?;
    let (member, revision) = (
        caller.id,
        caller.policy.revision.min(revision.unwrap_or(u32::MAX)),
    );
    if revision > caller.delivered_revision {
        decision.emit(PolicyEvent::PolicyDelivered { member, revision });
    }
    Ok(())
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
