//! Divide and conquer, step by step.

use std::ops::ControlFlow;

use super::mesh::Mesh;
use super::solver::{DivideObserver, find_neighbours};
use crate::Error;
use crate::algorithms::point_set::PointSet;
use crate::algorithms::story::{BeatKind, Figure, Role, Story, StoryBuilder};
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Conic, Vec2};
use crate::number::Sign;

const PSEUDOCODE: &[&str] = &[
    "split the points by x",
    "solve two or three at once",
    "take the two sub-diagrams",
    "bridge their hulls",
    "stitch the dividing chain",
    "trim what is beyond it",
];

const SPLIT: BeatKind = BeatKind { line: 0, title: "Split" };
const BASE_CASE: BeatKind = BeatKind { line: 1, title: "Base case" };
const SUB_DIAGRAMS: BeatKind = BeatKind { line: 2, title: "Two sub-diagrams" };
const BRIDGES: BeatKind = BeatKind { line: 3, title: "Bridges" };
const STITCH: BeatKind = BeatKind { line: 4, title: "Stitch" };
const TRIM: BeatKind = BeatKind { line: 5, title: "Trim" };

const ROLES_OF_HALVES: [Role; 2] = [Role::Left, Role::Right];

pub(super) fn make_story(sites: &Arrangement) -> Result<Story, Error> {
    let points = PointSet::new(sites);
    let story = StoryBuilder::new(sites, PSEUDOCODE);
    let mut recorder = DivideRecorder { points: &points, story, merge: MergeRecord::default() };
    find_neighbours(&points, &mut recorder, &mut |_| ControlFlow::Continue(()))?;
    Ok(recorder.story.finish())
}

/// Turns what the solver does into steps.
struct DivideRecorder<'a> {
    points: &'a PointSet<'a>,
    story: StoryBuilder,
    /// The merge that is under way.
    merge: MergeRecord,
}

/// What happened in one merge. Its steps are written when it is over, since an early one shows the upper bridge, and an
/// edge of the chain ends where the next begins.
#[derive(Default)]
struct MergeRecord {
    halves: [Vec<SiteId>; 2],
    /// The diagram of each half, before the merge.
    edges: [Vec<Conic>; 2],
    operations_before: u64,
    /// The dividing chain, from the bottom up.
    chain: Vec<ChainEdge>,
}

#[derive(Clone, Copy)]
struct ChainEdge {
    /// The points of the left and the right half that it separates.
    pair: [SiteId; 2],
    /// The geometric tests that were made until it was found.
    operations: u64,
}

impl ChainEdge {
    /// Edges that follow each other share one point. This is the point of `adjacent` that they do not share.
    fn other_point_of(self, adjacent: Self) -> Option<SiteId> {
        adjacent.pair.into_iter().find(|point| !self.pair.contains(point))
    }
}

impl DivideObserver for DivideRecorder<'_> {
    fn split(&mut self, halves: [&[SiteId]; 2]) {
        let [left, right] = halves.map(<[SiteId]>::len);
        let text = format!(
            "These {} points are too many to solve at once. A vertical line parts them into {left} on the left and {right} \
             on the right. The left half is solved first.",
            left + right
        );
        let step = self.story.add_step(SPLIT, text, self.points.operations());
        let line = vertical_line_between(self.points, [halves[0][left - 1], halves[1][0]]);
        self.story.show([line], Role::Guide, step);
        self.show_halves(halves, step);
    }

    fn solved_base_case(&mut self, part: &[SiteId], mesh: &Mesh) {
        let edges = voronoi_edges(self.points, part, mesh);
        let shape = match edges.len() {
            1 => "their bisector",
            2 => "two parallel lines, since they are collinear",
            _ => "three rays from the centre of their circle",
        };
        let text = format!("The diagram of {} is {shape}.", self.story.names.list(part.iter().copied()));
        let step = self.story.add_step(BASE_CASE, text, self.points.operations());
        self.show_edges(&edges, Role::Done, step);
        self.story.show(part.iter().copied().map(Figure::Point), Role::Done, step);
    }

    fn merging(&mut self, halves: [&[SiteId]; 2], mesh: &Mesh) {
        self.merge = MergeRecord {
            halves: halves.map(<[SiteId]>::to_vec),
            edges: halves.map(|half| voronoi_edges(self.points, half, mesh)),
            operations_before: self.points.operations(),
            chain: Vec::new(),
        };
    }

    fn stitched(&mut self, pair: [SiteId; 2]) {
        self.merge.chain.push(ChainEdge { pair, operations: self.points.operations() });
    }

    fn merged(&mut self, part: &[SiteId], mesh: &Mesh) {
        let merge = std::mem::take(&mut self.merge);
        let first_step = self.add_sub_diagrams_step(&merge);
        let bridges_step = self.add_bridges_step(&merge);
        let mut chain_curves = Vec::new();
        for place in 0..merge.chain.len() {
            chain_curves.push(self.add_stitch_step(&merge.chain, place));
        }
        // The two old diagrams stay up to the last stitch.
        for (edges, role) in merge.edges.iter().zip(ROLES_OF_HALVES) {
            self.show_edges(edges, role, first_step);
        }
        self.add_trim_step(&merge, part, mesh);

        // Each edge of the chain stays from its own stitch to the end of the merge.
        for (curve, stitch_step) in chain_curves.into_iter().zip(bridges_step + 1..) {
            self.story.show([Figure::Curve(curve)], Role::Current, stitch_step);
        }
        self.show_halves([&merge.halves[0], &merge.halves[1]], first_step);
    }
}

