//! What sets a rule off: a moment, such as entering a zone, or a level, such as a reading.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    Refusal, State, Timestamp, ZoneId,
    members::Member,
    readings::{Reading, units},
    refusal::in_range,
    selectors::Landmark,
};

const A_DAY_S: u32 = 86_400;
const SHORTEST_PERIOD_S: u32 = 10;
const FURTHEST_M: f64 = 100_000.0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(untagged, try_from = "super::written::Written")]
#[ts(untagged)]
#[non_exhaustive]
pub enum Trigger {
    Entered {
        entered: ZoneId,
    },
    Left {
        left: ZoneId,
    },
    /// Between two fixes.
    Crossed {
        crossed: ZoneId,
    },
    Nearing {
        nearing: ZoneId,
        within_m: f64,
    },
    Inside {
        inside: ZoneId,
        for_s: u32,
    },
    Reading {
        sensor: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        above: Option<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        below: Option<f64>,
        /// How long it must stay there.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        for_s: Option<u32>,
        /// How far it must come back before the rule can fire again. The default goes by the unit.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        margin: Option<f64>,
    },
    Mishap {
        event: Mishap,
    },
    Timer {
        every_s: u32,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Mishap {
    Distress,
    /// An alert has escalated for the first time.
    Unacknowledged,
    /// The time to answer a welfare check has run out.
    CheckMissed,
}

/// The gap between `Past` and `Back` is why a value that hovers fires once.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Past,
    Hovering,
    Back,
}

impl Level {
    /// `excess` is how far the value is beyond its threshold.
    fn of(excess: f64, margin: f64) -> Self {
        match excess {
            _ if excess > 0.0 => Self::Past,
            _ if excess > -margin => Self::Hovering,
            _ => Self::Back,
        }
    }
}

impl Trigger {
    pub(super) fn zone(&self) -> Option<ZoneId> {
        match *self {
            Self::Entered { entered: zone }
            | Self::Left { left: zone }
            | Self::Crossed { crossed: zone }
            | Self::Nearing { nearing: zone, .. }
            | Self::Inside { inside: zone, .. } => Some(zone),
            _ => None,
        }
    }

    pub(super) fn has_subject(&self) -> bool {
        !matches!(self, Self::Timer { .. })
    }

    pub(super) fn is_about_a_level(&self) -> bool {
        matches!(
            self,
            Self::Nearing { .. } | Self::Inside { .. } | Self::Reading { .. }
        )
    }

    pub(super) fn next_after(&self, time: Timestamp) -> Option<Timestamp> {
        match *self {
            Self::Timer { every_s } => Some(time + Duration::from_secs(every_s.into())),
            _ => None,
        }
    }

    /// How long a level must last.
    pub(super) fn hold(&self) -> Duration {
        match *self {
            Self::Inside { for_s, .. }
            | Self::Reading {
                for_s: Some(for_s), ..
            } => Duration::from_secs(for_s.into()),
            _ => Duration::ZERO,
        }
    }

    /// Time inside counts from the entry, even if the rule was written later.
    pub(super) fn held_since(&self, member: &Member, now: Timestamp) -> Timestamp {
        match self {
            Self::Inside { inside, .. } => member.entered.get(inside).copied().unwrap_or(now),
            _ => now,
        }
    }

