//! Which records of the past a viewer may read, under the rights that they have now.

use super::Sight;
use crate::{Event, Record, talkgroups::TalkgroupEvent, zones::ZoneEvent};

impl Sight<'_> {
    /// Dispatchers read everything but hidden positions; others, only what is about themselves.
    pub fn record(self, record: Record) -> Option<Record> {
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
            Event::Zone(
                ZoneEvent::ZoneEntered { member, .. }
                | ZoneEvent::ZoneLeft { member, .. }
                | ZoneEvent::ZoneCrossed { member, .. },
            )
            | Event::Talkgroup(
                TalkgroupEvent::TalkgroupJoined { member, .. }
                | TalkgroupEvent::TalkgroupLeft { member, .. },
            ) => Some(*member),
            Event::Zone(_) | Event::Talkgroup(_) | Event::Patch(_) | Event::Settings(_) => None,
        };
        (self.dispatches() || subject == Some(self.viewer.id)).then_some(record)
    }
}
