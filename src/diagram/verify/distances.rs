//! The checks that measure.

use super::figure::{Figure, Outline, ROUNDING, magnitude};
use super::index::Index;
use super::{Claim, Faults, Rule};
use crate::collections::Groups;
use crate::geometry::{Circle, Conic, ConicKind, Point, Rect, Shape, Vec2};

/// Where an edge is sampled, as shares of its range of parameters.
const SAMPLES: [f64; 2] = [0.31, 0.77];

struct Ruler<'a> {
    claim: &'a Claim,
    sites: Vec<Figure>,
    index: Index,
    scene: Rect,
    /// What rounding may do to a result near zero.
    floor: f64,
    faults: &'a mut Faults,
}

pub(super) fn check(claim: &Claim, faults: &mut Faults, progress: &mut dyn FnMut(f64)) {
    let scene = Shape::bounds_of(&claim.shapes).unwrap_or(Rect::around(Point::default(), 1.0));
    let sites = claim.sites.iter().map(|(site, _)| Figure::of_site(site)).collect();
    let sizes = claim.shapes.iter().flat_map(Shape::numbers).map(f64::abs).filter(|&size| size > 0.0);
    let floor = ROUNDING * sizes.reduce(f64::min).unwrap_or_default();
    let mut ruler = Ruler { claim, sites, index: Index::new(&claim.shapes), scene, floor, faults };
    ruler.sites();
    ruler.vertices();
    for edge in 0..claim.curves.len() {
        if edge % 4096 == 0 {
            progress(0.4 + 0.5 * edge as f64 / claim.curves.len() as f64);
        }
        ruler.edge(edge);
    }
    ruler.neighbours();
}

/// What rounding may do to the distances from the centre of a circle.
fn slack_of(circle: Circle) -> f64 {
    ROUNDING * (magnitude(circle.center) + circle.radius)
}

