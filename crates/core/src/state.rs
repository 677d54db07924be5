//! Everything that is so at one moment: a fold over the journal's records.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{
    DeviceId, Event, MemberId, Record,
    accounts::SignIns,
    alerts::Alerts,
    cards::CardEvent,
    checks::Checks,
    disclosure::Disclosures,
    floor::Floors,
    guests::Guests,
    incidents::Incidents,
    index::Index,
    markers::Markers,
    members::{Members, Role},
    messages::Messages,
    overlays::Overlays,
    remote::{Device, Openings},
    rules::Rules,
    settings::Settings,
    talkgroups::Talkgroups,
    warnings::Clips,
    zones::{Presets, ZoneEvent, Zones},
};

/// Written down whole, it is a snapshot from which the fold can go on.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub struct State {
    seq: u64,
    pub(crate) settings: Settings,
    pub(crate) members: Members,
    pub(crate) zones: Zones,
    pub(crate) talkgroups: Talkgroups,
    pub(crate) floors: Floors,
    pub(crate) messages: Messages,
    pub(crate) presets: Presets,
    pub(crate) alerts: Alerts,
    pub(crate) rules: Rules,
    pub(crate) clips: Clips,
    pub(crate) checks: Checks,
    pub(crate) openings: Openings,
    #[serde(default)]
    pub(crate) markers: Markers,
    #[serde(default)]
    pub(crate) overlays: Overlays,
    #[serde(default)]
    pub(crate) disclosures: Disclosures,
    #[serde(default)]
    pub(crate) incidents: Incidents,
    #[serde(default)]
    pub(crate) guests: Guests,
    #[serde(default)]
    pub(crate) sign_ins: SignIns,
    /// `YYYY-MM-DD`, once a card has an entry that expires.
    #[serde(default)]
    pub(crate) today: Option<String>,
    #[serde(skip)]
    pub(crate) index: Index,
}

impl Serialize for State {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for State {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut state = Self::deserialize(deserializer)?;
        state.index = Index::of(&state);
        Ok(state)
    }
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
            Event::Member(event) => event.apply(&mut self.members, record),
            Event::Zone(event) => {
                event.apply(&mut self.zones, &mut self.members, record.time);
                if let ZoneEvent::ZoneEntered { zone, member, .. } = *event
                    && let Ok(member) = self.members.get(member)
                {
                    self.incidents.note_entry(member, zone);
                }
            }
            Event::Talkgroup(event) => event.apply(&mut self.talkgroups),
            Event::Settings(event) => event.apply(&mut self.settings),
            Event::Preset(event) => event.apply(&mut self.presets),
            Event::Reading(event) => event.apply(&mut self.members),
            Event::Alert(event) => event.apply(&mut self.alerts, &self.members, record),
            Event::Rule(event) => event.apply(&mut self.rules, record.time),
            Event::Clip(event) => event.apply(&mut self.clips, record),
            Event::Check(event) => event.apply(&mut self.checks, record),
            Event::Device(event) => event.apply(&mut self.members, record),
            Event::Marker(event) => event.apply(&mut self.markers),
            Event::Overlay(event) => event.apply(&mut self.overlays, record.seq),
            Event::Remote(event) => event.apply(&mut self.openings, &mut self.members, record),
            Event::Card(CardEvent::DayBegan { day }) => self.today = Some(day.clone()),
            Event::Card(CardEvent::CardsRead { .. }) => {}
            Event::Incident(event) => event.apply(&mut self.incidents, record.time),
            Event::Door(event) => event.apply(&mut self.talkgroups),
            Event::Disclosure(event) => event.apply(&mut self.disclosures, record),
            Event::Account(event) => event.apply(&mut self.sign_ins, &mut self.members),
            Event::Guest(event) => event.apply(&mut self.guests, record),
        }
        let mut index = std::mem::take(&mut self.index);
        index.note(&record.event, self);
        self.index = index;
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

    /// Every device, with its member and their role.
    pub fn devices(&self) -> impl Iterator<Item = (DeviceId, MemberId, Role)> {
        self.members
            .iter()
            .flat_map(|m| m.devices.iter().map(|device| (device.id, m.id, m.role)))
    }

    /// How a device stands with the hub, for the door that it has come to.
    pub fn device(&self, id: DeviceId) -> Option<Device> {
        Some(self.members.device(id).ok()?.1)
    }

    /// A rule or a check goes on after the dispatcher who began it has been removed.
    pub(crate) fn dispatcher_or_stand_in(&self, id: MemberId) -> MemberId {
        match self.members.dispatches(id) {
            true => id,
            false => self.first_admin().unwrap_or(id),
        }
    }
}
