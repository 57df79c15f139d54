//! The last step: gives the sites ids that follow the shapes, and so do not depend on the direction of the sweep.

use super::Arrangement;
use super::figures::Figures;
use super::ids::{Side, SiteId};
use super::input::PointShape;
use super::subdivision::{CurvePiece, PieceId, Subdivision, piece_of_event};
use super::topology::{Branch, Curve, FixedEventKind};
use crate::collections::Groups;
use crate::geometry::Rect;

/// Makes sites of what the sweep over the shapes has found.
pub(super) fn number_sites(
    mut figures: Figures,
    subdivision: Subdivision,
    point_shapes: Vec<PointShape>,
    bounds: Option<Rect>,
) -> Arrangement {
    let point_ids = renumber_crossings(&mut figures);
    let NumberedCurves { curves, curve_ids } = number_curves(&subdivision, &point_ids, figures.point_count());
    let Subdivision { piece_ends, covering_shapes, mut fixed_events, .. } = subdivision;

    // So far, an event names a point by its old id, or a piece in place of a curve site.
    for event in &mut fixed_events {
        event.site = match event.kind {
            FixedEventKind::Point => point_ids.new_id(event.site),
            FixedEventKind::Top | FixedEventKind::Bottom => curve_ids[piece_of_event(event).index()],
        };
    }

    let mut branches = Vec::with_capacity(piece_ends.len());
    for end in piece_ends {
        // The west of a curve is on its left if it runs upwards.
        let west = Side::new(curve_ids[end.piece.index()], !end.forward);
        branches.push((point_ids.new_id(end.point).0, Branch { west, arrives: end.arrives }));
    }
    let branches = Groups::new(figures.point_count(), &branches);

    let mut shapes: Vec<(u32, u32)> = point_shapes.into_iter().map(|lone| (lone.point.0, lone.shape)).collect();
    shapes.extend(covering_shapes.into_iter().map(|(piece, shape)| (curve_ids[piece.index()].0, shape)));
    let shapes = Groups::new(figures.point_count() + curves.len(), &shapes);

    Arrangement { figures, curves, fixed_events, branches, shapes, bounds, shape_names: None }
}

/// The map from the ids that points had during the sweep to their final ones.
struct PointRenumbering {
    /// The points of the input come first, and keep their ids.
    input_point_count: usize,
    /// The final id of each crossing, in the order in which they were found.
    crossing_ids: Vec<SiteId>,
}

impl PointRenumbering {
    #[inline]
    fn new_id(&self, old_id: SiteId) -> SiteId {
        match old_id.index().checked_sub(self.input_point_count) {
            Some(crossing) => self.crossing_ids[crossing],
            None => old_id,
        }
    }
}

/// Sorts the crossings by the supports that define them.
fn renumber_crossings(figures: &mut Figures) -> PointRenumbering {
    let input_point_count = figures.input_point_count();
    let with_coordinates = figures.crossings.drain(..).zip(figures.points.drain(input_point_count..));
    let mut crossings: Vec<_> = with_coordinates.enumerate().collect();
    crossings.sort_unstable_by_key(|(_, (crossing, _))| (crossing.supports, crossing.turn));

    let mut crossing_ids = vec![SiteId(0); crossings.len()];
    for (old_index, (crossing, coordinates)) in crossings {
        crossing_ids[old_index] = SiteId(figures.points.len() as u32);
        figures.crossings.push(crossing);
        figures.points.push(coordinates);
    }
    PointRenumbering { input_point_count, crossing_ids }
}

struct NumberedCurves {
    /// In the order of their ids.
    curves: Vec<Curve>,
    /// For each piece, the site that it is, or is part of.
    curve_ids: Vec<SiteId>,
}

/// Curve sites are sorted by these fields, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct CurveSortKey {
    first_shape: u32,
    /// Tells the pieces of one shape apart. An uncut circle is its shape's only piece, and has zero here.
    start: SiteId,
    piece: PieceId,
}

/// Makes a curve site of each piece that was not merged into another. Their ids follow those of the points.
fn number_curves(subdivision: &Subdivision, point_ids: &PointRenumbering, point_count: usize) -> NumberedCurves {
    let pieces = &subdivision.pieces;
    let ends_of = |piece: &CurvePiece| Some([point_ids.new_id(piece.from?), point_ids.new_id(piece.to?)]);

    let mut first_shapes = vec![u32::MAX; pieces.len()];
    for &(piece, shape) in &subdivision.covering_shapes {
        let whole = pieces[piece.index()].merged_into.unwrap_or(piece);
        let first_shape = &mut first_shapes[whole.index()];
        *first_shape = shape.min(*first_shape);
    }

    let mut order = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate() {
        if piece.merged_into.is_none() {
            let start = ends_of(piece).map_or(SiteId(0), |[from, _]| from);
            order.push(CurveSortKey { first_shape: first_shapes[index], start, piece: PieceId(index as u32) });
        }
    }
    order.sort_unstable();

    let mut curves = Vec::with_capacity(order.len());
    let mut curve_ids = vec![SiteId(0); pieces.len()];
    for key in order {
        let piece = &pieces[key.piece.index()];
        curve_ids[key.piece.index()] = SiteId((point_count + curves.len()) as u32);
        curves.push(Curve { support: piece.support, ends: ends_of(piece) });
    }

    // A circle has one bottom, so a piece that another was merged into is never merged itself.
    for (index, piece) in pieces.iter().enumerate() {
        if let Some(whole) = piece.merged_into {
            curve_ids[index] = curve_ids[whole.index()];
        }
    }
    NumberedCurves { curves, curve_ids }
}
