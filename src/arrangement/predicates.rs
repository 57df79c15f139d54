//! The questions about curves that the sweep over the shapes asks: where a point lies from a curve, in which order
//! curves leave a point, and where two curves cross.

use std::cmp::Ordering;

use super::figures::Figures;
use super::ids::{SiteId, SupportId};
use super::landmark::Landmark;
use super::support::{Crossing, Heading, Intersection, SupportGeometry};
use crate::geometry::{Rect, Shape};
use crate::number::{Approx, Certain, Number, Sign, Tier, Vector, decide};

/// Points against curves.
impl Figures {
    /// Whether the direction of `support` leads down at `point`, which lies on it.
    pub(super) fn descends_at(&self, support: SupportId, point: SiteId) -> bool {
        decide!(&self.precision, |tier| self
            .support_geometry(tier, support)
            .descends_at(self.point(tier, point), tier.up()))
    }

    /// Where a landmark lies from a curve that the sweep line crosses at its height: `Less` is west, and `Equal` on it.
    ///
    /// `on_support` says that the landmark is known to lie on the curve's support, which spares arithmetic a tie.
    #[inline]
    pub(super) fn side_of_curve(&self, landmark: Landmark, curve: Heading, on_support: bool) -> Ordering {
        decide!(&self.precision, |tier| self.side_of_curve_in_tier(tier, landmark, curve, on_support))
    }

    /// The formula of [`Figures::side_of_curve`], in one tier.
    #[inline(always)]
    pub fn side_of_curve_in_tier<T: Tier>(
        &self,
        tier: T,
        landmark: Landmark,
        curve: Heading,
        on_support: bool,
    ) -> Certain<Ordering> {
        let at = self.place(tier, landmark);
        let support = self.support_geometry(tier, curve.support);

        // Positive to the left of the support's own direction, which for a circle is inside.
        let side_of_support = if on_support {
            Sign::Zero
        } else {
            match support {
                SupportGeometry::Line { through, along } => along.cross(at - through).sign()?,
                SupportGeometry::Circle { center, radius_squared, .. } => {
                    (radius_squared - (at - center).square()).sign()?
                }
            }
        };

        // Seen from one half of a circle, what is on or beyond the other half lies the same way as the inside:
        //
        //     west   (   east   )   east        for the half on the left
        let is_beyond_other_half =
            side_of_support != Sign::Positive && support.is_towards_other_half(at, curve, tier.up())?;
        let left = if is_beyond_other_half { Sign::Positive } else { side_of_support };

        // The left of a curve that runs downwards is its east.
        Ok((left * curve.sign()).ordering())
    }

    /// A shortcut for [`Figures::side_of_curve`], from the landmark's `x` and a rectangle around the curve.
    ///
    /// It is `None` unless `x` is certainly outside the rectangle's range of x.
    #[inline(always)]
    pub(super) fn side_of_bounds(&self, x: Approx, bounds: Rect) -> Option<Ordering> {
        let has_less_x = x.upper() < bounds.min.x;
        let has_greater_x = x.lower() > bounds.max.x;
        if !(has_less_x | has_greater_x) {
            return None;
        }
        // East is the way of growing x, unless the sweep is upside down.
        let x_grows_eastwards = self.precision.up().y.sign().ok()? == Sign::Positive;
        Some(if has_greater_x == x_grows_eastwards { Ordering::Greater } else { Ordering::Less })
    }

    /// Whether `point` is an end of the shape that defines `support`, and so is known to lie on it.
    pub(super) fn is_end_of_defining_shape(&self, point: SiteId, support: SupportId) -> bool {
        self.supports[support.index()].ends.is_some_and(|ends| ends.contains(&point))
    }

