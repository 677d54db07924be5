//! Timing sound from the microphone to the speaker, by the onsets of beeps.

use std::{f32::consts::TAU, path::Path, time::Duration};

use cordon_audio::SAMPLE_RATE_HZ;
use cordon_tests::SoundCard;
use tokio::{sync::mpsc::UnboundedReceiver, time::Instant};

const BEEPS: usize = 20;
/// Not a whole number of frames, so that beeps fall in every part of one.
const BEEP_EVERY_MS: usize = 503;
const BEEP_MS: usize = 40;
const AUDIBLE: f32 = 0.1;

/// A period of silence first, in which the talk-permit tone dies away, and one after.
pub(super) fn beep_track() -> Vec<f32> {
    let per_ms = SAMPLE_RATE_HZ as usize / 1000;
    let period = BEEP_EVERY_MS * per_ms;
    let sample = |n: usize| {
        let sounds = (1..=BEEPS).contains(&(n / period)) && n % period < BEEP_MS * per_ms;
        let phase = (n % period) as f32 * 700.0 / SAMPLE_RATE_HZ as f32;
        f32::from(sounds) * 0.6 * (TAU * phase).sin()
    };
    (0..(BEEPS + 2) * period).map(sample).collect()
}

/// Both ends are recorded in the same way, so the recorder's own delay cancels out.
/// A beep that never came out counts as a whole period late.
pub(super) async fn delays(card: &SoundCard, beeps: &Path) -> Vec<f64> {
    let (mouth, ear) = (card.record("mic").await, card.record("spk").await);
    card.speak_into_microphone(beeps).await;
    let (spoken, heard) = (onsets(mouth), onsets(ear));
    assert_eq!(spoken.len(), BEEPS);
    let delay = |spoken: Instant| {
        let heard = heard.iter().find(|&&heard| heard >= spoken);
        let ms = heard.map(|&heard| (heard - spoken).as_secs_f64() * 1000.0);
        ms.unwrap_or(f64::MAX).min(BEEP_EVERY_MS as f64)
    };
    spoken.into_iter().map(delay).collect()
}

fn onsets(mut recording: UnboundedReceiver<(Instant, Vec<f32>)>) -> Vec<Instant> {
    let pause = Duration::from_millis(BEEP_EVERY_MS as u64 / 2);
    let mut onsets: Vec<Instant> = Vec::new();
    while let Ok((arrived, chunk)) = recording.try_recv() {
        let is_new = |&onset: &Instant| onsets.last().is_none_or(|&last| onset - last > pause);
        onsets.extend(onset(arrived, &chunk).filter(is_new));
    }
    onsets
}

/// When the first audible sample of a recorded chunk was played.
pub(super) fn onset(arrived: Instant, chunk: &[f32]) -> Option<Instant> {
    let first = chunk.iter().position(|sample| sample.abs() > AUDIBLE)?;
    let since = (chunk.len() - first) as f64 / f64::from(SAMPLE_RATE_HZ);
    Some(arrived - Duration::from_secs_f64(since))
}
