//! The record of who was shown which protected fields.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Card, CardEvent};
use crate::{Command, Decision, MemberId, Refusal, Timestamp};

/// The way by which a card was read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "ReadChannel")]
#[non_exhaustive]
pub enum Channel {
    Card,
    List,
    Directory,
    Export,
    /// A console, which is sent what its operator is cleared for on every card.
    Stream,
}

/// The caller has been shown these fields.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct NoteRead {
    pub members: BTreeSet<MemberId>,
    pub fields: BTreeSet<String>,
    pub through: Channel,
    /// Whom an administrator looked as.
    pub r#as: Option<MemberId>,
}

impl NoteRead {
    /// Of those among these cards, as they were shown, that had a protected field.
    pub fn of<'a>(
        shown: impl IntoIterator<Item = (MemberId, &'a Card)>,
        through: Channel,
        r#as: Option<MemberId>,
    ) -> Self {
        let (mut members, mut fields) = (BTreeSet::new(), BTreeSet::new());
        for (member, card) in shown {
            members.extend(card.protected().next().map(|_| member));
            fields.extend(card.protected());
        }
        let fields = fields.into_iter().map(str::to_owned).collect();
        Self {
            members,
            fields,
            through,
            r#as,
        }
    }
}

impl Command for NoteRead {
    type Output = ();

    fn decide(mut self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        self.members.remove(&decision.caller()?.id);
        let is_of_anybody = self.through == Channel::Stream || !self.members.is_empty();
        if is_of_anybody && !self.fields.is_empty() {
            decision.emit(CardEvent::CardsRead {
                members: self.members,
                fields: self.fields,
                through: self.through,
                r#as: self.r#as,
            });
        }
        Ok(())
    }
}

/// One read of one member's card.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct CardRead {
    pub time: Timestamp,
    pub by: MemberId,
    /// `null` if they have been removed since.
    pub callsign: Option<String>,
    pub fields: BTreeSet<String>,
    pub through: Channel,
    pub r#as: Option<MemberId>,
}