    /// Whether `point` is straight above (`Positive`) or below the centre of a circle that it lies on.
    ///
    /// This goes by the scene's y axis, whatever the direction of the sweep.
    pub fn is_pole(&self, point: SiteId, circle: SupportId, which: Sign) -> bool {
        decide!(&self.precision, |tier| {
            // A counter-clockwise circle runs straight to the left at its highest point.
            let tangent = self.support_geometry(tier, circle).tangent(self.point(tier, point));
            Ok(tangent.y.sign()? == Sign::Zero && tangent.x.sign()? == -which)
        })
    }
}

/// Curves against curves.
impl Figures {
    /// How the way down turns from `a` to `b` at a point of both. It is positive, which is counter-clockwise, if `b`
    /// leaves east of `a`, and zero if they are tangent.
    pub(super) fn turn(&self, point: SiteId, a: Heading, b: Heading) -> Sign {
        if a.support == b.support {
            return Sign::Zero;
        }
        // A point that was made as the crossing of these two supports knows the answer.
        let turn_of_supports = match self.crossing_of(point) {
            Some(Crossing { supports, turn }) if supports == [a.support, b.support] => turn,
            Some(Crossing { supports, turn }) if supports == [b.support, a.support] => -turn,
            _ => self.turn_of_supports(Landmark::Point(point), [a.support, b.support]),
        };
        turn_of_supports * a.sign() * b.sign()
    }

    /// How the direction turns from one support to the other at a point of both.
    pub(super) fn turn_of_supports(&self, landmark: Landmark, [a, b]: [SupportId; 2]) -> Sign {
        decide!(&self.precision, |tier| {
            let at = self.place(tier, landmark);
            let a_tangent = self.support_geometry(tier, a).tangent(at);
            let b_tangent = self.support_geometry(tier, b).tangent(at);
            a_tangent.cross(b_tangent).sign()
        })
    }

    /// The west-to-east order in which curves leave `point` downwards: by direction, and then by curvature.
    ///
    /// Only equal headings tie.
    pub(super) fn leaving_order(&self, point: SiteId, a: Heading, b: Heading) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        match self.turn(point, a, b) {
            Sign::Positive => Ordering::Less,
            Sign::Negative => Ordering::Greater,
            Sign::Zero => self.curvature_order(a, b),
        }
    }

    /// The west-to-east order of two curves that leave a point in the same direction.
    fn curvature_order(&self, a: Heading, b: Heading) -> Ordering {
        // On the way down, the west half of a circle bends to the east, and the east half to the west.
        let eastward_bend = |curve: Heading| if self.is_line(curve.support) { Sign::Zero } else { curve.sign() };
        if eastward_bend(a) != eastward_bend(b) {
            return eastward_bend(a).cmp(&eastward_bend(b));
        }
        // Two circles bend the same way, and the smaller bends more.
        let smaller_first = self.compare_supports(a.support, b.support);
        if a.forward { smaller_first.reverse() } else { smaller_first }
    }

    /// Where the curve `west` passes to the east of the curve `east` on the way down, or touches it.
    ///
    /// Two supports may cross twice, but only once in that direction, so there is a single candidate. It is `None` if
    /// there is no such point, or if it is on the other half of a circle. Whether it is still ahead of the sweep line,
    /// and before the ends of both curves, is for the caller to ask.
    pub(super) fn crossing_of_neighbours(&self, west: Heading, east: Heading) -> Option<Crossing> {
        let is_west_first = self.crossing_order(west.support) < self.crossing_order(east.support);
        let [first, second] = if is_west_first { [west, east] } else { [east, west] };

        // Below the crossing the two have changed places, so the way down turns counter-clockwise from `east` to
        // `west`.
        let turn_of_headings = Sign::positive_if(!is_west_first);
        let wanted_turn = turn_of_headings * west.sign() * east.sign();

        let turn = decide!(&self.precision, |tier| self.find_common_point(tier, [first, second], wanted_turn))?;
        Some(Crossing { supports: [first.support, second.support], turn })
    }

    /// Looks for a point at which two curves touch, or cross with `wanted_turn`, and gives its [`Crossing::turn`].
    #[inline(always)]
    fn find_common_point<T: Tier>(&self, tier: T, curves: [Heading; 2], wanted_turn: Sign) -> Certain<Option<Sign>> {
        let supports = [self.support_geometry(tier, curves[0].support), self.support_geometry(tier, curves[1].support)];
        let intersection = Intersection::of(supports[0], supports[1]);
        let turn = match intersection {
            Intersection::Linear { determinant, .. } => {
                let has_wanted_turn = determinant.sign()? == wanted_turn;
                return Ok(has_wanted_turn.then_some(wanted_turn));
            }
            Intersection::Quadratic { discriminant, .. } => match discriminant.sign()? {
                Sign::Negative => return Ok(None),
                Sign::Zero => Sign::Zero,
                Sign::Positive => wanted_turn,
            },
        };

        let at = intersection.point(turn);
        for (support, curve) in supports.into_iter().zip(curves) {
            if support.is_towards_other_half(at, curve, tier.up())? {
                return Ok(None);
            }
        }
        Ok(Some(turn))
    }
}

