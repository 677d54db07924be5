//! Reading files beside GDAL, importing them into a hub, and refusing hostile ones.

mod files;

use std::{
    fs,
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use cordon_tests::{HubProcess, program};
use serde_json::json;

use super::{peak_memory_mb, verdict};

const SIZES_MB: [usize; 2] = [5, 50];
const RUNS: usize = 3;
/// Ten times the file may cost this many times as much.
const IN_STEP: f64 = 12.0;

#[derive(Debug, Clone, Copy)]
struct Cost {
    seconds: f64,
    memory_mb: f64,
}

pub(super) async fn run() {
    let folder = tempfile::tempdir().unwrap();
    let [small, large] = SIZES_MB.map(|mb| files::honest(folder.path(), mb * 1_000_000));
    for ((format, small), (_, large)) in small.iter().zip(&large) {
        println!("imports: {format}, at 5 and at 50 MB");
        let files = [small, large];
        let [gdal, read] =
            [ogr2ogr, inspect].map(|reader| files.map(|file| median(|| cost(reader(file), true))));
        let imported = [import(small).await, import(large).await];
        for (what, [small, large]) in [
            ("baseline: ogr2ogr", gdal),
            ("cordon inspect", read),
            ("import into a hub", imported),
        ] {
            println!("  {what:<20} {small}   {large}");
        }
        let ratio = (read[0].seconds / gdal[0].seconds).max(read[1].seconds / gdal[1].seconds);
        verdict("reading no slower than GDAL", ratio <= 1.0, ratio);
        let [small, large] = imported;
        let growth = (large.seconds / small.seconds).max(large.memory_mb / small.memory_mb);
        verdict(
            "the import of 50 MB in step with that of 5",
            growth <= IN_STEP,
            growth,
        );
    }
    println!("imports: hostile files");
    for (what, file) in files::hostile(folder.path()) {
        let refusal = median(|| cost(inspect(&file), false));
        let word = if refusal.seconds < 1.0 && refusal.memory_mb < 200.0 {
            "met"
        } else {
            "MISSED"
        };
        println!("  {what:<20} {refusal}   Target: 1 s and 200 MB: {word}");
    }
}

fn inspect(file: &Path) -> Command {
    let mut command = timed(&program("cordon"));
    command.arg("inspect").arg(file);
    command
}

/// Into memory, so that it is not charged for writing.
fn ogr2ogr(file: &Path) -> Command {
    let mut command = timed(Path::new("ogr2ogr"));
    command.args(["-f", "Memory", "none"]).arg(file);
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("zip") => command.args(["-t_srs", "EPSG:4326"]),
        Some("gpx") => command.arg("track_points"),
        Some("csv") => command.args(["-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat"]),
        _ => &mut command,
    };
    command
}

fn timed(program: &Path) -> Command {
    let mut time = Command::new("/usr/bin/time");
    time.args(["--format", "%M"])
        .arg(program)
        .stdout(Stdio::null());
    time
}

fn cost(mut command: Command, succeeds: bool) -> Cost {
    let began = Instant::now();
    let output = command.output().unwrap();
    let (seconds, said) = (
        began.elapsed().as_secs_f64(),
        String::from_utf8_lossy(&output.stderr),
    );
    assert_eq!(output.status.success(), succeeds, "{said}");
    let memory_mb = said.lines().last().unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6;
    Cost { seconds, memory_mb }
}

fn median(measure: impl Fn() -> Cost) -> Cost {
    let mut runs = [(); RUNS].map(|()| measure());
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs[RUNS / 2]
}

/// From the upload until it is on disk, as the console does it.
async fn import(file: &Path) -> Cost {
    let (hub, bytes) = (HubProcess::start().await, fs::read(file).unwrap());
    let began = Instant::now();
    let draft = hub.send("POST", "/imports/drafts", bytes).await.unwrap();
    let path = format!("/imports/drafts/{}", draft["id"].as_str().unwrap());
    loop {
        let draft = hub.get(&path).await;
        assert!(draft["problem"].is_null(), "{draft}");
        match draft["state"].as_str().unwrap() {
            "done" => break,
            "ready" => drop(hub.post(&format!("{path}/accept"), json!({})).await),
            _ => tokio::time::sleep(std::time::Duration::from_millis(5)).await,
        }
    }
    Cost {
        seconds: began.elapsed().as_secs_f64(),
        memory_mb: peak_memory_mb(&hub),
    }
}

impl std::fmt::Display for Cost {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:6.2} s {:5.0} MB", self.seconds, self.memory_mb)
    }
}
