//! Which markers a viewer sees.

use super::{Sight, Touched};
use crate::{
    MarkerId, MemberId, Refusal,
    markers::{Audience, Marker},
    members::Role,
};

impl<'a> Sight<'a> {
    pub fn marker(self, id: MarkerId) -> Result<&'a Marker, Refusal> {
        let marker = self.state.markers.get(id).ok();
        (marker.filter(|marker| self.is_among(&marker.audience, marker.by)))
            .ok_or_else(|| Refusal::not_found("marker", id))
    }

    pub fn markers(self) -> impl Iterator<Item = &'a Marker> {
        let markers = self.state.markers.iter();
        markers.filter(move |marker| self.is_among(&marker.audience, marker.by))
    }

    /// Those that the viewer could see, and no longer can.
    pub(super) fn lost_markers(self, touched: &Touched) -> Vec<MarkerId> {
        let was_seen = (touched.removed_markers.iter())
            .filter(|(_, author, audience)| self.is_among(audience, *author));
        let ids = was_seen.map(|&(id, ..)| id);
        ids.filter(|&id| self.marker(id).is_err()).collect()
    }

    fn is_among(self, audience: &Audience, author: MemberId) -> bool {
        let me = self.viewer.id;
        self.oversees(author)
            || match audience {
                Audience::Everyone => {
                    self.viewer.role != Role::Guest || self.home_talkgroup().is_some()
                }
                Audience::Team => self.is_mate(author),
                Audience::Members(ids) => ids.contains(&me),
            }
    }
}
