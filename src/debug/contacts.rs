//! Degeneracies in how shapes meet.

use rustc_hash::{FxHashMap, FxHashSet};

use super::degeneracy::{Case, Survey};
use super::exact::size;
use crate::arrangement::{Branch, SiteId, SupportGeometry, SupportId};
use crate::geometry::Shape;
use crate::number::{Sign, measure};
use crate::sweep::Disc;

/// At a point with more curves than this, only neighbours are tested for touching.
const MOST_PAIRED: usize = 16;

/// Pairs of supports that have been dealt with.
type Settled = FxHashSet<[SupportId; 2]>;

pub(super) fn find(survey: &mut Survey<'_>) {
    let mut settled = Settled::default();
    repeats(survey);
    for point in survey.sites.ids().take(survey.sites.point_count()) {
        meeting(survey, point, &mut settled);
    }
    if survey.threshold > 0.0 {
        near_misses(survey, &mut settled);
    }
}

fn repeats(survey: &mut Survey<'_>) {
    let sites = survey.sites;
    let mut pieces = vec![0_usize; sites.shapes().len()];
    let mut shared: FxHashMap<Vec<usize>, Vec<SiteId>> = FxHashMap::default();
    for site in sites.ids() {
        let mut owners: Vec<usize> = sites.owners(site).collect();
        owners.sort_unstable();
        owners.dedup();
        owners.iter().for_each(|&shape| pieces[shape] += 1);
        if owners.len() > 1 {
            shared.entry(owners).or_default().push(site);
        }
    }
    for (owners, common) in shared {
        let are_equal = owners.iter().all(|&shape| pieces[shape] == common.len());
        survey.note(if are_equal { Case::Duplicate } else { Case::Overlap }, 0.0, survey.place(common[0]), common);
    }
}

fn meeting(survey: &mut Survey<'_>, point: SiteId, settled: &mut Settled) {
    let (sites, at) = (survey.sites, survey.place(point));
    let branches = sites.branches(point);
    let support = |branch: &Branch| sites.support(branch.west);
    let involved = || [point].into_iter().chain(sites.curves_at(point));
    let is_named = sites.figures.crossing_of(point).is_none();
    let ends_here = |shape: usize| match sites.shapes()[shape] {
        Shape::Segment { from, to } | Shape::Arc { from, to, .. } => is_named && (from == at || to == at),
        _ => false,
    };
    let passes = |branch: &Branch| sites.owners(branch.west.site()).any(|shape| !ends_here(shape));
    let supports: FxHashSet<Option<SupportId>> = branches.iter().map(support).collect();
    if supports.len() > 2 {
        survey.note(Case::Concurrent, 0.0, at, involved());
    }
    let is_passed = branches.iter().any(passes);
    if is_named && is_passed {
        survey.note(Case::EndOnCurve, 0.0, at, involved());
    }
    if let ([a, b], false) = (branches, is_passed) {
        return joint(survey, point, [*a, *b], settled);
    }
    let reach = if branches.len() <= MOST_PAIRED { MOST_PAIRED } else { 1 };
    for (place, a) in branches.iter().enumerate() {
        for b in branches.iter().skip(place + 1).take(reach) {
            let Some((first, second)) = support(a).zip(support(b)).filter(|(a, b)| a != b) else { continue };
            if sites.turn(point, *a, *b) == Sign::Zero && settled.insert([first.min(second), first.max(second)]) {
                survey.note(Case::Tangent, 0.0, at, [point, a.west.site(), b.west.site()]);
            }
        }
    }
}