/// Supports against supports, to find those that are equal.
impl Figures {
    /// Whether a line's direction points right, or else straight up. A circle counts as rightward.
    ///
    /// Turning every line rightward gives equal lines equal directions.
    pub(super) fn is_rightward(&self, support: SupportId) -> bool {
        match *self.defining_shape(support) {
            Shape::Segment { from, to } => (from.x, from.y) < (to.x, to.y),
            _ => true,
        }
    }

    /// A number that equal supports share, and others seldom do. It is a hash that has an error bound.
    pub(super) fn support_hash(&self, support: SupportId) -> Approx {
        // Any numbers will do that a scene is unlikely to be aligned with.
        let arbitrary = Vector::new(Approx::exact(0.573_119_264_807_351), Approx::exact(0.329_470_518_663_127));
        match self.support_geometry(self.precision.fast(), support) {
            SupportGeometry::Line { through, along } => {
                // In tier 1, `along` has length one. So this is the line's signed distance from an arbitrary point.
                let distance = along.cross(through - arbitrary * Approx::exact(self.extent));
                distance.signed(Sign::positive_if(self.is_rightward(support)))
            }
            SupportGeometry::Circle { center, radius, .. } => center.dot(arbitrary) + radius,
        }
    }

    /// A total order in which only equal supports tie, whatever their direction.
    ///
    /// Lines come first, by direction and then by position. Circles follow, by radius and then by centre.
    pub(super) fn compare_supports(&self, a: SupportId, b: SupportId) -> Ordering {
        use SupportGeometry::{Circle, Line};
        let a_sign = Sign::positive_if(self.is_rightward(a));
        let b_sign = Sign::positive_if(self.is_rightward(b));
        decide!(&self.precision, |tier| match (self.support_geometry(tier, a), self.support_geometry(tier, b)) {
            (Line { .. }, Circle { .. }) => Ok(Ordering::Less),
            (Circle { .. }, Line { .. }) => Ok(Ordering::Greater),
            (Line { through: a_through, along: a_along }, Line { through: b_through, along: b_along }) => {
                let turn = a_along.cross(b_along).signed(a_sign * b_sign);
                let gap = a_along.cross(b_through - a_through).signed(a_sign);
                lexicographic_order([turn, gap])
            }
            (
                Circle { center: a_center, radius_squared: a_radius_squared, .. },
                Circle { center: b_center, radius_squared: b_radius_squared, .. },
            ) => {
                let between = a_center - b_center;
                lexicographic_order([a_radius_squared - b_radius_squared, between.x, between.y])
            }
        })
    }
}

/// The order that the first difference gives that is not zero.
#[inline]
fn lexicographic_order<N: Number, const COUNT: usize>(differences: [N; COUNT]) -> Certain<Ordering> {
    for difference in differences {
        let sign = difference.sign()?;
        if sign != Sign::Zero {
            return Ok(sign.ordering());
        }
    }
    Ok(Ordering::Equal)
}
