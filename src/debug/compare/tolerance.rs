//! When two places count as the same, and when a place counts as infinity.

use crate::arrangement::Arrangement;
use crate::geometry::{Point, Rect, Shape};

/// The default tolerance, as a share of the scene's size. A result that is printed with six digits keeps it.
const DEFAULT_SHARE: f64 = 1e-5;
/// No tolerance is finer than this share of the scene's distance from the origin: a few roundings of a coordinate.
const ROUNDING_SHARE: f64 = 16.0 * f64::EPSILON;
/// A wrong vertex is taken for a misplaced one if it is within this share of the scene's size from the right place.
const MISPLACED_SHARE: f64 = 0.1;
/// Where a frame cuts a chord of a flattened curve, the cut may be off the curve by this share of the scene's size.
const CUT_SHARE: f64 = 1e-2;
/// The bulk of the scene reaches this many times as far from its middle as the median shape does.
const BULK_REACH: f64 = 4.0;
/// Half the side of a square that fits into a circle of radius 1: a little less than 1/√2.
const SQUARE_IN_CIRCLE: f64 = 0.7;

pub(super) struct Tolerance {
    /// The bounds of the shapes, widened if they have no size.
    pub scene: Rect,
    /// Further from the middle of this than its size, the tolerance grows in proportion to the distance.
    core: Rect,
    /// The tolerance near the core.
    pub base: f64,
}

impl Tolerance {
    /// With the tolerance that the caller has `chosen`, or else the default.
    pub fn new(sites: &Arrangement, chosen: Option<f64>) -> Self {
        let mut scene = sites.bounds().unwrap_or(Rect::around(Point::default(), 0.0));
        if scene.size() <= 0.0 {
            scene = scene.inflated(scene.min.to_vec2().length().max(1.0));
        }
        let core = match chosen {
            Some(_) => scene,
            None => bulk_of(sites.shapes()).filter(|bulk| bulk.size() < scene.size()).unwrap_or(scene),
        };
        let finest = ROUNDING_SHARE * scene.center().to_vec2().length();
        let base = chosen.unwrap_or(DEFAULT_SHARE * core.size()).max(finest);
        Self { scene, core, base }
    }

    /// The tolerance at a place.
    pub fn at(&self, place: Point) -> f64 {
        let growth = (place.distance(self.core.center()) / self.core.size()).max(1.0);
        self.base * growth
    }

    /// By the tolerance at `a`.
    pub fn are_same(&self, a: Point, b: Point) -> bool {
        a.distance(b) <= self.at(a)
    }

    /// Whether `wrong` is near enough to be meant for `right`. That limit grows with the distance as the tolerance
    /// does.
    pub fn may_be_misplaced(&self, wrong: Point, right: Point) -> bool {
        wrong.distance(right) * self.base <= MISPLACED_SHARE * self.core.size() * self.at(right)
    }

    /// How far the tip of a path may be from its curve, if a frame has cut the path there.
    pub fn at_cuts(&self) -> f64 {
        CUT_SHARE * self.scene.size()
    }

    /// The part of the scene in which no frame can have cut a path.
    pub fn interior(&self) -> Rect {
        self.scene.inflated(-self.at_cuts())
    }

    /// Infinity begins where the default tolerance would have grown to the size of the scene.
    pub fn is_finite(&self, place: Point) -> bool {
        place.distance(self.scene.center()) < self.scene.size() / DEFAULT_SHARE
    }

    /// A large square in which every place [is finite](Self::is_finite).
    pub fn finite_square(&self) -> Rect {
        Rect::around(self.scene.center(), SQUARE_IN_CIRCLE * self.scene.size() / DEFAULT_SHARE)
    }
}

/// A square around most of the shapes, so that one far outlier does not loosen the tolerance for all the others. `None`
/// if there are no shapes, or most of them are one point.
fn bulk_of(shapes: &[Shape]) -> Option<Rect> {
    let bounds = || shapes.iter().map(Shape::bounds);
    let x = median(bounds().map(|shape| shape.center().x))?;
    let y = median(bounds().map(|shape| shape.center().y))?;
    let center = Point::new(x, y);
    let median_reach = median(bounds().map(|shape| shape.center().distance(center) + shape.size() / 2.0))?;
    if median_reach <= 0.0 {
        return None;
    }
    // Printed digits are counted from the origin, so a tight cluster far from it cannot be held to its own small size.
    let half_side = (BULK_REACH * median_reach).max(center.to_vec2().length());
    Some(Rect::around(center, half_side))
}

/// Of an even number of values, the greater of the two in the middle.
fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.collect();
    if values.is_empty() {
        return None;
    }
    let middle = values.len() / 2;
    values.select_nth_unstable_by(middle, f64::total_cmp);
    Some(values[middle])
}
