//! Watching for what sets rules off.

use super::{Latch, Mishap, Occasion, Rule, RuleEvent, Trigger, trigger::Level};
use crate::{
    Decision, Event, MemberId, RuleId, State, ZoneId, members::Member, positions::PositionEvent,
    zones::ZoneEvent,
};

/// Something that has happened to a member.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cue {
    Entered(ZoneId),
    Left(ZoneId),
    Crossed(ZoneId),
    Moved,
    Read(String),
    Mishap(Mishap),
}

impl Cue {
    /// A mishap is not among these: whoever notes one cues the rules at once.
    pub(crate) fn given_by(event: &Event) -> Option<(MemberId, Self)> {
        Some(match *event {
            Event::Position(PositionEvent::PositionReported { member, .. }) => {
                (member, Self::Moved)
            }
            Event::Zone(ZoneEvent::ZoneEntered { member, zone, .. }) => {
                (member, Self::Entered(zone))
            }
            Event::Zone(ZoneEvent::ZoneLeft { member, zone, .. }) => (member, Self::Left(zone)),
            Event::Zone(ZoneEvent::ZoneCrossed { member, zone }) => (member, Self::Crossed(zone)),
            Event::Reading(ref event) => {
                let (member, reading) = event.parts();
                (member, Self::Read(reading.sensor.clone()))
            }
            _ => return None,
        })
    }

    fn concerns(&self, when: &Trigger) -> bool {
        match (self, when) {
            (Self::Entered(zone), Trigger::Entered { .. } | Trigger::Inside { .. })
            | (Self::Left(zone), Trigger::Left { .. } | Trigger::Inside { .. })
            | (Self::Crossed(zone), Trigger::Crossed { .. }) => when.zone() == Some(*zone),
            (Self::Moved, Trigger::Nearing { .. }) => true,
            (Self::Read(read), Trigger::Reading { sensor, .. }) => read == sensor,
            (Self::Mishap(mishap), Trigger::Mishap { event }) => mishap == event,
            _ => false,
        }
    }
}

pub(crate) fn react(decision: &mut Decision<'_>, member: MemberId, cue: &Cue) {
    let concerned = (decision.state().rules.running()).filter(|r| cue.concerns(&r.terms.when));
    for rule in concerned.map(|rule| rule.id).collect::<Vec<_>>() {
        judge(decision, rule, member);
    }
}

/// Something that the rule asks about has happened to the member, or may have changed.
pub(super) fn judge(decision: &mut Decision<'_>, rule: RuleId, member: MemberId) {
    let (state, now) = (decision.state(), decision.now);
    let (Ok(judge), Ok(judged)) = (state.rules.get(rule), state.members.get(member)) else {
        return;
    };
    let when = &judge.terms.when;
    let fires = match (when.level(judged, state), state.rules.latch(rule, member)) {
        (None, _) => !when.is_about_a_level(),
        (Some(Level::Back), Some(_)) => {
            return decision.emit(RuleEvent::RuleReset { rule, member });
        }
        (Some(Level::Past), None) if when.hold().is_zero() => true,
        (Some(Level::Past), None) => {
            let since = when.held_since(judged, now);
            return decision.emit(RuleEvent::RuleArmed {
                rule,
                member,
                since,
            });
        }
        (Some(Level::Past), Some(Latch::Armed { since })) => now.since(since) >= when.hold(),
        _ => false,
    };
    if fires && judge.admits(judged, state) {
        fire(decision, rule, Some(member));
    }
}

impl Rule {
    pub(super) fn admits(&self, member: &Member, state: &State) -> bool {
        (self.terms.who.as_ref()).is_none_or(|who| who.picks(member, state))
    }
}

/// Timers, and levels that have now lasted long enough.
pub(crate) fn fire_what_is_due(decision: &mut Decision<'_>) {
    let (rules, now) = (&decision.state().rules, decision.now);
    let timers = (rules.running()).filter(|rule| rule.due.is_some_and(|due| due <= now));
    let timers: Vec<_> = timers.map(|rule| rule.id).collect();
    let lasting = rules.running().flat_map(|rule| {
        let latches = rules.latches.get(&rule.id).into_iter().flatten();
        latches.filter_map(|(&member, latch)| match *latch {
            Latch::Armed { since } if now.since(since) >= rule.terms.when.hold() => {
                Some((rule.id, member))
            }
            _ => None,
        })
    });
    for (rule, member) in lasting.collect::<Vec<_>>() {
        judge(decision, rule, member);
    }
    for rule in timers {
        fire(decision, rule, None);
    }
}

fn fire(decision: &mut Decision<'_>, id: RuleId, subject: Option<MemberId>) {
    if let Ok(rule) = decision.state().rules.get(id).cloned() {
        let occasion = Occasion::of(&rule, subject, decision.state());
        fire_on(decision, &rule, &occasion);
    }
}

pub(super) fn fire_on(decision: &mut Decision<'_>, rule: &Rule, occasion: &Occasion) {
    if !decision.fired.insert((rule.id, occasion.subject)) {
        return;
    }
    decision.emit(RuleEvent::RuleFired {
        rule: rule.id,
        name: rule.terms.name.clone(),
        member: occasion.subject,
    });
    for action in &rule.terms.then {
        action.carry_out(decision, occasion);
    }
}
