//! The result of the sweep for nesting: a forest of circles.

use super::sweep::{CrossingCircles, NestingSweep};
use crate::Error;
use crate::algorithms::descriptor::AcceptedShapes;
use crate::collections::Groups;
use crate::geometry::Shape;

/// The inclusion hierarchy of circles that do not cross.
///
/// A vertical line sweeps from left to right, and keeps the intervals that the circles cut it into in a balanced tree.
/// Circles may touch. Of equal circles, each is inside the one before it. A point is a circle that contains nothing,
/// and is outside a circle that it lies on.
///
/// ```
/// use beachline::{Diagram, Shape, algorithms::Nesting};
///
/// let circle = |x, radius| Shape::Circle { center: (x, 0.0).into(), radius };
/// let shapes = [circle(1.0, 1.0), circle(0.0, 4.0), circle(-2.0, 2.0), circle(-2.0, 0.5)];
/// let nesting = Nesting::new(shapes)?;
/// assert_eq!(nesting.parents(), [Some(1), None, Some(1), Some(2)]);
/// assert_eq!(nesting.children(Some(1)), [2, 0]);
///
/// // The diagram of one level: a circle and its children.
/// let level: Vec<Shape> = [1, 2, 0].map(|index| shapes[index]).into();
/// assert!(Diagram::compute(level)?.verify().is_empty());
/// # Ok::<(), beachline::Error>(())
/// ```
#[derive(Clone)]
pub struct Nesting {
    parents: Vec<Option<usize>>,
    /// Under the [`group_of`] their parent.
    children: Groups<usize>,
    /// The geometric tests that it took.
    pub(super) operations: u64,
}

/// Group zero is for the shapes that are inside no circle.
fn group_of(parent: Option<usize>) -> usize {
    parent.map_or(0, |parent| parent + 1)
}

impl Nesting {
    /// Fails on a segment or an arc, and on circles that cross.
    pub fn new(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        let shapes = shapes.as_ref();
        Shape::validate_all(shapes)?;
        AcceptedShapes::Circles.check(shapes)?;
        let mut sweep = NestingSweep::new(shapes.into());
        for event in sweep.events() {
            sweep.handle(event).map_err(|CrossingCircles(pair)| Error::Crossing(pair))?;
        }
        Ok(Self::from_sweep(sweep))
    }

    /// The hierarchy of the shapes that the sweep has placed so far.
    pub(super) fn from_sweep(sweep: NestingSweep) -> Self {
        let NestingSweep { parents, placed, operations, .. } = sweep;
        let grouped: Vec<(u32, usize)> = placed.iter().map(|&child| (group_of(parents[child]) as u32, child)).collect();
        let children = Groups::new(parents.len() + 1, &grouped);
        Self { parents, children, operations }
    }

    /// For each shape, the index of the smallest circle that contains it.
    pub fn parents(&self) -> &[Option<usize>] {
        &self.parents
    }

    /// The shapes directly inside a circle, or for `None` inside none, from left to right.
    pub fn children(&self, circle: Option<usize>) -> &[usize] {
        &self.children[group_of(circle)]
    }

    /// Every shape with the number of circles around it, each before those inside it.
    #[doc(alias = "preorder")]
    pub fn outline(&self) -> impl Iterator<Item = (usize, usize)> {
        // Depth first, without recursion, since circles may be nested a million deep. Siblings are pushed from right to
        // left, to come off the stack from left to right.
        let mut stack: Vec<(usize, usize)> = self.children(None).iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (shape, depth) = stack.pop()?;
            let children = self.children(Some(shape));
            stack.extend(children.iter().rev().map(|&child| (child, depth + 1)));
            Some((shape, depth))
        })
    }
}
