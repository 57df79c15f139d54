//! The geometry of full lines and circles, and of the points where two of them meet, in the numbers of any tier.

use super::ids::SupportId;
use crate::number::{Certain, Number, Sign, Vector};

/// A directed line or circle. A line has the direction of its first segment, and a circle runs counter-clockwise.
#[derive(Clone, Copy)]
pub(crate) enum SupportGeometry<N> {
    /// `along` has any positive length.
    Line { through: Vector<N>, along: Vector<N> },
    /// The square is kept too, because it takes no root even where the radius does.
    Circle { center: Vector<N>, radius: N, radius_squared: N },
}

impl<N: Number> SupportGeometry<N> {
    /// Its four numbers, as they are stored and cached.
    #[inline(always)]
    pub(super) fn to_array(self) -> [N; 4] {
        match self {
            Self::Line { through, along } => [through.x, through.y, along.x, along.y],
            Self::Circle { center, radius, radius_squared } => [center.x, center.y, radius, radius_squared],
        }
    }

    /// The inverse of [`SupportGeometry::to_array`].
    #[inline(always)]
    pub(super) fn from_array(is_line: bool, numbers: [N; 4]) -> Self {
        if is_line {
            let [x, y, along_x, along_y] = numbers;
            Self::Line { through: Vector::new(x, y), along: Vector::new(along_x, along_y) }
        } else {
            let [x, y, radius, radius_squared] = numbers;
            Self::Circle { center: Vector::new(x, y), radius, radius_squared }
        }
    }

    /// The support's direction at one of its points, at some positive length.
    #[inline]
    pub(super) fn tangent(self, at: Vector<N>) -> Vector<N> {
        match self {
            Self::Line { along, .. } => along,
            Self::Circle { center, .. } => (at - center).perp(),
        }
    }

    /// Whether the support's direction at one of its points leads down. The tilt of the sweep rules out a level one.
    #[inline]
    pub(super) fn descends_at(self, at: Vector<N>, up: Vector<N>) -> Certain<bool> {
        Ok(self.tangent(at).dot(up).sign()? == Sign::Negative)
    }

    /// Whether this is a circle, and `at` lies beyond its centre as seen from the half that `heading` follows.
    #[inline(always)]
    pub(super) fn is_towards_other_half(self, at: Vector<N>, heading: Heading, up: Vector<N>) -> Certain<bool> {
        match self {
            Self::Line { .. } => Ok(false),
            Self::Circle { .. } => Ok(self.descends_at(at, up)? != heading.forward),
        }
    }
}

/// A line, or the west or east half of a circle, followed downwards.
///
/// ```text
///                 top
///               .-----.
///    forward   ↓       ↓   not forward
///               '-----'
///                bottom
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading {
    pub support: SupportId,
    /// Whether down is the support's own direction.
    pub forward: bool,
}

impl Heading {
    /// The factor that turns the support's direction into the way down.
    #[inline]
    pub(super) fn sign(self) -> Sign {
        Sign::positive_if(self.forward)
    }
}

/// Names a point where two supports cross or touch, so that any tier can compute it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Crossing {
    /// A line comes before a circle, and otherwise the lower id comes first.
    pub supports: [SupportId; 2],
    /// How the direction turns from the first support to the second there; positive is counter-clockwise. It tells the
    /// two common points apart, and is zero where the supports touch.
    pub turn: Sign,
}

/// The common points of two supports, as a formula whose division and root are not yet taken.
#[derive(Clone, Copy)]
pub(super) enum Intersection<N> {
    /// Two lines meet in `origin + offset / determinant`.
    ///
    /// The determinant is the cross product of their directions, so it is zero if they are parallel.
    Linear { origin: Vector<N>, offset: Vector<N>, determinant: N },
    /// A circle meets a line or another circle in `center + (to_chord ± along_chord·√discriminant) / divisor`.
    ///
    /// ```text
    ///       ●───────────┬──────────▶●      the common chord
    ///        ╲          ▲          ╱
    ///          ╲    to_chord     ╱  radius
    ///            ╲      │      ╱
    ///                center
    /// ```
    ///
    /// The discriminant is Pythagoras' theorem for half the chord, times the divisor. It is negative if the supports
    /// miss each other, and zero if they touch.
    Quadratic { center: Vector<N>, to_chord: Vector<N>, along_chord: Vector<N>, discriminant: N, divisor: N },
}

impl<N: Number> Intersection<N> {
    /// Takes the supports in the order of a [`Crossing`].
    #[inline]
    pub fn of(first: SupportGeometry<N>, second: SupportGeometry<N>) -> Self {
        use SupportGeometry::{Circle, Line};
        match (first, second) {
            (Line { through, along }, Line { through: other_through, along: other_along }) => {
                // through + t·along is on the other line if t·(along × other_along) is this.
                let numerator = (other_through - through).cross(other_along);
                Self::Linear { origin: through, offset: along * numerator, determinant: along.cross(other_along) }
            }
            (Line { through, along }, Circle { center, radius_squared, .. })
            | (Circle { center, radius_squared, .. }, Line { through, along }) => {
                // The chord lies on the line. This is its signed distance from the centre, times |along|.
                let distance = along.cross(through - center);
                let divisor = along.square();
                let discriminant = radius_squared * divisor - distance.square();
                Self::Quadratic { center, to_chord: along.perp() * distance, along_chord: along, discriminant, divisor }
            }
            (
                Circle { center, radius_squared, .. },
                Circle { center: other_center, radius_squared: other_radius_squared, .. },
            ) => {
                // The chord is at right angles to the line between the centres. By the law of cosines, this is its
                // signed distance from the first centre, times |between|.
                let between = other_center - center;
                let divisor = between.square();
                let distance = (divisor + radius_squared - other_radius_squared).half();
                let discriminant = radius_squared * divisor - distance.square();
                let along_chord = between.perp();
                Self::Quadratic { center, to_chord: between * distance, along_chord, discriminant, divisor }
            }
        }
    }

    /// The common point that has this [`Crossing::turn`]. It must exist.
    #[inline]
    pub fn point(&self, turn: Sign) -> Vector<N> {
        match *self {
            Self::Linear { origin, offset, determinant } => origin + offset.over(determinant),
            Self::Quadratic { center, to_chord, along_chord, discriminant, divisor } => {
                let offset = match turn {
                    // The root of a value that may be zero has a wide error bound, so it is left out.
                    Sign::Zero => to_chord,
                    _ => to_chord + along_chord * discriminant.sqrt().signed(turn),
                };
                center + offset.over(divisor)
            }
        }
    }
}
