//! Readings from body and environmental sensors. The state keeps each sensor's latest, and the
//! journal the rest.

pub(crate) mod units;

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Command, Decision, MemberId, Refusal, Timestamp, members::Members, refusal::at_most};

const MOST_SENSORS: usize = 32;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Reading {
    pub sensor: String,
    pub value: f64,
    /// As people write it.
    pub unit: String,
    pub time: Timestamp,
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = (self.value * 100.0).round() / 100.0;
        write!(f, "{rounded} {}", self.unit)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum ReadingEvent {
    /// One that is older than the sensor's latest joins the plot, and does not change the present.
    #[non_exhaustive]
    ReadingReported { member: MemberId, reading: Reading },
}

impl ReadingEvent {
    pub(crate) fn parts(&self) -> (MemberId, &Reading) {
        let Self::ReadingReported { member, reading } = self;
        (*member, reading)
    }

    pub(crate) fn apply(&self, members: &mut Members) {
        let (member, reading) = self.parts();
        members.update(member, |member| {
            let latest = member.readings.get(&reading.sensor);
            if latest.is_none_or(|latest| latest.time <= reading.time) {
                (member.readings).insert(reading.sensor.clone(), reading.clone());
            }
        });
    }
}

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ReportReading {
    /// It ends in its unit, as `co_ppm` and `heart_rate_bpm` do.
    pub sensor: String,
    pub value: f64,
    /// If given, it must be the unit in the name.
    pub unit: Option<String>,
    /// When it was taken; by default, when it arrives.
    pub time: Option<Timestamp>,
    /// Whose it is, if not the sender's. For administrators only.
    pub member: Option<MemberId>,
}

impl ReportReading {
    pub fn new(sensor: impl Into<String>, value: f64) -> Self {
        Self {
            sensor: sensor.into(),
            value,
            unit: None,
            time: None,
            member: None,
        }
    }
}

impl Command for ReportReading {
    type Output = Reading;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Reading, Refusal> {
        let caller = decision.caller()?;
        let member = self.member.unwrap_or(caller.id);
        if member != caller.id {
            caller.role.require_admin()?;
        }
        let owner = decision.state().members.get(member);
        let readings = &owner.map_err(|r| r.as_fault_of("member"))?.readings;
        let (sensor, unit) = units::sensor(&self.sensor)?;
        if let Some(said) = &self.unit {
            unit.require_called(&sensor, said)?;
        }
        unit.require_possible("value", &sensor, self.value)?;
        let latest = readings.get(&sensor).map(|latest| latest.time);
        let sensors = readings.len() + usize::from(latest.is_none());
        at_most(sensors, MOST_SENSORS, "sensors for one member")?;

        // No clock, the sensor's or the hub's, may make the readings that follow look late.
        let time = match self.time {
            Some(taken) if taken <= decision.now => taken,
            _ => decision.now.max(latest.unwrap_or(decision.now)),
        };
        let reading = Reading {
            sensor,
            value: self.value,
            unit: unit.symbol.to_owned(),
            time,
        };
        decision.emit(ReadingEvent::ReadingReported {
            member,
            reading: reading.clone(),
        });
        Ok(reading)
    }
}
