//! GeoJSON polygons, and their tidying into what the user meant to draw.

use std::fmt;

use geo::{
    BooleanOps, Centroid, Densify, Euclidean, GeodesicArea, LineString, MultiPolygon, Orient,
    Polygon, orient::Direction, unary_union,
};
use serde::{Deserialize, Deserializer, Serialize, de};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Place, Refusal, place::lon_nearest};

const LONGEST_EDGE_DEGREES: f64 = 3.0;

/// A GeoJSON polygon. Once stored, its rings are closed and its longitudes are continuous, so
/// those of a shape across the antimeridian run past ±180.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", content = "coordinates")]
#[non_exhaustive]
pub enum Geometry {
    Polygon(Vec<Vec<Vertex>>),
    MultiPolygon(Vec<Vec<Vec<Vertex>>>),
}

/// Longitude, then latitude. An altitude after them is dropped.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS, ToSchema)]
#[schema(value_type = Vec<f64>)]
pub struct Vertex(pub [f64; 2]);

impl Geometry {
    /// Each part is its outer ring followed by its holes.
    pub fn parts(&self) -> &[Vec<Vec<Vertex>>] {
        match self {
            Self::Polygon(rings) => std::slice::from_ref(rings),
            Self::MultiPolygon(parts) => parts,
        }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.parts().iter().flatten().map(Vec::len).sum()
    }

    pub(super) fn tidied(mut self) -> Result<Self, Refusal> {
        let mut anchor = None;
        match &mut self {
            Self::Polygon(rings) => tidy_part(rings, &mut anchor, "")?,
            Self::MultiPolygon(parts) => {
                for (n, rings) in parts.iter_mut().enumerate() {
                    tidy_part(rings, &mut anchor, &format!("[{n}]"))?;
                }
            }
        }
        Ok(self)
    }

    /// Either winding order means the smaller area. Where a ring crosses itself both lobes count,
    /// and where parts overlap they count once: just as for who is inside.
    pub(super) fn area_m2(&self) -> f64 {
        let untangled: Vec<MultiPolygon> = self
            .polygons()
            .map(|part| part.union(&MultiPolygon::empty()))
            .collect();
        let whole = unary_union(&untangled);
        whole.iter().map(geodesic_area_m2).sum()
    }

    pub(super) fn centre(&self) -> Option<Place> {
        let centre = self.polygons().collect::<MultiPolygon>().centroid()?;
        Place::checked(centre.y(), centre.x()).ok()
    }

    fn polygons(&self) -> impl Iterator<Item = Polygon> {
        let ring = |ring: &Vec<Vertex>| ring.iter().map(|v| v.0).collect::<LineString>();
        (self.parts().iter().filter_map(|rings| rings.split_first()))
            .map(move |(outer, holes)| Polygon::new(ring(outer), holes.iter().map(ring).collect()))
    }
}

/// An edge is straight on the map. A long one must get corners along it, or it would be measured as
/// a great circle, the short way round.
fn geodesic_area_m2(part: &Polygon) -> f64 {
    let part = Euclidean
        .densify(part, LONGEST_EDGE_DEGREES)
        .orient(Direction::Default);
    match part.geodesic_area_signed() {
        // More than half of the Earth comes out as the rest, with a minus sign.
        rest if rest < -1.0 => part.geodesic_area_unsigned(),
        area_m2 => area_m2.abs(),
    }
}

/// Keeps the parts of one shape, and the holes of one part, on the same turn of the Earth.
fn tidy_part(rings: &mut [Vec<Vertex>], anchor: &mut Option<f64>, at: &str) -> Result<(), Refusal> {
    let mut near = anchor.unwrap_or(0.0);
    for (n, ring) in rings.iter_mut().enumerate() {
        tidy_ring(ring, near, || format!("coordinates{at}[{n}]"))?;
        if let (0, Some(&Vertex([lon, _]))) = (n, ring.first()) {
            near = lon;
            anchor.get_or_insert(lon);
        }
    }
    Ok(())
}

fn tidy_ring(ring: &mut Vec<Vertex>, near: f64, at: impl Fn() -> String) -> Result<(), Refusal> {
    let mut previous_lon = near;
    for (n, Vertex([lon, lat])) in ring.iter_mut().enumerate() {
        if let Err(Refusal::Invalid { reason, .. }) = Place::checked(*lat, *lon) {
            let reason = format!("{reason}; a position is [longitude, latitude], in degrees");
            return Err(Refusal::invalid(format!("{}[{n}]", at()), reason));
        }
        *lon = lon_nearest(*lon, previous_lon);
        previous_lon = *lon;
    }
    if let Some(&first) = ring.first() {
        if (previous_lon - first.0[0]).abs() > 180.0 {
            let reason = "goes right round the Earth; draw it in parts of under 180 degrees";
            return Err(Refusal::invalid(at(), reason));
        }
        if ring.last() != Some(&first) {
            ring.push(first);
        }
    }
    if ring.len() < 4 {
        return Err(Refusal::invalid(at(), "a ring needs at least 3 corners"));
    }
    Ok(())
}

impl<'de> Deserialize<'de> for Vertex {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Numbers;

        impl<'de> de::Visitor<'de> for Numbers {
            type Value = Vertex;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a position, as [longitude, latitude]")
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, mut numbers: A) -> Result<Vertex, A::Error> {
                let mut next = |n| {
                    let number = numbers.next_element()?;
                    number.ok_or_else(|| de::Error::invalid_length(n, &self))
                };
                let vertex = Vertex([next(0)?, next(1)?]);
                while numbers.next_element::<de::IgnoredAny>()?.is_some() {}
                Ok(vertex)
            }
        }

        deserializer.deserialize_seq(Numbers)
    }
}
