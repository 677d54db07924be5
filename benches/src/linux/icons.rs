//! The window's frame time with a thousand icons, all in view and all moving.

use std::time::Duration;

use cordon_tests::{Api, Screen, Window};
use serde_json::{Value, json};

use super::{Samples, verdict};

const COLUMNS: usize = 40;
const ROWS: usize = 25;
const DISCIPLINES: [&str; 5] = ["fire", "medical", "police", "hazmat", "rescue"];
/// A frame in twenty may be late.
const TARGET_RATIO: f64 = 1.05;

const FRAME_TIMES: &str = "return new Promise((done) => {
    const times = [];
    const frame = () => {
      times.push(performance.now());
      if (times.at(-1) - times[0] < arguments[0]) requestAnimationFrame(frame);
      else done(times.slice(1).map((time, n) => time - times[n]));
    };
    requestAnimationFrame(frame);
  });";

pub(super) async fn run() {
    for (width, height) in [(1366, 768), (1920, 1080)] {
        println!("icons: 1,000 members, each reporting every second, at {width}x{height}");
        measure(&Screen::start(width, height).await).await;
    }
}

async fn measure(screen: &Screen) {
    let data = tempfile::tempdir().unwrap();
    let window = Window::open(screen, None, &["--data", data.path().to_str().unwrap()]).await;
    let hub = Api::of_folder(data.path()).await;
    let mut members = Vec::new();
    for n in 0..COLUMNS * ROWS {
        let discipline = DISCIPLINES[n % DISCIPLINES.len()];
        let member = json!({"callsign": format!("Unit {n}"), "discipline": discipline});
        members.push(hub.create("/members", member).await);
    }
    hub.post("/positions", fixes(&members, 0)).await;
    let settings = json!({"agency": "Benchmark", "map": "helsinki", "report_interval_s": 1});
    hub.patch("/settings", settings).await;
    window.map_drawn().await;
    window.click("[aria-label='Skip the first steps']").await;
    window.click("[aria-label='Fit everything']").await;

    frame_times(&window, 3).await;
    let still = frame_times(&window, 5).await;
    let reporting = tokio::spawn(async move {
        let mut seconds = tokio::time::interval(Duration::from_secs(1));
        for second in 1.. {
            seconds.tick().await;
            hub.post("/positions", fixes(&members, second)).await;
        }
    });
    frame_times(&window, 3).await;
    let moving = frame_times(&window, 15).await;
    reporting.abort();

    still.print("baseline: frame time, none moving");
    moving.print("frame time, all moving");
    println!(
        "  {:.1} frames a second, against {:.1}",
        1000.0 / moving.mean(),
        1000.0 / still.mean()
    );
    let ratio = moving.mean() / still.mean();
    verdict("the display's frame rate", ratio <= TARGET_RATIO, ratio);
}

/// A grid over the city centre, with each member driving round their own cell at 10 m/s.
fn fixes(members: &[String], second: u32) -> Value {
    let fixes = members.iter().enumerate().map(|(n, member)| {
        let (sin, cos) = (n as f64 + f64::from(second) / 2.0).sin_cos();
        let lat = 60.1675 + (n / COLUMNS) as f64 * 0.00027 + sin * 0.00018;
        let lon = 24.9365 + (n % COLUMNS) as f64 * 0.00039 + cos * 0.00036;
        json!({"member": member, "lat": lat, "lon": lon})
    });
    fixes.collect()
}

async fn frame_times(window: &Window, seconds: u32) -> Samples {
    let times = window.run(FRAME_TIMES, json!([seconds * 1000])).await;
    Samples::new(serde_json::from_value(times).unwrap())
}
