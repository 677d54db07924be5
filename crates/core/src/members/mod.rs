//! Members: the people, vehicles and radios of an incident.

mod commands;
mod events;
mod nearest;
mod role;
mod roster;
mod roster_preview;

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Bound,
    time::Duration,
};

use serde::{Deserialize, Serialize};

pub use self::{
    commands::{
        AddMember, ChangeMember, EnrolDevice, MemberChange, RemoveMember, SetAvailability,
        SetConnected, SetPhoto,
    },
    events::MemberEvent,
    role::{Discipline, Role},
    roster::{ImportRoster, RosterRow, RowOutcome},
    roster_preview::{
        DateOrder, RosterColumn, RosterFault, RosterFaultKind, RosterLine, RosterOutcome,
        RosterPreview,
    },
};
pub(crate) use self::{
    commands::{add, editable, enrol, enrollable, free_callsign, spare_callsign},
    nearest::nearest_first,
};
use crate::{
    DeviceId, MemberId, Refusal, Timestamp, ZoneId,
    accounts::Purpose,
    capabilities::{Capability, Override, Policy},
    cards::{Card, CardField},
    positions::{Position, Track},
    readings::Reading,
    remote::Device,
    text,
};

/// After this long with no trusted fix, nobody knows where the member is.
const LOST_AFTER: Duration = Duration::from_secs(5 * 60);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Member {
    pub(crate) id: MemberId,
    pub(crate) callsign: String,
    pub(crate) role: Role,
    pub(crate) discipline: Discipline,
    /// An instrument with nobody to warn, ask or rescue.
    pub(crate) sensor: bool,
    pub(crate) added: Timestamp,
    pub(crate) card: Card,
    /// The record beside which the journal keeps the picture.
    pub(crate) photo: Option<u64>,
    pub(crate) devices: Vec<Device>,
    pub(crate) connected: bool,
    pub(crate) track: Track,
    pub(crate) zones: BTreeSet<ZoneId>,
    /// When they entered each of those.
    pub(crate) entered: BTreeMap<ZoneId, Timestamp>,
    /// The zones whose `outside` holds for them whenever they are not inside.
    pub(crate) assigned: BTreeSet<ZoneId>,
    pub(crate) overridden: Override,
    pub(crate) policy: Policy,
    pub(crate) delivered_revision: u32,
    pub(crate) acknowledged_revision: u32,
    /// When a dispatcher last asked for a position that has not come yet.
    pub(crate) position_requested: Option<Timestamp>,
    /// The latest of each sensor.
    pub(crate) readings: BTreeMap<String, Reading>,
    /// They filled in their own card, and nobody has checked it.
    #[serde(default)]
    pub(crate) unverified: bool,
    #[serde(default)]
    pub(crate) passwords: BTreeSet<Purpose>,
}

impl Member {
    /// What a guest says of themselves opens nothing.
    pub(crate) fn vouched(&self, field: &str) -> Option<&CardField> {
        self.card.find(field).filter(|_| !self.unverified)
    }

    pub(crate) fn has_access(&self, level: u8) -> bool {
        level == 0 || self.vouched("access_level").and_then(CardField::number) >= Some(level.into())
    }

    /// A card that does not say is taken to mean yes.
    pub(crate) fn is_available(&self) -> bool {
        let says_so =
            |said: &_| matches!(said, CardField::Text(said) if text::is_same(said, "available"));
        self.card.find("availability").is_none_or(says_so)
    }

    pub(crate) fn is_hidden(&self) -> bool {
        !self.policy.allows(Capability::ReportLocation)
    }

    /// Their latest position, unless it is hidden from everybody else.
    pub(crate) fn shared_position(&self) -> Option<Position> {
        let hidden = self.track.latest_is_hidden() || self.is_hidden();
        (self.track.latest()).filter(|_| !hidden || self.policy.distress.is_some())
    }

    pub(crate) fn is_lost(&self, now: Timestamp) -> bool {
        let last_known = self.track.trusted().map_or(self.added, |fix| fix.time);
        now.since(last_known) >= LOST_AFTER
    }

    /// A person who could go to somebody's help.
    pub(crate) fn is_in_the_field(&self) -> bool {
        !self.role.dispatches() && !self.sensor
    }
}

/// Which kinds of member a private call or message is for. Each takes a capability of its own.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Others {
    pub(crate) dispatchers: bool,
    pub(crate) field: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Members {
    by_id: BTreeMap<MemberId, Member>,
    by_callsign: BTreeMap<String, MemberId>,
    by_device: BTreeMap<DeviceId, MemberId>,
    last_member: MemberId,
    last_device: DeviceId,
}

/// Two callsigns are the same if this is: whatever their case and spacing.
pub fn callsign_key(callsign: &str) -> String {
    text::spoken(callsign)
}