impl Ruler<'_> {
    fn require_empty(&mut self, circle: Circle, slack: f64, rule: Rule, what: impl FnOnce() -> String) {
        let shrunk = Circle { radius: circle.radius - slack, ..circle };
        if let Some(shape) = (shrunk.radius > 0.0).then(|| self.index.intruder(shrunk)).flatten() {
            self.faults
                .require(false, rule, Some(circle.center), || format!("shape {shape} enters the circle {}", what()));
        }
    }

    /// Each site lies on its shapes, and together they are as long as each shape.
    fn sites(&mut self) {
        let shapes: Vec<Figure> = self.claim.shapes.iter().map(Figure::of_shape).collect();
        // For each shape: the length that is covered, how far off that may be, and whether it has a site at all.
        let mut covered = vec![(0.0, 0.0, false); shapes.len()];
        for (index, (site, (_, owners))) in self.sites.iter().zip(&self.claim.sites).enumerate() {
            let (at, _) = site.inner_point();
            self.faults
                .require(!owners.is_empty(), Rule::Sites, Some(at), || format!("site {index} is part of no shape"));
            for &owner in owners {
                let (shape, (length, slack, has_site)) = (&shapes[owner], &mut covered[owner]);
                let allowed = site.slack + shape.slack + self.floor;
                let is_on_it = site.is_ambiguous || shape.distance(at) <= 2.0 * allowed;
                self.faults
                    .require(is_on_it, Rule::Sites, Some(at), || format!("site {index} is not on shape {owner}"));
                let unknown = if site.is_ambiguous || shape.is_ambiguous { 7.0 * site.bounds().size() } else { 0.0 };
                (*length, *slack, *has_site) = (*length + site.length(), *slack + 16.0 * allowed + unknown, true);
            }
        }
        for (index, (shape, (length, slack, has_site))) in shapes.iter().zip(covered).enumerate() {
            let (is_covered, at) = (has_site && (length - shape.length()).abs() <= slack, Some(shape.inner_point().0));
            self.faults.require(is_covered, Rule::Sites, at, || format!("the sites do not add up to shape {index}"));
        }
    }

    fn vertices(&mut self) {
        let claim = self.claim;
        for (vertex, &circle) in claim.vertices.iter().enumerate() {
            self.require_empty(circle, slack_of(circle) + self.floor, Rule::EmptyCircle, || {
                format!("of vertex {vertex}")
            });
        }
        for (half, vertex) in claim.halves.iter().filter_map(|half| Some((half, half.origin?))) {
            let (circle, site) = (claim.vertices[vertex], &self.sites[half.site]);
            let miss = (site.distance(circle.center) - circle.radius).abs();
            let touches = is_beyond_f64(circle.center) || miss <= slack_of(circle) + site.slack + self.floor;
            self.faults.require(touches, Rule::EmptyCircle, Some(circle.center), || {
                format!("the circle of vertex {vertex} does not touch site {}", half.site)
            });
        }
    }

    /// The point of a curve at `parameter`, and how far off it may be.
    fn locate(&self, curve: &Conic, parameter: f64) -> (Point, f64) {
        let at = curve.point(parameter);
        let size = if curve.kind == ConicKind::Ellipse { curve.axis.length() } else { curve.across.length() };
        (at, 2.0 * ROUNDING * (magnitude(at) + magnitude(curve.apex) + size + self.scene.size()))
    }

    fn edge(&mut self, edge: usize) {
        let (curve, halves) = (&self.claim.curves[edge], &self.claim.halves[2 * edge..2 * edge + 2]);
        for (half, parameter) in halves.iter().zip([curve.start, curve.end]) {
            let (at, slack) = self.locate(curve, parameter);
            let ends_right = match half.origin.map(|vertex| self.claim.vertices[vertex]) {
                Some(circle) => is_beyond_f64(circle.center) || at.distance(circle.center) <= slack + slack_of(circle),
                None if curve.kind == ConicKind::Ellipse => curve.end - curve.start >= std::f64::consts::TAU,
                None => parameter.is_infinite(),
            };
            let at = at.is_finite().then_some(at);
            self.faults.require(ends_right, Rule::Bisector, at, || format!("edge {edge} does not end where it says"));
        }

        // An unbounded edge is sampled near the scene, and once far out.
        let far = |reach: f64| curve.escape(self.scene.center(), reach * self.scene.size());
        let start = if curve.start.is_finite() { curve.start } else { curve.end.min(0.0) - far(0.5) };
        let end = if curve.end.is_finite() { curve.end } else { start.max(0.0) + far(0.5) };
        let distant = [(curve.start, start - far(1e3)), (curve.end, end + far(1e3))];
        let distant = distant.into_iter().filter(|(end, _)| end.is_infinite()).map(|(_, parameter)| parameter);
        for parameter in SAMPLES.into_iter().map(|share| start * (1.0 - share) + end * share).chain(distant) {
            let (at, slack) = self.locate(curve, parameter);
            if is_beyond_f64(at) {
                continue;
            }
            let sites = [self.sites[halves[0].site], self.sites[halves[1].site]];
            let (radius, slack) = (sites[0].distance(at), 2.0 * slack + sites[0].slack + sites[1].slack);
            let faces =
                |site: &Figure| (site.support_distance(at) - radius).abs() <= slack + site.support_slack(radius);
            let is_between = (sites[1].distance(at) - radius).abs() <= slack && sites.iter().all(faces);
            self.faults.require(is_between, Rule::Bisector, Some(at), || {
                format!("edge {edge} is not between sites {} and {}", halves[0].site, halves[1].site)
            });
            self.require_empty(Circle { center: at, radius }, slack, Rule::EmptyCircle, || {
                format!("of a point on edge {edge}")
            });
        }
    }

    /// From each side of each site, the largest circle that its neighbours allow has to be empty of all shapes.
    fn neighbours(&mut self) {
        let halves = &self.claim.halves;
        let pairs: Vec<(u32, usize)> =
            (0..halves.len()).map(|half| (halves[half].site as u32, halves[half ^ 1].site)).collect();
        let neighbours = Groups::new(self.sites.len(), &pairs);
        for (index, site) in self.sites.clone().into_iter().enumerate() {
            let (foot, normal) = site.inner_point();
            let (outer, inner) = match site.outline {
                Outline::Straight(..) if site.length() > 0.0 && site.length() <= 1e6 * site.slack => continue,
                // A point without a cell is where curves meet.
                Outline::Straight(..) if neighbours[index].is_empty() => continue,
                Outline::Round(..) if site.is_ambiguous => continue,
                Outline::Straight(..) => (10.0 * self.scene.size(), 10.0 * self.scene.size()),
                Outline::Round(circle, _) => (10.0 * self.scene.size(), circle.radius),
            };
            for (normal, most) in [(normal, outer), (-normal, inner)] {
                let shrink = |radius: f64, &other: &usize| shrunk(foot, normal, radius, &self.sites[other], &site);
                let radius = neighbours[index].iter().fold(most, shrink);
                let circle = Circle { center: foot + normal * radius, radius };
                let slack = slack_of(circle) + site.support_slack(radius);
                self.require_empty(circle, slack, Rule::NoMissingEdge, || {
                    format!("that the neighbours of site {index} leave it")
                });
            }
        }
    }
}

/// Nearly collinear sites can have a vertex so far away that it overflows the parameter of an edge of the finest detail.
fn is_beyond_f64(point: Point) -> bool {
    magnitude(point) > 1e200 || !point.is_finite()
}

/// Shrinks the circle that touches `foot` from the side of `normal` until `other` is outside it beyond doubt.
fn shrunk(foot: Point, normal: Vec2, mut radius: f64, other: &Figure, site: &Figure) -> f64 {
    for _ in 0..200 {
        let circle = Circle { center: foot + normal * radius, radius };
        let (nearest, margin) =
            (other.foot(circle.center), site.support_slack(radius) + slack_of(circle) + other.slack);
        if radius == 0.0 || nearest.distance(circle.center) >= radius + margin {
            return radius;
        }
        // The circle that keeps twice the margin from the nearest point.
        let (chord, margin) = (nearest - foot, 2.0 * margin);
        let clear = (chord.length() - margin) * ((chord.length() + margin) / (2.0 * (chord.dot(normal) + margin)));
        radius = clear.max(0.0).min(radius);
    }
    0.0
}
