//! Members by where they are. Unlike a tree, a grid costs nothing while a member stays in a cell.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    MemberId,
    members::Member,
    zones::bounds::{Bounds, on_each_turn},
};

/// About 500 m from south to north.
const CELLS_PER_DEGREE: f64 = 200.0;

/// Row, then column.
type Cell = (i32, i32);

#[derive(Debug, Clone, Default)]
pub(crate) struct Grid {
    by_cell: BTreeSet<(Cell, MemberId)>,
    by_member: BTreeMap<MemberId, Cell>,
}

impl Grid {
    /// Those whose trusted fix is in the box, and some who are just outside it.
    pub(crate) fn around(&self, bounds: Bounds) -> Vec<MemberId> {
        let mut found = Vec::new();
        for turn in on_each_turn(bounds) {
            let ((mut row, west), (north, east)) = (cell(turn.lower()), cell(turn.upper()));
            // Each step goes to the next row that holds anybody.
            while let Some(&((held, _), _)) =
                self.by_cell.range(((row, west), MemberId(0))..).next()
                && held <= north
            {
                let across = ((held, west), MemberId(0))..=((held, east), MemberId(u32::MAX));
                found.extend(self.by_cell.range(across).map(|&(_, member)| member));
                row = held + 1;
            }
        }
        found
    }

    pub(super) fn place(&mut self, member: &Member) {
        let Some(fix) = member.track.trusted() else {
            return;
        };
        let now = cell([fix.lon, fix.lat]);
        if self.by_member.get(&member.id) != Some(&now) {
            self.remove(member.id);
            self.by_member.insert(member.id, now);
            self.by_cell.insert((now, member.id));
        }
    }

    pub(super) fn remove(&mut self, member: MemberId) {
        if let Some(cell) = self.by_member.remove(&member) {
            self.by_cell.remove(&(cell, member));
        }
    }
}

fn cell([lon, lat]: [f64; 2]) -> Cell {
    let number = |degrees: f64| (degrees * CELLS_PER_DEGREE).floor() as i32;
    (number(lat), number(lon))
}
