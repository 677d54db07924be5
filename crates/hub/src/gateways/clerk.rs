//! An app that has no screen for warnings, checks, alerts or zones is told of them in its chat.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::{
    AlertId, CheckId, MemberId, MessageId, TalkgroupId,
    alerts::{Alert, AlertState},
    capabilities::{Cause, Delivered},
    checks::Check,
    messages::{Mark, MarkMessages, Message, Recipient},
    stream::Update,
};

use super::{line::Line, outlook::Outlook};

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Note {
    /// `None` for the hub's own words.
    pub(super) from: Option<MemberId>,
    pub(super) room: Option<TalkgroupId>,
    pub(super) text: String,
}

impl From<String> for Note {
    fn from(text: String) -> Self {
        Self {
            from: None,
            room: None,
            text,
        }
    }
}

/// Remembers what one connection has been told, so that nothing is said twice.
#[derive(Debug, Default)]
pub(super) struct Clerk {
    terms: String,
    messages: BTreeSet<MessageId>,
    checks: BTreeSet<CheckId>,
    alerts: BTreeMap<AlertId, AlertState>,
    to_mark: Vec<MessageId>,
    revision: Option<u32>,
}

impl Clerk {
    /// The outlook has followed this update already.
    pub(super) fn read(&mut self, update: &Update, outlook: &Outlook) -> Vec<Note> {
        let (messages, checks, alerts): (&[_], &[_], &[_]) = match update {
            Update::Snapshot { picture, .. } => (&[], &picture.checks, &picture.alerts),
            Update::Messages { messages, .. } => (messages, &[], &[]),
            Update::Checks { checks, .. } => (&[], checks, &[]),
            Update::Alerts { alerts, .. } => (&[], &[], alerts),
            Update::Changes(changes) if changes.members.len() + changes.zones.len() > 0 => {
                (&[], &[], &[])
            }
            _ => return Vec::new(),
        };
        let me = outlook.me.id;
        let mut notes = Vec::from_iter(self.terms(outlook).map(Note::from));
        notes.extend(
            messages
                .iter()
                .filter_map(|message| self.message(message, me)),
        );
        notes.extend(checks.iter().filter_map(|check| self.check(check, me)));
        notes.extend(
            alerts
                .iter()
                .filter_map(|alert| self.alert(alert, me).map(Note::from)),
        );
        notes
    }

    /// For when the app has been heard since the notes were sent: a phone that has left the network
    /// takes writes for minutes. No policy is acknowledged, as these apps obey none.
    pub(super) async fn confirm(&mut self, line: &Line, outlook: &Outlook) {
        if !self.to_mark.is_empty() {
            line.note(MarkMessages::new(self.to_mark.drain(..), Mark::Delivered))
                .await;
        }
        let revision = outlook.me.revision;
        if std::mem::replace(&mut self.revision, revision) != revision {
            line.note(Delivered(revision)).await;
        }
    }

    fn terms(&mut self, outlook: &Outlook) -> Option<String> {
        let terms = terms(outlook);
        (std::mem::replace(&mut self.terms, terms) != self.terms).then(|| match &*self.terms {
            "" => "You are in no zone, and the usual rules hold again.".to_owned(),
            terms => terms.to_owned(),
        })
    }

    fn message(&mut self, message: &Message, me: MemberId) -> Option<Note> {
        let is_due = match message.marks.get(&me)? {
            Mark::Sent => true,
            Mark::Delivered => message.warning.is_some(),
            _ => false,
        };
        if !is_due {
            self.messages.remove(&message.id);
        }
        if !is_due || !self.messages.insert(message.id) {
            return None;
        }
        let text = match (&message.warning, &message.attachment) {
            (Some(_), _) => format!("WARNING: {} Answer OK.", sentence(&message.text)),
            (None, Some(file)) => format!(
                "{} [{}: open it on the phone page]",
                message.text, file.name
            ),
            (None, None) => message.text.clone(),
        };
        // A file still waits for a device that can show it.
        if message.attachment.is_none() || message.warning.is_some() {
            self.to_mark.push(message.id);
        }
        Some(Note {
            from: Some(message.from),
            room: match message.to {
                Recipient::Talkgroup(id) => Some(id),
                _ => None,
            },
            text: text.trim().to_owned(),
        })
    }

    fn check(&mut self, check: &Check, me: MemberId) -> Option<Note> {
        if !check.awaits(me) {
            self.checks.remove(&check.id);
            return None;
        }
        self.checks.insert(check.id).then(|| Note {
            from: Some(check.by),
            room: None,
            text: format!("{} Answer OK, or HELP.", sentence(&check.text)),
        })
    }

    fn alert(&mut self, alert: &Alert, me: MemberId) -> Option<String> {
        let Alert {
            callsign, state, ..
        } = alert;
        let told = self.alerts.insert(alert.id, *state);
        match (state, alert.member == me) {
            _ if told == Some(*state) => None,
            (AlertState::Cleared, true) => Some("Your distress is cleared.".to_owned()),
            (AlertState::Cleared, false) => Some(format!("{callsign} is no longer in distress.")),
            (AlertState::Active, true) => {
                Some("Your distress has reached the command post.".to_owned())
            }
            (_, true) => Some("A dispatcher has acknowledged your distress.".to_owned()),
            (_, false) if told.is_some() => None,
            (_, false) => {
                let mine = alert.rescuers.iter().find(|rescuer| rescuer.member == me);
                Some(
                    match mine.and_then(|mine| mine.distance_m.zip(mine.bearing_deg)) {
                        Some((m, degrees)) => {
                            format!("MAYDAY: {callsign}, {m} m from you, bearing {degrees}°.")
                        }
                        None => format!("MAYDAY: {callsign} is in distress."),
                    },
                )
            }
        }
    }
}

/// The zones that the member is in and what is out of the ordinary, or nothing.
fn terms(Outlook { me, zones, .. }: &Outlook) -> String {
    let unusual = |allowed: bool| {
        let causes = me.causes.iter().filter(|(_, cause)| {
            matches!(
                cause,
                Cause::Zone { .. } | Cause::Outside { .. } | Cause::Override
            )
        });
        let these =
            causes.filter(move |(capability, _)| me.capabilities.get(capability) == Some(&allowed));
        these.map(|(capability, _)| capability.in_words()).collect()
    };
    let parts: [(_, Vec<&str>); 4] = [
        (
            "You are in",
            me.zones
                .iter()
                .filter_map(|id| Some(&**zones.get(id)?))
                .collect(),
        ),
        ("Not allowed:", unusual(false)),
        ("Allowed:", unusual(true)),
        (
            "Switch off:",
            me.disabled_features.iter().map(|name| &**name).collect(),
        ),
    ];
    let said = parts.iter().filter(|(_, items)| !items.is_empty());
    Vec::from_iter(said.map(|(lead, items)| format!("{lead} {}.", items.join(", ")))).join(" ")
}

fn sentence(text: &str) -> String {
    match text.is_empty() || text.ends_with(['.', '!', '?']) {
        true => text.to_owned(),
        false => format!("{text}."),
    }
}
