//! What an event from a TAK app means.

use cordon_core::{Place, positions::Fix};

use super::{Addressee, Chat, Claim, Emergency, Error, Event, Sender, Unit, drawing};
use crate::xml::Element;

/// TAK writes 999999 or more for a measure that it does not know.
const UNKNOWN: f64 = 999_999.0;
const START: &str = "<event";
const ALL_CHAT_ROOMS: &str = "All Chat Rooms";
const TEAMS: [&str; 14] = [
    "White",
    "Yellow",
    "Orange",
    "Magenta",
    "Red",
    "Maroon",
    "Purple",
    "Dark Blue",
    "Blue",
    "Cyan",
    "Teal",
    "Green",
    "Dark Green",
    "Brown",
];

/// An event's XML, with the parts that every kind has.
pub(super) struct Parts<'a> {
    pub(super) uid: &'a str,
    pub(super) kind: &'a str,
    pub(super) detail: &'a Element,
    root: &'a Element,
}

/// Reads one of [`Frames`](super::Frames). What stands before the event, such as a sign-in or the
/// wreck of an earlier event, is passed over.
pub fn read(frame: &[u8]) -> Result<Event, Error> {
    // A name in some other encoding must not cost an emergency.
    let text = String::from_utf8_lossy(frame);
    if text.contains("<!DOCTYPE") {
        return Err(Error::Doctype);
    }
    let (root, none) = (root(&text)?, Element::new("detail"));
    let required = |name| filled(root.attribute(name)).ok_or(Error::Missing(name));
    let parts = Parts {
        uid: required("uid")?,
        kind: required("type")?,
        detail: root.child("detail").unwrap_or(&none),
        root: &root,
    };
    Ok(parts.meaning().unwrap_or(Event::Other))
}

/// The last opening tag may be only a word in somebody's remarks, so the one before is tried too.
fn root(text: &str) -> Result<Element, Error> {
    let starts = text.rmatch_indices(START).map(|(at, _)| &text[at..]);
    let starts = starts.filter(|event| event[START.len()..].starts_with(char::is_whitespace));
    let mut fault = Error::Missing("opening tag");
    for event in starts.take(2) {
        match Element::parse(event) {
            Ok(root) => return Ok(root),
            Err(error) => fault = error.into(),
        }
        if let Some(emergency) = emergency_in_wreck(event) {
            return Ok(emergency);
        }
    }
    Err(fault)
}

/// Its opening tag alone says enough to ring.
fn emergency_in_wreck(event: &str) -> Option<Element> {
    let root = Element::parse(&format!("{}/>", event.split_once('>')?.0)).ok()?;
    let kind = root.attribute("type")?;
    (kind.starts_with("b-a-o") && kind != "b-a-o-can").then_some(root)
}

