//! The channels and users that one client is shown. Each is shown only what its member may see.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::{MemberId, TalkgroupId, floor::Target, messages::Recipient};
use cordon_formats::mumble::control::{ChannelRemove, ChannelState, UserRemove, UserState};

use super::wire::Wire;
use crate::gateways::outlook::{Outlook, Person};

const ROOT: u32 = 0;
const DISPATCHER: u32 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Room {
    /// Talk here is a private call to the dispatchers.
    Dispatcher,
    Talkgroup(TalkgroupId),
}

impl Room {
    /// A dispatcher is shown with the dispatchers, and anybody else in their first talkgroup.
    pub(super) fn of(member: MemberId, outlook: &Outlook) -> Self {
        let is_at_a_desk = |person: &Person| person.role.dispatches();
        match member != outlook.me.id && outlook.people.get(&member).is_some_and(is_at_a_desk) {
            true => Self::Dispatcher,
            false => (outlook.first_talkgroup_of(member)).map_or(Self::Dispatcher, Self::Talkgroup),
        }
    }

    /// A member in distress is put where their rescuers hear them.
    pub(super) fn of_rescue(outlook: &Outlook) -> Option<Self> {
        let id = outlook.me.distress?.talkgroup;
        outlook
            .talkgroups
            .contains_key(&id)
            .then_some(Self::Talkgroup(id))
    }

    pub(super) fn find(channel: u32, outlook: &Outlook) -> Option<Self> {
        let groups = outlook.talkgroups.keys().copied().map(Self::Talkgroup);
        let mut all = [Self::Dispatcher].into_iter().chain(groups);
        all.find(|room| room.channel() == channel.max(DISPATCHER))
    }

    pub(super) fn channel(self) -> u32 {
        match self {
            Self::Dispatcher => DISPATCHER,
            Self::Talkgroup(id) => DISPATCHER + id.number(),
        }
    }

    pub(super) fn target(self, outlook: &Outlook) -> Target {
        match self {
            Self::Dispatcher => Target::Members(outlook.dispatchers().collect()),
            Self::Talkgroup(id) => Target::Talkgroup(id),
        }
    }

    pub(super) fn recipient(self, outlook: &Outlook) -> Recipient {
        match self {
            Self::Dispatcher => Recipient::Members(outlook.dispatchers().collect()),
            Self::Talkgroup(id) => Recipient::Talkgroup(id),
        }
    }
}

/// How the client itself stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Seat {
    pub(super) room: Room,
    /// It may not talk in that room, and its app shows so.
    pub(super) is_suppressed: bool,
    pub(super) is_muted: bool,
    pub(super) is_deaf: bool,
}

#[derive(Debug, Default)]
pub(super) struct Lobby {
    channels: BTreeMap<u32, String>,
    /// Each with a name and a channel.
    users: BTreeMap<MemberId, (String, u32)>,
    seat: Option<Seat>,
    /// Those who have talked or written here, though they are not connected or not a colleague.
    /// A client drops all that comes from a user whom it has not been told of.
    visitors: BTreeMap<MemberId, String>,
}

impl Lobby {
    pub(super) fn knows(&self, member: MemberId) -> bool {
        self.users.contains_key(&member)
    }

    pub(super) fn receive(&mut self, visitor: MemberId, callsign: String) {
        self.visitors.insert(visitor, callsign);
    }

    pub(super) fn members(&self, sessions: &[u32]) -> BTreeSet<MemberId> {
        let all = self.users.keys().copied();
        all.filter(|member| sessions.contains(&member.number()))
            .collect()
    }

    /// Tells the client what differs from what it was last told.
    pub(super) fn show(&mut self, outlook: &Outlook, seat: Seat, wire: &mut Wire) {
        let mut channels = BTreeMap::from([
            (ROOT, outlook.title.clone()),
            (DISPATCHER, "Dispatcher".into()),
        ]);
        let groups = outlook.talkgroups.values();
        channels
            .extend(groups.map(|group| (Room::Talkgroup(group.id).channel(), group.name.clone())));
        for (&channel, name) in channels
            .iter()
            .filter(|&(id, name)| self.channels.get(id) != Some(name))
        {
            let is_new = !self.channels.contains_key(&channel);
            wire.say(ChannelState {
                channel: Some(channel),
                parent: (is_new && channel != ROOT).then_some(ROOT),
                name: Some(name.clone()),
                position: channel.try_into().ok(),
            });
        }
        // A channel can go only when nobody is left in it.
        self.show_users(outlook, seat, wire);
        for &channel in self.channels.keys().filter(|id| !channels.contains_key(id)) {
            wire.say(ChannelRemove { channel });
        }
        self.channels = channels;
    }

    fn show_users(&mut self, outlook: &Outlook, seat: Seat, wire: &mut Wire) {
        let me = outlook.me.id;
        let visitors = self.visitors.iter().map(|(&id, callsign)| (id, callsign));
        let present = (outlook.people.iter())
            .filter(|&(&id, person)| person.connected || id == me || person.role.dispatches())
            .map(|(&id, person)| (id, &person.callsign));
        let room = |id| {
            if id == me {
                seat.room
            } else {
                Room::of(id, outlook)
            }
        };
        let users: BTreeMap<_, _> = (visitors.chain(present))
            .map(|(id, callsign)| (id, (callsign.clone(), room(id).channel())))
            .collect();

        for member in self.users.keys().filter(|id| !users.contains_key(id)) {
            wire.say(UserRemove {
                session: member.number(),
                reason: None,
            });
        }
        for (&member, user @ (name, channel)) in &users {
            let (old, own) = (self.users.get(&member), Some(seat).filter(|_| member == me));
            if old == Some(user) && (own.is_none() || own == self.seat) {
                continue;
            }
            // Mumla takes any of these flags that is absent for `false`, so they go together.
            wire.say(UserState {
                session: Some(member.number()),
                name: Some(name.clone()).filter(|name| old.is_none_or(|old| old.0 != *name)),
                channel: Some(*channel).filter(|&channel| old.is_none_or(|old| old.1 != channel)),
                suppress: own.map(|seat| seat.is_suppressed),
                self_mute: own.map(|seat| seat.is_muted),
                self_deaf: own.map(|seat| seat.is_deaf),
                ..UserState::default()
            });
        }
        (self.users, self.seat) = (users, Some(seat));
    }
}
