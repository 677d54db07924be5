//! What the engine does with a command: decide, append, and tell those who may know.

mod cards;
mod enclosures;
mod floor;

use std::time::SystemTime;

use cordon_core::{
    Actor, Command, Context, Event, Limits, Record, Refusal, State, Timestamp,
    alerts::AlertEvent,
    floor::{EndReason, FloorEvent},
    joining::{App, Duty, SetOnline},
    members::SetConnected,
    sight::Touched,
    upkeep::Tick,
};
use tokio::{sync::broadcast, time::Instant};

use self::cards::RecentReads;
use super::{
    Alarm, Outbox, Uplink,
    air::Air,
    news::News,
    viewer::Terminal,
    viewers::{ConnectionId, Viewers},
};
use crate::{
    journal::{Enclosure, Loaded, Reader, Writer},
    keys::{Caller, Keys},
    vault::Vault,
};

/// Copying the state holds everything up, so after this many records it waits for a quiet moment.
const SNAPSHOT_AFTER: u64 = 20_000;
/// The most records that a start has to fold.
const SNAPSHOT_AT_LATEST: u64 = 60_000;
const QUEUED_ALARMS: usize = 256;

pub(crate) fn now() -> Timestamp {
    SystemTime::now().into()
}

#[derive(Debug)]
pub(crate) struct Desk {
    state: State,
    limits: Limits,
    keys: Keys,
    vault: Vault,
    reads: RecentReads,
    writer: Writer,
    snapshot_seq: u64,
    viewers: Viewers,
    air: Air,
    news: News,
    alarms: broadcast::Sender<Alarm>,
    /// Where the journal stood at the last tick.
    ticked_seq: u64,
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
            vault: loaded.vault,
            reads: RecentReads::default(),
            writer,
            snapshot_seq: loaded.snapshot_seq,
            viewers: Viewers::new(loaded.hub_id),
            air: Air::new(&limits, reader),
            news: News::new(),
            alarms: broadcast::Sender::new(QUEUED_ALARMS),
            ticked_seq: 0,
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

    pub(crate) fn execute_with<C: Command>(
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

        self.alarm_dispatchers(&records);
        let mut floor: Option<Vec<_>> = None;
        let mut entries = Vec::with_capacity(records.len());
        for record in records {
            self.news.note(&record.event);
            match &record.event {
                Event::Floor(event) => floor.get_or_insert_default().push(event.clone()),
                other if self.state.stirs_floor(other) => drop(floor.get_or_insert_default()),
                _ => {}
            }
            entries.push(self.entry(record, &mut enclosure));
        }
        self.writer.append(entries);
        if self.state.seq() >= self.snapshot_seq + SNAPSHOT_AT_LATEST {
            self.snapshot();
        }
        Ok((output, floor))
    }

    /// An alert waits neither for the disk nor for the news of everybody else.
    fn alarm_dispatchers(&self, records: &[Record]) {
        let (mut touched, mut is_new) = (Touched::default(), false);
        for Record { event, .. } in records {
            if let Event::Alert(change) = event {
                touched.note(event);
                is_new |= matches!(change, AlertEvent::DistressRaised { .. });
            }
        }
        if touched.is_empty() {
            return;
        }
        let sights = self.state.seen_by_dispatchers();
        let alarm = Alarm::new(
            sights
                .map(|s| (s.viewer(), s.alert_news(&touched)))
                .collect(),
        );
        if is_new {
            self.alarms.send(alarm.clone()).ok();
        }
        for (&member, alerts) in alarm.iter() {
            self.viewers.tell_alerts(member, alerts);
        }
    }

    pub(super) fn alarms(&self) -> broadcast::Sender<Alarm> {
        self.alarms.clone()
    }

    /// The door names the app, if it knows it.
    pub(crate) fn connect(
        &mut self,
        &Caller { member, device, .. }: &Caller,
        app: Option<App>,
        outbox: Outbox,
    ) -> Result<(ConnectionId, Uplink), Refusal> {
        let (device, hears) = (device.id, app.is_none_or(|app| app.can(Duty::Voice)));
        self.execute(Actor::Hub, SetOnline(device, true, app))?;
        if hears {
            self.execute(Actor::Hub, SetConnected(member, true))?;
        }
        let terminal = Terminal { device, hears };
        let added = self.viewers.add(&self.state, (member, terminal), outbox)?;
        self.air.reroute(&self.state, &self.viewers);
        self.note_streamed_reads();
        Ok(added)
    }

    pub(crate) fn disconnect(&mut self, connection: ConnectionId) {
        self.release(connection, EndReason::ConnectionLost);
        let (member, Some(gone)) = (connection.member(), self.viewers.remove(connection)) else {
            return;
        };
        // These are refused for a member who was removed, and then there is nothing to note.
        if !self
            .viewers
            .terminals(member)
            .any(|other| other.device == gone.device)
        {
            self.execute(Actor::Hub, SetOnline(gone.device, false, None))
                .ok();
        }
        if !self.viewers.terminals(member).any(|other| other.hears) {
            self.execute(Actor::Hub, SetConnected(member, false)).ok();
        }
    }

    /// Sends a connection its whole picture again.
    pub(crate) fn repaint(&mut self, connection: ConnectionId) {
        self.viewers.repaint(&self.state, connection);
        self.note_streamed_reads();
    }

    pub(super) fn tick(&mut self) {
        self.execute(Actor::Hub, Tick).ok();
        let seq = self.state.seq();
        let is_quiet = std::mem::replace(&mut self.ticked_seq, seq) == seq;
        if is_quiet && seq >= self.snapshot_seq + SNAPSHOT_AFTER {
            self.snapshot();
        }
    }

    pub(super) fn news_due(&self) -> Option<Instant> {
        self.news.due()
    }

    /// Gives `false` when all that is due has been told.
    pub(super) fn tell_some_news(&mut self) -> bool {
        let has_told = self.news.step(&self.state, &mut self.viewers);
        self.note_streamed_reads();
        has_told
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
