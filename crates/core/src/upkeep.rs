//! What the hub asks for by itself: when it starts, and as time passes.

use crate::{
    Command, Decision, Refusal, accounts, alerts, capabilities, cards, checks, disclosure, floor,
    guests, joining, members::MemberEvent, remote, rules,
};

/// The hub has started, so no connection or transmission from before is still alive.
#[derive(Debug, Clone, Copy)]
pub struct Resume;

impl Command for Resume {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.require_hub()?;
        floor::end_all(decision);
        for member in decision.state().members.ids_where(|m| m.connected) {
            decision.emit(MemberEvent::MemberDisconnected { member });
        }
        joining::all_go_offline(decision);
        cards::start_calendar(decision);
        accounts::end_expired(decision);
        capabilities::push_to_everyone(decision);
        Ok(())
    }
}

/// Time has passed. Whatever came due happens once, however long ago the last tick was.
#[derive(Debug, Clone, Copy)]
pub struct Tick;

impl Command for Tick {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.require_hub()?;
        floor::end_overlong(decision);
        floor::sound_markers(decision);
        capabilities::free_the_silent(decision);
        alerts::escalate(decision);
        checks::chase(decision);
        rules::fire_what_is_due(decision);
        checks::follow_evacuations(decision);
        remote::close_what_is_over(decision);
        cards::turn_day(decision);
        disclosure::lapse_requests(decision);
        guests::end_what_is_over(decision);
        accounts::end_expired(decision);
        floor::serve_line(decision);
        Ok(())
    }
}
