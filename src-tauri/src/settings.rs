//! What the page chooses for the desktop side. The page keeps it, and sends it at each start.

use serde::Deserialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(default)]
pub(crate) struct RadioSettings {
    /// A device's id. With none it is the system's default.
    pub(crate) microphone: Option<String>,
    pub(crate) speaker: Option<String>,
    /// For the talkgroups that are not selected. With none they play on `speaker`.
    pub(crate) monitor_speaker: Option<String>,
    /// From -12 to 24.
    pub(crate) microphone_gain_db: f32,
    pub(crate) auto_gain: bool,
    /// One press of the global key starts talking, and the next stops.
    pub(crate) latch: bool,
    /// A `KeyboardEvent.code` after any modifiers, as in `Control+Shift+KeyT`.
    pub(crate) global_key: Option<String>,
}

impl Default for RadioSettings {
    fn default() -> Self {
        Self {
            microphone: None,
            speaker: None,
            monitor_speaker: None,
            microphone_gain_db: 0.0,
            auto_gain: true,
            latch: false,
            global_key: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum SoundTest {
    Microphone,
    Speaker,
    MonitorSpeaker,
}
