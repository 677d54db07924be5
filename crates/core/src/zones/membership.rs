//! Who is inside. Entering is immediate, and leaving takes proof, so that a fix that jitters on
//! the edge does not switch a radio on and off.

use std::{borrow::Cow, collections::BTreeSet, time::Duration};

use super::{Movement, Zone, ZoneEvent};
use crate::{
    Decision, MemberId, State, ZoneId,
    capabilities::{Capability, would_hide},
    members::Member,
    positions::Position,
    selectors::{self, Chooser, Fact},
};

/// Fixes that stay outside for this long mean that the member has left, however near they are.
const PATIENCE: Duration = Duration::from_secs(30);
/// Over a longer gap, the straight line between two fixes says little of the way taken.
const LONGEST_CROSSING: Duration = Duration::from_secs(60);

/// What one fix does to a member's zones.
#[derive(Debug, Default)]
pub(crate) struct Step {
    /// Whether the fix was taken where `report_location` is denied.
    pub(crate) hidden: bool,
    /// Those that the member stays in although the fix is outside them.
    pub(crate) leaving: Vec<ZoneId>,
    entering: Vec<ZoneId>,
    left: Vec<ZoneId>,
    crossed: Vec<ZoneId>,
}

impl Step {
    pub(crate) fn judge(state: &State, member: &Member, fix: &Position) -> Self {
        if fix.doubtful {
            return Self {
                hidden: member.is_hidden(),
                ..Self::default()
            };
        }
        let zones = &state.zones;
        let under = zones.at(fix.place());
        let outside = zones.each(member.zones.difference(&under));
        let (left, leaving): (Vec<_>, Vec<_>) = (outside.filter(|zone| !zone.area.is_shapeless()))
            .partition(|zone| has_left(member, zone, fix));
        let ids = |zones: Vec<&Zone>| zones.iter().map(|zone| zone.id).collect::<Vec<_>>();
        let (left, leaving) = (ids(left), ids(leaving));

        let mut entering: Vec<_> = zones.each(under.difference(&member.zones)).collect();
        let hidden = is_hidden_at(state, member, fix, &under, &left);

        let mut crossed = Vec::new();
        if hidden && member.is_hidden() {
            entering.retain(|zone| zone.admits_the_hidden());
        } else {
            let passed = passed_on_the_way(state, member, fix);
            crossed.extend(zones.each(&passed).filter(|zone| {
                !under.contains(&zone.id)
                    && !member.zones.contains(&zone.id)
                    && zone.is_for(member, state)
            }));
        }
        // Those with a selector come last, for it may ask about the others.
        entering.sort_by_key(|zone| zone.terms.who.is_some());
        Self {
            hidden,
            leaving,
            entering: ids(entering),
            left,
            crossed: ids(crossed),
        }
    }

    pub(crate) fn emit(self, decision: &mut Decision<'_>, member: MemberId) {
        let cause = Movement::MemberMoved;
        for zone in self.left {
            set_inside(decision, zone, member, false, cause);
        }
        for zone in self.crossed {
            decision.emit(ZoneEvent::ZoneCrossed { zone, member });
        }
        for zone in self.entering {
            let state = decision.state();
            if let (Ok(entered), Ok(mover)) = (state.zones.get(zone), state.members.get(member))
                && entered.is_for(mover, state)
            {
                set_inside(decision, zone, member, true, cause);
            }
        }
    }
}

/// Whether the zones that this fix puts the member in hide it. That must be known before it is
/// written down, and so before selectors have seen it.
fn is_hidden_at(
    state: &State,
    member: &Member,
    fix: &Position,
    under: &BTreeSet<ZoneId>,
    left: &[ZoneId],
) -> bool {
    let places = member.track.trusted().into_iter().chain([*fix]);
    let measuring = places
        .flat_map(|fix| state.index.watchers.at(fix.place()))
        .filter_map(Chooser::zone);
    let measuring: Vec<_> = measuring.collect();
    let mut moved = Cow::Borrowed(member);
    if !measuring.is_empty() {
        moved.to_mut().track.advance(*fix, false, &[]);
    }
    let everywhere = state
        .zones
        .each(&measuring)
        .filter(|zone| zone.area.is_shapeless());
    let staying = member.zones.iter().filter(|id| !left.contains(id));
    let there = state.zones.each(staying.chain(under)).chain(everywhere);
    let binding = there.filter(|zone| zone.bears_on_hiding() && zone.is_for(&moved, state));
    would_hide(state, member, &binding.map(|zone| zone.id).collect())
}

fn has_left(member: &Member, zone: &Zone, fix: &Position) -> bool {
    let outside_since = member.track.outside_since(zone.id);
    !zone.is_within_margin_of(fix)
        || outside_since.is_some_and(|since| fix.time.since(since) >= PATIENCE)
}

