//! What a dispatcher can do to a device from afar.

mod devices;
mod openings;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::openings::close_what_is_over;
pub use self::{
    devices::{Device, DeviceOrder, DeviceState, OrderDevice, OrderTold},
    openings::{CloseRemote, OpenRemote, Opening, Remote, RemoteRequest},
};
use crate::{DeviceId, MemberId, Record, Timestamp, members::Members};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum RemoteEvent {
    #[non_exhaustive]
    RemoteOpened {
        member: MemberId,
        what: Remote,
        until: Timestamp,
    },
    #[non_exhaustive]
    RemoteClosed { member: MemberId, what: Remote },
    #[non_exhaustive]
    DeviceOrdered {
        member: MemberId,
        device: DeviceId,
        state: DeviceState,
    },
    /// The device has reached the hub, and learnt of the order.
    #[non_exhaustive]
    DeviceTold { member: MemberId, device: DeviceId },
}

pub(crate) type Openings = BTreeMap<MemberId, BTreeMap<Remote, Opening>>;

impl RemoteEvent {
    pub fn member(&self) -> MemberId {
        match *self {
            Self::RemoteOpened { member, .. }
            | Self::RemoteClosed { member, .. }
            | Self::DeviceOrdered { member, .. }
            | Self::DeviceTold { member, .. } => member,
        }
    }

    pub(crate) fn apply(&self, openings: &mut Openings, members: &mut Members, record: &Record) {
        let id = self.member();
        match *self {
            Self::RemoteOpened { what, until, .. } => {
                let opening = record.by.map(|by| (what, Opening { by, until }));
                openings.entry(id).or_default().extend(opening);
            }
            Self::RemoteClosed { what, .. } => {
                openings.entry(id).or_default().remove(&what);
                openings.retain(|_, open| !open.is_empty());
            }
            Self::DeviceOrdered { device, state, .. } => members.update_device(id, device, |d| {
                (d.state, d.ordered, d.told) = (state, Some(record.time), None);
            }),
            Self::DeviceTold { device, .. } => {
                members.update_device(id, device, |d| d.told = Some(record.time));
            }
        }
    }
}
