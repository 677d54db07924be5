//! What holds for one member: the role's defaults, then their zones, then the safety net.

use std::{cmp::Reverse, collections::BTreeMap, time::Duration};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Capabilities, Capability};
use crate::{Refusal, State, Timestamp, ZoneId, members::Member, zones::Zone};

/// After this long with no trusted fix, nobody knows that the member is still in the zone.
const LOST_AFTER: Duration = Duration::from_secs(5 * 60);
/// A hidden member still reports, but only so that the hub sees them leave.
const HIDDEN_REPORT_INTERVAL_S: u32 = 120;

/// Why a capability is allowed or denied.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Cause {
    Role,
    Zone {
        zone: ZoneId,
    },
    /// With no trusted fix for five minutes, a member can always call the dispatcher.
    NoFix,
}

/// What a device is told. It answers by acknowledging the revision.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Policy {
    /// Rises with each change.
    pub revision: u32,
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    /// Only the causes other than the role.
    pub exceptions: BTreeMap<Capability, Cause>,
    pub report_interval_s: u32,
    /// In the field, a higher rank takes the floor from a lower one.
    #[serde(default)]
    pub floor_rank: u8,
}

impl Policy {
    pub fn allows(&self, capability: Capability) -> bool {
        self.capabilities.get(&capability) == Some(&true)
    }

    pub fn cause(&self, capability: Capability) -> Cause {
        *self.exceptions.get(&capability).unwrap_or(&Cause::Role)
    }

    /// Refuses with the cause in words, which answers "why can't this unit talk?".
    pub(crate) fn require(&self, capability: Capability, state: &State) -> Result<(), Refusal> {
        if self.allows(capability) {
            return Ok(());
        }
        let cause = match self.cause(capability) {
            Cause::Zone { zone } => format!("while in {}", state.zones.get(zone)?.terms.name),
            Cause::Role | Cause::NoFix => "to this role".to_owned(),
        };
        Err(Refusal::Denied { capability, cause })
    }

    pub(super) fn cuts_off_from_dispatch(&self) -> bool {
        !self.allows(Capability::CallDispatcher) || !self.allows(Capability::TakeFloor)
    }

    /// What should hold for `member` now, under the revision that they already have.
    pub(super) fn due(member: &Member, state: &State, now: Timestamp) -> Self {
        let mut policy = Self {
            revision: member.policy.revision,
            report_interval_s: state.settings.report_interval_s,
            floor_rank: floor_rank(state.zones.each(&member.zones)),
            ..Self::default()
        };
        for &capability in Capability::ALL {
            match zones_verdict(state.zones.each(&member.zones), capability) {
                Some((allowed, zone)) => policy.except(capability, allowed, Cause::Zone { zone }),
                None => {
                    let allowed = capability.default_for(member.role);
                    policy.capabilities.insert(capability, allowed);
                }
            }
        }
        if policy.cuts_off_from_dispatch() && is_lost(member, now) {
            policy.except(Capability::CallDispatcher, true, Cause::NoFix);
        }
        if !policy.allows(Capability::ReportLocation) {
            policy.report_interval_s = HIDDEN_REPORT_INTERVAL_S;
        }
        policy
    }

    fn except(&mut self, capability: Capability, allowed: bool, cause: Cause) {
        self.capabilities.insert(capability, allowed);
        self.exceptions.insert(capability, cause);
    }
}

/// The highest priority wins; at equal priority, deny wins.
pub(crate) fn zones_verdict<'a>(
    zones: impl Iterator<Item = &'a Zone>,
    capability: Capability,
) -> Option<(bool, ZoneId)> {
    let (_, allowed, zone) = zones
        .filter_map(|zone| {
            let allowed = *zone.terms.capabilities.get(&capability)?;
            Some((Reverse(zone.terms.priority), allowed, zone.id))
        })
        .min()?;
    Some((allowed, zone))
}

/// The highest priority wins; at equal priority, as with deny, the lower rank.
fn floor_rank<'a>(zones: impl Iterator<Item = &'a Zone>) -> u8 {
    let set = zones.filter_map(|zone| Some((Reverse(zone.terms.priority), zone.terms.floor_rank?)));
    set.min().map_or(0, |(_, rank)| rank)
}

pub(super) fn is_lost(member: &Member, now: Timestamp) -> bool {
    let trusted = member.track.trusted();
    trusted.is_none_or(|fix| now.since(fix.time) >= LOST_AFTER)
}
