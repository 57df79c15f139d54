//! The bisector of two sides as a conic in the numbers of one tier, and its rounding to a [`Conic`] in `f64`.
//!
//! The conic and the parameters of its ends are measured in as many bits as they need. So a hyperbola that is thinner
//! than rounding still goes the right way around its tip, and a sliver of an ellipse is not taken for a whole turn.

use std::f64::consts::TAU;

use super::oriented_site::{ExactCircle, OrientedSite};
use crate::arrangement::Arrangement;
use crate::geometry::{Conic, ConicKind, Point, Vec2};
use crate::number::{Certain, Number, Sign, Tier, Vector};

/// How well the numbers of a conic are measured: each within `share` of the sum of its own size and `unit`.
#[derive(Clone, Copy)]
pub(super) struct ConicAccuracy {
    share: f64,
    /// A length. It is also how far a straight edge goes for each unit of its parameter.
    unit: f64,
}

impl ConicAccuracy {
    /// The errors of several numbers add up in a point of the conic, so each gets only this part of the tolerance.
    const PARTS_OF_TOLERANCE: f64 = 8.0;
    /// A few roundings, which no `f64` can do better than.
    const FINEST_SHARE: f64 = 4.0 * f64::EPSILON;
    /// However large the tolerance is, a conic keeps four digits.
    const COARSEST_SHARE: f64 = 1e-4;

    /// What keeps points near the scene within `tolerance` of the conic, or as near as their `f64` can be.
    pub fn new(sites: &Arrangement, tolerance: f64) -> Self {
        let figures = &sites.figures;
        let share = tolerance / figures.extent / Self::PARTS_OF_TOLERANCE;
        let share = share.clamp(Self::FINEST_SHARE, Self::COARSEST_SHARE);
        let unit = tolerance / share / Self::PARTS_OF_TOLERANCE;
        Self { share, unit: unit.min(figures.extent).max(figures.smallest_magnitude) }
    }

    /// A vector of lengths in `f64`, to within the share of its own size plus `floor`.
    fn round_vector<T: Tier>(self, tier: T, vector: Vector<T::N>, floor: f64) -> Certain<Vec2> {
        let [x, y] = tier.round_to_accuracy([vector.x, vector.y], self.share, floor)?;
        Ok(Vec2::new(x.shown(), y.shown()))
    }

    /// A plain number in `f64`, to within the share of its own size plus one.
    fn round_number<T: Tier>(self, tier: T, number: T::N) -> Certain<f64> {
        let [number] = tier.require_accuracy([tier.round(number)], self.share, 1.0)?;
        Ok(number.shown())
    }
}

/// The kind of curve that is equally far from two sides.
pub(super) fn kind_between<N: Number>(a: OrientedSite<N>, b: OrientedSite<N>) -> Certain<ConicKind> {
    use OrientedSite::{Flat, Round};
    Ok(match (a, b) {
        (Flat { .. }, Flat { .. }) => ConicKind::Line,
        (Round { .. }, Flat { .. }) | (Flat { .. }, Round { .. }) => ConicKind::Parabola,
        // Between an inside and an outside, the distances to the two centres have a constant sum.
        (Round { .. }, Round { .. }) if a.outward() != b.outward() => ConicKind::Ellipse,
        // Otherwise they have a constant difference, that of the radii.
        (Round { radius, .. }, Round { radius: other_radius, .. }) => match (radius - other_radius).sign()? {
            Sign::Zero => ConicKind::Line,
            Sign::Negative | Sign::Positive => ConicKind::Hyperbola,
        },
    })
}

/// The two ends of a piece of a conic.
#[derive(Clone, Copy)]
pub(super) struct PieceEnds<N> {
    /// `None` if the piece comes from infinity, or is a whole ellipse.
    pub start: Option<Vector<N>>,
    /// `None` if it goes to infinity, or is a whole ellipse.
    pub end: Option<Vector<N>>,
    /// Whether both are known, without arithmetic, to be the same point.
    pub are_same: bool,
}

