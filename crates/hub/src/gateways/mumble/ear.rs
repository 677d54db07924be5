//! Voice on its way to a client. The Opus is untouched, and only its wrapping changes.

use std::{collections::BTreeMap, time::Instant};

use cordon_audio::packet_samples;
use cordon_core::{
    TransmissionId,
    floor::{Target, Transmission, VoicePacket},
};
use cordon_formats::mumble::Speech;

use super::lobby::Room;

const FRAME_MS: u128 = 10;

#[derive(Debug)]
pub(super) struct Ear {
    voices: BTreeMap<TransmissionId, Voice>,
    /// Sequence numbers go by this clock, so a talker's next call never looks like late packets.
    opened: Instant,
    next_sequence: u64,
}

#[derive(Debug)]
struct Voice {
    session: u32,
    /// `None` in a private call.
    room: Option<Room>,
    /// The sequence number at offset 0, which may lie before the connection began.
    start: Option<i64>,
    next_sequence: u64,
}

impl Ear {
    pub(super) fn new() -> Self {
        let (voices, opened) = (BTreeMap::new(), Instant::now());
        Self {
            voices,
            opened,
            next_sequence: 0,
        }
    }

    pub(super) fn begin(&mut self, transmission: &Transmission) {
        let voice = self.voices.entry(transmission.id).or_insert(Voice {
            session: transmission.member.number(),
            room: None,
            start: None,
            next_sequence: 0,
        });
        voice.room = match transmission.to {
            Target::Talkgroup(id) => Some(Room::Talkgroup(id)),
            _ => None,
        };
    }

    /// Gives the packet for a client that is in this room.
    pub(super) fn hear(&mut self, packet: &[u8], room: Room) -> Option<Vec<u8>> {
        let VoicePacket {
            transmission,
            offset,
            opus,
        } = VoicePacket::parse(packet)?;
        let voice = self.voices.get_mut(&transmission)?;
        let frame = i64::from(offset / Speech::SAMPLES_PER_FRAME);
        let now = (self.opened.elapsed().as_millis() / FRAME_MS) as u64;
        let start = *(voice.start).get_or_insert(now.max(self.next_sequence).cast_signed() - frame);
        let sequence = u64::try_from(start + frame).ok()?;
        let frames = packet_samples(opus)?.div_ceil(Speech::SAMPLES_PER_FRAME);
        voice.next_sequence = voice.next_sequence.max(sequence + u64::from(frames));
        Some(voice.wrap(sequence, opus, room))
    }

    /// Gives the packet that tells the client so, if it has had any.
    pub(super) fn end(&mut self, transmission: TransmissionId, room: Room) -> Option<Vec<u8>> {
        let voice = self
            .voices
            .remove(&transmission)
            .filter(|voice| voice.start.is_some())?;
        self.next_sequence = self.next_sequence.max(voice.next_sequence + 1);
        Some(voice.wrap(voice.next_sequence, &[], room))
    }
}

impl Voice {
    fn wrap(&self, sequence: u64, opus: &[u8], listener: Room) -> Vec<u8> {
        let route = match self.room {
            Some(room) if room == listener => Speech::OWN_CHANNEL,
            Some(_) => Speech::OTHER_CHANNEL,
            None => Speech::WHISPER,
        };
        let is_last = opus.is_empty();
        Speech {
            route,
            sequence,
            opus,
            is_last,
        }
        .to_bytes(Some(self.session))
    }
}
