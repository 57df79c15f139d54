//! The points and supports of a scene, which any tier can compute from the input.
//!
//! Each is stored in two ways: as `f64` values with error bounds, which tier 1 uses as they are, and as the shape or
//! the [`Crossing`] that defines it, from which a wider tier computes it again.

use std::sync::Arc;

use super::ids::{SiteId, SupportId};
use super::support::{Crossing, Intersection, SupportGeometry};
use crate::geometry::{Circle, Point, Rect, Shape};
use crate::number::{Approx, CacheKind, Number, Precision, Tier, Vector, measure};

/// The relative error that a stored value may have: 2⁻⁴⁴, against the 2⁻⁵³ of the input. The looser it is, the more
/// predicates leave tier 1; the tighter, the more values have to be measured in a wider tier.
const STORED_ACCURACY: f64 = 1.0 / (1_u64 << 44) as f64;

/// The same for the unit vector along a line, which loses the digits that the two ends of its segment share.
const STORED_DIRECTION_ACCURACY: f64 = 1.0 / (1_u64 << 34) as f64;

/// The relative error of numbers that are shown or written out: the nearest `f64`, give or take a unit.
const SHOWN_ACCURACY: f64 = f64::EPSILON;

/// The same for a circle. |x| + |y| is at most √2 times the length of the centre, so the error stays within
/// [`SHOWN_ACCURACY`] of that length plus the radius.
const SHOWN_CIRCLE_ACCURACY: f64 = SHOWN_ACCURACY / 1.5;

/// A full line or circle that shapes lie on.
#[derive(Clone, Copy)]
pub(super) struct Support {
    /// As [`SupportGeometry::to_array`] lays it out. The direction of a line has length one.
    pub stored: [Approx; 4],
    /// The index of the shape that defines it, which is the first that lies on it.
    pub shape: u32,
    /// The ends of that shape, unless it is a circle.
    pub ends: Option<[SiteId; 2]>,
    is_line: bool,
}

/// The points and supports of a scene, with the tiers to compute them in.
pub(crate) struct Figures {
    pub precision: Precision,
    /// The longer side of the scene's bounds, or 1 if that is zero.
    pub extent: f64,
    /// The smallest magnitude in the input apart from zero, or `extent` if that is less. The error of a result near
    /// zero is measured against this.
    pub smallest_magnitude: f64,
    /// The middle of the scene's bounds.
    pub middle: Point,
    /// The points that shapes name, whose values are the input itself, and then one for each of `crossings`.
    pub(super) points: Vec<[Approx; 2]>,
    pub(super) crossings: Vec<Crossing>,
    pub(super) supports: Vec<Support>,
}

/// Adding points and supports.
impl Figures {
    /// With no points and no supports yet. The shapes must be valid, and `bounds` must be theirs.
    pub(super) fn new(shapes: Arc<[Shape]>, bounds: Option<Rect>, angle: f64) -> Self {
        let extent = bounds.map(Rect::size).filter(|size| size.is_normal()).unwrap_or(1.0);
        let magnitudes = shapes.iter().flat_map(Shape::numbers).map(f64::abs);
        let smallest_magnitude = magnitudes.filter(|&magnitude| magnitude > 0.0).fold(extent, f64::min);
        Self {
            extent,
            smallest_magnitude,
            middle: bounds.map(Rect::center).unwrap_or_default(),
            points: Vec::with_capacity(shapes.len()),
            crossings: Vec::new(),
            supports: Vec::new(),
            precision: Precision::new(shapes, angle),
        }
    }

    /// Adds a point of the input. All of these have to be added before any crossing.
    #[inline]
    pub(super) fn add_input_point(&mut self, [x, y]: [f64; 2]) -> SiteId {
        self.points.push([Approx::decimal(x), Approx::decimal(y)]);
        SiteId(self.points.len() as u32 - 1)
    }

    pub(super) fn add_crossing(&mut self, crossing: Crossing) -> SiteId {
        let stored = self.measure_crossing(crossing, STORED_ACCURACY);
        self.points.push(stored);
        self.crossings.push(crossing);
        SiteId(self.points.len() as u32 - 1)
    }

