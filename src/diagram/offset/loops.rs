//! Links the crossings of an offset into closed loops.
//!
//! Walk around a cell, with the cell on the left. The offset enters the cell where the border rises beyond the
//! distance, and leaves it at the next crossing, where the border comes back. There it enters the neighbouring cell.
//!
//! ```text
//!             .----<---- border ----<----.
//!            /                            \
//!   <-- exit x <--------- offset -------- x entry <--
//!            |                            |
//!            +=========== site ===========+
//! ```

use rustc_hash::FxHashMap;

use super::crossings::{CrossingId, Crossings};
use super::pieces;
use crate::arrangement::{Side, SiteKind};
use crate::diagram::cyclic::cyclic_pairs;
use crate::geometry::{Circle, Contour, Piece, Shape};

/// One closed loop of an offset.
pub(super) struct OffsetLoop {
    /// One of the sides that it runs along, which tells whether it is inside an outline.
    pub faces: Side,
    pub contour: Contour,
}

/// The loops that stay in one cell, and then those that cross edges.
pub(super) fn all(crossings: &Crossings<'_>) -> Vec<OffsetLoop> {
    let sites = crossings.rounded.diagram.sites();
    let sides = sites.ids().flat_map(|site| [Side::new(site, false), Side::new(site, true)]);
    let mut loops: Vec<OffsetLoop> = sides.filter_map(|side| whole_circle(crossings, side)).collect();
    loops.extend(loops_through_cells(crossings));
    loops
}

/// The offset of `side`, if it is a whole circle that crosses no edge. Only lone points and uncut circles have those.
fn whole_circle(crossings: &Crossings<'_>, side: Side) -> Option<OffsetLoop> {
    let diagram = crossings.rounded.diagram;
    let distance = crossings.distance;
    let site = crossings.rounded.site(side.site());
    let is_inside = side.is_left();

    let Circle { center, radius } = match diagram.sites.kind(side.site()) {
        SiteKind::Circle => site.circle()?,
        SiteKind::Point if !is_inside && diagram.sites.curves_at(side.site()).len() == 0 => pieces::as_circle(site),
        _ => return None,
    };
    let has_room = match diagram.border_facing(side) {
        Some(first) => first.around().all(|half| crossings.is_wholly_beyond(half.edge())),
        None => !is_inside || radius > distance,
    };
    if !has_room {
        return None;
    }
    let radius = if is_inside { radius - distance } else { radius + distance };
    let piece = Piece { shape: Shape::Circle { center, radius }, is_reversed: is_inside };
    Some(OffsetLoop { faces: side, contour: Contour { pieces: vec![piece] } })
}

/// The loops that go from cell to cell.
fn loops_through_cells(crossings: &Crossings<'_>) -> Vec<OffsetLoop> {
    let diagram = crossings.rounded.diagram;

    // The list keeps the loops in the order of their cells, which the map would not.
    let mut entries = Vec::new();
    let mut exit_of: FxHashMap<CrossingId, CrossingId> = FxHashMap::default();
    for first in diagram.cells().flat_map(|cell| cell.loops()) {
        let around_cell: Vec<CrossingId> = first.around().flat_map(|half| crossings.along(half)).collect();
        for (crossing, next) in cyclic_pairs(&around_cell) {
            if crossings.rises(crossing) {
                entries.push(crossing);
                exit_of.insert(crossing, next);
            }
        }
    }

    // An entry is taken out of the map when it is used, so each loop is followed once, and ends where it began.
    let mut loops = Vec::new();
    for first in entries {
        let mut contour = Contour::default();
        let mut entry = first;
        while let Some(exit) = exit_of.remove(&entry) {
            pieces::append(crossings, entry, exit, &mut contour.pieces);
            entry = exit.twin();
        }
        pieces::remove_negligible(&mut contour.pieces, crossings.distance);
        if !contour.pieces.is_empty() {
            loops.push(OffsetLoop { faces: diagram.half_edge(first.half).side(), contour });
        }
    }
    loops
}
