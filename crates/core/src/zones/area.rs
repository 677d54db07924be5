//! The ground that a zone covers, checked and made quick to ask.

use std::sync::{Arc, OnceLock};

use geo::{GeodesicArea, Polygon};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{
    Geometry,
    bounds::{self, Bounds},
    outline::Outline,
};
use crate::{Limits, Place, Refusal, place::lon_nearest, refusal::at_most};

const LARGEST_RADIUS_M: f64 = 5_000_000.0;
/// Measuring a scribble takes time and memory by the square of its corners.
const MOST_CROSSINGS: usize = 10_000;
const SMALLEST_AREA_M2: f64 = 0.01;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Shape {
    Geometry(Geometry),
    Circle(Circle),
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Circle {
    pub lat: f64,
    pub lon: f64,
    pub radius_m: f64,
}

impl Circle {
    pub(super) fn centre(self) -> Place {
        let Self { lat, lon, .. } = self;
        Place { lat, lon }
    }

    fn checked(self) -> Result<Self, Refusal> {
        let Place { lat, lon } = Place::checked(self.lat, self.lon)?;
        if !(self.radius_m > 0.0 && self.radius_m <= LARGEST_RADIUS_M) {
            let reason = format!("must be above 0 and at most {LARGEST_RADIUS_M}");
            return Err(Refusal::invalid("radius_m", reason));
        }
        Ok(Self { lat, lon, ..self })
    }

    fn area_m2(self) -> f64 {
        let rim = (0..360).map(|bearing| {
            let place = self.centre().travel(-f64::from(bearing), self.radius_m);
            [place.lon, place.lat]
        });
        let disc = Polygon::new(rim.collect(), Vec::new());
        disc.geodesic_area_signed().abs()
    }
}

/// A shape with its geodesic area.
// Reading one back does not check it again, so that stricter rules cannot lock out old data.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
pub struct Area {
    #[serde(flatten)]
    pub(super) shape: Arc<Shape>,
    area_m2: f64,
    /// A place where its outline crosses itself. The ground on both sides of it counts as inside.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    crosses_at: Option<Place>,
    #[serde(skip)]
    outline: Arc<OnceLock<Outline>>,
}

enum Extent<'a> {
    Outline(&'a Outline),
    Circle(Circle),
}

impl Area {
    /// Takes a while for a large polygon, which is why commands carry the result.
    pub fn new(shape: Shape, limits: &Limits) -> Result<Self, Refusal> {
        match shape {
            Shape::Circle(circle) => Self::circle(circle).map_err(|r| r.within("circle")),
            Shape::Geometry(geometry) => Self::polygon(geometry, limits),
        }
    }

    pub(super) fn circle(circle: Circle) -> Result<Self, Refusal> {
        let circle = circle.checked()?;
        Ok(Self::unchecked(Shape::Circle(circle), circle.area_m2()))
    }

    pub(super) fn shapeless() -> Self {
        Self::unchecked(Shape::Geometry(Geometry::MultiPolygon(Vec::new())), 0.0)
    }

    fn polygon(geometry: Geometry, limits: &Limits) -> Result<Self, Refusal> {
        at_most(
            geometry.vertex_count(),
            limits.zone_vertices,
            "vertices in a zone",
        )?;
        let geometry = geometry.tidied().map_err(|r| r.within("geometry"))?;
        let outline = Outline::of(&geometry);
        let crosses_at = outline.crossings().next();
        if let Some(Place { lat, lon }) = crosses_at
            && outline.crossings().nth(2 * MOST_CROSSINGS).is_some()
        {
            let reason = format!(
                "crosses itself over {MOST_CROSSINGS} times, as at latitude {lat:.6}, longitude \
                 {lon:.6}; are its corners in order?"
            );
            return Err(Refusal::invalid("geometry", reason));
        }
        let area_m2 = geometry.area_m2();
        if area_m2 < SMALLEST_AREA_M2 {
            return Err(Refusal::invalid("geometry", "encloses no area"));
        }
        Ok(Self {
            crosses_at,
            outline: Arc::new(outline.into()),
            ..Self::unchecked(Shape::Geometry(geometry), area_m2)
        })
    }

    fn unchecked(shape: Shape, area_m2: f64) -> Self {
        Self {
            shape: Arc::new(shape),
            area_m2,
            crosses_at: None,
            outline: Arc::default(),
        }
    }

    /// Only a circle can be moved.
    pub(super) fn moved_to(self, centre: Option<Place>) -> Self {
        match (&*self.shape, centre) {
            (&Shape::Circle(circle), Some(Place { lat, lon })) => {
                Self::unchecked(Shape::Circle(Circle { lat, lon, ..circle }), self.area_m2)
            }
            _ => self,
        }
    }

    /// Whether its zone is made by a selector alone.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// A circle has none.
    pub fn vertex_count(&self) -> usize {
        match &*self.shape {
            Shape::Geometry(geometry) => geometry.vertex_count(),
            Shape::Circle(_) => 0,
        }
    }

    pub fn is_shapeless(&self) -> bool {
        matches!(&*self.shape, Shape::Geometry(geometry) if geometry.parts().is_empty())
    }

    pub(crate) fn centre(&self) -> Option<Place> {
        match self.extent() {
            Extent::Outline(outline) => outline.centre,
            Extent::Circle(circle) => Some(circle.centre()),
        }
    }

    pub fn area_m2(&self) -> f64 {
        self.area_m2
    }

    pub fn contains(&self, place: Place) -> bool {
        match self.extent() {
            Extent::Outline(outline) => outline.contains(place),
            Extent::Circle(circle) => circle.centre().distance_m(place) <= circle.radius_m,
        }
    }

    /// To the nearest edge, and 0 inside. Past `up_to_m` it may be any larger number.
    pub(crate) fn distance_m(&self, place: Place, up_to_m: f64) -> Option<f64> {
        (!self.is_shapeless()).then(|| match self.extent() {
            Extent::Outline(outline) if outline.contains(place) => 0.0,
            Extent::Outline(outline) => outline.distance_m(place, up_to_m),
            Extent::Circle(c) => (c.centre().distance_m(place) - c.radius_m).max(0.0),
        })
    }

    /// For two places outside: whether the straight way between them passes through.
    pub(super) fn lies_between(&self, from: Place, to: Place) -> bool {
        match self.extent() {
            Extent::Outline(outline) => outline.has_edge_between(from, to),
            Extent::Circle(circle) => {
                let end = [lon_nearest(to.lon, from.lon), to.lat];
                let nearest = bounds::nearest_on_edge([from.lon, from.lat], end, circle.centre());
                self.contains(nearest)
            }
        }
    }

    pub(crate) fn bounds(&self) -> Option<Bounds> {
        (!self.is_shapeless()).then(|| match self.extent() {
            Extent::Outline(outline) => outline.bounds(),
            Extent::Circle(circle) => bounds::around(circle.centre(), circle.radius_m),
        })
    }

    fn extent(&self) -> Extent<'_> {
        match &*self.shape {
            Shape::Circle(circle) => Extent::Circle(*circle),
            Shape::Geometry(geometry) => {
                Extent::Outline(self.outline.get_or_init(|| Outline::of(geometry)))
            }
        }
    }
}

impl PartialEq for Area {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}
