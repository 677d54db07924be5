//! The sound of recorded warnings. Whatever comes in is kept as the packets that go on the air.

use std::time::Duration;

use cordon_audio::{FRAME_SAMPLES, SAMPLE_RATE_HZ, decode_all, encode_all, packet_samples, wav};
use cordon_core::warnings::Clip;
use cordon_formats::ogg_opus;

const LONGEST: Duration = Duration::from_secs(Clip::LONGEST_S as u64);
/// Of full scale. A warning must carry over other traffic, however softly it was spoken.
const PEAK: f32 = 0.8;
const QUIETEST_PEAK: f32 = 0.005;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("this is neither a picture (JPEG, PNG, GIF, WebP) nor a recording (WAV, Ogg Opus)")]
    Unknown,
    #[error("a recorded warning can last {} s at most", LONGEST.as_secs())]
    TooLong,
    #[error("this recording is silent; check the microphone")]
    Silent,
    #[error(transparent)]
    Ogg(#[from] ogg_opus::Error),
    #[error(transparent)]
    Sound(#[from] cordon_audio::Error),
}

/// Makes Ogg Opus of a recording, and gives it with its milliseconds.
pub(crate) fn prepare(file: &[u8]) -> Result<(Vec<u8>, u32), Error> {
    let mut sound = decode(file)?;
    let peak = sound.iter().fold(0.0, |peak, s| s.abs().max(peak));
    if peak < QUIETEST_PEAK {
        return Err(Error::Silent);
    }
    sound.iter_mut().for_each(|sample| *sample *= PEAK / peak);

    let mut ogg = ogg_opus::Writer::new();
    for (offset, opus) in (0..).step_by(FRAME_SAMPLES).zip(encode_all(&sound)?) {
        ogg.push(offset, FRAME_SAMPLES as u32, opus);
    }
    let duration_ms = sound.len() as u32 / (SAMPLE_RATE_HZ / 1000);
    Ok((ogg.finish().ok_or(Error::Silent)?, duration_ms))
}

/// The length is checked first: a small file can hold hours of sound.
fn decode(file: &[u8]) -> Result<Vec<f32>, Error> {
    if file.starts_with(b"RIFF") {
        return match wav::duration(file)? > LONGEST {
            true => Err(Error::TooLong),
            false => Ok(wav::parse(file)?),
        };
    }
    if !file.starts_with(b"OggS") {
        return Err(Error::Unknown);
    }
    let packets = ogg_opus::read(file)?;
    let samples = packets.iter().filter_map(|opus| packet_samples(opus));
    match samples.map(u64::from).sum::<u64>() > LONGEST.as_secs() * u64::from(SAMPLE_RATE_HZ) {
        true => Err(Error::TooLong),
        false => Ok(decode_all(&packets)?),
    }
}
