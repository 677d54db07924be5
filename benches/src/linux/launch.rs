//! From starting the process to a painted map with icons on it.

use cordon_tests::{Screen, SoundCard, Window};

use super::{Samples, verdict};

const LAUNCHES: usize = 7;
const TARGET_MS: f64 = 1500.0;

pub(super) async fn run() {
    println!("launch: the demo, from process start");
    let (screen, card) = (Screen::start(1366, 768).await, SoundCard::start().await);
    let (mut first, mut again, mut bare) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..LAUNCHES {
        let data = tempfile::tempdir().unwrap();
        let arguments = ["--demo", "--data", data.path().to_str().unwrap()];
        for series in [&mut first, &mut again] {
            let window = Window::open(&screen, Some(&card.server()), &arguments).await;
            let (drawn, loading) = window.map_drawn().await;
            series.push(drawn.as_secs_f64() * 1000.0);
            bare.push(loading.as_secs_f64() * 1000.0);
        }
    }

    let [first, again, bare] = [first, again, bare].map(Samples::new);
    bare.print("baseline: an empty window is up");
    first.print("map drawn, new data folder");
    again.print("map drawn, after a kill");
    let slower = first.percentile(50).max(again.percentile(50));
    verdict("1.5 s", slower <= TARGET_MS, slower / bare.percentile(50));
}
