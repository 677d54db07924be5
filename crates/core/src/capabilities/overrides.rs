//! What dispatchers have set for one member, whatever the zones say.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{
    Capabilities, Capability, PolicyEvent, checked_features, checked_rank,
    reporting::check_interval,
};
use crate::{Command, Decision, MemberId, Refusal, members, settings::present};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Override {
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    pub floor_rank: Option<u8>,
    /// In place of all that the zones disable.
    pub disabled_features: Option<BTreeSet<String>>,
    /// What each dispatcher has asked for. The device reports at the fastest rate that anybody or
    /// any zone wants.
    pub report_every_s: BTreeMap<MemberId, u32>,
}

/// What is absent stays as it is, and `null` hands it back to the zones.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct OverrideChange {
    /// Merged, capability by capability.
    #[schema(value_type = Option<BTreeMap<Capability, bool>>)]
    pub capabilities: Option<BTreeMap<Capability, Option<bool>>>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub floor_rank: Option<Option<u8>>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub disabled_features: Option<Option<BTreeSet<String>>>,
    /// The caller's own wish.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub report_every_s: Option<Option<u32>>,
}

#[derive(Debug, Clone)]
pub struct ChangeOverride(pub MemberId, pub OverrideChange);

impl Command for ChangeOverride {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(member, change) = self;
        let mut new = members::editable(decision, member)?.overridden.clone();
        for (capability, value) in change.capabilities.unwrap_or_default() {
            new.capabilities.remove(&capability);
            new.capabilities
                .extend(value.map(|allowed| (capability, allowed)));
        }
        new.floor_rank = checked_rank(change.floor_rank.unwrap_or(new.floor_rank))?;
        let features = change.disabled_features.unwrap_or(new.disabled_features);
        new.disabled_features = features.as_ref().map(checked_features).transpose()?;
        if let Some(wish) = change.report_every_s {
            let caller = decision.caller()?.id;
            wish.map_or(Ok(()), |seconds| {
                check_interval("report_every_s", seconds, 1)
            })?;
            new.report_every_s.remove(&caller);
            new.report_every_s
                .extend(wish.map(|seconds| (caller, seconds)));
        }
        set(decision, member, new);
        Ok(())
    }
}

/// Hands everything back to the zones.
#[derive(Debug, Clone, Copy)]
pub struct ClearOverride(pub MemberId);

impl Command for ClearOverride {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        members::editable(decision, self.0)?;
        set(decision, self.0, Override::default());
        Ok(())
    }
}

/// Before a dispatcher is removed: nobody goes on reporting for them.
pub(crate) fn drop_wishes_of(decision: &mut Decision<'_>, dispatcher: MemberId) {
    let members = decision.state().members.iter();
    let asked = members.filter(|m| m.overridden.report_every_s.contains_key(&dispatcher));
    for (member, mut new) in asked
        .map(|m| (m.id, m.overridden.clone()))
        .collect::<Vec<_>>()
    {
        new.report_every_s.remove(&dispatcher);
        set(decision, member, new);
    }
}

fn set(decision: &mut Decision<'_>, member: MemberId, terms: Override) {
    if (decision.state().members.get(member)).is_ok_and(|m| m.overridden != terms) {
        decision.emit(PolicyEvent::OverrideChanged { member, terms });
        decision.doubt_policy(member);
    }
}
