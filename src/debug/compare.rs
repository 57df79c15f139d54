//! Holds another program's result against ours.

use std::fmt;

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::claim::{Claim, ClaimedEdge};
use crate::Error;
use crate::arrangement::{Site, SiteId};
use crate::diagram::{Diagram, Edge, PostOffice};
use crate::geometry::{Circle, Conic, Point, Rect};
use crate::timeline::{Names, Timeline};

/// As shares of the scene's size: the default tolerance, which six printed digits keep; how far a wrong vertex may be from
/// the right one and still be taken for it; and how far off a path may be where its chord is cut by a frame.
const TOLERANCE: f64 = 1e-5;
const MISPLACED: f64 = 0.1;
const CUT: f64 = 1e-2;

/// How a vertex or an edge differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Mismatch {
    /// The other program lacks it.
    Missing,
    /// Only the other program has it.
    Extra,
    /// The other program has it, but not as it is.
    Misplaced,
}

/// One way in which another program's result is not the diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// Of which kind.
    pub mismatch: Mismatch,
    /// In plain words.
    pub message: String,
    /// Where to look.
    pub at: Point,
    /// For an edge, the right curve; or that of the other program, if there is no right one.
    pub curves: Vec<Conic>,
    /// The step of our sweep that decides this place, counted from 1.
    pub step: usize,
}

/// The outcome of holding a [`Claim`] against the diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// In the order of the sweep.
    pub differences: Vec<Difference>,
    /// What was judged and how closely, in plain words, such as "vertices, within 1.0e-5".
    pub scope: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "step {}: {}, at ({}, {})", self.step, self.message, self.at.x, self.at.y)
    }
}

/// Points to search among, in units of the scene's size from its middle so that no square overflows.
struct Cloud {
    tree: RTree<GeomWithData<[f64; 2], usize>>,
    scene: Rect,
}

impl Cloud {
    fn new(points: impl Iterator<Item = Point>, scene: Rect) -> Self {
        let points = points.enumerate().map(|(index, at)| GeomWithData::new(Self::key(at, scene), index));
        Self { tree: RTree::bulk_load(points.collect()), scene }
    }

    fn key(at: Point, scene: Rect) -> [f64; 2] {
        let offset = at - scene.center();
        [offset.x, offset.y].map(|along| (along / scene.size()).clamp(-1e30, 1e30))
    }

    fn nearest(&self, to: Point) -> Option<usize> {
        self.tree.nearest_neighbor(Self::key(to, self.scene)).map(|found| found.data)
    }

    fn within(&self, reach: f64, of: Point) -> impl Iterator<Item = usize> {
        self.tree
            .locate_within_distance(Self::key(of, self.scene), (reach / self.scene.size()).powi(2))
            .map(|found| found.data)
    }
}

struct Judge<'a> {
    timeline: &'a Timeline,
    diagram: Diagram,
    office: PostOffice,
    names: Names,
    vertices: Vec<Circle>,
    cloud: Cloud,
    curves: Vec<Conic>,
    scene: Rect,
    /// Outside this, the tolerance grows with the distance.
    core: Rect,
    tolerance: f64,
}

