//! Mumble has no floor, so a client's first packet is its press, and its last or a pause its release.

use std::time::Duration;

use cordon_audio::packet_samples;
use cordon_core::{
    TransmissionId,
    floor::{Target, VoicePacket},
};
use cordon_formats::mumble::Speech;
use tokio::time::Instant;

use crate::{
    engine::{Failure, Fate},
    gateways::line::Line,
    throttle::Throttle,
};

/// The mark on the last packet can be lost, and some clients never set it.
const LONGEST_PAUSE: Duration = Duration::from_millis(400);
const FRAME: i64 = Speech::SAMPLES_PER_FRAME as i64;
/// Further than this from the last, a packet's number has been restarted and says nothing.
const FURTHEST_FRAMES: i64 = 50;

#[derive(Debug)]
pub(super) struct Key {
    burst: Option<Burst>,
    /// The last packet of the burst before, which others may have been overtaken by.
    ended: Option<(u64, Instant)>,
    throttle: Throttle,
}

/// Speech with no pause in it. One that is refused stays so, or it would go on air in mid-word.
#[derive(Debug)]
struct Burst {
    route: u8,
    floor: Option<TransmissionId>,
    timeline: Timeline,
    heard: Instant,
}

impl Key {
    pub(super) fn new() -> Self {
        let throttle = Throttle::for_voice();
        Self {
            burst: None,
            ended: None,
            throttle,
        }
    }

    /// When to [`release`](Self::release), unless more speech comes.
    pub(super) fn deadline(&self) -> Option<Instant> {
        Some(self.burst.as_ref()?.heard + LONGEST_PAUSE)
    }

    pub(super) async fn speak(
        &mut self,
        line: &Line,
        speech: Speech<'_>,
        target: impl FnOnce() -> Option<Target>,
    ) -> Result<(), Failure> {
        if self
            .burst
            .as_ref()
            .is_some_and(|burst| burst.route != speech.route)
        {
            self.release(line).await;
        }
        if let Some(samples) = packet_samples(speech.opus).filter(|_| !self.is_straggler(speech)) {
            let burst = match &mut self.burst {
                Some(burst) => burst,
                none => none.insert(Burst::begin(line, speech.route, target()).await?),
            };
            burst.heard = Instant::now();
            let offset = burst.timeline.place(speech.sequence, samples);
            line.api.tally.count(match burst.floor.zip(offset) {
                _ if !self.throttle.admits(burst.heard.into_std()) => Fate::TooFast,
                Some((transmission, offset)) => {
                    let packet = VoicePacket {
                        transmission,
                        offset,
                        opus: speech.opus,
                    };
                    line.uplink.forward(&packet.to_bytes().into())
                }
                None => Fate::Floorless,
            });
        }
        if speech.is_last && self.burst.is_some() {
            self.release(line).await;
            self.ended = Some((speech.sequence, Instant::now()));
        }
        Ok(())
    }

    pub(super) async fn release(&mut self, line: &Line) {
        if self.burst.take().is_some_and(|burst| burst.floor.is_some()) {
            line.release().await;
        }
    }

    /// Lets go of the floor until the next burst. Says whether it was held.
    pub(super) async fn bar(&mut self, line: &Line) -> bool {
        let was_held = (self.burst.as_mut()).is_some_and(|burst| burst.floor.take().is_some());
        if was_held {
            line.release().await;
        }
        was_held
    }

    /// Says whether it was this key's transmission.
    pub(super) fn lose(&mut self, ended: TransmissionId) -> bool {
        (self.burst.as_mut()).is_some_and(|burst| burst.floor.take_if(|id| *id == ended).is_some())
    }

    /// The member may talk again, so the next packet asks anew even if there has been no pause.
    pub(super) fn pardon(&mut self) {
        self.burst.take_if(|burst| burst.floor.is_none());
    }

    /// A client may number each burst from 0, so that packet is never taken for a late one.
    fn is_straggler(&self, Speech { sequence, .. }: Speech<'_>) -> bool {
        let is_just_before = |last: u64| (last.saturating_sub(12).max(1)..last).contains(&sequence);
        self.burst.is_none()
            && (self.ended)
                .is_some_and(|(last, at)| is_just_before(last) && at.elapsed() < LONGEST_PAUSE)
    }
}

impl Burst {
    async fn begin(line: &Line, route: u8, target: Option<Target>) -> Result<Self, Failure> {
        let floor = match target.filter(|_| line.caller.is_within_rate()) {
            Some(target) => line.press(target).await?,
            None => None,
        };
        let (timeline, heard) = (Timeline::default(), Instant::now());
        Ok(Self {
            route,
            floor,
            timeline,
            heard,
        })
    }
}

/// Turns Mumble's numbers of frames into offsets in samples, so that loss stays a gap.
#[derive(Debug, Default)]
struct Timeline {
    /// The sequence number, offset and length of the packet that reaches furthest.
    last: Option<(u64, i64, i64)>,
}

impl Timeline {
    /// `None` for a packet from before the first that came.
    fn place(&mut self, sequence: u64, samples: u32) -> Option<u32> {
        let offset = match self.last {
            None => 0,
            Some((last, offset, length)) => match sequence.wrapping_sub(last).cast_signed() {
                0 => offset + length,
                late @ ..0 if late > -FURTHEST_FRAMES => {
                    return (offset + late * FRAME).try_into().ok();
                }
                ahead @ 1..FURTHEST_FRAMES => offset + length.max(ahead * FRAME),
                _ => offset + length,
            },
        };
        self.last = Some((sequence, offset, samples.into()));
        offset.try_into().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offsets_ms<const N: usize>(samples: u32, sequences: [u64; N]) -> [Option<u32>; N] {
        let mut timeline = Timeline::default();
        sequences.map(|sequence| Some(timeline.place(sequence, samples)? / 48))
    }

    #[test]
    fn a_lost_packet_leaves_its_gap_and_a_late_one_fills_it() {
        let placed = offsets_ms(960, [100, 104, 102, 106, 98]);
        assert_eq!(placed, [Some(0), Some(40), Some(20), Some(60), None]);
    }

    #[test]
    fn numbers_that_restart_or_count_packets_never_make_speech_overlap() {
        assert_eq!(
            offsets_ms(2880, [600, 606, 0, 6]),
            [0, 60, 120, 180].map(Some)
        );
        assert_eq!(offsets_ms(960, [0, 1, 2, 2]), [0, 20, 40, 60].map(Some));
    }
}
