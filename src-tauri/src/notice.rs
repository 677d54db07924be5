//! What the desktop side tells the page.

use cordon_core::{TransmissionId, stream::Update};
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
    },
    Talk {
        talk: TalkState,
    },
    /// Of the microphone while talking, from 0 to 1.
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
    Ready { name: String },
    Missing { detail: String },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "state", rename_all = "snake_case")]
pub(crate) enum TalkState {
    Idle,
    Asking,
    Talking { transmission: TransmissionId },
    Refused { detail: String },
    Cut { detail: String },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct DroppedFile {
    pub(crate) id: usize,
    pub(crate) name: String,
}
