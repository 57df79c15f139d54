//! The convex hull, which is the order of the cells round infinity.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::{Diagram, HalfEdge};
use crate::arrangement::{Side, SiteId};
use crate::geometry::{Circle, Conic, ConicKind, Point, Vec2};

impl Diagram {
    /// The half-edges that leave for infinity, counter-clockwise. Each has the next unbounded cell on its left.
    fn outward(&self) -> Vec<HalfEdge<'_>> {
        let halves = self.edges().flat_map(|edge| [edge.forward(), edge.forward().twin()]);
        let leaving = halves.filter(|half| half.twin().origin().is_none() && half.edge().kind() != ConicKind::Ellipse);
        // Starting furthest left, sites in one line come in their order along it.
        let corner = |half: &HalfEdge<'_>| self.sites.drawn(half.cell().site()).bounds().min;
        let first = leaving
            .map(|half| (corner(&half), half))
            .min_by(|(a, _), (b, _)| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let first = first.map(|(_, half)| half);
        std::iter::successors(first, |half| Some(half.next().twin()).filter(|&next| Some(next) != first)).collect()
    }

    /// A side that faces infinity; `None` without sites.
    pub(super) fn outer_side(&self) -> Option<Side> {
        // With no edge to infinity there is one site, or one circle round all others, whose outside has no border.
        let is_unbounded = |&site: &SiteId| self.loops[site.index()][0] == crate::sweep::HalfEdgeId::NONE;
        let enclosing = || self.sites.ids().filter(is_unbounded).find(|&site| self.sites.curves_at(site).len() == 0);
        self.outward().first().map(|half| half.side()).or_else(|| Some(Side::new(enclosing()?, false)))
    }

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
        let mut seen = FxHashSet::default();
        let sites = self.outward().into_iter().map(|half| half.side()).chain(self.outer_side()).map(Side::site);
        sites.filter(|&site| seen.insert(site)).collect()
    }

    /// The border of the convex hull, counter-clockwise, as straight pieces and arcs of circles.
    pub fn hull_outline(&self) -> Vec<Conic> {
        let outward = self.outward();
        if outward.is_empty() {
            return self.outer_side().map(|side| self.sites.drawn(side.site()).curve()).into_iter().collect();
        }
        let direction = |half: HalfEdge<'_>| half.edge().curve(0.0).asymptote(half.is_forward());
        let (mut arcs, mut corners) = (Vec::new(), Vec::new());
        for half in outward {
            let (id, ways) = (half.cell().site(), [half, half.next().twin()].map(direction));
            let site = self.sites.drawn(id);
            let [from, to]: [Point; 2] = match (site.circle(), self.sites.ends(id)) {
                (Some(Circle { center, radius }), _) => ways.map(|way| center + way * radius),
                (None, Some(ends)) => {
                    let [a, b] = ends.map(|end| self.sites.figures.rounded_point(end));
                    if ways[0].cross(b - a) > 0.0 { [a, b] } else { [b, a] }
                }
                (None, None) => [site.bounds().min; 2],
            };
            arcs.push(site.circle().map(|circle| Conic::arc(circle, from, turn(ways))));
            corners.push([from, to]);
        }
        // The turns add up to one lap, which settles whether an arc between equal directions is nothing or all.
        let mut outline = Vec::new();
        let is_alone = arcs.iter().flatten().all(|arc| arc.end < 1e-9) && self.turns_nowhere(&corners);
        let longest = arcs.iter().flatten().map(|arc| arc.axis.length()).fold(0.0, f64::max);
        for (place, (arc, &[from, to])) in arcs.into_iter().zip(&corners).enumerate() {
            let whole =
                |arc: Conic| if is_alone && arc.axis.length() == longest { Conic { end: TAU, ..arc } } else { arc };
            outline.extend(arc.map(whole).or((from != to).then(|| Conic::segment(from, to))));
            let next = corners[(place + 1) % corners.len()][0];
            outline.extend((to != next).then(|| Conic::segment(to, next)));
        }
        outline
    }

    /// Whether the hull touches its sites in one place only, as a circle's does that something touches from inside.
    fn turns_nowhere(&self, corners: &[[Point; 2]]) -> bool {
        corners.iter().flatten().all(|corner| corner.distance(corners[0][0]) < 1e-9 * self.sites.figures.extent)
    }
}

/// From one direction to another, counter-clockwise. Directions that are equal but for rounding make no turn.
fn turn([from, to]: [Vec2; 2]) -> f64 {
    let turn = from.cross(to).atan2(from.dot(to));
    if turn < -1e-12 { turn + TAU } else { turn.max(0.0) }
}
