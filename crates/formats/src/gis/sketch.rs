//! A feature as a reader finds it: in the file's own coordinates, and not yet checked.

use std::{fmt, sync::Arc};

use cordon_core::Timestamp;

use super::{
    Attributes, Position, Shape,
    layer::Sort,
    position::{self, PositionError},
    shape::{Polygon, place},
};

/// The attribute by which a polygon that Cordon wrote says that it is a circle.
pub(super) const CIRCLE: &str = "cordon:circle";

#[derive(Debug, Default)]
pub(super) struct Sketch {
    pub(super) attributes: Attributes,
    pub(super) folder: Option<Arc<str>>,
    pub(super) color: Option<String>,
    pub(super) polygons: Vec<Polygon>,
    pub(super) lines: Vec<Vec<Position>>,
    /// For a track: one for each position of its lines.
    pub(super) times: Option<Vec<Option<Timestamp>>>,
    pub(super) points: Vec<Position>,
    /// Makes a circle of its one point.
    pub(super) radius_m: Option<f64>,
    /// What it is if it has no shape, and why that is skipped.
    pub(super) otherwise: Option<(Sort, &'static str)>,
    /// What is wrong with it.
    pub(super) fault: Option<String>,
}

/// Where in its file a feature is.
#[derive(Debug, Clone, Copy)]
pub(super) enum Spot {
    Line(usize),
    Feature(usize),
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(number) => write!(f, "line {number}"),
            Self::Feature(number) => write!(f, "feature {number}"),
        }
    }
}

impl Sketch {
    pub(super) fn fail(&mut self, cause: impl fmt::Display) {
        self.fault.get_or_insert_with(|| cause.to_string());
    }

    /// Empty lists are how many programs write "no geometry".
    pub(super) fn add_polygon(&mut self, mut rings: Polygon) {
        if rings.first().is_some_and(|outline| !outline.is_empty()) {
            rings.retain(|ring| !ring.is_empty());
            self.polygons.push(rings);
        } else if rings.iter().any(|hole| !hole.is_empty()) {
            self.fail("a polygon has holes, but no outline");
        }
    }

    pub(super) fn add_line(&mut self, line: Vec<Position>) {
        if let Some(times) = &mut self.times {
            times.resize(times.len() + line.len(), None);
        }
        self.lines.push(line);
    }

    pub(super) fn add_segment(
        &mut self,
        fixes: impl IntoIterator<Item = (Position, Option<Timestamp>)>,
    ) {
        let untimed = || vec![None; self.lines.iter().map(Vec::len).sum()];
        let (line, times): (Vec<_>, Vec<_>) = fixes.into_iter().unzip();
        self.times.get_or_insert_with(untimed).extend(times);
        self.lines.push(line);
    }

    pub(super) fn add_shape(&mut self, shape: Shape) {
        match shape {
            Shape::Points(points) => self.points.extend(points),
            Shape::Lines(lines)
            | Shape::Track {
                segments: lines, ..
            } => {
                lines.into_iter().for_each(|line| self.add_line(line));
            }
            Shape::Polygons(polygons) => self.polygons.extend(polygons),
            Shape::Circle { centre, radius_m } => {
                (self.points, self.radius_m) = (vec![centre], Some(radius_m));
            }
        }
    }

    pub(super) fn positions_mut(&mut self) -> impl Iterator<Item = &mut Position> {
        let paths = self.polygons.iter_mut().flatten().chain(&mut self.lines);
        paths.flatten().chain(&mut self.points)
    }

    /// A few fixes that are nowhere on the Earth do not cost a track. Gives how many it has
    /// dropped.
    pub(super) fn drop_stray_fixes(&mut self) -> usize {
        let is_sound = |at: &Position| position::check(*at).is_ok();
        let strays = self
            .lines
            .iter()
            .flatten()
            .filter(|at| !is_sound(at))
            .count();
        let Some(times) = self.times.as_mut().filter(|times| 2 * strays < times.len()) else {
            return 0;
        };
        let mut positions = self.lines.iter().flatten();
        times.retain(|_| positions.next().is_some_and(is_sound));
        self.lines.iter_mut().for_each(|line| line.retain(is_sound));
        strays
    }

    /// Whether it has shapes of several kinds, of which [`take_shape`](Self::take_shape) gives one.
    pub(super) fn is_mixed(&self) -> bool {
        let counts = [self.polygons.len(), self.lines.len(), self.points.len()];
        counts.into_iter().filter(|&count| count > 0).count() > 1
    }

    /// Its areas, or else its lines, or else its points.
    pub(super) fn take_shape(&mut self) -> Result<Option<Shape>, PositionError> {
        let mut polygons = std::mem::take(&mut self.polygons);
        if !polygons.is_empty() {
            polygons
                .iter_mut()
                .flatten()
                .try_for_each(position::close)?;
            let circle = self.attributes.remove(CIRCLE);
            let circle = circle.and_then(|circle| untouched_circle(&circle, &polygons));
            return Ok(Some(circle.unwrap_or(Shape::Polygons(polygons))));
        }
        let lines = std::mem::take(&mut self.lines);
        let lines = match self.times {
            Some(_) => without_lone_fixes(lines),
            None => lines,
        };
        let (lines, stubs): (Vec<_>, Vec<_>) = lines.into_iter().partition(|line| line.len() > 1);
        self.points.extend(stubs.into_iter().flatten());
        let points = std::mem::take(&mut self.points);
        Ok(match (self.times.take(), self.radius_m, &points[..]) {
            (Some(times), ..) if !lines.is_empty() => Some(Shape::Track {
                segments: lines,
                times,
            }),
            _ if !lines.is_empty() => Some(Shape::Lines(lines)),
            (_, Some(radius_m), &[centre]) => Some(Shape::Circle { centre, radius_m }),
            (.., []) => None,
            _ => Some(Shape::Points(points)),
        })
    }
}

/// A segment of one fix is no line. It joins its neighbour, so that no fix is lost.
fn without_lone_fixes(segments: Vec<Vec<Position>>) -> Vec<Vec<Position>> {
    let mut joined: Vec<Vec<Position>> = Vec::new();
    for segment in segments {
        match joined.last_mut() {
            Some(last) if last.len() < 2 || segment.len() < 2 => last.extend(segment),
            _ => joined.push(segment),
        }
    }
    joined
}

/// A GIS keeps the attribute even when its user has reshaped the polygon.
fn untouched_circle(circle: &str, polygons: &[Polygon]) -> Option<Shape> {
    let numbers = circle.split(' ').map(|number| number.parse().ok());
    let [lat, lon, radius_m]: [f64; 3] = numbers.collect::<Option<Vec<_>>>()?.try_into().ok()?;
    let centre = [lon, lat];
    position::check(centre).ok()?;
    let ([rings], drawn) = (polygons, Shape::disc(centre, radius_m)) else {
        return None;
    };
    let is_on_rim = |&at| (place(centre).distance_m(place(at)) / radius_m - 1.0).abs() < 0.001;
    let is_same = rings.len() == 1 && rings[0].len() == drawn[0].len();
    (is_same && rings[0].iter().all(is_on_rim)).then_some(Shape::Circle { centre, radius_m })
}
