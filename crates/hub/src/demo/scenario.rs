//! The scenario's files. `assets/demo/README.md` describes them.

use bytes::Bytes;
use cordon_core::{
    Place,
    cards::CardEdit,
    disclosure::DisclosureTerms,
    incidents::IncidentTerms,
    members::{Discipline, Role},
    rules::RuleTerms,
    settings::SafetyChange,
    zones::NewZone,
};
use include_dir::{Dir, include_dir};
use serde::{Deserialize, Deserializer, de};

use crate::Error;

static FILES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/../../assets/demo");

/// Each packet of a clip is 20 ms.
const CLIP_PACKET_SAMPLES: usize = 960;

/// Opus packets, each with the number of its first sample.
pub(super) type Speech = Vec<(u32, Bytes)>;

#[derive(Debug, Deserialize)]
pub(crate) struct Scenario {
    pub(crate) title: String,
    pub(super) agency: String,
    pub(super) map: String,
    pub(super) report_interval_s: u32,
    pub(super) talkgroups: Vec<String>,
    pub(super) zones: Vec<NewZone>,
    pub(super) responders: Vec<Responder>,
    pub(super) radio: Vec<Line>,
}

#[derive(Debug, Deserialize)]
pub(super) struct Responder {
    pub(super) callsign: String,
    pub(super) role: Role,
    pub(super) discipline: Discipline,
    pub(super) card: CardEdit,
    pub(super) photo: Asset,
    pub(super) talkgroups: Vec<String>,
    pub(super) speed_mps: f64,
    pub(super) route: Vec<[f64; 2]>,
    pub(super) silent_for_s: Option<u64>,
}

#[derive(Debug, Deserialize)]
pub(super) struct Line {
    pub(super) pause_s: f64,
    pub(super) callsign: String,
    pub(super) talkgroup: String,
    #[serde(flatten)]
    pub(super) spoken: Spoken,
}

#[derive(Debug, Deserialize)]
pub(super) struct Safety {
    pub(super) settings: SafetyChange,
    pub(super) muster: Place,
    pub(super) sensors: Vec<Sensor>,
    pub(super) warnings: Vec<Warning>,
    pub(super) rules: Vec<RuleTerms>,
    pub(super) instruments: Vec<Instrument>,
    pub(super) mayday: Mayday,
    pub(super) overheard: Spoken,
    pub(super) picture: Asset,
}

#[derive(Debug, Deserialize)]
pub(super) struct CommandPost {
    pub(super) incident: IncidentTerms,
    pub(super) disclosure: Vec<DisclosureTerms>,
}

#[derive(Debug, Deserialize)]
pub(super) struct Sensor {
    pub(super) callsign: String,
    pub(super) place: Place,
    pub(super) card: CardEdit,
}

#[derive(Debug, Deserialize)]
pub(super) struct Warning {
    pub(super) name: String,
    pub(super) clip: Asset,
}

#[derive(Debug, Clone, Deserialize)]
pub(super) struct Instrument {
    pub(super) callsign: String,
    pub(super) sensor: String,
    pub(super) noise: f64,
    /// Seconds from the start, and values.
    pub(super) curve: Vec<[f64; 2]>,
}

#[derive(Debug, Clone, Deserialize)]
pub(super) struct Mayday {
    pub(super) callsign: String,
    pub(super) at_s: u64,
    pub(super) call: Spoken,
    pub(super) report: Spoken,
}

#[derive(Debug, Clone, Deserialize)]
pub(super) struct Spoken {
    #[serde(rename = "clip", deserialize_with = "speech")]
    pub(super) speech: Speech,
}

fn speech<'de, D: Deserializer<'de>>(path: D) -> Result<Speech, D::Error> {
    let Asset(file) = Asset::deserialize(path)?;
    let packets = cordon_formats::ogg_opus::read(file).map_err(de::Error::custom)?;
    let offsets = (0..).step_by(CLIP_PACKET_SAMPLES);
    Ok(offsets.zip(packets.into_iter().map(Bytes::from)).collect())
}

/// The content of a file that the scenario names by its path.
#[derive(Debug, Clone, Copy)]
pub(super) struct Asset(pub(super) &'static [u8]);

impl<'de> Deserialize<'de> for Asset {
    fn deserialize<D: Deserializer<'de>>(path: D) -> Result<Self, D::Error> {
        let path = String::deserialize(path)?;
        let file = FILES.get_file(&path).map(|file| Self(file.contents()));
        file.ok_or_else(|| de::Error::custom(format_args!("{path} is missing")))
    }
}

impl Scenario {
    pub(crate) fn built_in() -> Result<Self, Error> {
        read("scenario.json")
    }
}

impl Safety {
    pub(super) fn built_in() -> Result<Self, Error> {
        read("safety.json")
    }
}

impl CommandPost {
    pub(super) fn built_in() -> Result<Self, Error> {
        read("command.json")
    }
}

fn read<T: de::DeserializeOwned>(name: &str) -> Result<T, Error> {
    let json = FILES.get_file(name).map(|file| file.contents());
    serde_json::from_slice(json.unwrap_or_default())
        .map_err(|error| Error::Demo(format!("{name}: {error}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_has_a_clip_and_a_speaker_who_is_on_its_talkgroup() {
        let scenario = Scenario::built_in().unwrap();
        assert!(!scenario.radio.is_empty());
        for line in &scenario.radio {
            let mut responders = scenario.responders.iter();
            let speaker = responders.find(|r| r.callsign == line.callsign).unwrap();
            assert!(speaker.talkgroups.contains(&line.talkgroup), "{line:?}");
            assert!(speaker.silent_for_s.is_none(), "{line:?}");
            assert!(line.spoken.speech.len() > 50, "{line:?}");
        }
    }
}
