//! Tells an arc of almost no length from one of almost a whole turn.
//!
//! Both enter and leave their cell at the same place, up to rounding. But seen from the centre of the arc, the cell's
//! border turns through the same angle between those two crossings as the arc does. So the arc is a whole turn if that
//! part of the border is anywhere seen in a clearly different direction.

use std::f64::consts::PI;

use super::crossings::{CrossingId, Crossings};
use crate::arrangement::Site;
use crate::diagram::HalfEdge;
use crate::diagram::rounded::RoundedDiagram;
use crate::geometry::{Conic, Point, Vec2};

/// Below this share of its radius, an arc's chord no longer says whether the arc is a sliver or nearly a circle.
pub(super) const SHORT_CHORD: f64 = 1e-7;

/// Two directions are clearly different if the cosine of their angle is below this, which is at about 26°.
const SAME_DIRECTION: f64 = 0.9;

/// Whether the offset of `site` goes all around `center` between two crossings that are in the same place.
pub(super) fn is_full_turn(
    crossings: &Crossings<'_>,
    entry: CrossingId,
    exit: CrossingId,
    site: &Site,
    center: Point,
) -> bool {
    let view = ViewFromCenter {
        rounded: crossings.rounded,
        site,
        center,
        towards_crossings: (crossings.get(entry).at - center).unit(),
        is_major_arc: site.curve().end > PI,
    };
    let first = crossings.rounded.diagram.half_edge(entry.half);
    let last = crossings.rounded.diagram.half_edge(exit.half);
    let entry_t = crossings.get(entry).t;
    let exit_t = crossings.get(exit).t;
    if entry.precedes_on_half_edge(exit) {
        return view.part_turns_away(first, entry_t, exit_t);
    }

    let [_, end_of_first] = view.parameters(first);
    let [start_of_last, _] = view.parameters(last);
    let between: Vec<HalfEdge<'_>> = first.around().skip(1).take_while(|&half| half != last).collect();
    if view.part_turns_away(first, entry_t, end_of_first)
        || view.part_turns_away(last, start_of_last, exit_t)
        || between.iter().any(|&half| view.turns_away(half))
    {
        return true;
    }

    // The border may also pass through infinity, where there is no edge to look at. That is the long way around only
    // for a major arc that has no other border in any other direction.
    let passes_infinity = between.iter().chain([&first]).any(|half| half.destination().is_none());
    let mut on_this_side = first.around().filter(|half| half.side() == first.side());
    passes_infinity && view.is_major_arc && !on_this_side.any(|half| view.turns_away(half))
}

/// The border of a cell, as it is seen from the centre of the cell's site.
struct ViewFromCenter<'a> {
    rounded: &'a RoundedDiagram<'a>,
    site: &'a Site,
    center: Point,
    /// A unit vector.
    towards_crossings: Vec2,
    /// Whether the site is more than half of a circle.
    is_major_arc: bool,
}

impl ViewFromCenter<'_> {
    /// The parameters at which `half` starts and ends.
    fn parameters(&self, half: HalfEdge<'_>) -> [f64; 2] {
        let curve = self.rounded.curve(half.edge().id());
        if half.is_forward() { [curve.start, curve.end] } else { [curve.end, curve.start] }
    }

    /// Whether some of `half` is seen in a clearly different direction than the crossings.
    fn turns_away(&self, half: HalfEdge<'_>) -> bool {
        let [start, end] = self.parameters(half);
        self.part_turns_away(half, start, end)
    }

    /// The same for the part between two parameters, of which the ends, the middle and the apexes are tried.
    fn part_turns_away(&self, half: HalfEdge<'_>, from: f64, to: f64) -> bool {
        let curve = self.rounded.curve(half.edge().id());
        let part = Conic { start: from.min(to), end: from.max(to), ..*curve };
        // The middle of a part with two infinite ends is NaN.
        let middle = from / 2.0 + to / 2.0;
        let mut samples = [from, middle, to].into_iter().chain(part.apexes()).filter(|t| !t.is_nan());
        samples.any(|t| self.point_turns_away(curve, t))
    }

    fn point_turns_away(&self, curve: &Conic, t: f64) -> bool {
        let direction = if t.is_infinite() {
            curve.asymptote(t > 0.0)
        } else {
            let from_center = curve.point(t) - self.center;
            let is_at_center = self.site.circle().is_some_and(|own| from_center.length() <= SHORT_CHORD * own.radius);
            if is_at_center {
                // The centre of an arc is equally near to all of it, and so stands for all of its directions.
                return self.is_major_arc;
            }
            from_center.unit()
        };
        direction.dot(self.towards_crossings) < SAME_DIRECTION
    }
}
