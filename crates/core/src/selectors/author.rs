//! A selector beside whom it picks tells what is on their cards. So it is written, and read, only
//! as far as one is cleared for the fields that it names.

use super::Selector;
use crate::{Decision, Refusal, State, cards::Fields, members::Member};

/// Whoever writes or reads a selector.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Author<'a> {
    pub(crate) state: &'a State,
    /// `None` is cleared for everything.
    member: Option<&'a Member>,
}

impl Decision<'_> {
    pub(crate) fn author(&self) -> Author<'_> {
        Author {
            state: self.state(),
            member: self.caller().ok(),
        }
    }
}

impl<'a> Author<'a> {
    pub(crate) fn new(member: &'a Member, state: &'a State) -> Self {
        Self {
            state,
            member: Some(member),
        }
    }

    /// For a selector that somebody else wrote, and that stays as it is.
    pub(crate) fn unless(self, is_untouched: bool) -> Self {
        Self {
            member: self.member.filter(|_| !is_untouched),
            ..self
        }
    }

    pub(crate) fn clearance(self) -> Fields {
        self.member
            .map_or(Fields::WHOLE, |member| self.state.clearance(member))
    }

    pub(super) fn require_cleared_for(self, leaf: &Selector) -> Result<(), Refusal> {
        self.barred_field(leaf).map_or(Ok(()), |field| {
            let reason =
                format!("you cannot choose by {field}, for it is not open to you on every card");
            Err(Refusal::invalid("card", reason))
        })
    }

    pub(crate) fn redact(self, who: &mut Selector) {
        *who = who.map_leaves(&|leaf| match self.barred_field(leaf) {
            Some(_) => Selector::Withheld { withheld: true },
            None => leaf.clone(),
        });
    }

    fn barred_field(self, leaf: &Selector) -> Option<&String> {
        let named: Vec<_> = match leaf {
            Selector::Card { card } => card.keys().collect(),
            Selector::CardAtLeast { card_at_least } => card_at_least.keys().collect(),
            Selector::SameCard { same_card } => vec![same_card],
            _ => return None,
        };
        let clearance = self.clearance();
        named.into_iter().find(|field| !clearance.has(field))
    }
}
