//! One open connection, and what it has been told.

use std::collections::BTreeMap;

use cordon_core::{
    DeviceId, Sight, Timestamp, TransmissionId,
    alerts::Alert,
    checks::Check,
    floor::{EndReason, Transmission},
    messages::Message,
    sight::Lookout,
    stream::Update,
};

use super::{Outbox, Uplink};

/// Why each transmission, or wait in line, that a command has ended came to its end.
pub(super) type Endings = BTreeMap<TransmissionId, EndReason>;

/// A connection's press, for as long as it waits or runs.
#[derive(Debug, Clone, Copy)]
pub(super) struct Press {
    pub(super) request: u32,
    pub(super) transmission: TransmissionId,
    pub(super) stage: Stage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Unanswered,
    InLine(u32),
    Granted,
}

/// What is at the far end of a connection.
#[derive(Debug, Clone, Copy)]
pub(super) struct Terminal {
    pub(super) device: DeviceId,
    /// Whether it has any use for voice.
    pub(super) hears: bool,
}

#[derive(Debug)]
pub(super) struct Viewer {
    pub(super) terminal: Terminal,
    pub(super) outbox: Outbox,
    pub(super) uplink: Uplink,
    pub(super) lookout: Lookout,
    press: Option<Press>,
    /// Its revision and reporting interval.
    policy_told: Option<(u32, u32)>,
    request_told: Option<Timestamp>,
    following: BTreeMap<TransmissionId, Transmission>,
}

impl Viewer {
    pub(super) fn new(terminal: Terminal, outbox: Outbox) -> Self {
        Self {
            terminal,
            outbox,
            uplink: Uplink::default(),
            lookout: Lookout::default(),
            press: None,
            policy_told: None,
            request_told: None,
            following: BTreeMap::new(),
        }
    }

    pub(super) fn press(&self) -> Option<Press> {
        self.press
    }

    pub(super) fn set_press(&mut self, press: Option<Press>) {
        self.press = press;
        self.uplink.set_keyed(press.is_some());
    }

    /// Tells what the device is to obey, as far as that is new.
    pub(super) fn tell_orders(&mut self, sight: Sight<'_>) {
        let policy = sight.policy();
        if Some((policy.revision, policy.report_interval_s)) != self.policy_told {
            self.tell_policy(sight);
        }
        let requested = sight.position_requested();
        if std::mem::replace(&mut self.request_told, requested) != requested && requested.is_some()
        {
            self.outbox.tell(Update::Locate);
        }
    }

    pub(super) fn tell_policy(&mut self, sight: Sight<'_>) {
        let policy = sight.policy();
        self.policy_told = Some((policy.revision, policy.report_interval_s));
        self.outbox.tell(Update::Policy(policy.clone()));
    }

    pub(super) fn tell_messages(&self, messages: Vec<Message>) {
        if !messages.is_empty() {
            self.outbox.tell(Update::messages(messages));
        }
    }

    pub(super) fn tell_alerts(&self, alerts: Vec<Alert>) {
        if !alerts.is_empty() {
            self.outbox.tell(Update::alerts(alerts));
        }
    }

    pub(super) fn tell_checks(&self, checks: Vec<Check>) {
        if !checks.is_empty() {
            self.outbox.tell(Update::checks(checks));
        }
    }

    /// Tells what has gone off the air for this viewer, and then what is new or has changed.
    pub(super) fn tell_transmissions(&mut self, sight: Sight<'_>, endings: &Endings) {
        let running = sight.transmissions().map(|running| (running.id, running));
        let told = std::mem::replace(&mut self.following, running.collect());
        for &id in told.keys().filter(|id| !self.following.contains_key(id)) {
            let reason = endings.get(&id).copied().unwrap_or(EndReason::Revoked);
            self.outbox.tell(Update::TransmissionEnded { id, reason });
        }
        for (id, running) in &self.following {
            if told.get(id) != Some(running) {
                self.outbox.tell(Update::Transmission(running.clone()));
            }
        }
    }

    /// Answers the press as it now stands, but for a grant: that is returned, because the route
    /// must be open before the talker hears of it.
    pub(super) fn answer_press(&mut self, sight: Sight<'_>, endings: &Endings) -> Option<Press> {
        let old = self.press?;
        let stage = match self.following.contains_key(&old.transmission) {
            true => Some(Stage::Granted),
            false => sight.place_in_line(old.transmission).map(Stage::InLine),
        };
        self.set_press(stage.map(|stage| Press { stage, ..old }));
        match (stage, endings.get(&old.transmission)) {
            (Some(same), _) if same == old.stage => {}
            (Some(Stage::InLine(position)), _) => {
                self.outbox
                    .tell(Update::floor_queued(old.request, position));
            }
            (Some(_), _) => return self.press,
            (None, Some(&reason)) if old.stage != Stage::Granted => self.turn_away(old, reason),
            (None, _) => {}
        }
        None
    }

    fn turn_away(&self, Press { request, .. }: Press, reason: EndReason) {
        let (code, detail) = match reason {
            EndReason::Released => return,
            EndReason::TooLong => ("waited_too_long", "the floor did not come free in time"),
            other => ("withdrawn", other.in_words()),
        };
        self.outbox.tell(Update::FloorRefused {
            request,
            code: code.to_owned(),
            detail: detail.to_owned(),
        });
    }
}