/// A whole conic in the numbers of one tier. The fields mean what those of [`Conic`] do; [`ConicKind`] has the
/// formulas.
#[derive(Clone, Copy)]
pub(super) struct ExactConic<N> {
    kind: ConicKind,
    apex: Vector<N>,
    axis: Vector<N>,
    across: Vector<N>,
}

impl<N: Number> ExactConic<N> {
    /// The line through `apex` in `direction`, which has length one.
    pub fn line<T: Tier<N = N>>(tier: T, accuracy: ConicAccuracy, apex: Vector<N>, direction: Vector<N>) -> Self {
        let zero = tier.constant(0.0);
        let across = direction * tier.length(accuracy.unit);
        Self { kind: ConicKind::Line, apex, axis: Vector::new(zero, zero), across }
    }

    /// The points that are equally far from two sides, directed so that `left` is on the left.
    pub fn bisector<T: Tier<N = N>>(
        tier: T,
        accuracy: ConicAccuracy,
        left: OrientedSite<N>,
        right: OrientedSite<N>,
    ) -> Certain<Self> {
        use OrientedSite::{Flat, Round};
        let kind = kind_between(left, right)?;
        let separation = left.separation(right);
        match (left, right) {
            (Flat { through, normal }, Flat { through: other_through, normal: other_normal }) => {
                // The bisector is at right angles to the difference of the normals. Going that way from `through`, this
                // is where both lines are equally far.
                let apart = normal - other_normal;
                let apex = through + apart * (other_normal.dot(through - other_through) / apart.square());
                Ok(Self::line(tier, accuracy, apex, apart.perp().unit()))
            }
            (Flat { normal, .. }, Round { center, outward, .. }) => {
                Ok(Self::parabola(center, normal, separation, outward))
            }
            (Round { center, outward, .. }, Flat { normal, .. }) => {
                Ok(Self::parabola(center, normal, separation, -outward))
            }
            (Round { center, radius, outward }, Round { center: other_center, radius: other_radius, .. }) => {
                let circles =
                    [ExactCircle { center, radius }, ExactCircle { center: other_center, radius: other_radius }];
                Self::between_circles(tier, accuracy, kind, circles, outward, separation)
            }
        }
    }

    /// The parabola with this focus, whose directrix has the unit `normal` and is `separation` behind the focus.
    /// `sense` says in which direction it runs.
    ///
    /// The apex is halfway between the focus and the directrix. With s for the separation, and measured from the apex,
    /// the parabola is y = x²/(2·s), which x = s·t and y = s·t²/2 satisfy.
    fn parabola(focus: Vector<N>, normal: Vector<N>, separation: N, sense: Sign) -> Self {
        let axis = normal * separation.half();
        Self { kind: ConicKind::Parabola, apex: focus - axis, axis, across: normal.perp() * separation.signed(sense) }
    }

    /// The bisector of two round sides, given with their signed radii. `outward` is that of the left one.
    ///
    /// The centres are its foci, 2c apart. Its semi-axis a along the line through them is half the difference of the
    /// signed radii. The other semi-axis b has b² = |c² − a²|, which is half the size of the `separation`.
    fn between_circles<T: Tier<N = N>>(
        tier: T,
        accuracy: ConicAccuracy,
        kind: ConicKind,
        [left, right]: [ExactCircle<N>; 2],
        outward: Sign,
        separation: N,
    ) -> Certain<Self> {
        let apart = right.center - left.center;
        let middle = left.center + apart.half();
        let towards_right = match apart.square().sign()? {
            // Between concentric circles the bisector is a circle, and any axis will do.
            Sign::Zero => Vector::new(tier.constant(1.0), tier.constant(0.0)),
            _ => apart.unit(),
        };
        let semi_axis = towards_right * (left.radius - right.radius).half();
        Ok(match kind {
            ConicKind::Line => Self::line(tier, accuracy, middle, towards_right.perp().signed(outward)),
            // The apex is the one nearest to the inner circle.
            ConicKind::Ellipse => {
                let across = -towards_right.perp() * (-separation).half().sqrt();
                Self { kind, apex: middle - semi_axis, axis: semi_axis, across }
            }
            // Of the hyperbola's two branches, it is the one that bends around the centre of the smaller circle.
            _ => {
                let axis = semi_axis.signed(outward);
                let across = towards_right.perp() * separation.half().sqrt().signed(outward);
                Self { kind, apex: middle + axis, axis, across }
            }
        })
    }

