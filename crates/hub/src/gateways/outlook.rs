//! As much of a viewer's picture as a gateway needs to keep: who is who, and what holds for them.

use std::collections::BTreeMap;

use cordon_core::{
    MemberId, TalkgroupId, ZoneId,
    members::{Discipline, Role},
    sight::MemberView,
    stream::{Changes, Picture, Update},
    talkgroups::Talkgroup,
};

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Person {
    pub(super) callsign: String,
    pub(super) role: Role,
    pub(super) discipline: Discipline,
    pub(super) connected: bool,
}

#[derive(Debug)]
pub(super) struct Outlook {
    pub(super) me: MemberView,
    /// What the hub is called. A demo says so here, for an app has no other place for it.
    pub(super) title: String,
    pub(super) people: BTreeMap<MemberId, Person>,
    pub(super) talkgroups: BTreeMap<TalkgroupId, Talkgroup>,
    pub(super) zones: BTreeMap<ZoneId, String>,
}

impl Outlook {
    /// `None` for any other update than a snapshot.
    pub(super) fn of(update: &Update) -> Option<Self> {
        let Update::Snapshot { picture, .. } = update else {
            return None;
        };
        let Picture {
            members,
            settings,
            talkgroups,
            zones,
            ..
        } = picture;
        let agency = settings.agency.as_deref().unwrap_or("Cordon");
        Some(Self {
            me: members
                .iter()
                .find(|member| member.id == picture.me)?
                .clone(),
            title: match settings.demo {
                Some(_) => format!("{agency} (demo)"),
                None => agency.to_owned(),
            },
            people: members.iter().map(person).collect(),
            talkgroups: talkgroups
                .iter()
                .map(|group| (group.id, group.clone()))
                .collect(),
            zones: zones
                .iter()
                .map(|zone| (zone.id, zone.terms.name.clone()))
                .collect(),
        })
    }

    /// Says whether anything that it keeps may have changed.
    pub(super) fn follow(&mut self, update: &Update) -> bool {
        match update {
            Update::Changes(changes) => self.change(changes),
            other => Self::of(other).map(|new| *self = new).is_some(),
        }
    }

    pub(super) fn callsign(&self, member: MemberId) -> Option<&str> {
        Some(&self.people.get(&member)?.callsign)
    }

    pub(super) fn dispatchers(&self) -> impl Iterator<Item = MemberId> {
        let others = self.people.iter().filter(|&(&id, _)| id != self.me.id);
        others
            .filter(|(_, person)| person.role.dispatches())
            .map(|(&id, _)| id)
    }

    pub(super) fn first_talkgroup_of(&self, member: MemberId) -> Option<TalkgroupId> {
        let mut groups = self.talkgroups.values();
        Some(groups.find(|group| group.members.contains(&member))?.id)
    }

    fn change(&mut self, changes: &Changes) -> bool {
        if let Some(me) = changes
            .members
            .iter()
            .find(|member| member.id == self.me.id)
        {
            self.me = me.clone();
        }
        let names = changes
            .zones
            .iter()
            .map(|zone| (zone.id, zone.terms.name.clone()));
        let groups = changes
            .talkgroups
            .iter()
            .map(|group| (group.id, group.clone()));
        let people = changes.members.iter().map(person);
        amend(&mut self.people, people, &changes.removed_members)
            | amend(&mut self.talkgroups, groups, &changes.removed_talkgroups)
            | amend(&mut self.zones, names, &changes.removed_zones)
    }
}

fn person(member: &MemberView) -> (MemberId, Person) {
    let person = Person {
        callsign: member.callsign.clone(),
        role: member.role,
        discipline: member.discipline,
        connected: member.connected,
    };
    (member.id, person)
}

fn amend<K: Ord, V>(
    all: &mut BTreeMap<K, V>,
    changed: impl ExactSizeIterator<Item = (K, V)>,
    removed: &[K],
) -> bool {
    let is_amended = changed.len() + removed.len() > 0;
    all.extend(changed);
    for key in removed {
        all.remove(key);
    }
    is_amended
}