fn passed_on_the_way(state: &State, member: &Member, fix: &Position) -> BTreeSet<ZoneId> {
    let previous = member.track.trusted();
    let recent = previous.filter(|previous| fix.time.since(previous.time) < LONGEST_CROSSING);
    let passed = recent.map(|previous| {
        let (from, to) = (previous.place(), fix.place());
        state
            .zones
            .near(from, to, |area| area.lies_between(from, to))
    });
    passed.unwrap_or_default()
}

impl Zone {
    pub(crate) fn is_for(&self, member: &Member, state: &State) -> bool {
        (self.terms.who.as_ref()).is_none_or(|who| who.picks(member, state))
    }

    fn bears_on_hiding(&self) -> bool {
        let sides = [&self.terms.capabilities, &self.terms.outside];
        sides
            .iter()
            .any(|side| side.contains_key(&Capability::ReportLocation))
    }

    /// A hidden member's fixes serve only to see them leave, and so take them into no other zone.
    /// But to enter one that binds them outside is to leave too, or they would be trapped there.
    fn admits_the_hidden(&self) -> bool {
        self.bears_on_hiding() || !self.terms.outside.is_empty()
    }

    fn would_expose(&self, member: &Member) -> bool {
        let by_shape = member.is_hidden() && !self.area.is_shapeless();
        let by_distance = || {
            self.terms
                .who
                .as_ref()
                .is_some_and(|who| who.would_expose(member))
        };
        (by_shape || by_distance()) && !self.admits_the_hidden()
    }

    fn is_within_margin_of(&self, fix: &Position) -> bool {
        let margin_m = self.terms.exit_margin_m.max(fix.accuracy_m.unwrap_or(0.0));
        (self.area.distance_m(fix.place(), margin_m)).is_some_and(|m| m <= margin_m)
    }
}

/// What it takes to put out a member who is inside.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Proof {
    /// The shape has not moved, so their own fixes will tell.
    OwnFixes,
    /// It has moved with somebody's GPS, which jitters like any other.
    Margin,
    /// It has been drawn anew.
    None,
}

/// Something has changed that the zone's selector asks about.
pub(crate) fn reconsider(
    decision: &mut Decision<'_>,
    zone: ZoneId,
    member: MemberId,
    cause: Movement,
) {
    judge(decision, zone, member, Proof::OwnFixes, cause);
}

/// A member whose position was hidden enters what they were kept out of meanwhile.
pub(crate) fn come_into_view(decision: &mut Decision<'_>, member: MemberId) {
    let state = decision.state();
    let fix = state
        .members
        .get(member)
        .ok()
        .and_then(|m| m.track.trusted());
    for zone in fix
        .map(|fix| state.zones.at(fix.place()))
        .unwrap_or_default()
    {
        reconsider(decision, zone, member, Movement::MemberChanged);
    }
    selectors::react(decision, member, Fact::Existence);
}

/// Judges one member against one zone, by their last trusted fix.
pub(super) fn judge(
    decision: &mut Decision<'_>,
    id: ZoneId,
    member: MemberId,
    proof: Proof,
    cause: Movement,
) {
    let state = decision.state();
    let (Ok(zone), Ok(judged)) = (state.zones.get(id), state.members.get(member)) else {
        return;
    };
    let (is_picked, fix) = (zone.is_for(judged, state), judged.track.trusted());
    let is_under =
        || zone.area.is_shapeless() || fix.is_some_and(|fix| zone.area.contains(fix.place()));
    let is_there = || match (judged.zones.contains(&id), proof) {
        (true, Proof::OwnFixes) => true,
        (true, Proof::Margin) => fix.is_some_and(|fix| zone.is_within_margin_of(&fix)),
        (true, Proof::None) => is_under(),
        (false, _) => is_under() && !zone.would_expose(judged),
    };
    let is_inside = is_picked && is_there();
    let is_assigned = is_picked && !zone.terms.outside.is_empty();
    set_assigned(decision, id, member, is_assigned);
    set_inside(decision, id, member, is_inside, cause);
}

pub(super) fn set_assigned(
    decision: &mut Decision<'_>,
    zone: ZoneId,
    member: MemberId,
    assigned: bool,
) {
    let present = decision.state().members.get(member);
    if present.is_ok_and(|m| m.assigned.contains(&zone) != assigned) {
        decision.emit(ZoneEvent::ZoneAssigned {
            zone,
            member,
            assigned,
        });
        decision.doubt_policy(member);
    }
}

pub(super) fn set_inside(
    decision: &mut Decision<'_>,
    zone: ZoneId,
    member: MemberId,
    inside: bool,
    cause: Movement,
) {
    let present = decision.state().members.get(member);
    if present.is_ok_and(|m| m.zones.contains(&zone) != inside) {
        decision.emit(match inside {
            true => ZoneEvent::ZoneEntered {
                zone,
                member,
                cause,
            },
            false => ZoneEvent::ZoneLeft {
                zone,
                member,
                cause,
            },
        });
        decision.doubt_policy(member);
    }
}
