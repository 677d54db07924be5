//! The jitter buffer: puts packets in order, and decides when to wait and when to give one up.
//!
//! An empty buffer never moves the cursor, so speech that is merely held up is played late rather
//! than lost. All times are counts of samples, and the clock is the count of those played.

mod arrivals;
mod link;
mod pace;

use std::collections::BTreeMap;

pub use self::link::Link;
use self::{arrivals::Arrivals, pace::Pace};
use crate::packet::Packet;
use crate::{FRAME_SAMPLES, SAMPLE_RATE_HZ};

const FRAME: i64 = FRAME_SAMPLES as i64;
const SECOND: i64 = SAMPLE_RATE_HZ as i64;
const MS: i64 = SECOND / 1000;

/// Two minutes of 20 ms packets: twice the longest transmission.
const MAX_PACKETS: usize = 6000;
/// A longer gap is not loss but a break in the transmission, and is jumped.
const MAX_LOSS: i64 = SECOND / 2;
/// A packet further behind than this is not late: the cursor has followed a false offset.
const MAX_LATENESS: i64 = 10 * SECOND;
/// About as far as one packet overtakes another.
const REORDERING: i64 = 100 * MS;
/// The least that Opus conceals of speech.
const SHORTEST_WAIT: i64 = 10 * MS;

#[derive(Debug, PartialEq)]
pub(crate) enum Step {
    Play(Packet),
    /// Rebuild a lost packet from this one, which follows it and is as long.
    Recover(Packet),
    /// Make up this many samples, a frame at most.
    Conceal(i64),
    End,
}

#[derive(Debug)]
pub(crate) struct JitterBuffer {
    packets: BTreeMap<i64, Packet>,
    arrivals: Arrivals,
    pace: Pace,
    first_arrival: Option<i64>,
    /// The offset to play next. There is none until playing starts.
    cursor: Option<i64>,
    /// The offset at which playing started.
    start: i64,
    /// How long the cursor has stood still for want of packets.
    waited: i64,
    /// How much is played at a time.
    tick: i64,
    finished: bool,
}

impl JitterBuffer {
    pub(crate) fn on(link: Link) -> Self {
        Self {
            packets: BTreeMap::new(),
            arrivals: Arrivals::on(link),
            pace: Pace::default(),
            first_arrival: None,
            cursor: None,
            start: 0,
            waited: 0,
            tick: FRAME,
            finished: false,
        }
    }

    pub(crate) fn set_tick(&mut self, samples: i64) {
        self.tick = samples.min(FRAME);
    }

    pub(crate) fn push(&mut self, now: i64, offset: i64, packet: Packet) {
        if self.finished {
            return;
        }
        if self.has_started_falsely(offset) {
            (self.cursor, self.first_arrival, self.waited) = (None, None, 0);
            self.arrivals.start_over(now - offset);
        }
        self.first_arrival.get_or_insert(now);
        self.arrivals.note(now, offset..offset + packet.samples);
        if self.cursor.is_none_or(|cursor| offset >= cursor) {
            self.packets.insert(offset, packet);
        }
        if self.packets.len() > MAX_PACKETS {
            self.packets.pop_last();
        }
    }

    pub(crate) fn finish(&mut self) {
        if !std::mem::replace(&mut self.finished, true) {
            self.arrivals.finish();
        }
    }

    /// How many samples the delay should grow by, or if negative, shrink by.
    pub(crate) fn correction(&mut self, now: i64) -> i64 {
        let Some(cursor) = self.cursor.filter(|_| !self.finished) else {
            return 0;
        };
        let delay = now - self.waited - cursor;
        (self.pace).correction(now, delay, self.arrivals.band(self.tick))
    }

    /// Whether a packet that has just been taken is the first, and the transmission began earlier.
    pub(crate) fn joins_late_with(&self, packet: &Packet) -> bool {
        self.start > 0 && self.cursor == Some(self.start + packet.samples)
    }

