//! Sorting a Shapefile's rings into outlines and their holes. Only their winding tells them apart.

use rstar::{
    AABB, RTree,
    primitives::{GeomWithData, Rectangle},
};

use crate::gis::{
    Position,
    shape::{Polygon, winding},
};

/// A hole may touch its outline, so several of its corners vote.
const VOTES: usize = 5;

/// Outlines run clockwise. A ring that runs the other way, but lies in no outline, is one itself.
pub(super) fn polygons(rings: Vec<Vec<Position>>) -> Vec<Polygon> {
    if rings.len() == 1 || !rings.iter().flatten().flatten().all(|n| n.abs() < 1e12) {
        return rings.into_iter().map(|ring| vec![ring]).collect();
    }
    let area = |ring: &Vec<Position>| winding(ring, |east| east);
    // Some programs wind every ring the other way. The largest is always an outline.
    let largest = rings
        .iter()
        .map(area)
        .max_by(|a, b| a.abs().total_cmp(&b.abs()));
    let is_outline = |ring: &Vec<Position>| area(ring).signum() == largest.unwrap_or(0.0).signum();
    let (outlines, holes): (Vec<_>, Vec<_>) = rings.into_iter().partition(is_outline);

    let boxes = outlines.iter().enumerate().map(|(n, outline)| {
        let bounds = Rectangle::from_aabb(AABB::from_points(outline));
        GeomWithData::new(bounds, (n, area(outline).abs()))
    });
    let boxes = RTree::bulk_load(boxes.collect());
    let mut polygons: Vec<Polygon> = outlines.into_iter().map(|outline| vec![outline]).collect();
    for hole in holes {
        let mut around = Vec::from_iter(boxes.locate_all_at_point(hole[0]).map(|found| found.data));
        around.sort_by(|a, b| a.1.total_cmp(&b.1));
        // The largest needs no test, which would cost all its corners for each of its holes.
        let largest = around.pop();
        let smaller = around
            .into_iter()
            .find(|&(n, _)| surrounds(&polygons[n][0], &hole));
        match smaller.or(largest) {
            Some((n, _)) => polygons[n].push(hole),
            None => polygons.push(vec![hole]),
        }
    }
    polygons
}

fn surrounds(outline: &[Position], hole: &[Position]) -> bool {
    let is_inside = |&&[x, y]: &&Position| {
        let crosses = |[[x0, y0], [x1, y1]]: &&[Position; 2]| {
            (*y0 > y) != (*y1 > y) && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0)
        };
        outline.array_windows().filter(crosses).count() % 2 == 1
    };
    let voters = hole.iter().skip(1).step_by(hole.len().div_ceil(VOTES));
    2 * voters.clone().filter(is_inside).count() > voters.count()
}
