//! The apps that a responder can join with, and what each is unable to do.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum App {
    /// The hub's own phone page.
    Page,
    /// Traccar Client, or any other app of the OsmAnd protocol.
    Traccar,
    Owntracks,
    Tak,
    Mumble,
}

/// What the hub can ask of a device, but cannot enforce.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Duty {
    ReportInterval,
    DisabledFeatures,
    /// To send a position when a dispatcher asks.
    Locate,
    Voice,
    /// Warnings too.
    Messages,
    Checks,
    RemoteMicrophone,
    RemoteCamera,
    /// To erase itself when it is wiped.
    Erase,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct AppAbilities {
    pub app: App,
    pub cannot: Vec<Duty>,
}

impl Duty {
    const ALL: &[Self] = &[
        Self::ReportInterval,
        Self::DisabledFeatures,
        Self::Locate,
        Self::Voice,
        Self::Messages,
        Self::Checks,
        Self::RemoteMicrophone,
        Self::RemoteCamera,
        Self::Erase,
    ];
}

impl App {
    pub const ALL: &[Self] = &[
        Self::Page,
        Self::Traccar,
        Self::Owntracks,
        Self::Tak,
        Self::Mumble,
    ];

    pub fn can(self, duty: Duty) -> bool {
        match self {
            Self::Page => true,
            Self::Traccar => false,
            Self::Owntracks => duty == Duty::ReportInterval,
            Self::Tak => matches!(duty, Duty::Messages | Duty::Checks),
            Self::Mumble => matches!(duty, Duty::Voice | Duty::Messages | Duty::Checks),
        }
    }

    pub fn abilities(self) -> AppAbilities {
        let lacking = Duty::ALL.iter().copied().filter(|&duty| !self.can(duty));
        AppAbilities {
            app: self,
            cannot: lacking.collect(),
        }
    }

    /// Its token may cross the network in the clear, and so is given no more rights than it needs.
    pub fn is_tracker(self) -> bool {
        matches!(self, Self::Traccar | Self::Owntracks)
    }
}
