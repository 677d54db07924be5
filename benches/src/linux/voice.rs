//! Voice on loopback, console to console: key press to grant, mouth to ear, and late entry.

use std::{env, f32::consts::TAU, path::Path, thread, time::Duration};

use cordon_audio::{Encoder, FRAME_SAMPLES, Microphone, SAMPLE_RATE_HZ, Speaker, wav};
use cordon_tests::{Device, HubProcess, Process, SoundCard, in_time};
use serde_json::json;
use tokio::{
    process::Command,
    time::{Instant, sleep},
};

use super::{
    Samples,
    beeps::{beep_track, delays, onset},
    consoles::{Consoles, PRESSES},
    verdict,
};

pub(super) const BARE_LOOP: &str = "bare-loop";

const GRANTS: usize = 100;
const LATE_ENTRIES: u64 = 60;

/// Notes, in the page, how long each press of a key takes to show as talking.
const TIME_GRANTS: &str = "window.grants = [];
  let down;
  addEventListener('keydown', (event) => (down = event.timeStamp), true);
  const button = document.querySelector('[data-testid=talk]');
  const note = () => button.dataset.state === 'talking' && grants.push(performance.now() - down);
  new MutationObserver(note).observe(button, { attributeFilter: ['data-state'] });";

pub(super) async fn run() {
    println!("voice: console to console through a hub on loopback");
    let (card, hub) = (SoundCard::start().await, HubProcess::start().await);
    let beeps = hub.scratch("beeps.wav");
    wav::write(&beeps, &beep_track()).unwrap();
    let bare = bare_delays(&card, &beeps).await;
    let consoles = Consoles::open(&card, &hub, [hub.url(), hub.url()]).await;

    let [connector, console] = grants(&hub, &consoles).await;
    connector.print("baseline: grant to the connector");
    console.print("key press to grant, in the window");
    judge(&console, 20.0, &connector);

    let whole = consoles.mouth_to_ear(&card, &beeps).await;
    bare.print("baseline: sound path with no hub");
    whole.print("mouth to ear");
    judge(&whole, 80.0, &bare);

    let late = late_entries(&card, &hub, &consoles).await;
    late.print("late entry");
    judge(&late, 100.0, &bare);
}

pub(super) fn judge(measured: &Samples, target_ms: f64, baseline: &Samples) {
    let (p95, target) = (measured.percentile(95), format!("{target_ms} ms at p95"));
    verdict(&target, p95 <= target_ms, p95 / baseline.percentile(95));
}

pub(super) async fn bare_delays(card: &SoundCard, beeps: &Path) -> Samples {
    let mut all = Vec::new();
    for _ in 0..PRESSES {
        let mut command = Command::new(env::current_exe().unwrap());
        let mut process = Process::spawn(command.arg(BARE_LOOP).env("PULSE_SERVER", card.server()));
        process.line().await;
        all.extend(delays(card, beeps).await);
    }
    Samples::new(all)
}

async fn grants(hub: &HubProcess, consoles: &Consoles) -> [Samples; 2] {
    let (device, mut bare) = (Device::connect(hub).await, Vec::new());
    for _ in 0..GRANTS {
        let pressed = Instant::now();
        let talk = device.press(json!({"talkgroup": "t1"})).await.unwrap();
        bare.push(pressed.elapsed().as_secs_f64() * 1000.0);
        talk.release().await;
        sleep(Duration::from_millis(50)).await;
    }

    consoles.near.run(TIME_GRANTS, json!([])).await;
    for _ in 0..GRANTS {
        // Looking for the grant from outside would hold up the page that is being timed.
        consoles.near.key(' ', true).await;
        sleep(Duration::from_millis(200)).await;
        consoles.let_go().await;
        sleep(Duration::from_millis(200)).await;
    }
    let timed = consoles.near.run("return grants", json!([])).await;
    [bare, serde_json::from_value(timed).unwrap()].map(Samples::new)
}

/// The far console walks out of a zone that denies `listen`, into a steady tone. The clock runs
/// from before it sends its position until the tone comes out of its speaker.
async fn late_entries(card: &SoundCard, hub: &HubProcess, consoles: &Consoles) -> Samples {
    let circle = json!({"lat": 60, "lon": 25, "radius_m": 10});
    let quiet = json!({"name": "Quiet", "circle": circle, "capabilities": {"listen": false}});
    hub.post("/zones", quiet).await;
    let (tone, far) = (hub.scratch("tone.wav"), &consoles.far);
    let sample =
        |n| 0.5 * (TAU * (n % SAMPLE_RATE_HZ) as f32 * 700.0 / SAMPLE_RATE_HZ as f32).sin();
    wav::write(&tone, &Vec::from_iter((0..55 * SAMPLE_RATE_HZ).map(sample))).unwrap();

    far.report(60.0, 25.0).await;
    consoles.press().await;
    let entering = async {
        let (mut ear, mut all) = (card.record("spk").await, Vec::new());
        for n in 0..LATE_ENTRIES {
            far.report(60.0, 25.0).await;
            // Long enough to fall silent, and never the same part of a frame.
            sleep(Duration::from_millis(500 + n)).await;
            while ear.try_recv().is_ok() {}
            let walked = Instant::now();
            far.report(60.0005, 25.0).await;
            let heard = loop {
                let (arrived, chunk) = in_time("the tone", ear.recv()).await.unwrap();
                if let Some(onset) = onset(arrived, &chunk) {
                    break onset;
                }
            };
            assert!(heard > walked, "it had not fallen silent");
            all.push((heard - walked).as_secs_f64() * 1000.0);
        }
        all
    };
    tokio::select! {
        all = entering => Samples::new(all),
        () = card.speak_into_microphone(&tone) => panic!("the tone ran out"),
    }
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
