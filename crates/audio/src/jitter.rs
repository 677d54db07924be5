//! The jitter buffer: puts packets in order, and decides when to wait and when to give one up.
//!
//! It starts with the least delay and buys more only when the link asks for it. An empty buffer
//! never moves the cursor, so speech that is merely held up is played late rather than lost.
//! All times are counts of samples.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::{FRAME_SAMPLES, SAMPLE_RATE_HZ};

const FRAME: u64 = FRAME_SAMPLES as u64;
const SECOND: u64 = SAMPLE_RATE_HZ as u64;

/// Two minutes of 20 ms packets: twice the longest transmission.
const MAX_PACKETS: usize = 6000;
const MAX_PATIENCE: u64 = 8 * FRAME;
/// A longer gap is not loss but a break in the transmission, and is jumped.
const MAX_LOSS: u64 = SECOND / 2;
/// A packet further behind than this is not late: the cursor has followed a false offset.
const MAX_LATENESS: u64 = 10 * SECOND;
/// How long delay must go unneeded before it is given back.
const SURPLUS_PROOF: u64 = SECOND / 2;

#[derive(Debug, PartialEq)]
pub(crate) struct Packet {
    pub(crate) data: Vec<u8>,
    pub(crate) samples: u64,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Step {
    Play(Packet),
    /// Make up this many samples, a frame at most.
    Conceal(u64),
    End,
}

#[derive(Debug, Default)]
pub(crate) struct JitterBuffer {
    packets: BTreeMap<u64, Packet>,
    /// The length of all of `packets`.
    buffered: u64,
    /// The offset to play next. There is none until playing starts.
    cursor: Option<u64>,
    /// How long the cursor has stood still.
    waited: u64,
    /// How much later sound, beyond one frame, must arrive before a missing packet is given up.
    patience: u64,
    /// What was last given up, to tell a packet that came too late from a duplicate.
    given_up: Range<u64>,
    /// How long more has been buffered than `patience` calls for.
    surplus_for: u64,
    finished: bool,
}

impl JitterBuffer {
    pub(crate) fn push(&mut self, offset: u64, packet: Packet) {
        if self.finished {
            return;
        }
        match self.cursor {
            Some(cursor) if offset + MAX_LATENESS < cursor => self.cursor = None,
            Some(cursor) if offset < cursor => {
                if self.given_up.contains(&offset) {
                    self.patience = (self.patience + FRAME).min(MAX_PATIENCE);
                }
                return;
            }
            _ => {}
        }
        self.buffered += packet.samples;
        let evicted = match self.packets.insert(offset, packet) {
            None if self.packets.len() > MAX_PACKETS => self.packets.pop_last().map(|(_, p)| p),
            duplicate => duplicate,
        };
        self.buffered -= evicted.map_or(0, |packet| packet.samples);
    }

    pub(crate) fn finish(&mut self) {
        self.finished = true;
    }

    /// Whether the delay has for some time been longer than the link needs.
    pub(crate) fn is_behind(&self) -> bool {
        !self.finished && self.surplus_for >= SURPLUS_PROOF
    }

    /// What to play next. `room` is what the frame being filled still lacks.
    pub(crate) fn step(&mut self, room: u64) -> Step {
        let Some(&first) = self.packets.keys().next() else {
            return match self.cursor {
                _ if self.finished => Step::End,
                Some(_) => self.wait(room),
                None => Step::Conceal(room),
            };
        };
        let cursor = match self.cursor {
            Some(cursor) => cursor,
            // One wait at the start is the cushion for all the packets that follow.
            None if self.waited == 0 && !self.finished => return self.wait(room),
            None => first,
        };

        let gap = first.saturating_sub(cursor);
        if gap > 0 && !self.given_up.contains(&cursor) {
            if !self.may_give_up(gap) {
                return self.wait(room);
            }
            self.given_up = cursor..first;
        }
        // Time spent waiting has already stood in for that much of the gap.
        let owed = gap.saturating_sub(std::mem::take(&mut self.waited));
        if (1..=MAX_LOSS).contains(&owed) {
            let samples = owed.min(room);
            self.cursor = Some(first - owed + samples);
            return Step::Conceal(samples);
        }
        self.play_first()
    }

