//! Working out what holds for one member: the role's defaults, then their zones, then a
//! dispatcher's override, and last the safety net.

use std::{cmp::Reverse, collections::BTreeSet};

use super::{Capability, Cause, Policy};
use crate::{State, Timestamp, ZoneId, alerts::Distress, members::Member, zones::Zone};

/// A hidden member still reports, but only so that the hub sees them leave.
const HIDDEN_REPORT_INTERVAL_S: u32 = 120;
const DISTRESS_REPORT_INTERVAL_S: u32 = 2;

/// What should hold for `member` now, under the revision that they already have.
pub(super) fn policy(member: &Member, state: &State, now: Timestamp) -> Policy {
    let mut policy = Policy {
        revision: member.policy.revision,
        distress: state.alerts.of(member.id).map(Distress::lifeline),
        remote: state.openings.get(&member.id).cloned().unwrap_or_default(),
        ..Policy::default()
    };
    for &capability in Capability::ALL {
        let (allowed, cause) = verdict(state, member, &member.zones, capability);
        policy.set(capability, allowed, cause);
    }
    if policy.cuts_off_from_dispatch() && member.is_lost(now) {
        policy.set(Capability::CallDispatcher, true, Cause::NoFix);
    }

    let inside: Vec<_> = state.zones.each(&member.zones).collect();
    (policy.floor_rank, policy.grounds.floor_rank) = floor_rank(member, &inside);
    (policy.report_interval_s, policy.grounds.report_interval) =
        match policy.allows(Capability::ReportLocation) {
            true => report_interval_s(member, &inside, state),
            false => (
                HIDDEN_REPORT_INTERVAL_S,
                policy.cause(Capability::ReportLocation),
            ),
        };
    if policy.distress.is_some() && policy.report_interval_s > DISTRESS_REPORT_INTERVAL_S {
        policy.report_interval_s = DISTRESS_REPORT_INTERVAL_S;
        policy.grounds.report_interval = Cause::Distress;
    }
    policy.grounds.disabled_features = match &member.overridden.disabled_features {
        Some(features) => features
            .iter()
            .map(|name| (name.clone(), Cause::Override))
            .collect(),
        None => (inside.iter())
            .flat_map(|zone| {
                zone.terms
                    .disabled_features
                    .iter()
                    .map(|name| (name.clone(), in_zone(zone)))
            })
            .collect(),
    };
    policy.disabled_features = policy.grounds.disabled_features.keys().cloned().collect();
    policy
}

/// Whether the member's position would be hidden, were they inside just these zones.
pub(crate) fn would_hide(state: &State, member: &Member, inside: &BTreeSet<ZoneId>) -> bool {
    !verdict(state, member, inside, Capability::ReportLocation).0
}

fn verdict(
    state: &State,
    member: &Member,
    inside: &BTreeSet<ZoneId>,
    capability: Capability,
) -> (bool, Cause) {
    use Capability::*;
    let is_vital = matches!(
        capability,
        CallDispatcher | ShareDispatcher | ReceiveMedia | ReportLocation
    );
    match as_ordered(state, member, inside, capability) {
        (false, _) if is_vital && state.alerts.of(member.id).is_some() => (true, Cause::Distress),
        ordered => ordered,
    }
}

/// Among zones the highest priority wins; at equal priority, deny wins.
fn as_ordered(
    state: &State,
    member: &Member,
    inside: &BTreeSet<ZoneId>,
    capability: Capability,
) -> (bool, Cause) {
    if let Some(&allowed) = member.overridden.capabilities.get(&capability) {
        return (allowed, Cause::Override);
    }
    let within =
        (state.zones.each(inside)).map(|zone| (zone, &zone.terms.capabilities, in_zone(zone)));
    let without = (state.zones.each(member.assigned.difference(inside)))
        .map(|zone| (zone, &zone.terms.outside, Cause::Outside { zone: zone.id }));
    let voices = within.chain(without).filter_map(|(zone, said, cause)| {
        Some((
            (
                Reverse(zone.terms.priority),
                *said.get(&capability)?,
                zone.id,
            ),
            cause,
        ))
    });
    match voices.min_by_key(|&(order, _)| order) {
        Some(((_, allowed, _), cause)) => (allowed, cause),
        None => (capability.default_for(member.role), Cause::Role),
    }
}

/// The highest priority wins; at equal priority, as with deny, the lower rank.
fn floor_rank(member: &Member, inside: &[&Zone]) -> (u8, Cause) {
    let set = inside
        .iter()
        .filter_map(|&zone| Some((zone.terms.floor_rank?, zone)));
    let by_zone = set.min_by_key(|&(rank, zone)| (Reverse(zone.terms.priority), rank));
    (member
        .overridden
        .floor_rank
        .map(|rank| (rank, Cause::Override)))
    .or(by_zone.map(|(rank, zone)| (rank, in_zone(zone))))
    .unwrap_or((0, Cause::Role))
}

/// The shortest wins, whatever its priority: nobody gets fewer reports than they asked for.
fn report_interval_s(member: &Member, inside: &[&Zone], state: &State) -> (u32, Cause) {
    let place = member.track.trusted().map(|fix| fix.place());
    let by_zones = inside.iter().filter_map(|zone| {
        Some((
            zone.terms.reporting?.interval_s(zone, place, state),
            in_zone(zone),
        ))
    });
    let wishes = member.overridden.report_every_s.values();
    (wishes
        .map(|&seconds| (seconds, Cause::Override))
        .chain(by_zones))
    .min_by_key(|&(seconds, _)| seconds)
    .unwrap_or((state.settings.report_interval_s, Cause::Role))
}

fn in_zone(zone: &Zone) -> Cause {
    Cause::Zone { zone: zone.id }
}