    /// Gives a shape, which must not be a point, a support of its own.
    pub(super) fn add_support(&mut self, shape: u32, ends: Option<[SiteId; 2]>) -> SupportId {
        let is_line = matches!(self.precision.shapes()[shape as usize], Shape::Segment { .. });
        let stored = measure!(&self.precision, |tier| match self.support_of_shape(tier, shape) {
            SupportGeometry::Line { through, along } => {
                let unit = along.unit();
                let rounded_unit = [tier.round(unit.x), tier.round(unit.y)];
                let [unit_x, unit_y] = tier.require_accuracy(rounded_unit, STORED_DIRECTION_ACCURACY, 0.0)?;
                Ok([tier.round_length(through.x), tier.round_length(through.y), unit_x, unit_y])
            }
            SupportGeometry::Circle { center, radius, .. } => {
                let [x, y, radius] = tier.round_to_accuracy([center.x, center.y, radius], STORED_ACCURACY, 0.0)?;
                Ok([x, y, radius, radius.square()])
            }
        });
        self.supports.push(Support { stored, shape, ends, is_line });
        SupportId(self.supports.len() as u32 - 1)
    }
}

/// Looking up.
impl Figures {
    #[inline(always)]
    pub fn point_count(&self) -> usize {
        self.points.len()
    }

    /// The number of points that shapes name. They have the lowest ids.
    #[inline]
    pub fn input_point_count(&self) -> usize {
        self.points.len() - self.crossings.len()
    }

    /// The coordinates of a point in tier 1.
    #[inline(always)]
    pub fn stored(&self, point: SiteId) -> &[Approx; 2] {
        &self.points[point.index()]
    }

    /// What defines a point. `None` for one that a shape names.
    pub fn crossing_of(&self, point: SiteId) -> Option<Crossing> {
        let index = point.index().checked_sub(self.input_point_count())?;
        self.crossings.get(index).copied()
    }

    #[inline(always)]
    pub fn is_line(&self, support: SupportId) -> bool {
        self.supports[support.index()].is_line
    }

    pub(super) fn defining_shape(&self, support: SupportId) -> &Shape {
        &self.precision.shapes()[self.supports[support.index()].shape as usize]
    }

    /// A key that sorts supports as a [`Crossing`] lists them: lines before circles, and then by id.
    #[inline]
    pub(super) fn crossing_order(&self, support: SupportId) -> impl Ord + use<> {
        (!self.is_line(support), support)
    }
}

/// Computing in a tier.
impl Figures {
    #[inline(always)]
    pub fn point<T: Tier>(&self, tier: T, point: SiteId) -> Vector<T::N> {
        let stored = self.stored(point);
        if let Some([x, y]) = tier.reuse(stored) {
            return Vector::new(x, y);
        }
        match self.crossing_of(point) {
            Some(crossing) => self.crossing_point(tier, crossing),
            None => {
                let [x, y] = stored;
                tier.input_point(Point::new(x.value, y.value))
            }
        }
    }

    pub(super) fn crossing_point<T: Tier>(&self, tier: T, crossing: Crossing) -> Vector<T::N> {
        let Crossing { supports: [first, second], turn } = crossing;
        let [x, y] = tier.cached((CacheKind::Crossing, [first.0, second.0, turn as u32]), || {
            let at =
                Intersection::of(self.support_geometry(tier, first), self.support_geometry(tier, second)).point(turn);
            [at.x, at.y]
        });
        Vector::new(x, y)
    }

    /// The geometry of a support.
    #[inline(always)]
    pub fn support_geometry<T: Tier>(&self, tier: T, support: SupportId) -> SupportGeometry<T::N> {
        let &Support { ref stored, shape, is_line, .. } = &self.supports[support.index()];
        let numbers = match tier.reuse(stored) {
            Some(numbers) => numbers,
            None => tier.cached((CacheKind::Support, [shape, 0, 0]), || self.support_of_shape(tier, shape).to_array()),
        };
        SupportGeometry::from_array(is_line, numbers)
    }

