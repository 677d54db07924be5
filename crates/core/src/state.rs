//! Everything that is so at one moment: a fold over the journal's records.

use serde::{Deserialize, Serialize};

use crate::{
    DeviceId, Event, MemberId, Record,
    floor::Floors,
    members::{Members, Role},
    messages::Messages,
    settings::Settings,
    talkgroups::Talkgroups,
    zones::Zones,
};

/// Written down whole, it is a snapshot from which the fold can go on.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    seq: u64,
    pub(crate) settings: Settings,
    pub(crate) members: Members,
    pub(crate) zones: Zones,
    pub(crate) talkgroups: Talkgroups,
    pub(crate) floors: Floors,
    #[serde(default)]
    pub(crate) messages: Messages,
}

impl State {
    /// Folds in the next record. Nothing is decided here, so nothing can be refused.
    pub fn apply(&mut self, record: &Record) {
        self.seq = record.seq;
        match &record.event {
            Event::Position(event) => event.apply(&mut self.members),
            Event::Policy(event) => event.apply(&mut self.members),
            Event::Floor(event) => event.apply(&mut self.floors, &self.talkgroups, record.time),
            Event::Voice(_) => {}
            Event::Message(event) => event.apply(&mut self.messages, record),
            Event::Patch(event) => event.apply(&mut self.talkgroups),
            Event::Member(event) => event.apply(&mut self.members, record.seq),
            Event::Zone(event) => event.apply(&mut self.zones, &mut self.members),
            Event::Talkgroup(event) => event.apply(&mut self.talkgroups),
            Event::Settings(event) => event.apply(&mut self.settings),
        }
    }

    /// The number of the last record folded in; 0 before the first.
    pub fn seq(&self) -> u64 {
        self.seq
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The administrator of longest standing.
    pub fn first_admin(&self) -> Option<MemberId> {
        let admin = self.members.iter().find(|m| m.role == Role::Admin)?;
        Some(admin.id)
    }

    /// Every device that may sign in, with its member and their role.
    pub fn devices(&self) -> impl Iterator<Item = (DeviceId, MemberId, Role)> {
        self.members
            .iter()
            .flat_map(|m| m.devices.iter().map(|&device| (device, m.id, m.role)))
    }
}
