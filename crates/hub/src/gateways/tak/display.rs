//! Keeps one app's map and chat in step with what its member may see.

use std::{
    collections::{BTreeMap, BTreeSet},
    io::Write,
};

use cordon_core::{
    MarkerId, MemberId, Timestamp,
    alerts::{Alert, AlertState},
    markers::Marker,
    members::Discipline,
    positions::Position,
    stream::{Changes, Picture, Update},
    talkgroups::Talkgroup,
    zones::Zone,
};
use cordon_formats::cot::write::{Contact, Outgoing, Team};

use super::{
    ledger::{Ledger, Shown},
    uids::Thing,
};
use crate::{
    engine::now,
    gateways::{clerk::Note, outlook::Outlook},
    keys::random,
};

const DISPATCH: &str = "Dispatch";
const HEADQUARTERS: Team = Team {
    name: "White",
    role: "HQ",
};

#[derive(Debug, Default)]
pub(super) struct Display {
    shown: Shown,
    ledger: Ledger,
    /// Those who have written in private, and so must be contacts even with no position.
    correspondents: BTreeSet<MemberId>,
    /// The markers that this app sent, as they then stood. They are not sent back.
    pub(super) own: BTreeMap<MarkerId, Timestamp>,
    pub(super) unsent: Vec<u8>,
}

impl Display {
    /// For before the first snapshot.
    pub(super) fn resume(&mut self, ledger: Ledger) {
        (self.shown, self.ledger) = (ledger.take(), ledger);
    }

    pub(super) fn send(&mut self, event: &Outgoing) {
        write!(self.unsent, "{event}").ok();
    }

    /// The outlook has followed this update already.
    pub(super) fn follow(&mut self, update: &Update, outlook: &Outlook) {
        match update {
            Update::Snapshot { picture, .. } => self.repaint(picture, outlook),
            Update::Changes(changes) => self.change(changes, outlook),
            Update::Alerts { alerts, .. } => {
                alerts.iter().for_each(|alert| self.alert(alert, outlook));
            }
            _ => {}
        }
    }

    /// The app files a message under its sender, so that must be one of its contacts.
    pub(super) fn write(
        &mut self,
        Note { from, room, text }: &Note,
        outlook: &Outlook,
        own_uid: Option<&str>,
    ) {
        let is_in_the_field =
            |id: &MemberId| outlook.people.get(id).is_some_and(|p| !p.role.dispatches());
        if let Some(sender) = from.filter(|id| room.is_none() && is_in_the_field(id)) {
            self.correspondents.insert(sender);
            if !self.shown.contains_key(&Thing::Member(sender)) {
                self.member(sender, None, outlook);
            }
        }
        let speaker = from.and_then(|id| outlook.callsign(id)).unwrap_or(DISPATCH);
        let rooms = [room.map(Thing::Talkgroup), from.map(Thing::Member)];
        let room = rooms
            .into_iter()
            .flatten()
            .find(|room| self.shown.contains_key(room));
        let (room, me) = (
            room.unwrap_or(Thing::Dispatch).to_string(),
            Thing::Member(outlook.me.id).to_string(),
        );
        let room = Contact {
            uid: &room,
            callsign: speaker,
        };
        let to = Contact {
            uid: own_uid.unwrap_or(&me),
            callsign: &outlook.me.callsign,
        };
        let id = hex::encode(random::<8>());
        self.send(&Outgoing::chat(&id, (room, speaker), to, text, now()));
    }

    fn repaint(&mut self, picture: &Picture, outlook: &Outlook) {
        let before = std::mem::take(&mut self.shown);
        self.contact(Thing::Dispatch, DISPATCH);
        for member in &picture.members {
            self.member(member.id, member.position, outlook);
        }
        picture
            .talkgroups
            .iter()
            .for_each(|group| self.talkgroup(group));
        picture.zones.iter().for_each(|zone| self.zone(zone));
        picture
            .markers
            .iter()
            .for_each(|marker| self.marker(marker));
        picture
            .alerts
            .iter()
            .for_each(|alert| self.alert(alert, outlook));
        for (thing, old) in before {
            self.take_down(thing, old);
        }
    }

    fn change(&mut self, changes: &Changes, outlook: &Outlook) {
        let changed = changes
            .members
            .iter()
            .map(|member| (member.id, member.position));
        let moved = changes
            .moves
            .iter()
            .map(|step| (step.member, Some(step.position)));
        for (member, position) in changed.chain(moved) {
            self.member(member, position, outlook);
        }
        changes
            .talkgroups
            .iter()
            .for_each(|group| self.talkgroup(group));
        changes.zones.iter().for_each(|zone| self.zone(zone));
        changes
            .markers
            .iter()
            .for_each(|marker| self.marker(marker));
        let removed = (changes.removed_members.iter().copied().map(Thing::Member))
            .chain(
                changes
                    .removed_talkgroups
                    .iter()
                    .copied()
                    .map(Thing::Talkgroup),
            )
            .chain(changes.removed_zones.iter().copied().map(Thing::Zone))
            .chain(changes.removed_markers.iter().copied().map(Thing::Marker));
        removed.for_each(|thing| self.show(thing, &[]));
    }

