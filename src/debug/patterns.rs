//! Degeneracies among things that do not touch: equal centres, rows, circles and heights.

use std::collections::BTreeSet;
use std::f64::consts::{FRAC_PI_2, PI};

use petgraph::unionfind::UnionFind;
use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::{FxHashMap, FxHashSet};

use super::degeneracy::{Case, Survey};
use super::exact::size;
use crate::Error;
use crate::arrangement::{Arrangement, SiteId, SiteKind, SupportId};
use crate::geometry::{Point, Vec2};
use crate::number::{Number, Sign, Tier, Vector, measure};
use crate::sweep::{Disc, SweepState};

pub(super) fn find(survey: &mut Survey<'_>) -> Result<(), Error> {
    concentric(survey);
    collinear(survey);
    cocircular(survey);
    horizontal(survey);
    equal_heights(survey)
}

fn concentric(survey: &mut Survey<'_>) {
    let (sites, mut seen) = (survey.sites, FxHashSet::default());
    let round = |site: SiteId| Some((survey.shown[site.index()].circle()?.center, sites.curve(site)?.support, site));
    let mut circles: Vec<(Point, SupportId, SiteId)> =
        sites.ids().filter_map(round).filter(|&(_, support, _)| seen.insert(support)).collect();
    let apart = |a: SupportId, b: SupportId| Disc::Support(a).distance(Disc::Support(b), sites);
    circles.sort_by(|a, b| a.0.x.total_cmp(&b.0.x).then(a.0.y.total_cmp(&b.0.y)));
    let mut centers = Vec::new();
    for group in circles.chunk_by(|a, b| a.0 == b.0 && apart(a.1, b.1) == 0.0) {
        if group.len() > 1 {
            survey.note(Case::Concentric, 0.0, group[0].0, group.iter().map(|circle| circle.2));
        }
        centers.push(GeomWithData::new([group[0].0.x, group[0].0.y], group[0]));
    }
    let (tree, mut pairs) = (RTree::bulk_load(centers), FxHashSet::default());
    for (at, support, site) in tree.iter().map(|center| center.data) {
        let nearest = tree.nearest_neighbor_iter([at.x, at.y]).map(|other| other.data).find(|other| other.2 != site);
        if let Some((_, other_support, other)) = nearest.filter(|other| survey.may_be_near(other.0.distance(at), at))
            && pairs.insert([site.min(other), site.max(other)])
        {
            survey.note(Case::Concentric, apart(support, other_support), at, [site, other]);
        }
    }
}

/// Triples that share a link are one row.
fn collinear(survey: &mut Survey<'_>) {
    let (sites, figures) = (survey.sites, &survey.sites.figures);
    let mut links = survey.diagram.delaunay();
    links.retain(|[_, last]| last.index() < sites.point_count());
    let mut spokes: Vec<(SiteId, f64, SiteId, usize)> = Vec::new();
    for (index, &[a, b]) in links.iter().enumerate() {
        // Shifted, so that no axis is at the seam of the angles.
        let angle = ((survey.place(b) - survey.place(a)).angle() + 0.371).rem_euclid(PI);
        spokes.extend([(a, angle, b, index), (b, angle, a, index)]);
    }
    spokes.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (mut rows, mut in_row) = (UnionFind::new(links.len()), Vec::new());
    for pair in spokes.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let points = [pair[0].2, pair[0].0, pair[1].2];
        let [a, b, c] = points.map(|point| survey.place(point));
        let off = (c - a).unit().cross(b - a).abs();
        if (a - b).dot(c - b) >= 0.0 || !survey.may_be_near(off, b) || off > 0.01 * a.distance(b).min(c.distance(b)) {
            continue;
        }
        if sites.orientation(points) == Sign::Zero {
            rows.union(pair[0].3, pair[1].3);
            in_row.extend([pair[0].3, pair[1].3]);
        } else {
            let miss = measure!(&figures.precision, |tier| {
                let [a, b, c] = points.map(|point| figures.point(tier, point));
                size(tier, (c - a).cross(b - a) / (c - a).square().sqrt())
            });
            survey.note(Case::Collinear, miss, b, points);
        }
    }
    let mut members: FxHashMap<usize, Vec<SiteId>> = FxHashMap::default();
    in_row.into_iter().for_each(|link| members.entry(rows.find_mut(link)).or_default().extend(links[link]));
    for mut row in members.into_values() {
        row.sort_unstable();
        row.dedup();
        survey.note(Case::Collinear, 0.0, survey.place(row[row.len() / 2]), row);
    }
}

