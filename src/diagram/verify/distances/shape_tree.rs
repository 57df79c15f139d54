//! Finds a shape that enters a circle, without looking at all of them.
//!
//! Boxes alone would not do: those of concentric circles, or of long parallel diagonals, all overlap. So this is a k-d
//! tree over the four numbers that describe a shape, and each group also has a typical member that all the others stay
//! close to. A circle that is far from the box, or far from the typical member, is far from the whole group.

use std::ops::Range;

use super::inexact_shape::{InexactGeometry, InexactShape};
use crate::geometry::{Circle, Point, Rect, Shape};

/// A group with more members than this is split in two.
const MOST_IN_LEAF: usize = 4;

/// How many numbers describe a shape; see [`control_points`].
const DIMENSIONS: usize = 4;

pub(super) struct ShapeTree {
    /// Ordered so that the members of each group are together.
    members: Vec<IndexedShape>,
    groups: Vec<ShapeGroup>,
    /// The group of all straight shapes and that of all round ones, where there are any.
    roots: Vec<usize>,
}

struct IndexedShape {
    shape: InexactShape,
    /// Its place in the scene.
    index: usize,
}

struct ShapeGroup {
    members: Range<usize>,
    /// The two groups that it is split into. `None` for a leaf.
    children: Option<[usize; 2]>,
    bounds: Rect,
    typical: InexactShape,
    /// No point of a member is further than this from the typical one.
    spread: f64,
}

impl ShapeTree {
    pub fn new(shapes: &[Shape]) -> Self {
        let indexed = |(index, shape)| IndexedShape { shape: InexactShape::of_shape(shape), index };
        let mut members: Vec<IndexedShape> = shapes.iter().enumerate().map(indexed).collect();
        members.sort_by_key(|member| member.shape.is_round());
        let first_round = members.partition_point(|member| !member.shape.is_round());

        let mut tree = Self { members, groups: Vec::new(), roots: Vec::new() };
        for range in [0..first_round, first_round..shapes.len()] {
            if !range.is_empty() {
                let root = tree.add_group(range);
                tree.roots.push(root);
            }
        }
        tree
    }

    /// The index of a shape that enters `circle` by more than its own slack.
    pub fn shape_inside(&self, circle: Circle) -> Option<usize> {
        self.roots.iter().find_map(|&root| self.search(root, circle))
    }

    /// Adds the group of the members in `range` and all groups below it, and gives its index.
    fn add_group(&mut self, range: Range<usize>) -> usize {
        let members = &mut self.members[range.clone()];
        let axis = widest_axis(members);
        let median = members.len() / 2;
        members
            .select_nth_unstable_by(median, |a, b| coordinate(&a.shape, axis).total_cmp(&coordinate(&b.shape, axis)));

        // The control points say nothing of an arc's ends, so only its whole circle can stand for the others.
        let mut typical = members[median].shape;
        if let InexactGeometry::Round { ends, .. } = &mut typical.geometry {
            *ends = None;
        }
        let spread = members.iter().map(|member| deviation(&member.shape, &typical)).fold(0.0, f64::max);
        let bounds = members.iter().map(|member| member.shape.bounds()).fold(typical.bounds(), Rect::union);

        let children = if range.len() > MOST_IN_LEAF {
            let middle = range.start + median;
            Some([self.add_group(range.start..middle), self.add_group(middle..range.end)])
        } else {
            None
        };
        self.groups.push(ShapeGroup { members: range, children, bounds, typical, spread });
        self.groups.len() - 1
    }

    fn search(&self, group: usize, circle: Circle) -> Option<usize> {
        let group = &self.groups[group];
        let Circle { center, radius } = circle;
        if group.bounds.clamp(center).distance(center) >= radius {
            return None;
        }
        if group.typical.distance(center) - group.spread >= radius {
            return None;
        }
        if let Some([first, second]) = group.children {
            return self.search(first, circle).or_else(|| self.search(second, circle));
        }
        let members = &self.members[group.members.clone()];
        members.iter().find(|member| surely_enters(&member.shape, circle)).map(|member| member.index)
    }
}

fn surely_enters(shape: &InexactShape, circle: Circle) -> bool {
    let distance = match shape.geometry {
        // Of an ambiguous arc, only the ends are sure to be there.
        InexactGeometry::Round { ends: Some([from, _]), .. } if shape.is_ambiguous => from.distance(circle.center),
        _ => shape.distance(circle.center),
    };
    distance + shape.slack < circle.radius
}

/// The numbers that describe a shape, as two points: the ends in ascending order, or the centre and (radius, 0).
fn control_points(shape: &InexactShape) -> [Point; 2] {
    match shape.geometry {
        InexactGeometry::Straight { from, to } if (from.x, from.y) <= (to.x, to.y) => [from, to],
        InexactGeometry::Straight { from, to } => [to, from],
        InexactGeometry::Round { circle, .. } => [circle.center, Point::new(circle.radius, 0.0)],
    }
}

fn coordinate(shape: &InexactShape, axis: usize) -> f64 {
    let [first, second] = control_points(shape);
    [first.x, first.y, second.x, second.y][axis]
}

/// The axis along which the members differ most.
fn widest_axis(members: &[IndexedShape]) -> usize {
    let mut widest = 0;
    let mut widest_extent = 0.0;
    for axis in 0..DIMENSIONS {
        let values = members.iter().map(|member| coordinate(&member.shape, axis));
        let extent = values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min);
        if extent > widest_extent {
            widest = axis;
            widest_extent = extent;
        }
    }
    widest
}

/// A bound on how far any point of `shape` is from `typical`, which is of the same kind.
fn deviation(shape: &InexactShape, typical: &InexactShape) -> f64 {
    let own = control_points(shape);
    let other = control_points(typical);
    let first = own[0].distance(other[0]);
    let second = own[1].distance(other[1]);
    // A point of a circle moves with both the centre and the radius. One of a segment moves no more than an end does.
    if shape.is_round() { first + second } else { first.max(second) }
}