impl DivideRecorder<'_> {
    fn add_sub_diagrams_step(&mut self, merge: &MergeRecord) -> usize {
        let [left, right] = merge.halves.each_ref().map(Vec::len);
        let text = format!(
            "The diagrams of the {left} points on the left and the {right} on the right are known. Each reaches into the \
             other's side, where it is wrong."
        );
        self.story.add_step(SUB_DIAGRAMS, text, merge.operations_before)
    }

    fn add_bridges_step(&mut self, merge: &MergeRecord) -> usize {
        let lowest = merge.chain[0];
        let highest = merge.chain[merge.chain.len() - 1];
        let bridges = [lowest.pair, highest.pair];
        let [lower, upper] = bridges.map(|bridge| self.story.names.list(bridge));
        let text = format!(
            "The lower bridge of the two hulls joins {lower}, and the upper one {upper}. Their bisectors are the two \
             unbounded edges of the dividing chain."
        );
        let step = self.story.add_step(BRIDGES, text, lowest.operations);
        for half in &merge.halves {
            self.story.show(hull_sides(self.points, half), Role::Guide, step);
        }
        self.story.show(bridges.map(|bridge| segment(self.points, bridge)), Role::Bridge, step);
        step
    }

    /// Adds the step for one edge of the chain, and gives that edge's curve.
    fn add_stitch_step(&mut self, chain: &[ChainEdge], place: usize) -> Conic {
        let edge = chain[place];
        let previous = chain[..place].last().copied();
        let next = chain.get(place + 1).copied();
        let behind = previous.and_then(|previous| edge.other_point_of(previous));
        let ahead = next.and_then(|next| edge.other_point_of(next));

        let names = &self.story.names;
        let [left, right] = edge.pair.map(|point| names.site(point));
        let start = if place == 0 { "comes up from infinity along" } else { "goes on along" };
        let end = match next.zip(ahead) {
            Some((next, entered)) => {
                let keeps_left_point = next.pair[0] == edge.pair[0];
                let half = if keeps_left_point { "right" } else { "left" };
                let exited = if keeps_left_point { &right } else { &left };
                let entered = names.site(entered);
                format!(
                    "It meets an edge of the {half} diagram, leaves the cell of {exited} and enters that of {entered}."
                )
            }
            None => "That is the upper bridge, so it meets no more edges.".to_owned(),
        };
        let text = format!("The chain {start} the bisector of {left} and {right}. {end}");
        let step = self.story.add_step(STITCH, text, edge.operations);
        self.story.show([segment(self.points, edge.pair)], Role::Guide, step);
        self.points.bisector(edge.pair, [behind, ahead])
    }

    fn add_trim_step(&mut self, merge: &MergeRecord, part: &[SiteId], mesh: &Mesh) {
        let text = format!(
            "Left edges end at the chain, and so do right ones; what lay beyond it is dropped. This is the diagram of all {} \
             points.",
            part.len()
        );
        let step = self.story.add_step(TRIM, text, self.points.operations());
        // The new diagram is drawn over the old ones, so only what was cut off is seen as dropped.
        for edges in &merge.edges {
            self.show_edges(edges, Role::Dropped, step);
        }
        self.show_edges(&voronoi_edges(self.points, part, mesh), Role::Done, step);
    }

    fn show_edges(&mut self, edges: &[Conic], role: Role, first_step: usize) {
        self.story.show(edges.iter().copied().map(Figure::Curve), role, first_step);
    }

    fn show_halves(&mut self, halves: [&[SiteId]; 2], first_step: usize) {
        for (half, role) in halves.into_iter().zip(ROLES_OF_HALVES) {
            self.story.show(half.iter().copied().map(Figure::Point), role, first_step);
        }
    }
}

/// The edges of the diagram of a part that has been solved: one for each of its links.
fn voronoi_edges(points: &PointSet<'_>, part: &[SiteId], mesh: &Mesh) -> Vec<Conic> {
    let mut edges = Vec::new();
    for &site in part {
        let neighbours = mesh.neighbours(site);
        for (place, &neighbour) in neighbours.iter().enumerate() {
            // A link is met from both ends, and taken at one.
            if site < neighbour {
                edges.push(points.cell_edge(site, &neighbours, place));
            }
        }
    }
    edges
}

fn segment(points: &PointSet<'_>, [a, b]: [SiteId; 2]) -> Figure {
    Figure::Curve(Conic::segment(points.position(a), points.position(b)))
}

fn vertical_line_between(points: &PointSet<'_>, [a, b]: [SiteId; 2]) -> Figure {
    let middle = points.position(a).lerp(points.position(b), 0.5);
    let upwards = Conic::segment(middle, middle + Vec2::new(0.0, points.sites.figures.extent));
    Figure::Curve(Conic { start: f64::NEG_INFINITY, end: f64::INFINITY, ..upwards })
}

/// The sides of the convex hull of points that are in the order of x, by Andrew's monotone chain. This is for drawing,
/// and counts no test.
fn hull_sides(points: &PointSet<'_>, part: &[SiteId]) -> Vec<Figure> {
    let mut sides = Vec::new();
    // From left to right, the lower side of a hull never turns clockwise, and the upper side never counter-clockwise.
    for wrong_turn in [Sign::Negative, Sign::Positive] {
        let mut corners: Vec<SiteId> = Vec::new();
        for &point in part {
            while let [.., a, b] = corners[..]
                && points.sites.orientation([a, b, point]) == wrong_turn
            {
                corners.pop();
            }
            corners.push(point);
        }
        sides.extend(corners.windows(2).map(|pair| segment(points, [pair[0], pair[1]])));
    }
    sides
}
