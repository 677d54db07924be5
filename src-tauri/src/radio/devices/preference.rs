//! Which device is wanted, and which may stand in for it.

use cordon_audio::{DeviceInfo, DeviceList};

#[derive(Debug, Default)]
pub(super) struct Preference {
    chosen: Option<String>,
    /// It is remembered while it is unplugged, to say what is missing and to go back to it.
    wanted: Option<DeviceInfo>,
    default: Option<String>,
}

impl Preference {
    /// With nothing `chosen`, a change of the system's default is followed, unless it came about
    /// because the device was unplugged.
    pub(super) fn review(&mut self, chosen: Option<&str>, list: &DeviceList) {
        if self.chosen.as_deref() != chosen {
            self.chosen = chosen.map(str::to_owned);
            self.wanted = chosen.map(never_seen);
        }
        let here = self.wanted.as_ref().and_then(|wanted| list.get(&wanted.id));
        let default = list.default.as_deref().and_then(|id| list.get(id));
        let has_moved = chosen.is_none() && here.is_some() && list.default != self.default;
        let latest = match self.wanted.is_none() || has_moved {
            true => default.or(here),
            false => here,
        };
        self.wanted = latest.cloned().or(self.wanted.take());
        self.default.clone_from(&list.default);
    }

    pub(super) fn wanted(&self) -> Option<&DeviceInfo> {
        self.wanted.as_ref()
    }

    pub(super) fn wants(&self, device: &DeviceInfo) -> bool {
        self.wanted().is_some_and(|wanted| wanted.id == device.id)
    }

    /// The best first.
    pub(super) fn rank(&self, list: &DeviceList) -> Vec<DeviceInfo> {
        let mut devices = list.devices.clone();
        devices.sort_by_key(|device| {
            let is_default = list.default.as_ref() == Some(&device.id);
            (!self.wants(device), device.echoes().is_some(), !is_default)
        });
        devices
    }
}

fn never_seen(id: &str) -> DeviceInfo {
    let name = id.split_once(':').map_or(id, |(_system, name)| name);
    DeviceInfo {
        id: id.to_owned(),
        name: name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Takes the ids of the devices, with the default last. Gives the best, and the one wanted.
    fn pick(preference: &mut Preference, chosen: Option<&str>, ids: &[&str]) -> String {
        let device = |id: &&str| DeviceInfo {
            id: (*id).to_owned(),
            name: id.to_uppercase(),
        };
        let list = DeviceList {
            devices: ids.iter().map(device).collect(),
            default: ids.last().map(|&id| id.to_owned()),
        };
        preference.review(chosen, &list);
        let (best, wanted) = (&preference.rank(&list)[0], preference.wanted().unwrap());
        format!("{} for {}", best.name, wanted.name)
    }

    #[test]
    fn a_chosen_device_is_stood_in_for_by_the_default_until_it_is_back() {
        let (mut preference, usb) = (Preference::default(), Some("usb"));
        let mut pick = |ids| pick(&mut preference, usb, ids);
        assert_eq!(pick(&["tv", "desk"]), "DESK for usb");
        assert_eq!(pick(&["usb", "tv", "desk"]), "USB for USB");
        assert_eq!(pick(&["tv", "desk"]), "DESK for USB");
        assert_eq!(pick(&["usb", "desk", "tv"]), "USB for USB");
    }

    #[test]
    fn a_new_default_is_followed_but_an_unplugged_one_is_missed() {
        let mut preference = Preference::default();
        let mut pick = |ids| pick(&mut preference, None, ids);
        assert_eq!(pick(&["desk"]), "DESK for DESK");
        assert_eq!(pick(&["desk", "usb"]), "USB for USB");
        assert_eq!(pick(&["desk"]), "DESK for USB");
        assert_eq!(pick(&["usb", "desk"]), "USB for USB");
    }

    #[test]
    fn giving_up_a_choice_ends_its_fallback() {
        let mut preference = Preference::default();
        pick(&mut preference, Some("usb"), &["desk"]);
        assert_eq!(pick(&mut preference, None, &["desk"]), "DESK for DESK");
    }

    #[test]
    fn a_real_microphone_stands_in_before_the_echo_of_a_speaker() {
        let ids = ["desk", "tv.monitor"];
        let picked = pick(&mut Preference::default(), Some("usb"), &ids);
        assert_eq!(picked, "DESK for usb");
    }
}
