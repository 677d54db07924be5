//! Zones as they are asked for, and the checks that need no state.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Area, ChangeZone, Circle, Follows, Geometry, Shape, ZoneTerms};
use crate::{
    Decision, Limits, MemberId, Place, Refusal, ZoneId,
    capabilities::{self, Capabilities, Capability, Reporting},
    refusal::in_range,
    selectors::Selector,
    settings::present,
    text,
};

const WIDEST_EXIT_MARGIN_M: f64 = 10_000.0;

/// What is absent stays as it is, and `null` clears. A set or a list is replaced whole.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ZoneChange {
    pub name: Option<String>,
    pub color: Option<String>,
    pub geometry: Option<Geometry>,
    pub circle: Option<Circle>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub around: Option<Around>,
    /// Whether the caller's console redraws the zone as they pan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub follow_view: Option<bool>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub who: Option<Option<Selector>>,
    #[schema(value_type = Option<BTreeMap<Capability, bool>>)]
    pub capabilities: Option<Capabilities>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<BTreeMap<Capability, bool>>)]
    pub outside: Option<Option<Capabilities>>,
    pub priority: Option<i32>,
    pub exit_margin_m: Option<f64>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub floor_rank: Option<Option<u8>>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub reporting: Option<Option<Reporting>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub disabled_features: Option<BTreeSet<String>>,
}

/// A circle that moves with a member.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Around {
    pub member: MemberId,
    pub radius_m: f64,
}

/// The same fields, of which `name` must be there, and a shape, `who` or both.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
pub struct NewZone(pub ZoneChange);

/// A zone that lacks only its id.
#[derive(Debug, Clone)]
pub struct ZoneDraft {
    pub(super) terms: ZoneTerms,
    pub(super) ground: Ground,
}

impl ZoneDraft {
    pub(crate) fn vertex_count(&self) -> usize {
        self.ground.drawn.as_ref().map_or(0, Area::vertex_count)
    }
}

/// What a request says of a zone's place.
#[derive(Debug, Clone)]
pub(super) struct Ground {
    drawn: Option<Area>,
    around: Option<Around>,
    follow_view: Option<bool>,
}

impl Ground {
    /// Gives the zone's area, and notes in its terms what that follows.
    pub(super) fn settle(
        self,
        terms: &mut ZoneTerms,
        old: Option<&Area>,
        decision: &Decision<'_>,
    ) -> Result<Area, Refusal> {
        if let Some(Around { member, radius_m }) = self.around {
            let anchor = decision.state().members.get(member);
            let anchor = anchor.map_err(|r| r.as_fault_of("around.member"))?;
            let Place { lat, lon } = anchor.track.shown().ok_or_else(|| {
                let reason = format!("{} has not shared a position yet", anchor.callsign);
                Refusal::invalid("around.member", reason)
            })?;
            terms.follows = Some(Follows::Member(member));
            return Area::circle(Circle { lat, lon, radius_m }).map_err(|r| r.within("around"));
        }

        let is_redrawn = self.drawn.is_some();
        let area = self
            .drawn
            .or_else(|| old.cloned())
            .unwrap_or_else(Area::shapeless);
        terms.follows = match (self.follow_view, terms.follows) {
            (Some(true), _) if area.is_shapeless() => {
                return Err(Refusal::invalid(
                    "follow_view",
                    "give the view as a geometry",
                ));
            }
            (Some(true), _) => Some(Follows::View(decision.caller()?.id)),
            (Some(false), Some(Follows::View(_))) => None,
            (_, Some(Follows::Member(_))) if is_redrawn => None,
            (_, as_before) => as_before,
        };
        Ok(area)
    }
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

    /// The same for any shape, in the colour that the file gave it.
    pub fn imported_shape(name: &str, shape: Shape, color: Option<String>) -> Self {
        let Self(mut zone) = Self::imported(name, Geometry::MultiPolygon(Vec::new()));
        (zone.geometry, zone.circle) = match shape {
            Shape::Geometry(geometry) => (Some(geometry), None),
            Shape::Circle(circle) => (None, Some(circle)),
        };
        Self(ZoneChange { color, ..zone })
    }

    pub fn prepare(self, limits: &Limits) -> Result<ZoneDraft, Refusal> {
        let Self(mut change) = self;
        let ground = change.take_ground(limits)?;
        let terms = change.applied_to(ZoneTerms::unnamed())?;
        if ground.drawn.is_none() && ground.around.is_none() && terms.who.is_none() {
            let reason = "give a geometry or a circle, a member to move around, or who";
            return Err(Refusal::invalid("geometry", reason));
        }
        Ok(ZoneDraft { terms, ground })
    }
}

impl ZoneChange {
    pub fn prepare(mut self, zone: ZoneId, limits: &Limits) -> Result<ChangeZone, Refusal> {
        Ok(ChangeZone {
            zone,
            ground: self.take_ground(limits)?,
            change: self,
        })
    }

    fn take_ground(&mut self, limits: &Limits) -> Result<Ground, Refusal> {
        let (around, follow_view) = (self.around, self.follow_view);
        let shape = match (self.geometry.take(), self.circle.take()) {
            (Some(geometry), None) => Some(Shape::Geometry(geometry)),
            (None, circle) => circle.map(Shape::Circle),
            (Some(_), Some(_)) => {
                let reason = "give a geometry or a circle, not both";
                return Err(Refusal::invalid("circle", reason));
            }
        };
        if around.is_some() && (shape.is_some() || follow_view == Some(true)) {
            return Err(Refusal::invalid(
                "around",
                "is the zone's shape; give no other",
            ));
        }
        Ok(Ground {
            drawn: shape.map(|shape| Area::new(shape, limits)).transpose()?,
            around,
            follow_view,
        })
    }

    pub(super) fn applied_to(self, old: ZoneTerms) -> Result<ZoneTerms, Refusal> {
        let features = self.disabled_features.unwrap_or(old.disabled_features);
        let terms = ZoneTerms {
            name: text::name("name", &self.name.unwrap_or(old.name))?,
            color: self.color.or(old.color),
            capabilities: self.capabilities.unwrap_or(old.capabilities),
            priority: self.priority.unwrap_or(old.priority),
            exit_margin_m: self.exit_margin_m.unwrap_or(old.exit_margin_m),
            floor_rank: capabilities::checked_rank(self.floor_rank.unwrap_or(old.floor_rank))?,
            reporting: self.reporting.unwrap_or(old.reporting),
            disabled_features: capabilities::checked_features(&features)?,
            who: self.who.unwrap_or(old.who),
            outside: self.outside.map_or(old.outside, Option::unwrap_or_default),
            follows: old.follows,
        };
        text::check_color(terms.color.as_deref())?;
        in_range(
            "exit_margin_m",
            terms.exit_margin_m,
            0.0..=WIDEST_EXIT_MARGIN_M,
        )?;
        let reporting = terms.reporting.map_or(Ok(()), Reporting::check);
        reporting.map_err(|r| r.within("reporting"))?;
        Ok(terms)
    }
}
