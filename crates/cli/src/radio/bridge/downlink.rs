//! Talkgroup to radio: calls, kept in order until the transmitter is ready for them.

use std::{
    collections::HashMap,
    time::{Duration, Instant},
};

use cordon_audio::{Burst, Error, Link, Speaker};
use cordon_core::{TalkgroupId, TransmissionId, floor::Transmission};

use super::traffic::{Urgency, urgency};

/// A hub that has gone silent is given up much later, and the transmitter must not wait for that.
const LONGEST_GAP: Duration = Duration::from_secs(2);
/// Of a routine call, under an urgent one.
const DUCKED_GAIN: f32 = 0.25;

/// A call, or as much of one as came without a break.
#[derive(Debug)]
struct Part {
    call: TransmissionId,
    urgency: Urgency,
    burst: Burst,
    /// When the last packet came, while more are expected.
    last_packet: Option<Instant>,
}

impl Part {
    fn finish(&mut self) {
        self.last_packet = None;
        self.burst.finish();
    }

    /// An urgent call is heard over others, but for the end of an urgent one that it follows.
    fn waits_for(&self, earlier: &Self) -> bool {
        self.urgency == Urgency::Routine
            || (earlier.urgency == Urgency::Urgent && earlier.last_packet.is_none())
    }
}

#[derive(Debug)]
pub(super) struct Downlink {
    talkgroup: TalkgroupId,
    gain: f32,
    /// The running calls that are for the air.
    admitted: HashMap<TransmissionId, Urgency>,
    parts: Vec<Part>,
}

impl Downlink {
    pub(super) fn new(talkgroup: TalkgroupId, gain_db: f32) -> Self {
        Self {
            talkgroup,
            gain: 10_f32.powf(gain_db / 20.0),
            admitted: HashMap::new(),
            parts: Vec::new(),
        }
    }

    /// A call has begun, or changed.
    pub(super) fn expect(&mut self, call: &Transmission) {
        let Some(urgency) = urgency(call, self.talkgroup) else {
            return self.end(call.id);
        };
        self.admitted.insert(call.id, urgency);
        if let Some(part) = self.arriving(call.id) {
            part.urgency = urgency;
        }
    }

    pub(super) fn push(
        &mut self,
        now: Instant,
        call: TransmissionId,
        offset: u32,
        opus: &[u8],
    ) -> Result<(), Error> {
        if let Some(part) = self.arriving(call) {
            part.burst.push(offset, opus);
            part.last_packet = Some(now);
        } else if let Some(&urgency) = self.admitted.get(&call) {
            // A link of its own, for the wait for the transmitter would be learnt as jitter.
            let burst = Burst::on(&Link::default())?;
            burst.push(offset, opus);
            self.parts.push(Part {
                call,
                urgency,
                burst,
                last_packet: Some(now),
            });
        }
        Ok(())
    }

    /// What has arrived of it still plays.
    pub(super) fn end(&mut self, call: TransmissionId) {
        self.admitted.remove(&call);
        if let Some(part) = self.arriving(call) {
            part.finish();
        }
    }

    pub(super) fn end_all(&mut self) {
        self.admitted.clear();
        self.parts.iter_mut().for_each(Part::finish);
    }

    /// Silences all that has arrived. A call that is still running goes on from its next packet.
    pub(super) fn discard(&mut self) {
        for part in self.parts.drain(..) {
            part.burst.set_gain(0.0);
        }
    }

    /// Finishes calls that have dried up, and forgets those that have played.
    pub(super) fn tidy(&mut self, now: Instant) {
        self.parts.retain_mut(|part| {
            if (part.last_packet).is_some_and(|last| now - last >= LONGEST_GAP) {
                part.finish();
            }
            !part.burst.has_played()
        });
    }

    /// Of the calls that are playing, or waiting to.
    pub(super) fn most_urgent(&self) -> Option<Urgency> {
        self.parts.iter().map(|part| part.urgency).max()
    }

    /// Starts those whose turn has come.
    pub(super) fn play_on(&self, speaker: &Speaker) {
        let most_urgent = self.most_urgent();
        for part in self.due() {
            part.burst.set_gain(match Some(part.urgency) < most_urgent {
                true => self.gain * DUCKED_GAIN,
                false => self.gain,
            });
            part.burst.play_on(speaker);
        }
    }

    fn due(&self) -> impl Iterator<Item = &Part> {
        self.parts.iter().enumerate().filter_map(|(place, part)| {
            let mut ahead = self.parts[..place].iter();
            (!ahead.any(|earlier| part.waits_for(earlier))).then_some(part)
        })
    }

    fn arriving(&mut self, call: TransmissionId) -> Option<&mut Part> {
        (self.parts.iter_mut()).find(|part| part.call == call && part.last_packet.is_some())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::{super::traffic::tests::call, *};

    /// An Opus packet with 20 ms of nothing.
    const PACKET: &[u8] = &[0xf8];

    fn downlink() -> Downlink {
        Downlink::new("t1".parse().unwrap(), 0.0)
    }

    fn begin(downlink: &mut Downlink, fields: &Value) -> TransmissionId {
        let call = call(fields);
        downlink.expect(&call);
        downlink.push(Instant::now(), call.id, 0, PACKET).unwrap();
        call.id
    }

    fn due(downlink: &Downlink) -> Vec<TransmissionId> {
        downlink.due().map(|part| part.call).collect()
    }

    #[test]
    fn only_the_voice_of_an_admitted_call_asks_for_the_transmitter() {
        let mut downlink = downlink();
        downlink.expect(&call(&json!({"id": "x1"})));
        begin(
            &mut downlink,
            &json!({"id": "x2", "to": {"members": ["m2"]}}),
        );
        assert_eq!(downlink.most_urgent(), None);

        begin(&mut downlink, &json!({"id": "x1"}));
        assert_eq!(downlink.most_urgent(), Some(Urgency::Routine));
    }

    #[test]
    fn calls_play_in_order_but_a_mayday_does_not_wait_for_routine() {
        let mut downlink = downlink();
        let first = begin(&mut downlink, &json!({"id": "x1"}));
        downlink.end(first);
        let second = begin(&mut downlink, &json!({"id": "x2"}));
        downlink.end(second);
        assert_eq!(due(&downlink), [first]);

        let mayday = begin(&mut downlink, &json!({"id": "x3", "distress": true}));
        downlink.end(mayday);
        begin(&mut downlink, &json!({"id": "x4", "distress": true}));
        assert_eq!(due(&downlink), [first, mayday]);
    }

    #[test]
    fn a_call_that_dries_up_is_finished_and_goes_on_if_more_comes() {
        let mut downlink = downlink();
        let call = begin(&mut downlink, &json!({}));
        let later = Instant::now() + LONGEST_GAP;
        downlink.tidy(later);
        assert!(downlink.arriving(call).is_none());

        downlink.push(later, call, 96_000, PACKET).unwrap();
        assert!(downlink.arriving(call).is_some());
    }
}
