//! One received transmission, turned from packets that come when they like into steady sound.

use crate::decoder::Decoder;
use crate::jitter::{JitterBuffer, Step};
use crate::packet::Packet;
use crate::stretch::Stretcher;
use crate::{Error, FRAME_SAMPLES, Frame, Link, SILENCE};

/// A jitter buffer and decoder for one burst of speech.
///
/// Its only clock is the sound taken from it: [`push`](Self::push) packets as they arrive, and
/// [`pull`](Self::pull) a frame every 20 ms. On a good link it delays sound by one pull, and on a
/// bad one by what the link is seen to need. After a stall or a backlog it plays everything, late,
/// and catches up in the pauses between words, or if there are none, by playing a little faster.
#[derive(Debug)]
pub struct Playout {
    buffer: JitterBuffer,
    decoder: Decoder,
    stretcher: Stretcher,
    /// Sound that is ready to be pulled.
    ready: Vec<f32>,
    /// How many samples have been pulled.
    clock: i64,
}

impl Playout {
    /// For a link of which nothing is known.
    pub fn new() -> Result<Self, Error> {
        Self::on(&Link::default())
    }

    /// Starts from what earlier bursts have shown of a link, and adds to it.
    pub fn on(link: &Link) -> Result<Self, Error> {
        Ok(Self {
            buffer: JitterBuffer::on(link.clone()),
            decoder: Decoder::new()?,
            stretcher: Stretcher::default(),
            ready: Vec::new(),
            clock: 0,
        })
    }

    /// Takes an Opus packet of any duration, whose first sample lies `offset` samples into the
    /// transmission. A packet that is malformed, repeated or too late is dropped.
    pub fn push(&mut self, offset: u32, packet: &[u8]) {
        if let Some(packet) = Packet::parse(packet) {
            self.buffer.push(self.clock, offset.into(), packet);
        }
    }

    /// Says that no more packets will come. Whatever is left still plays.
    pub fn finish(&mut self) {
        self.buffer.finish();
    }

    /// The next 20 ms, or `None` once the burst is finished and has all been played.
    pub fn pull(&mut self) -> Option<Frame> {
        let mut frame = SILENCE;
        self.fill(&mut frame).then_some(frame)
    }

    /// Like [`pull`](Self::pull), but for any length: pieces shorter than a frame make for less
    /// delay. Returns false, with `output` untouched, once the burst has all been played.
    pub fn fill(&mut self, output: &mut [f32]) -> bool {
        self.buffer.set_tick(output.len() as i64);
        while let room @ 1.. = output.len().saturating_sub(self.ready.len()) {
            let mut sound = Vec::new();
            match self.buffer.step(self.time_after(&sound), room as i64) {
                Step::Play(packet) => self.play(&packet, &mut sound),
                Step::Recover(next) => self.decoder.recover(&next, &mut sound),
                Step::Conceal(samples) => self.decoder.conceal(samples as usize, &mut sound),
                Step::End if self.ready.is_empty() => return false,
                Step::End => sound.resize(room, 0.0),
            }
            self.ready.append(&mut sound);
        }
        output.copy_from_slice(self.ready.drain(..output.len()).as_slice());
        self.clock += output.len() as i64;
        true
    }

    fn play(&mut self, packet: &Packet, sound: &mut Vec<f32>) {
        if self.buffer.joins_late_with(packet) {
            self.decoder.warm_up(packet);
        }
        self.decoder.decode(packet, sound);
        // Stretching needs a frame to work in, so shorter packets are taken together.
        while sound.len() < FRAME_SAMPLES
            && let Some(packet) = self.buffer.take_next()
        {
            self.decoder.decode(&packet, sound);
        }
        let correction = self.buffer.correction(self.time_after(sound));
        self.stretcher.stretch(sound, correction);
    }

    /// The clock when all that is ready, and then `sound`, has been pulled.
    fn time_after(&self, sound: &[f32]) -> i64 {
        self.clock + (self.ready.len() + sound.len()) as i64
    }
}
