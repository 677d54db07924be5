//! Opus packets into sound, and sound for the packets that never came.

use opus::Channels;

use crate::packet::Packet;
use crate::{Error, FRAME_SAMPLES, SAMPLE_RATE_HZ, SILENCE};

/// Opus conceals only in multiples of 2.5 ms.
const CONCEALMENT_UNIT: usize = 120;
/// Opus never quite fades what it makes up, so after this much there is silence instead.
const MAX_CONCEALED_SAMPLES: usize = 6 * FRAME_SAMPLES;

/// Each method appends to `sound` exactly as much as it was asked for, whatever the packet holds.
#[derive(Debug)]
pub(crate) struct Decoder {
    opus: opus::Decoder,
    /// How much more may be made up before the next packet.
    concealment_left: usize,
}

impl Decoder {
    pub(crate) fn new() -> Result<Self, Error> {
        Ok(Self {
            opus: opus::Decoder::new(SAMPLE_RATE_HZ, Channels::Mono).map_err(Error::codec)?,
            concealment_left: 0,
        })
    }

    pub(crate) fn decode(&mut self, packet: &Packet, sound: &mut Vec<f32>) {
        self.run(packet, false, sound);
    }

    /// Opus builds each packet on those before it, so a decoder that starts in mid-word would take
    /// 50 ms to reach its level. Running the first packet through it, unheard, stands in for them.
    pub(crate) fn warm_up(&mut self, packet: &Packet) {
        self.decode(packet, &mut Vec::new());
    }

    /// The sound before `next`, from the rough copy that it carries. With none, Opus conceals.
    pub(crate) fn recover(&mut self, next: &Packet, sound: &mut Vec<f32>) {
        self.run(next, true, sound);
    }

    /// Makes up a frame at most, fading as the allowance runs out.
    pub(crate) fn conceal(&mut self, samples: usize, sound: &mut Vec<f32>) {
        let mut frame = SILENCE;
        let output = &mut frame[..samples.next_multiple_of(CONCEALMENT_UNIT)];
        if self.concealment_left > 0 && self.opus.decode_float(&[], output, false).is_err() {
            self.concealment_left = 0;
        }
        for sample in &frame[..samples] {
            let fade = (self.concealment_left as f32 / FRAME_SAMPLES as f32).min(1.0);
            sound.push(sample * fade);
            self.concealment_left = self.concealment_left.saturating_sub(1);
        }
    }

    fn run(&mut self, packet: &Packet, fec: bool, sound: &mut Vec<f32>) {
        let (start, samples) = (sound.len(), packet.samples as usize);
        sound.resize(start + samples, 0.0);
        let output = &mut sound[start..];
        if self.opus.decode_float(&packet.data, output, fec).is_ok() {
            self.concealment_left = MAX_CONCEALED_SAMPLES;
        } else {
            sound.truncate(start);
            self.conceal(samples.min(FRAME_SAMPLES), sound);
            sound.resize(start + samples, 0.0);
        }
    }
}

/// The sound of a recording whose packets follow each other with no gap. One that is not Opus is
/// left out.
pub fn decode_all(packets: &[Vec<u8>]) -> Result<Vec<f32>, Error> {
    let (mut decoder, mut sound) = (Decoder::new()?, Vec::new());
    for packet in packets.iter().filter_map(|data| Packet::parse(data)) {
        decoder.decode(&packet, &mut sound);
    }
    Ok(sound)
}
