//! Overlays: the features of one file, as one layer of the dispatchers' map.
//!
//! The state holds only what lists one. Its features, which may be many, lie beside the record that
//! added it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Command, Decision, MemberId, OverlayId, Refusal, Timestamp, settings::present, text};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Overlay {
    pub id: OverlayId,
    pub name: String,
    pub by: MemberId,
    pub added: Timestamp,
    /// How many it has.
    pub features: usize,
    /// West, south, east, north. Across the antimeridian, east is past 180.
    #[schema(value_type = Vec<f64>)]
    pub bounds: [f64; 4],
    /// As `#rrggbb`. Without it each feature has the colour that its file gave it.
    pub color: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum OverlayEvent {
    #[non_exhaustive]
    OverlayAdded { overlay: Box<Overlay> },
    #[non_exhaustive]
    OverlayChanged {
        overlay: OverlayId,
        name: String,
        color: Option<String>,
    },
    #[non_exhaustive]
    OverlayRemoved { overlay: OverlayId, name: String },
}

/// What is absent stays as it is, and `null` clears.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct OverlayChange {
    pub name: Option<String>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub color: Option<Option<String>>,
}

#[derive(Debug, Clone)]
pub struct ChangeOverlay(pub OverlayId, pub OverlayChange);

impl Command for ChangeOverlay {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(overlay, change) = self;
        decision.role()?.require_dispatcher()?;
        let old = decision.state().overlays.get(overlay)?;
        let name = text::name("name", change.name.as_ref().unwrap_or(&old.name))?;
        let color = change.color.unwrap_or_else(|| old.color.clone());
        text::check_color(color.as_deref())?;
        if (&name, &color) != (&old.name, &old.color) {
            decision.emit(OverlayEvent::OverlayChanged {
                overlay,
                name,
                color,
            });
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct RemoveOverlay(pub OverlayId);

impl Command for RemoveOverlay {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(overlay) = self;
        decision.role()?.require_dispatcher()?;
        let name = decision.state().overlays.get(overlay)?.name.clone();
        decision.emit(OverlayEvent::OverlayRemoved { overlay, name });
        Ok(())
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overlays {
    /// Each with the number of the record that holds its features.
    by_id: BTreeMap<OverlayId, (Overlay, u64)>,
    pub(crate) last: OverlayId,
}

impl Overlays {
    pub(crate) fn get(&self, id: OverlayId) -> Result<&Overlay, Refusal> {
        self.with_record(id).map(|(overlay, _)| overlay)
    }

    pub(crate) fn with_record(&self, id: OverlayId) -> Result<&(Overlay, u64), Refusal> {
        (self.by_id.get(&id)).ok_or_else(|| Refusal::not_found("overlay", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Overlay> {
        self.by_id.values().map(|(overlay, _)| overlay)
    }
}

impl OverlayEvent {
    pub fn overlay(&self) -> OverlayId {
        match self {
            Self::OverlayAdded { overlay } => overlay.id,
            Self::OverlayChanged { overlay, .. } | Self::OverlayRemoved { overlay, .. } => *overlay,
        }
    }

    pub(crate) fn apply(&self, overlays: &mut Overlays, seq: u64) {
        let id = self.overlay();
        match self {
            Self::OverlayAdded { overlay } => {
                overlays.by_id.insert(id, (Overlay::clone(overlay), seq));
                overlays.last = overlays.last.max(id);
            }
            Self::OverlayChanged { name, color, .. } => {
                if let Some((overlay, _)) = overlays.by_id.get_mut(&id) {
                    (overlay.name, overlay.color) = (name.clone(), color.clone());
                }
            }
            Self::OverlayRemoved { .. } => drop(overlays.by_id.remove(&id)),
        }
    }
}
