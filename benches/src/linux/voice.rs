//! Mouth to ear: beeps played into one console's microphone, and timed out of another's speaker.

use std::{env, f32::consts::TAU, path::Path, thread, time::Duration};

use cordon_audio::{Encoder, FRAME_SAMPLES, Microphone, SAMPLE_RATE_HZ, Speaker, wav};
use cordon_tests::{HubProcess, Process, Screen, SoundCard, Window, eventually, program};
use serde_json::json;
use tokio::{process::Command, sync::mpsc::UnboundedReceiver, time::Instant};

use super::{Samples, verdict};

pub(super) const BARE_LOOP: &str = "bare-loop";

const PRESSES: usize = 5;
const BEEPS: usize = 20;
/// Not a whole number of frames, so that beeps fall in every part of one.
const BEEP_EVERY_MS: usize = 503;
const BEEP_MS: usize = 40;
const AUDIBLE: f32 = 0.1;
const TARGET_MS: f64 = 120.0;

pub(super) async fn run() {
    println!("voice: mouth to ear, console to console through a hub on loopback");
    let (card, hub) = (SoundCard::start().await, HubProcess::start().await);
    let beeps = hub.scratch("beeps.wav");
    wav::write(&beeps, &beep_track()).unwrap();

    let mut bare = Vec::new();
    for _ in 0..PRESSES {
        let mut command = Command::new(env::current_exe().unwrap());
        let mut process = Process::spawn(command.arg(BARE_LOOP).env("PULSE_SERVER", card.server()));
        process.line().await;
        bare.extend(delays(&card, &beeps).await);
    }
    let [bare, whole] = [bare, between_consoles(&card, &hub, &beeps).await].map(Samples::new);

    bare.print("baseline: sound path with no hub");
    whole.print("mouth to ear");
    let p95 = whole.percentile(95);
    verdict("120 ms at p95", p95 < TARGET_MS, p95 / bare.percentile(95));
}

async fn between_consoles(card: &SoundCard, hub: &HubProcess, beeps: &Path) -> Vec<f64> {
    let (screen, far_screen) = (
        Screen::start(1366, 768).await,
        Screen::start(1366, 768).await,
    );
    let desk = hub
        .add(json!({"callsign": "Dispatch 2", "role": "dispatcher"}))
        .await;
    hub.talkgroup(&[]).await;
    hub.patch(
        "/settings",
        json!({"agency": "Benchmark", "map": "helsinki"}),
    )
    .await;

    let mut far = far_screen.command(program("cordon-console"), Some(&card.server()));
    far.args(["--hub", &hub.url(), "--data"])
        .arg(hub.scratch("far"));
    let _far = Process::spawn(far.env("CORDON_TOKEN", &desk.token));
    let (link, data) = (
        format!("{}/#token={}", hub.url(), hub.token),
        hub.scratch("near"),
    );
    let arguments = ["--hub", &link, "--data", data.to_str().unwrap()];
    let window = Window::open(&screen, Some(&card.server()), &arguments).await;
    window.map_drawn().await;
    let is_listening = async || (desk.get("/me").await["connected"] == true).then_some(());
    eventually("the far console", is_listening).await;

    let mut all = Vec::new();
    for _ in 0..PRESSES {
        window.key(' ', true).await;
        window
            .find("[data-testid=talk][data-state=talking]", "")
            .await;
        all.extend(delays(card, beeps).await);
        window.key(' ', false).await;
        window.find("[data-testid=talk][data-state=idle]", "").await;
    }
    all
}

/// Microphone, Opus, jitter buffer and speaker, in one process. It runs until it is killed.
pub(super) fn bare_loop() -> ! {
    let speaker = Speaker::open().unwrap();
    let (burst, mut encoder, mut offset) = (speaker.burst().unwrap(), Encoder::new().unwrap(), 0);
    let _microphone = Microphone::open(move |frame| {
        burst.push(offset, &encoder.encode(frame).unwrap());
        offset += FRAME_SAMPLES as u32;
    })
    .unwrap();
    println!("ready");
    loop {
        thread::park();
    }
}

/// A period of silence first, in which the talk-permit tone dies away, and one after.
fn beep_track() -> Vec<f32> {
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
async fn delays(card: &SoundCard, beeps: &Path) -> Vec<f64> {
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
        if let Some(first) = chunk.iter().position(|sample| sample.abs() > AUDIBLE) {
            let since = (chunk.len() - first) as f64 / f64::from(SAMPLE_RATE_HZ);
            let onset = arrived - Duration::from_secs_f64(since);
            if onsets.last().is_none_or(|&last| onset - last > pause) {
                onsets.push(onset);
            }
        }
    }
    onsets
}
