//! Bringing in what a file holds, as zones, markers and an overlay: all of it, or none.

mod drafts;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::drafts::{
    AreasAs, AttributeSample, DraftFeature, DraftState, FeatureKind, FileContents, GeoJsonGeometry,
    ImportChoice, ImportDraft, PointsAs,
};
use crate::{
    Command, Decision, MarkerId, OverlayId, Refusal, ZoneId,
    markers::{self, MarkerEvent, MarkerTerms},
    overlays::{Overlay, OverlayEvent},
    refusal::at_most,
    text,
    zones::{CreateZones, ZoneDraft},
};

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Import {
    pub zones: Vec<ZoneDraft>,
    pub markers: Vec<MarkerTerms>,
    pub overlay: Option<NewOverlay>,
}

#[derive(Debug, Clone)]
pub struct NewOverlay {
    name: String,
    features: usize,
    bounds: [f64; 4],
}

impl NewOverlay {
    /// Its name is made to fit, and never refused.
    pub fn new(name: &str, features: usize, bounds: [f64; 4]) -> Self {
        Self {
            name: text::salvaged_name(name, "Overlay"),
            features,
            bounds,
        }
    }
}

/// What has come in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct ImportOutcome {
    pub zones: Vec<ZoneId>,
    pub markers: Vec<MarkerId>,
    pub overlay: Option<OverlayId>,
}

impl Command for Import {
    type Output = ImportOutcome;

    fn decide(self, decision: &mut Decision<'_>) -> Result<ImportOutcome, Refusal> {
        decision.role()?.require_dispatcher()?;
        require_room(&self.zones, decision)?;
        let markers = markers::all_checked(self.markers, decision)?;
        let overlay = self.overlay.map(|new| checked(new, decision)).transpose()?;
        // Nothing after this can be refused.
        let outcome = ImportOutcome {
            zones: CreateZones(self.zones).decide(decision)?,
            markers: markers.iter().map(|marker| marker.id).collect(),
            overlay: overlay.as_ref().map(|overlay| overlay.id),
        };
        for marker in markers.into_iter().map(Box::new) {
            decision.emit(MarkerEvent::MarkerPlaced { marker });
        }
        if let Some(overlay) = overlay.map(Box::new) {
            decision.emit(OverlayEvent::OverlayAdded { overlay });
        }
        Ok(outcome)
    }
}

fn require_room(zones: &[ZoneDraft], decision: &Decision<'_>) -> Result<(), Refusal> {
    let old = decision
        .state()
        .zones
        .iter()
        .map(|zone| zone.area.vertex_count());
    match zones.iter().map(ZoneDraft::vertex_count).sum() {
        0 => Ok(()),
        new => at_most(
            old.sum::<usize>() + new,
            decision.limits.all_zone_vertices,
            "vertices in all zones together; choose fewer, or put the areas in an overlay",
        ),
    }
}

fn checked(new: NewOverlay, decision: &Decision<'_>) -> Result<Overlay, Refusal> {
    let overlays = &decision.state().overlays;
    let total = overlays.iter().count() + 1;
    at_most(total, decision.limits.overlays, "overlays")?;
    Ok(Overlay {
        id: overlays.last.next(),
        name: new.name,
        by: decision.caller()?.id,
        added: decision.now,
        features: new.features,
        bounds: new.bounds,
        color: None,
    })
}