impl Claim {
    /// How it differs from the diagram that `timeline` builds, in the order of the sweep.
    ///
    /// Places count as equal within `tolerance`, by default 1e-5 of the size of the bulk of the scene; further out, that
    /// grows with the distance. So a vertex may be listed more than once, and edges shorter than the tolerance may be left out.
    /// What is so far away that the tolerance is the size of the scene counts as infinity. Edges given as bare points may
    /// be cut off by a frame, and the unbounded ones may all be left out.
    pub fn compare(&self, timeline: &Timeline, tolerance: Option<f64>) -> Result<Comparison, Error> {
        let (diagram, bounds) =
            (timeline.diagram()?, timeline.sites().bounds().unwrap_or(Rect::around(Point::default(), 0.0)));
        let scene = if bounds.size() > 0.0 { bounds } else { bounds.inflated(bounds.min.to_vec2().length().max(1.0)) };
        let vertices: Vec<Circle> = diagram.vertices().map(|vertex| vertex.precise_circle()).collect();
        let rounding = 16.0 * f64::EPSILON * scene.center().to_vec2().length();
        let core = bulk(timeline.sites().shapes())
            .filter(|bulk| tolerance.is_none() && bulk.size() < scene.size())
            .unwrap_or(scene);
        let judge = Judge {
            timeline,
            office: PostOffice::new(&diagram)?,
            names: Names::new(timeline.sites()),
            cloud: Cloud::new(vertices.iter().map(|vertex| vertex.center), scene),
            vertices,
            curves: diagram.edges().map(|edge| edge.curve(0.0)).collect(),
            diagram,
            scene,
            core,
            tolerance: tolerance.unwrap_or(TOLERANCE * core.size()).max(rounding),
        };
        let mut found = self.vertices.as_deref().map(|theirs| judge.compare_vertices(theirs)).unwrap_or_default();
        let (edges, has_rays) = self.edges.as_deref().map(|theirs| judge.compare_edges(theirs)).unwrap_or_default();
        let broken = |line: &usize| Difference {
            step: timeline.len(),
            ..judge.difference(
                Mismatch::Extra,
                format!("extra number on line {line}, which is not finite"),
                scene.center(),
                Vec::new(),
            )
        };
        found.extend(edges.into_iter().chain(self.broken.iter().map(broken)));
        found.sort_by_key(|difference| difference.step);
        let edges = if has_rays { "edges" } else { "bounded edges (it has no unbounded ones)" };
        let subjects = [self.vertices.as_ref().map(|_| "vertices"), self.edges.as_ref().map(|_| edges)];
        let subjects: Vec<&str> = subjects.into_iter().flatten().collect();
        Ok(Comparison {
            differences: found,
            scope: format!("{}, within {:.1e}", subjects.join(" and "), judge.tolerance),
        })
    }
}

/// A square round most of the shapes, so that one far outlier does not blur all the others. `None` if that has no size.
fn bulk(shapes: &[crate::geometry::Shape]) -> Option<Rect> {
    let median = |measure: &dyn Fn(Rect) -> f64| {
        let mut values: Vec<f64> = shapes.iter().map(|shape| measure(shape.bounds())).collect();
        (!values.is_empty()).then(|| *values.select_nth_unstable_by(shapes.len() / 2, f64::total_cmp).1)
    };
    let center = Point::new(median(&|bounds| bounds.center().x)?, median(&|bounds| bounds.center().y)?);
    let reach = median(&|bounds| bounds.center().distance(center) + bounds.size() / 2.0)?;
    // Printed digits are counted from the origin, so a tight cluster is not held to more of them than the rest.
    Some(Rect::around(center, (4.0 * reach).max(center.to_vec2().length()))).filter(|_| reach > 0.0)
}

