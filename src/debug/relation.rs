//! Exact tests on a few shapes, for building degenerate scenes on purpose.

use super::lengths::{distance_to_support, miss_of_tangency};
use crate::arrangement::{Arrangement, OBLIQUE, SiteId, SupportId};
use crate::geometry::{Point, Shape};
use crate::number::Sign;
use crate::sweep::Disc;

/// A way in which shapes can be degenerate. A segment or an arc stands for its whole line or circle.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Relation {
    /// The point lies on the curve.
    On(Point, Shape),
    /// The point is the centre of the circle or the arc.
    Center(Point, Shape),
    /// The curves touch.
    Tangent(Shape, Shape),
    /// The points lie on one circle.
    Cocircular([Point; 4]),
}

impl Relation {
    /// Whether it holds exactly, for the decimals that the numbers print as. It does not for a shape that is invalid.
    ///
    /// ```
    /// use beachline::{Shape, debug::Relation};
    ///
    /// let circle = |x, radius| Shape::Circle { center: (x, 0.0).into(), radius };
    /// assert!(Relation::Tangent(circle(0.0, 0.1), circle(0.3, 0.2)).holds());
    /// assert!(!Relation::Tangent(circle(0.0, 0.1), circle(0.1 + 0.2, 0.2)).holds());
    /// ```
    pub fn holds(self) -> bool {
        let Ok(sites) = Arrangement::new(self.shapes(), OBLIQUE) else { return false };
        // Points come first among the sites, in the order of their shapes.
        let first_point = SiteId(0);
        match self {
            Self::On(..) => {
                let Some(curve) = support_of_shape(&sites, 1) else { return false };
                distance_to_support(&sites, first_point, curve) == 0.0
            }
            Self::Center(_, curve) if curve.circle().is_none() => false,
            Self::Center(..) => {
                let Some(circle) = support_of_shape(&sites, 1) else { return false };
                Disc::Point(first_point).distance(Disc::Support(circle), &sites) == 0.0
            }
            Self::Tangent(..) => {
                let [Some(a), Some(b)] = [0, 1].map(|shape| support_of_shape(&sites, shape)) else { return false };
                miss_of_tangency(&sites, [a, b]).is_some_and(|tangency| tangency.miss == 0.0)
            }
            Self::Cocircular(_) => {
                let [a, b, c, d] = [0, 1, 2, 3].map(SiteId);
                let are_distinct = sites.len() == 4;
                are_distinct
                    && sites.orientation([a, b, c]) != Sign::Zero
                    && sites.in_circle([a, b, c], d) == Sign::Zero
            }
        }
    }

    /// Its operands, as a scene.
    fn shapes(self) -> Vec<Shape> {
        match self {
            Self::On(at, curve) | Self::Center(at, curve) => vec![Shape::Point { at }, curve],
            Self::Tangent(a, b) => vec![a, b],
            Self::Cocircular(points) => points.map(|at| Shape::Point { at }).into(),
        }
    }
}

/// The line or circle that a shape lies on. `None` for a shape that is only a point.
fn support_of_shape(sites: &Arrangement, shape: usize) -> Option<SupportId> {
    let mut curves = sites.ids().skip(sites.point_count());
    let piece = curves.find(|&site| sites.owners(site).any(|owner| owner == shape))?;
    Some(sites.curve(piece)?.support)
}
