//! The uids under which TAK apps know Cordon's things.

use std::fmt;

use cordon_core::{AlertId, MarkerId, MemberId, TalkgroupId, ZoneId};

const PREFIX: &str = "cordon-";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Thing {
    /// The contact that stands for all dispatchers, and from which the hub's own words come.
    Dispatch,
    Member(MemberId),
    Talkgroup(TalkgroupId),
    Zone(ZoneId),
    Marker(MarkerId),
    Alert(AlertId),
}

impl Thing {
    /// `None` for a uid that is not one of ours. A part of a zone has its number after a dot.
    pub(super) fn of(uid: &str) -> Option<Self> {
        let id = uid.strip_prefix(PREFIX)?.split('.').next()?;
        (id.parse().map(Self::Member))
            .or_else(|_| id.parse().map(Self::Talkgroup))
            .or_else(|_| id.parse().map(Self::Zone))
            .or_else(|_| id.parse().map(Self::Marker))
            .or_else(|_| id.parse().map(Self::Alert))
            .ok()
            .or((id == "dispatch").then_some(Self::Dispatch))
    }
}

impl fmt::Display for Thing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let id: &dyn fmt::Display = match self {
            Self::Dispatch => &"dispatch",
            Self::Member(id) => id,
            Self::Talkgroup(id) => id,
            Self::Zone(id) => id,
            Self::Marker(id) => id,
            Self::Alert(id) => id,
        };
        write!(f, "{PREFIX}{id}")
    }
}
