//! Slows guessing down. Only those who have missed are made to wait, so that nobody can lock a
//! member out from somewhere else.

use std::{
    collections::HashMap,
    net::{IpAddr, Ipv6Addr},
    time::{Duration, Instant},
};

use cordon_core::{DeviceId, MemberId, accounts::Purpose, members::callsign_key};

use crate::keys::{self, TokenHash};

const MINUTE: Duration = Duration::from_secs(60);
/// At one password, from one source.
const PAIR: Allowance = Allowance::new(5, MINUTE);
/// At all passwords together. A whole station may be behind one address.
const SOURCE: Allowance = Allowance::new(30, Duration::from_secs(10));
/// At one password, from everywhere.
const TARGET: Allowance = Allowance::new(20, Duration::from_secs(180));
/// What each miss costs its source while the target's allowance is spent.
const SIEGE_WAIT: Duration = Duration::from_secs(300);
const SWEEP_EVERY: Duration = MINUTE;

/// Whose password is being tried.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    /// Counted alike whether or not anybody has it.
    Callsign(TokenHash),
    Own(MemberId, Purpose),
}

impl Target {
    pub(crate) fn called(callsign: &str) -> Self {
        Self::Callsign(keys::hash(&callsign_key(callsign)))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Source {
    Network(IpAddr),
    /// One of the member's own.
    Device(DeviceId),
}

impl Source {
    /// With IPv6, one machine can take any address of its /64.
    pub(crate) fn at(address: IpAddr) -> Self {
        Self::Network(match address.to_canonical() {
            IpAddr::V6(v6) => Ipv6Addr::from_bits(v6.to_bits() >> 64 << 64).into(),
            v4 => v4,
        })
    }
}

/// So many are free, and one of them comes back in each period.
#[derive(Debug, Clone, Copy)]
pub(super) struct Allowance {
    free: u32,
    period: Duration,
}

/// When all that was used of an allowance will have come back.
#[derive(Debug, Clone, Copy)]
pub(super) struct Debt(Instant);

impl Allowance {
    pub(super) const fn new(free: u32, period: Duration) -> Self {
        Self { free, period }
    }

    pub(super) fn wait(self, debt: Option<&Debt>, now: Instant) -> Option<Duration> {
        let wait = debt?.0.saturating_duration_since(now + self.credit());
        (!wait.is_zero()).then_some(wait)
    }

    /// It never asks for a longer wait than one period.
    pub(super) fn charged(self, debt: Option<&Debt>, now: Instant) -> Debt {
        let owed = debt.map_or(now, |debt| debt.0.max(now)) + self.period;
        Debt(owed.min(now + self.period * self.free))
    }

    fn credit(self) -> Duration {
        self.period * (self.free - 1)
    }
}

#[derive(Debug, Default)]
pub(super) struct Tries {
    /// With whether it has had to wait.
    pairs: HashMap<(Target, Source), (Debt, bool)>,
    sources: HashMap<Source, Debt>,
    targets: HashMap<Target, Debt>,
    swept: Option<Instant>,
}

impl Tries {
    pub(super) fn wait(&self, target: Target, source: Source, now: Instant) -> Option<Duration> {
        let pair = self.pairs.get(&(target, source)).map(|(debt, _)| debt);
        (PAIR.wait(pair, now)).max(SOURCE.wait(self.sources.get(&source), now))
    }

    pub(super) fn hit(&mut self, target: Target, source: Source) {
        self.pairs.remove(&(target, source));
    }

    /// Gives whether this miss is the first of its run to be followed by a wait.
    pub(super) fn miss(&mut self, target: Target, source: Source, now: Instant) -> bool {
        self.sweep(now);
        let of_source = SOURCE.charged(self.sources.get(&source), now);
        let of_target = TARGET.charged(self.targets.get(&target), now);
        self.sources.insert(source, of_source);
        self.targets.insert(target, of_target);

        let (debt, had_waited) = (self.pairs.entry((target, source))).or_insert((Debt(now), false));
        *debt = match TARGET.wait(Some(&of_target), now) {
            Some(_) => Debt(now + PAIR.credit() + SIEGE_WAIT),
            None => PAIR.charged(Some(debt), now),
        };
        PAIR.wait(Some(debt), now).is_some() && !std::mem::replace(had_waited, true)
    }

    pub(super) fn forgive(&mut self, target: Target) {
        self.targets.remove(&target);
        self.pairs.retain(|&(other, _), _| other != target);
    }

    fn sweep(&mut self, now: Instant) {
        if self.swept.is_none_or(|swept| now >= swept + SWEEP_EVERY) {
            self.swept = Some(now);
            self.pairs.retain(|_, (debt, _)| debt.0 > now);
            self.sources.retain(|_, debt| debt.0 > now);
            self.targets.retain(|_, debt| debt.0 > now);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(host: u8) -> Source {
        Source::at([192, 0, 2, host].into())
    }

    /// Misses until it has to wait, and gives how often that was.
    fn guess(tries: &mut Tries, callsign: &str, source: Source, now: Instant) -> usize {
        let (target, mut count) = (Target::called(callsign), 0);
        while tries.wait(target, source, now).is_none() {
            tries.miss(target, source, now);
            count += 1;
        }
        count
    }

    #[test]
    fn five_misses_are_free_and_then_one_a_minute_however_the_callsign_is_spelt() {
        let (mut tries, now) = (Tries::default(), Instant::now());
        assert_eq!(guess(&mut tries, "Desk 1", at(1), now), 5);
        assert_eq!(
            tries.wait(Target::called(" DESK  1"), at(1), now),
            Some(MINUTE)
        );
        assert_eq!(guess(&mut tries, "Desk 1", at(1), now + MINUTE), 1);
        assert_eq!(guess(&mut tries, "Desk 1", at(1), now + 60 * MINUTE), 5);
    }

    #[test]
    fn one_address_cannot_go_through_the_roster() {
        let (mut tries, now) = (Tries::default(), Instant::now());
        let callsigns = (0..100).map(|n| format!("Engine {n}"));
        let guesses = callsigns.map(|callsign| guess(&mut tries, &callsign, at(1), now));
        assert_eq!(guesses.sum::<usize>(), 30);
    }

    #[test]
    fn many_addresses_get_one_try_each_and_never_lock_the_member_out() {
        let (mut tries, start) = (Tries::default(), Instant::now());
        let (desk, mut guesses) = (Target::called("Desk 1"), 0);
        for minute in 0..120 {
            let now = start + minute * MINUTE;
            for host in 1..=100 {
                guesses += guess(&mut tries, "Desk 1", at(host), now);
            }
            assert_eq!(tries.wait(desk, at(200), now), None);
        }
        let one_in_five_minutes = 100 * 120 / 5;
        assert!((one_in_five_minutes..=one_in_five_minutes + 20).contains(&guesses));
    }

    #[test]
    fn a_run_of_misses_is_reported_once_and_forgotten_in_the_end() {
        let (mut tries, now) = (Tries::default(), Instant::now());
        let desk = Target::called("Desk 1");
        let reports = Vec::from_iter((0..7).map(|_| tries.miss(desk, at(1), now)));
        assert_eq!(reports, [false, false, false, false, true, false, false]);

        tries.miss(Target::called("Desk 2"), at(2), now + 61 * MINUTE);
        let kept = [tries.pairs.len(), tries.sources.len(), tries.targets.len()];
        assert_eq!(kept, [1; 3]);
    }

    #[test]
    fn an_ipv6_network_is_one_source() {
        let source = |address: &str| Source::at(address.parse().unwrap());
        assert_eq!(source("2001:db8::1"), source("2001:db8::ffff:2"));
        assert_ne!(source("2001:db8::1"), source("2001:db8:0:1::1"));
        assert_eq!(source("::ffff:192.0.2.1"), at(1));
    }
}
