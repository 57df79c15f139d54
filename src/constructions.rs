//! Constructions of plane geometry in plain `f64`, for programs that draw a diagram or edit its shapes.
//!
//! Their results are rounded. Nothing here takes part in a decision of the sweep.

use crate::geometry::{Circle, Conic, ConicKind, Point, Shape, Vec2};

/// A line and all that lies on one side of it.
///
/// ```
/// use beachline::constructions::{HalfPlane, signed_area};
/// use beachline::{Point, Rect, Vec2};
///
/// let square = Rect::around(Point::new(0.0, 0.0), 1.0).corners();
/// let left = HalfPlane { through: Point::new(0.0, 0.0), outward: Vec2::new(1.0, 0.0) };
/// assert_eq!(signed_area(&left.clip_polygon(&square)), 2.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HalfPlane {
    /// A point of the line.
    pub through: Point,
    /// The unit vector at right angles to the line that points out of the half-plane.
    pub outward: Vec2,
}

impl HalfPlane {
    /// The distance from the line to `point`, which is negative inside the half-plane.
    pub fn signed_distance(self, point: Point) -> f64 {
        (point - self.through).dot(self.outward)
    }

    /// The parts of `polyline` inside the half-plane.
    pub fn clip_polyline(self, polyline: &[Point]) -> Vec<Vec<Point>> {
        let mut parts = Vec::new();
        let mut part = Vec::new();
        for (index, &point) in polyline.iter().enumerate() {
            let is_inside = self.contains(point);
            if is_inside {
                part.push(point);
            }
            if let Some(&next) = polyline.get(index + 1)
                && let Some(crossing) = self.crossing(point, next)
            {
                part.push(crossing);
                if is_inside {
                    parts.push(std::mem::take(&mut part));
                }
            }
        }
        parts.push(part);
        parts.retain(|part| part.len() > 1);
        parts
    }

    /// The part of a polygon inside the half-plane, by one round of the Sutherland–Hodgman algorithm.
    ///
    /// If that part is in several pieces, they are joined along the line. If there is none, the result is empty.
    pub fn clip_polygon(self, corners: &[Point]) -> Vec<Point> {
        let mut clipped = Vec::new();
        for (from, to) in sides(corners) {
            if self.contains(from) {
                clipped.push(from);
            }
            if let Some(crossing) = self.crossing(from, to) {
                clipped.push(crossing);
            }
        }
        clipped
    }

    fn contains(self, point: Point) -> bool {
        self.signed_distance(point) <= 0.0
    }

    /// Where a segment meets the line, if just one of its ends is inside.
    fn crossing(self, from: Point, to: Point) -> Option<Point> {
        if self.contains(from) == self.contains(to) {
            return None;
        }
        // The signed distance is linear along the segment, and zero at the crossing.
        let start = self.signed_distance(from);
        let end = self.signed_distance(to);
        Some(from.lerp(to, start / (start - end)))
    }
}

/// Each corner of a polygon with the next one, and the last with the first.
fn sides(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let next_corners = corners.iter().cycle().skip(1);
    corners.iter().copied().zip(next_corners.copied())
}

/// The area of a polygon by the shoelace formula: positive if its corners run counter-clockwise, and zero without any.
pub fn signed_area(corners: &[Point]) -> f64 {
    let doubled: f64 = sides(corners).map(|(from, to)| from.to_vec2().cross(to.to_vec2())).sum();
    doubled / 2.0
}

/// The centre of mass of a polygon's area; `None` if its [`signed_area`] is zero.
pub fn centroid(corners: &[Point]) -> Option<Point> {
    let area = signed_area(corners);
    if area == 0.0 {
        return None;
    }
    // A side from a to b spans a triangle with the origin, whose centroid is (a + b) / 3 and whose signed area is
    // (a × b) / 2. The polygon's centroid is the mean of those centroids, weighted by area.
    let mut centroid = Point::default();
    for (from, to) in sides(corners) {
        let [a, b] = [from, to].map(Point::to_vec2);
        centroid = centroid + (a + b) * (a.cross(b) / (6.0 * area));
    }
    Some(centroid)
}

