//! What the engine does with a command: decide, append, and tell those who may know.

mod floor;

use std::time::SystemTime;

use cordon_core::{
    Actor, Command, Context, Event, Limits, MemberId, Record, Refusal, State, Timestamp,
    floor::{EndReason, FloorEvent},
    members::{MemberEvent, SetConnected},
    messages::MessageEvent,
    remote::RemoteEvent,
    sight::Touched,
    upkeep::Tick,
    warnings::ClipEvent,
};

use super::{
    Outbox, Uplink,
    air::Air,
    viewers::{ConnectionId, Viewers},
};
use crate::{
    journal::{Enclosure, Entry, Loaded, Reader, Writer},
    keys::Keys,
};

/// The most records that a start has to fold.
const SNAPSHOT_EVERY: u64 = 20_000;

pub(crate) fn now() -> Timestamp {
    SystemTime::now().into()
}

#[derive(Debug)]
pub(crate) struct Desk {
    state: State,
    limits: Limits,
    keys: Keys,
    writer: Writer,
    snapshot_seq: u64,
    viewers: Viewers,
    air: Air,
    unpublished: Touched,
}

impl Desk {
    pub(super) fn new(
        loaded: Loaded,
        (writer, reader): (Writer, Reader),
        keys: Keys,
        limits: Limits,
    ) -> Self {
        for (device, member, role) in loaded.state.devices() {
            if let Some((&hash, device)) = loaded
                .token_hashes
                .get(&device)
                .zip(loaded.state.device(device))
            {
                keys.grant(hash, device, member, role);
            }
        }
        Self {
            state: loaded.state,
            limits,
            keys,
            writer,
            snapshot_seq: loaded.snapshot_seq,
            viewers: Viewers::new(loaded.hub_id),
            air: Air::new(&limits, reader),
            unpublished: Touched::default(),
        }
    }

    pub(crate) fn state(&self) -> &State {
        &self.state
    }

    pub(crate) fn execute<C: Command>(
        &mut self,
        actor: Actor,
        command: C,
    ) -> Result<C::Output, Refusal> {
        self.execute_with(actor, command, None)
    }

    pub(super) fn execute_with<C: Command>(
        &mut self,
        actor: Actor,
        command: C,
        enclosure: Option<Enclosure>,
    ) -> Result<C::Output, Refusal> {
        let (output, floor) = self.decide(actor, command, enclosure)?;
        if let Some(events) = floor {
            self.follow_floor(&events);
        }
        Ok(output)
    }

    /// Also gives the floor's events, if anything has happened that may have changed the floor.
    fn decide<C: Command>(
        &mut self,
        actor: Actor,
        command: C,
        mut enclosure: Option<Enclosure>,
    ) -> Result<(C::Output, Option<Vec<FloorEvent>>), Refusal> {
        let context = Context::new(actor, now(), self.limits);
        let (output, records) = self.state.execute(context, command)?;
        if records.is_empty() {
            return Ok((output, None));
        }

        // An alarm waits neither for the disk nor for the news of everybody else.
        let mut alarming = Touched::default();
        let events = records.iter().map(|record| &record.event);
        (events.filter(|event| matches!(event, Event::Alert(_)))).for_each(|e| alarming.note(e));
        if !alarming.is_empty() {
            self.viewers.alarm_dispatchers(&self.state, &alarming);
        }

        let mut floor: Option<Vec<_>> = None;
        let mut entries = Vec::with_capacity(records.len());
        for record in records {
            self.unpublished.note(&record.event);
            match &record.event {
                Event::Floor(event) => floor.get_or_insert_default().push(event.clone()),
                other if self.state.stirs_floor(other) => drop(floor.get_or_insert_default()),
                _ => {}
            }
            entries.push(self.entry(record, &mut enclosure));
        }
        self.writer.append(entries);
        if self.state.seq() >= self.snapshot_seq + SNAPSHOT_EVERY {
            self.snapshot();
        }
        Ok((output, floor))
    }

    /// Puts the enclosure with the record that it belongs to, and keeps the keys in step.
    fn entry(&self, record: Record, enclosure: &mut Option<Enclosure>) -> Entry {
        let enclosure = match (&record.event, &*enclosure) {
            (
                &Event::Member(MemberEvent::DeviceEnrolled { member, device }),
                &Some(Enclosure::Token(hash)),
            ) => {
                if let (Ok(owner), Some(device)) =
                    (self.state.seen_by(member), self.state.device(device))
                {
                    self.keys.grant(hash, device, member, owner.me().role);
                }
                enclosure.take()
            }
            (
                Event::Member(MemberEvent::PhotoChanged { .. })
                | Event::Message(MessageEvent::FileAttached { .. })
                | Event::Clip(ClipEvent::ClipSaved { .. })
                | Event::Voice(_),
                _,
            ) => enclosure.take(),
            (&Event::Member(MemberEvent::MemberRemoved { member, .. }), _) => {
                self.keys.revoke(member);
                None
            }
            (
                &Event::Remote(
                    RemoteEvent::DeviceOrdered { device, .. }
                    | RemoteEvent::DeviceTold { device, .. },
                ),
                _,
            ) => {
                self.state
                    .device(device)
                    .inspect(|&now| self.keys.update(now));
                None
            }
            _ => None,
        };
        Entry { record, enclosure }
    }

    pub(crate) fn connect(
        &mut self,
        member: MemberId,
        outbox: Outbox,
    ) -> Result<(ConnectionId, Uplink), Refusal> {
        self.execute(Actor::Hub, SetConnected(member, true))?;
        let added = self.viewers.add(&self.state, member, outbox)?;
        self.air.reroute(&self.state, &self.viewers);
        Ok(added)
    }

    pub(crate) fn disconnect(&mut self, connection: ConnectionId) {
        self.release(connection, EndReason::ConnectionLost);
        if let Some(gone) = self.viewers.remove(connection) {
            // It is refused for a member who was removed, and then there is nothing to note.
            self.execute(Actor::Hub, SetConnected(gone, false)).ok();
        }
    }

    pub(super) fn tick(&mut self) {
        self.execute(Actor::Hub, Tick).ok();
    }

    pub(super) fn has_news(&self) -> bool {
        !self.unpublished.is_empty()
    }

    pub(super) fn publish(&mut self) {
        if self.has_news() {
            let touched = std::mem::take(&mut self.unpublished);
            self.viewers.publish(&self.state, &touched);
        }
    }

    pub(super) fn set_recording(&mut self, recording: bool) {
        self.viewers.set_recording(recording);
    }

    pub(super) fn close(mut self) {
        self.store_voice();
        if self.state.seq() > self.snapshot_seq {
            self.snapshot();
        }
        self.writer.close();
    }

    fn snapshot(&mut self) {
        self.snapshot_seq = self.state.seq();
        self.writer.snapshot(self.state.clone());
    }
}
