//! Finds for each of their edges the one of ours that it stands for.

use std::ops::Range;

use super::claim::ClaimedEdge;
use super::difference::{Difference, Mismatch};
use super::frame::Frame;
use super::reference::ReferenceDiagram;
use super::tolerance::Tolerance;
use crate::arrangement::{Site, SiteId};
use crate::diagram::Edge;
use crate::geometry::{Conic, ConicKind, Point, Rect};

/// A vertex usually has three edges, so with fewer than this many at its two ends, their edge probably ends at no more
/// than one vertex of ours.
const FEW_EDGES: usize = 5;
/// A point of a path may be this many tolerances from its curve.
const PATH_SLACK: f64 = 1.5;
/// An extra edge is pointed out within this share of the scene's size from the scene, if it comes that near.
const MARGIN_SHARE: f64 = 0.25;
/// In a scene of such a size, a message gives coordinates without an exponent.
const PLAIN_SIZES: Range<f64> = 1e-2..1e9;

/// Which of their edges stand for which of ours.
pub(super) struct EdgeMatches<'a> {
    /// For each of our edges, those of theirs that run along it. A bare edge may be given in many pieces.
    pieces: Vec<Vec<&'a ClaimedEdge>>,
    /// How many of theirs have no vertex and no finite point, and so could stand for any edge of ours without ends.
    pub placeless_count: usize,
    /// How many of theirs are bare, and have all their points at what counts as infinity. Such an edge may cross the
    /// scene, or lie wholly out there.
    pub far_count: usize,
}

impl<'a> EdgeMatches<'a> {
    pub fn pieces_of(&self, edge: Edge<'_>) -> &[&'a ClaimedEdge] {
        &self.pieces[edge.id().index()]
    }

    pub fn all_pieces(&self) -> impl Iterator<Item = &'a ClaimedEdge> {
        self.pieces.iter().flatten().copied()
    }

    /// False if we have unbounded edges and they have left out all of them, which is allowed.
    pub fn includes_unbounded_edges(&self, ours: &ReferenceDiagram<'_>) -> bool {
        let unbounded: Vec<Edge<'_>> = ours.diagram.edges().filter(|&edge| !ours.is_bounded(edge)).collect();
        unbounded.is_empty()
            || self.placeless_count > 0
            || unbounded.into_iter().any(|edge| !self.pieces_of(edge).is_empty())
    }
}

/// Also gives the differences that show on the way: edges of theirs that fit none of ours, or are labelled wrongly.
pub(super) fn match_edges<'a>(
    ours: &ReferenceDiagram<'_>,
    theirs: &'a [ClaimedEdge],
    frame: Option<&Frame>,
) -> (EdgeMatches<'a>, Vec<Difference>) {
    let mut matches =
        EdgeMatches { pieces: vec![Vec::new(); ours.diagram.edges().len()], placeless_count: 0, far_count: 0 };
    let mut differences = Vec::new();
    for claimed in theirs {
        let points: Vec<Point> = claimed.points().filter(|&at| ours.tolerance.is_finite(at)).collect();
        if points.is_empty() {
            if claimed.ends == Some([None; 2]) {
                matches.placeless_count += 1;
            } else if claimed.is_bare() {
                matches.far_count += 1;
            }
            continue;
        }
        if frame.is_some_and(|frame| frame.has_on_a_side(ours, &claimed.paths.concat())) {
            continue;
        }

        // An edge that is too short to be told from a point is never held against them.
        let is_short = is_short(&ours.tolerance, &points);
        let mut fitting = candidates(ours, &points);
        fitting.retain(|&edge| fits(ours, claimed, edge));
        if is_short && claimed.is_bare() {
            // A speck at a vertex lies on every edge there, but does not show that they have the unbounded ones.
            fitting.retain(|&edge| ours.is_negligible(edge) || ours.is_bounded(edge));
        }
        let Some(best) = best_fit(ours, &matches, claimed, &fitting) else {
            if !is_short {
                differences.push(extra_edge(ours, &points));
            }
            continue;
        };
        if !is_short && let Some(reason) = wrong_label(ours, claimed, best) {
            differences.push(ours.misplaced_edge(best, &reason));
        }

        // A bare edge counts for all that it fits: the two sides of a cell thinner than the tolerance look like one
        // edge.
        let covered = if claimed.is_bare() { &fitting[..] } else { &[best] };
        for edge in covered {
            matches.pieces[edge.id().index()].push(claimed);
        }
    }
    (matches, differences)
}

/// Whether there are several points, and all could be one place that was rounded in different ways.
fn is_short(tolerance: &Tolerance, points: &[Point]) -> bool {
    points.len() > 1 && points.iter().all(|&at| at.distance(points[0]) <= 2.0 * tolerance.at(at))
}

/// Our edges that a path through one or more points may stand for: those at its ends, and if they are few, those around
/// the cell that its middle is in.
fn candidates<'a>(ours: &'a ReferenceDiagram<'_>, points: &[Point]) -> Vec<Edge<'a>> {
    let diagram = &ours.diagram;
    let mut edges = Vec::new();
    for end in [points[0], points[points.len() - 1]] {
        for vertex in ours.vertices_at(end) {
            edges.extend(diagram.vertex(vertex).leaving().map(|half| half.edge()));
        }
    }
    if edges.len() < FEW_EDGES
        && let Some(site) = ours.nearest_site(points[points.len() / 2])
    {
        // Where a curve is nearest at one of its ends, the cell may be that of the end.
        let ends = diagram.sites().ends(site).into_iter().flatten();
        for cell in std::iter::once(site).chain(ends) {
            edges.extend(diagram.cell(cell).border().map(|half| half.edge()));
        }
    }
    edges.sort_unstable_by_key(|edge| edge.id());
    edges.dedup_by_key(|edge| edge.id());
    edges
}