/// Two shapes end in `point`, and nothing else is there.
fn joint(survey: &mut Survey<'_>, point: SiteId, [a, b]: [Branch; 2], settled: &mut Settled) {
    let (sites, figures) = (survey.sites, &survey.sites.figures);
    let Some(supports) = sites.support(a.west).zip(sites.support(b.west)).map(|(a, b)| [a.min(b), a.max(b)]) else {
        return;
    };
    let curves = [a, b].map(|branch| branch.west.site());
    let shortest = curves.map(|curve| survey.shown[curve.index()].bounds().size()).into_iter().fold(f64::MAX, f64::min);
    // How far the shorter one's other end would have to move.
    let miss = match sites.turn(point, a, b) {
        Sign::Zero => 0.0,
        _ => measure!(&figures.precision, |tier| {
            let [a, b] = supports.map(|support| match figures.form(tier, support) {
                SupportGeometry::Line { along, .. } => along.unit(),
                SupportGeometry::Circle { center, radius, .. } => {
                    (figures.point(tier, point) - center).perp().over(radius)
                }
            });
            size(tier, a.cross(b) * crate::number::Tier::length(tier, shortest.max(f64::MIN_POSITIVE)))
        }),
    };
    let way = |curve: SiteId| {
        let conic = survey.shown[curve.index()].curve();
        let inward = if sites.ends(curve).is_some_and(|ends| ends[0] == point) { 1e-3 } else { 1.0 - 1e-3 };
        conic.point(conic.end * inward) - survey.place(point)
    };
    let doubles_back = if miss == 0.0 { a.arrives == b.arrives } else { way(curves[0]).dot(way(curves[1])) > 0.0 };
    let case = match doubles_back {
        true => Case::Tangent,
        false if supports.iter().all(|&support| figures.is_line(support)) => Case::StraightJoint,
        false => Case::SmoothJoint,
    };
    settled.insert(supports);
    // A sharp corner between tiny pieces is no near miss, however short the way to smoothness is.
    if miss <= 0.01 * shortest {
        survey.note(case, miss, survey.place(point), [point, curves[0], curves[1]]);
    }
}

/// Whatever nearly touches has cells that do, or is the two ends of a tiny piece.
fn near_misses(survey: &mut Survey<'_>, settled: &mut Settled) {
    let (sites, figures) = (survey.sites, &survey.sites.figures);
    let pieces = sites.ids().filter_map(|curve| sites.ends(curve)).map(|[a, b]| [a.min(b), a.max(b)]);
    let mut pairs: Vec<[SiteId; 2]> = survey.diagram.delaunay().into_iter().chain(pieces).collect();
    pairs.sort_unstable();
    pairs.dedup();
    for [a, b] in pairs.into_iter().filter(|[a, b]| a != b) {
        let (at, other) = (survey.place(a), survey.shown[b.index()]);
        match [a, b].map(|site| sites.curve(site).map(|curve| curve.support)) {
            [None, None] if survey.may_be_near(other.distance(at), at) => {
                let case = match [a, b].map(|point| figures.crossing_of(point).map(|crossing| crossing.supports)) {
                    [None, None] => Case::Duplicate,
                    [Some(first), Some(second)] if first == second => continue,
                    [Some(_), Some(_)] => Case::Concurrent,
                    _ => Case::EndOnCurve,
                };
                survey.note(case, Disc::Point(a).distance(Disc::Point(b), sites), at, [a, b]);
            }
            [None, Some(support)] if figures.crossing_of(a).is_none() && survey.may_be_near(other.distance(at), at) => {
                // Beside an end of the curve, it is that end which the point is near.
                let ends = sites.ends(b).into_iter().flatten();
                let is_clear = ends.map(|end| survey.place(end).distance(at)).all(|gap| !survey.may_be_near(gap, at));
                let miss = if is_clear { figures.distance_to(a, support) } else { 0.0 };
                if miss > 0.0 {
                    survey.note(Case::EndOnCurve, miss, at, [a, b]);
                }
            }
            [Some(first), Some(second)]
                if first != second && settled.insert([first.min(second), first.max(second)]) =>
            {
                let Some((miss, at)) = figures.contact([first, second]).filter(|&(miss, _)| miss > 0.0) else {
                    continue;
                };
                let reaches = |site: SiteId| {
                    sites
                        .owners(site)
                        .any(|shape| survey.may_be_near(sites.shapes()[shape].nearest(at).distance(at), at))
                };
                if miss <= survey.threshold && reaches(a) && reaches(b) {
                    survey.note(Case::Tangent, miss, at, [a, b]);
                }
            }
            _ => {}
        }
    }
}
