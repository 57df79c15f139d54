//! Snapping that builds degenerate cases: exactly where decimals can hold them, and saying so where they cannot.
//!
//! Each case is found in three steps. Plain `f64` geometry gives the ideal place, candidates with short decimals are
//! listed near it, and the first for which the library's exact [`Relation`] holds is taken.

use beachline::debug::Relation;
use beachline::{Circle, Conic, Point, Shape, Vec2};

use super::exact_candidates::{numbers_near, points_near, points_on_circle, points_on_line};
use super::snap::{Snap, ends};

/// Circles through three of this many nearest points are offered.
const NEAREST_POINTS: usize = 6;
/// Only so many candidates are put to the exact test.
const MOST_TRIED: usize = 24;
/// A candidate may be this many times the pointer's reach from the ideal place.
const CANDIDATE_REACH: f64 = 1.5;
/// A point within this share of a pixel from a curve counts as lying on it, until the exact test decides.
const ON_CURVE: f64 = 0.01;

/// A place or a radius that has snapped to a case.
#[derive(Clone, Debug, PartialEq)]
pub struct Snapped<T> {
    pub value: T,
    pub target: SnapTarget,
}

/// The case that something has snapped to.
#[derive(Clone, Debug, PartialEq)]
pub struct SnapTarget {
    /// Such as "Tangent to shape 2".
    pub what: String,
    pub is_exact: bool,
    /// The line or circle that it keeps to.
    pub guide: Option<Conic>,
}

impl SnapTarget {
    /// A case with one other shape, which is named after `relation`.
    pub(super) fn with_shape(relation: &str, index: usize, is_exact: bool) -> Self {
        Self { what: format!("{relation} shape {}", index + 1), is_exact, guide: None }
    }

    /// A sentence for the status line.
    pub fn verdict(&self) -> String {
        let how = if self.is_exact { "exact" } else { "only near, since no decimals here hold it exactly" };
        format!("{}: {how}.", self.what)
    }
}

/// A point that has to do with one shape of the scene, such as its centre or where a tangent touches it.
#[derive(Clone, Copy)]
struct PointOfShape {
    index: usize,
    shape: Shape,
    point: Point,
}

/// The degenerate cases that one shape can form with the others.
pub struct ExactSnap<'a> {
    snap: Snap,
    shapes: &'a [Shape],
    except: Option<usize>,
}

impl<'a> ExactSnap<'a> {
    /// The shape at `except` is the one being edited. If snapping to cases is off, no case is ever found.
    pub fn new(snap: Snap, shapes: &'a [Shape], except: Option<usize>) -> Self {
        Self { snap, shapes: if snap.to_cases { shapes } else { &[] }, except }
    }

    /// The case that a point near `at` snaps to. `segment_start` is the other end, if it is the end of a segment.
    pub fn point(&self, at: Point, segment_start: Option<Point>) -> Option<Snapped<Point>> {
        self.at_center(at)
            .or_else(|| self.at_tangent_from(segment_start?, at))
            .or_else(|| self.on_curve(at))
            .or_else(|| self.cocircular(at))
            .or_else(|| self.level_with_end(at))
    }

    /// The centre near `at` for which a circle of this radius is concentric with another shape, or touches it.
    pub fn center(&self, at: Point, radius: f64) -> Option<Snapped<Point>> {
        self.at_center(at).or_else(|| self.touching_center(at, radius))
    }

    /// The radius near `radius` at which a circle around `center` touches another shape.
    pub fn radius(&self, center: Point, radius: f64) -> Option<Snapped<f64>> {
        let touches = self.points_of_others(|shape| {
            [Some(shape.nearest(center)), self.far_side(shape, center)].into_iter().flatten()
        });
        let touch = self.nearest(touches, |touch| (touch.point.distance(center) - radius).abs())?;
        let is_at_end = ends(&touch.shape).contains(&touch.point);
        let holds = |&radius: &f64| {
            let circle = Shape::Circle { center, radius };
            let relation =
                if is_at_end { Relation::On(touch.point, circle) } else { Relation::Tangent(circle, touch.shape) };
            relation.holds()
        };
        let ideal = touch.point.distance(center);
        let exact = numbers_near(ideal, self.snap).find(holds);
        let relation = if is_at_end { "Through" } else { "Tangent to" };
        let target = SnapTarget::with_shape(relation, touch.index, exact.is_some());
        Some(Snapped { value: exact.unwrap_or(ideal), target })
    }