impl Judge<'_> {
    fn reach(&self, at: Point) -> f64 {
        self.tolerance * (at.distance(self.core.center()) / self.core.size()).max(1.0)
    }

    fn is_same(&self, a: Point, b: Point) -> bool {
        a.distance(b) <= self.reach(a)
    }

    /// Whether the end of a path is at none of our vertices.
    fn is_loose(&self, tip: Point) -> bool {
        self.cloud.within(self.reach(tip), tip).next().is_none()
    }

    /// `None` for a place that counts as infinity.
    fn finite(&self, at: Point) -> Option<Point> {
        (at.distance(self.scene.center()) < self.scene.size() / TOLERANCE).then_some(at)
    }

    fn difference(&self, mismatch: Mismatch, message: String, at: Point, curves: Vec<Conic>) -> Difference {
        let vertex = self.cloud.within(self.reach(at), at).min();
        let step = vertex
            .map(|vertex| self.timeline.step_of_vertex(crate::sweep::VertexId(vertex as u32)))
            .unwrap_or_else(|| {
                let clearance = self.office.nearest(at).map_or(0.0, |(_, distance)| distance);
                self.timeline.position_at(at.to_vec2().dot(self.timeline.sites().up()) - clearance).max(1)
            });
        Difference { mismatch, message, at, curves, step }
    }

    fn compare_vertices(&self, theirs: &[(Point, Option<f64>)]) -> Vec<Difference> {
        let cloud = Cloud::new(theirs.iter().map(|&(at, _)| at), self.scene);
        let (mut found, mut extra) = (Vec::new(), Vec::new());
        for &(at, radius) in theirs.iter().filter(|&&(at, _)| self.finite(at).is_some()) {
            match self.cloud.nearest(at).map(|ours| self.vertices[ours]).filter(|ours| self.is_same(ours.center, at)) {
                None => extra.push(at),
                Some(ours) if radius.is_some_and(|radius| (radius - ours.radius).abs() > 3.0 * self.reach(at)) => {
                    let message = format!("misplaced vertex: its radius should be {}", ours.radius);
                    found.push(self.difference(Mismatch::Misplaced, message, at, Vec::new()));
                }
                Some(_) => {}
            }
        }
        let (strays, mut is_explained) = (Cloud::new(extra.iter().copied(), self.scene), vec![false; extra.len()]);
        for vertex in self.diagram.vertices() {
            let Some(at) = self.finite(self.vertices[vertex.id().index()].center) else { continue };
            if cloud.nearest(at).is_some_and(|other| self.is_same(at, theirs[other].0)) {
                continue;
            }
            let sites = self.names.list(vertex.leaving().map(|half| half.cell().site()));
            let is_near = |&stray: &usize| {
                extra[stray].distance(at) * self.tolerance <= MISPLACED * self.core.size() * self.reach(at)
            };
            found.push(match strays.nearest(at).filter(is_near) {
                Some(stray) => {
                    is_explained[stray] = true;
                    let message = format!("misplaced vertex of {sites}: off by {:.2e}", extra[stray].distance(at));
                    self.difference(Mismatch::Misplaced, message, at, vec![Conic::segment(at, extra[stray])])
                }
                None => self.difference(Mismatch::Missing, format!("missing vertex of {sites}"), at, Vec::new()),
            });
        }
        let unexplained = extra.into_iter().zip(is_explained).filter(|&(_, is_explained)| !is_explained);
        found.extend(
            unexplained.map(|(at, _)| self.difference(Mismatch::Extra, "extra vertex".to_owned(), at, Vec::new())),
        );
        found
    }

    fn ends(&self, edge: Edge<'_>) -> [Option<Point>; 2] {
        [edge.from(), edge.to()].map(|end| self.finite(self.vertices[end?.id().index()].center))
    }

    /// Whether an edge of ours is too short or too far away to be told from nothing.
    fn is_negligible(&self, edge: Edge<'_>) -> bool {
        let curve = &self.curves[edge.id().index()];
        let bounds = curve.bounds().filter(|bounds| bounds.size() <= 2.0 * self.reach(bounds.center()));
        bounds.is_some()
            || curve.paths(Rect::around(self.scene.center(), 0.7 * self.scene.size() / TOLERANCE), f64::MAX).is_empty()
    }

    /// Our edges that may be meant by theirs: those at its ends, and round the cell that it starts in.
    fn candidates(&self, points: &[Point]) -> Vec<Edge<'_>> {
        let ends = [points.first(), points.last()].into_iter().flatten();
        let vertices = ends.flat_map(|&end| self.cloud.within(self.reach(end), end));
        let leaving = vertices.flat_map(|vertex| self.diagram.vertex(crate::sweep::VertexId(vertex as u32)).leaving());
        let mut edges: Vec<Edge<'_>> = leaving.map(|half| half.edge()).collect();
        let middle = points.get(points.len() / 2).and_then(|&at| self.office.nearest(at));
        for site in middle.filter(|_| edges.len() < 5).into_iter().map(|(site, _)| site) {
            let cells = [site].into_iter().chain(self.diagram.sites().ends(site).into_iter().flatten());
            edges.extend(cells.flat_map(|cell| self.diagram.cell(cell).border()).map(|half| half.edge()));
        }
        edges.sort_unstable_by_key(|edge| edge.id());
        edges.dedup_by_key(|edge| edge.id());
        edges
    }

    /// Whether their edge runs along ours, and ends where ours does if it says where it ends.
    fn fits(&self, theirs: &ClaimedEdge, edge: Edge<'_>) -> bool {
        let (curve, [from, to]) = (&self.curves[edge.id().index()], self.ends(edge));
        let is_same = |a: Option<Point>, b: Option<Point>| match (a, b.and_then(|b| self.finite(b))) {
            (Some(a), Some(b)) => self.is_same(a, b),
            (a, b) => a.is_none() && b.is_none(),
        };
        let is_on = |path: &[Point], place: usize| {
            let is_tip = place == 0 || place + 1 == path.len();
            let is_cut = is_tip && curve.kind != crate::ConicKind::Line && self.is_loose(path[place]);
            let reach = self.reach(path[place]).max(if is_cut { CUT * self.scene.size() } else { 0.0 });
            self.finite(path[place]).is_none() || curve.passes(path[place], 1.5 * reach)
        };
        theirs.ends.is_none_or(|[a, b]| (is_same(from, a) && is_same(to, b)) || (is_same(from, b) && is_same(to, a)))
            && theirs.paths.iter().all(|path| (0..path.len()).all(|place| is_on(path, place)))
    }

    /// What is wrong with the names that their edge gives to its curve and its sites.
    fn mislabel(&self, theirs: &ClaimedEdge, edge: Edge<'_>) -> Option<String> {
        let is_site = |ours: SiteId, theirs: &Site| {
            let [a, b] = [&self.diagram.sites().site(ours), theirs].map(Site::bounds);
            self.is_same(a.min, b.min) && self.is_same(a.max, b.max)
        };
        let [left, right] = edge.sites();
        let are_sites =
            |[a, b]: [Site; 2]| (is_site(left, &a) && is_site(right, &b)) || (is_site(left, &b) && is_site(right, &a));
        match theirs.kind.filter(|&kind| kind != edge.kind()) {
            Some(_) => Some(format!("its curve should be {:?}", edge.kind()).to_lowercase()),
            None => theirs.sites.filter(|&sites| !are_sites(sites)).map(|_| "it names other sites".to_owned()),
        }
    }

    fn edge_difference(&self, mismatch: Mismatch, edge: Edge<'_>, detail: &str) -> Difference {
        let (curve, sites) = (self.curves[edge.id().index()], self.names.list(edge.sites()));
        let word = if mismatch == Mismatch::Missing { "missing" } else { "misplaced" };
        let first = [edge.from(), edge.to()].into_iter().flatten().map(|vertex| vertex.id()).min();
        let found =
            self.difference(mismatch, format!("{word} edge between {sites}{detail}"), curve.middle(), vec![curve]);
        Difference {
            step: first.map_or(found.step, |vertex| self.timeline.step_of_vertex(vertex).min(found.step)),
            ..found
        }
    }

    /// It is dealt with where it leaves a vertex of ours, and shown where it is near the scene.
    fn extra_edge(&self, points: &[Point]) -> Difference {
        let chords: Vec<Conic> = points.windows(2).map(|pair| Conic::segment(pair[0], pair[1])).collect();
        let near = self.scene.inflated(self.scene.size() / 4.0).clip(points).pop();
        let at = near.map_or(points[0], |path| path[(path.len() - 1) / 2].lerp(path[path.len() / 2], 0.5));
        let (from, to) = (points[0], points[points.len() - 1]);
        let message = format!("extra edge from ({:.6}, {:.6}) to ({:.6}, {:.6})", from.x, from.y, to.x, to.y);
        let vertex = [from, to].into_iter().find(|&end| !self.is_loose(end));
        Difference { at, ..self.difference(Mismatch::Extra, message, vertex.unwrap_or(at), chords) }
    }

    /// Also says whether unbounded edges were judged.
    fn compare_edges(&self, theirs: &[ClaimedEdge]) -> (Vec<Difference>, bool) {
        let (mut found, mut pieces) = (Vec::new(), vec![Vec::<&ClaimedEdge>::new(); self.curves.len()]);
        let mut homeless = Vec::new();
        for claimed in theirs {
            let [from, to] = claimed.ends.unwrap_or_default();
            let points = from.into_iter().chain(claimed.paths.iter().flatten().copied()).chain(to);
            let points: Vec<Point> = points.filter_map(|at| self.finite(at)).collect();
            let Some(&first) = points.first() else {
                homeless.extend((claimed.ends == Some([None; 2])).then_some(claimed));
                continue;
            };
            let is_short = points.len() > 1 && points.iter().all(|&at| at.distance(first) <= 2.0 * self.reach(at));
            let mut fitting = self.candidates(&points);
            fitting.retain(|&edge| {
                self.fits(claimed, edge)
                    && (!is_short
                        || claimed.ends.is_some()
                        || self.is_negligible(edge)
                        || self.curves[edge.id().index()].bounds().is_some())
            });
            let rank = |edge: &Edge<'_>| {
                (
                    self.mislabel(claimed, *edge).is_some(),
                    !pieces[edge.id().index()].is_empty(),
                    self.is_negligible(*edge),
                )
            };
            match fitting.iter().copied().min_by_key(rank) {
                Some(edge) => {
                    let wrong = self.mislabel(claimed, edge).filter(|_| !is_short);
                    found.extend(wrong.map(|why| self.edge_difference(Mismatch::Misplaced, edge, &format!(": {why}"))));
                    // The two sides of a cell that is thinner than the tolerance are one edge to the eye.
                    let covered = fitting.iter().filter(|other| other.id() == edge.id() || claimed.ends.is_none());
                    covered.for_each(|other| pieces[other.id().index()].push(claimed));
                }
                None if is_short => {}
                None => found.push(self.extra_edge(&points)),
            }
        }
        found.extend(self.lacking(&pieces, homeless.len()));
        let mut rays = self.diagram.edges().filter(|edge| self.curves[edge.id().index()].bounds().is_none()).peekable();
        (found, rays.peek().is_none() || !homeless.is_empty() || rays.any(|edge| !pieces[edge.id().index()].is_empty()))
    }

    /// Whether one of the tips of an edge's pieces is inside the scene, at neither a vertex nor another piece.
    fn has_stub(&self, tips: &[Point]) -> bool {
        let inner = self.scene.inflated(-CUT * self.scene.size());
        let is_single = |tip: Point| tips.iter().filter(|&&other| self.is_same(tip, other)).count() == 1;
        tips.iter().any(|&tip| inner.contains(tip) && self.is_loose(tip) && is_single(tip))
    }

    /// Our edges that their `pieces` leave out or cover only in part. `homeless` of theirs have neither end nor path.
    fn lacking(&self, pieces: &[Vec<&ClaimedEdge>], mut homeless: usize) -> Vec<Difference> {
        let tips = |claimed: &&ClaimedEdge| -> Vec<Point> {
            claimed.paths.iter().flat_map(|path| [path.first(), path.last()]).flatten().copied().collect()
        };
        let are_whole = homeless > 0 || pieces.iter().flatten().any(|claimed| claimed.ends.is_some());
        // Where bare edges stop short of a vertex, they show the frame that they were cut to.
        let cuts =
            pieces.iter().flatten().flat_map(tips).filter(|&tip| self.is_loose(tip)).map(|tip| Rect::new(tip, tip));
        let frame = cuts.reduce(Rect::union).map(|cuts| cuts.union(self.scene).inflated(-2.0 * self.tolerance));
        let mut found = Vec::new();
        for edge in self.diagram.edges().filter(|&edge| !self.is_negligible(edge)) {
            let (own, curve, ends) = (&pieces[edge.id().index()], &self.curves[edge.id().index()], self.ends(edge));
            let is_due = match frame {
                _ if are_whole => true,
                Some(frame) => !curve.paths(frame, self.tolerance).is_empty(),
                None => ends.iter().all(Option::is_some) || curve.kind == crate::ConicKind::Ellipse,
            };
            let is_reached = |end: &Point| {
                frame.is_some_and(|frame| !frame.contains(*end))
                    || own.iter().flat_map(tips).any(|tip| self.is_same(*end, tip))
            };
            if own.is_empty() && ends == [None; 2] && homeless > 0 {
                homeless -= 1;
            } else if own.is_empty() && is_due {
                found.push(self.edge_difference(Mismatch::Missing, edge, ""));
            } else if !own.is_empty() && !are_whole && !ends.iter().flatten().all(is_reached) {
                found.push(self.edge_difference(Mismatch::Misplaced, edge, ": it stops short of its vertex"));
            } else if !are_whole && self.has_stub(&own.iter().flat_map(tips).collect::<Vec<_>>()) {
                found.push(self.edge_difference(Mismatch::Misplaced, edge, ": it stops inside the scene"));
            }
        }
        let surplus = "extra edge, with neither a vertex nor a path".to_owned();
        found.extend(
            (0..homeless).map(|_| self.difference(Mismatch::Extra, surplus.clone(), self.scene.center(), Vec::new())),
        );
        found
    }
}
