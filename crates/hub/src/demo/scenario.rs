//! The scenario file. `assets/demo/README.md` describes it.

use bytes::Bytes;
use cordon_core::{
    cards::CardEdit,
    members::{Discipline, Role},
    zones::NewZone,
};
use include_dir::{Dir, include_dir};
use serde::Deserialize;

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
    pub(super) photo: String,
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
    clip: String,
}

impl Scenario {
    pub(crate) fn built_in() -> Result<Self, Error> {
        serde_json::from_slice(file("scenario.json")?)
            .map_err(|error| Error::Demo(format!("scenario.json: {error}")))
    }
}

impl Line {
    pub(super) fn speech(&self) -> Result<Speech, Error> {
        let packets = cordon_formats::ogg_opus::read(file(&self.clip)?)
            .map_err(|error| Error::Demo(format!("{}: {error}", self.clip)))?;
        let offsets = (0..).step_by(CLIP_PACKET_SAMPLES);
        Ok(offsets.zip(packets.into_iter().map(Bytes::from)).collect())
    }
}

pub(super) fn file(path: &str) -> Result<&'static [u8], Error> {
    let file = FILES.get_file(path);
    file.map(|file| file.contents())
        .ok_or_else(|| Error::Demo(format!("{path} is missing")))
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
            assert!(line.speech().unwrap().len() > 50, "{line:?}");
        }
    }
}
