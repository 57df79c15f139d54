//! Where the parabolas of two neighbouring arcs cross.

use std::cmp::Ordering;

use crate::debug::log::rounding::Rounding;
use crate::geometry::Point;

/// The x of each crossing against that of a site on the sweep line. They are equal as far as rounding can tell.
#[derive(Clone, Copy)]
pub(super) struct Crossings {
    pub breakpoint: Ordering,
    /// The wrong root. Sites of one height have none.
    pub other: Option<Ordering>,
}

impl Crossings {
    pub fn new(left: Point, right: Point, site: Point, rounding: &Rounding) -> Self {
        let l = left - site;
        let r = right - site;
        let slack = rounding.of_site(left) + rounding.of_site(right) + rounding.of_site(site);
        let rise = r.y - l.y;
        if rise.abs() <= slack {
            return Self { breakpoint: sign((l.x + r.x) / 2.0, slack), other: None };
        }
        // The parabola of l is y = ((x − l.x)² + l.y²) / (2 l.y). Equating it with that of r gives these two roots.
        let middle = l.cross(r);
        let spread = (l.y * r.y).sqrt() * left.distance(right);
        let error = slack * (l.length() + r.length()) / rise.abs();
        Self { breakpoint: sign((middle + spread) / rise, error), other: Some(sign((middle - spread) / rise, error)) }
    }
}

fn sign(value: f64, error: f64) -> Ordering {
    if value.abs() > error { value.total_cmp(&0.0) } else { Ordering::Equal }
}
