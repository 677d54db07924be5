//! Who is inside. Entering is immediate, and leaving takes proof, so that a fix that jitters on
//! the edge does not switch a radio on and off.

use std::{collections::BTreeSet, time::Duration};

use super::{Movement, Zone, ZoneEvent, Zones};
use crate::{Decision, MemberId, ZoneId, members::Member, positions::Position};

/// Fixes that stay outside for this long mean that the member has left, however near they are.
const PATIENCE: Duration = Duration::from_secs(30);
/// Over a longer gap, the straight line between two fixes says little of the way taken.
const LONGEST_CROSSING: Duration = Duration::from_secs(60);

/// What one fix does to a member's zones.
#[derive(Debug, Default)]
pub(crate) struct Step {
    /// Those that the member is in afterwards.
    pub(crate) zones: BTreeSet<ZoneId>,
    /// Those of them that the fix is outside of.
    pub(crate) leaving: Vec<ZoneId>,
    entered: Vec<ZoneId>,
    left: Vec<ZoneId>,
    crossed: Vec<ZoneId>,
}

impl Step {
    pub(crate) fn judge(zones: &Zones, member: &Member, fix: &Position) -> Self {
        if fix.doubtful {
            return Self {
                zones: member.zones.clone(),
                ..Self::default()
            };
        }
        let mut inside = zones.at(fix.place());
        let (left, leaving): (Vec<_>, Vec<_>) = (member.zones.difference(&inside))
            .partition(|&&id| zones.get(id).is_ok_and(|zone| has_left(member, zone, fix)));
        let entered = inside.difference(&member.zones).copied().collect();
        let crossed = passed_on_the_way(zones, member, fix)
            .filter(|id| !inside.contains(id) && !member.zones.contains(id))
            .collect();
        inside.extend(&leaving);
        Self {
            zones: inside,
            leaving,
            entered,
            left,
            crossed,
        }
    }

    pub(crate) fn emit(self, decision: &mut Decision<'_>, member: MemberId) {
        let cause = Movement::MemberMoved;
        for zone in self.left {
            decision.emit(passage(member, zone, false, cause));
        }
        for zone in self.crossed {
            decision.emit(ZoneEvent::ZoneCrossed { zone, member });
        }
        for zone in self.entered {
            decision.emit(passage(member, zone, true, cause));
        }
    }
}

fn has_left(member: &Member, zone: &Zone, fix: &Position) -> bool {
    let margin_m = zone.terms.exit_margin_m.max(fix.accuracy_m.unwrap_or(0.0));
    let outside_since = member.track.outside_since(zone.id);
    !zone.area.is_within(margin_m, fix.place())
        || outside_since.is_some_and(|since| fix.time.since(since) >= PATIENCE)
}

fn passed_on_the_way(
    zones: &Zones,
    member: &Member,
    fix: &Position,
) -> impl Iterator<Item = ZoneId> + use<> {
    let previous = member.track.trusted();
    let recent = previous.filter(|previous| fix.time.since(previous.time) < LONGEST_CROSSING);
    let passed = recent.map(|previous| {
        let (from, to) = (previous.place(), fix.place());
        zones.near(from, to, |area| area.lies_between(from, to))
    });
    passed.into_iter().flatten()
}

/// These zones have moved, so everyone is judged against them at once and with no margin.
/// Returns those who entered or left one.
pub(super) fn judge_everyone(
    decision: &mut Decision<'_>,
    moved: &BTreeSet<ZoneId>,
) -> Vec<MemberId> {
    let state = decision.state();
    let mut passages = Vec::new();
    for member in state.members.iter() {
        let Some(fix) = member.track.trusted() else {
            continue;
        };
        let inside = state.zones.at(fix.place());
        let differences = inside.symmetric_difference(&member.zones);
        for &zone in differences.filter(|zone| moved.contains(zone)) {
            passages.push((member.id, zone, inside.contains(&zone)));
        }
    }
    for &(member, zone, entered) in &passages {
        decision.emit(passage(member, zone, entered, Movement::ZoneMoved));
    }
    passages.into_iter().map(|(member, ..)| member).collect()
}

fn passage(member: MemberId, zone: ZoneId, entered: bool, cause: Movement) -> ZoneEvent {
    if entered {
        ZoneEvent::ZoneEntered {
            zone,
            member,
            cause,
        }
    } else {
        ZoneEvent::ZoneLeft {
            zone,
            member,
            cause,
        }
    }
}
