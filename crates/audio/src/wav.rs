//! WAV files, for sending and keeping speech without a sound device.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;
use std::time::Duration;

use hound::{SampleFormat, WavReader, WavSpec, WavWriter};

use crate::resample::Resampler;
use crate::{Error, SAMPLE_RATE_HZ};

/// Reads a file of any rate and channel count, with integer or 32-bit float samples, as 48 kHz mono.
pub fn read(path: &Path) -> Result<Vec<f32>, Error> {
    let failed = |cause| Error::ReadWav {
        path: path.to_owned(),
        cause,
    };
    let file = File::open(path).map_err(|error| failed(error.to_string()))?;
    convert(BufReader::new(file)).map_err(failed)
}

/// As [`read`], of a file that is in memory.
pub fn parse(file: &[u8]) -> Result<Vec<f32>, Error> {
    convert(file).map_err(Error::ParseWav)
}

/// The most that it can hold. A header that was written to a pipe claims hours.
pub fn duration(file: &[u8]) -> Result<Duration, Error> {
    let reader = WavReader::new(file).map_err(|error| Error::ParseWav(explain(&error)))?;
    let spec = reader.spec();
    let frame_bytes = usize::from(spec.channels) * usize::from(spec.bits_per_sample.div_ceil(8));
    let frames = u64::from(reader.duration()).min((file.len() / frame_bytes.max(1)) as u64);
    Ok(Duration::from_secs(frames) / spec.sample_rate.max(1))
}

/// Writes 48 kHz mono as 16-bit samples, clipping whatever passes full scale.
pub fn write(path: &Path, samples: &[f32]) -> Result<(), Error> {
    write_pcm(path, samples).map_err(|error| Error::WriteWav {
        path: path.to_owned(),
        cause: error.to_string(),
    })
}

fn convert(file: impl Read) -> Result<Vec<f32>, String> {
    let (rate_hz, mono) = read_mono(file).map_err(|error| explain(&error))?;
    let resampler = Resampler::new(rate_hz, SAMPLE_RATE_HZ).map_err(|error| error.to_string())?;
    Ok(resampler.convert(&mono))
}

fn read_mono(file: impl Read) -> hound::Result<(u32, Vec<f32>)> {
    let mut reader = WavReader::new(file)?;
    let spec = reader.spec();
    let interleaved: hound::Result<Vec<f32>> = match spec.sample_format {
        SampleFormat::Float => {
            let finite = |sample: f32| if sample.is_finite() { sample } else { 0.0 };
            reader.samples().map(|sample| sample.map(finite)).collect()
        }
        SampleFormat::Int => {
            let full_scale = 2_f32.powi(i32::from(spec.bits_per_sample) - 1);
            let scaled = |sample: i32| sample as f32 / full_scale;
            reader.samples().map(|sample| sample.map(scaled)).collect()
        }
    };
    let average = |channels: &[f32]| channels.iter().sum::<f32>() / channels.len() as f32;
    let mono = interleaved?
        .chunks(spec.channels.into())
        .map(average)
        .collect();
    Ok((spec.sample_rate, mono))
}

fn write_pcm(path: &Path, samples: &[f32]) -> hound::Result<()> {
    let spec = WavSpec {
        channels: 1,
        sample_rate: SAMPLE_RATE_HZ,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut writer = WavWriter::create(path, spec)?;
    for sample in samples {
        // The cast saturates, which is the clipping.
        writer.write_sample((sample * 32_768.0).round() as i16)?;
    }
    writer.finalize()
}

fn explain(error: &hound::Error) -> String {
    match error {
        hound::Error::IoError(error) if error.raw_os_error().is_some() => error.to_string(),
        // Running out of bytes is the only I/O error that does not come from the system.
        hound::Error::IoError(_) => "it is empty or cut short; copy or record it again".to_owned(),
        hound::Error::FormatError(cause) => {
            format!("it is not a valid WAV file ({cause}); convert it to 16-bit PCM WAV")
        }
        _ => "its sample format is not supported; convert it to 16-bit PCM WAV".to_owned(),
    }
}
