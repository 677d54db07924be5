//! A talker whose sound card runs fast or slow, for a whole minute with no pause to make it up in.

use std::sync::LazyLock;

use cordon_audio::{Link, SAMPLE_RATE_HZ, level};

use crate::network::{Dice, PER_MS, TICKS_MS, encode, listen};
use crate::note;

const LENGTH_MS: usize = 60_000;
const DRIFTS: [f64; 4] = [-0.01, -0.001, 0.001, 0.01];

static TONE: LazyLock<Vec<Vec<u8>>> =
    LazyLock::new(|| encode(&note(SAMPLE_RATE_HZ, LENGTH_MS * PER_MS)));

/// How long after the talker stopped the listener still heard them.
fn final_delay_ms(heard: &[f32], drift: f64) -> f64 {
    let end = heard.iter().rposition(|sample| sample.abs() > 0.2).unwrap();
    (end / PER_MS) as f64 - LENGTH_MS as f64 * (1.0 + drift)
}

/// All but the beginning and the end.
fn body(heard: &[f32]) -> &[f32] {
    &heard[500 * PER_MS..heard.len() - 100 * PER_MS]
}

#[test]
fn drift_gives_neither_growing_delay_nor_a_dropout_nor_a_click() {
    for drift in DRIFTS {
        for tick_ms in TICKS_MS {
            let arrival = |sent_ms| Some(sent_ms * (1.0 + drift));
            let heard = listen(&Link::default(), tick_ms, &TONE, arrival);
            let case = format!("drift {drift}, {tick_ms} ms at a time");

            let delay_ms = final_delay_ms(&heard, drift);
            assert!((0.0..80.0).contains(&delay_ms), "{case}: {delay_ms} ms");
            // The note is at 0.77, and this is 2 dB less.
            let mut periods = body(&heard).chunks_exact(120);
            assert!(periods.all(|period| level(period) > 0.74), "{case}");
            // Its own steepest step is 0.016.
            let mut steps = body(&heard).windows(2);
            assert!(steps.all(|s| (s[1] - s[0]).abs() < 0.025), "{case}");
        }
    }
}

#[test]
fn drift_is_followed_through_jitter_and_reordering_too() {
    for (seed, drift) in (0..).zip(DRIFTS) {
        let mut dice = Dice(seed);
        let arrival = |sent_ms| Some(sent_ms * (1.0 + drift) + 20.0 + 40.0 * dice.fraction());
        let heard = listen(&Link::default(), 10, &TONE, arrival);

        let delay_ms = final_delay_ms(&heard, drift);
        assert!(delay_ms < 195.0, "drift {drift}: {delay_ms} ms");
        let periods = body(&heard).chunks_exact(120);
        let holes = periods.filter(|period| level(period) < 0.5).count();
        assert!(holes == 0, "drift {drift}: {holes}");
    }
}
