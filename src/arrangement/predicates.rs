//! The questions that cutting shapes into sites asks.

use std::cmp::Ordering;

use super::SiteId;
use super::figures::{Crossing, Figures, Meeting, SupportGeometry, SupportId};
use crate::geometry::{Rect, Shape};
use crate::number::{Approx, Certain, Number, Sign, Tier, Vector, decide};

/// A place where the sweep over the shapes stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Landmark {
    Point(SiteId),
    Top(SupportId),
    Bottom(SupportId),
    Crossing(Crossing),
}

/// A line, or the west or east half of a circle, followed downwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading {
    pub support: SupportId,
    /// Whether down is the support's own direction. On a circle, that is the west half.
    pub forward: bool,
}

impl Heading {
    fn sign(self) -> Sign {
        Sign::positive_if(self.forward)
    }
}

impl<N: Number> SupportGeometry<N> {
    /// The support's direction at one of its points.
    #[inline]
    fn tangent(self, at: Vector<N>) -> Vector<N> {
        match self {
            Self::Line { along, .. } => along,
            Self::Circle { center, .. } => (at - center).perp(),
        }
    }

    /// Whether the support's direction at one of its points leads down. The tilt rules out a level one.
    #[inline]
    fn descends(self, at: Vector<N>, up: Vector<N>) -> Certain<bool> {
        Ok(self.tangent(at).dot(up).sign()? == Sign::Negative)
    }
}

impl Figures {
    #[inline(always)]
    pub fn place<T: Tier>(&self, tier: T, mark: Landmark) -> Vector<T::N> {
        let extreme = |support: SupportId, sign: Sign| match self.form(tier, support) {
            SupportGeometry::Circle { center, radius, .. } => center + tier.up() * radius.signed(sign),
            SupportGeometry::Line { through, .. } => through,
        };
        match mark {
            Landmark::Point(point) => self.point(tier, point),
            Landmark::Top(support) => extreme(support, Sign::Positive),
            Landmark::Bottom(support) => extreme(support, Sign::Negative),
            Landmark::Crossing(crossing) => self.crossing(tier, crossing),
        }
    }

    /// A meaningless number, for which all that is stored about `mark` has to be read.
    #[inline(always)]
    pub(super) fn touch(&self, mark: Landmark) -> f64 {
        match mark {
            Landmark::Point(point) => self.stored(point)[0].value + self.stored(point)[1].bound(),
            Landmark::Top(support) | Landmark::Bottom(support) => {
                let support = &self.supports[support.index()];
                support.stored[0].value + support.stored[2].value + f64::from(support.shape)
            }
            Landmark::Crossing(_) => 0.0,
        }
    }

    #[inline]
    pub fn height(&self, mark: Landmark) -> Approx {
        let tier = self.precision.fast();
        self.place(tier, mark).dot(tier.up())
    }

