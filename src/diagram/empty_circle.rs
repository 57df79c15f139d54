//! The largest empty circle.
//!
//! Its centre is a local maximum of the clearance, either inside the convex hull or along the hull's border. There are
//! only finitely many of those, and all are tried.

use std::f64::consts::TAU;

use super::{Diagram, PostOffice};
use crate::Error;
use crate::arrangement::{Site, SiteId};
use crate::geometry::{Circle, Conic, ConicKind, Point, bisect};

/// Seen from a point, a straight piece of the hull has no reliable direction if it is shorter than this share of its
/// distance.
const TOO_SHORT: f64 = 1e-9;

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
        let office = PostOffice::new(self)?;
        let hull = self.hull_outline();
        let Some(bounds) = self.sites.bounds() else { return Ok(None) };
        let best_on_border = largest_on_border(&office, &hull);

        // Whether a centre is in the hull is the dear question, so it is asked last, and of the largest circles first.
        let mut candidates = self.local_maxima(&office);
        if let Some(best) = best_on_border {
            candidates.retain(|circle| circle.radius > best.radius);
        }
        candidates.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        let is_in_hull = |at: Point| bounds.contains(at) && hull.iter().all(|piece| is_on_inner_side(piece, at));
        let best_inside = candidates.into_iter().find(|circle| is_in_hull(circle.center));
        Ok(best_inside.or(best_on_border))
    }

    /// The empty circles at all places where the clearance may have a local maximum. Those are the vertices, and inside
    /// a circle also the apexes of edges and the centre.
    fn local_maxima(&self, office: &PostOffice) -> Vec<Circle> {
        let mut circles: Vec<Circle> = self.vertices().map(|vertex| vertex.precise_circle()).collect();
        for edge in self.edges() {
            // The inside of a circle is its left side.
            if edge.sides().iter().any(|side| side.is_left()) {
                let curve = edge.curve(0.0);
                circles.extend(curve.apexes().map(|t| empty_circle_at(office, curve.point(t))));
            }
        }
        for site in self.sites.ids() {
            if let Some(circle) = office.site(site).circle() {
                circles.push(empty_circle_at(office, circle.center));
            }
        }
        circles
    }
}

fn empty_circle_at(office: &PostOffice, center: Point) -> Circle {
    let radius = office.nearest(center).map_or(0.0, |(_, distance)| distance);
    Circle { center, radius }
}

/// Whether a piece of the hull has `point` on its inner side. A piece that has no say about the point answers yes.
fn is_on_inner_side(piece: &Conic, point: Point) -> bool {
    if piece.kind == ConicKind::Line {
        let is_too_short = piece.across.length() < TOO_SHORT * piece.apex.distance(point);
        return is_too_short || piece.across.cross(point - piece.apex) >= 0.0;
    }
    // An arc starts at its apex, from which its axis leads to its centre. It has a say only within its own sector.
    let from_center = point - (piece.apex + piece.axis);
    let turn_from_start = (from_center.angle() - (-piece.axis).angle()).rem_euclid(TAU);
    turn_from_start > piece.end || from_center.length() <= piece.axis.length()
}

/// The largest empty circle with its centre on a straight piece of the hull. The arcs of a hull lie on shapes, and so
/// have no clearance.
fn largest_on_border(office: &PostOffice, hull: &[Conic]) -> Option<Circle> {
    let straight = hull.iter().filter(|piece| piece.kind == ConicKind::Line);
    let centers = straight.flat_map(|line| maxima_along(office, line));
    centers.map(|center| empty_circle_at(office, center)).max_by(|a, b| a.radius.total_cmp(&b.radius))
}

/// A part of a straight piece, between two parameters, with the nearest site at each end.
#[derive(Clone, Copy)]
struct HullSpan {
    from: f64,
    to: f64,
    first: SiteId,
    last: SiteId,
}

/// The start of a straight piece, and all places on it where the clearance may have a local maximum.
///
/// The piece is split at such a place, and so are its parts, until no part has one left.
fn maxima_along(office: &PostOffice, line: &Conic) -> Vec<Point> {
    let nearest_at = |t: f64| office.nearest(line.point(t)).map(|(site, _)| site);
    let mut found = vec![line.apex];
    let (Some(first), Some(last)) = (nearest_at(0.0), nearest_at(1.0)) else { return found };

    let mut spans = vec![HullSpan { from: 0.0, to: 1.0, first, last }];
    while let Some(span) = spans.pop() {
        let HullSpan { from, to, first, last } = span;
        let Some(split) = split_parameter(office, line, span) else { continue };
        if !(from..=to).contains(&split) {
            continue;
        }
        let Some(nearest) = nearest_at(split) else { continue };
        found.push(line.point(split));

        if from < split && split < to {
            // If a third site is nearer at the split, both parts end in its cell. If not, each keeps its own site.
            let is_third = nearest != first && nearest != last;
            spans.push(HullSpan { to: split, last: if is_third { nearest } else { first }, ..span });
            spans.push(HullSpan { from: split, first: if is_third { nearest } else { last }, ..span });
        } else if first != last {
            // The two are equally near at one end, so one of them is the nearest at both.
            let site = if split == from { last } else { first };
            spans.push(HullSpan { first: site, last: site, ..span });
        }
    }
    found
}

/// Where the clearance may have a maximum in `span`, judging by the sites at its ends alone.
fn split_parameter(office: &PostOffice, line: &Conic, span: HullSpan) -> Option<f64> {
    let first = office.site(span.first);
    let last = office.site(span.last);
    if span.first == span.last {
        return maxima_of_round_site(first, line)?.into_iter().find(|&t| span.from < t && t < span.to);
    }
    let is_first_nearer = |t: f64| first.distance(line.point(t)) <= last.distance(line.point(t));
    Some(bisect(span.from, span.to, is_first_nearer))
}

/// The parameters on `line` where the distance to an arc or a circle may have a maximum: nearest to the centre, and on
/// the axis of symmetry, where the two ends are equally far. `None` for other sites, whose distance has no maximum.
fn maxima_of_round_site(site: &Site, line: &Conic) -> Option<[f64; 2]> {
    let center = site.circle()?.center;
    let to_center = center - line.apex;
    let symmetry_axis = site.curve().middle() - center;
    let nearest_to_center = to_center.dot(line.across) / line.across.dot(line.across);
    // Solves (apex + across·t − center) × symmetry_axis = 0.
    let on_axis = to_center.cross(symmetry_axis) / line.across.cross(symmetry_axis);
    Some([nearest_to_center, on_axis])
}
