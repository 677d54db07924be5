//! How late and how steadily words are heard, over links of every kind.

use std::sync::LazyLock;

use cordon_audio::{FRAME_SAMPLES, Link, SAMPLE_RATE_HZ, level};

use crate::network::{Dice, FRAME_MS, PER_MS, TICKS_MS, encode, listen};
use crate::note;

const WORDS: usize = 12;
const WORD_MS: usize = 300;
const PAUSE_MS: usize = 300;
const SEEDS: u64 = 20;
/// Of the 250 ms allowed from mouth to ear, this is left by the microphone and the speaker.
const BUDGET_MS: i64 = 195;

/// It begins with a word, on its first sample, and ends with one.
static SPEECH: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let words = vec![vowel(); WORDS];
    encode(&words.join(&[0.0; PAUSE_MS * PER_MS][..]))
});

/// Rich in overtones, as a voice is. Opus conceals a pure note much less well.
fn vowel() -> Vec<f32> {
    const PERIOD: usize = 400;
    let sawtooth = |n| 0.6 * ((n % PERIOD) as f32 / PERIOD as f32 - 0.5);
    (0..WORD_MS * PER_MS).map(sawtooth).collect()
}

#[derive(Debug)]
struct Word {
    delay_ms: i64,
    /// How much of it sounded.
    heard_ms: usize,
}

fn words(heard: &[f32]) -> Vec<Word> {
    const STEP_MS: usize = 5;
    let steps = heard.chunks(STEP_MS * PER_MS).enumerate();
    let loud = steps.filter(|(_, step)| level(step) > 0.5);
    let loud_ms: Vec<_> = loud.map(|(index, _)| index * STEP_MS).collect();
    let words = loud_ms.chunk_by(|a, b| b - a < 110).enumerate();
    let word = |(index, steps): (usize, &[usize])| Word {
        delay_ms: steps[0] as i64 - (index * (WORD_MS + PAUSE_MS)) as i64,
        heard_ms: steps.len() * STEP_MS,
    };
    words.map(word).collect()
}

fn over_bad_legs(link: &Link, tick_ms: usize, legs: usize, seed: u64) -> Vec<Word> {
    let mut dice = Dice(seed);
    let arrival = |sent_ms| Some(sent_ms + dice.bad_legs(legs)?);
    words(&listen(link, tick_ms, &SPEECH, arrival))
}

fn delays_ms(words: &[Word]) -> Vec<i64> {
    let mut delays: Vec<_> = words.iter().map(|word| word.delay_ms).collect();
    delays.sort_unstable();
    delays
}

#[track_caller]
fn assert_whole(words: &[Word]) {
    assert_eq!(words.len(), WORDS, "{words:?}");
    assert!(words.iter().all(|w| w.heard_ms >= WORD_MS), "{words:?}");
}

#[test]
fn on_a_bad_link_the_delay_is_short_and_holds_still() {
    for (tick_ms, legs) in [(10, 1), (10, 2), (20, 1), (20, 2)] {
        let (mut all, mut steady) = (Vec::new(), 0);
        for seed in 0..SEEDS {
            let call = over_bad_legs(&Link::default(), tick_ms, legs, seed);
            let delays = delays_ms(&call);
            let usual = delays[delays.len() / 2];
            steady += delays.iter().filter(|&&d| (d - usual).abs() <= 5).count();
            all.extend(call);
        }
        let heard_ms: usize = all.iter().map(|word| word.heard_ms).sum();
        assert_eq!(all.len(), WORDS * SEEDS as usize);
        assert!(heard_ms >= all.len() * WORD_MS * 97 / 100, "{heard_ms}");
        assert!(steady >= all.len() * 3 / 4, "{steady}");
        let p95 = delays_ms(&all)[all.len() * 95 / 100];
        assert!(p95 <= BUDGET_MS, "{p95} ms");
    }
}