/// Whether their edge runs along ours, and ends where ours does if it says where it ends.
fn fits(ours: &ReferenceDiagram<'_>, claimed: &ClaimedEdge, edge: Edge<'_>) -> bool {
    let ends_agree = claimed.ends.is_none_or(|theirs| are_same_ends(&ours.tolerance, ours.ends(edge), theirs));
    ends_agree && claimed.paths.iter().all(|path| runs_along(ours, path, ours.curve(edge)))
}

/// In either order. `None` is infinity.
fn are_same_ends(tolerance: &Tolerance, [from, to]: [Option<Point>; 2], theirs: [Option<Point>; 2]) -> bool {
    let [a, b] = theirs.map(|end| end.filter(|&at| tolerance.is_finite(at)));
    let are_same = |ours: Option<Point>, theirs: Option<Point>| match (ours, theirs) {
        (Some(ours), Some(theirs)) => tolerance.are_same(ours, theirs),
        (None, None) => true,
        (Some(_), None) | (None, Some(_)) => false,
    };
    (are_same(from, a) && are_same(to, b)) || (are_same(from, b) && are_same(to, a))
}

/// Whether every finite point of a path is on the curve.
fn runs_along(ours: &ReferenceDiagram<'_>, path: &[Point], curve: &Conic) -> bool {
    let tolerance = &ours.tolerance;
    path.iter().enumerate().all(|(place, &at)| {
        // A path that stops at no vertex was cut off by a frame. The cut is on a chord, and so beside a bent curve.
        let is_tip = place == 0 || place + 1 == path.len();
        let is_cut_chord = is_tip && curve.kind != ConicKind::Line && !ours.has_vertex_at(at);
        let for_cut = if is_cut_chord { tolerance.at_cuts() } else { 0.0 };
        let allowed = tolerance.at(at).max(for_cut);
        !tolerance.is_finite(at) || curve.passes(at, PATH_SLACK * allowed)
    })
}

/// Of the edges that fit, prefers one that theirs is labelled as; then one that is not yet taken; then one that is long
/// enough to be missed.
fn best_fit<'a>(
    ours: &ReferenceDiagram<'_>,
    matches: &EdgeMatches<'_>,
    claimed: &ClaimedEdge,
    fitting: &[Edge<'a>],
) -> Option<Edge<'a>> {
    fitting.iter().copied().min_by_key(|&edge| {
        let is_mislabelled = wrong_label(ours, claimed, edge).is_some();
        let is_taken = !matches.pieces_of(edge).is_empty();
        [is_mislabelled, is_taken, ours.is_negligible(edge)]
    })
}

/// What is wrong with the kind of curve or the sites that their edge names, if anything is.
fn wrong_label(ours: &ReferenceDiagram<'_>, claimed: &ClaimedEdge, edge: Edge<'_>) -> Option<String> {
    if claimed.kind.is_some_and(|kind| kind != edge.kind()) {
        return Some(format!("its curve should be {:?}", edge.kind()).to_lowercase());
    }
    let [a, b] = claimed.sites?;
    let [left, right] = edge.sites();
    let is_same = |site: SiteId, theirs: Site| is_same_site(ours, site, &theirs);
    let sites_agree = (is_same(left, a) && is_same(right, b)) || (is_same(left, b) && is_same(right, a));
    if sites_agree { None } else { Some("it names other sites".to_owned()) }
}

/// Sites are told apart by their bounds.
fn is_same_site(ours: &ReferenceDiagram<'_>, site: SiteId, theirs: &Site) -> bool {
    let our_bounds = ours.diagram.sites().site(site).bounds();
    let their_bounds = theirs.bounds();
    ours.tolerance.are_same(our_bounds.min, their_bounds.min)
        && ours.tolerance.are_same(our_bounds.max, their_bounds.max)
}

/// For an edge through one or more points. It is shown where it is near the scene, and its step is that of a vertex of
/// ours that it leaves, if there is one.
fn extra_edge(ours: &ReferenceDiagram<'_>, points: &[Point]) -> Difference {
    let from = points[0];
    let to = points[points.len() - 1];
    let scene = ours.tolerance.scene;
    let near_scene = scene.inflated(scene.size() * MARGIN_SHARE).clip(points);
    let at = near_scene.last().map_or(from, |path| middle_of(path));
    let at_our_vertex = [from, to].into_iter().find(|&end| ours.has_vertex_at(end));
    Difference {
        mismatch: Mismatch::Extra,
        message: format!("extra edge from {} to {}", place_text(from, scene), place_text(to, scene)),
        at,
        curves: points.windows(2).map(|pair| Conic::segment(pair[0], pair[1])).collect(),
        step: ours.step_at(at_our_vertex.unwrap_or(at)),
    }
}

fn place_text(Point { x, y }: Point, scene: Rect) -> String {
    if PLAIN_SIZES.contains(&scene.size()) { format!("({x:.6}, {y:.6})") } else { format!("({x:.6e}, {y:.6e})") }
}

/// The middle point of a path, or halfway between the two middle ones.
fn middle_of(path: &[Point]) -> Point {
    path[(path.len() - 1) / 2].lerp(path[path.len() / 2], 0.5)
}
