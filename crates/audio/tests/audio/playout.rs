//! Speech through the encoder, a bad link and playout, in virtual time.

use std::iter;
use std::sync::LazyLock;

use cordon_audio::{FRAME_SAMPLES, Frame, Playout, SAMPLE_RATE_HZ, level};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{network::encode, note};

const FRAME_MS: usize = 20;
const WORDS: usize = 10;
const WORD_FRAMES: usize = 10;
const PACKETS: usize = WORDS * 2 * WORD_FRAMES + 1;

/// Four seconds of pauses and "words" in turn. The last word runs to the last sample.
static SPEECH: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let length = WORD_FRAMES * FRAME_SAMPLES;
    encode(
        &[vec![0.0; length], note(SAMPLE_RATE_HZ, length)]
            .concat()
            .repeat(WORDS),
    )
});

/// Sends [`SPEECH`] in real time over a link that gives each packet's delay, or loses it.
fn listen(delay_ms: impl Fn(usize) -> Option<usize>) -> Vec<Frame> {
    let arrival = |index| Some((index * FRAME_MS + delay_ms(index)?, index));
    let mut arrivals: Vec<_> = (0..PACKETS).filter_map(arrival).collect();
    arrivals.sort_unstable();
    let mut arrivals = arrivals.into_iter().peekable();

    let mut playout = Playout::new().unwrap();
    let tick = |now_ms| {
        while let Some((_, index)) = arrivals.next_if(|&(at_ms, _)| at_ms <= now_ms) {
            playout.push((index * FRAME_SAMPLES) as u32, &SPEECH[index]);
        }
        if arrivals.peek().is_none() {
            playout.finish();
        }
        playout.pull()
    };
    (0..).step_by(FRAME_MS).map_while(tick).collect()
}

fn play_at_once(packets: &[Vec<u8>], samples_each: usize) -> Vec<f32> {
    let mut playout = Playout::new().unwrap();
    for (index, packet) in packets.iter().enumerate() {
        playout.push((index * samples_each) as u32, packet);
    }
    playout.finish();
    iter::from_fn(|| playout.pull()).flatten().collect()
}

fn spoken_frames(heard: &[Frame]) -> usize {
    heard.iter().filter(|frame| level(*frame) > 0.6).count()
}

/// A link like TCP's, that holds everything from packet `from` until packet `until` is due.
fn stalling(from: usize, until: usize) -> impl Fn(usize) -> Option<usize> {
    move |index| {
        Some(if index < from {
            0
        } else {
            until.saturating_sub(index) * FRAME_MS
        })
    }
}

#[test]
fn a_good_link_adds_one_frame_and_changes_nothing() {
    let heard = listen(|_| Some(0));
    assert_eq!(heard[0], [0.0; FRAME_SAMPLES]);
    assert_eq!(
        heard[1..].as_flattened(),
        play_at_once(&SPEECH, FRAME_SAMPLES)
    );
}

#[test]
fn sound_from_the_first_sample_to_the_last_arrives_whole() {
    const LOOK_AHEAD: usize = 312;
    let sent = note(SAMPLE_RATE_HZ, 10 * FRAME_SAMPLES);
    let heard = play_at_once(&encode(&sent), FRAME_SAMPLES);
    let mut periods = heard[LOOK_AHEAD..][..sent.len()].chunks(120);
    assert!(periods.all(|period| level(period) > 0.55));
}

#[test]
fn a_stall_loses_no_speech_and_its_delay_is_won_back_in_the_pauses() {
    let (clean, stalled) = (listen(|_| Some(0)), listen(stalling(25, 45)));
    assert_eq!(spoken_frames(&stalled), spoken_frames(&clean));
    assert!(stalled.len() <= clean.len() + 1);
}

#[test]
fn a_long_stall_in_a_word_falls_silent() {
    let heard = listen(stalling(15, 60));
    assert!(level(&heard[16]) > 0.5);
    assert_eq!(level(heard[22..60].as_flattened()), 0.0);
}

