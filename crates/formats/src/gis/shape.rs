//! The shapes that features have.

use std::slice;

use cordon_core::{Place, Timestamp, imports::FeatureKind, markers::Figure, zones};

/// With so many, a polygon has 99.96% of its circle's area.
const CIRCLE_CORNERS: u16 = 128;

/// Longitude and latitude, in WGS 84 degrees. Longitudes are as written, and may pass ±180.
pub type Position = [f64; 2];
/// An outline followed by its holes, each a closed ring.
pub(super) type Polygon = Vec<Vec<Position>>;

/// None is empty.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    Points(Vec<Position>),
    Lines(Vec<Vec<Position>>),
    /// It has a time, or the lack of one, for each position of its segments.
    Track {
        segments: Vec<Vec<Position>>,
        times: Vec<Option<Timestamp>>,
    },
    /// Each is an outline followed by its holes, each a closed ring.
    Polygons(Vec<Vec<Vec<Position>>>),
    Circle {
        centre: Position,
        radius_m: f64,
    },
}

impl Shape {
    pub fn kind(&self) -> FeatureKind {
        match self {
            Self::Points(_) => FeatureKind::Point,
            Self::Lines(_) | Self::Track { .. } => FeatureKind::Line,
            Self::Polygons(_) | Self::Circle { .. } => FeatureKind::Area,
        }
    }

    /// Of a circle, only the centre.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let (polygons, lines, points): (&[Polygon], &[Vec<Position>], &[Position]) = match self {
            Self::Points(points) => (&[], &[], points),
            Self::Lines(lines)
            | Self::Track {
                segments: lines, ..
            } => (&[], lines, &[]),
            Self::Polygons(polygons) => (polygons, &[], &[]),
            Self::Circle { centre, .. } => (&[], &[], slice::from_ref(centre)),
        };
        let paths = polygons.iter().flatten().chain(lines);
        paths.flatten().chain(points).copied()
    }

    /// A circle as a polygon, for those who know no circles.
    pub fn disc(centre: Position, radius_m: f64) -> Vec<Vec<Position>> {
        let corner = |n: u16| {
            let bearing_deg = -360.0 * f64::from(n % CIRCLE_CORNERS) / f64::from(CIRCLE_CORNERS);
            let Place { lat, lon } = place(centre).travel(bearing_deg, radius_m);
            [lon - 360.0 * ((lon - centre[0]) / 360.0).round(), lat]
        };
        vec![(0..=CIRCLE_CORNERS).map(corner).collect()]
    }

    /// West, south, east and north. Across the antimeridian, east is past 180.
    pub fn bounds<'a>(shapes: impl IntoIterator<Item = &'a Self>) -> Option<[f64; 4]> {
        const NOWHERE: [f64; 4] = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
        // One box for a map that is cut at 180°, and one for a map that is cut at Greenwich.
        let mut boxes = [NOWHERE; 2];
        let mut include = |[lon, lat]: Position| {
            let lon = lon - 360.0 * (lon / 360.0).round_ties_even();
            let eastward = if lon < 0.0 { lon + 360.0 } else { lon };
            for ([w, s, e, n], lon) in boxes.iter_mut().zip([lon, eastward]) {
                (*w, *s, *e, *n) = (w.min(lon), s.min(lat), e.max(lon), n.max(lat));
            }
        };
        for shape in shapes {
            match *shape {
                Self::Circle { centre, radius_m } => {
                    (Self::disc(centre, radius_m).into_iter().flatten()).for_each(&mut include);
                }
                _ => shape.positions().for_each(&mut include),
            }
        }
        let [usual, across] = boxes;
        let is_across = usual[2] - usual[0] > 180.0 && across[2] - across[0] < 180.0;
        (usual != NOWHERE).then_some(if is_across { across } else { usual })
    }

    /// `None` for a figure of a kind that no file format has.
    pub fn of_figure(figure: &Figure) -> Option<Self> {
        Some(match figure {
            Figure::Point(at) => Self::Points(vec![position(at)]),
            Figure::Line(line) => Self::Lines(vec![line.iter().map(position).collect()]),
            Figure::Area(corners) => {
                let closing = corners
                    .first()
                    .filter(|_| corners.first() != corners.last());
                let ring = corners.iter().chain(closing).map(position);
                Self::Polygons(vec![vec![ring.collect()]])
            }
            &Figure::Circle { centre, radius_m } => Self::Circle {
                centre: position(&centre),
                radius_m,
            },
            _ => return None,
        })
    }

    /// `None` for a zone that has no shape.
    pub fn of_zone(shape: &zones::Shape) -> Option<Self> {
        let ring = |ring: &Vec<zones::Vertex>| ring.iter().map(|vertex| vertex.0).collect();
        match shape {
            &zones::Shape::Circle(zones::Circle { lat, lon, radius_m }) => Some(Self::Circle {
                centre: [lon, lat],
                radius_m,
            }),
            zones::Shape::Geometry(geometry) if !geometry.parts().is_empty() => {
                let parts = geometry.parts().iter();
                let polygons = parts.map(|rings| rings.iter().map(ring).collect());
                Some(Self::Polygons(polygons.collect()))
            }
            _ => None,
        }
    }

    /// `None` for what is not an area.
    pub fn to_zone(&self) -> Option<zones::Shape> {
        let ring = |ring: &Vec<Position>| ring.iter().copied().map(zones::Vertex).collect();
        let part = |rings: &Polygon| rings.iter().map(ring).collect();
        Some(match self {
            &Self::Circle {
                centre: [lon, lat],
                radius_m,
            } => zones::Shape::Circle(zones::Circle { lat, lon, radius_m }),
            Self::Polygons(polygons) => zones::Shape::Geometry(match &polygons[..] {
                [only] => zones::Geometry::Polygon(part(only)),
                parts => zones::Geometry::MultiPolygon(parts.iter().map(part).collect()),
            }),
            _ => return None,
        })
    }
}

pub(super) fn place([lon, lat]: Position) -> Place {
    Place { lat, lon }
}

pub(super) fn position(at: &Place) -> Position {
    [at.lon, at.lat]
}

/// Twice the area of a closed ring, with a plus if it runs anticlockwise. `eastward` gives the
/// length of an edge from the difference of its ends' first coordinates.
pub(super) fn winding(ring: &[Position], eastward: impl Fn(f64) -> f64) -> f64 {
    let base = ring.first().map_or(0.0, |first| first[1]);
    let strip = |[a, b]: &[Position; 2]| eastward(a[0] - b[0]) * (a[1] - base + b[1] - base);
    ring.array_windows().map(strip).sum()
}