    /// The unit vector along a line. `along` is the direction that [`Figures::support_geometry`] gave for it in this
    /// tier.
    #[inline(always)]
    pub fn unit<T: Tier>(&self, tier: T, line: SupportId, along: Vector<T::N>) -> Vector<T::N> {
        let Support { stored: [.., stored_x, stored_y], shape, .. } = self.supports[line.index()];
        let [x, y] = match tier.reuse(&[stored_x, stored_y]) {
            Some(unit) => unit,
            None => tier.cached((CacheKind::Direction, [shape, 0, 0]), || {
                let unit = along.unit();
                [unit.x, unit.y]
            }),
        };
        Vector::new(x, y)
    }

    /// The line or circle that a shape lies on, computed from the input. A point gives a circle of radius zero.
    fn support_of_shape<T: Tier>(&self, tier: T, shape: u32) -> SupportGeometry<T::N> {
        let circle = |center: Point, radius: f64| {
            let radius = tier.input(radius);
            SupportGeometry::Circle { center: tier.input_point(center), radius, radius_squared: radius.square() }
        };
        match self.precision.shapes()[shape as usize] {
            Shape::Point { at } => circle(at, 0.0),
            Shape::Circle { center, radius } => circle(center, radius),
            Shape::Segment { from, to } => {
                let through = tier.input_point(from);
                SupportGeometry::Line { through, along: tier.input_point(to) - through }
            }
            Shape::Arc { center, from, to } => {
                circle_of_arc(tier.input_point(center), tier.input_point(from), tier.input_point(to))
            }
        }
    }
}

/// The circle that passes exactly through both ends of an arc.
///
/// The given centre is seldom exactly as far from one end as from the other. So it is moved parallel to the chord, to
/// the nearest point that is.
#[inline(always)]
fn circle_of_arc<N: Number>(given_center: Vector<N>, from: Vector<N>, to: Vector<N>) -> SupportGeometry<N> {
    let chord = to - from;
    let to_given_center = given_center - from;
    let chords_off_bisector = (to_given_center - chord.half()).dot(chord) / chord.square();
    let to_center = to_given_center - chord * chords_off_bisector;
    let radius_squared = to_center.square();
    SupportGeometry::Circle { center: from + to_center, radius: radius_squared.sqrt(), radius_squared }
}

/// Rounding to `f64`.
impl Figures {
    /// A point as exactly as `f64` can hold it.
    pub fn rounded_point(&self, point: SiteId) -> Point {
        let [x, y] = match self.crossing_of(point) {
            Some(crossing) => self.measure_crossing(crossing, SHOWN_ACCURACY),
            None => *self.stored(point),
        };
        Point::new(x.shown(), y.shown())
    }

    /// A circle as exactly as `f64` can hold it. `None` for a line.
    pub fn rounded_circle(&self, support: SupportId) -> Option<Circle> {
        match *self.defining_shape(support) {
            Shape::Circle { center, radius } => Some(Circle { center, radius }),
            Shape::Arc { .. } => {
                let shape = self.supports[support.index()].shape;
                let [x, y, radius] = measure!(&self.precision, |tier| {
                    let [x, y, radius, _] = self.support_of_shape(tier, shape).to_array();
                    tier.round_to_accuracy([x, y, radius], SHOWN_CIRCLE_ACCURACY, 0.0)
                });
                Some(Circle { center: Point::new(x.shown(), y.shown()), radius: radius.value })
            }
            Shape::Point { .. } | Shape::Segment { .. } => None,
        }
    }

    /// The coordinates of a crossing, with a relative error of at most `accuracy`.
    fn measure_crossing(&self, crossing: Crossing, accuracy: f64) -> [Approx; 2] {
        measure!(&self.precision, |tier| {
            let at = self.crossing_point(tier, crossing);
            tier.round_to_accuracy([at.x, at.y], accuracy, self.smallest_magnitude)
        })
    }
}