    pub(super) fn reading<'a>(&self, member: &'a Member) -> Option<&'a Reading> {
        match self {
            Self::Reading { sensor, .. } => member.readings.get(sensor),
            _ => None,
        }
    }

    /// `None` if it is not about a level, or the member's is not known.
    pub(super) fn level(&self, member: &Member, state: &State) -> Option<Level> {
        match *self {
            Self::Inside { inside, .. } if member.zones.contains(&inside) => Some(Level::Past),
            Self::Inside { .. } => Some(Level::Back),
            Self::Nearing { nearing, within_m } => {
                let (zone, fix) = (state.zones.get(nearing).ok()?, member.track.trusted()?);
                let margin_m = zone.terms.exit_margin_m.max(fix.accuracy_m.unwrap_or(0.0));
                let distance_m = zone.area.distance_m(fix.place(), within_m + margin_m)?;
                Some(Level::of(within_m - distance_m, margin_m))
            }
            Self::Reading {
                above,
                below,
                margin,
                ..
            } => {
                let Reading { sensor, value, .. } = self.reading(member)?;
                let over = above.map(|threshold| (value - threshold, threshold));
                let under = below.map(|threshold| (threshold - value, threshold));
                let sides = over.into_iter().chain(under);
                let (excess, threshold) = sides.max_by(|a, b| a.0.total_cmp(&b.0))?;
                let noise = units::sensor(sensor).ok()?.1.noise_at(threshold);
                Some(Level::of(excess, margin.unwrap_or(noise)))
            }
            _ => None,
        }
    }

    /// The same, with a sensor's name as it is kept.
    pub(super) fn checked(mut self, state: &State) -> Result<Self, Refusal> {
        let exists = |field, zone| state.zones.get(zone).map_err(|r| r.as_fault_of(field));
        match &mut self {
            &mut Self::Entered { entered } => drop(exists("entered", entered)?),
            &mut Self::Left { left } => drop(exists("left", left)?),
            &mut Self::Crossed { crossed: zone } => {
                Landmark::Zone { zone }.check("crossed", state)?;
            }
            &mut Self::Nearing { nearing, within_m } => {
                Landmark::Zone { zone: nearing }.check("nearing", state)?;
                in_range("within_m", within_m, 1.0..=FURTHEST_M)?;
            }
            &mut Self::Inside { inside, for_s } => {
                exists("inside", inside)?;
                in_range("for_s", for_s, 1..=A_DAY_S)?;
            }
            Self::Reading {
                sensor,
                above,
                below,
                for_s,
                margin,
            } => {
                *sensor = checked_thresholds(sensor, *above, *below)?;
                in_range("for_s", for_s.unwrap_or(0), 0..=A_DAY_S)?;
                if margin.is_some_and(|margin| !(margin >= 0.0 && margin.is_finite())) {
                    return Err(Refusal::invalid("margin", "must be 0 or more"));
                }
            }
            &mut Self::Timer { every_s } => {
                in_range("every_s", every_s, SHORTEST_PERIOD_S..=A_DAY_S)?;
            }
            Self::Mishap { .. } => {}
        }
        Ok(self)
    }

    /// A name for a rule that was given none.
    pub(super) fn in_words(&self, state: &State) -> String {
        let zone = self.zone().and_then(|zone| state.zones.get(zone).ok());
        let zone = zone.map_or("", |zone| &zone.terms.name);
        match self {
            Self::Entered { .. } => format!("Entering {zone}"),
            Self::Left { .. } => format!("Leaving {zone}"),
            Self::Crossed { .. } => format!("Crossing {zone}"),
            Self::Nearing { .. } => format!("Nearing {zone}"),
            Self::Inside { .. } => format!("Time in {zone}"),
            Self::Reading {
                sensor,
                above,
                below,
                ..
            } => {
                let sides = [("above", above), ("below", below)].into_iter();
                let sides = sides.filter_map(|(side, at)| Some(format!("{side} {}", (*at)?)));
                format!("{sensor} {}", Vec::from_iter(sides).join(" or "))
            }
            Self::Mishap { event } => String::from(match event {
                Mishap::Distress => "Distress",
                Mishap::Unacknowledged => "Unacknowledged alarm",
                Mishap::CheckMissed => "Missed check",
            }),
            Self::Timer { every_s } => format!("Every {every_s} s"),
        }
    }
}

fn checked_thresholds(
    sensor: &str,
    above: Option<f64>,
    below: Option<f64>,
) -> Result<String, Refusal> {
    let (sensor, unit) = units::sensor(sensor)?;
    for (field, threshold) in [("above", above), ("below", below)] {
        threshold.map_or(Ok(()), |at| unit.require_possible(field, &sensor, at))?;
    }
    match (above, below) {
        (None, None) => Err(Refusal::invalid("above", "give this, or below")),
        (Some(above), Some(below)) if below >= above => Err(Refusal::invalid(
            "below",
            "must be less than above, or every reading would set the rule off",
        )),
        _ => Ok(sensor),
    }
}
