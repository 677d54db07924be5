//! Closed talkgroups, whose members reach only each other and the dispatchers.

use std::collections::BTreeSet;

use super::Talkgroup;
use crate::{MemberId, Refusal, State, members::Member};

impl State {
    /// A private call or message crosses the edge of a closed talkgroup in neither direction.
    pub(crate) fn require_open_between(
        &self,
        sender: &Member,
        to: &BTreeSet<MemberId>,
    ) -> Result<(), Refusal> {
        if sender.role.dispatches() {
            return Ok(());
        }
        let own = self.closed_around(sender.id).next();
        let field = to.iter().filter_map(|&id| self.members.get(id).ok());
        for other in field.filter(|other| !other.role.dispatches() && other.id != sender.id) {
            let mut theirs = self.closed_around(other.id).peekable();
            let is_enclosed = theirs.peek().is_some();
            if theirs.any(|group| group.members.contains(&sender.id)) {
                continue;
            }
            if let Some(own) = own {
                return Err(closed_in(own));
            }
            if is_enclosed {
                return Err(Refusal::Forbidden("that member is in a closed talkgroup"));
            }
        }
        Ok(())
    }

    /// Dispatchers have a place in every talkgroup. A member of a closed one still hears any open
    /// one that they are in, but cannot send on it, unless it is for a rescue.
    pub(crate) fn require_place_in(
        &self,
        group: &Talkgroup,
        sender: &Member,
    ) -> Result<(), Refusal> {
        if sender.role.dispatches() {
            return Ok(());
        }
        if !group.members.contains(&sender.id) {
            return Err(Refusal::Forbidden("you are not in this talkgroup"));
        }
        let own = self
            .closed_around(sender.id)
            .next()
            .filter(|_| !group.closed && self.alerts.rescued_on(group.id).is_none());
        own.map_or(Ok(()), |own| Err(closed_in(own)))
    }

    fn closed_around(&self, member: MemberId) -> impl Iterator<Item = &Talkgroup> {
        self.talkgroups.of(member).filter(|group| group.closed)
    }
}

fn closed_in(group: &Talkgroup) -> Refusal {
    let talkgroup = group.name.clone();
    Refusal::ClosedGroup { talkgroup }
}
