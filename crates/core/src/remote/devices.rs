//! Lost devices. The hub shuts one out at once, and tells it why whenever it next comes.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::RemoteEvent;
use crate::{Command, Decision, DeviceId, MemberId, Refusal, Timestamp, joining::App, members};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Device {
    pub id: DeviceId,
    pub enrolled: Timestamp,
    pub state: DeviceState,
    /// When the last order was given.
    pub ordered: Option<Timestamp>,
    /// When the device learnt of it; `null` while the order waits.
    pub told: Option<Timestamp>,
    /// What it joined, or was last heard, with; `null` for a console or a program.
    #[serde(default)]
    pub app: Option<App>,
    /// Its token is a tracker's, good for positions and SOS and nothing else.
    #[serde(default)]
    pub positions_only: bool,
    /// Whether it holds a connection now.
    #[serde(default)]
    pub online: bool,
    /// Its last sign of life, to the minute. While it is online, that is now.
    #[serde(default)]
    pub heard: Option<Timestamp>,
    #[serde(default)]
    pub battery_percent: Option<u8>,
    #[serde(default)]
    pub charging: bool,
    /// When it ends, if it is a sign-in by password.
    #[serde(default)]
    pub expires: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DeviceState {
    Enabled,
    /// It can raise distress, and nothing else.
    Disabled,
    /// It is to erase its token and all that it has of the hub's. That is for good.
    Wiped,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DeviceOrder {
    Disable,
    Enable,
    Wipe,
}

#[derive(Debug, Clone, Copy)]
pub struct OrderDevice(pub DeviceId, pub DeviceOrder);

impl Command for OrderDevice {
    /// Whose it is.
    type Output = MemberId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<MemberId, Refusal> {
        let Self(device, order) = self;
        decision.role()?.require_dispatcher()?;
        let (member, present) = decision.state().members.device(device)?;
        members::editable(decision, member)?;
        let state = match order {
            DeviceOrder::Disable => DeviceState::Disabled,
            DeviceOrder::Enable => DeviceState::Enabled,
            DeviceOrder::Wipe => DeviceState::Wiped,
        };
        match present.state {
            same if same == state => {}
            DeviceState::Wiped => {
                let reason = "this device was wiped; give the member a new token instead";
                return Err(Refusal::Forbidden(reason));
            }
            _ => decision.emit(RemoteEvent::DeviceOrdered {
                member,
                device,
                state,
            }),
        }
        Ok(member)
    }
}

/// The hub has answered a device as one that is in this state.
#[derive(Debug, Clone, Copy)]
pub struct OrderTold(pub DeviceId, pub DeviceState);

impl Command for OrderTold {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(device, state) = self;
        decision.require_hub()?;
        let (member, present) = decision.state().members.device(device)?;
        if present.awaits_telling() && present.state == state {
            decision.emit(RemoteEvent::DeviceTold { member, device });
        }
        Ok(())
    }
}

impl Device {
    pub(crate) fn new(id: DeviceId, enrolled: Timestamp) -> Self {
        Self {
            id,
            enrolled,
            state: DeviceState::Enabled,
            ordered: None,
            told: None,
            app: None,
            positions_only: false,
            online: false,
            heard: None,
            battery_percent: None,
            charging: false,
            expires: None,
        }
    }

    pub fn awaits_telling(&self) -> bool {
        self.ordered.is_some() && self.told.is_none()
    }
}
