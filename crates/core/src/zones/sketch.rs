//! A zone as plain figures, for a map that knows no holes and takes only so many corners.

use geo::{LineString, Simplify};

use super::{Area, Shape, Vertex};
use crate::{
    Place,
    markers::{Figure, MOST_PLACES},
    place::lon_nearest,
};

const MOST_STROKES: usize = 50;
/// A longer ring is first thinned by plain counting, which is quick.
const MOST_TO_SIMPLIFY: usize = 20_000;
/// About a metre.
const FINEST_DEGREES: f64 = 1e-5;

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Stroke {
    pub figure: Figure,
    pub is_hole: bool,
}

impl Area {
    pub fn sketch(&self) -> Vec<Stroke> {
        let stroke = |figure, is_hole| Stroke { figure, is_hole };
        match &*self.shape {
            Shape::Circle(circle) => {
                let (centre, radius_m) = (circle.centre(), circle.radius_m);
                vec![stroke(Figure::Circle { centre, radius_m }, false)]
            }
            Shape::Geometry(geometry) => (geometry.parts().iter())
                .flat_map(|rings| rings.iter().enumerate())
                .take(MOST_STROKES)
                .map(|(n, ring)| stroke(Figure::Area(corners(ring)), n > 0))
                .collect(),
        }
    }
}

fn corners(ring: &[Vertex]) -> Vec<Place> {
    let thinned = ring.iter().step_by(1 + ring.len() / MOST_TO_SIMPLIFY);
    let mut outline: LineString = thinned.map(|&Vertex(at)| at).collect();
    outline.close();
    let mut tolerance = FINEST_DEGREES;
    while outline.0.len() > MOST_PLACES {
        outline = outline.simplify(tolerance);
        tolerance *= 2.0;
    }
    outline.0.pop();
    let place = |at: geo::Coord| Place {
        lat: at.y,
        lon: lon_nearest(at.x, 0.0),
    };
    outline.into_iter().map(place).collect()
}