impl Circle {
    /// The circle through three points; `None` if they lie on one line, as far as `f64` can tell.
    #[doc(alias = "circumcircle")]
    pub fn through([a, b, c]: [Point; 3]) -> Option<Self> {
        // Measured from c, the centre x is as far from p and from q as from the origin: 2 x·p = p·p and 2 x·q = q·q.
        // Cramer's rule solves that pair.
        let p = a - c;
        let q = b - c;
        let to_center = (p * q.dot(q) - q * p.dot(p)).perp() * (0.5 / p.cross(q));
        let radius = to_center.length();
        radius.is_finite().then_some(Self { center: c + to_center, radius })
    }

    /// Where the two tangents from `point` touch the circle: first the one counter-clockwise of `point`, as seen from
    /// the centre. They coincide for a point on the circle. `None` for a point inside it or at its centre.
    pub fn tangent_points(self, point: Point) -> Option<[Point; 2]> {
        // The radius meets the tangent at a right angle, so the angle at the centre has the cosine radius / distance.
        let spread = (self.radius / point.distance(self.center)).acos();
        if spread.is_nan() {
            return None;
        }
        let towards_point = (point - self.center).angle();
        Some([spread, -spread].map(|turn| self.center + Vec2::from_angle(towards_point + turn) * self.radius))
    }
}

impl Conic {
    /// The foci of the whole conic: none for a line, one for a parabola, and two for an ellipse or a hyperbola.
    ///
    /// The `axis` of an ellipse is taken to be its major one. If it is not the longer, both foci are the centre.
    pub fn foci(&self) -> Vec<Point> {
        let a = self.axis.length();
        let b = self.across.length();
        let inward = self.axis.unit();
        let either_side = |center: Point, distance: f64| vec![center - inward * distance, center + inward * distance];
        match self.kind {
            ConicKind::Line => Vec::new(),
            // From its apex, the parabola is (b t, a t²), or y = x² / 4f with the focal length f = b² / 4a.
            ConicKind::Parabola => vec![self.apex + inward * (b / a * b / 4.0)],
            // With the semi-axes a and b, the foci are √(a² − b²) from the centre of an ellipse, and √(a² + b²) from
            // that of a hyperbola.
            ConicKind::Ellipse => either_side(self.apex + self.axis, ((a - b).max(0.0) * (a + b)).sqrt()),
            ConicKind::Hyperbola => either_side(self.apex - self.axis, a.hypot(b)),
        }
    }
}

impl Shape {
    /// The arc between two points with the given bulge, which is its height over half its chord, as in DXF.
    ///
    /// A bulge of 1 makes a half circle. The arc lies to the right of the way from `from` to `to`. For a negative bulge
    /// it lies to the left, and has its ends swapped, since arcs run counter-clockwise. Zero makes a segment. Equal
    /// ends make an arc that [`Shape::validate`] refuses.
    pub fn from_bulge(from: Point, to: Point, bulge: f64) -> Self {
        if bulge == 0.0 {
            return Self::Segment { from, to };
        }
        if bulge < 0.0 {
            return Self::from_bulge(to, from, -bulge);
        }
        // The bulge is tan(θ/4) for an arc that turns through θ. The centre is cot(θ/2) half chords to the left of the
        // chord's middle, and cot(θ/2) = (1 / bulge − bulge) / 2.
        let center = from.lerp(to, 0.5) + (to - from).perp() * ((1.0 / bulge - bulge) / 4.0);
        Self::Arc { center, from, to }
    }

