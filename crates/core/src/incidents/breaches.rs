//! Somebody is in an area without its access level.

use std::collections::{BTreeMap, BTreeSet};

use super::IncidentEvent;
use crate::{
    Decision, MemberId, State, ZoneId, members::Member, pairs::Pairs, rules::Occasion, warnings,
};

const MOST_NAMED: usize = 8;

/// These members' zones or cards have changed. A whole crew that a redrawn area has caught makes
/// one warning, not one each.
pub(crate) fn review_breaches(decision: &mut Decision<'_>, members: BTreeSet<MemberId>) {
    let mut new = BTreeMap::<ZoneId, BTreeSet<MemberId>>::new();
    for member in members {
        let state = decision.state();
        let before: BTreeSet<_> = state.incidents.breaches.of(member).collect();
        let now: BTreeSet<_> = state
            .members
            .each([member])
            .flat_map(|m| barred(m, state))
            .collect();
        for &zone in before.difference(&now) {
            decision.emit(IncidentEvent::BreachEnded { zone, member });
        }
        for &zone in now.difference(&before) {
            let access_level = decision.state().incidents.access_level(zone);
            decision.emit(IncidentEvent::AreaBreached {
                zone,
                member,
                access_level,
            });
            new.entry(zone).or_default().insert(member);
        }
    }
    for (zone, members) in new {
        warn(decision, zone, members);
    }
}

/// The zones that the member is in, and should not be.
fn barred(member: &Member, state: &State) -> impl Iterator<Item = ZoneId> {
    let zones = member.zones.iter().copied();
    zones.filter(|&zone| !member.sensor && !member.has_access(state.incidents.access_level(zone)))
}

fn warn(decision: &mut Decision<'_>, zone: ZoneId, members: BTreeSet<MemberId>) {
    let state = decision.state();
    let (Ok(area), Some(admin)) = (state.zones.get(zone), state.first_admin()) else {
        return;
    };
    let (area, level) = (&area.terms.name, state.incidents.access_level(zone));
    let named = state.members.each(members.iter().copied().take(MOST_NAMED));
    let names = Vec::from_iter(named.map(|member| member.callsign.as_str())).join(", ");
    let who = match members.len() {
        1 => format!("{names} is"),
        ..=MOST_NAMED => format!("{names} are"),
        all => format!("{names} and {} more are", all - MOST_NAMED),
    };
    let to_them =
        format!("Leave {area} now. It needs access level {level}, which you do not have.");
    let to_dispatchers = format!("{who} in {area} without access level {level}.");

    let occasion = Occasion {
        subject: members.first().copied().filter(|_| members.len() == 1),
        breach: Some(zone),
        ..Occasion::by(admin, state)
    };
    let dispatchers = &state.index.dispatchers - &members;
    warnings::send(decision, &occasion, members, to_them, None);
    warnings::send(decision, &occasion, dispatchers, to_dispatchers, None);
}