    /// `Greater` if the sweep meets `a` first. Under the tilt, equal heights mean the same place.
    #[inline]
    pub(super) fn compare(&self, &(a_height, a): &(Approx, Landmark), &(b_height, b): &(Approx, Landmark)) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        a_height.compare(b_height).unwrap_or_else(|_| {
            decide!(&self.precision, |tier| (self.place(tier, a) - self.place(tier, b)).dot(tier.up()).sign())
                .ordering()
        })
    }

    /// Whether the direction of `support` leads down at `point`, which lies on it.
    pub(super) fn descends(&self, support: SupportId, point: SiteId) -> bool {
        decide!(&self.precision, |tier| self.form(tier, support).descends(self.point(tier, point), tier.up()))
    }

    /// Where `mark` lies from a curve that the sweep line crosses at its height: `Less` is west, `Equal` on it.
    /// `on_support` says that the mark is known to lie on the curve's support.
    #[inline]
    pub(super) fn side_of(&self, mark: Landmark, curve: Heading, on_support: bool) -> Ordering {
        decide!(&self.precision, |tier| self.side_in(tier, mark, curve, on_support))
    }

    /// The formula of [`Figures::side_of`].
    #[inline(always)]
    pub fn side_in<T: Tier>(&self, tier: T, mark: Landmark, curve: Heading, on_support: bool) -> Certain<Ordering> {
        let (at, form) = (self.place(tier, mark), self.form(tier, curve.support));
        let left = match form {
            _ if on_support => Sign::Zero,
            SupportGeometry::Line { through, along } => along.cross(at - through).sign()?,
            SupportGeometry::Circle { center, radius_squared, .. } => {
                (radius_squared - (at - center).square()).sign()?
            }
        };
        let beyond_other_half = left != Sign::Positive
            && matches!(form, SupportGeometry::Circle { .. })
            && form.descends(at, tier.up())? != curve.forward;
        // The left of a curve that runs downwards is its east.
        Ok(if beyond_other_half { curve.sign() } else { left * curve.sign() }.ordering())
    }

    /// The same for a point of the sweep line at `x`, if that is clear of a rectangle around the curve.
    #[inline(always)]
    pub(super) fn side_of_hull(&self, x: Approx, hull: Rect) -> Option<Ordering> {
        let (is_less, is_greater) = (x.upper() < hull.min.x, x.lower() > hull.max.x);
        // Along the sweep line, x grows to the east if the line's upper side faces up.
        let eastwards = self.precision.up().y.sign().ok().filter(|_| is_less | is_greater)?;
        Some(if is_greater == (eastwards == Sign::Positive) { Ordering::Greater } else { Ordering::Less })
    }

    /// How the way down turns from `a` to `b` at a point of both. Positive if `b` leaves east of `a`.
    pub(super) fn turn(&self, point: SiteId, a: Heading, b: Heading) -> Sign {
        let forward = match self.crossing_of(point) {
            _ if a.support == b.support => Sign::Zero,
            Some(Crossing { supports, turn }) if supports == [a.support, b.support] => turn,
            Some(Crossing { supports, turn }) if supports == [b.support, a.support] => -turn,
            _ => self.turn_of_supports(Landmark::Point(point), [a.support, b.support]),
        };
        forward * a.sign() * b.sign()
    }

    /// How the direction turns from one support to the other at a point of both.
    pub fn turn_of_supports(&self, mark: Landmark, [a, b]: [SupportId; 2]) -> Sign {
        decide!(&self.precision, |tier| {
            let at = self.place(tier, mark);
            self.form(tier, a).tangent(at).cross(self.form(tier, b).tangent(at)).sign()
        })
    }

    /// Whether `point` is an end of the shape that defines `support`, and so known to lie on it.
    pub(super) fn ends_first_shape_of(&self, point: SiteId, support: SupportId) -> bool {
        self.supports[support.index()].ends.is_some_and(|ends| ends.contains(&point))
    }

    /// The west-to-east order in which curves leave `point` downwards: by direction, and then by curvature.
    pub(super) fn leaving_order(&self, point: SiteId, a: Heading, b: Heading) -> Ordering {
        let bend = |curve: Heading| if self.is_line(curve.support) { Sign::Zero } else { curve.sign() };
        if a == b {
            return Ordering::Equal;
        }
        (-self.turn(point, a, b)).ordering().then(bend(a).cmp(&bend(b))).then_with(|| {
            let smaller_first = self.compare_supports(a.support, b.support);
            if a.forward { smaller_first.reverse() } else { smaller_first }
        })
    }

    /// Where `west` next meets its neighbour `east`, if their supports meet in that way on these halves.
    ///
    /// Of two roots only one takes `west` from the west to the east, so there is a single candidate. Whether it is
    /// still ahead, and within both curves, is for the caller to ask.
    pub(super) fn meeting(&self, west: Heading, east: Heading) -> Option<Crossing> {
        let rank = |curve: Heading| (!self.is_line(curve.support), curve.support);
        let (first, second) = if rank(west) < rank(east) { (west, east) } else { (east, west) };
        let crossing_turn = Sign::positive_if(first == east) * west.sign() * east.sign();
        let turn = decide!(&self.precision, |tier| {
            let forms = [self.form(tier, first.support), self.form(tier, second.support)];
            let meeting = Meeting::of(forms[0], forms[1]);
            let Some((_, discriminant)) = meeting.spread else {
                return Ok((meeting.divisor.sign()? == crossing_turn).then_some(crossing_turn));
            };
            let roots = discriminant.sign()?;
            if roots == Sign::Negative {
                return Ok(None);
            }
            let at = meeting.point(crossing_turn * roots);
            for (form, curve) in forms.into_iter().zip([first, second]) {
                if matches!(form, SupportGeometry::Circle { .. }) && form.descends(at, tier.up())? != curve.forward {
                    return Ok(None);
                }
            }
            Ok(Some(crossing_turn * roots))
        })?;
        Some(Crossing { supports: [first.support, second.support], turn })
    }

    /// Whether `point` is straight above (`Positive`) or below the centre of a circle that it lies on.
    pub fn is_pole(&self, point: SiteId, circle: SupportId, which: Sign) -> bool {
        decide!(&self.precision, |tier| {
            let tangent = self.form(tier, circle).tangent(self.point(tier, point));
            Ok(tangent.y.sign()? == Sign::Zero && tangent.x.sign()? == -which)
        })
    }

    /// Whether a line's direction points right, or else straight up.
    pub(super) fn is_rightward(&self, line: SupportId) -> bool {
        match self.precision.shapes()[self.supports[line.index()].shape as usize] {
            Shape::Segment { from, to } => (from.x, from.y) < (to.x, to.y),
            _ => true,
        }
    }

    /// A number that equal supports share, and others seldom do.
    pub(super) fn fingerprint(&self, support: SupportId) -> Approx {
        let arbitrary = Vector::new(Approx::exact(0.573_119_264_807_351), Approx::exact(0.329_470_518_663_127));
        match self.form(self.precision.fast(), support) {
            SupportGeometry::Line { through, along } => along
                .cross(through - arbitrary * Approx::exact(self.extent))
                .signed(Sign::positive_if(self.is_rightward(support))),
            SupportGeometry::Circle { center, radius, .. } => center.dot(arbitrary) + radius,
        }
    }

    /// A total order in which only equal supports tie, whatever their direction. Circles go by radius first.
    pub(super) fn compare_supports(&self, a: SupportId, b: SupportId) -> Ordering {
        let [a_sign, b_sign] = [a, b].map(|support| Sign::positive_if(self.is_rightward(support)));
        decide!(&self.precision, |tier| {
            let differences = match (self.form(tier, a), self.form(tier, b)) {
                (SupportGeometry::Line { .. }, SupportGeometry::Circle { .. }) => return Ok(Ordering::Less),
                (SupportGeometry::Circle { .. }, SupportGeometry::Line { .. }) => return Ok(Ordering::Greater),
                (
                    SupportGeometry::Line { through, along },
                    SupportGeometry::Line { through: other, along: other_along },
                ) => {
                    let turn = along.cross(other_along).signed(a_sign * b_sign);
                    [turn, along.cross(other - through).signed(a_sign), turn]
                }
                (
                    SupportGeometry::Circle { center, radius_squared, .. },
                    SupportGeometry::Circle { center: other, radius_squared: other_squared, .. },
                ) => [radius_squared - other_squared, center.x - other.x, center.y - other.y],
            };
            for difference in differences {
                let sign = difference.sign()?;
                if sign != Sign::Zero {
                    return Ok(sign.ordering());
                }
            }
            Ok(Ordering::Equal)
        })
    }
}
