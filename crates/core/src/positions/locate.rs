//! Asking devices for a position now.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Command, Decision, MemberId, Refusal, members::MemberEvent, selectors::Selector};

/// A request stands until the member's next fix, so a device that is offline gets it later.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RequestPositions {
    pub who: Selector,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct PositionsRequested {
    pub asked: BTreeSet<MemberId>,
    /// Not asked, because `report_location` is denied them.
    pub hidden: BTreeSet<MemberId>,
}

impl Command for RequestPositions {
    type Output = PositionsRequested;

    fn decide(self, decision: &mut Decision<'_>) -> Result<PositionsRequested, Refusal> {
        decision.role()?.require_dispatcher()?;
        let picked = self.who.members(decision.author())?.into_iter();
        let (hidden, asked): (Vec<_>, Vec<_>) = picked.partition(|member| member.is_hidden());
        let [asked, hidden] =
            [asked, hidden].map(|m| m.iter().map(|m| m.id).collect::<BTreeSet<_>>());
        for &member in &asked {
            decision.emit(MemberEvent::PositionRequested { member });
        }
        Ok(PositionsRequested { asked, hidden })
    }
}
