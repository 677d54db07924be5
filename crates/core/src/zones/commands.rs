//! Drawing, editing and deleting zones.

use super::{Area, Movement, ZoneChange, ZoneDraft, ZoneEvent, membership::judge_everyone};
use crate::{Command, Decision, MemberId, Refusal, ZoneId, capabilities, refusal::at_most};

/// Creates all of the zones, or none.
#[derive(Debug, Clone)]
pub struct CreateZones(pub Vec<ZoneDraft>);

impl Command for CreateZones {
    type Output = Vec<ZoneId>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Vec<ZoneId>, Refusal> {
        decision.role()?.require_dispatcher()?;
        let total = decision.state().zones.by_id.len() + self.0.len();
        at_most(total, decision.limits.zones, "zones")?;

        let mut created = Vec::new();
        for ZoneDraft { terms, area } in self.0 {
            let zone = decision.state().zones.last.next();
            decision.emit(ZoneEvent::ZoneCreated { zone, terms, area });
            created.push(zone);
        }
        let moved = judge_everyone(decision, &created.iter().copied().collect());
        push_to(decision, moved);
        Ok(created)
    }
}

/// Made by [`ZoneChange::prepare`].
#[derive(Debug, Clone)]
pub struct ChangeZone {
    pub(super) zone: ZoneId,
    pub(super) change: ZoneChange,
    pub(super) area: Option<Area>,
}

impl Command for ChangeZone {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self { zone, change, area } = self;
        decision.role()?.require_dispatcher()?;
        let old = decision.state().zones.get(zone)?.clone();
        let terms = change.applied_to(old.terms.clone())?;

        let mut affected = inside(decision, zone);
        if terms != old.terms {
            decision.emit(ZoneEvent::ZoneChanged { zone, terms });
        }
        if let Some(area) = area.filter(|area| *area != old.area) {
            decision.emit(ZoneEvent::ZoneReshaped { zone, area });
            affected.extend(judge_everyone(decision, &[zone].into()));
        }
        push_to(decision, affected);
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
        let name = decision.state().zones.get(zone)?.terms.name.clone();

        let affected = inside(decision, zone);
        for &member in &affected {
            decision.emit(ZoneEvent::ZoneLeft {
                zone,
                member,
                cause: Movement::ZoneMoved,
            });
        }
        push_to(decision, affected);
        decision.emit(ZoneEvent::ZoneDeleted { zone, name });
        Ok(())
    }
}

fn inside(decision: &Decision<'_>, zone: ZoneId) -> Vec<MemberId> {
    let members = &decision.state().members;
    members.ids_where(|member| member.zones.contains(&zone))
}

fn push_to(decision: &mut Decision<'_>, members: Vec<MemberId>) {
    for member in members {
        capabilities::push(decision, member);
    }
}