    /// A piece of this conic in `f64`. `ends` is called only once this tier has proved good enough for the conic
    /// itself.
    pub fn piece<T: Tier<N = N>>(
        self,
        tier: T,
        accuracy: ConicAccuracy,
        ends: impl FnOnce() -> PieceEnds<N>,
    ) -> Certain<Conic> {
        let across = accuracy.round_vector(tier, self.across, 0.0)?;
        let axis = accuracy.round_vector(tier, self.axis, across.length())?;
        let apex = Point::default() + accuracy.round_vector(tier, self.apex, accuracy.unit)?;

        let ends = ends();
        let (start, end) = if self.kind == ConicKind::Ellipse {
            self.angles_on_ellipse(tier, accuracy, ends)?
        } else {
            let start = ends.start.map_or(Ok(f64::NEG_INFINITY), |at| self.parameter_at(tier, accuracy, at))?;
            let end = ends.end.map_or(Ok(f64::INFINITY), |at| self.parameter_at(tier, accuracy, at))?;
            (start, end)
        };
        // Rounding may swap the ends of a very short piece.
        Ok(Conic { kind: self.kind, apex, axis, across, start, end: end.max(start) })
    }

    /// The parameter of a point of a line, a parabola or a hyperbola.
    fn parameter_at<T: Tier<N = N>>(self, tier: T, accuracy: ConicAccuracy, at: Vector<N>) -> Certain<f64> {
        let weight = accuracy.round_number(tier, self.weight_of_across(at - self.apex))?;
        Ok(if self.kind == ConicKind::Hyperbola { weight.asinh() } else { weight })
    }

    /// The first and the last parameter of a piece of an ellipse.
    fn angles_on_ellipse<T: Tier<N = N>>(
        self,
        tier: T,
        accuracy: ConicAccuracy,
        ends: PieceEnds<N>,
    ) -> Certain<(f64, f64)> {
        let (Some(from), Some(to)) = (ends.start, ends.end) else { return Ok((0.0, TAU)) };
        let from = self.cosine_and_sine(tier, from);
        let to = self.cosine_and_sine(tier, to);
        let round = |number: N| accuracy.round_number(tier, number);

        let start = round(from.y)?.atan2(round(from.x)?);
        let smaller_angle = round(from.cross(to))?.abs().atan2(round(from.dot(to))?);
        // An exact sign says which way around the piece goes. No edge has length zero, so equal ends are a whole turn
        // apart.
        let is_under_half_turn = !ends.are_same && from.cross(to).sign()? == Sign::Positive;
        let angle = if is_under_half_turn { smaller_angle } else { TAU - smaller_angle };
        Ok((start, start + angle))
    }

    /// (cos t, sin t) for the point `apex + axis·(1 − cos t) + across·sin t` of an ellipse.
    fn cosine_and_sine<T: Tier<N = N>>(self, tier: T, at: Vector<N>) -> Vector<N> {
        let offset = at - self.apex;
        let cosine = tier.constant(1.0) - offset.dot(self.axis) / self.axis.square();
        Vector::new(cosine, self.weight_of_across(offset))
    }

    /// How many times `across` is in the offset from the apex to a point of the conic: t, sin t or sinh t, by its kind.
    fn weight_of_across(self, offset: Vector<N>) -> N {
        offset.dot(self.across) / self.across.square()
    }
}
