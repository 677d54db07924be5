//! The edges of a polygon in a tree, so that a question about one place reads only a few of them.

use std::collections::BTreeSet;

use geo::{Intersects, LineIntersection, line_intersection::line_intersection};
use rstar::{
    AABB, RTree,
    primitives::{GeomWithData, Line},
};

use super::{
    Geometry,
    bounds::{self, Bounds, TURNS},
};
use crate::{Place, place::lon_nearest};

const PAIRS_READ_PER_EDGE: usize = 200;

/// An edge, with the number of the part that it belongs to.
type Edge = GeomWithData<Line<[f64; 2]>, usize>;

#[derive(Debug)]
pub(super) struct Outline {
    edges: RTree<Edge>,
    /// Of its weight.
    pub(super) centre: Option<Place>,
}

impl Outline {
    pub(super) fn of(geometry: &Geometry) -> Self {
        let edges = geometry.parts().iter().enumerate().flat_map(|(n, rings)| {
            let ends = rings.iter().flat_map(|ring| ring.windows(2));
            ends.map(move |ends| Edge::new(Line::new(ends[0].0, ends[1].0), n))
        });
        Self {
            edges: RTree::bulk_load(edges.collect()),
            centre: geometry.centre(),
        }
    }

    pub(super) fn bounds(&self) -> Bounds {
        self.edges.root().envelope()
    }

    /// Where edges cross, each place twice. It reads a bounded number of pairs for each edge.
    pub(super) fn crossings(&self) -> impl Iterator<Item = Place> {
        let line = |edge: &Edge| geo::Line::new(edge.geom().from, edge.geom().to);
        let near = self
            .edges
            .intersection_candidates_with_other_tree(&self.edges);
        let pairs = near.take(PAIRS_READ_PER_EDGE * self.edges.size());
        pairs.filter_map(move |(a, b)| match line_intersection(line(a), line(b))? {
            LineIntersection::SinglePoint {
                intersection,
                is_proper: true,
            } => Place::checked(intersection.y, intersection.x).ok(),
            _ => None,
        })
    }

    pub(super) fn contains(&self, place: Place) -> bool {
        let (west, east) = (self.bounds().lower()[0], self.bounds().upper()[0]);
        (TURNS.into_iter().map(|turn| place.lon + turn))
            .filter(|lon| (west..=east).contains(lon))
            .any(|lon| self.surrounds(lon, place.lat, east))
    }

    /// A ray to the east crosses the edges of a part an odd number of times if it starts inside.
    /// That also holds for the slightly invalid polygons that real files are full of.
    fn surrounds(&self, x: f64, y: f64, east: f64) -> bool {
        let mut odd_parts = BTreeSet::new();
        let ray = AABB::from_corners([x, y], [east, y]);
        for edge in self.edges.locate_in_envelope_intersecting(ray) {
            let ([x0, y0], [x1, y1]) = (edge.geom().from, edge.geom().to);
            let crossed = (y0 > y) != (y1 > y) && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0);
            if crossed && !odd_parts.remove(&edge.data) {
                odd_parts.insert(edge.data);
            }
        }
        !odd_parts.is_empty()
    }

    /// Infinite if no edge is anywhere near `up_to_m` away.
    pub(super) fn distance_m(&self, place: Place, up_to_m: f64) -> f64 {
        let squeeze = place.lat.to_radians().cos();
        let roughly = |other: &Place| {
            (other.lat - place.lat).hypot((lon_nearest(other.lon, place.lon) - place.lon) * squeeze)
        };
        let edges = self.edges_in(bounds::around(place, up_to_m));
        let points = edges.map(|edge| bounds::nearest_on_edge(edge.from, edge.to, place));
        let nearest = points.min_by(|a, b| roughly(a).total_cmp(&roughly(b)));
        nearest.map_or(f64::INFINITY, |nearest| nearest.distance_m(place))
    }

    pub(super) fn has_edge_between(&self, from: Place, to: Place) -> bool {
        self.edges_in(bounds::between(from, to)).any(|edge| {
            let from_lon = lon_nearest(from.lon, edge.from[0]);
            let to_lon = lon_nearest(to.lon, from_lon);
            let way = geo::Line::new([from_lon, from.lat], [to_lon, to.lat]);
            way.intersects(&geo::Line::new(edge.from, edge.to))
        })
    }

    fn edges_in(&self, bounds: Bounds) -> impl Iterator<Item = &Line<[f64; 2]>> {
        bounds::on_each_turn(bounds)
            .flat_map(|reach| self.edges.locate_in_envelope_intersecting(reach))
            .map(Edge::geom)
    }
}