impl Members {
    pub(crate) fn get(&self, id: MemberId) -> Result<&Member, Refusal> {
        let member = self.by_id.get(&id);
        member.ok_or_else(|| Refusal::not_found("member", id))
    }

    pub(crate) fn called(&self, callsign: &str) -> Option<&Member> {
        self.by_id
            .get(self.by_callsign.get(&text::spoken(callsign))?)
    }

    /// Whether there is, or ever was, such a member.
    pub(crate) fn has_had(&self, id: MemberId) -> bool {
        (MemberId(1)..=self.last_member).contains(&id)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Member> {
        self.by_id.values()
    }

    /// Those of these that exist.
    pub(crate) fn each(
        &self,
        ids: impl IntoIterator<Item = MemberId>,
    ) -> impl Iterator<Item = &Member> {
        ids.into_iter().filter_map(|id| self.by_id.get(&id))
    }

    pub(crate) fn dispatches(&self, id: MemberId) -> bool {
        self.by_id.get(&id).is_some_and(|m| m.role.dispatches())
    }

    /// With whose it is.
    pub(crate) fn device(&self, id: DeviceId) -> Result<(MemberId, Device), Refusal> {
        let owner = self.by_device.get(&id).and_then(|m| self.by_id.get(m));
        let found = owner.and_then(|m| Some((m.id, *m.devices.iter().find(|d| d.id == id)?)));
        found.ok_or_else(|| Refusal::not_found("device", id))
    }

    pub(crate) fn after(&self, id: Option<MemberId>) -> impl Iterator<Item = &Member> {
        let start = id.map_or(Bound::Unbounded, Bound::Excluded);
        self.by_id.range((start, Bound::Unbounded)).map(|(_, m)| m)
    }

    pub(crate) fn ids_where(&self, wanted: impl Fn(&Member) -> bool) -> Vec<MemberId> {
        self.iter().filter(|m| wanted(m)).map(|m| m.id).collect()
    }

    /// Refuses one whose position is hidden, for a distance from them would give it away.
    pub(crate) fn in_view(&self, field: &str, id: MemberId) -> Result<&Member, Refusal> {
        match self.get(id).map_err(|unknown| unknown.as_fault_of(field))? {
            member if member.is_hidden() => {
                Err(Refusal::invalid(field, "their position is hidden"))
            }
            member => Ok(member),
        }
    }

    /// Refuses a list that names somebody who is not there.
    pub(crate) fn check_all<'a>(
        &self,
        field: &str,
        ids: impl IntoIterator<Item = &'a MemberId>,
    ) -> Result<(), Refusal> {
        ids.into_iter()
            .try_for_each(|&id| self.get(id).map(drop))
            .map_err(|unknown| unknown.as_fault_of(field))
    }

    /// Refuses a list that names nobody but the sender.
    pub(crate) fn others(
        &self,
        sender: MemberId,
        ids: &BTreeSet<MemberId>,
    ) -> Result<Others, Refusal> {
        let named = ids.iter().filter(|&&id| id != sender);
        let dispatch = named.filter_map(|id| Some(self.by_id.get(id)?.role.dispatches()));
        let (dispatchers, field) = (dispatch.clone().any(|d| d), dispatch.clone().any(|d| !d));
        match dispatchers || field {
            true => Ok(Others { dispatchers, field }),
            false => Err(Refusal::invalid("members", "name somebody else")),
        }
    }

    pub(crate) fn update(&mut self, id: MemberId, change: impl FnOnce(&mut Member)) {
        if let Some(member) = self.by_id.get_mut(&id) {
            change(member);
        }
    }

    pub(crate) fn update_device(
        &mut self,
        member: MemberId,
        id: DeviceId,
        change: impl FnMut(&mut Device),
    ) {
        self.update(member, |member| {
            let devices = member.devices.iter_mut();
            devices.filter(|device| device.id == id).for_each(change);
        });
    }

    pub(crate) fn remove_device(&mut self, member: MemberId, id: DeviceId) {
        self.by_device.remove(&id);
        self.update(member, |member| {
            member.devices.retain(|device| device.id != id);
        });
    }

    pub(crate) fn update_all(&mut self, change: impl FnMut(&mut Member)) {
        self.by_id.values_mut().for_each(change);
    }

    fn insert(&mut self, member: Member) {
        self.by_callsign
            .insert(text::spoken(&member.callsign), member.id);
        self.by_id.insert(member.id, member);
    }

    fn remove(&mut self, id: MemberId) -> Option<Member> {
        let member = self.by_id.remove(&id)?;
        self.by_callsign.remove(&text::spoken(&member.callsign));
        Some(member)
    }
}
