//! Overlays are for those who dispatch: one may be far too large for a phone.

use super::Sight;
use crate::{OverlayId, Refusal, overlays::Overlay};

impl<'a> Sight<'a> {
    pub fn overlays(self) -> impl Iterator<Item = &'a Overlay> {
        (self.state.overlays.iter()).filter(move |_| self.dispatches())
    }

    pub fn overlay(self, id: OverlayId) -> Result<&'a Overlay, Refusal> {
        self.viewer.role.require_dispatcher()?;
        self.state.overlays.get(id)
    }

    /// The number of the record beside which its features lie.
    pub fn overlay_record(self, id: OverlayId) -> Result<u64, Refusal> {
        self.overlay(id)?;
        Ok(self.state.overlays.with_record(id)?.1)
    }
}
