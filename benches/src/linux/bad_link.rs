//! Voice through 10% loss and 40 ± 20 ms of delay: how late it is, and how well it is understood.

use std::{env, path::Path, process::Command, time::Duration};

use cordon_audio::{SAMPLE_RATE_HZ, wav};
use cordon_tests::{BadLink, HubProcess, SoundCard, Weather, speech};
use tokio::time::sleep;

use super::{
    Samples,
    beeps::beep_track,
    consoles::Consoles,
    verdict,
    voice::{bare_delays, judge},
};

const SENTENCES: [&str; 8] = [
    "Command, Engine four. Heavy smoke on the second floor, we need more water.",
    "Ladder two is on the roof. The north stairwell is clear of people.",
    "Medic one has two patients, both walking. Send another ambulance to the east gate.",
    "All units, the gas main is still open. Stay behind the yellow line.",
    "Patrol nine, close the bridge and turn the traffic towards the harbour.",
    "Hazmat reads forty parts per million at the door, and it is rising.",
    "Rescue three is leaving the tunnel with five members. Everyone is accounted for.",
    "Tanker five is empty and going back to the hydrant on Station Street.",
];
const TARGET_STOI: f64 = 0.85;
const STOI: &str = "import sys, pystoi, scipy.io.wavfile as wav
(rate, said), (_, heard) = map(wav.read, sys.argv[1:])
print(pystoi.stoi(said / 32768, heard / 32768, rate))";

pub(super) async fn run() {
    let (card, folder) = (SoundCard::start().await, tempfile::tempdir().unwrap());
    let beeps = folder.path().join("beeps.wav");
    wav::write(&beeps, &beep_track()).unwrap();
    let bare = bare_delays(&card, &beeps).await;

    for (talker, title) in [
        (Weather::CLEAR, "between the hub and the listener"),
        (Weather::FOUL, "on both legs, so 19% and 80 ± 40 ms in all"),
    ] {
        println!("bad-link: 10% loss and 40 ± 20 ms of delay, {title}");
        let hub = HubProcess::start().await;
        let near = BadLink::to(&hub, Weather::CLEAR, 1).await;
        let far = BadLink::to(&hub, Weather::CLEAR, 2).await;
        let consoles = Consoles::open(&card, &hub, [near.url(), far.url()]).await;
        let clear = intelligibility(&card, &consoles, folder.path()).await;
        near.set(talker);
        far.set(Weather::FOUL);

        let delays = consoles.mouth_to_ear(&card, &beeps).await;
        bare.print("baseline: sound path with no hub");
        delays.print("mouth to ear");
        judge(&delays, 250.0, &bare);

        let foul = intelligibility(&card, &consoles, folder.path()).await;
        for (what, scores) in [("baseline: STOI on a clear link", &clear), ("STOI", &foul)] {
            let (mean, worst) = (scores.mean(), scores.percentile(0));
            println!(
                "  {what:<34} mean {mean:.3}, worst {worst:.3} (n = {})",
                SENTENCES.len()
            );
        }
        verdict(
            "STOI 0.85",
            foul.mean() >= TARGET_STOI,
            foul.mean() / clear.mean(),
        );
    }
}

/// One press for each sentence, scored from the file to what comes out of the far speaker.
async fn intelligibility(card: &SoundCard, consoles: &Consoles, folder: &Path) -> Samples {
    let (said_file, heard_file) = (folder.join("said.wav"), folder.join("heard.wav"));
    let mut scores = Vec::new();
    for sentence in SENTENCES {
        let said = speech::speak(sentence, &said_file);
        wav::write(&said_file, &said).unwrap();
        consoles.press().await;
        // The talk-permit tone comes out of the same speaker.
        sleep(Duration::from_millis(300)).await;
        let mut ear = card.record("spk").await;
        card.speak_into_microphone(&said_file).await;
        consoles.let_go().await;
        sleep(Duration::from_secs(1)).await;

        let heard: Vec<_> = std::iter::from_fn(|| ear.try_recv().ok())
            .flat_map(|(_, c)| c)
            .collect();
        wav::write(&heard_file, &heard[lag(&said, &heard)..][..said.len()]).unwrap();
        scores.push(stoi(&said_file, &heard_file));
    }
    Samples::new(scores)
}

/// The one delay, to the millisecond, that fits the whole sentence best. Wherever playout has
/// stretched or shortened it, the score pays for that.
fn lag(said: &[f32], heard: &[f32]) -> usize {
    let step = SAMPLE_RATE_HZ as usize / 1000;
    let course = |sound: &[f32]| -> Vec<f32> {
        let windows = sound.windows(10 * step).step_by(step);
        windows
            .map(|window| window.iter().map(|sample| sample.abs()).sum())
            .collect()
    };
    let (said, heard) = (course(said), course(heard));
    let fits = heard
        .windows(said.len() + 1)
        .map(|part| part.iter().zip(&said).map(|(a, b)| a * b).sum::<f32>());
    let (best, _) = fits.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    best * step
}

fn stoi(said: &Path, heard: &Path) -> f64 {
    let python = env::var_os("CORDON_PYTHON").expect("scripts/bench names a Python with pystoi");
    let scored = Command::new(python)
        .args(["-c", STOI])
        .args([said, heard])
        .output()
        .unwrap();
    let complaint = String::from_utf8_lossy(&scored.stderr);
    String::from_utf8_lossy(&scored.stdout)
        .trim()
        .parse()
        .expect(&complaint)
}