    fn may_give_up(&self, gap: u64) -> bool {
        // One packet far ahead may be a stray, and to follow it would lose all that comes before.
        let is_credible = gap <= MAX_LOSS || self.packets.len() > 1;
        self.finished || (is_credible && self.buffered >= FRAME + self.patience)
    }

    fn wait(&mut self, samples: u64) -> Step {
        self.waited += samples;
        self.surplus_for = 0;
        Step::Conceal(samples)
    }

    fn play_first(&mut self) -> Step {
        let Some((offset, packet)) = self.packets.pop_first() else {
            return Step::End;
        };
        self.cursor = Some(offset + packet.samples);
        self.buffered -= packet.samples;
        if self.buffered > FRAME + self.patience {
            self.surplus_for += packet.samples;
        } else {
            self.surplus_for = 0;
        }
        Step::Play(packet)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Plays a script of one step a word: the digits of a word are the packets that arrive before
    /// it, and `!` is one with an absurd offset. Returns what was heard, with `.` for concealment.
    fn play(script: &str) -> String {
        let mut buffer = JitterBuffer::default();
        let mut heard = String::new();
        for arrivals in script.split(' ') {
            for label in arrivals.chars().filter(|&label| label != '-') {
                let offset = label.to_digit(10).map_or(u32::MAX, |n| n * FRAME as u32);
                buffer.push(offset.into(), packet(label));
            }
            match buffer.step(FRAME) {
                Step::Play(packet) => heard.push(packet.data[0].into()),
                Step::Conceal(_) => heard.push('.'),
                Step::End => break,
            }
        }
        heard
    }

    fn packet(label: char) -> Packet {
        Packet {
            data: vec![label as u8],
            samples: FRAME,
        }
    }

    #[test]
    fn a_good_link_is_delayed_by_one_frame() {
        assert_eq!(play("- - 0 1 2 -"), "...012");
    }

    #[test]
    fn late_entry_starts_where_the_talker_is() {
        assert_eq!(play("7 8 9 -"), ".789");
    }

    #[test]
    fn swapped_and_repeated_packets_play_once_and_in_order() {
        assert_eq!(play("1 0 3 22 40 -"), ".01234");
    }

    #[test]
    fn a_lost_packet_is_concealed_and_adds_no_delay() {
        assert_eq!(play("0 1 - 3 4 -"), ".01.34");
        assert_eq!(play("0 1 - - - 5 6 -"), ".01...56");
    }

    #[test]
    fn a_stall_and_then_a_bunch_loses_nothing() {
        assert_eq!(play("0 1 - - - - 23456 7 - - - -"), ".01...234567");
    }

    #[test]
    fn a_packet_that_came_too_late_makes_the_buffer_wait_longer_next_time() {
        assert_eq!(play("0 - 2 13 - 5 46 - -"), ".0.23.456");
    }

    #[test]
    fn a_stray_offset_does_not_take_the_speech_with_it() {
        assert_eq!(play("0 1! - - - 23 -"), ".01..23");
        assert_eq!(play("! - 0 1 2 -"), ".!.012");
    }

    #[test]
    fn a_flood_keeps_the_earliest_packets_and_no_more() {
        let mut buffer = JitterBuffer::default();
        let limit = MAX_PACKETS as u64;
        for index in (0..2 * limit).rev() {
            buffer.push(index * FRAME, packet('x'));
        }
        assert_eq!(buffer.buffered, limit * FRAME);
        assert_eq!(buffer.packets.keys().last(), Some(&((limit - 1) * FRAME)));
    }
}
