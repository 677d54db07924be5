//! The window's frame time while the map is dragged over a zone of very many vertices.

use std::f64::consts::TAU;

use cordon_tests::{Api, Screen, Window};
use serde_json::json;

use super::{Samples, verdict};

/// A frame in four may be late.
const TARGET_RATIO: f64 = 1.25;

/// Drags in circles, and lets go twice a second, for that is when a map draws itself anew.
const DRAG: &str = "return new Promise((done) => {
    const map = document.querySelector('.leaflet-container');
    const box = map.getBoundingClientRect();
    const times = [];
    const mouse = (type, n) => map.dispatchEvent(new MouseEvent(type, {
      bubbles: true,
      buttons: 1,
      clientX: box.x + box.width / 2 + 150 * Math.cos(n / 15),
      clientY: box.y + box.height / 2 + 150 * Math.sin(n / 15),
    }));
    const panes = new Set();
    const frame = () => {
      const n = times.push(performance.now()) - 1;
      if (n % 30 === 0) mouse('mousedown', n);
      mouse(n % 30 === 29 ? 'mouseup' : 'mousemove', n);
      panes.add(map.querySelector('.leaflet-map-pane').style.transform);
      if (n < 359) requestAnimationFrame(frame);
      else done([panes.size, times.slice(1).map((time, n) => time - times[n])]);
    };
    requestAnimationFrame(frame);
  });";

pub(super) async fn run() {
    println!("pan: dragging the map over one zone, at 1366x768");
    let screen = Screen::start(1366, 768).await;
    let (few, many) = (measure(&screen, 500).await, measure(&screen, 500_000).await);
    for ((view, few), many) in ["whole", "its edge"].into_iter().zip(few).zip(many) {
        few.print(&format!("baseline: 500 vertices, {view}"));
        many.print(&format!("500,000 vertices, {view}"));
        println!(
            "  {:.1} frames a second, against {:.1}",
            1000.0 / many.mean(),
            1000.0 / few.mean()
        );
        let ratio = many.mean() / few.mean();
        verdict(
            "at most 1.25 times the mean frame time",
            ratio <= TARGET_RATIO,
            ratio,
        );
    }
}

/// With the whole zone in view, and then close to its edge.
async fn measure(screen: &Screen, vertices: u32) -> [Samples; 2] {
    let data = tempfile::tempdir().unwrap();
    let window = Window::open(screen, None, &["--data", data.path().to_str().unwrap()]).await;
    let hub = Api::of_folder(data.path()).await;
    hub.patch(
        "/settings",
        json!({"agency": "Benchmark", "map": "helsinki"}),
    )
    .await;
    let zone = json!({"type": "Polygon", "coordinates": [coast(vertices)]});
    hub.send("POST", "/imports?filename=Coast", zone.to_string())
        .await
        .unwrap();
    window.click("[aria-label='Skip the first steps']").await;
    window
        .click_at(window.find("[role=tab]", "Zones").await)
        .await;
    window.find("body", "Coast").await;
    window.click("[aria-label='Fit everything']").await;
    let whole = drag(&window).await;

    let [lon, lat] = coast(vertices)[0];
    window
        .search(&format!("{lat}, {lon}"), "decimal degrees")
        .await;
    [whole, drag(&window).await]
}

/// Ragged at every scale, as a real one is, and some kilometres across.
fn coast(vertices: u32) -> Vec<[f64; 2]> {
    let vertex = |n| {
        let angle = TAU * f64::from(n) / f64::from(vertices);
        let waves = (1..11).map(|scale| (angle * 3_f64.powi(scale)).sin() / 2.5_f64.powi(scale));
        let radius = 0.02 * (1.0 + 0.3 * waves.sum::<f64>());
        [
            24.905 + 2.0 * radius * angle.cos(),
            60.17 + radius * angle.sin(),
        ]
    };
    (0..vertices).map(vertex).collect()
}

/// The first round warms up.
async fn drag(window: &Window) -> Samples {
    window.run(DRAG, json!([])).await;
    let (places, times): (usize, _) =
        serde_json::from_value(window.run(DRAG, json!([])).await).unwrap();
    assert!(places > 50, "the map did not move");
    Samples::new(times)
}
