//! A token bucket: so many a second, with some saved up for a burst.

use std::time::Instant;

/// Four times real time at 20 ms a packet, so that a talker cannot flood listeners off the hub.
const PACKETS_PER_S: u32 = 200;
const PACKET_BURST: u32 = 500;

#[derive(Debug)]
pub(crate) struct Throttle {
    per_second: f64,
    burst: f64,
    saved: f64,
    counted: Instant,
}

impl Throttle {
    pub(crate) fn new(per_second: u32, burst: u32, now: Instant) -> Self {
        Self {
            per_second: per_second.into(),
            burst: burst.into(),
            saved: burst.into(),
            counted: now,
        }
    }

    pub(crate) fn for_voice() -> Self {
        Self::new(
            PACKETS_PER_S,
            PACKET_BURST,
            tokio::time::Instant::now().into_std(),
        )
    }

    pub(crate) fn admits(&mut self, now: Instant) -> bool {
        let earned = now.duration_since(self.counted).as_secs_f64() * self.per_second;
        self.saved = (self.saved + earned).min(self.burst);
        self.counted = now;
        let admitted = self.saved >= 1.0;
        if admitted {
            self.saved -= 1.0;
        }
        admitted
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn after_a_burst_it_admits_the_rate_and_never_saves_up_more_than_a_burst() {
        let start = Instant::now();
        let mut throttle = Throttle::new(20, 500, start);
        let mut admitted_at = |seconds| {
            let now = start + Duration::from_secs(seconds);
            (0..1000).filter(|_| throttle.admits(now)).count()
        };
        assert_eq!([0, 1, 3600].map(&mut admitted_at), [500, 20, 500]);
    }
}
