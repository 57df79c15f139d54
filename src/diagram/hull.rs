//! The convex hull, which is the order of the cells around infinity.
//!
//! An unbounded cell reaches infinity between two edges. Its site is the furthest of all in each direction between
//! those of the two edges, so that is where the hull touches it.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::cyclic::cyclic_pairs;
use super::{Diagram, HalfEdge};
use crate::arrangement::{Side, SiteId};
use crate::geometry::{Circle, Conic, ConicKind, Point, Vec2};

/// How far rounding may turn the direction of an edge backwards, in radians.
const ANGLE_ROUNDING: f64 = 1e-12;

/// A contact is taken for a single point if it turns by less than this many radians and spans less than this share of
/// the scene.
const NEGLIGIBLE: f64 = 1e-9;

/// The part of the hull's border that lies on one site, counter-clockwise.
#[derive(Clone, Copy)]
struct HullContact {
    from: Point,
    to: Point,
    /// The way from one to the other, if the site is round.
    arc: Option<Conic>,
}

impl Diagram {
    /// The sites with unbounded cells, each once, counter-clockwise from the leftmost.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let points = [(0.0, 0.0), (2.0, 1.0), (2.0, 4.0), (4.0, 0.0)].map(|at| Shape::Point { at: at.into() });
    /// let diagram = Diagram::compute(points)?;
    /// assert_eq!(diagram.hull().iter().map(|site| site.index()).collect::<Vec<_>>(), [0, 3, 2]);
    /// assert_eq!(diagram.hull_outline().len(), 3);
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn hull(&self) -> Vec<SiteId> {
        // A site that encloses all others has no edge to infinity, so the outer side is asked for as well.
        let sides = self.edges_to_infinity().into_iter().map(HalfEdge::side).chain(self.outer_side());
        let mut seen = FxHashSet::default();
        sides.map(Side::site).filter(|&site| seen.insert(site)).collect()
    }

    /// The border of the convex hull, counter-clockwise, as straight pieces and arcs of circles.
    pub fn hull_outline(&self) -> Vec<Conic> {
        let mut contacts: Vec<HullContact> =
            self.edges_to_infinity().into_iter().map(|half| self.contact(half)).collect();
        if contacts.is_empty() {
            let Some(enclosing) = self.outer_side() else { return Vec::new() };
            return vec![self.sites.drawn(enclosing.site()).curve()];
        }
        if self.are_one_point(&contacts) {
            complete_largest_circle(&mut contacts);
        }

        let mut outline = Vec::new();
        for (contact, next) in cyclic_pairs(&contacts) {
            if let Some(arc) = contact.arc {
                outline.push(arc);
            } else if contact.from != contact.to {
                outline.push(Conic::segment(contact.from, contact.to));
            }
            // The bridge over to the next site.
            if contact.to != next.from {
                outline.push(Conic::segment(contact.to, next.from));
            }
        }
        outline
    }

    /// A side that faces infinity; `None` without sites.
    pub(super) fn outer_side(&self) -> Option<Side> {
        if let Some(half) = self.edges_to_infinity().first() {
            return Some(half.side());
        }
        // There is only one site, or one circle around all others. Its outside has no border. Neither has a point where
        // curves leave it no cell, which is not the one that is wanted.
        let mut outsides = self.sites.ids().map(|site| Side::new(site, false));
        outsides.find(|&side| self.border_facing(side).is_none() && self.sites.curves_at(side.site()).len() == 0)
    }

    /// The half-edges that leave for infinity, counter-clockwise. Each has the next unbounded cell on its left.
    fn edges_to_infinity(&self) -> Vec<HalfEdge<'_>> {
        let halves = self.edges().flat_map(|edge| [edge.forward(), edge.forward().twin()]);
        let unbounded = halves.filter(|half| half.destination().is_none() && half.edge().kind() != ConicKind::Ellipse);
        // Starting furthest left, sites in one line come in their order along it.
        let with_corners = unbounded.map(|half| (self.sites.drawn(half.cell().site()).bounds().min, half));
        let leftmost = with_corners.min_by(|(a, _), (b, _)| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        match leftmost {
            Some((_, first)) => first.orbit(next_to_infinity).collect(),
            None => Vec::new(),
        }
    }

    /// Where the hull touches the site on the left of `half`, which leaves for infinity.
    fn contact(&self, half: HalfEdge<'_>) -> HullContact {
        let first_direction = direction_at_infinity(half);
        let last_direction = direction_at_infinity(next_to_infinity(half));
        let id = half.cell().site();
        let site = self.sites.drawn(id);

        if let Some(circle @ Circle { center, radius }) = site.circle() {
            let from = center + first_direction * radius;
            let to = center + last_direction * radius;
            let arc = Conic::arc(circle, from, counter_clockwise_turn(first_direction, last_direction));
            HullContact { from, to, arc: Some(arc) }
        } else if let Some(ends) = self.sites.ends(id) {
            // Going counter-clockwise, the border runs to the left of the outward direction.
            let [a, b] = ends.map(|end| self.sites.figures.rounded_point(end));
            let [from, to] = if first_direction.cross(b - a) > 0.0 { [a, b] } else { [b, a] };
            HullContact { from, to, arc: None }
        } else {
            let point = site.bounds().min;
            HullContact { from: point, to: point, arc: None }
        }
    }

    /// Whether all contacts seem to be one and the same point. They do when the hull is a circle that something touches
    /// from inside: its arc starts and ends in the same direction, which reads as no turn.
    fn are_one_point(&self, contacts: &[HullContact]) -> bool {
        let is_at_first = |point: Point| point.distance(contacts[0].from) < NEGLIGIBLE * self.sites.figures.extent;
        contacts.iter().all(|contact| {
            contact.arc.is_none_or(|arc| arc.end < NEGLIGIBLE) && is_at_first(contact.from) && is_at_first(contact.to)
        })
    }
}

/// Makes the arc with the largest radius a whole turn, since the turns of a hull have to add up to one.
fn complete_largest_circle(contacts: &mut [HullContact]) {
    let radius = |arc: &Conic| arc.axis.length();
    let largest = contacts.iter().filter_map(|contact| contact.arc.as_ref()).map(radius).fold(0.0, f64::max);
    for arc in contacts.iter_mut().filter_map(|contact| contact.arc.as_mut()) {
        if radius(arc) == largest {
            arc.end = TAU;
        }
    }
}

/// After a half-edge that leaves for infinity, the next one counter-clockwise, at the other side of its cell.
fn next_to_infinity(half: HalfEdge<'_>) -> HalfEdge<'_> {
    half.next().twin()
}

fn direction_at_infinity(half: HalfEdge<'_>) -> Vec2 {
    half.edge().curve(0.0).asymptote(half.is_forward())
}

/// The angle from one direction to another, from 0 to 2π. Directions that are equal but for rounding make no turn.
fn counter_clockwise_turn(from: Vec2, to: Vec2) -> f64 {
    let turn = from.cross(to).atan2(from.dot(to));
    if turn < -ANGLE_ROUNDING { turn + TAU } else { turn.max(0.0) }
}
