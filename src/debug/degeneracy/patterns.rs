//! Degeneracies among sites that need not touch: circles with one centre, points in a row, and sites on one circle.

use std::f64::consts::PI;

use petgraph::unionfind::UnionFind;
use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::{FxHashMap, FxHashSet};

use super::case::{Case, Degeneracy};
use super::survey::{LARGEST_RELATIVE_MISS, Survey};
use crate::arrangement::{Arrangement, SiteId, SupportId};
use crate::debug::lengths::magnitude;
use crate::diagram::{Edge, Vertex};
use crate::geometry::Point;
use crate::number::{Number, Sign, measure};
use crate::sweep::{Disc, VertexId};

/// Directions are sorted by an angle that jumps from π to 0, and a row along that jump would be torn apart by rounding.
/// This arbitrary turn, in radians, moves the jump away from the axes, along which rows are common.
const ANGLE_OFFSET: f64 = 0.371;

/// A full circle, with the first of the sites that lie on it.
#[derive(Clone, Copy)]
struct SupportCircle {
    center: Point,
    support: SupportId,
    site: SiteId,
}

pub(super) fn find_concentric(survey: &mut Survey<'_>) {
    let sites = survey.sites;
    let center_distance =
        |a: &SupportCircle, b: &SupportCircle| Disc::Support(a.support).distance(Disc::Support(b.support), sites);

    // Centres that are equal in `f64` are next to each other in this order.
    let mut circles = support_circles(survey);
    circles.sort_by(|a, b| a.center.x.total_cmp(&b.center.x).then(a.center.y.total_cmp(&b.center.y)));
    let mut distinct_centers = Vec::new();
    for group in circles.chunk_by(|a, b| a.center == b.center && center_distance(a, b) == 0.0) {
        let first = group[0];
        if group.len() > 1 {
            survey.note_exact(Case::Concentric, first.center, group.iter().map(|circle| circle.site));
        }
        distinct_centers.push(GeomWithData::new([first.center.x, first.center.y], first));
    }

    // Near misses are looked for between each centre and the nearest other one.
    let tree = RTree::bulk_load(distinct_centers);
    let mut seen_pairs = FxHashSet::default();
    for circle in tree.iter().map(|entry| entry.data) {
        let at = circle.center;
        let mut nearest_first = tree.nearest_neighbor_iter([at.x, at.y]).map(|entry| entry.data);
        let Some(other) = nearest_first.find(|other| other.site != circle.site) else { continue };
        let pair = [circle.site.min(other.site), circle.site.max(other.site)];
        if survey.may_be_near(other.center.distance(at), at) && seen_pairs.insert(pair) {
            survey.note(Case::Concentric, center_distance(&circle, &other), at, [circle.site, other.site]);
        }
    }
}

/// Each circle that a site lies on, once.
fn support_circles(survey: &Survey<'_>) -> Vec<SupportCircle> {
    let mut seen = FxHashSet::default();
    let mut circles = Vec::new();
    for site in survey.sites.ids() {
        if let Some(circle) = survey.drawn(site).circle()
            && let Some(curve) = survey.sites.curve(site)
            && seen.insert(curve.support)
        {
            circles.push(SupportCircle { center: circle.center, support: curve.support, site });
        }
    }
    circles
}

/// A Delaunay edge between two points, as seen from one of them.
struct DirectedLink {
    from: SiteId,
    to: SiteId,
    /// Of the line that it lies on, from 0 to π: the same for opposite directions.
    angle: f64,
    /// Its place in the list of links.
    link: usize,
}

/// Looks for two links that leave a point in opposite directions. Exact triples that share a link are listed as one
/// row.
pub(super) fn find_collinear(survey: &mut Survey<'_>) {
    let sites = survey.sites;
    let mut links = survey.diagram.delaunay();
    // Points have lower ids than curves, and the higher id of a link is its second.
    links.retain(|[_, higher]| higher.index() < sites.point_count());

    let mut rows = UnionFind::new(links.len());
    let mut links_in_rows = Vec::new();
    for [first, second] in sorted_around_points(survey, &links).array_windows() {
        let triple = [first.to, first.from, second.to];
        if first.from != second.from || !may_be_in_a_row(survey, triple) {
            continue;
        }
        if sites.orientation(triple) == Sign::Zero {
            rows.union(first.link, second.link);
            links_in_rows.extend([first.link, second.link]);
        } else {
            survey.note(Case::Collinear, miss_of_row(sites, triple), survey.place(first.from), triple);
        }
    }

    let mut points_by_row: FxHashMap<usize, Vec<SiteId>> = FxHashMap::default();
    for link in links_in_rows {
        points_by_row.entry(rows.find_mut(link)).or_default().extend(links[link]);
    }
    for mut row in points_by_row.into_values() {
        row.sort_unstable();
        row.dedup();
        survey.note_exact(Case::Collinear, survey.place(row[row.len() / 2]), row);
    }
}