    /// The point of a circle that is furthest from `from`, if `shape` is that circle or an arc that includes the point.
    fn far_side(&self, shape: Shape, from: Point) -> Option<Point> {
        let circle = shape.circle()?;
        let furthest = circle.center + (circle.center - from).unit() * circle.radius;
        self.lies_on(shape, furthest).then_some(furthest)
    }

    /// The centre of a circle or an arc.
    fn at_center(&self, at: Point) -> Option<Snapped<Point>> {
        let centers = self.points_of_others(|shape| shape.circle().map(|circle| circle.center));
        let center = self.nearest(centers, |center| center.point.distance(at))?;
        let (value, is_exact) = self.first_exact(center.point, [], |at| Relation::Center(at, center.shape));
        Some(Snapped { value, target: SnapTarget::with_shape("At the centre of", center.index, is_exact) })
    }

    /// Where a segment from `start` touches a circle or an arc.
    fn at_tangent_from(&self, start: Point, at: Point) -> Option<Snapped<Point>> {
        let on_full_circles = self.points_of_others(|shape| {
            let both = shape.circle().and_then(|circle| circle.tangent_points(start));
            both.into_iter().flatten()
        });
        let touches = on_full_circles.filter(|touch| self.lies_on(touch.shape, touch.point));
        let touch = self.nearest(touches, |touch| touch.point.distance(at))?;
        let tangency = |to: Point| Relation::Tangent(Shape::Segment { from: start, to }, touch.shape);
        let (value, is_exact) = self.first_exact(touch.point, [], tangency);
        Some(Snapped { value, target: SnapTarget::with_shape("Tangent to", touch.index, is_exact) })
    }

    /// A point on a segment, a circle or an arc.
    fn on_curve(&self, at: Point) -> Option<Snapped<Point>> {
        let feet = self.points_of_others(|shape| shape.as_point().is_none().then(|| shape.nearest(at)));
        let PointOfShape { index, shape, point: foot } = self.nearest(feet, |foot| foot.point.distance(at))?;
        let mut candidates: Vec<Point> = match shape {
            Shape::Segment { from, to } => points_on_line([from, to], foot, self.snap).collect(),
            Shape::Circle { center, radius } => points_on_circle(center, &[center + Vec2::new(radius, 0.0)]).collect(),
            _ => points_on_circle(shape.circle()?.center, &ends(&shape)).collect(),
        };
        candidates.retain(|&candidate| self.lies_on(shape, candidate));
        let (value, is_exact) = self.first_exact(foot, candidates, |at| Relation::On(at, shape));
        Some(Snapped { value, target: SnapTarget::with_shape("On", index, is_exact) })
    }

    /// A fourth point on the circle through three ends.
    fn cocircular(&self, at: Point) -> Option<Snapped<Point>> {
        let circles = self.empty_circles_near(at).into_iter();
        let ([a, b, c], circle) =
            self.nearest(circles, |(_, circle)| (at.distance(circle.center) - circle.radius).abs())?;
        let ideal = Shape::Circle { center: circle.center, radius: circle.radius }.nearest(at);
        let candidates = points_on_circle(circle.center, &[a, b, c]);
        let (value, is_exact) = self.first_exact(ideal, candidates, |at| Relation::Cocircular([a, b, c, at]));
        let what = "Cocircular with three points".to_owned();
        Some(Snapped { value, target: SnapTarget { what, is_exact, guide: Some(circle.curve()) } })
    }

    /// The circles through three of the ends nearest to `at` that have none of the others inside, each with its three.
    /// Only an empty circle makes a vertex.
    fn empty_circles_near(&self, at: Point) -> Vec<([Point; 3], Circle)> {
        let mut points: Vec<Point> = self.others().flat_map(|(_, shape)| ends(&shape)).collect();
        points.sort_by(|a, b| a.distance(at).total_cmp(&b.distance(at)));
        points.dedup();
        points.truncate(NEAREST_POINTS);

        let is_empty = |circle: Circle| {
            let inner_radius = circle.radius - ON_CURVE * self.snap.pixel;
            points.iter().all(|point| point.distance(circle.center) > inner_radius)
        };
        let mut circles = Vec::new();
        for first in 0..points.len() {
            for second in 0..first {
                for third in 0..second {
                    let triple = [points[first], points[second], points[third]];
                    if let Some(circle) = Circle::through(triple)
                        && is_empty(circle)
                    {
                        circles.push((triple, circle));
                    }
                }
            }
        }
        circles
    }

