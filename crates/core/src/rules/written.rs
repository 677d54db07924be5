//! Reading a trigger key by key, so that a mistake is named.

use serde::Deserialize;

use super::{Mishap, Trigger};
use crate::ZoneId;

#[derive(Default, PartialEq, Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = r#"a trigger, such as {"sensor": "co_ppm", "above": 200}"#
)]
pub(super) struct Written {
    entered: Option<ZoneId>,
    left: Option<ZoneId>,
    crossed: Option<ZoneId>,
    nearing: Option<ZoneId>,
    within_m: Option<f64>,
    inside: Option<ZoneId>,
    for_s: Option<u32>,
    sensor: Option<String>,
    above: Option<f64>,
    below: Option<f64>,
    margin: Option<f64>,
    event: Option<Mishap>,
    every_s: Option<u32>,
}

impl TryFrom<Written> for Trigger {
    type Error = &'static str;

    fn try_from(mut keys: Written) -> Result<Self, Self::Error> {
        let trigger = if let Some(entered) = keys.entered.take() {
            Self::Entered { entered }
        } else if let Some(left) = keys.left.take() {
            Self::Left { left }
        } else if let Some(crossed) = keys.crossed.take() {
            Self::Crossed { crossed }
        } else if let Some(nearing) = keys.nearing.take() {
            let within_m = keys.within_m.take().ok_or("nearing needs within_m")?;
            Self::Nearing { nearing, within_m }
        } else if let Some(inside) = keys.inside.take() {
            let for_s = keys.for_s.take().ok_or("inside needs for_s")?;
            Self::Inside { inside, for_s }
        } else if let Some(sensor) = keys.sensor.take() {
            Self::Reading {
                sensor,
                above: keys.above.take(),
                below: keys.below.take(),
                for_s: keys.for_s.take(),
                margin: keys.margin.take(),
            }
        } else if let Some(event) = keys.event.take() {
            Self::Mishap { event }
        } else if let Some(every_s) = keys.every_s.take() {
            Self::Timer { every_s }
        } else {
            return Err(
                "give one of entered, left, crossed, nearing, inside, sensor, event and every_s",
            );
        };
        (keys == Written::default())
            .then_some(trigger)
            .ok_or("give one trigger, and only the keys that go with it")
    }
}
