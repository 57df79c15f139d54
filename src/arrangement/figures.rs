//! Points and supports as recipes over the input, which any tier can evaluate.

use super::SiteId;
use crate::collections::id_type;
use crate::geometry::{Circle, Point, Shape};
use crate::number::{Approx, Number, Precision, Sign, Tier, Topic, Vector, measure};

id_type! {
    /// Names a full line or circle. Equal ones share an id.
    pub(crate) SupportId
}

/// How well a stored `f64` must know its value. The error of the input is 2⁻⁵³.
const STORED: f64 = 1.0 / (1_u64 << 44) as f64;
/// The same for the unit normal of a line, which loses the digits that its two ends share.
const STORED_DIRECTION: f64 = 1.0 / (1_u64 << 34) as f64;
/// The accuracy of numbers that are shown or written out: the nearest `f64`, give or take a unit.
const SHOWN: f64 = f64::EPSILON;

/// Where two supports meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Crossing {
    /// A line comes before a circle, and otherwise the lower id comes first.
    pub supports: [SupportId; 2],
    /// How the direction turns from the first support to the second there, which tells the two roots apart. Zero where
    /// they touch.
    pub turn: Sign,
}

/// The geometry of a support. A circle is directed counter-clockwise.
#[derive(Clone, Copy)]
pub(crate) enum SupportGeometry<N> {
    /// `along` has any positive length.
    Line {
        through: Vector<N>,
        along: Vector<N>,
    },
    Circle {
        center: Vector<N>,
        radius: N,
        radius_squared: N,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Support {
    /// In the layout of [`Figures::recipe`], with a unit direction for a line.
    pub stored: [Approx; 4],
    /// The first shape that lies on it, and the ends of that shape.
    pub shape: u32,
    pub ends: Option<[SiteId; 2]>,
    is_line: bool,
}

pub(crate) struct Figures {
    pub precision: Precision,
    /// The longer side of the scene's bounds, or 1 if that is zero.
    pub extent: f64,
    /// The smallest magnitude in the input, apart from zero. A result near zero is measured against this.
    pub grain: f64,
    /// The middle of the scene's bounds.
    pub middle: Point,
    /// The points that shapes name, whose values are the input itself, and then one for each of `crossings`.
    pub(super) points: Vec<[Approx; 2]>,
    pub(super) crossings: Vec<Crossing>,
    pub(super) supports: Vec<Support>,
}

impl Figures {
    #[inline(always)]
    pub fn point_count(&self) -> usize {
        self.points.len()
    }

    #[inline(always)]
    pub fn is_line(&self, support: SupportId) -> bool {
        self.supports[support.index()].is_line
    }

    /// The tier-1 coordinates of a point.
    #[inline(always)]
    pub fn stored(&self, point: SiteId) -> &[Approx; 2] {
        &self.points[point.index()]
    }

    /// `None` for a point that a shape names.
    pub fn crossing_of(&self, point: SiteId) -> Option<Crossing> {
        self.crossings.get((point.index() + self.crossings.len()).wrapping_sub(self.points.len())).copied()
    }

    #[inline(always)]
    pub fn point<T: Tier>(&self, tier: T, point: SiteId) -> Vector<T::N> {
        let stored = self.stored(point);
        let [x, y] = tier.reuse(stored).unwrap_or_else(|| match self.crossing_of(point) {
            Some(crossing) => {
                let at = self.crossing(tier, crossing);
                [at.x, at.y]
            }
            None => stored.map(|coordinate| tier.input(coordinate.value)),
        });
        Vector::new(x, y)
    }

    #[inline(always)]
    pub fn form<T: Tier>(&self, tier: T, support: SupportId) -> SupportGeometry<T::N> {
        let Support { stored, shape, is_line, .. } = &self.supports[support.index()];
        let [x, y, a, b] = tier
            .reuse(stored)
            .unwrap_or_else(|| tier.memo((Topic::Support, [*shape, 0, 0]), || self.recipe(tier, *shape)));
        if *is_line {
            SupportGeometry::Line { through: Vector::new(x, y), along: Vector::new(a, b) }
        } else {
            SupportGeometry::Circle { center: Vector::new(x, y), radius: a, radius_squared: b }
        }
    }

    /// `along`, the direction that [`Figures::form`] gave for this line, at length one.
    #[inline(always)]
    pub fn unit<T: Tier>(&self, tier: T, line: SupportId, along: Vector<T::N>) -> Vector<T::N> {
        let Support { stored: [.., x, y], shape, .. } = self.supports[line.index()];
        let [x, y] = tier.reuse(&[x, y]).unwrap_or_else(|| {
            tier.memo((Topic::Direction, [shape, 0, 0]), || {
                let unit = along.unit();
                [unit.x, unit.y]
            })
        });
        Vector::new(x, y)
    }

    /// A point and a direction for a segment; the centre, the radius and its square for a circle or an arc.
    fn recipe<T: Tier>(&self, tier: T, shape: u32) -> [T::N; 4] {
        match self.precision.shapes()[shape as usize] {
            Shape::Point { at } => [at.x, at.y, 0.0, 0.0].map(|number| tier.input(number)),
            Shape::Segment { from, to } => {
                let (from, to) = (tier.input_point(from), tier.input_point(to));
                [from.x, from.y, to.x - from.x, to.y - from.y]
            }
            Shape::Circle { center, radius } => {
                let radius = tier.input(radius);
                [tier.input(center.x), tier.input(center.y), radius, radius.square()]
            }
            Shape::Arc { center, from, to } => {
                let (from, to) = (tier.input_point(from), tier.input_point(to));
                let (chord, hint) = (to - from, tier.input_point(center) - from);
                let spoke = hint - chord * ((hint - chord.half()).dot(chord) / chord.square());
                let radius_squared = spoke.square();
                [from.x + spoke.x, from.y + spoke.y, radius_squared.sqrt(), radius_squared]
            }
        }
    }

    /// Gives the shape, which is not a point, a support of its own.
    pub(super) fn add_support(&mut self, shape: u32, ends: Option<[SiteId; 2]>) -> SupportId {
        let is_line = matches!(self.precision.shapes()[shape as usize], Shape::Segment { .. });
        let stored = measure!(&self.precision, |tier| {
            let [x, y, a, b] = self.recipe(tier, shape);
            if is_line {
                let unit = Vector::new(a, b).unit();
                let [a, b] = tier.accept([tier.round(unit.x), tier.round(unit.y)], STORED_DIRECTION, 0.0)?;
                Ok([tier.round_length(x), tier.round_length(y), a, b])
            } else {
                let [x, y, radius] = tier.settle([x, y, a], STORED, 0.0)?;
                Ok([x, y, radius, radius.square()])
            }
        });
        self.supports.push(Support { stored, shape, ends, is_line });
        SupportId(self.supports.len() as u32 - 1)
    }

    pub(super) fn add_crossing(&mut self, crossing: Crossing) -> SiteId {
        let stored = self.measure_crossing(crossing, STORED);
        self.points.push(stored);
        self.crossings.push(crossing);
        SiteId(self.points.len() as u32 - 1)
    }

    pub(super) fn measure_crossing(&self, crossing: Crossing, share: f64) -> [Approx; 2] {
        measure!(&self.precision, |tier| {
            let at = self.crossing(tier, crossing);
            tier.settle([at.x, at.y], share, self.grain)
        })
    }

    pub(super) fn crossing<T: Tier>(&self, tier: T, crossing: Crossing) -> Vector<T::N> {
        let Crossing { supports: [a, b], turn } = crossing;
        let [x, y] = tier.memo((Topic::Crossing, [a.0, b.0, turn as u32]), || {
            let at = Meeting::of(self.form(tier, a), self.form(tier, b)).point(turn);
            [at.x, at.y]
        });
        Vector::new(x, y)
    }

    pub fn rounded_point(&self, point: SiteId) -> Point {
        let [x, y] = self.crossing_of(point).map_or(*self.stored(point), |c| self.measure_crossing(c, SHOWN));
        Point::new(x.shown(), y.shown())
    }

    /// `None` for a line.
    pub fn rounded_circle(&self, support: SupportId) -> Option<Circle> {
        let shape = self.supports[support.index()].shape;
        match self.precision.shapes()[shape as usize] {
            Shape::Circle { center, radius } => Some(Circle { center, radius }),
            Shape::Arc { .. } => {
                let [x, y, radius] = measure!(&self.precision, |tier| {
                    let [x, y, radius, _] = self.recipe(tier, shape);
                    tier.settle([x, y, radius], SHOWN / 1.5, 0.0)
                });
                Some(Circle { center: Point::new(x.shown(), y.shown()), radius: radius.value })
            }
            Shape::Point { .. } | Shape::Segment { .. } => None,
        }
    }
}

/// The meeting points of two supports: `base + (middle ± spread·√discriminant) / divisor`.
pub(super) struct Meeting<N> {
    base: Vector<N>,
    middle: Vector<N>,
    /// `None` for two lines. The discriminant is negative if the supports miss each other, and zero if they touch.
    pub spread: Option<(Vector<N>, N)>,
    pub divisor: N,
}

impl<N: Number> Meeting<N> {
    #[inline]
    pub fn of(a: SupportGeometry<N>, b: SupportGeometry<N>) -> Self {
        match (a, b) {
            (SupportGeometry::Line { through, along }, SupportGeometry::Line { through: other, along: across }) => {
                Self {
                    base: through,
                    middle: along * (other - through).cross(across),
                    spread: None,
                    divisor: along.cross(across),
                }
            }
            (SupportGeometry::Line { through, along }, SupportGeometry::Circle { center, radius_squared, .. })
            | (SupportGeometry::Circle { center, radius_squared, .. }, SupportGeometry::Line { through, along }) => {
                let (offset, divisor) = (along.cross(through - center), along.square());
                let spread = Some((along, radius_squared * divisor - offset.square()));
                Self { base: center, middle: along.perp() * offset, spread, divisor }
            }
            (
                SupportGeometry::Circle { center, radius_squared, .. },
                SupportGeometry::Circle { center: other, radius_squared: other_squared, .. },
            ) => {
                let between = other - center;
                let divisor = between.square();
                let offset = (divisor + radius_squared - other_squared).half();
                let spread = Some((between.perp(), radius_squared * divisor - offset.square()));
                Self { base: center, middle: between * offset, spread, divisor }
            }
        }
    }

    #[inline]
    pub fn point(&self, turn: Sign) -> Vector<N> {
        let offset = match self.spread {
            Some((spread, discriminant)) if turn != Sign::Zero => {
                self.middle + spread * discriminant.sqrt().signed(turn)
            }
            _ => self.middle,
        };
        self.base + offset.over(self.divisor)
    }
}
