//! WAV files in every common layout, and broken ones.

use std::fs;
use std::path::Path;

use cordon_audio::{SAMPLE_RATE_HZ, level, wav};
use hound::{SampleFormat, WavSpec, WavWriter};

use crate::note;

fn save(path: &Path, spec: WavSpec, mono: &[f32]) {
    let mut writer = WavWriter::create(path, spec).unwrap();
    let full_scale = 2_f32.powi(i32::from(spec.bits_per_sample) - 1);
    for &sample in mono {
        for _ in 0..spec.channels {
            match spec.sample_format {
                SampleFormat::Float => writer.write_sample(sample),
                SampleFormat::Int => writer.write_sample((sample * full_scale) as i32),
            }
            .unwrap();
        }
    }
    writer.finalize().unwrap();
}

fn spec(sample_rate: u32, channels: u16, bits: u16, sample_format: SampleFormat) -> WavSpec {
    WavSpec {
        channels,
        sample_rate,
        bits_per_sample: bits,
        sample_format,
    }
}

#[test]
fn any_layout_reads_as_the_same_sound_from_first_sample_to_last() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("note.wav");
    let expected = note(SAMPLE_RATE_HZ, 9600);
    for spec in [
        spec(8_000, 1, 8, SampleFormat::Int),
        spec(22_050, 1, 16, SampleFormat::Int),
        spec(44_100, 2, 24, SampleFormat::Int),
        spec(48_000, 6, 32, SampleFormat::Int),
        spec(96_000, 2, 32, SampleFormat::Float),
    ] {
        save(
            &path,
            spec,
            &note(spec.sample_rate, spec.sample_rate as usize / 5),
        );
        let read = wav::read(&path).unwrap();
        assert_eq!(read.len(), expected.len(), "{spec:?}");
        let error: Vec<_> = read.iter().zip(&expected).map(|(a, b)| a - b).collect();
        assert!(level(&error) < 0.4, "{spec:?}");
        assert!(
            level(&read[..48]) > 0.7 && level(&read[9552..]) > 0.7,
            "{spec:?}"
        );
    }
}

#[test]
fn what_is_written_reads_back_clipped_to_full_scale() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.wav");
    wav::write(&path, &[0.0, 0.5, -0.25, -3.0]).unwrap();
    assert_eq!(wav::read(&path).unwrap(), [0.0, 0.5, -0.25, -1.0]);
}

#[test]
fn an_error_names_the_file_and_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bad.wav");
    let assert_refused = |cause: &str| {
        let message = wav::read(&path).unwrap_err().to_string();
        assert!(
            message.contains("bad.wav") && message.contains(cause),
            "{message}"
        );
    };
    assert_refused("os error");

    fs::write(&path, "not sound at all").unwrap();
    assert_refused("not a valid WAV file");

    save(&path, spec(3, 1, 16, SampleFormat::Int), &[0.0; 100]);
    assert_refused("3 Hz is not supported");

    fs::write(&path, &fs::read(&path).unwrap()[..100]).unwrap();
    assert_refused("cut short");
}
