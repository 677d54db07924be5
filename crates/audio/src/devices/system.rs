//! The sound system, and the devices that it has.

use cpal::traits::{DeviceTrait, HostTrait};
use cpal::{Device, Host};

use super::Cause;
use super::host::Lease;

const ALSA_DEFAULT: &str = "alsa:default";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Input,
    Output,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DeviceInfo {
    /// The same each time that the device is plugged in.
    pub id: String,
    pub name: String,
}

impl DeviceInfo {
    /// For an input that only hears what an output plays, the id of that output.
    pub fn echoes(&self) -> Option<&str> {
        self.id.strip_suffix(".monitor")
    }
}

/// The microphones, or the speakers, that are there at one moment.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DeviceList {
    pub devices: Vec<DeviceInfo>,
    /// The id of the system's default.
    pub default: Option<String>,
}

impl DeviceList {
    /// Asks the sound system, and blocks for as long as that takes to answer.
    ///
    /// Only this shows that a device has gone: PulseAudio moves its streams to another one, and
    /// they carry on as if nothing had happened.
    pub fn read(direction: Direction) -> Self {
        let host = Lease::take();
        // In this order, a default that has changed because its device went is seen as such.
        let default = default_of(&host, direction).and_then(|device| describe(&device));
        let devices = all_of(&host, direction).filter_map(|device| describe(&device));
        let mut devices: Vec<_> = devices.filter(is_for_people).collect();
        // ALSA's default is not among its devices.
        if let Some(default) = default.as_ref().filter(|d| d.id == ALSA_DEFAULT) {
            devices.insert(0, default.clone());
        }
        let default = default.map(|device| device.id);
        Self { devices, default }
    }

    pub fn get(&self, id: &str) -> Option<&DeviceInfo> {
        self.devices.iter().find(|device| device.id == id)
    }
}

/// ALSA lists each card a dozen times, and its filters besides.
fn is_for_people(device: &DeviceInfo) -> bool {
    let alsa_name = device.id.strip_prefix("alsa:");
    alsa_name.is_none_or(|name| name.starts_with("sysdefault:"))
}

/// The device with this id, or with none, the default.
pub(super) fn find(host: &Host, direction: Direction, id: Option<&str>) -> Result<Device, Cause> {
    let Some(id) = id.filter(|&id| id != ALSA_DEFAULT) else {
        return Ok(default_of(host, direction).ok_or("there is no such device")?);
    };
    let is_it = |device: &Device| device.id().is_ok_and(|own| own.to_string() == id);
    Ok((all_of(host, direction).find(is_it)).ok_or("it is not plugged in")?)
}

pub(super) fn name_of(device: &Device) -> String {
    let description = device.description();
    description.map_or_else(|_| "Default".to_owned(), |d| d.name().to_owned())
}

fn describe(device: &Device) -> Option<DeviceInfo> {
    Some(DeviceInfo {
        id: device.id().ok()?.to_string(),
        name: name_of(device),
    })
}

fn default_of(host: &Host, direction: Direction) -> Option<Device> {
    match direction {
        Direction::Input => host.default_input_device(),
        Direction::Output => host.default_output_device(),
    }
}

fn all_of(host: &Host, direction: Direction) -> impl Iterator<Item = Device> + use<> {
    let devices = host.devices().into_iter().flatten();
    devices.filter(move |device| match direction {
        Direction::Input => device.supports_input(),
        Direction::Output => device.supports_output(),
    })
}
