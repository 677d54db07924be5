//! One received transmission, turned from packets that come when they like into steady sound.

use opus::{Channels, Decoder};

use crate::jitter::{JitterBuffer, Packet, Step};
use crate::{Error, FRAME_SAMPLES, Frame, MAX_PACKET_BYTES, SAMPLE_RATE_HZ, SILENCE, level};

/// Opus conceals only in multiples of 2.5 ms.
const CONCEALMENT_UNIT: usize = 120;
/// Opus never quite fades what it makes up, so after this much there is silence instead.
const MAX_CONCEALED_SAMPLES: usize = 6 * FRAME_SAMPLES;
/// Below this [`level`], which is -48 dBFS, nobody is speaking.
const PAUSE_LEVEL: f32 = 0.2;

/// A jitter buffer and decoder for one burst of speech.
///
/// It has no clock: [`push`](Self::push) packets as they arrive, and [`pull`](Self::pull) a frame
/// every 20 ms. On a good link it delays sound by one frame. After a stall it plays everything,
/// late, and catches up by shortening the pauses between words.
#[derive(Debug)]
pub struct Playout {
    buffer: JitterBuffer,
    decoder: Decoder,
    /// Sound that is ready to be pulled.
    decoded: Vec<f32>,
    /// How much more may be made up before the next packet.
    concealment_left: usize,
}

impl Playout {
    pub fn new() -> Result<Self, Error> {
        Ok(Self {
            buffer: JitterBuffer::default(),
            decoder: Decoder::new(SAMPLE_RATE_HZ, Channels::Mono).map_err(Error::codec)?,
            decoded: Vec::new(),
            concealment_left: 0,
        })
    }

    /// Takes an Opus packet of any duration, whose first sample lies `offset` samples into the
    /// transmission. A packet that is malformed, repeated or too late is dropped.
    pub fn push(&mut self, offset: u32, packet: &[u8]) {
        if (1..=MAX_PACKET_BYTES).contains(&packet.len())
            && let Ok(samples @ 1..) = self.decoder.get_nb_samples(packet)
        {
            let packet = Packet {
                data: packet.to_vec(),
                samples: samples as u64,
            };
            self.buffer.push(offset.into(), packet);
        }
    }

    /// Says that no more packets will come. Whatever is left still plays.
    pub fn finish(&mut self) {
        self.buffer.finish();
    }

    /// The next 20 ms, or `None` once the burst is finished and has all been played.
    pub fn pull(&mut self) -> Option<Frame> {
        // One skip a frame halves a pause at most, so that words stay apart.
        let mut may_skip = self.buffer.is_behind();
        while let room @ 1.. = FRAME_SAMPLES.saturating_sub(self.decoded.len()) {
            let start = self.decoded.len();
            match self.buffer.step(room as u64) {
                Step::Play(packet) => {
                    self.decode(&packet);
                    if may_skip && level(&self.decoded[start..]) < PAUSE_LEVEL {
                        self.decoded.truncate(start);
                        may_skip = false;
                    }
                }
                Step::Conceal(samples) => self.conceal(samples as usize),
                Step::End if self.decoded.is_empty() => return None,
                Step::End => self.decoded.resize(FRAME_SAMPLES, 0.0),
            }
        }
        let frame = *self.decoded.first_chunk()?;
        self.decoded.drain(..FRAME_SAMPLES);
        Some(frame)
    }

    fn decode(&mut self, packet: &Packet) {
        let (start, samples) = (self.decoded.len(), packet.samples as usize);
        self.decoded.resize(start + samples, 0.0);
        let output = &mut self.decoded[start..];
        if self
            .decoder
            .decode_float(&packet.data, output, false)
            .is_ok()
        {
            self.concealment_left = MAX_CONCEALED_SAMPLES;
        } else {
            self.decoded.truncate(start);
            self.conceal(samples.min(FRAME_SAMPLES));
            self.decoded.resize(start + samples, 0.0);
        }
    }

    /// Makes up a frame at most, fading as the allowance runs out.
    fn conceal(&mut self, samples: usize) {
        let mut frame = SILENCE;
        let output = &mut frame[..samples.next_multiple_of(CONCEALMENT_UNIT)];
        if self.concealment_left > 0 && self.decoder.decode_float(&[], output, false).is_err() {
            self.concealment_left = 0;
        }
        for sample in &frame[..samples] {
            let fade = (self.concealment_left as f32 / FRAME_SAMPLES as f32).min(1.0);
            self.decoded.push(sample * fade);
            self.concealment_left = self.concealment_left.saturating_sub(1);
        }
    }
}
