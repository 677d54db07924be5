//! The agency's policy for distress, checks and remote control.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Refusal, refusal::in_range, text};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Safety {
    /// How long an alarm waits to be acknowledged before each escalation.
    pub escalate_after_s: u32,
    /// Devices this near to a member in distress alert too.
    pub nearby_m: f64,
    /// How many of the nearest available members join a rescue talkgroup, unless a rule chooses.
    pub rescuers: u8,
    /// The time to answer a check or a roll call.
    pub answer_s: u32,
    /// From the call after a missed welfare check until distress.
    pub call_s: u32,
    pub remote_microphone: bool,
    pub remote_camera: bool,
    /// `{zone}` stands for its name.
    pub evacuation_text: String,
}

impl Default for Safety {
    fn default() -> Self {
        Self {
            escalate_after_s: 30,
            nearby_m: 300.0,
            rescuers: 3,
            answer_s: 60,
            call_s: 30,
            remote_microphone: false,
            remote_camera: false,
            evacuation_text: "Evacuate {zone} now.".to_owned(),
        }
    }
}

/// What is absent stays as it is.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct SafetyChange {
    pub escalate_after_s: Option<u32>,
    pub nearby_m: Option<f64>,
    pub rescuers: Option<u8>,
    pub answer_s: Option<u32>,
    pub call_s: Option<u32>,
    pub remote_microphone: Option<bool>,
    pub remote_camera: Option<bool>,
    pub evacuation_text: Option<String>,
}

impl Safety {
    pub(crate) const WAITS_S: RangeInclusive<u32> = 1..=3600;

    pub fn changed(&self, change: &SafetyChange) -> Result<Self, Refusal> {
        let wait = |field, new: Option<u32>, old| {
            in_range(field, new.unwrap_or(old), Self::WAITS_S).map(|()| new.unwrap_or(old))
        };
        let wording = change.evacuation_text.as_ref();
        let new = Self {
            escalate_after_s: wait(
                "escalate_after_s",
                change.escalate_after_s,
                self.escalate_after_s,
            )?,
            answer_s: wait("answer_s", change.answer_s, self.answer_s)?,
            call_s: wait("call_s", change.call_s, self.call_s)?,
            nearby_m: change.nearby_m.unwrap_or(self.nearby_m),
            rescuers: change.rescuers.unwrap_or(self.rescuers),
            remote_microphone: change.remote_microphone.unwrap_or(self.remote_microphone),
            remote_camera: change.remote_camera.unwrap_or(self.remote_camera),
            evacuation_text: text::name(
                "evacuation_text",
                wording.unwrap_or(&self.evacuation_text),
            )?,
        };
        in_range("nearby_m", new.nearby_m, 0.0..=100_000.0)?;
        in_range("rescuers", new.rescuers, 0..=50)?;
        Ok(new)
    }
}
