//! What all checks of distances share.

use super::inexact_shape::{InexactShape, ROUNDING, magnitude};
use super::shape_tree::ShapeTree;
use crate::diagram::verify::plain::PlainDiagram;
use crate::geometry::{Circle, Point, Rect, Shape};

/// Beyond this magnitude, a point is not checked.
const MOST_MAGNITUDE: f64 = 1e200;

/// A diagram with its shapes and sites made ready for measuring.
pub(super) struct MeasuredScene<'a> {
    pub diagram: &'a PlainDiagram,
    pub sites: Vec<InexactShape>,
    pub bounds: Rect,
    /// The slack of a result near zero, where a slack in proportion to the result would be none.
    pub least_slack: f64,
    shapes: ShapeTree,
}

impl<'a> MeasuredScene<'a> {
    pub fn new(diagram: &'a PlainDiagram) -> Self {
        let sizes = diagram.shapes.iter().flat_map(Shape::numbers).map(f64::abs);
        let smallest_number = sizes.filter(|&size| size > 0.0).reduce(f64::min).unwrap_or(0.0);
        Self {
            diagram,
            sites: diagram.sites.iter().map(|site| InexactShape::of_site(&site.geometry)).collect(),
            bounds: Shape::bounds_of(&diagram.shapes).unwrap_or(Rect::around(Point::default(), 1.0)),
            least_slack: ROUNDING * smallest_number,
            shapes: ShapeTree::new(&diagram.shapes),
        }
    }

    /// The index of a shape that enters `circle` by more than `slack`, if there is one.
    pub fn shape_inside(&self, circle: Circle, slack: f64) -> Option<usize> {
        let radius = circle.radius - slack;
        if radius > 0.0 { self.shapes.shape_inside(Circle { radius, ..circle }) } else { None }
    }
}

/// What rounding may do to the distances from the centre of a circle.
pub(super) fn circle_slack(circle: Circle) -> f64 {
    ROUNDING * (magnitude(circle.center) + circle.radius)
}

/// Nearly collinear sites can have a vertex so far away that it overflows the parameter of an edge of the finest
/// detail.
pub(super) fn is_too_far_to_check(point: Point) -> bool {
    magnitude(point) > MOST_MAGNITUDE || !point.is_finite()
}
