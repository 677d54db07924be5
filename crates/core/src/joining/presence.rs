//! When each device was last heard, and how its battery stands.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{App, DeviceEvent};
use crate::{Command, Decision, DeviceId, Refusal, refusal::in_range, remote::Device};

/// A device that has nothing new to say is noted this seldom, or it would double the journal.
const NOTED_EVERY: Duration = Duration::from_secs(60);

/// What a device says of itself. What is absent stays as it was.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct DeviceReport {
    pub app: Option<App>,
    pub battery_percent: Option<u8>,
    pub charging: Option<bool>,
}

impl DeviceReport {
    pub fn new(app: App, battery_percent: Option<u8>, charging: Option<bool>) -> Self {
        Self {
            app: Some(app),
            battery_percent,
            charging,
        }
    }
}

/// The caller's device has given a sign of life.
#[derive(Debug, Clone, Copy)]
pub struct Heard(pub DeviceId, pub DeviceReport);

impl Command for Heard {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, report) = self;
        let own = decision.caller()?.devices.iter().any(|own| own.id == id);
        own.then_some(()).ok_or(Refusal::not_found("device", id))?;
        let percent = report.battery_percent.unwrap_or_default();
        in_range("battery_percent", percent, 0..=100)?;
        note(decision, id, |device| {
            device.app = report.app.or(device.app);
            device.battery_percent = report.battery_percent.or(device.battery_percent);
            device.charging = report.charging.unwrap_or(device.charging);
        })
    }
}

/// A command that, if it is carried out, is also a sign of life from the device that sent it.
#[derive(Debug, Clone, Copy)]
pub struct Through<C>(pub DeviceId, pub C);

impl<C: Command> Command for Through<C> {
    type Output = C::Output;

    fn decide(self, decision: &mut Decision<'_>) -> Result<C::Output, Refusal> {
        let Self(device, command) = self;
        let output = command.decide(decision)?;
        note(decision, device, |_| {}).ok();
        Ok(output)
    }
}

/// Whether a device holds a connection, and by which app if the door can tell.
#[derive(Debug, Clone, Copy)]
pub struct SetOnline(pub DeviceId, pub bool, pub Option<App>);

impl Command for SetOnline {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, online, app) = self;
        decision.require_hub()?;
        note(decision, id, |device| {
            (device.online, device.app) = (online, app.or(device.app));
        })
    }
}

pub(crate) fn all_go_offline(decision: &mut Decision<'_>) {
    let online = decision.state().members.iter().flat_map(|member| {
        let devices = member.devices.iter().filter(|device| device.online);
        devices.map(|device| (member.id, device.id))
    });
    for (member, device) in online.collect::<Vec<_>>() {
        decision.emit(DeviceEvent::DeviceLost { member, device });
    }
}

fn note(
    decision: &mut Decision<'_>,
    id: DeviceId,
    change: impl FnOnce(&mut Device),
) -> Result<(), Refusal> {
    let (member, old) = decision.state().members.device(id)?;
    let mut new = old;
    change(&mut new);
    let is_recent = |heard| old.online || decision.now.since(heard) < NOTED_EVERY;
    if new != old || !old.heard.is_some_and(is_recent) {
        decision.emit(DeviceEvent::DeviceHeard {
            member,
            device: id,
            app: new.app,
            online: new.online,
            battery_percent: new.battery_percent,
            charging: new.charging,
        });
    }
    Ok(())
}
