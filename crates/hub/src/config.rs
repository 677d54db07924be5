//! The configuration file.

use std::{fs, path::Path};

use cordon_core::{
    Limits, Refusal,
    answers::RulePreset,
    settings::{Safety, SafetyChange},
    zones::PresetTerms,
};
use serde::Deserialize;

use crate::{
    Error,
    api::ProxySettings,
    couriers::{EmailSettings, SmsSettings},
    gateways::{JoinSettings, MumbleSettings, TakSettings},
    maps, tls,
};

const PRESETS: &[u8] = include_bytes!("../../../config/presets.toml");
const RULES: &[u8] = include_bytes!("../../../config/rules.toml");

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    pub(crate) agency: Agency,
    pub(crate) limits: Limits,
    pub(crate) tls: tls::Settings,
    pub(crate) join: JoinSettings,
    pub(crate) tak: Option<TakSettings>,
    pub(crate) mumble: Option<MumbleSettings>,
    pub(crate) maps: maps::Settings,
    pub(crate) proxy: ProxySettings,
    pub(crate) email: Option<EmailSettings>,
    pub(crate) sms: Option<SmsSettings>,
    preset: Vec<CheckedPreset>,
    rule_preset: Vec<RulePreset>,
    pub(crate) safety: CheckedSafety,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Agency {
    pub(crate) name: Option<String>,
    pub(crate) country: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "PresetTerms")]
struct CheckedPreset(PresetTerms);

impl TryFrom<PresetTerms> for CheckedPreset {
    type Error = Refusal;

    fn try_from(terms: PresetTerms) -> Result<Self, Self::Error> {
        terms.checked().map(Self)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(try_from = "SafetyChange")]
pub(crate) struct CheckedSafety(pub(crate) SafetyChange);

impl TryFrom<SafetyChange> for CheckedSafety {
    type Error = Refusal;

    fn try_from(change: SafetyChange) -> Result<Self, Refusal> {
        (Safety::default().changed(&change)).map(|_| Self(change))
    }
}

impl Config {
    /// Those that come with Cordon, and then the agency's own.
    pub(crate) fn presets(&self) -> Vec<PresetTerms> {
        let built_in = Self::parse(PRESETS).expect("a test reads the built-in presets");
        let all = built_in.preset.iter().chain(&self.preset);
        all.map(|preset| preset.0.clone()).collect()
    }

    /// As [`presets`](Self::presets).
    pub(crate) fn rule_presets(&self) -> Vec<RulePreset> {
        let built_in = Self::parse(RULES).expect("a test reads the built-in rules");
        [built_in.rule_preset, self.rule_preset.clone()].concat()
    }

    /// The files that it names are looked for beside it.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = fs::read(path).map_err(Error::file(path))?;
        let mut config = Self::parse(&bytes).map_err(|cause| Error::Config {
            path: path.to_owned(),
            cause,
        })?;
        let authority = config.email.as_mut().map(|email| &mut email.authority);
        for file in [&mut config.tls.certificate, &mut config.tls.key]
            .into_iter()
            .chain(authority)
            .flatten()
        {
            *file = path.parent().unwrap_or(path).join(&file);
        }
        Ok(config)
    }

    fn parse(bytes: &[u8]) -> Result<Self, String> {
        let text = str::from_utf8(bytes).map_err(|_| "save this file as UTF-8")?;
        let text = text.trim_start_matches('\u{feff}');
        toml::from_str(text).map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start));
            let line = 1 + before.unwrap_or_default().matches('\n').count();
            format!("line {line}: {}", error.message().replace('\n', "; "))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_shows_the_true_defaults() {
        let example = Config::parse(include_bytes!("../../../config/cordon.example.toml"));
        let (example, safety) = (example.unwrap(), Safety::default());
        assert_eq!(example.limits, Limits::default());
        assert_eq!(safety.changed(&example.safety.0), Ok(safety));
    }

    #[test]
    fn the_agencys_presets_follow_the_built_in_ones_and_a_bad_one_is_named_with_its_line() {
        let config = Config::parse(b"[[preset]]\nname = 'Decon'\nreporting.every_s = 3").unwrap();
        let names: Vec<_> = config
            .presets()
            .into_iter()
            .map(|preset| preset.name)
            .collect();
        assert_eq!(
            names,
            [
                "Hot zone",
                "Radio silence",
                "Staging",
                "Search sector",
                "Decon"
            ]
        );

        let error = Config::parse(b"\n[[preset]]\nname = 'Decon'\nfloor_rank = 10").unwrap_err();
        assert_eq!(error, "line 2: floor_rank: must be from 0 to 9");
    }

    #[test]
    fn a_bad_safety_setting_or_rule_is_named_with_its_line() {
        let error = Config::parse(b"\n[safety]\nanswer_s = 0").unwrap_err();
        assert_eq!(error, "line 2: answer_s: must be from 1 to 3600");

        let error =
            Config::parse(b"[[rule_preset]]\nrule.then = []\nrule.when = { inside = 'z0' }");
        assert_eq!(error.unwrap_err(), "line 3: inside needs for_s");
    }

    #[test]
    fn an_unknown_key_is_named_with_its_line() {
        let error = Config::parse("\u{feff}[agency]\r\n\r\nnmae = 'x'\r\n".as_bytes()).unwrap_err();
        assert!(error.starts_with("line 3: unknown field `nmae`"), "{error}");
    }
}
