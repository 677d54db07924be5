//! What follows when a zone's ground changes, by a dispatcher's hand or with a member.

use std::collections::BTreeSet;

use super::{
    Follows, Movement, ZoneEvent,
    membership::{Proof, judge},
};
use crate::{
    Decision, MemberId, Place, State, ZoneId,
    selectors::{self, Chooser, Fact},
};

/// Emits an event that moves a zone, and judges those near the old ground or the new.
pub(super) fn shift(decision: &mut Decision<'_>, event: ZoneEvent, proof: Proof) {
    let zone = event.zone();
    // Whoever carries it has not been given their new fix yet, and is judged when they are.
    let follows = decision
        .state()
        .zones
        .get(zone)
        .ok()
        .and_then(|z| z.terms.follows);
    let carrier = follows
        .filter(|_| proof == Proof::Margin)
        .map(Follows::member);
    let is_other = |&member: &MemberId| Some(member) != carrier;
    let measuring = decision.state().index.watchers.of(Fact::Shape(zone));
    let measuring: Vec<_> = measuring.collect();
    let reaches =
        |state: &State, chooser| state.index.watchers.reaches(chooser).collect::<Vec<_>>();
    let before: Vec<_> = measuring
        .iter()
        .map(|&chooser| reaches(decision.state(), chooser))
        .collect();
    decision.emit(event);

    for member in concerned(decision.state(), zone)
        .into_iter()
        .filter(is_other)
    {
        judge(decision, zone, member, proof, Movement::ZoneMoved);
    }
    for (chooser, before) in measuring.into_iter().zip(before) {
        let state = decision.state();
        let both = before.into_iter().chain(reaches(state, chooser));
        for member in BTreeSet::from_iter(
            both.flat_map(|reach| state.index.grid.around(reach))
                .filter(is_other),
        ) {
            selectors::reconsider(decision, chooser, member, Movement::ZoneMoved);
        }
    }
}

/// Those who are inside a zone, and those who may be standing on its ground.
pub(crate) fn concerned(state: &State, zone: ZoneId) -> BTreeSet<MemberId> {
    let bounds = state
        .zones
        .get(zone)
        .ok()
        .and_then(|zone| zone.area.bounds());
    let near = bounds
        .into_iter()
        .flat_map(|bounds| state.index.grid.around(bounds));
    near.chain(state.index.occupants(zone)).collect()
}

/// A member has been seen at a new place, and their circles go with them.
pub(crate) fn carry_along(decision: &mut Decision<'_>, member: MemberId, place: Place) {
    let state = decision.state();
    let tied: Vec<_> = state.index.tied_to(member).collect();
    let is_theirs = |zone: &&super::Zone| zone.terms.follows == Some(Follows::Member(member));
    let carried = state
        .zones
        .each(&tied)
        .filter(is_theirs)
        .filter(|z| z.area.centre() != Some(place));
    for zone in carried.map(|zone| zone.id).collect::<Vec<_>>() {
        shift(
            decision,
            ZoneEvent::ZoneCarried { zone, place },
            Proof::Margin,
        );
    }
}

/// A member has moved, and with them the reporting interval of those who are measured from them.
pub(crate) fn remeasure_from(decision: &mut Decision<'_>, member: MemberId) {
    let state = decision.state();
    let tied: Vec<_> = state.index.tied_to(member).collect();
    let measuring = (state.zones.each(&tied)).filter(|zone| {
        zone.terms
            .reporting
            .is_some_and(|r| r.key_member() == Some(member))
    });
    let inside = measuring.flat_map(|zone| state.index.occupants(zone.id));
    for member in inside.collect::<Vec<_>>() {
        decision.doubt_interval(member);
    }
}

/// Before a member is removed: what moved with them stays where it is.
pub(crate) fn let_go_of(decision: &mut Decision<'_>, member: MemberId) {
    let state = decision.state();
    let tied: Vec<_> = state.index.tied_to(member).collect();
    let theirs =
        (state.zones.each(&tied)).filter(|z| z.terms.follows.map(Follows::member) == Some(member));
    for (zone, mut terms) in theirs.map(|z| (z.id, z.terms.clone())).collect::<Vec<_>>() {
        terms.follows = None;
        decision.emit(ZoneEvent::ZoneChanged { zone, terms });
    }
    remeasure_from(decision, member);
}

/// A member is no longer where selectors last saw them.
pub(crate) fn pass_landmarks(
    decision: &mut Decision<'_>,
    member: MemberId,
    places: [Option<Place>; 2],
) {
    let watchers = &decision.state().index.watchers;
    let near: BTreeSet<Chooser> = places
        .into_iter()
        .flatten()
        .flat_map(|p| watchers.at(p))
        .collect();
    for chooser in near {
        selectors::reconsider(decision, chooser, member, Movement::MemberMoved);
    }
}
