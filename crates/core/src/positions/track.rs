//! The little that must be remembered of a member's fixes to judge the next one.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Position;
use crate::{Place, Timestamp, ZoneId};

const WORST_TRUSTED_ACCURACY_M: f64 = 100.0;
const FASTEST_MPS: f64 = 100.0;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Track {
    latest: Option<Position>,
    latest_is_hidden: bool,
    trusted: Option<Position>,
    shown: Option<Place>,
    outside_since: BTreeMap<ZoneId, Timestamp>,
}

impl Track {
    pub(crate) fn latest(&self) -> Option<Position> {
        self.latest
    }

    pub(crate) fn latest_is_hidden(&self) -> bool {
        self.latest_is_hidden
    }

    /// The fix that zones go by.
    pub(crate) fn trusted(&self) -> Option<Position> {
        self.trusted
    }

    /// Where to look for the member: a doubtful fix is better than none.
    pub(crate) fn best_place(&self) -> Option<Place> {
        Some(self.trusted.or(self.latest)?.place())
    }

    /// The last trusted place that was not hidden. What moves with a member goes by this one.
    pub(crate) fn shown(&self) -> Option<Place> {
        self.shown
    }

    /// Since when every trusted fix has been outside a zone that the member has not yet left.
    pub(crate) fn outside_since(&self, zone: ZoneId) -> Option<Timestamp> {
        self.outside_since.get(&zone).copied()
    }

    /// Nobody gets from the last trusted fix to this one in time, and no fix just before it
    /// says that they did.
    pub(super) fn is_unconfirmed_jump(&self, fix: &Position) -> bool {
        let from_latest = self.latest.filter(|latest| !is_inaccurate(latest));
        self.trusted.is_some_and(|from| !is_reachable(&from, fix))
            && !from_latest.is_some_and(|from| is_reachable(&from, fix))
    }

    pub(crate) fn advance(&mut self, fix: Position, hidden: bool, leaving: &[ZoneId]) {
        self.latest = Some(fix);
        self.latest_is_hidden = hidden;
        if !fix.doubtful {
            self.trusted = Some(fix);
            self.shown = if hidden {
                self.shown
            } else {
                Some(fix.place())
            };
            self.outside_since = leaving
                .iter()
                .map(|&zone| (zone, self.outside_since(zone).unwrap_or(fix.time)))
                .collect();
        }
    }

    pub(crate) fn forget(&mut self, zone: ZoneId) {
        self.outside_since.remove(&zone);
    }
}

pub(super) fn is_inaccurate(fix: &Position) -> bool {
    fix.accuracy_m.is_some_and(|m| m > WORST_TRUSTED_ACCURACY_M)
}

fn is_reachable(from: &Position, to: &Position) -> bool {
    // Receivers stamp whole seconds, so two fixes are never taken to be closer than that.
    let seconds = to.time.since(from.time).as_secs_f64().max(1.0);
    from.place().distance_m(to.place()) <= FASTEST_MPS * seconds
}
