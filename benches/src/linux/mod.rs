//! The list of benchmarks, and what they share.

mod bad_link;
mod beeps;
mod cards;
mod consoles;
mod crowd;
mod devices;
mod distress;
mod fixes;
mod icons;
mod imports;
mod launch;
mod pan;
mod push;
mod voice;

use std::{fs, process::ExitCode};

use cordon_tests::HubProcess;

pub(crate) async fn run(name: Option<&str>) -> ExitCode {
    match name {
        Some("launch") => launch::run().await,
        Some("icons") => icons::run().await,
        Some("voice") => voice::run().await,
        Some("bad-link") => bad_link::run().await,
        Some("fixes") => fixes::run(),
        Some("push") => push::run().await,
        Some("distress") => distress::run().await,
        Some("devices") => devices::run().await,
        Some("imports") => imports::run().await,
        Some("pan") => pan::run().await,
        Some("cards") => cards::run().await,
        Some(voice::BARE_LOOP) => voice::bare_loop(),
        Some(other) => {
            eprintln!(
                "there is no benchmark {other:?}; choose launch, icons, voice, bad-link, fixes, \
                 push, distress, devices, imports, pan or cards"
            );
            return ExitCode::from(2);
        }
        None => {
            launch::run().await;
            icons::run().await;
            voice::run().await;
            bad_link::run().await;
            fixes::run();
            push::run().await;
            distress::run().await;
            devices::run().await;
            imports::run().await;
            pan::run().await;
            cards::run().await;
        }
    }
    ExitCode::SUCCESS
}

/// Measurements, sorted. They are printed as milliseconds.
struct Samples(Vec<f64>);

impl Samples {
    fn new(mut ms: Vec<f64>) -> Self {
        ms.sort_by(f64::total_cmp);
        Self(ms)
    }

    /// By nearest rank.
    fn percentile(&self, percent: usize) -> f64 {
        self.0[(self.0.len() * percent).div_ceil(100).max(1) - 1]
    }

    fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.0.len() as f64
    }

    fn print(&self, what: &str) {
        let [median, p95, worst] = [50, 95, 100].map(|percent| self.percentile(percent));
        let count = self.0.len();
        println!(
            "  {what:<34} median {median:7.1} ms, p95 {p95:7.1}, worst {worst:7.1} (n = {count})"
        );
    }
}

fn peak_memory_mb(hub: &HubProcess) -> f64 {
    let status = fs::read_to_string(format!("/proc/{}/status", hub.process.id())).unwrap();
    let (_, peak) = status.split_once("VmHWM:").unwrap();
    let kibibytes: f64 = peak.split_whitespace().next().unwrap().parse().unwrap();
    kibibytes * 1024.0 / 1e6
}

fn verdict(target: &str, met: bool, ratio: f64) {
    let word = if met { "met" } else { "MISSED" };
    println!("  {ratio:.2}x the baseline. Target: {target}: {word}\n");
}
