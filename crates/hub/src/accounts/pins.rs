//! The PINs that have been sent and not yet answered. A restart forgets them.

use std::{
    collections::HashMap,
    fmt,
    time::{Duration, Instant},
};

use cordon_core::{MemberId, accounts::PinAnswer};

use super::tries::{Allowance, Debt};
use crate::keys::{self, TokenHash};

const LASTS: Duration = Duration::from_secs(5 * 60);
const GUESSES: u32 = 3;
/// Each is more guesses for one who has stolen a password, and costs the agency money.
const UNANSWERED: Allowance = Allowance::new(5, LASTS);

/// A member has shown the password that has this hash.
#[derive(Clone, PartialEq)]
pub(crate) struct Proof {
    pub(crate) member: MemberId,
    pub(crate) hash: String,
}

impl fmt::Debug for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Proof({})", self.member)
    }
}

pub(crate) struct Challenge {
    pub(crate) id: String,
    pub(crate) pin: String,
}

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub(super) enum Error {
    #[error("that is not the PIN that was sent")]
    Wrong,
    #[error("that PIN has run out, or was tried too often; give your password again for a new one")]
    Spent,
}

impl Error {
    pub(super) fn code(self) -> &'static str {
        match self {
            Self::Wrong => "wrong_pin",
            Self::Spent => "pin_spent",
        }
    }
}

#[derive(Debug)]
struct Awaited {
    proof: Proof,
    /// Of the challenge and the PIN together.
    answer: TokenHash,
    guesses_left: u32,
    until: Instant,
}

#[derive(Debug, Default)]
pub(super) struct Pins {
    awaited: HashMap<TokenHash, Awaited>,
    sent: HashMap<MemberId, Debt>,
}

impl Pins {
    /// It takes the place of the member's last. The error is how long to wait.
    pub(super) fn issue(&mut self, proof: Proof, now: Instant) -> Result<Challenge, Duration> {
        let (member, sent) = (proof.member, self.sent.get(&proof.member));
        UNANSWERED.wait(sent, now).map_or(Ok(()), Err)?;
        self.sent.insert(member, UNANSWERED.charged(sent, now));
        (self.awaited).retain(|_, old| old.proof.member != member && old.until > now);

        let id = keys::new_token();
        let pin = format!("{:06}", u64::from_le_bytes(keys::random()) % 1_000_000);
        let awaited = Awaited {
            proof,
            answer: digest(&id, &pin),
            guesses_left: GUESSES,
            until: now + LASTS,
        };
        self.awaited.insert(keys::hash(&id), awaited);
        Ok(Challenge { id, pin })
    }

    pub(super) fn redeem(&mut self, answer: &PinAnswer, now: Instant) -> Result<Proof, Error> {
        let key = keys::hash(&answer.challenge);
        let awaited = self.awaited.remove(&key).filter(|it| it.until > now);
        let mut awaited = awaited.ok_or(Error::Spent)?;
        if awaited.answer == digest(&answer.challenge, &answer.pin.0) {
            self.sent.remove(&awaited.proof.member);
            return Ok(awaited.proof);
        }
        awaited.guesses_left -= 1;
        if awaited.guesses_left == 0 {
            return Err(Error::Spent);
        }
        self.awaited.insert(key, awaited);
        Err(Error::Wrong)
    }
}

fn digest(challenge: &str, pin: &str) -> TokenHash {
    keys::hash(&format!("{challenge} {}", pin.replace([' ', '-'], "")))
}

#[cfg(test)]
mod tests {
    use cordon_core::accounts::Password;

    use super::*;

    fn proof() -> Proof {
        let (member, hash) = ("m1".parse().unwrap(), String::new());
        Proof { member, hash }
    }

    fn answer(challenge: &Challenge, pin: &str) -> PinAnswer {
        PinAnswer {
            challenge: challenge.id.clone(),
            pin: Password(pin.to_owned()),
        }
    }

    #[test]
    fn a_pin_works_once_for_five_minutes_and_only_the_latest() {
        let (mut pins, now) = (Pins::default(), Instant::now());
        let [first, second] = [(); 2].map(|()| pins.issue(proof(), now).unwrap());
        assert_eq!(
            pins.redeem(&answer(&first, &first.pin), now),
            Err(Error::Spent)
        );
        let spaced = answer(
            &second,
            &format!("{} {}", &second.pin[..3], &second.pin[3..]),
        );
        assert_eq!(pins.redeem(&spaced, now), Ok(proof()));
        assert_eq!(pins.redeem(&spaced, now), Err(Error::Spent));

        let late = pins.issue(proof(), now).unwrap();
        assert_eq!(
            pins.redeem(&answer(&late, &late.pin), now + LASTS),
            Err(Error::Spent)
        );
    }

    #[test]
    fn a_stolen_password_buys_few_guesses() {
        let (mut pins, now) = (Pins::default(), Instant::now());
        for _ in 0..5 {
            let sent = pins.issue(proof(), now).unwrap();
            let outcomes =
                ["a", "b", "c", &sent.pin].map(|pin| pins.redeem(&answer(&sent, pin), now));
            assert_eq!(
                outcomes,
                [Error::Wrong, Error::Wrong, Error::Spent, Error::Spent].map(Err)
            );
        }
        assert_eq!(pins.issue(proof(), now).err(), Some(LASTS));
        assert!(pins.issue(proof(), now + LASTS).is_ok());
    }
}
