//! No edge is missing.
//!
//! The other checks look at the edges that are there. This one grows a circle from each side of each site, until one of
//! the site's neighbours in the diagram stops it. Any shape that it has swallowed by then should have been a neighbour.

use super::inexact_shape::{InexactGeometry, InexactShape, ShapeSample};
use super::measured::{MeasuredScene, circle_slack};
use crate::collections::Groups;
use crate::diagram::verify::fault::{Faults, Rule};
use crate::diagram::verify::plain::{PlainDiagram, twin};
use crate::geometry::{Circle, Point, Vec2};

/// A circle that nothing stops grows to this many times the size of the scene.
const MOST_RADIUS: f64 = 10.0;

/// A segment that is no longer than this many times its slack has no reliable normal to grow a circle along.
const SHORT_SEGMENT: f64 = 1e6;

/// After this many steps of shrinking, a circle is given up.
const MOST_STEPS: usize = 200;

pub(super) fn check(scene: &MeasuredScene<'_>, faults: &mut Faults) {
    let neighbours = neighbours(scene.diagram);
    let far = MOST_RADIUS * scene.bounds.size();
    for (index, site) in scene.sites.iter().enumerate() {
        if !can_be_probed(site, &neighbours[index]) {
            continue;
        }
        // Inside a circle, nothing larger than itself fits.
        let most_inwards = match site.geometry {
            InexactGeometry::Straight { .. } => far,
            InexactGeometry::Round { circle, .. } => circle.radius,
        };
        let ShapeSample { at, normal } = site.sample();
        for (normal, radius) in [(normal, far), (-normal, most_inwards)] {
            let mut probe = ProbeCircle { site, at, normal, radius };
            for &neighbour in &neighbours[index] {
                probe.shrink_to_exclude(&scene.sites[neighbour]);
            }
            if let Some(shape) = scene.shape_inside(probe.circle(), probe.slack()) {
                let message =
                    format_args!("shape {shape} enters the circle that the neighbours of site {index} leave it");
                faults.report(Rule::NoMissingEdge, Some(probe.circle().center), message);
            }
        }
    }
}

/// For each site, the sites across the edges of its cell.
fn neighbours(diagram: &PlainDiagram) -> Groups<usize> {
    let halves = &diagram.halves;
    let pairs: Vec<(u32, usize)> =
        (0..halves.len()).map(|half| (halves[half].site as u32, halves[twin(half)].site)).collect();
    Groups::new(diagram.sites.len(), &pairs)
}

/// Whether a circle that is grown from `site` says anything.
fn can_be_probed(site: &InexactShape, neighbours: &[usize]) -> bool {
    match site.geometry {
        InexactGeometry::Straight { .. } => {
            let is_short_segment = site.length() > 0.0 && site.length() <= SHORT_SEGMENT * site.slack;
            // A point without neighbours is where curves meet, and has no cell.
            !is_short_segment && !neighbours.is_empty()
        }
        InexactGeometry::Round { .. } => !site.is_ambiguous,
    }
}

/// A circle that touches `site` in the point `at`, on the side that `normal` points to.
struct ProbeCircle<'a> {
    site: &'a InexactShape,
    at: Point,
    normal: Vec2,
    radius: f64,
}

impl ProbeCircle<'_> {
    fn circle(&self) -> Circle {
        Circle { center: self.at + self.normal * self.radius, radius: self.radius }
    }

    fn slack(&self) -> f64 {
        self.site.support_slack(self.radius) + circle_slack(self.circle())
    }

    /// Shrinks it until `other` is outside it beyond doubt, if need be to nothing.
    fn shrink_to_exclude(&mut self, other: &InexactShape) {
        for _ in 0..MOST_STEPS {
            let center = self.circle().center;
            let nearest = other.nearest(center);
            let margin = self.slack() + other.slack;
            if self.radius == 0.0 || nearest.distance(center) >= self.radius + margin {
                return;
            }
            // Aiming for twice the margin makes each step gain something, however it is rounded.
            self.radius = self.radius_that_clears(nearest, 2.0 * margin).max(0.0).min(self.radius);
        }
        self.radius = 0.0;
    }

    /// The radius r at which `point` is `margin` outside the circle.
    ///
    /// With c the chord from `at` to `point` and n the normal, |c − r·n| = r + margin. Squaring both sides leaves
    /// r = (|c|² − margin²) / (2·(c·n + margin)), which is computed in factors so that no square overflows.
    fn radius_that_clears(&self, point: Point, margin: f64) -> f64 {
        let chord = point - self.at;
        (chord.length() - margin) * ((chord.length() + margin) / (2.0 * (chord.dot(self.normal) + margin)))
    }
}