    /// A point with the same y as an end, so that the sweep line meets both at once. Copying a number is always exact.
    fn level_with_end(&self, at: Point) -> Option<Snapped<Point>> {
        let all_ends = self.points_of_others(|shape| ends(&shape));
        let end = self.nearest(all_ends, |end| (end.point.y - at.y).abs())?;
        let value = Point::new(self.snap.length(at.x), end.point.y);
        let guide = Some(Conic::segment(end.point, value));
        Some(Snapped { value, target: SnapTarget { guide, ..SnapTarget::with_shape("As high as", end.index, true) } })
    }

    /// The centre near `at` for which a circle of this radius touches another shape.
    fn touching_center(&self, at: Point, radius: f64) -> Option<Snapped<Point>> {
        let center_beside = |foot: Point| foot + (at - foot).unit() * radius;
        let feet = self.points_of_others(|shape| {
            let foot = shape.nearest(at);
            // A circle that meets a curve at its end is not tangent to it.
            let is_end_of_curve = shape.as_point().is_none() && ends(&shape).contains(&foot);
            (!is_end_of_curve).then_some(foot)
        });
        let PointOfShape { index, shape, point: foot } =
            self.nearest(feet, |foot| center_beside(foot.point).distance(at))?;
        let ideal = center_beside(foot);

        // The centres of all such circles lie on a parallel to a segment, or on a circle concentric with another shape.
        let candidates: Vec<Point> = match shape {
            Shape::Segment { from, to } if from != to => {
                let parallel = [from, to].map(|end| end + (ideal - foot));
                points_on_line(parallel, ideal, self.snap).collect()
            }
            _ => {
                let pivot = shape.circle().map_or(foot, |circle| circle.center);
                points_on_circle(pivot, &[pivot + Vec2::new(pivot.distance(ideal), 0.0)]).collect()
            }
        };
        let touching = |center: Point| {
            let circle = Shape::Circle { center, radius };
            match shape.as_point() {
                Some(point) => Relation::On(point, circle),
                None => Relation::Tangent(circle, shape),
            }
        };
        let (value, is_exact) = self.first_exact(ideal, candidates, touching);
        Some(Snapped { value, target: SnapTarget::with_shape("Tangent to", index, is_exact) })
    }

    /// The first candidate near `ideal` for which `relation` holds, or else `ideal` itself; and whether it holds there.
    /// Roundings of `ideal` are tried after the candidates.
    fn first_exact(
        &self,
        ideal: Point,
        candidates: impl IntoIterator<Item = Point>,
        relation: impl Fn(Point) -> Relation,
    ) -> (Point, bool) {
        let all = candidates.into_iter().chain(points_near(ideal, self.snap));
        let near = all.filter(|candidate| candidate.distance(ideal) <= CANDIDATE_REACH * self.snap.reach());
        match near.take(MOST_TRIED).find(|&candidate| relation(candidate).holds()) {
            Some(exact) => (exact, true),
            None => (ideal, relation(ideal).holds()),
        }
    }

    /// The shapes to snap to, each after its index.
    fn others(&self) -> impl Iterator<Item = (usize, Shape)> {
        self.shapes.iter().copied().enumerate().filter(|&(index, _)| Some(index) != self.except)
    }

    /// The points that `points_of` gives for each of those shapes.
    fn points_of_others<Points: IntoIterator<Item = Point>>(
        &self,
        points_of: impl Fn(Shape) -> Points,
    ) -> impl Iterator<Item = PointOfShape> {
        self.others().flat_map(move |(index, shape)| {
            points_of(shape).into_iter().map(move |point| PointOfShape { index, shape, point })
        })
    }

    /// The choice that misses by least, if that is within reach.
    fn nearest<T>(&self, choices: impl Iterator<Item = T>, miss: impl Fn(&T) -> f64) -> Option<T> {
        let within_reach = choices.filter(|choice| miss(choice) <= self.snap.reach());
        within_reach.min_by(|a, b| miss(a).total_cmp(&miss(b)))
    }

    fn lies_on(&self, shape: Shape, point: Point) -> bool {
        shape.nearest(point).distance(point) < ON_CURVE * self.snap.pixel
    }
}
