//! Which records of the past a viewer may read, under the rights that they have now.

use super::Sight;
use crate::{
    Event, MemberId, Record, Refusal, cards::CardEvent, members::Role, positions::Position,
    readings::Reading, rules::RuleEvent, talkgroups::TalkgroupEvent, zones::ZoneEvent,
};

impl Sight<'_> {
    /// Puts a member's fixes in the order in which they were taken. Like their position, the trail
    /// of a member who is hidden now is for them alone.
    pub fn trail(self, member: MemberId, records: &[Record]) -> Result<Vec<Position>, Refusal> {
        self.member(member)?;
        let is_own = member == self.viewer.id;
        let is_shown = self.may_locate(member) && !self.state.members.get(member)?.is_hidden();
        let fixes = records.iter().filter_map(|record| match &record.event {
            Event::Position(event) if event.member() == member => Some(event),
            _ => None,
        });
        let seen = fixes.filter(|fix| is_own || (is_shown && !fix.is_hidden()));
        let mut trail: Vec<_> = seen.map(|fix| fix.position()).collect();
        trail.sort_by_key(|position| position.time);
        // A tracker sends again what it got no answer to.
        trail.dedup_by_key(|position| (position.time, position.lat, position.lon));
        Ok(trail)
    }

    /// A member's readings, in the order in which they were taken. They are
    /// for the member and the dispatchers.
    pub fn readings(self, member: MemberId, records: &[Record]) -> Result<Vec<Reading>, Refusal> {
        self.member(member)?;
        let theirs = records.iter().filter_map(|record| match &record.event {
            Event::Reading(event) if event.parts().0 == member => Some(event.parts().1.clone()),
            _ => None,
        });
        let mut readings: Vec<_> = theirs.filter(|_| self.oversees(member)).collect();
        readings.sort_by_key(|reading| reading.time);
        Ok(readings)
    }

    /// Dispatchers read everything but hidden positions and who may see or has seen which card;
    /// others, only what is about themselves.
    pub fn record(self, mut record: Record) -> Option<Record> {
        self.censor_event(&mut record.event);
        let subject = match &record.event {
            Event::Position(event) if event.is_hidden() => {
                return (event.member() == self.viewer.id).then_some(record);
            }
            Event::Position(event) => Some(event.member()),
            // These only tie the packets to the chain. What they say is read as a recording.
            Event::Voice(_) => return None,
            Event::Floor(event) => event.member(),
            Event::Message(event) => Some(event.member()),
            Event::Policy(event) => Some(event.member()),
            Event::Member(event) => Some(event.member()),
            Event::Zone(event) => event.member(),
            Event::Talkgroup(
                TalkgroupEvent::TalkgroupJoined { member, .. }
                | TalkgroupEvent::TalkgroupLeft { member, .. },
            ) => Some(*member),
            Event::Reading(event) => Some(event.parts().0),
            Event::Remote(event) => Some(event.member()),
            Event::Device(event) => Some(event.member()),
            Event::Check(event) => event.member(),
            Event::Alert(event) => event.own(),
            Event::Incident(event) => event.member(),
            Event::Door(event) => event.parts().1,
            Event::Account(event) => event.member(),
            Event::Card(CardEvent::CardsRead { .. }) | Event::Disclosure(_) => {
                return (self.viewer.role == Role::Admin).then_some(record);
            }
            Event::Card(CardEvent::DayBegan { .. })
            | Event::Guest(_)
            | Event::Rule(_)
            | Event::Marker(_)
            | Event::Overlay(_)
            | Event::Clip(_)
            | Event::Preset(_)
            | Event::Talkgroup(_)
            | Event::Patch(_)
            | Event::Settings(_) => None,
        };
        (self.dispatches() || subject == Some(self.viewer.id)).then_some(record)
    }

    fn censor_event(self, event: &mut Event) {
        match event {
            Event::Zone(
                ZoneEvent::ZoneCreated { terms, .. } | ZoneEvent::ZoneChanged { terms, .. },
            ) => {
                self.censor(&mut terms.who);
            }
            Event::Talkgroup(TalkgroupEvent::TalkgroupTermsChanged { who, .. }) => self.censor(who),
            Event::Rule(RuleEvent::RuleSaved { terms, .. }) => {
                terms
                    .selectors_mut()
                    .for_each(|who| self.author().redact(who));
            }
            // A card is read as it is now, and never from the record.
            other => drop(other.card_mut().map(std::mem::take)),
        }
    }
}