#[test]
fn a_call_starts_with_the_cushion_that_the_last_one_needed() {
    let (mut by_memory, mut unprepared) = (0, 0);
    for seed in 0..SEEDS {
        let mut dice = Dice(seed);
        // It keeps the order of packets, so only their times can show how bad it is.
        let mut first_word_is_whole = |link: &Link| {
            let mut last_ms = 0.0_f64;
            let arrival = |sent_ms: f64| {
                last_ms = last_ms.max(sent_ms + 100.0 * dice.fraction());
                Some(last_ms)
            };
            let call = words(&listen(link, 10, &SPEECH, arrival));
            u64::from(call[0].heard_ms <= WORD_MS + 10)
        };
        let link = Link::default();
        unprepared += first_word_is_whole(&link);
        by_memory += first_word_is_whole(&link);
    }
    assert!(by_memory >= SEEDS * 3 / 4, "{by_memory}");
    assert!(unprepared <= SEEDS / 2, "{unprepared}");
}

#[test]
fn a_link_that_has_recovered_is_given_its_short_delay_back() {
    let link = Link::default();
    over_bad_legs(&link, 10, 2, 1);
    let calls: Vec<_> = (0..3).map(|_| over_bad_legs(&link, 10, 0, 1)).collect();
    assert!(calls[0][0].delay_ms >= 40, "{calls:?}");
    assert!(calls[2].iter().all(|word| word.delay_ms <= 20), "{calls:?}");
}

#[test]
fn a_tail_that_is_sent_again_does_not_delay_the_next_call() {
    let (mut dice, link) = (Dice(1), Link::default());
    let tail_ms = (SPEECH.len() - 10) as f64 * FRAME_MS;
    for _ in 0..5 {
        let arrivals = |sent_ms: f64| match sent_ms >= tail_ms && dice.fraction() < 0.5 {
            true => Some(tail_ms + 500.0 + 100.0 * dice.fraction()),
            false => Some(sent_ms + dice.bad_legs(1)?),
        };
        let call = words(&listen(&link, 10, &SPEECH, arrivals));
        assert!(call[0].delay_ms <= 160, "{call:?}");
    }
}

#[test]
fn what_one_talker_teaches_a_forked_link_does_not_delay_another() {
    let link = Link::default();
    over_bad_legs(&link.fork(), 10, 2, 1);
    assert!(over_bad_legs(&link, 10, 0, 1)[0].delay_ms <= 20);
}

#[test]
fn reordered_and_repeated_packets_lose_nothing_from_the_first_sample_to_the_last() {
    for (seed, tick_ms) in (0..SEEDS).zip(TICKS_MS.into_iter().cycle()) {
        let mut dice = Dice(seed);
        let twice = |sent_ms| [(); 2].map(|()| sent_ms + 20.0 + 40.0 * dice.fraction());
        assert_whole(&words(&listen(&Link::default(), tick_ms, &SPEECH, twice)));
    }
}

#[test]
fn a_backlog_is_all_played_and_caught_up_on() {
    const GRANT_MS: f64 = 1000.0;
    for (seed, jitter_ms) in (0..SEEDS).zip([0.0, 40.0].into_iter().cycle()) {
        let (mut dice, link) = (Dice(seed), Link::default());
        let arrival = |sent_ms: f64| Some(sent_ms.max(GRANT_MS) + jitter_ms * dice.fraction());
        let call = words(&listen(&link, 10, &SPEECH, arrival));
        assert_whole(&call);
        let last = &call[WORDS - 1];
        assert!(last.delay_ms <= 20 + 2 * jitter_ms as i64, "{call:?}");
    }
}

#[test]
fn a_change_of_route_is_not_taken_for_jitter() {
    let arrival = |sent_ms| Some(sent_ms + if sent_ms < 1000.0 { 0.0 } else { 100.0 });
    let call = words(&listen(&Link::default(), 10, &SPEECH, arrival));
    assert!(call.iter().all(|word| word.delay_ms <= 120), "{call:?}");
}

#[test]
fn someone_who_joins_late_hears_at_once_or_as_soon_as_the_link_allows() {
    let tone = encode(&note(SAMPLE_RATE_HZ, 100 * FRAME_SAMPLES));
    let silent_ms = |link: &Link| {
        let arrival = |sent_ms| (sent_ms >= 1000.0).then_some(sent_ms);
        words(&listen(link, 10, &tone, arrival))[0].delay_ms - 1000
    };
    assert!(silent_ms(&Link::default()) <= 20);

    let bad = Link::default();
    over_bad_legs(&bad, 10, 1, 1);
    assert!(silent_ms(&bad) <= 70);
}
