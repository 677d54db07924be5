//! Presets: what a zone asks of devices, kept under a name.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    Command, Decision, PresetId, Refusal,
    capabilities::{self, Capabilities, Capability, Reporting},
    refusal::at_most,
    text,
};

const MOST_PRESETS: usize = 200;
const LONGEST_DESCRIPTION: usize = 500;

/// As a command, it is saved, in place of any saved one of the same name.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct PresetTerms {
    pub name: String,
    #[serde(default)]
    pub description: String,
    #[serde(default)]
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    #[serde(default)]
    pub floor_rank: Option<u8>,
    #[serde(default)]
    pub reporting: Option<Reporting>,
    #[serde(default)]
    pub disabled_features: BTreeSet<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS, ToSchema)]
#[non_exhaustive]
pub struct ZonePreset {
    /// `null` for one that comes with Cordon or from the configuration.
    pub id: Option<PresetId>,
    #[serde(flatten)]
    pub terms: PresetTerms,
}

impl From<PresetTerms> for ZonePreset {
    fn from(terms: PresetTerms) -> Self {
        Self { id: None, terms }
    }
}

impl PresetTerms {
    pub fn checked(self) -> Result<Self, Refusal> {
        let characters = self.description.chars().count();
        at_most(
            characters,
            LONGEST_DESCRIPTION,
            "characters in a description",
        )?;
        let reporting = self.reporting.map_or(Ok(()), Reporting::check);
        reporting.map_err(|r| r.within("reporting"))?;
        Ok(Self {
            name: text::name("name", &self.name)?,
            floor_rank: capabilities::checked_rank(self.floor_rank)?,
            disabled_features: capabilities::checked_features(&self.disabled_features)?,
            ..self
        })
    }

    pub fn has_name_of(&self, other: &Self) -> bool {
        text::is_same(&self.name, &other.name)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Presets {
    by_id: BTreeMap<PresetId, PresetTerms>,
    last: PresetId,
}

impl Presets {
    pub(crate) fn iter(&self) -> impl Iterator<Item = ZonePreset> {
        self.by_id.iter().map(|(&id, terms)| ZonePreset {
            id: Some(id),
            terms: terms.clone(),
        })
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PresetEvent {
    #[non_exhaustive]
    PresetSaved {
        preset: PresetId,
        terms: PresetTerms,
    },
    #[non_exhaustive]
    PresetDeleted { preset: PresetId },
}

impl PresetEvent {
    pub(crate) fn apply(&self, presets: &mut Presets) {
        match self {
            Self::PresetSaved { preset, terms } => {
                presets.last = presets.last.max(*preset);
                presets.by_id.insert(*preset, terms.clone());
            }
            Self::PresetDeleted { preset } => drop(presets.by_id.remove(preset)),
        }
    }
}

impl Command for PresetTerms {
    type Output = ZonePreset;

    fn decide(self, decision: &mut Decision<'_>) -> Result<ZonePreset, Refusal> {
        decision.role()?.require_dispatcher()?;
        let (terms, presets) = (self.checked()?, &decision.state().presets);
        let same = presets
            .by_id
            .iter()
            .find(|(_, saved)| saved.has_name_of(&terms));
        at_most(
            presets.by_id.len() + usize::from(same.is_none()),
            MOST_PRESETS,
            "presets",
        )?;
        let preset = same.map_or(presets.last.next(), |(&id, _)| id);
        let saved = ZonePreset {
            id: Some(preset),
            terms: terms.clone(),
        };
        decision.emit(PresetEvent::PresetSaved { preset, terms });
        Ok(saved)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DeletePreset(pub PresetId);

impl Command for DeletePreset {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(preset) = self;
        decision.role()?.require_dispatcher()?;
        if !decision.state().presets.by_id.contains_key(&preset) {
            return Err(Refusal::not_found("preset", preset));
        }
        decision.emit(PresetEvent::PresetDeleted { preset });
        Ok(())
    }
}
