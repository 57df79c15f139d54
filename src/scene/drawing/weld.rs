//! Joins ends that miss each other, so that outlines close.

use std::f64::consts::PI;

use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::FxHashMap;

use crate::geometry::{Point, Shape};

/// Ends that differ by less than this share of the drawing's size are one, whatever else meets there.
const ROUNDING: f64 = 1e-11;

struct End {
    at: Point,
    /// The shapes that end here.
    count: usize,
    /// The other end of the last of them, unless that is an arc which may close into a circle.
    partner: Option<usize>,
    /// Whether a segment ends here. Its ends were most likely typed, and those of an arc computed.
    is_firm: bool,
    target: Option<usize>,
    is_target: bool,
}

fn key(at: Point) -> [u64; 2] {
    [at.x, at.y].map(|number| (number + 0.0).to_bits())
}

/// Moves each loose end to the nearest other end within `reach`. An end is loose if an odd number of shapes share it, so
/// fine detail that is joined already stays as it is. Gives the number of ends moved, and the longest move.
pub(super) fn weld(shapes: &mut Vec<Shape>, reach: f64, size: f64) -> (usize, f64) {
    let (mut ends, mut known) = (Vec::<End>::new(), FxHashMap::default());
    for shape in shapes.iter().filter(|shape| shape.as_point().is_none()) {
        let (Shape::Segment { from, to } | Shape::Arc { from, to, .. }) = *shape else { continue };
        let pair = [from, to].map(|at| {
            *known.entry(key(at)).or_insert_with(|| {
                ends.push(End { at, count: 0, partner: None, is_firm: false, target: None, is_target: false });
                ends.len() - 1
            })
        });
        let is_segment = matches!(shape, Shape::Segment { .. });
        for (own, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
            let end = &mut ends[own];
            (end.count, end.is_firm) = (end.count + 1, end.is_firm || is_segment);
            end.partner = (is_segment || shape.curve().end < PI).then_some(other);
        }
    }
    let entries = ends.iter().enumerate().map(|(index, end)| GeomWithData::new([end.at.x, end.at.y], index));
    let tree = RTree::bulk_load(entries.collect());
    let mut order: Vec<usize> = (0..ends.len()).collect();
    order.sort_by_key(|&index| ends[index].is_firm);
    for (reach, only_loose) in [(reach.min(ROUNDING * size), false), (reach, true)] {
        for &index in &order {
            let End { at, count, partner, target, is_target, .. } = ends[index];
            if target.is_some() || (if only_loose { count % 2 == 0 } else { is_target }) {
                continue;
            }
            let is_other = |&other: &usize| {
                other != index && ends[other].target.is_none() && Some(other) != partner.map(|end| home(&ends, end))
            };
            let near = tree.nearest_neighbor_iter([at.x, at.y]).map(|found| found.data).take(16);
            let near = near.take_while(|&other| ends[other].at.distance(at) <= reach).filter(is_other);
            if let Some(other) = near.min_by_key(|&other| only_loose && ends[other].count % 2 == 0) {
                ends[index].target = Some(other);
                (ends[other].count, ends[other].is_target) = (ends[other].count + count, true);
            }
        }
    }
    let moved = |at: Point| known.get(&key(at)).map_or(at, |&end| ends[home(&ends, end)].at);
    *shapes = shapes.iter().flat_map(|&shape| reshaped(shape, moved)).flatten().collect();
    let moves = ends.iter().filter(|end| end.target.is_some()).map(|end| end.at.distance(moved(end.at)));
    moves.fold((0, 0.0), |(count, longest), length| (count + 1, length.max(longest)))
}

/// Where an end comes to rest. It moves only to one that has not moved, so there is no cycle.
fn home(ends: &[End], end: usize) -> usize {
    std::iter::successors(Some(end), |&end| ends[end].target).last().unwrap_or(end)
}

fn reshaped(shape: Shape, moved: impl Fn(Point) -> Point) -> [Option<Shape>; 2] {
    let (center, old) = match shape {
        Shape::Segment { from, to } if from != to => {
            return [Some(Shape::Segment { from: moved(from), to: moved(to) }), None];
        }
        Shape::Arc { center, from, to } if moved(from) != from || moved(to) != to => (center, [from, to]),
        _ => return [Some(shape), None],
    };
    let ([from, to], curve) = (old.map(moved), shape.curve());
    match (curve.end > 1.5 * PI, from == to) {
        // The centre follows the chord's bisector, which a short chord would swing far.
        (true, _) => {
            let middle = curve.middle();
            [Some(Shape::Arc { center, from, to: middle }), Some(Shape::Arc { center, from: middle, to })]
        }
        (false, true) => [Some(Shape::Point { at: from }), None],
        (false, false) => [Some(Shape::Arc { center, from, to }), None],
    }
}
