//! Choosing, packet by packet, between datagrams and the stream.

use std::{
    collections::VecDeque,
    time::{Duration, Instant},
};

use bytes::Bytes;
use quinn::Connection;

use super::VoicePath;

/// The peer may hold back an acknowledgement, and a busy machine may be slow to send it.
const ANSWER_SLACK: Duration = Duration::from_millis(50);
/// With the round trips that are added, this is as long as a block can hold up speech.
const PATIENCE: Duration = Duration::from_millis(200);

/// The sending side of one connection's voice. Its methods give back what is to go on the stream.
#[derive(Debug, Default)]
pub struct Lane {
    quic: Option<Connection>,
    ledger: Ledger,
}

impl Lane {
    /// Uses this connection from now on, or with `None`, the stream alone.
    #[must_use]
    pub fn switch(&mut self, quic: Option<Connection>) -> Vec<Bytes> {
        let in_doubt = self.settle();
        *self = Self {
            quic,
            ledger: Ledger::default(),
        };
        in_doubt
    }

    #[must_use]
    pub fn send(&mut self, packet: Bytes) -> Vec<Bytes> {
        let Some(quic) = &self.quic else {
            return vec![packet];
        };
        self.ledger.observe(Proof::of(quic));
        // While the way is blocked it is tried all the same: an answer shows that it has cleared.
        match quic.send_datagram(packet.clone()) {
            Ok(()) => self.ledger.sent(packet, Instant::now()),
            Err(_) => self.ledger.in_doubt().chain([packet]).collect(),
        }
    }

    /// Call this before saying on the stream that a transmission is over. The last datagrams may
    /// be lost, or slower than that word, and nothing follows from which to rebuild them. They
    /// are given however long ago they went, for the word itself may have been held up.
    #[must_use]
    pub fn settle(&mut self) -> Vec<Bytes> {
        self.ledger.in_doubt().collect()
    }

    pub fn path(&self) -> VoicePath {
        match self.quic.is_some() && !self.ledger.is_blocked {
            true => VoicePath::Datagrams,
            false => VoicePath::Stream,
        }
    }
}

/// What QUIC knows of the way at one moment.
#[derive(Debug, Clone, Copy)]
struct Proof {
    now: Instant,
    acknowledgements: u64,
    round_trip: Duration,
}

impl Proof {
    fn of(quic: &Connection) -> Self {
        let stats = quic.stats();
        Self {
            now: Instant::now(),
            acknowledgements: stats.frame_rx.acks,
            round_trip: stats.path.rtt,
        }
    }
}

/// The datagrams that may not have arrived.
#[derive(Debug, Default)]
struct Ledger {
    recent: VecDeque<(Instant, Bytes)>,
    acknowledgements: u64,
    /// When the first datagram went that no acknowledgement has followed.
    unanswered_since: Option<Instant>,
    is_blocked: bool,
}

impl Ledger {
    fn observe(&mut self, proof: Proof) {
        if proof.acknowledgements > self.acknowledgements {
            self.acknowledgements = proof.acknowledgements;
            self.unanswered_since = None;
        }
        let patience = PATIENCE + 2 * proof.round_trip;
        self.is_blocked = (self.unanswered_since).is_some_and(|since| proof.now - since > patience);

        // An acknowledgement may have come at any time since the last look, and says nothing of
        // what was then still on its way.
        let last_look = self.recent.back().map_or(proof.now, |&(sent, _)| sent);
        let doubt_from = self.unanswered_since.unwrap_or(last_look);
        let on_its_way = 2 * proof.round_trip + ANSWER_SLACK;
        let is_old = |(sent, _): &mut (Instant, Bytes)| *sent + on_its_way < doubt_from;
        while self.recent.pop_front_if(is_old).is_some() {}
    }

    fn sent(&mut self, packet: Bytes, now: Instant) -> Vec<Bytes> {
        self.unanswered_since.get_or_insert(now);
        self.recent.push_back((now, packet));
        match self.is_blocked {
            true => self.in_doubt().collect(),
            false => Vec::new(),
        }
    }

    fn in_doubt(&mut self) -> impl Iterator<Item = Bytes> {
        self.recent.drain(..).map(|(_, packet)| packet)
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::*;

    /// Sends packets 0 to 99, one each 20 ms, on a way with a round trip of two packets. Returns
    /// those that went on the stream before the end, and those that went at the end.
    fn streamed(blocked: Range<u8>) -> (Vec<u8>, Vec<u8>) {
        let (start, mut ledger) = (Instant::now(), Ledger::default());
        let mut streamed = Vec::new();
        for number in 0..100_u8 {
            let answered = (0..number.saturating_sub(1)).filter(|n| !blocked.contains(n));
            let proof = Proof {
                now: start + Duration::from_millis(20) * number.into(),
                acknowledgements: answered.count() as u64,
                round_trip: Duration::from_millis(40),
            };
            ledger.observe(proof);
            streamed.extend(ledger.sent(vec![number].into(), proof.now).concat());
        }
        (streamed, ledger.in_doubt().flatten().collect())
    }

    #[test]
    fn on_a_clear_way_only_the_tail_goes_twice() {
        assert_eq!(streamed(0..0), (vec![], (92..100).collect()));
    }

    #[test]
    fn a_few_lost_packets_are_not_a_block() {
        assert!(streamed(30..36).0.is_empty());
    }

    #[test]
    fn a_block_loses_nothing_and_is_left_behind_when_it_clears() {
        assert_eq!(streamed(30..70).0, (25..72).collect::<Vec<_>>());
    }

    #[test]
    fn a_block_just_before_the_end_loses_nothing_either() {
        assert_eq!(streamed(90..100), (vec![], (85..100).collect()));
    }
}
