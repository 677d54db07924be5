//! A talker, a seeded bad network and a listener, in virtual time. Times are in milliseconds.

use cordon_audio::{Encoder, FRAME_SAMPLES, Link, Playout, SAMPLE_RATE_HZ};

pub(crate) const PER_MS: usize = SAMPLE_RATE_HZ as usize / 1000;
pub(crate) const FRAME_MS: f64 = 20.0;
/// A speaker takes 10 ms at a time, and `Playout::pull` 20.
pub(crate) const TICKS_MS: [usize; 2] = [10, 20];

pub(crate) fn encode(sound: &[f32]) -> Vec<Vec<u8>> {
    let mut encoder = Encoder::new().unwrap();
    let frames = sound.as_chunks().0.iter();
    let mut packets: Vec<_> = frames.map(|frame| encoder.encode(frame).unwrap()).collect();
    packets.push(encoder.finish().unwrap());
    packets
}

/// SplitMix64.
pub(crate) struct Dice(pub(crate) u64);

impl Dice {
    pub(crate) fn fraction(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) as f64 / u64::MAX as f64
    }

    /// The time over some legs, of which each loses a tenth and takes 40 ± 20 ms.
    pub(crate) fn bad_legs(&mut self, legs: usize) -> Option<f64> {
        let mut leg = || (self.fraction() >= 0.1).then(|| 20.0 + 40.0 * self.fraction());
        (0..legs).map(|_| leg()).sum()
    }
}

/// What is heard from the moment that the first packet is due to be sent. `arrivals` is given
/// the time when each is due, and says when it arrives: never, once or several times.
pub(crate) fn listen<Times: IntoIterator<Item = f64>>(
    link: &Link,
    tick_ms: usize,
    packets: &[Vec<u8>],
    mut arrivals: impl FnMut(f64) -> Times,
) -> Vec<f32> {
    let mut schedule = Vec::new();
    for index in 0..packets.len() {
        let times = arrivals(index as f64 * FRAME_MS).into_iter();
        schedule.extend(times.map(|at_ms| (at_ms, index)));
    }
    schedule.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let mut schedule = schedule.into_iter().peekable();

    let mut playout = Playout::on(link).unwrap();
    let tick = |now_ms: usize| {
        while let Some((_, index)) = schedule.next_if(|&(at_ms, _)| at_ms <= now_ms as f64) {
            playout.push((index * FRAME_SAMPLES) as u32, &packets[index]);
        }
        if schedule.peek().is_none() {
            playout.finish();
        }
        let mut sound = vec![0.0; tick_ms * PER_MS];
        playout.fill(&mut sound).then_some(sound)
    };
    (0..).step_by(tick_ms).map_while(tick).flatten().collect()
}
