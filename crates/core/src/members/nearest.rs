//! Who is closest to somebody.

use super::Member;
use crate::{MemberId, Timestamp};

/// With their distances in metres. Those whose place is hidden or unknown are left out, and those
/// who have long been silent come last, for they may be anywhere by now.
pub(crate) fn nearest_first<'a>(
    members: impl Iterator<Item = &'a Member>,
    to: &Member,
    now: Timestamp,
) -> Vec<(f64, MemberId)> {
    let others = members.filter(|member| member.id != to.id && !member.is_hidden());
    let mut located: Vec<_> = others
        .filter_map(|member| {
            let distance_m = to.track.best_place()?.distance_m(member.track.shown()?);
            Some((member.is_lost(now), distance_m, member.id))
        })
        .collect();
    located.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    located.into_iter().map(|(_, m, id)| (m, id)).collect()
}
