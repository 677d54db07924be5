//! What holds for the whole hub: whose it is, its map, its safety policy, and whether it is a demo.

mod safety;

use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::safety::{Safety, SafetyChange};
use crate::{
    Command, Decision, Refusal, Timestamp,
    accounts::{AccountSettings, AccountSettingsChange},
    capabilities,
    cards::{FieldSpec, checked_specs},
    joining::Switch,
    refusal::in_range,
    text,
};

const LONGEST_REPORT_INTERVAL_S: u32 = 120;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Settings {
    pub agency: Option<String>,
    /// ISO 3166-1 alpha-2.
    pub country: Option<String>,
    /// The id of the chosen map.
    pub map: Option<String>,
    /// How often devices report their position.
    pub report_interval_s: u32,
    /// Set for good in a demo's data folder. Every screen must say so.
    pub demo: Option<Demo>,
    #[serde(default)]
    pub safety: Safety,
    #[serde(default)]
    pub joining: Switch,
    /// Those that the agency has added.
    #[serde(default)]
    pub card_fields: Vec<FieldSpec>,
    #[serde(default)]
    pub accounts: AccountSettings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            agency: None,
            country: None,
            map: None,
            report_interval_s: 5,
            demo: None,
            safety: Safety::default(),
            joining: Switch::default(),
            card_fields: Vec::new(),
            accounts: AccountSettings::default(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Demo {
    pub title: String,
    pub started: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum SettingsEvent {
    SettingsChanged { settings: Settings },
}

impl SettingsEvent {
    pub(crate) fn apply(&self, current: &mut Settings) {
        let Self::SettingsChanged { settings } = self;
        current.clone_from(settings);
    }
}

/// Changes the settings that it names. Dispatchers may choose the map; the rest is for
/// administrators.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ChangeSettings {
    pub agency: Option<String>,
    pub country: Option<String>,
    /// `null` chooses no map.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub map: Option<Option<String>>,
    pub report_interval_s: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safety: Option<SafetyChange>,
    /// Replaces the whole list. What cards hold stays.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub card_fields: Option<Vec<FieldSpec>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accounts: Option<AccountSettingsChange>,
}

/// Tells a field that is `null` from one that is absent.
pub(crate) fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    field: D,
) -> Result<Option<Option<T>>, D::Error> {
    Option::deserialize(field).map(Some)
}

impl Command for ChangeSettings {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let role = decision.role()?;
        role.require_dispatcher()?;
        if self.agency.is_some()
            || self.country.is_some()
            || self.report_interval_s.is_some()
            || self.safety.is_some()
            || self.card_fields.is_some()
            || self.accounts.is_some()
        {
            role.require_admin()?;
        }

        let mut settings = decision.state().settings.clone();
        if let Some(agency) = self.agency {
            settings.agency = Some(text::name("agency", &agency)?);
        }
        if let Some(country) = self.country {
            if country.len() != 2 || !country.chars().all(|c| c.is_ascii_alphabetic()) {
                return Err(Refusal::invalid("country", "use two letters, such as FI"));
            }
            settings.country = Some(country.to_uppercase());
        }
        if let Some(map) = self.map {
            settings.map = map;
        }
        if let Some(interval_s) = self.report_interval_s {
            in_range(
                "report_interval_s",
                interval_s,
                1..=LONGEST_REPORT_INTERVAL_S,
            )?;
            settings.report_interval_s = interval_s;
        }
        if let Some(change) = &self.safety {
            settings.safety = (settings.safety.changed(change)).map_err(|r| r.within("safety"))?;
        }
        if let Some(specs) = self.card_fields {
            settings.card_fields = checked_specs(specs)?;
        }
        if let Some(change) = self.accounts {
            settings.accounts =
                (settings.accounts.changed(change)).map_err(|r| r.within("accounts"))?;
        }

        if settings != decision.state().settings {
            decision.emit(SettingsEvent::SettingsChanged { settings });
            capabilities::push_to_everyone(decision);
        }
        Ok(())
    }
}

/// Marks an empty hub as a demo. A hub with a history of its own can never become one.
#[derive(Debug, Clone)]
pub struct BeginDemo {
    pub title: String,
}

impl Command for BeginDemo {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.require_hub()?;
        let state = decision.state();
        if state.settings.demo.is_some() {
            return Ok(());
        }
        if state.seq() > 0 {
            return Err(Refusal::Forbidden(
                "this data folder belongs to a real hub; give the demo a folder of its own",
            ));
        }
        let settings = Settings {
            demo: Some(Demo {
                title: self.title,
                started: decision.now,
            }),
            ..Settings::default()
        };
        decision.emit(SettingsEvent::SettingsChanged { settings });
        Ok(())
    }
}
