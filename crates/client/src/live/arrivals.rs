//! Voice comes by two ways, and a datagram may overtake the word that announces it. Here it is put
//! back between the start and the end of its transmission, with each packet once.

use std::{
    collections::{HashSet, VecDeque},
    time::{Duration, Instant},
};

use bytes::Bytes;
use cordon_core::{TransmissionId, floor::VoicePacket, stream::Update};

use super::Voice;
use crate::datagrams::Repeats;

/// As long as a bad link can hold up the stream.
const LONGEST_WAIT: Duration = Duration::from_secs(5);
const MOST_WAITING: usize = 1024;

#[derive(Debug, Default)]
pub(super) struct Arrivals {
    announced: HashSet<TransmissionId>,
    early: VecDeque<(Instant, Voice)>,
    repeats: Repeats,
}

impl Arrivals {
    /// Gives the packet back if it is to be heard now.
    pub(super) fn packet(&mut self, bytes: &Bytes, now: Instant) -> Option<Voice> {
        let packet = VoicePacket::parse(bytes).filter(|_| self.repeats.is_new(bytes))?;
        let voice = Voice {
            transmission: packet.transmission,
            offset: packet.offset,
            opus: bytes.slice_ref(packet.opus),
        };
        if self.announced.contains(&voice.transmission) {
            return Some(voice);
        }
        if self.early.len() == MOST_WAITING {
            self.early.pop_front();
        }
        self.early.push_back((now, voice));
        None
    }

    /// Gives the packets that were waiting for this update.
    pub(super) fn follow(&mut self, update: &Update, now: Instant) -> Vec<Voice> {
        self.early
            .retain(|(arrived, _)| now - *arrived < LONGEST_WAIT);
        match update {
            Update::Transmission(call) => drop(self.announced.insert(call.id)),
            Update::TransmissionEnded { id, .. } => drop(self.announced.remove(id)),
            _ => {}
        }
        let is_due = |(_, voice): &(_, Voice)| self.announced.contains(&voice.transmission);
        let (due, early): (VecDeque<_>, _) = self.early.drain(..).partition(is_due);
        self.early = early;
        due.into_iter().map(|(_, voice)| voice).collect()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn voice_is_given_once_and_only_between_the_start_and_the_end() {
        let update = |json| serde_json::from_value::<Update>(json).unwrap();
        let start = update(json!({
            "type": "transmission", "id": "x1", "member": "m1", "to": {"talkgroup": "t1"},
            "audience": [], "started": "2030-01-01T00:00:00Z",
        }));
        let end = update(json!({"type": "transmission_ended", "id": "x1", "reason": "released"}));
        let packet = |offset| Bytes::from(vec![1, 0, 0, 0, 1, 0, 0, 0, offset, 0xfc]);
        let (mut arrivals, now) = (Arrivals::default(), Instant::now());

        assert_eq!(arrivals.packet(&packet(0), now), None);
        assert_eq!(arrivals.follow(&start, now)[0].offset, 0);
        assert_eq!(arrivals.packet(&packet(1), now).unwrap().offset, 1);
        assert_eq!(arrivals.packet(&packet(1), now), None);
        assert_eq!(arrivals.follow(&end, now), []);
        assert_eq!(arrivals.packet(&packet(2), now), None);
        assert_eq!(arrivals.follow(&start, now + LONGEST_WAIT), []);
    }
}