    /// Like [`Shape::circle`], but a point counts as a circle of radius zero. `None` for a segment of some length.
    pub fn circle_or_point(&self) -> Option<Circle> {
        self.circle().or_else(|| self.as_point().map(|center| Circle { center, radius: 0.0 }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All with y ≤ 1.
    const LOW: HalfPlane = HalfPlane { through: Point::new(7.0, 1.0), outward: Vec2::new(0.0, 1.0) };

    fn points<const N: usize>(pairs: [(i32, i32); N]) -> [Point; N] {
        pairs.map(|(x, y)| Point::new(x.into(), y.into()))
    }

    #[track_caller]
    fn assert_close(found: &[Point], expected: &[Point]) {
        assert_eq!(found.len(), expected.len());
        assert!(found.iter().zip(expected).all(|(a, b)| a.distance(*b) < 1e-12), "{found:?} is not {expected:?}");
    }

    #[test]
    fn a_polyline_that_leaves_a_half_plane_and_returns_is_cut_in_two() {
        let parts = LOW.clip_polyline(&points([(0, 0), (2, 2), (4, 0)]));
        assert_eq!(parts, [points([(0, 0), (1, 1)]), points([(3, 1), (4, 0)])]);
        assert!(LOW.clip_polyline(&points([(0, 2), (5, 3)])).is_empty());
        assert!(LOW.clip_polyline(&[]).is_empty());
    }

    #[test]
    fn a_half_plane_cuts_the_tip_off_a_triangle() {
        let clipped = LOW.clip_polygon(&points([(0, 0), (4, 0), (2, 2)]));
        assert_eq!(clipped, points([(0, 0), (4, 0), (3, 1), (1, 1)]));
        assert!(LOW.clip_polygon(&points([(0, 2), (4, 2), (2, 4)])).is_empty());
    }

    #[test]
    fn the_area_of_a_polygon_has_a_sign_and_its_centroid_does_not() {
        let mut triangle = points([(1, 1), (7, 1), (1, 4)]);
        for area in [9.0, -9.0] {
            assert_eq!(signed_area(&triangle), area);
            assert_close(centroid(&triangle).as_slice(), &points([(3, 2)]));
            triangle.reverse();
        }
        assert_eq!(centroid(&points([(0, 0), (1, 1), (2, 2)])), None);
        assert_eq!(centroid(&[]), None);
    }

    #[test]
    fn three_points_have_a_circle_unless_they_lie_on_a_line() {
        let circle = Circle::through(points([(6, 2), (4, 6), (1, -3)])).unwrap();
        assert_close(&[circle.center], &points([(1, 2)]));
        assert!((circle.radius - 5.0).abs() < 1e-12);
        assert_eq!(Circle::through(points([(0, 0), (1, 1), (3, 3)])), None);
        assert_eq!(Circle::through(points([(0, 0), (0, 0), (3, 1)])), None);
    }

    #[test]
    fn no_tangent_passes_through_a_point_inside_a_circle() {
        let circle = Circle { center: Point::default(), radius: 15.0 };
        assert_close(&circle.tangent_points(Point::new(25.0, 0.0)).unwrap(), &points([(9, 12), (9, -12)]));
        assert_close(&circle.tangent_points(Point::new(15.0, 0.0)).unwrap(), &points([(15, 0), (15, 0)]));
        assert_eq!(circle.tangent_points(Point::new(14.0, 0.0)), None);
    }

    #[test]
    fn each_kind_of_conic_has_its_foci() {
        let line = Conic::segment(Point::default(), Point::new(4.0, 0.0));
        let foci = |kind, axis| Conic { kind, axis: Vec2::new(0.0, axis), ..line }.foci();
        assert_close(&line.foci(), &[]);
        assert_close(&foci(ConicKind::Parabola, 2.0), &points([(0, 2)]));
        assert_close(&foci(ConicKind::Ellipse, 5.0), &points([(0, 2), (0, 8)]));
        assert_close(&foci(ConicKind::Hyperbola, 3.0), &points([(0, -8), (0, 2)]));
    }

    #[test]
    fn the_sign_of_a_bulge_says_on_which_side_the_arc_lies() {
        let [from, to] = points([(0, 0), (8, 0)]);
        assert_eq!(Shape::from_bulge(from, to, 0.5), Shape::Arc { center: Point::new(4.0, 3.0), from, to });
        assert_eq!(Shape::from_bulge(from, to, -0.5), Shape::Arc { center: Point::new(4.0, -3.0), from: to, to: from });
        assert_eq!(Shape::from_bulge(from, to, 0.0), Shape::Segment { from, to });
    }

    #[test]
    fn a_point_counts_as_a_circle_of_radius_zero() {
        let [center, other] = points([(1, 2), (3, 4)]);
        assert_eq!(Shape::Point { at: center }.circle_or_point(), Some(Circle { center, radius: 0.0 }));
        assert_eq!(Shape::Circle { center, radius: 2.0 }.circle_or_point(), Some(Circle { center, radius: 2.0 }));
        assert_eq!(Shape::Segment { from: center, to: other }.circle_or_point(), None);
    }
}
