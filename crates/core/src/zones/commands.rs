//! Drawing, editing and deleting zones, and taking the last change back.

use super::{
    Area, Follows, Movement, Zone, ZoneChange, ZoneDraft, ZoneEvent, ZoneTerms,
    membership::{Proof, judge, set_assigned, set_inside},
    moving::{concerned, shift},
    requests::Ground,
};
use crate::{
    Command, Decision, MemberId, Refusal, State, ZoneId,
    refusal::at_most,
    selectors::{self, Author, Chooser},
};

/// Creates all of the zones, or none.
#[derive(Debug, Clone)]
pub struct CreateZones(pub Vec<ZoneDraft>);

impl Command for CreateZones {
    type Output = Vec<ZoneId>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Vec<ZoneId>, Refusal> {
        decision.role()?.require_dispatcher()?;
        require_room(decision, self.0.len())?;
        let mut zones = Vec::new();
        let mut id = decision.state().zones.last;
        for ZoneDraft { mut terms, ground } in self.0 {
            let area = ground.settle(&mut terms, None, decision)?;
            terms.check(None, &area, decision.author())?;
            id = id.next();
            zones.push(Zone::new(id, terms, area));
        }
        Ok(zones
            .into_iter()
            .map(|zone| create(decision, zone))
            .collect())
    }
}

/// Made by [`ZoneChange::prepare`].
#[derive(Debug, Clone)]
pub struct ChangeZone {
    pub(super) zone: ZoneId,
    pub(super) change: ZoneChange,
    pub(super) ground: Ground,
}

impl Command for ChangeZone {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self {
            zone,
            change,
            ground,
        } = self;
        decision.role()?.require_dispatcher()?;
        let old = decision.state().zones.get(zone)?.clone();
        let mut terms = change.applied_to(old.terms.clone())?;
        let area = ground.settle(&mut terms, Some(&old.area), decision)?;
        check_change(
            decision.author().unless(terms.who == old.terms.who),
            &old,
            &terms,
            &area,
        )?;

        // A pan is not a change that anybody would want back in place of their last push.
        let is_pan = terms == old.terms && matches!(terms.follows, Some(Follows::View(_)));
        if !is_pan && (terms != old.terms || area != old.area) {
            decision.emit(ZoneEvent::ZoneKept { zone });
        }
        replace(decision, &old, terms, area);
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DeleteZone(pub ZoneId);

impl Command for DeleteZone {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(zone) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let name = state.zones.get(zone)?.terms.name.clone();
        selectors::require_unused(Chooser::Zone(zone), state)?;

        for member in bound_by(state, zone) {
            set_inside(decision, zone, member, false, Movement::ZoneMoved);
            set_assigned(decision, zone, member, false);
        }
        remeasure_from(decision, zone);
        decision.emit(ZoneEvent::ZoneDeleted { zone, name });
        Ok(())
    }
}

/// Takes back a zone's last change, or brings back the zone that was deleted last.
#[derive(Debug, Clone, Copy)]
pub struct UndoZone(pub ZoneId);

impl Command for UndoZone {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(zone) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let present = state.zones.get(zone).cloned();
        let Some(Zone {
            mut terms, area, ..
        }) = state.zones.before(zone).cloned()
        else {
            return present.and(Err(Refusal::NothingToUndo));
        };
        // Meanwhile the member whom it followed may have moved on, or gone.
        let area = match terms
            .follows
            .map(|follows| (follows, state.members.get(follows.member())))
        {
            Some((Follows::Member(_), Ok(member))) => area.moved_to(member.track.shown()),
            Some((_, Err(_))) => {
                terms.follows = None;
                area
            }
            _ => area,
        };

        let author = decision.author().unless(true);
        match present {
            Ok(present) => {
                check_change(author, &present, &terms, &area)?;
                replace(decision, &present, terms, area);
            }
            Err(_) => {
                require_room(decision, 1)?;
                terms.check(None, &area, author)?;
                create(decision, Zone::new(zone, terms, area));
            }
        }
        decision.emit(ZoneEvent::ZoneUndone { zone });
        Ok(())
    }
}

fn require_room(decision: &Decision<'_>, more: usize) -> Result<(), Refusal> {
    let total = decision.state().zones.by_id.len() + more;
    at_most(total, decision.limits.zones, "zones")
}

/// A landmark that has gone since it was named does not stand in the way of other changes.
fn check_change(
    author: Author<'_>,
    old: &Zone,
    terms: &ZoneTerms,
    area: &Area,
) -> Result<(), Refusal> {
    let mut new = terms.clone();
    new.reporting
        .take_if(|reporting| Some(*reporting) == old.terms.reporting);
    new.check(Some(old.id), area, author)
}

fn create(
    decision: &mut Decision<'_>,
    Zone {
        id, terms, area, ..
    }: Zone,
) -> ZoneId {
    let is_everywhere = area.is_shapeless() || !terms.outside.is_empty();
    decision.emit(ZoneEvent::ZoneCreated {
        zone: id,
        terms,
        area,
    });
    let state = decision.state();
    let members = match is_everywhere {
        true => state.members.ids_where(|_| true),
        false => concerned(state, id).into_iter().collect(),
    };
    for member in members {
        judge(decision, id, member, Proof::None, Movement::ZoneMoved);
    }
    remeasure_from(decision, id);
    id
}

fn replace(decision: &mut Decision<'_>, old: &Zone, terms: ZoneTerms, area: Area) {
    let zone = old.id;
    let (has_new_terms, has_new_area) = (terms != old.terms, area != old.area);
    let may_pick_others = terms.who != old.terms.who
        || terms.outside.is_empty() != old.terms.outside.is_empty()
        || terms.capabilities.keys().ne(old.terms.capabilities.keys())
        || area.is_shapeless() != old.area.is_shapeless();
    for member in bound_by(decision.state(), zone) {
        decision.doubt_policy(member);
    }
    if has_new_terms {
        decision.emit(ZoneEvent::ZoneChanged { zone, terms });
    }
    if has_new_area {
        shift(
            decision,
            ZoneEvent::ZoneReshaped { zone, area },
            Proof::None,
        );
        remeasure_from(decision, zone);
    }
    if may_pick_others {
        for member in decision.state().members.ids_where(|_| true) {
            judge(decision, zone, member, Proof::OwnFixes, Movement::ZoneMoved);
        }
    }
}

fn bound_by(state: &State, zone: ZoneId) -> Vec<MemberId> {
    (state.members)
        .ids_where(|member| member.zones.contains(&zone) || member.assigned.contains(&zone))
}

/// For those whose reporting interval goes by their distance from this zone.
fn remeasure_from(decision: &mut Decision<'_>, zone: ZoneId) {
    let state = decision.state();
    let measuring = state.index.measuring_from(zone);
    for member in measuring
        .flat_map(|other| state.index.occupants(other))
        .collect::<Vec<_>>()
    {
        decision.doubt_interval(member);
    }
}
