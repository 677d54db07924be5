//! Joining: how a phone or an app becomes a member's device, and what the hub then knows of it.

mod apps;
mod codes;
mod presence;
mod switch;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::presence::all_go_offline;
pub use self::{
    apps::{App, AppAbilities, Duty},
    codes::{CodeState, Download, Entry, JoinCode, JoinCodeRequest, JoinCodeState, JoinRequest},
    presence::{DeviceReport, Heard, SetOnline, Through},
    switch::{Joining, JoiningChange, Ports, Switch},
};
use crate::{
    Command, Decision, DeviceId, MemberId, Record, Refusal, State, TalkgroupId,
    members::{self, AddMember, Discipline, EnrolDevice, Member, Members, Role},
    talkgroups,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum DeviceEvent {
    #[non_exhaustive]
    DeviceJoined {
        member: MemberId,
        device: DeviceId,
        app: App,
        positions_only: bool,
    },
    #[non_exhaustive]
    DeviceHeard {
        member: MemberId,
        device: DeviceId,
        app: Option<App>,
        online: bool,
        battery_percent: Option<u8>,
        charging: bool,
    },
    /// Its connection went with the hub, so nothing was heard of it then.
    #[non_exhaustive]
    DeviceLost { member: MemberId, device: DeviceId },
}

impl DeviceEvent {
    pub fn member(&self) -> MemberId {
        let (Self::DeviceJoined { member, .. }
        | Self::DeviceHeard { member, .. }
        | Self::DeviceLost { member, .. }) = self;
        *member
    }

    pub(crate) fn apply(&self, members: &mut Members, record: &Record) {
        match *self {
            Self::DeviceJoined {
                member,
                device,
                app,
                positions_only,
            } => members.update_device(member, device, |d| {
                (d.app, d.positions_only) = (Some(app), positions_only);
            }),
            Self::DeviceHeard {
                member,
                device,
                app,
                online,
                battery_percent,
                charging,
            } => members.update_device(member, device, |d| {
                (d.app, d.online, d.heard) = (app, online, Some(record.time));
                (d.battery_percent, d.charging) = (battery_percent, charging);
            }),
            Self::DeviceLost { member, device } => {
                members.update_device(member, device, |d| d.online = false);
            }
        }
    }
}

/// Somebody who is not a member until their device comes.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Newcomer {
    /// The phone page asks for it, if it is absent.
    pub callsign: Option<String>,
    /// `responder` or `guest`.
    pub role: Option<Role>,
    pub discipline: Option<Discipline>,
    pub talkgroups: Option<BTreeSet<TalkgroupId>>,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Joiner {
    Member(MemberId),
    Newcomer(Newcomer),
}

/// A device has come, with a code that the caller gave out.
#[derive(Debug, Clone, PartialEq)]
pub struct Join(pub Joiner, pub App);

impl Command for Join {
    type Output = (MemberId, DeviceId);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(joiner, app) = self;
        let (member, device) = match joiner {
            Joiner::Member(member) => (member, EnrolDevice(member).decide(decision)?),
            Joiner::Newcomer(newcomer) => newcomer.add(decision)?,
        };
        decision.emit(DeviceEvent::DeviceJoined {
            member,
            device,
            app,
            positions_only: app.is_tracker(),
        });
        Ok((member, device))
    }
}

/// Refuses a code that would be of no use, so that the dispatcher learns of it and not the phone.
#[derive(Debug, Clone)]
pub struct Vouch(pub Join);

impl Command for Vouch {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(Join(joiner, app)) = self;
        decision.role()?.require_dispatcher()?;
        match joiner {
            Joiner::Member(member) => members::enrollable(decision, member),
            Joiner::Newcomer(newcomer) => newcomer.check(decision, app),
        }
    }
}

impl Newcomer {
    fn check(&self, decision: &Decision<'_>, app: App) -> Result<(), Refusal> {
        let state = decision.state();
        if self.role.is_some_and(Role::dispatches) {
            return Err(Refusal::invalid("role", "must be responder or guest"));
        }
        for &id in self.talkgroups.iter().flatten() {
            let group = (state.talkgroups.get(id)).map_err(|no| no.as_fault_of("talkgroups"))?;
            if group.who.is_some() {
                let reason = format!("{} chooses its own members", group.name);
                return Err(Refusal::invalid("talkgroups", reason));
            }
        }
        match &self.callsign {
            Some(wanted) => members::free_callsign(&state.members, None, wanted).map(drop),
            None if app == App::Page => Ok(()),
            None => Err(Refusal::invalid("callsign", "this app cannot ask for one")),
        }
    }

    /// A talkgroup that has gone since the code was made keeps nobody out.
    fn add(self, decision: &mut Decision<'_>) -> Result<(MemberId, DeviceId), Refusal> {
        let (member, device) = AddMember::new(
            self.callsign.unwrap_or_default(),
            self.role.unwrap_or_default(),
            self.discipline.unwrap_or_default(),
        )
        .decide(decision)?;
        for id in self.talkgroups.unwrap_or_default() {
            if (decision.state().talkgroups.get(id)).is_ok_and(|group| group.who.is_none()) {
                talkgroups::join(decision, id, [member]);
            }
        }
        Ok((member, device))
    }
}

/// A stranger has come to a door that asks for no code. They are a guest, under the name that they
/// give or one near it: never in the place of a member who has that name.
#[derive(Debug, Clone)]
pub struct WalkIn(pub String, pub App);

impl Command for WalkIn {
    type Output = (MemberId, DeviceId);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(name, app) = self;
        decision.require_hub()?;
        let guest = Newcomer {
            callsign: Some(members::spare_callsign(decision, &name)?),
            role: Some(Role::Guest),
            ..Newcomer::default()
        };
        Join(Joiner::Newcomer(guest), app).decide(decision)
    }
}

impl Member {
    /// Anybody can become a guest by TAK. Until a dispatcher has given them a talkgroup, they are
    /// told of nobody else's distress, and are not sent to help.
    pub(crate) fn is_stranger(&self, state: &State) -> bool {
        self.role == Role::Guest
            && (self.devices.iter()).all(|device| device.app == Some(App::Tak))
            && state.home_talkgroup(self.id).is_none()
    }
}