fn cocircular(survey: &mut Survey<'_>) {
    let (timeline, state) = (survey.timeline, survey.timeline.final_state());
    let mut found = Vec::new();
    for vertex in survey.diagram.vertices().filter(|vertex| vertex.circle().radius > 0.0) {
        // A normal parts two sites that touch the circle in one place.
        if vertex.leaving().filter(|half| half.edge().normal_at().is_none()).count() > 3 {
            found.push((vertex.id(), 0.0, state.sites_at(vertex.id())));
        }
    }
    for edge in survey.diagram.edges().filter(|edge| survey.threshold > 0.0 && edge.normal_at().is_none()) {
        let Some((from, to)) = edge.from().zip(edge.to()).filter(|(from, to)| from.id() != to.id()) else { continue };
        let (a, b) = (from.circle(), to.circle());
        let is_corner =
            |vertex: crate::diagram::Vertex<'_>| vertex.leaving().all(|half| half.edge().normal_at().is_none());
        if survey.may_be_near(a.center.distance(b.center), a.center)
            && a.radius.min(b.radius) > 0.0
            && is_corner(from)
            && is_corner(to)
        {
            let mut sites = [from, to].map(|vertex| state.sites_at(vertex.id())).concat();
            sites.sort_unstable();
            sites.dedup();
            found.push((from.id().min(to.id()), state.distance([from.id(), to.id()]), sites));
        }
    }
    for (vertex, miss, sites) in found {
        survey.note_at(timeline.step_of_vertex(vertex), Case::Cocircular, miss, state.vertex(vertex).center, sites);
    }
}

/// The direction of the sweep without its tilt, if that is along an axis.
fn upright<T: Tier>(tier: T, sites: &Arrangement) -> Vector<T::N> {
    let quarters = sites.angle() / FRAC_PI_2;
    if (quarters - quarters.round()).abs() > 1e-6 {
        return tier.up();
    }
    let Vec2 { x, y } = sites.up();
    Vector::new(tier.constant(x.round()), tier.constant(y.round()))
}

fn lead(sites: &Arrangement, a: Disc, b: Disc) -> f64 {
    measure!(&sites.figures.precision, |tier| size(tier, a.lead(b, tier, sites, upright(tier, sites))))
}

fn horizontal(survey: &mut Survey<'_>) {
    let (sites, mut seen) = (survey.sites, FxHashSet::default());
    for site in sites.ids().filter(|&site| sites.kind(site) == SiteKind::Segment) {
        if let Some([from, to]) = sites.ends(site).filter(|_| seen.insert(sites.owners(site).min())) {
            let miss = lead(sites, Disc::Point(from), Disc::Point(to));
            if miss <= 0.01 * survey.shown[site.index()].bounds().size() {
                survey.note(Case::Horizontal, miss, survey.place(site), [site]);
            }
        }
    }
}

fn equal_heights(survey: &mut Survey<'_>) -> Result<(), Error> {
    let (sites, ticks, mut machine) = (survey.sites, survey.timeline.ticks(), SweepState::default());
    let mut discs = Vec::with_capacity(ticks.len());
    while discs.len() < ticks.len() && machine.step(sites, &mut (), ())?.is_some() {
        discs.extend(machine.now.map(|now| (now.disc, discs.len())));
    }
    // Under the tilt, an event that is nearly as high can come between two that are equally high.
    discs.sort_by(|a, b| {
        measure!(&sites.figures.precision, |tier| b.0.lead(a.0, tier, sites, upright(tier, sites)).sign()).ordering()
    });
    let leads: Vec<f64> = discs.windows(2).map(|pair| lead(sites, pair[0].0, pair[1].0)).collect();
    let mut first = 0;
    for run in leads.chunk_by(|&a, &b| a == 0.0 && b == 0.0) {
        if run[0] <= survey.threshold {
            let level = &discs[first..=first + run.len()];
            let (disc, index) = level.iter().copied().min_by_key(|&(_, index)| index).unwrap_or(level[0]);
            let involved =
                level.iter().flat_map(|&(_, index)| ticks[index].sites).collect::<BTreeSet<_>>().into_iter().collect();
            survey.note_at(index + 1, Case::EqualHeight, run[0], disc.bottom(sites), involved);
            if let Some(found) = survey.found.last_mut() {
                found.ties = level.iter().map(|&(_, index)| index + 1).collect();
            }
        }
        first += run.len();
    }
    Ok(())
}