/// Each link from both of its ends, sorted so that links which leave one point along one line are next to each other.
fn sorted_around_points(survey: &Survey<'_>, links: &[[SiteId; 2]]) -> Vec<DirectedLink> {
    let mut directed = Vec::new();
    for (link, &[a, b]) in links.iter().enumerate() {
        let direction = survey.place(b) - survey.place(a);
        let angle = (direction.angle() + ANGLE_OFFSET).rem_euclid(PI);
        directed.push(DirectedLink { from: a, to: b, angle, link });
        directed.push(DirectedLink { from: b, to: a, angle, link });
    }
    directed.sort_by(|a, b| a.from.cmp(&b.from).then(a.angle.total_cmp(&b.angle)));
    directed
}

/// Whether, as far as `f64` can tell, the second point lies between the other two and near their line.
fn may_be_in_a_row(survey: &Survey<'_>, triple: [SiteId; 3]) -> bool {
    let [a, b, c] = triple.map(|point| survey.place(point));
    let is_between = (a - b).dot(c - b) < 0.0;
    let off_line = (c - a).unit().cross(b - a).abs();
    let shorter_link = a.distance(b).min(c.distance(b));
    is_between && survey.may_be_near(off_line, b) && off_line <= LARGEST_RELATIVE_MISS * shorter_link
}

/// The distance of the second point from the line through the other two: twice the triangle's area over its base.
fn miss_of_row(sites: &Arrangement, triple: [SiteId; 3]) -> f64 {
    measure!(&sites.figures.precision, |tier| {
        let [a, b, c] = triple.map(|point| sites.figures.point(tier, point));
        magnitude(tier, (c - a).cross(b - a) / (c - a).square().sqrt())
    })
}

/// An exact case is a vertex whose circle touches more than three places. A near one is a tiny edge between two
/// vertices.
pub(super) fn find_cocircular(survey: &mut Survey<'_>) {
    let timeline = survey.timeline;
    let state = timeline.final_state();
    let cocircular_at = |vertex: VertexId, miss: f64, sites: Vec<SiteId>| {
        Degeneracy::new(Case::Cocircular, miss, state.vertex(vertex).center, timeline.step_of_vertex(vertex), sites)
    };

    for vertex in survey.diagram.vertices() {
        // The two sites on either side of a normal touch the circle in the same place.
        let places_touched = vertex.leaving().filter(|half| !is_normal(half.edge())).count();
        if vertex.circle().radius > 0.0 && places_touched > 3 {
            survey.found.push(cocircular_at(vertex.id(), 0.0, state.sites_at(vertex.id())));
        }
    }

    if !survey.wants_near_misses() {
        return;
    }
    for edge in survey.diagram.edges() {
        let Some([from, to]) = ends_if_nearly_one_vertex(survey, edge) else { continue };
        let miss = state.distance([from, to]);
        if miss <= survey.threshold {
            let mut sites = [state.sites_at(from), state.sites_at(to)].concat();
            sites.sort_unstable();
            sites.dedup();
            survey.found.push(cocircular_at(from.min(to), miss, sites));
        }
    }
}

/// The two vertices of an edge that may be short enough to count. Vertices of radius zero and those at a normal are
/// left out: short edges there come from the corners and joints of the shapes.
fn ends_if_nearly_one_vertex(survey: &Survey<'_>, edge: Edge<'_>) -> Option<[VertexId; 2]> {
    let from = edge.from()?;
    let to = edge.to()?;
    if is_normal(edge) || from.id() == to.id() {
        return None;
    }
    let [a, b] = [from.circle(), to.circle()];
    let may_be_short = survey.may_be_near(a.center.distance(b.center), a.center);
    let has_normal = |vertex: Vertex<'_>| vertex.leaving().any(|half| is_normal(half.edge()));
    let counts = may_be_short && a.radius.min(b.radius) > 0.0 && !has_normal(from) && !has_normal(to);
    counts.then_some([from.id(), to.id()])
}

fn is_normal(edge: Edge<'_>) -> bool {
    edge.normal_at().is_some()
}
