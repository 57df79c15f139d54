//! Divide and conquer, step by step.

use std::ops::ControlFlow;

use super::mesh::Mesh;
use super::solver::{self, Watcher};
use crate::Error;
use crate::algorithms::plane::Plane;
use crate::algorithms::story::{Figure, Role, Story, Writer};
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Conic, Vec2};
use crate::number::Sign;

pub(super) const PSEUDOCODE: &[&str] = &[
    "split the points by x",
    "solve two or three at once",
    "take the two sub-diagrams",
    "bridge their hulls",
    "stitch the dividing chain",
    "trim what is beyond it",
];

const ROLES: [Role; 2] = [Role::Left, Role::Right];

struct Teller<'a> {
    plane: &'a Plane<'a>,
    writer: Writer,
    /// Of the merge under way: the halves, their edges, and the chain with the tests made before each of its edges.
    halves: [Vec<SiteId>; 2],
    edges: [Vec<Conic>; 2],
    chain: Vec<([SiteId; 2], u64)>,
    tests_before: u64,
}

pub(super) fn make_story(sites: &Arrangement) -> Result<Story, Error> {
    let plane = &Plane::new(sites);
    let (halves, edges, chain) = Default::default();
    let mut teller =
        Teller { plane, writer: Writer::new(plane.sites, PSEUDOCODE), halves, edges, chain, tests_before: 0 };
    solver::rings(plane, &mut teller, &mut |_| ControlFlow::Continue(()))?;
    Ok(teller.writer.story)
}

impl Teller<'_> {
    fn diagram(&self, points: &[SiteId], mesh: &Mesh) -> Vec<Conic> {
        let own = |&site: &SiteId| -> Vec<Conic> {
            self.plane.cell(site, &mesh.ring(site)).filter(|&(other, _)| site < other).map(|(_, edge)| edge).collect()
        };
        points.iter().flat_map(own).collect()
    }

    fn segment(&self, [a, b]: [SiteId; 2]) -> Figure {
        Figure::Curve(Conic::segment(self.plane.sites.named(a), self.plane.sites.named(b)))
    }

    /// The sides of the convex hull of points that are in the order of x.
    fn hull(&self, points: &[SiteId]) -> Vec<Figure> {
        let mut sides = Vec::new();
        for way in [Sign::Negative, Sign::Positive] {
            let mut chain: Vec<SiteId> = Vec::new();
            for &point in points {
                while matches!(chain[..], [.., a, b] if self.plane.sites.orientation([a, b, point]) == way) {
                    chain.pop();
                }
                chain.push(point);
            }
            sides.extend(chain.windows(2).map(|pair| self.segment([pair[0], pair[1]])));
        }
        sides
    }

    /// From step `first` to the last one so far.
    fn show_halves(&mut self, halves: [&[SiteId]; 2], first: usize) {
        for (half, role) in halves.into_iter().zip(ROLES) {
            self.writer.show(half.iter().copied().map(Figure::Point), role, first);
        }
    }

    fn tell_stitch(&mut self, place: usize) -> Conic {
        let (pair, tests) = self.chain[place];
        let neighbour = |place: Option<usize>| {
            let (other, _) = *self.chain.get(place?)?;
            other.into_iter().find(|point| !pair.contains(point))
        };
        let [behind, ahead] = [place.checked_sub(1), Some(place + 1)].map(neighbour);
        let [left, right] = pair.map(|point| self.writer.names.site(point));
        let start = if place == 0 { "comes up from infinity along" } else { "goes on along" };
        let end = match (ahead, self.chain.get(place + 1)) {
            (Some(next), Some(&([kept, _], _))) => {
                let (half, leaves) = if kept == pair[0] { ("right", &right) } else { ("left", &left) };
                let next = self.writer.names.site(next);
                format!(
                    "It meets an edge of the {half} diagram, leaves the cell of {leaves} and enters that of {next}."
                )
            }
            _ => "That is the upper bridge, so it meets no more edges.".to_owned(),
        };
        let text = format!("The chain {start} the bisector of {left} and {right}. {end}");
        let step = self.writer.beat(4, "Stitch", text, tests);
        self.writer.show([self.segment(pair)], Role::Guide, step);
        self.plane.bisector(pair, [behind, ahead])
    }
}

