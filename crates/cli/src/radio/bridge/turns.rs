//! Whose turn it is on a half-duplex radio. Levels, the carrier and time go in; actions come out.

use std::time::{Duration, Instant};

use super::{
    squelch::{Channel, Heard, Squelch},
    traffic::Urgency,
};

/// The least time from a refused or lost floor to the next request.
const FLOOR_REST: Duration = Duration::from_secs(1);
/// How long a routine call waits for a talker on the radio who does not have the floor.
const LONGEST_COURTESY: Duration = Duration::from_secs(10);
/// After a time-out, this lets the transmitter cool and the radio's users get a word in.
const TRANSMITTER_REST: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, Copy)]
pub(super) struct Keying {
    pub(super) lead: Duration,
    pub(super) tail: Duration,
    pub(super) guard: Duration,
    pub(super) longest: Duration,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    AskForFloor,
    ReleaseFloor(Release),
    Key,
    Unkey,
    /// Unkey, and silence what is playing.
    TimeOut,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Release {
    Finished,
    Stuck,
    ForUrgentCall,
}

#[derive(Debug, Clone, Copy)]
enum Phase {
    /// Listening, perhaps with a call that has waited for the channel since some time.
    Idle(Option<Instant>),
    Asking,
    HoldingFloor,
    Keyed {
        since: Instant,
        stage: Stage,
    },
    Guard {
        until: Instant,
    },
}

#[derive(Debug, Clone, Copy)]
enum Stage {
    Lead,
    Sound,
    Tail { until: Instant },
}

#[derive(Debug)]
pub(super) struct Turns {
    squelch: Squelch,
    keying: Keying,
    phase: Phase,
    /// Whoever is on the channel has had their answer from the hub, and it will not change.
    is_talker_refused: bool,
    no_floor_before: Option<Instant>,
    no_key_before: Option<Instant>,
}

impl Turns {
    pub(super) fn new(squelch: Squelch, keying: Keying) -> Self {
        Self {
            squelch,
            keying,
            phase: Phase::Idle(None),
            is_talker_refused: false,
            no_floor_before: None,
            no_key_before: None,
        }
    }

    /// Otherwise what comes from the radio may be the bridge's own sound.
    pub(super) fn is_listening(&self) -> bool {
        !matches!(self.phase, Phase::Keyed { .. } | Phase::Guard { .. })
    }

    pub(super) fn may_play(&self) -> bool {
        matches!(
            self.phase,
            Phase::Keyed {
                stage: Stage::Sound,
                ..
            }
        )
    }

    pub(super) fn hear(&mut self, heard: Heard) {
        if self.is_listening() {
            self.squelch.hear(heard);
            self.is_talker_refused &= self.squelch.channel() != Channel::Clear;
        }
    }

    pub(super) fn floor_granted(&mut self) {
        if let Phase::Asking = self.phase {
            self.phase = Phase::HoldingFloor;
        }
    }

    /// It was refused, or taken away.
    pub(super) fn floor_lost(&mut self, now: Instant) {
        if let Phase::Asking | Phase::HoldingFloor = self.phase {
            self.phase = Phase::Idle(None);
            self.is_talker_refused = true;
            self.no_floor_before = Some(now + FLOOR_REST);
        }
    }

    /// What is to be done now, given the most urgent call that is playing or waiting to. Ask until
    /// there is nothing.
    pub(super) fn next(&mut self, now: Instant, call: Option<Urgency>) -> Option<Action> {
        let call = call.filter(|_| has_come(self.no_key_before, now));
        match self.phase {
            Phase::Idle(waiting_since) => self.idle(now, call, waiting_since),
            Phase::Asking | Phase::HoldingFloor => self.receive(call).map(Action::ReleaseFloor),
            Phase::Keyed { since, stage } => self.transmit(now, call.is_some(), since, stage),
            Phase::Guard { .. } if call.is_some() => Some(self.key(now)),
            Phase::Guard { until } => {
                if now >= until {
                    self.phase = Phase::Idle(None);
                }
                None
            }
        }
    }

    fn idle(
        &mut self,
        now: Instant,
        call: Option<Urgency>,
        waiting_since: Option<Instant>,
    ) -> Option<Action> {
        let is_busy = self.squelch.channel() == Channel::Busy;
        let waiting_since = call.map(|_| waiting_since.unwrap_or(now));
        let is_overdue = waiting_since.is_some_and(|since| now - since >= LONGEST_COURTESY);
        if call.is_some_and(|call| !is_busy || is_overdue || call == Urgency::Urgent) {
            return Some(self.key(now));
        }
        if is_busy && !self.is_talker_refused && has_come(self.no_floor_before, now) {
            self.phase = Phase::Asking;
            return Some(Action::AskForFloor);
        }
        self.phase = Phase::Idle(waiting_since);
        None
    }

    fn receive(&mut self, call: Option<Urgency>) -> Option<Release> {
        let release = match (self.squelch.channel(), self.phase) {
            _ if call == Some(Urgency::Urgent) => Release::ForUrgentCall,
            (Channel::Stuck, _) => Release::Stuck,
            // Not while asking: a short word can be over before its grant has come.
            (Channel::Clear, Phase::HoldingFloor) => Release::Finished,
            _ => return None,
        };
        self.phase = Phase::Idle(None);
        Some(release)
    }

    fn key(&mut self, now: Instant) -> Action {
        self.squelch.interrupt();
        self.is_talker_refused = false;
        self.phase = Phase::Keyed {
            since: now,
            stage: Stage::Lead,
        };
        Action::Key
    }

    fn transmit(
        &mut self,
        now: Instant,
        has_call: bool,
        since: Instant,
        stage: Stage,
    ) -> Option<Action> {
        if now - since >= self.keying.longest {
            self.no_key_before = Some(now + TRANSMITTER_REST);
            self.guard(now);
            return Some(Action::TimeOut);
        }
        let stage = match stage {
            Stage::Lead if now - since < self.keying.lead => Stage::Lead,
            _ if has_call => Stage::Sound,
            Stage::Lead | Stage::Sound => Stage::Tail {
                until: now + self.keying.tail,
            },
            Stage::Tail { until } if now < until => stage,
            Stage::Tail { .. } => {
                self.guard(now);
                return Some(Action::Unkey);
            }
        };
        self.phase = Phase::Keyed { since, stage };
        None
    }

    fn guard(&mut self, now: Instant) {
        let until = now + self.keying.guard;
        self.phase = Phase::Guard { until };
    }
}

fn has_come(time: Option<Instant>, now: Instant) -> bool {
    time.is_none_or(|time| now >= time)
}

#[cfg(test)]
mod tests;
