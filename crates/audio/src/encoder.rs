//! Speech into Opus packets.

use opus::{Application, Bitrate, Channels};

use crate::{Error, FRAME_SAMPLES, Frame, MAX_PACKET_BYTES, SAMPLE_RATE_HZ, SILENCE};

const BITS_PER_SECOND: i32 = 32_000;
/// The more loss Opus expects, the more of each packet goes to a rough copy of the one before.
const EXPECTED_LOSS_PERCENT: i32 = 20;

/// Turns each frame of a transmission into one Opus packet.
#[derive(Debug)]
pub struct Encoder(opus::Encoder);

impl Encoder {
    pub fn new() -> Result<Self, Error> {
        let mut opus = opus::Encoder::new(SAMPLE_RATE_HZ, Channels::Mono, Application::Voip)
            .map_err(Error::codec)?;
        opus.set_bitrate(Bitrate::Bits(BITS_PER_SECOND))
            .map_err(Error::codec)?;
        opus.set_inband_fec(true).map_err(Error::codec)?;
        opus.set_packet_loss_perc(EXPECTED_LOSS_PERCENT)
            .map_err(Error::codec)?;
        Ok(Self(opus))
    }

    pub fn encode(&mut self, frame: &Frame) -> Result<Vec<u8>, Error> {
        let mut packet = [0; MAX_PACKET_BYTES];
        let length = self
            .0
            .encode_float(frame, &mut packet)
            .map_err(Error::codec)?;
        Ok(packet[..length].to_vec())
    }

    /// Returns the transmission's last packet, a frame long like the rest, and starts afresh.
    ///
    /// Opus holds back 6.5 ms to look ahead, so without this packet the end is never sent.
    pub fn finish(&mut self) -> Result<Vec<u8>, Error> {
        let packet = self.encode(&SILENCE)?;
        self.0.reset_state().map_err(Error::codec)?;
        Ok(packet)
    }
}

/// The packets of a whole recording, one for each frame, and the last that carries its end.
pub fn encode_all(sound: &[f32]) -> Result<Vec<Vec<u8>>, Error> {
    let (mut encoder, mut packets) = (Encoder::new()?, Vec::new());
    for samples in sound.chunks(FRAME_SAMPLES) {
        let mut frame = SILENCE;
        frame[..samples.len()].copy_from_slice(samples);
        packets.push(encoder.encode(&frame)?);
    }
    packets.push(encoder.finish()?);
    Ok(packets)
}
