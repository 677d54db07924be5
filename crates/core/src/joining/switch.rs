//! "Let phones join": whether the hub listens on the local network.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Command, Decision, Refusal, settings::SettingsEvent};

/// It is kept, so that after a crash the phones come back by themselves.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "JoinSwitch")]
#[non_exhaustive]
pub struct Switch {
    pub open: bool,
    /// While it is open, trackers can also come with no encryption.
    pub plain: bool,
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct JoiningChange {
    pub open: Option<bool>,
    pub plain: Option<bool>,
}

impl Switch {
    pub fn changed(self, change: JoiningChange) -> Self {
        Self {
            open: change.open.unwrap_or(self.open),
            plain: change.plain.unwrap_or(self.plain),
        }
    }
}

impl Command for JoiningChange {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.role()?.require_dispatcher()?;
        let mut settings = decision.state().settings.clone();
        settings.joining = settings.joining.changed(self);
        if settings != decision.state().settings {
            decision.emit(SettingsEvent::SettingsChanged { settings });
        }
        Ok(())
    }
}

/// The switch, and what has come of it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Joining {
    #[serde(flatten)]
    pub switch: Switch,
    /// The hub's addresses on the local network, the likeliest first.
    pub hosts: Vec<String>,
    pub ports: Ports,
    /// Which ports could not be opened, and why.
    pub faults: Vec<String>,
    /// The SHA-256 of the certificate that phones are shown.
    pub fingerprint: Option<String>,
    /// Whether that is from the hub's own authority, so that phones will warn of it.
    pub own_authority: bool,
}

/// Each is `null` while the hub does not listen for it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[ts(rename = "JoinPorts")]
#[non_exhaustive]
pub struct Ports {
    pub page: Option<u16>,
    pub plain: Option<u16>,
    pub tak: Option<u16>,
    pub mumble: Option<u16>,
}
