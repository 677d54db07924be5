//! `cordon radio devices`, and finding one of them by what it printed.

use anyhow::{Context, Result, bail, ensure};
use cordon_audio::{DeviceInfo, DeviceList, Direction};

pub(crate) fn list_devices() -> Result<()> {
    let lists = read_lists();
    ensure!(
        lists.iter().any(|(_, list)| !list.devices.is_empty()),
        "there is no sound device; plug one in, or check the sound settings"
    );
    for (direction, list) in lists {
        for DeviceInfo { id, name } in &list.devices {
            let is_default = list.default.as_ref() == Some(id);
            let mark = if is_default { "\tdefault" } else { "" };
            println!("{}\t{id}\t{name}{mark}", in_words(direction));
        }
    }
    Ok(())
}

/// The input and the output with these ids or names.
pub(super) fn find(input: Option<&str>, output: Option<&str>) -> Result<[DeviceInfo; 2]> {
    let [(_, inputs), (_, outputs)] = read_lists();
    Ok([
        choose(&inputs, Direction::Input, input)?,
        choose(&outputs, Direction::Output, output)?,
    ])
}

fn read_lists() -> [(Direction, DeviceList); 2] {
    // An account that has never made a sound has no PulseAudio cookie, and is shown only ALSA's
    // devices. Looking at those has ALSA's plugin write one.
    DeviceList::read(Direction::Input);
    [Direction::Input, Direction::Output].map(|direction| (direction, DeviceList::read(direction)))
}

/// The device with this id or name, or with neither, the default.
fn choose(list: &DeviceList, direction: Direction, wanted: Option<&str>) -> Result<DeviceInfo> {
    let kind = in_words(direction);
    let Some(wanted) = wanted else {
        let default = list.default.as_deref().and_then(|id| list.get(id));
        return (default.cloned()).with_context(|| {
            format!("there is no default sound {kind}; see cordon radio devices")
        });
    };
    let mut named = list.devices.iter().filter(|device| device.name == wanted);
    match (list.get(wanted), named.next(), named.next()) {
        (Some(device), ..) | (None, Some(device), None) => Ok(device.clone()),
        (None, None, _) => bail!("there is no sound {kind} {wanted:?}; see cordon radio devices"),
        (None, Some(_), Some(_)) => {
            bail!("several sound {kind}s are named {wanted:?}; use an id from cordon radio devices")
        }
    }
}

fn in_words(direction: Direction) -> &'static str {
    match direction {
        Direction::Input => "input",
        Direction::Output => "output",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_device_is_chosen_by_its_id_or_by_a_name_that_only_it_has() {
        let devices = [("desk", "Built-in"), ("usb1", "USB"), ("usb2", "USB")];
        let devices = devices.map(|(id, name)| DeviceInfo {
            id: id.into(),
            name: name.into(),
        });
        let list = DeviceList {
            devices: devices.into(),
            default: Some("usb1".into()),
        };
        let chosen = |wanted| choose(&list, Direction::Input, wanted).map(|device| device.id);
        let complaint = |wanted| chosen(Some(wanted)).unwrap_err().to_string();

        assert_eq!(chosen(None).unwrap(), "usb1");
        assert_eq!(chosen(Some("usb2")).unwrap(), "usb2");
        assert_eq!(chosen(Some("Built-in")).unwrap(), "desk");
        assert!(complaint("USB").starts_with("several sound inputs"));
        assert!(complaint("usb3").starts_with("there is no sound input"));
    }
}
