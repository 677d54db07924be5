//! When to change the delay. Too little is made up at once, and too much is given back later.

use super::SECOND;
use super::arrivals::Band;

/// How long delay must go unneeded before it is given back.
const SURPLUS_PROOF: i64 = SECOND / 2;

#[derive(Debug, Clone, Copy, Default)]
pub(super) enum Pace {
    #[default]
    Steady,
    Slowing,
    Surplus {
        since: i64,
    },
    CatchingUp,
}

impl Pace {
    /// How many samples to add to the delay, or if negative, to take from it.
    pub(super) fn correction(&mut self, now: i64, delay: i64, band: Band) -> i64 {
        *self = match *self {
            _ if delay < band.low => Self::Slowing,
            Self::Slowing if delay < band.aim => Self::Slowing,
            Self::CatchingUp if delay > band.aim => Self::CatchingUp,
            _ if delay < band.high => Self::Steady,
            Self::Surplus { since } if now - since >= SURPLUS_PROOF => Self::CatchingUp,
            Self::Surplus { since } => Self::Surplus { since },
            _ => Self::Surplus { since: now },
        };
        match self {
            Self::Slowing | Self::CatchingUp => band.aim - delay,
            Self::Steady | Self::Surplus { .. } => 0,
        }
    }
}
