//! Zones as they are asked for, and the checks that need no state.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Area, ChangeZone, Circle, Geometry, Shape, ZoneTerms};
use crate::{
    Limits, Refusal, ZoneId,
    capabilities::{Capabilities, Capability},
    settings::present,
    text,
};

const DEFAULT_EXIT_MARGIN_M: f64 = 15.0;
const HIGHEST_FLOOR_RANK: u8 = 9;
const WIDEST_EXIT_MARGIN_M: f64 = 10_000.0;

/// What is absent stays as it is. `capabilities` replaces the whole set, and pushes it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ZoneChange {
    pub name: Option<String>,
    pub color: Option<String>,
    pub geometry: Option<Geometry>,
    pub circle: Option<Circle>,
    #[schema(value_type = Option<BTreeMap<Capability, bool>>)]
    pub capabilities: Option<Capabilities>,
    pub priority: Option<i32>,
    pub exit_margin_m: Option<f64>,
    /// `null` clears it.
    #[serde(
        default,
        deserialize_with = "present",
        skip_serializing_if = "Option::is_none"
    )]
    pub floor_rank: Option<Option<u8>>,
}

/// The same fields, of which `name` and one of `geometry` and `circle` must be there.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
pub struct NewZone(pub ZoneChange);

/// A zone that lacks only its id.
#[derive(Debug, Clone)]
pub struct ZoneDraft {
    pub(super) terms: ZoneTerms,
    pub(super) area: Area,
}

impl NewZone {
    /// A zone from a file, whose name is made to fit and never refused.
    pub fn imported(name: &str, geometry: Geometry) -> Self {
        let breaks = |c: char| c.is_whitespace() || text::garbles(c);
        let words: Vec<_> = name
            .split(breaks)
            .filter(|w| !w.chars().all(text::is_invisible))
            .collect();
        let name = match words.join(" ") {
            blank if blank.is_empty() => "Zone".to_owned(),
            line => line.chars().take(text::LONGEST_NAME).collect(),
        };
        Self(ZoneChange {
            name: Some(name),
            geometry: Some(geometry),
            ..ZoneChange::default()
        })
    }

    pub fn prepare(self, limits: &Limits) -> Result<ZoneDraft, Refusal> {
        let Self(mut change) = self;
        let area = change.take_area(limits)?;
        let terms = change.applied_to(ZoneTerms {
            name: String::new(),
            color: None,
            capabilities: Capabilities::new(),
            priority: 0,
            exit_margin_m: DEFAULT_EXIT_MARGIN_M,
            floor_rank: None,
        })?;
        let area = area.ok_or(Refusal::invalid("geometry", "give a geometry or a circle"))?;
        Ok(ZoneDraft { terms, area })
    }
}

impl ZoneChange {
    pub fn prepare(mut self, zone: ZoneId, limits: &Limits) -> Result<ChangeZone, Refusal> {
        Ok(ChangeZone {
            zone,
            area: self.take_area(limits)?,
            change: self,
        })
    }

    fn take_area(&mut self, limits: &Limits) -> Result<Option<Area>, Refusal> {
        let shape = match (self.geometry.take(), self.circle.take()) {
            (Some(geometry), None) => Shape::Geometry(geometry),
            (None, Some(circle)) => Shape::Circle(circle),
            (None, None) => return Ok(None),
            (Some(_), Some(_)) => {
                let reason = "give a geometry or a circle, not both";
                return Err(Refusal::invalid("circle", reason));
            }
        };
        Area::new(shape, limits).map(Some)
    }

    pub(super) fn applied_to(self, old: ZoneTerms) -> Result<ZoneTerms, Refusal> {
        let terms = ZoneTerms {
            name: text::name("name", &self.name.unwrap_or(old.name))?,
            color: self.color.or(old.color),
            capabilities: self.capabilities.unwrap_or(old.capabilities),
            priority: self.priority.unwrap_or(old.priority),
            exit_margin_m: self.exit_margin_m.unwrap_or(old.exit_margin_m),
            floor_rank: self.floor_rank.unwrap_or(old.floor_rank),
        };
        if !terms.color.as_deref().is_none_or(is_color) {
            return Err(Refusal::invalid("color", "write it as #rrggbb"));
        }
        if !(0.0..=WIDEST_EXIT_MARGIN_M).contains(&terms.exit_margin_m) {
            let reason = format!("must be from 0 to {WIDEST_EXIT_MARGIN_M}");
            return Err(Refusal::invalid("exit_margin_m", reason));
        }
        if terms.floor_rank > Some(HIGHEST_FLOOR_RANK) {
            let reason = format!("must be from 0 to {HIGHEST_FLOOR_RANK}");
            return Err(Refusal::invalid("floor_rank", reason));
        }
        Ok(terms)
    }
}

fn is_color(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|hex| hex.len() == 6 && hex.chars().all(|c| c.is_ascii_hexdigit()))
}