#[test]
fn a_lost_packet_in_a_word_leaves_no_hole() {
    let heard = listen(|index| (index != 15).then_some(0));
    assert_eq!(heard.len(), PACKETS + 1);
    assert_eq!(spoken_frames(&heard[12..21]), 9);
}

#[test]
fn a_lost_packet_that_begins_a_word_is_rebuilt_from_the_next() {
    // Concealment could only carry on the silence before it.
    let heard = listen(|index| (index != 70).then_some(0));
    assert!(level(&heard[70]) < 0.2);
    assert!(level(&heard[71]) > 0.6);
}

#[test]
fn someone_who_joins_in_mid_word_hears_it_at_nearly_its_level_at_once() {
    let sine = |n: usize| 0.5 * (n as f32 * 0.0916).sin();
    let packets = encode(&Vec::from_iter((0..100 * FRAME_SAMPLES).map(sine)));
    let first_peak = |first: usize| {
        let mut playout = Playout::new().unwrap();
        playout.push((first * FRAME_SAMPLES) as u32, &packets[first]);
        playout.finish();
        let heard = playout.pull().unwrap();
        heard[..480]
            .iter()
            .fold(0.0_f32, |peak, s| peak.max(s.abs()))
    };
    // A cold decoder gives about 0.1. Now and then the warm-up falls out of phase, and is no help.
    let peaks: Vec<_> = (60..100).map(first_peak).collect();
    assert!(
        peaks.iter().filter(|&&peak| peak > 0.2).count() >= 36,
        "{peaks:?}"
    );
    assert!(peaks.iter().all(|&peak| peak < 0.7), "{peaks:?}");
}

#[test]
fn a_recording_decodes_to_what_a_listener_heard() {
    let heard = play_at_once(&SPEECH, FRAME_SAMPLES);
    assert!(cordon_audio::decode_all(&SPEECH).unwrap() == heard);
}

#[test]
fn packets_of_any_duration_play_in_full() {
    let sound = note(SAMPLE_RATE_HZ, 12 * FRAME_SAMPLES);
    for samples in [120, 480, 1920, 2880, 5760] {
        let (mono, voip) = (opus::Channels::Mono, opus::Application::Voip);
        let mut encoder = opus::Encoder::new(SAMPLE_RATE_HZ, mono, voip).unwrap();
        let encode = |chunk| encoder.encode_vec_float(chunk, 4000).unwrap();
        let packets: Vec<_> = sound.chunks(samples).map(encode).collect();
        let heard = play_at_once(&packets, samples);
        assert_eq!(heard.len(), sound.len());
        assert_eq!(spoken_frames(heard.as_chunks().0), 12);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_lossy_jittery_link_keeps_the_speech_and_a_short_delay(
        delays_ms in vec(prop::option::weighted(0.9, 20..=60_usize), PACKETS)
    ) {
        let heard = listen(|index| delays_ms[index]);
        prop_assert!(spoken_frames(&heard) >= WORDS * WORD_FRAMES * 3 / 4);
        prop_assert!(heard.len().saturating_sub(PACKETS) * FRAME_MS <= 160);
    }

    #[test]
    fn garbage_at_any_offset_plays_out_and_ends(
        packets in vec((prop_oneof![0..20_000_u32, any::<u32>()], vec(any::<u8>(), 0..40)), 0..60)
    ) {
        let mut playout = Playout::new().unwrap();
        for (offset, packet) in &packets {
            playout.push(*offset, packet);
            prop_assert!(playout.pull().unwrap().iter().all(|sample| sample.is_finite()));
        }
        playout.finish();
        // At worst each is 120 ms long, after half a second of concealment.
        prop_assert!(iter::from_fn(|| playout.pull()).nth(packets.len() * 31).is_none());
    }
}
