//! The hub as a talker: it plays tones and recorded warnings, so that no console has to.

use cordon_audio::{FRAME_DURATION, FRAME_SAMPLES, encode_all};
use cordon_core::{
    TransmissionId,
    floor::{AlertTone, VoicePacket},
};
use cordon_formats::ogg_opus;
use tokio::{task::spawn_blocking, time::interval};

use super::{Uplink, tones};
use crate::journal::Reader;

type Error = Box<dyn std::error::Error + Send + Sync>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sound {
    Tone(AlertTone),
    /// The record beside which the journal keeps it.
    Clip(u64),
}

impl Sound {
    /// A marker says nothing, and the journal has a clip already.
    pub(super) fn is_taped(self) -> bool {
        matches!(self, Self::Tone(tone) if tone != AlertTone::Marker)
    }

    /// Plays in real time, and returns at the end.
    pub(super) async fn play(
        self,
        transmission: TransmissionId,
        uplink: Uplink,
        journal: Reader,
    ) -> Result<(), Error> {
        let packets = spawn_blocking(move || self.packets(&journal)).await??;
        let mut frames = interval(FRAME_DURATION);
        for (offset, opus) in (0..).step_by(FRAME_SAMPLES).zip(&packets) {
            frames.tick().await;
            let packet = VoicePacket {
                transmission,
                offset,
                opus,
            };
            uplink.forward(&packet.to_bytes().into());
        }
        Ok(())
    }

    fn packets(self, journal: &Reader) -> Result<Vec<Vec<u8>>, Error> {
        Ok(match self {
            Self::Tone(tone) => encode_all(&tones::sound(tone).collect::<Vec<_>>())?,
            Self::Clip(seq) => ogg_opus::read(&journal.content(seq)?.ok_or("it is erased")?)?,
        })
    }
}