impl Parts<'_> {
    fn meaning(&self) -> Option<Event> {
        let emergency = self.detail.child("emergency");
        let is_cancelled = emergency.and_then(|e| e.attribute("cancel")) == Some("true");
        let is_alert = self.kind.starts_with("b-a-");
        Some(match self.kind {
            "t-x-c-t" => Event::Ping,
            "t-x-d-d" => Event::Delete {
                uid: self.detail.find("link", "uid")?.to_owned(),
            },
            "b-t-f" => Event::Chat(self.chat()?),
            kind if kind == "b-a-o-can" || (is_alert && is_cancelled) => Event::Cancel {
                uid: self.uid.to_owned(),
            },
            kind if kind.starts_with("b-a-o") || (is_alert && emergency.is_some()) => {
                Event::Emergency(self.emergency())
            }
            _ if self.is_unit() => Event::Unit(self.unit()),
            _ => Event::Drawing(drawing::read(self)?),
        })
    }

    /// A marker is of the same types. It has an author, and was put there by hand.
    fn is_unit(&self) -> bool {
        let has = |name| self.detail.child(name).is_some();
        let is_measured = self
            .root
            .attribute("how")
            .is_some_and(|how| how.starts_with('m'));
        let is_bare_tracker =
            self.kind.starts_with("a-f-") && is_measured && !has("link") && !has("archive");
        self.kind.starts_with("a-") && (self.announces() || is_bare_tracker)
    }

    fn announces(&self) -> bool {
        let has = |name| self.detail.child(name).is_some();
        has("__group") || has("takv") || self.detail.find("contact", "endpoint").is_some()
    }

    fn unit(&self) -> Unit {
        let battery = number(self.detail.find("status", "battery"));
        Unit {
            sender: sender(self.uid, self.callsign()),
            claim: match self.kind.starts_with("a-f-G") {
                _ if self.announces() => Claim::Firm,
                true => Claim::Weak,
                false => Claim::None,
            },
            fix: self.fix(),
            battery_percent: battery.and_then(crate::trackers::percent),
            as_drawing: drawing::read(self).map(Box::new),
        }
    }

    fn emergency(&self) -> Emergency {
        let emergency = self.detail.child("emergency");
        // The uid may be made from a phone number, so the link is better.
        let unit = (self.detail.find("link", "uid")).unwrap_or(self.uid.trim_end_matches("-9-1-1"));
        let titled = self.callsign().and_then(|title| title.lines().next());
        let callsign = filled(emergency.map(|e| &*e.text))
            .or(titled.map(|title| title.trim_end_matches("-Alert")));
        let words = [emergency.and_then(|e| e.attribute("type")), self.remarks()];
        Emergency {
            uid: self.uid.to_owned(),
            sender: sender(unit, callsign),
            fix: self.fix(),
            text: Vec::from_iter(words.into_iter().flatten()).join(": "),
        }
    }

    fn chat(&self) -> Option<Chat> {
        let of_chat = |name| filled(self.detail.find("__chat", name));
        let group = self
            .detail
            .child("__chat")
            .and_then(|chat| chat.find("chatgrp", "uid0"));
        let from = self.detail.find("link", "uid").or(group);
        let is_room = |name: &str| name == ALL_CHAT_ROOMS || TEAMS.contains(&name);
        let to = match (of_chat("id"), of_chat("chatroom")) {
            (Some(room), _) | (None, Some(room)) if is_room(room) => None,
            (None, None) => self.addressees().into_iter().next(),
            (uid, callsign) => Some(addressee(uid, callsign)),
        };
        Some(Chat {
            sender: from.map(|uid| sender(uid, of_chat("senderCallsign"))),
            to,
            listed: self.addressees(),
            text: self.remarks()?.to_owned(),
        })
    }

    pub(super) fn author(&self) -> Option<Sender> {
        let mut links = self.detail.all("link");
        let link = links.find(|link| link.attribute("relation") == Some("p-p"))?;
        Some(sender(
            link.attribute("uid")?,
            link.attribute("parent_callsign"),
        ))
    }

    pub(super) fn addressees(&self) -> Vec<Addressee> {
        let all = self.detail.all("marti").flat_map(|marti| marti.all("dest"));
        all.map(|dest| addressee(dest.attribute("uid"), dest.attribute("callsign")))
            .filter(|addressee| *addressee != Addressee::default())
            .collect()
    }

    pub(super) fn callsign(&self) -> Option<&str> {
        filled(self.detail.find("contact", "callsign"))
    }

    pub(super) fn remarks(&self) -> Option<&str> {
        filled(self.detail.child("remarks").map(|remarks| &*remarks.text))
    }

    pub(super) fn place(&self) -> Option<Place> {
        let degrees = |name| number(self.root.find("point", name));
        crate::trackers::place(degrees("lat")?, degrees("lon")?)
    }

    fn fix(&self) -> Option<Fix> {
        let time = self
            .root
            .attribute("time")
            .and_then(|time| time.parse().ok());
        let track = |name| number(self.detail.find("track", name)).map(|value| value as f32);
        let mut fix = Fix::new(self.place()?, time);
        fix.accuracy_m = number(self.root.find("point", "ce")).filter(|&ce| ce > 0.0);
        (fix.speed_mps, fix.heading_deg) = (track("speed"), track("course"));
        Some(fix)
    }
}

fn sender(uid: &str, callsign: Option<&str>) -> Sender {
    Sender {
        uid: uid.to_owned(),
        callsign: callsign.map(str::to_owned),
    }
}

fn addressee(uid: Option<&str>, callsign: Option<&str>) -> Addressee {
    Addressee {
        uid: uid.map(str::to_owned),
        callsign: callsign.map(str::to_owned),
    }
}

fn filled(text: Option<&str>) -> Option<&str> {
    text.map(str::trim).filter(|text| !text.is_empty())
}

pub(super) fn number(text: Option<&str>) -> Option<f64> {
    (text?.trim().parse().ok()).filter(|value: &f64| value.abs() < UNKNOWN)
}