impl Watcher for Teller<'_> {
    fn split(&mut self, halves: [&[SiteId]; 2]) {
        let [left, right] = halves.map(<[SiteId]>::len);
        let text = format!(
            "These {} points are too many to solve at once. A vertical line parts them into {left} on the left and {right} \
             on the right. The left half is solved first.",
            left + right
        );
        let step = self.writer.beat(0, "Split", text, self.plane.tests.get());
        let [a, b] = [halves[0][left - 1], halves[1][0]].map(|point| self.plane.sites.named(point));
        let line = Conic::segment(a.lerp(b, 0.5), a.lerp(b, 0.5) + Vec2::new(0.0, self.plane.sites.figures.extent));
        self.writer.show(
            [Figure::Curve(Conic { start: f64::NEG_INFINITY, end: f64::INFINITY, ..line })],
            Role::Guide,
            step,
        );
        self.show_halves(halves, step);
    }

    fn solved(&mut self, points: &[SiteId], mesh: &Mesh) {
        let edges = self.diagram(points, mesh);
        let shape = match edges.len() {
            1 => "their bisector",
            2 => "two parallel lines, since they are collinear",
            _ => "three rays from the centre of their circle",
        };
        let text = format!("The diagram of {} is {shape}.", self.writer.names.list(points.iter().copied()));
        let step = self.writer.beat(1, "Base case", text, self.plane.tests.get());
        self.writer.show(edges.into_iter().map(Figure::Curve), Role::Done, step);
        self.writer.show(points.iter().copied().map(Figure::Point), Role::Done, step);
    }

    fn merging(&mut self, halves: [&[SiteId]; 2], mesh: &Mesh) {
        self.edges = halves.map(|half| self.diagram(half, mesh));
        (self.halves, self.tests_before) = (halves.map(<[SiteId]>::to_vec), self.plane.tests.get());
    }

    fn stitched(&mut self, pair: [SiteId; 2]) {
        self.chain.push((pair, self.plane.tests.get()));
    }

    fn merged(&mut self, points: &[SiteId], mesh: &Mesh) {
        let (halves, edges) = (std::mem::take(&mut self.halves), std::mem::take(&mut self.edges));
        let text = format!(
            "The diagrams of the {} points on the left and the {} on the right are known. Each reaches into the other's \
             side, where it is wrong.",
            halves[0].len(),
            halves[1].len()
        );
        let first = self.writer.beat(2, "Two sub-diagrams", text, self.tests_before);

        let bridges = [0, self.chain.len() - 1].map(|place| self.chain[place].0);
        let [lower, upper] = bridges.map(|bridge| self.writer.names.list(bridge));
        let text = format!(
            "The lower bridge of the two hulls joins {lower}, and the upper one {upper}. Their bisectors are the two \
             unbounded edges of the dividing chain."
        );
        let bridged = self.writer.beat(3, "Bridges", text, self.chain[0].1);
        for half in &halves {
            self.writer.show(self.hull(half), Role::Guide, bridged);
        }
        self.writer.show(bridges.map(|bridge| self.segment(bridge)), Role::Bridge, bridged);

        let chain: Vec<Conic> = (0..self.chain.len()).map(|place| self.tell_stitch(place)).collect();
        for (edges, role) in edges.iter().zip(ROLES) {
            self.writer.show(edges.iter().copied().map(Figure::Curve), role, first);
        }
        let text = format!(
            "Left edges end at the chain, and so do right ones; what lay beyond it is dropped. This is the diagram of all {} \
             points.",
            points.len()
        );
        let trimmed = self.writer.beat(5, "Trim", text, self.plane.tests.get());
        self.writer.show(edges.concat().into_iter().map(Figure::Curve), Role::Dropped, trimmed);
        self.writer.show(self.diagram(points, mesh).into_iter().map(Figure::Curve), Role::Done, trimmed);
        for (edge, step) in chain.into_iter().zip(bridged + 1..) {
            self.writer.show([Figure::Curve(edge)], Role::Current, step);
        }
        self.show_halves([&halves[0], &halves[1]], first);
        self.chain.clear();
    }
}