    /// The packet that follows what was last played, if it is here.
    pub(crate) fn take_next(&mut self) -> Option<Packet> {
        let cursor = self.cursor.as_mut()?;
        let packet = self.packets.remove(cursor)?;
        *cursor += packet.samples;
        Some(packet)
    }

    /// What to play at the time `now`. `room` is what the sound being filled still lacks.
    pub(crate) fn step(&mut self, now: i64, room: i64) -> Step {
        let Some((&first, next)) = self.packets.first_key_value() else {
            return match self.cursor {
                _ if self.finished => Step::End,
                Some(_) => self.wait(),
                None => Step::Conceal(room.min(FRAME)),
            };
        };
        let next_samples = next.samples;
        let Some(cursor) = self.cursor.or_else(|| self.try_to_start(now, first)) else {
            return Step::Conceal(room.min(FRAME));
        };
        let gap = first - cursor;
        if gap > MAX_LOSS {
            // One packet far ahead may be a stray, and to follow it would lose all before it.
            if self.packets.len() == 1 && !self.finished {
                return self.wait();
            }
            self.arrivals.start_over(now - first - self.tick);
        } else if gap > 0 && self.correction(now) >= SHORTEST_WAIT {
            // The delay has to grow anyway, and here that gives the missing packet its chance.
            return Step::Conceal(SHORTEST_WAIT);
        }

        // Time spent waiting has already stood in for that much of the gap.
        let owed = gap - std::mem::take(&mut self.waited);
        if !(1..=MAX_LOSS).contains(&owed) {
            return self.play_first();
        }
        if owed == next_samples {
            self.cursor = Some(first);
            return Step::Recover(self.packets[&first].clone());
        }
        // Only up to the next packet's place, for that one may yet come.
        let samples = ((owed - 1) % next_samples + 1).min(FRAME);
        self.cursor = Some(first - owed + samples);
        Step::Conceal(samples)
    }

    /// Whether a packet shows that the first to be played was a stray, or from deep in a backlog.
    fn has_started_falsely(&self, offset: i64) -> bool {
        self.cursor.is_some_and(|cursor| {
            let has_just_started = cursor - self.start <= REORDERING;
            offset + MAX_LATENESS < cursor || (has_just_started && offset + REORDERING < self.start)
        })
    }

    fn try_to_start(&mut self, now: i64, first: i64) -> Option<i64> {
        let start = if is_near_the_start(first) { 0 } else { first };
        let jitter = self.arrivals.jitter();
        let is_backlog = self.packets.last_key_value()?.0 - start > 2 * REORDERING;
        let gathering = match is_backlog && self.arrivals.is_rough() {
            // It is late enough from the first, but parts of it may still be on their way.
            true => REORDERING,
            // The first packet may have been as early as others will be late.
            false => jitter + (jitter - self.tick).min(FRAME),
        };
        let has_gathered = now - self.first_arrival? >= gathering;
        let has_cushion = now - start >= self.arrivals.band(self.tick).aim;
        // One who joins late has missed enough. Where packets keep their order, the cushion can be
        // built while playing, and nothing is lost.
        let joins_late = start > 0 && !self.arrivals.is_rough();
        if self.finished || joins_late || (has_gathered && has_cushion) {
            (self.cursor, self.start) = (Some(start), start);
        }
        self.cursor
    }

    fn wait(&mut self) -> Step {
        self.waited += SHORTEST_WAIT;
        Step::Conceal(SHORTEST_WAIT)
    }

    fn play_first(&mut self) -> Step {
        let Some((offset, packet)) = self.packets.pop_first() else {
            return Step::End;
        };
        self.cursor = Some(offset + packet.samples);
        Step::Play(packet)
    }
}

/// Whether a listener whose first packet has this offset was there from the start.
fn is_near_the_start(offset: i64) -> bool {
    offset <= 3 * FRAME
}

#[cfg(test)]
mod tests;
