//! The points where an outline fails to close.

use super::Diagram;
use crate::arrangement::SiteId;
use crate::geometry::Point;

/// Loose ends are compared pair by pair, which takes quadratic time, so only this many are looked at.
const MOST_COMPARED: usize = 1000;

/// The space between two loose ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gap {
    /// The one of the two ends that comes later in [`Diagram::loose_ends`].
    pub at: Point,
    /// The distance between the two ends.
    pub width: f64,
}

impl Diagram {
    /// The points in which exactly one curve ends. An outline that has one is not closed.
    pub fn loose_ends(&self) -> Vec<SiteId> {
        self.sites.ids().filter(|&site| self.sites.curves_at(site).len() == 1).collect()
    }

    /// The gap between the two closest of the first 1000 [loose ends](Diagram::loose_ends), which is the likeliest
    /// place for an outline to be open by mistake. `None` with fewer than two loose ends.
    ///
    /// ```
    /// # use beachline::{Diagram, Point, Shape};
    /// let corners = [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0), (0.0, 0.25)].map(Point::from);
    /// let sides: Vec<Shape> = corners.windows(2).map(|pair| Shape::Segment { from: pair[0], to: pair[1] }).collect();
    /// let gap = Diagram::compute(sides)?.narrowest_gap().unwrap();
    /// assert_eq!((gap.at, gap.width), (Point::new(0.0, 0.25), 0.25));
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn narrowest_gap(&self) -> Option<Gap> {
        let position = |end: SiteId| self.sites.site(end).bounds().min;
        let ends: Vec<Point> = self.loose_ends().into_iter().take(MOST_COMPARED).map(position).collect();
        let mut narrowest: Option<Gap> = None;
        for (index, &end) in ends.iter().enumerate() {
            for &earlier in &ends[..index] {
                let width = end.distance(earlier);
                if narrowest.is_none_or(|gap| width < gap.width) {
                    narrowest = Some(Gap { at: end, width });
                }
            }
        }
        narrowest
    }
}
