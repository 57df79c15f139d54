//! The predicates in integers of any length.
//!
//! A coordinate means the shortest decimal that prints it. All of them are multiplied by one power of ten that makes
//! them whole, and no square root is ever rounded.

use std::cmp::Ordering;

use dashu_int::IBig;

use super::surd::Surd;
use super::{Margins, Predicates};
use crate::arrangement::SiteId;
use crate::geometry::{Circle, Point};
use crate::number::Decimal;

/// Two rounded numbers that differ by more than this share of their size are in the order of the exact ones.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

pub(in crate::textbook) struct Exact {
    points: Vec<Point>,
    scaled: Vec<WholePoint>,
    /// The power of ten.
    scale: IBig,
}

struct WholePoint {
    x: IBig,
    y: IBig,
}

impl WholePoint {
    fn minus(&self, other: &Self) -> Self {
        Self { x: &self.x - &other.x, y: &self.y - &other.y }
    }

    fn cross(&self, other: &Self) -> IBig {
        &self.x * &other.y - &self.y * &other.x
    }

    fn length_squared(&self) -> IBig {
        &self.x * &self.x + &self.y * &self.y
    }
}

pub(in crate::textbook) struct ExactPlace {
    x: Surd,
    /// The height of the centre, minus the radius.
    height: Surd,
    /// Most comparisons need no more than this.
    rounded_height: f64,
    rounded_circle: Circle,
}

impl ExactPlace {
    /// Of two circle events.
    pub fn distance_of_centers(&self, other: &Self) -> f64 {
        // A centre is the lowest point without the root.
        let [own_y, other_y] = [self, other].map(|place| Surd { radicand: IBig::ZERO, ..place.height.clone() });
        self.x.difference(&other.x).hypot(own_y.difference(&other_y))
    }
}

impl Exact {
    pub fn new(points: Vec<Point>) -> Self {
        let coordinates = points.iter().flat_map(|at| [at.x, at.y]);
        let places = coordinates.map(|value| -Decimal::of(value).exponent).max().unwrap_or(0).max(0);
        let power_of_ten = |exponent: i32| IBig::from(10).pow(exponent as usize);
        let whole = |value: f64| {
            let decimal = Decimal::of(value);
            decimal.digits * power_of_ten(decimal.exponent + places)
        };
        let scaled = points.iter().map(|at| WholePoint { x: whole(at.x), y: whole(at.y) }).collect();
        Self { points, scaled, scale: power_of_ten(places) }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    fn point(&self, site: SiteId) -> &WholePoint {
        &self.scaled[site.index()]
    }

    /// How far the breakpoint is to the right of `site`, with the sweep line at that site.
    fn breakpoint_offset(&self, site: SiteId, left_and_right: [SiteId; 2]) -> Surd {
        let [left, right] = left_and_right.map(|other| self.point(other).minus(self.point(site)));
        if left.y == right.y {
            return Surd::ratio(&left.x + &right.x, &self.scale * 2);
        }
        // Seen from `site`, a site (u, v) has the parabola ((x − u)² + v²) / 2v. Setting two of them equal gives a
        // quadratic equation, and this is the root at which the left parabola rises above the right one.
        let discriminant = &left.y * &right.y * left.minus(&right).length_squared();
        Surd::with_added_root(left.cross(&right), discriminant, (&right.y - &left.y) * &self.scale)
    }
}

impl Predicates for Exact {
    type Place = ExactPlace;

    fn site_place(&self, site: SiteId) -> ExactPlace {
        let WholePoint { x, y } = self.point(site);
        let at = self.position(site);
        ExactPlace {
            x: Surd::ratio(x.clone(), self.scale.clone()),
            height: Surd::ratio(y.clone(), self.scale.clone()),
            rounded_height: at.y,
            rounded_circle: Circle { center: at, radius: 0.0 },
        }
    }

    fn circle_place(&self, triple: [SiteId; 3]) -> Option<ExactPlace> {
        let [a, b, c] = triple.map(|site| self.point(site));
        let u = b.minus(a);
        let v = c.minus(a);
        let turn = u.cross(&v);
        if turn >= IBig::ZERO {
            return None;
        }
        // The way d from a to the centre has 2d·u = |u|² and 2d·v = |v|². By Cramer's rule it is `way / determinant`,
        // with the signs chosen to make the determinant positive.
        let determinant: IBig = turn * -2;
        let u_squared = u.length_squared();
        let v_squared = v.length_squared();
        let way = WholePoint { x: &u.y * &v_squared - &v.y * &u_squared, y: &v.x * &u_squared - &u.x * &v_squared };
        let divisor = &determinant * &self.scale;

        let x = Surd::ratio(&a.x * &determinant + &way.x, divisor.clone());
        let center_y = Surd::ratio(&a.y * &determinant + &way.y, divisor.clone());
        let radius = Surd::with_added_root(IBig::ZERO, way.length_squared(), divisor);
        let rounded_circle = Circle { center: Point::new(x.to_f64(), center_y.to_f64()), radius: radius.to_f64() };
        let height = Surd { radicand: radius.radicand, ..center_y };
        Some(ExactPlace { x, rounded_height: height.to_f64(), height, rounded_circle })
    }

    fn compare_heights(&self, a: &ExactPlace, b: &ExactPlace) -> Ordering {
        clear_order(a.rounded_height, b.rounded_height).unwrap_or_else(|| a.height.compare(&b.height))
    }

    fn compare_x(&self, a: &ExactPlace, b: &ExactPlace) -> Ordering {
        clear_order(a.rounded_circle.center.x, b.rounded_circle.center.x).unwrap_or_else(|| a.x.compare(&b.x))
    }

    fn side_of_breakpoint(&self, site: SiteId, left_and_right: [SiteId; 2]) -> Ordering {
        self.breakpoint_offset(site, left_and_right).sign().reverse()
    }

    fn position(&self, site: SiteId) -> Point {
        self.points[site.index()]
    }

    fn circle(&self, place: &ExactPlace) -> Circle {
        place.rounded_circle
    }

    fn height(&self, place: &ExactPlace) -> f64 {
        place.rounded_height
    }
}

/// These are zero only for a tie.
impl Margins for Exact {
    fn height_margin(&self, a: &ExactPlace, b: &ExactPlace) -> f64 {
        a.height.difference(&b.height)
    }

    fn breakpoint_margin(&self, site: SiteId, left_and_right: [SiteId; 2]) -> f64 {
        self.breakpoint_offset(site, left_and_right).to_f64()
    }

    fn turn_margin(&self, triple: [SiteId; 3]) -> f64 {
        let [a, b, c] = triple.map(|site| self.point(site));
        let base = c.minus(a);
        let doubled_area = base.cross(&b.minus(a));
        // area / √base² is written as √(area² · base²) / base², which has the form of a surd.
        let base_squared = base.length_squared();
        let radicand = &doubled_area * &doubled_area * &base_squared;
        let distance = Surd::with_added_root(IBig::ZERO, radicand, base_squared * &self.scale).to_f64();
        if doubled_area < IBig::ZERO { -distance } else { distance }
    }
}

/// The order of two exact numbers, if their rounded values show it beyond doubt.
fn clear_order(a: f64, b: f64) -> Option<Ordering> {
    // Below the smallest normal number, rounding errors no longer shrink with the size.
    let doubt = ROUNDING * (a.abs() + b.abs()) + f64::MIN_POSITIVE;
    ((a - b).abs() > doubt).then(|| a.total_cmp(&b))
}
