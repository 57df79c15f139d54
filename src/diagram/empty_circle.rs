//! The largest empty circle.

use super::{Diagram, PostOffice};
use crate::Error;
use crate::geometry::{Circle, Conic, ConicKind, Point, bisect};

impl Diagram {
    /// The largest circle that no shape enters and whose centre is in the convex hull; `None` without sites.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let corners = [(0.0, 0.0), (8.0, 0.0), (8.0, 6.0), (0.0, 6.0)].map(|at| Shape::Point { at: at.into() });
    /// let circle = Diagram::compute(corners)?.largest_empty_circle()?.unwrap();
    /// assert_eq!((circle.center, circle.radius), ((4.0, 3.0).into(), 5.0));
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn largest_empty_circle(&self) -> Result<Option<Circle>, Error> {
        let (office, hull) = (PostOffice::new(self)?, self.hull_outline());
        let empty = |center: Point| Circle { center, radius: office.nearest(center).map_or(0.0, |(_, radius)| radius) };
        let mut rim = Vec::new();
        for bridge in hull.iter().filter(|piece| piece.kind == ConicKind::Line) {
            peaks(&office, bridge, &mut rim);
        }
        let on_rim = rim.into_iter().map(empty).max_by(|a, b| a.radius.total_cmp(&b.radius));
        // Inside the hull, the clearance peaks at vertices, and inside a circle also at its centre and at apexes of edges.
        let curves =
            self.edges().filter(|edge| edge.sides().iter().any(|side| side.is_left())).map(|edge| edge.curve(0.0));
        let apexes = curves.flat_map(|curve| curve.apexes().map(move |t| curve.point(t)));
        let centers = self.sites.ids().filter_map(|site| Some(office.site(site).circle()?.center));
        let mut circles: Vec<Circle> =
            self.vertices().map(|vertex| vertex.precise_circle()).chain(apexes.chain(centers).map(empty)).collect();
        circles.retain(|circle| on_rim.is_none_or(|best| circle.radius > best.radius));
        circles.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        let Some(bounds) = self.sites.bounds() else { return Ok(None) };
        let is_in_hull = |at: Point| bounds.contains(at) && hull.iter().all(|piece| is_behind(piece, at));
        Ok(circles.into_iter().find(|circle| is_in_hull(circle.center)).or(on_rim))
    }
}

/// Whether a piece of the hull has `point` on its inner side.
fn is_behind(piece: &Conic, point: Point) -> bool {
    if piece.kind == ConicKind::Line {
        // A bridge too short to have a direction says nothing that its neighbours do not.
        let is_tiny = piece.across.length() < 1e-9 * piece.apex.distance(point);
        return is_tiny || piece.across.cross(point - piece.apex) >= 0.0;
    }
    let spoke = point - (piece.apex + piece.axis);
    let turn = (spoke.angle() - (-piece.axis).angle()).rem_euclid(std::f64::consts::TAU);
    turn > piece.end || spoke.length() <= piece.axis.length()
}

/// Lists the places on a straight piece where the clearance may peak: where the nearest site changes, opposite the
/// centre of a round one, and half way between the ends of an arc.
fn peaks(office: &PostOffice, line: &Conic, found: &mut Vec<Point>) {
    let nearest = |t: f64| office.nearest(line.point(t)).map(|(site, _)| (t, site));
    let mut spans: Vec<_> = nearest(0.0).zip(nearest(1.0)).into_iter().collect();
    found.push(line.apex);
    while let Some(((from, first), (to, last))) = spans.pop() {
        let [a, b] = [first, last].map(|site| office.site(site));
        let middle = if first == last {
            let Some(circle) = a.circle() else { continue };
            let (offset, axis) = (circle.center - line.apex, a.curve().middle() - circle.center);
            let turns =
                [offset.dot(line.across) / line.across.dot(line.across), offset.cross(axis) / line.across.cross(axis)];
            let Some(turn) = turns.into_iter().find(|&t| from < t && t < to) else { continue };
            turn
        } else {
            bisect(from, to, |t| a.distance(line.point(t)) <= b.distance(line.point(t)))
        };
        let Some(split) = nearest(middle).filter(|_| (from..=to).contains(&middle)) else { continue };
        found.push(line.point(middle));
        if from < middle && middle < to {
            let (before, after) = if split.1 == first || split.1 == last { (first, last) } else { (split.1, split.1) };
            spans.extend([((from, first), (middle, before)), ((middle, after), (to, last))]);
        } else if first != last {
            // The two are equally near at an end, so one of them is the nearest at both.
            let site = if middle == from { last } else { first };
            spans.push(((from, site), (to, site)));
        }
    }
}
