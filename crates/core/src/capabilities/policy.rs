//! What holds for one member, and why.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Capabilities, Capability};
use crate::{
    Refusal, State, ZoneId,
    alerts::Lifeline,
    remote::{Opening, Remote},
    text,
};

/// Why a value is as it is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Cause {
    /// The default.
    #[default]
    Role,
    Zone {
        zone: ZoneId,
    },
    /// With no trusted fix for five minutes, a member can always call the dispatcher.
    NoFix,
    /// The member is one whom this zone picks, and is not inside it.
    Outside {
        zone: ZoneId,
    },
    /// A dispatcher has set it for this member.
    Override,
    /// Nothing keeps a member in distress from the dispatchers, or hides where they are.
    Distress,
}

impl Cause {
    fn in_words(self, state: &State) -> Result<String, Refusal> {
        let name = |zone| state.zones.get(zone).map(|zone| &zone.terms.name);
        Ok(match self {
            Self::Zone { zone } => format!("while in {}", name(zone)?),
            Self::Outside { zone } => format!("while outside {}", name(zone)?),
            Self::Override => "by a dispatcher".to_owned(),
            Self::Role | Self::NoFix | Self::Distress => "to this role".to_owned(),
        })
    }
}

/// The causes of what a policy holds beside its capabilities.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Grounds {
    pub floor_rank: Cause,
    pub report_interval: Cause,
    pub disabled_features: BTreeMap<String, Cause>,
}

/// What a device is told. It answers by acknowledging the revision.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Policy {
    /// Rises with each change, except that of an interval which goes by distance.
    pub revision: u32,
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    /// Only the causes other than the role.
    pub exceptions: BTreeMap<Capability, Cause>,
    pub report_interval_s: u32,
    /// In the field, a higher rank takes the floor from a lower one.
    #[serde(default)]
    pub floor_rank: u8,
    /// The device is to switch these off. With `camera`, the hub refuses pictures and clips too.
    #[serde(default)]
    pub disabled_features: BTreeSet<String>,
    #[serde(default)]
    pub grounds: Grounds,
    /// Set while the member is in distress.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub distress: Option<Lifeline>,
    /// What a dispatcher has opened. The device must show each for as long as it is here.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    #[ts(optional, as = "Option<BTreeMap<Remote, Opening>>")]
    pub remote: BTreeMap<Remote, Opening>,
}

impl Policy {
    pub fn allows(&self, capability: Capability) -> bool {
        self.capabilities.get(&capability) == Some(&true)
    }

    pub fn cause(&self, capability: Capability) -> Cause {
        *self.exceptions.get(&capability).unwrap_or(&Cause::Role)
    }

    /// Refuses with the cause in words, which answers "why can't this unit talk?".
    pub(crate) fn require(&self, capability: Capability, state: &State) -> Result<(), Refusal> {
        if self.allows(capability) {
            return Ok(());
        }
        let cause = self.cause(capability).in_words(state)?;
        Err(Refusal::Denied { capability, cause })
    }

    /// Of all that a zone can disable, pictures are what passes through the hub.
    pub(crate) fn require_camera(&self, state: &State) -> Result<(), Refusal> {
        let mut disabled = self.grounds.disabled_features.iter();
        match disabled.find(|(name, _)| text::is_same(name, "camera")) {
            Some((_, cause)) => Err(Refusal::CameraDisabled {
                cause: cause.in_words(state)?,
            }),
            None => Ok(()),
        }
    }

    pub(super) fn cuts_off_from_dispatch(&self) -> bool {
        !self.allows(Capability::CallDispatcher) || !self.allows(Capability::TakeFloor)
    }

    pub(super) fn set(&mut self, capability: Capability, allowed: bool, cause: Cause) {
        self.capabilities.insert(capability, allowed);
        if cause != Cause::Role {
            self.exceptions.insert(capability, cause);
        }
    }
}
