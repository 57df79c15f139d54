//! Exact tests on a few shapes, for building degenerate scenes on purpose.

use crate::arrangement::{Arrangement, Figures, OBLIQUE, SiteId, SupportGeometry, SupportId};
use crate::geometry::{Point, Shape};
use crate::number::{Certain, Number, Sign, Tier, measure};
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
    /// Whether it holds exactly, for the decimals that the numbers print as.
    ///
    /// ```
    /// use beachline::{Shape, debug::Relation};
    ///
    /// let circle = |x, radius| Shape::Circle { center: (x, 0.0).into(), radius };
    /// assert!(Relation::Tangent(circle(0.0, 0.1), circle(0.3, 0.2)).holds());
    /// assert!(!Relation::Tangent(circle(0.0, 0.1), circle(0.1 + 0.2, 0.2)).holds());
    /// ```
    pub fn holds(self) -> bool {
        let shapes = match self {
            Self::On(at, curve) | Self::Center(at, curve) => vec![Shape::Point { at }, curve],
            Self::Tangent(a, b) => vec![a, b],
            Self::Cocircular(points) => points.map(|at| Shape::Point { at }).into(),
        };
        let Ok(sites) = Arrangement::new(shapes, OBLIQUE) else { return false };
        let support = |shape: usize| {
            let site = sites.ids().skip(sites.point_count()).find(|&site| sites.owners(site).any(|own| own == shape));
            Some(sites.curve(site?)?.support)
        };
        let (figures, [a, b, c, d]) = (&sites.figures, [0, 1, 2, 3].map(SiteId));
        match self {
            Self::On(..) => support(1).is_some_and(|curve| figures.distance_to(a, curve) == 0.0),
            Self::Center(_, curve) => {
                let apart = |circle: SupportId| Disc::Point(a).distance(Disc::Support(circle), &sites);
                curve.circle().and(support(1)).is_some_and(|circle| apart(circle) == 0.0)
            }
            Self::Tangent(..) => {
                support(0).zip(support(1)).and_then(|(a, b)| figures.contact([a, b])).is_some_and(|(gap, _)| gap == 0.0)
            }
            Self::Cocircular(_) => {
                sites.len() == 4
                    && sites.orientation([a, b, c]) != Sign::Zero
                    && sites.in_circle([a, b, c], d) == Sign::Zero
            }
        }
    }
}

/// The size of a length to three digits, however small; and zero only if it is.
pub(super) fn size<T: Tier>(tier: T, length: T::N) -> Certain<f64> {
    match length.sign()? {
        Sign::Zero => Ok(0.0),
        _ => tier.settle([length], 1e-3, 0.0).map(|[size]| size.value.abs().max(f64::MIN_POSITIVE)),
    }
}

impl Figures {
    /// From a point to a whole line or circle.
    pub(super) fn distance_to(&self, point: SiteId, support: SupportId) -> f64 {
        measure!(&self.precision, |tier| {
            let at = self.point(tier, point);
            let (excess, length) = match self.form(tier, support) {
                SupportGeometry::Line { through, along } => (along.cross(at - through), along.square().sqrt()),
                SupportGeometry::Circle { center, radius, radius_squared } => {
                    ((at - center).square() - radius_squared, (at - center).square().sqrt() + radius)
                }
            };
            if excess.sign()? == Sign::Zero { Ok(0.0) } else { size(tier, excess / length) }
        })
    }

    /// By how much two supports miss touching, and about where they would. `None` for lines, and concentric circles.
    pub(super) fn contact(&self, supports: [SupportId; 2]) -> Option<(f64, Point)> {
        measure!(&self.precision, |tier| {
            let (gap, at) = match supports.map(|support| self.form(tier, support)) {
                [SupportGeometry::Line { .. }, SupportGeometry::Line { .. }] => return Ok(None),
                [SupportGeometry::Line { through, along }, SupportGeometry::Circle { center, radius, .. }]
                | [SupportGeometry::Circle { center, radius, .. }, SupportGeometry::Line { through, along }] => {
                    let normal = along.unit().perp();
                    let height = normal.dot(center - through);
                    (height.signed(height.sign()?) - radius, center - normal * height)
                }
                [
                    SupportGeometry::Circle { center, radius, .. },
                    SupportGeometry::Circle { center: other, radius: other_radius, .. },
                ] => {
                    if (other - center).square().sign()? == Sign::Zero {
                        return Ok(None);
                    }
                    let (apart, larger) = ((other - center).square().sqrt(), (radius - other_radius).sign()?);
                    let is_outside = (apart - if larger == Sign::Negative { other_radius } else { radius }).sign()?
                        == Sign::Positive;
                    let (reach, way) = match is_outside {
                        true => (radius + other_radius, Sign::Positive),
                        false => ((radius - other_radius).signed(larger), larger),
                    };
                    (apart - reach, center + (other - center).over(apart).signed(way) * radius)
                }
            };
            let [x, y] = tier.settle([at.x, at.y], 1e-14, self.extent)?;
            Ok(Some((size(tier, gap)?, Point::new(x.shown(), y.shown()))))
        })
    }
}
