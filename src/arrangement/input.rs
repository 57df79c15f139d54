//! The first step: finds the distinct points and the distinct supports of the shapes.

use std::cmp::Ordering;
use std::hash::BuildHasher as _;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::figures::Figures;
use super::ids::{SiteId, SupportId};
use crate::collections::sort_descending;
use crate::geometry::{Point, Shape};
use crate::number::Approx;

/// A shape that is only a point. So is a circle of radius zero, and a segment with equal ends.
#[derive(Clone, Copy)]
pub(super) struct PointShape {
    pub shape: u32,
    pub point: SiteId,
}

/// A segment, an arc or a circle.
#[derive(Clone, Copy)]
pub(super) struct CurveShape {
    pub shape: u32,
    pub support: SupportId,
    /// From and to, in the direction of the support. `None` for a circle.
    pub ends: Option<[SiteId; 2]>,
}

/// The shapes, with ids in place of their numbers. Both lists are in the order of the shapes.
pub(super) struct IndexedShapes {
    pub points: Vec<PointShape>,
    pub curves: Vec<CurveShape>,
}

/// Adds the points and supports of the shapes to `figures`, which must have none yet.
pub(super) fn index_shapes(shapes: &[Shape], figures: &mut Figures) -> IndexedShapes {
    let mut known_points = DistinctPoints::with_capacity(shapes.len());
    let mut points = Vec::new();
    let mut curves = Vec::new();
    for (&geometry, shape) in shapes.iter().zip(0..) {
        match geometry {
            Shape::Point { at } | Shape::Circle { center: at, radius: 0.0 } => {
                points.push(PointShape { shape, point: known_points.id_of(at, figures) });
            }
            Shape::Segment { from, to } if from == to => {
                points.push(PointShape { shape, point: known_points.id_of(from, figures) });
            }
            Shape::Circle { .. } => {
                curves.push(CurveShape { shape, support: figures.add_support(shape, None), ends: None });
            }
            Shape::Segment { from, to } | Shape::Arc { from, to, .. } => {
                let ends = Some([known_points.id_of(from, figures), known_points.id_of(to, figures)]);
                curves.push(CurveShape { shape, support: figures.add_support(shape, ends), ends });
            }
        }
    }
    drop(known_points);
    merge_equal_supports(figures, &mut curves);
    IndexedShapes { points, curves }
}

/// The points that have an id so far. The table holds only the ids, so that it fits the processor's cache; the
/// coordinates are looked up in the figures.
struct DistinctPoints(HashTable<SiteId>);

impl DistinctPoints {
    fn with_capacity(capacity: usize) -> Self {
        Self(HashTable::with_capacity(capacity))
    }

    /// The id of a point, which is added to `figures` if it is new.
    #[inline]
    fn id_of(&mut self, point: Point, figures: &mut Figures) -> SiteId {
        // Adding zero turns −0 into 0, so that equal coordinates have equal bits.
        let coordinates = [point.x + 0.0, point.y + 0.0];
        let coordinates_of = |id: SiteId| {
            let [x, y] = figures.stored(id);
            [x.value, y.value]
        };
        let is_same = |&id: &SiteId| coordinates_of(id) == coordinates;
        let rehash = |&id: &SiteId| Self::hash(coordinates_of(id));
        let entry = self.0.entry(Self::hash(coordinates), is_same, rehash);
        *entry.or_insert_with(|| figures.add_input_point(coordinates)).get()
    }

    /// Round numbers differ only in their high bits, which a multiplicative hash mixes poorly. So those are moved down.
    #[inline]
    fn hash([x, y]: [f64; 2]) -> u64 {
        FxBuildHasher.hash_one([x.to_bits().swap_bytes(), y.to_bits().rotate_left(29)])
    }
}

/// A support with its [`Figures::support_hash`].
type HashedSupport = (Approx, SupportId);

/// Moves each curve to the first support that equals its own. Before this, curve `i` has support `i`.
fn merge_equal_supports(figures: &Figures, curves: &mut [CurveShape]) {
    // Equal supports have hashes whose bounds overlap, so they are sorted by the exact order and end up side by side.
    let exact_order = |&(_, a): &HashedSupport, &(_, b): &HashedSupport| figures.compare_supports(a, b);
    let supports = curves.iter().map(|curve| curve.support);
    let sorted = sort_descending(supports, |support| figures.support_hash(support), exact_order);

    let are_equal = |&(a_hash, a): &HashedSupport, &(b_hash, b): &HashedSupport| {
        let hashes_differ = matches!(a_hash.compare(b_hash), Ok(Ordering::Less | Ordering::Greater));
        !hashes_differ && figures.compare_supports(a, b) == Ordering::Equal
    };
    for group in sorted.chunk_by(are_equal).filter(|group| group.len() > 1) {
        let Some(first) = group.iter().map(|&(_, support)| support).min() else { continue };
        for &(_, support) in group {
            let curve = &mut curves[support.index()];
            curve.support = first;
            // A segment that runs against its new support has to list its ends the other way around.
            if let Some(ends) = &mut curve.ends
                && figures.is_rightward(support) != figures.is_rightward(first)
            {
                ends.reverse();
            }
        }
    }
}