    /// One whose position is not to be seen is taken off the map.
    fn member(&mut self, id: MemberId, position: Option<Position>, outlook: &Outlook) {
        let (thing, uid) = (Thing::Member(id), Thing::Member(id).to_string());
        let person = outlook.people.get(&id).filter(|_| {
            id != outlook.me.id && (position.is_some() || self.correspondents.contains(&id))
        });
        let unit = person.map(|person| {
            let who = Contact {
                uid: &uid,
                callsign: &person.callsign,
            };
            Outgoing::unit(who, team(person.discipline), position, now())
        });
        self.show(thing, unit.as_slice());
    }

    fn talkgroup(&mut self, group: &Talkgroup) {
        self.contact(Thing::Talkgroup(group.id), &group.name);
    }

    fn contact(&mut self, thing: Thing, callsign: &str) {
        let who = Contact {
            uid: &thing.to_string(),
            callsign,
        };
        self.show(thing, &[Outgoing::unit(who, HEADQUARTERS, None, now())]);
    }

    fn zone(
        &mut self,
        Zone {
            id, terms, area, ..
        }: &Zone,
    ) {
        let thing = Thing::Zone(*id);
        let strokes = area.sketch().into_iter().enumerate().map(|(n, stroke)| {
            let name = match stroke.is_hole {
                true => &format!("Not in {}", terms.name),
                false => &terms.name,
            };
            let title = Contact {
                uid: &format!("{thing}.{n}"),
                callsign: name,
            };
            Outgoing::drawing(title, &stroke.figure, (terms.color.as_deref(), ""), now())
        });
        self.show(thing, &strokes.collect::<Vec<_>>());
    }

    fn marker(&mut self, marker: &Marker) {
        let thing = Thing::Marker(marker.id);
        let title = Contact {
            uid: &thing.to_string(),
            callsign: &marker.name,
        };
        let look = (marker.color.as_deref(), &*marker.note);
        let mut event = Outgoing::drawing(title, &marker.figure, look, now());
        if let Some(origin) = &marker.origin {
            event = event.as_it_came(origin);
        }
        match self.own.get(&marker.id) == Some(&marker.placed) {
            true => drop(self.shown.insert(thing, vec![(event.uid, event.kind)])),
            false => self.show(thing, &[event]),
        }
    }

    fn alert(&mut self, alert: &Alert, outlook: &Outlook) {
        let thing = Thing::Alert(alert.id);
        let is_shown = alert.state != AlertState::Cleared && alert.member != outlook.me.id;
        let who = Contact {
            uid: &Thing::Member(alert.member).to_string(),
            callsign: &alert.callsign,
        };
        let event =
            is_shown.then(|| Outgoing::emergency(&thing.to_string(), who, alert.position, now()));
        self.show(thing, event.as_slice());
    }

    /// Shows a thing as these events, and as nothing else.
    fn show(&mut self, thing: Thing, events: &[Outgoing]) {
        events.iter().for_each(|event| self.send(event));
        let names: Vec<_> = events
            .iter()
            .map(|event| (event.uid.clone(), event.kind.clone()))
            .collect();
        let old = match names.is_empty() {
            true => self.shown.remove(&thing),
            false => {
                self.ledger.enter(thing, &names);
                self.shown.insert(thing, names)
            }
        };
        self.take_down(thing, old.unwrap_or_default());
    }

    /// Of the events that stood for a thing, those that no longer do.
    fn take_down(&mut self, thing: Thing, mut old: Vec<(String, String)>) {
        let present = self.shown.get(&thing).map_or(&[][..], Vec::as_slice);
        old.retain(|(uid, _)| present.iter().all(|(other, _)| other != uid));
        for (uid, kind) in old {
            self.send(&match thing {
                Thing::Alert(_) => Outgoing::cancel(&uid, DISPATCH, now()),
                _ => Outgoing::delete(&uid, &kind, now()),
            });
        }
    }
}

fn team(discipline: Discipline) -> Team {
    let (name, role) = match discipline {
        Discipline::Fire => ("Red", "Team Member"),
        Discipline::Medical => ("Green", "Medic"),
        Discipline::Police => ("Blue", "Team Member"),
        Discipline::Hazmat => ("Yellow", "Team Member"),
        Discipline::Rescue => ("Orange", "Team Member"),
        Discipline::Command => return HEADQUARTERS,
        _ => ("Cyan", "Team Member"),
    };
    Team { name, role }
}
