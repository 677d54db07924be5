//! Events for a TAK app, as strict as ATAK wants them.

use std::{fmt, time::Duration};

use cordon_core::{
    Place, Timestamp,
    markers::{Figure, Origin},
    positions::Position,
};

use super::drawing;
use crate::xml::Element;

/// An app shows what it is sent for this long, so send it all again before then.
pub const GOOD_FOR: Duration = Duration::from_secs(10 * 60);
/// A unit whose last fix is older than this turns grey.
const FIX_GOOD_FOR: Duration = Duration::from_secs(5 * 60);
const CHAT_GOOD_FOR: Duration = Duration::from_secs(24 * 60 * 60);
const UNKNOWN: f64 = 9_999_999.0;
const UNIT: &str = "a-f-G-U-C";
const BY_HAND: &str = "h-g-i-g-o";

/// Displayed, it is ready for the wire: nothing may stand between one and the next.
#[derive(Debug, Clone, PartialEq)]
pub struct Outgoing {
    pub uid: String,
    pub kind: String,
    how: &'static str,
    time: Timestamp,
    stale: Timestamp,
    place: Option<Place>,
    accuracy_m: Option<f64>,
    detail: Element,
}

/// Somebody, or a talkgroup, as an app knows them.
#[derive(Debug, Clone, Copy)]
pub struct Contact<'a> {
    pub uid: &'a str,
    pub callsign: &'a str,
}

/// The colour of a unit's icon, and its badge.
#[derive(Debug, Clone, Copy)]
pub struct Team {
    pub name: &'static str,
    pub role: &'static str,
}

impl Outgoing {
    fn new(uid: &str, kind: &str, now: Timestamp, details: Vec<Element>) -> Self {
        Self {
            uid: uid.to_owned(),
            kind: kind.to_owned(),
            how: BY_HAND,
            time: now,
            stale: now + GOOD_FOR,
            place: None,
            accuracy_m: None,
            detail: Element::new("detail").holding(details),
        }
    }

    fn at(self, position: Option<Position>) -> Self {
        Self {
            place: position.map(|position| position.place()),
            accuracy_m: position.and_then(|position| position.accuracy_m),
            ..self
        }
    }

    pub fn pong(now: Timestamp) -> Self {
        Self::new("takPong", "t-x-c-t-r", now, Vec::new())
    }

    /// With no position it is still a contact, to whom the app can write.
    pub fn unit(who: Contact<'_>, team: Team, position: Option<Position>, now: Timestamp) -> Self {
        let mut details = vec![
            named(who.callsign).with("endpoint", "*:-1:stcp"),
            Element::new("__group")
                .with("name", team.name)
                .with("role", team.role),
        ];
        let track = position.and_then(|p| p.speed_mps.zip(p.heading_deg));
        details.extend(track.map(|(speed, course)| {
            Element::new("track")
                .with("speed", speed)
                .with("course", course)
        }));
        let unit = Self::new(who.uid, UNIT, now, details).at(position);
        match position {
            Some(Position { time, .. }) => Self {
                how: "m-g",
                time,
                stale: time + FIX_GOOD_FOR,
                ..unit
            },
            None => unit,
        }
    }

    pub fn emergency(
        uid: &str,
        who: Contact<'_>,
        position: Option<Position>,
        now: Timestamp,
    ) -> Self {
        let details = vec![
            link(who.uid, UNIT),
            named(&format!("{}-Alert", who.callsign)),
            Element::new("emergency")
                .with("type", "911 Alert")
                .saying(who.callsign),
        ];
        Self::new(uid, "b-a-o-tbl", now, details).at(position)
    }

    pub fn cancel(uid: &str, callsign: &str, now: Timestamp) -> Self {
        let over = Element::new("emergency")
            .with("cancel", true)
            .saying(callsign);
        Self::new(uid, "b-a-o-can", now, vec![over])
    }

    /// It shows in the app's conversation with `room`, under the name of `speaker`.
    pub fn chat(
        id: &str,
        (room, speaker): (Contact<'_>, &str),
        to: Contact<'_>,
        text: &str,
        sent: Timestamp,
    ) -> Self {
        let pair = (Element::new("chatgrp").with("id", to.uid))
            .with("uid0", room.uid)
            .with("uid1", to.uid);
        let chat = (Element::new("__chat").with("id", to.uid))
            .with("chatroom", to.callsign)
            .with("senderCallsign", speaker)
            .with("messageId", id)
            .with("parent", "RootContactGroup")
            .with("groupOwner", false);
        let remarks = (Element::new("remarks").with("to", to.uid))
            .with("source", format_args!("BAO.F.ATAK.{}", room.uid))
            .with("time", Time(sent));
        let details = vec![
            chat.holding([pair]),
            link(room.uid, UNIT),
            remarks.saying(text),
        ];
        let uid = format!("GeoChat.{}.{}.{id}", room.uid, to.uid);
        Self {
            stale: sent + CHAT_GOOD_FOR,
            ..Self::new(&uid, "b-t-f", sent, details)
        }
    }

    pub fn drawing(
        title: Contact<'_>,
        figure: &Figure,
        (color, note): (Option<&str>, &str),
        now: Timestamp,
    ) -> Self {
        let (kind, mut details) = drawing::write(figure, color);
        details.extend([named(title.callsign), Element::new("remarks").saying(note)]);
        Self {
            place: drawing::anchor(figure),
            ..Self::new(title.uid, kind, now, details)
        }
    }

    /// Gives a drawing the uid that it came with and, if they were kept, its type and details.
    pub fn as_it_came(mut self, origin: &Origin) -> Self {
        self.uid.clone_from(&origin.uid);
        if let Ok(detail) = Element::parse(&origin.detail) {
            (self.kind, self.detail) = (origin.kind.clone(), detail);
        }
        self
    }

    pub fn delete(uid: &str, kind: &str, now: Timestamp) -> Self {
        let details = vec![link(uid, kind), Element::new("__forcedelete")];
        Self::new(&format!("{uid}-delete"), "t-x-d-d", now, details)
    }
}

impl fmt::Display for Outgoing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Place { lat, lon } = self.place.unwrap_or(Place { lat: 0.0, lon: 0.0 });
        let point = (Element::new("point").with("lat", lat).with("lon", lon))
            .with("hae", UNKNOWN)
            .with("ce", self.accuracy_m.unwrap_or(UNKNOWN))
            .with("le", UNKNOWN);
        let event = (Element::new("event").with("version", "2.0"))
            .with("uid", &self.uid)
            .with("type", &self.kind)
            .with("how", self.how)
            .with("time", Time(self.time))
            .with("start", Time(self.time))
            .with("stale", Time(self.stale))
            .holding([point, self.detail.clone()]);
        write!(f, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{event}")
    }
}

fn named(callsign: &str) -> Element {
    Element::new("contact").with("callsign", callsign)
}

fn link(uid: &str, kind: &str) -> Element {
    (Element::new("link").with("uid", uid).with("type", kind)).with("relation", "p-p")
}

/// Always with three digits of fraction.
struct Time(Timestamp);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.0.to_string();
        match text.contains('.') {
            true => f.write_str(&text),
            false => f.write_str(&text.replace('Z', ".000Z")),
        }
    }
}
