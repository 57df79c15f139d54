//! A choice of the circles that are centred on the medial axis, to show what the axis means.

use super::{Diagram, Edge, EdgeId};
use crate::geometry::Circle;

/// The candidates on an edge are at its ends and between this many equal steps of its parameter.
const STEPS_PER_EDGE: u32 = 8;

/// A circle that is this many times smaller than the largest is too small to show anything.
const MOST_RADIUS_RATIO: f64 = 14.0;

/// A centre keeps this share of a larger circle's radius away from that one's centre, so that they do not pile up.
const LEAST_SPACING: f64 = 0.9;

impl Diagram {
    /// At most `most` empty circles with their centres on the edges of `axis`, largest first. They are spread out: no
    /// centre lies deep inside a larger circle, and each radius is more than a fourteenth of the largest.
    ///
    /// Each edge is sampled at its ends and at a few places between, so a larger circle in mid-edge may be missed. The
    /// edges should be bounded, as those of a [medial axis](Diagram::medial_axis) are; if not, the list may be empty.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let corners = [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)];
    /// let sides = [0, 1, 2].map(|i| Shape::Segment { from: corners[i].into(), to: corners[(i + 1) % 3].into() });
    /// let diagram = Diagram::compute(sides)?;
    /// let incircle = diagram.inscribed_circles(&diagram.medial_axis(), 1)[0];
    /// assert!((incircle.radius - 1.0).abs() < 1e-12);
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn inscribed_circles(&self, axis: &[EdgeId], most: usize) -> Vec<Circle> {
        let mut candidates: Vec<Circle> = axis.iter().flat_map(|&edge| circles_along(self.edge(edge))).collect();
        candidates.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        let Some(largest) = candidates.first() else { return Vec::new() };
        let least_radius = largest.radius / MOST_RADIUS_RATIO;

        let mut chosen: Vec<Circle> = Vec::new();
        for circle in candidates.into_iter().take_while(|circle| circle.radius > least_radius) {
            if chosen.len() == most {
                break;
            }
            if chosen.iter().all(|larger| larger.center.distance(circle.center) > LEAST_SPACING * larger.radius) {
                chosen.push(circle);
            }
        }
        chosen
    }
}

/// The empty circles at equal steps along `edge`.
fn circles_along(edge: Edge<'_>) -> impl Iterator<Item = Circle> {
    let curve = edge.curve(0.0);
    let site = edge.diagram.sites.drawn(edge.sites()[0]);
    (0..=STEPS_PER_EDGE).map(move |step| {
        let t = curve.start + (curve.end - curve.start) * f64::from(step) / f64::from(STEPS_PER_EDGE);
        let center = curve.point(t);
        Circle { center, radius: site.distance(center) }
    })
}
