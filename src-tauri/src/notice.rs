//! What the desktop side tells the page.

use cordon_core::{
    TransmissionId,
    floor::{Recording, Target},
    stream::Update,
};
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum ConsoleNotice {
    Update {
        update: Box<Update>,
    },
    Link {
        state: LinkState,
        url: String,
        detail: Option<String>,
    },
    Sound {
        microphone: SoundDevice,
        speaker: SoundDevice,
        monitor_speaker: Option<SoundDevice>,
    },
    Devices {
        inputs: Vec<DeviceChoice>,
        outputs: Vec<DeviceChoice>,
    },
    Talk {
        talk: TalkState,
    },
    GlobalKey {
        status: GlobalKeyStatus,
        /// What to bind in the desktop's own shortcut settings.
        command: String,
    },
    /// The global key or the command went down for this target, or came up.
    OutsideKey {
        to: Option<Target>,
    },
    Replay {
        playing: Option<ReplayPosition>,
    },
    /// Calls that a drop of the connection hid or cut into.
    Missed {
        transmissions: Vec<Recording>,
    },
    VoicePath {
        path: VoicePath,
    },
    /// Of the microphone while talking or metering, from 0 to 1.
    Level {
        level: f32,
    },
    /// Files are being held over the window, or no longer are.
    Dragging {
        over: bool,
    },
    Dropped {
        files: Vec<DroppedFile>,
    },
    Receiver {
        status: cordon_receiver::Status,
    },
    /// The console cannot work at all.
    Failed {
        detail: String,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum LinkState {
    Connecting,
    Online,
    Offline,
    SignedOut,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "state", rename_all = "snake_case")]
pub(crate) enum SoundDevice {
    Ready {
        name: String,
    },
    /// `name` stands in for `wanted`, which has gone.
    Fallback {
        name: String,
        wanted: String,
    },
    Missing {
        detail: String,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct DeviceChoice {
    pub(crate) id: String,
    pub(crate) name: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "state", rename_all = "snake_case")]
pub(crate) enum GlobalKeyStatus {
    Off,
    Bound { key: String },
    Unavailable { detail: String },
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
pub(crate) struct ReplayPosition {
    pub(crate) transmission: TransmissionId,
    pub(crate) position_ms: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum VoicePath {
    Datagrams,
    Stream,
}

impl From<cordon_client::VoicePath> for VoicePath {
    fn from(path: cordon_client::VoicePath) -> Self {
        match path {
            cordon_client::VoicePath::Datagrams => Self::Datagrams,
            _ => Self::Stream,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "state", rename_all = "snake_case")]
pub(crate) enum TalkState {
    Idle,
    Asking,
    Queued {
        position: u32,
    },
    Talking {
        transmission: TransmissionId,
        limit_ms: u64,
    },
    Refused {
        detail: String,
    },
    Cut {
        detail: String,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct DroppedFile {
    pub(crate) id: usize,
    pub(crate) name: String,
}
