//! Certificates run out. The state knows the day only once a card has a date for it to matter to.

use super::{Card, CardEntry, CardEvent, CardField};
use crate::{
    Decision, MemberId,
    members::MemberEvent,
    selectors::{self, Fact},
};

impl CardEntry {
    /// The last day on which it holds, as `YYYY-MM-DD`.
    pub fn expires(&self) -> Option<&str> {
        match self {
            Self::Dated { expires, .. } => expires.as_deref(),
            Self::Text(_) => None,
        }
    }

    pub(super) fn is_current(&self, today: Option<&str>) -> bool {
        self.expires().is_none_or(|last| Some(last) >= today)
    }
}

impl Card {
    pub(crate) fn has_dates(&self) -> bool {
        self.0.values().any(|field| {
            matches!(field, CardField::List(entries) if entries.iter().any(|e| e.expires().is_some()))
        })
    }
}

pub(crate) fn save(decision: &mut Decision<'_>, member: MemberId, card: Card) {
    if (decision.state().members.get(member)).is_ok_and(|m| m.card == card) {
        return;
    }
    if card.has_dates() {
        begin_day(decision);
    }
    decision.emit(MemberEvent::CardChanged { member, card });
}

pub(crate) fn start_calendar(decision: &mut Decision<'_>) {
    if decision.state().members.iter().any(|m| m.card.has_dates()) {
        begin_day(decision);
    }
}

pub(crate) fn turn_day(decision: &mut Decision<'_>) {
    if decision.state().today.is_some() {
        begin_day(decision);
    }
}

fn begin_day(decision: &mut Decision<'_>) {
    let day = decision.now.day();
    if decision.state().today.as_ref() != Some(&day) {
        decision.emit(CardEvent::DayBegan { day });
        for member in decision.state().members.ids_where(|m| m.card.has_dates()) {
            selectors::react(decision, member, Fact::Card);
        }
    }
}
