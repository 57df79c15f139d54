//! Degeneracies where shapes meet: shapes that repeat, and the curves at each point site.

use rustc_hash::{FxHashMap, FxHashSet};

use super::case::Case;
use super::survey::{LARGEST_RELATIVE_MISS, Survey};
use crate::arrangement::{Arrangement, Branch, SiteId, SupportGeometry, SupportId};
use crate::debug::lengths::magnitude;
use crate::geometry::{Shape, Vec2};
use crate::number::{Sign, Tier, measure};

/// At a point with more branches than this, only neighbours in their list are tested for touching, not all pairs.
const MOST_BRANCHES_TO_PAIR: usize = 16;
/// The direction in which a curve leaves its end is taken over this share of the curve.
const FIRST_STRETCH: f64 = 1e-3;

/// Duplicates and overlaps. The arrangement has merged them into sites that belong to several shapes.
pub(super) fn find_repeated_shapes(survey: &mut Survey<'_>) {
    let sites = survey.sites;
    let mut site_count_of_shape = vec![0_usize; sites.shapes().len()];
    let mut sites_by_owners: FxHashMap<Vec<usize>, Vec<SiteId>> = FxHashMap::default();
    for site in sites.ids() {
        let mut owners: Vec<usize> = sites.owners(site).collect();
        owners.sort_unstable();
        owners.dedup();
        for &shape in &owners {
            site_count_of_shape[shape] += 1;
        }
        if owners.len() > 1 {
            sites_by_owners.entry(owners).or_default().push(site);
        }
    }
    for (owners, shared) in sites_by_owners {
        let share_all_sites = owners.iter().all(|&shape| site_count_of_shape[shape] == shared.len());
        let case = if share_all_sites { Case::Duplicate } else { Case::Overlap };
        survey.note_exact(case, survey.place(shared[0]), shared);
    }
}

/// Curves through one point, ends on curves, tangencies and joints.
pub(super) fn find_at_points(survey: &mut Survey<'_>) {
    for point in survey.sites.ids().take(survey.sites.point_count()) {
        examine_point(survey, point);
    }
}

fn examine_point(survey: &mut Survey<'_>, point: SiteId) {
    let sites = survey.sites;
    let at = survey.place(point);
    let branches = sites.branches(point);
    let point_and_curves = || std::iter::once(point).chain(sites.curves_at(point));

    let supports: FxHashSet<Option<SupportId>> = branches.iter().map(|branch| sites.support(branch.west)).collect();
    if supports.len() > 2 {
        survey.note_exact(Case::Concurrent, at, point_and_curves());
    }

    // A point that is no mere crossing is given by a shape, as itself or as an end.
    let is_given = sites.figures.crossing_of(point).is_none();
    let ends_here = |shape: usize| match sites.shapes()[shape] {
        Shape::Segment { from, to } | Shape::Arc { from, to, .. } => is_given && (from == at || to == at),
        Shape::Point { .. } | Shape::Circle { .. } => false,
    };
    let mut shapes_here = branches.iter().flat_map(|branch| sites.owners(branch.west.site()));
    let is_passed_through = shapes_here.any(|shape| !ends_here(shape));
    if is_given && is_passed_through {
        survey.note_exact(Case::EndOnCurve, at, point_and_curves());
    }

    match *branches {
        [a, b] if !is_passed_through => examine_joint(survey, point, [a, b]),
        _ => find_tangent_branches(survey, point, branches),
    }
}

fn find_tangent_branches(survey: &mut Survey<'_>, point: SiteId, branches: &[Branch]) {
    let sites = survey.sites;
    let partner_count = if branches.len() <= MOST_BRANCHES_TO_PAIR { branches.len() } else { 1 };
    for (place, &a) in branches.iter().enumerate() {
        for &b in branches.iter().skip(place + 1).take(partner_count) {
            let (Some(a_support), Some(b_support)) = (sites.support(a.west), sites.support(b.west)) else { continue };
            let are_tangent = a_support != b_support && sites.turn(point, a, b) == Sign::Zero;
            if are_tangent && survey.mark_pair(a_support, b_support) {
                survey.note_exact(Case::Tangent, survey.place(point), [point, a.west.site(), b.west.site()]);
            }
        }
    }
}

/// Two curves end in `point`, and nothing else is there. That is degenerate if they have one tangent, or nearly so.
fn examine_joint(survey: &mut Survey<'_>, point: SiteId, [a, b]: [Branch; 2]) {
    let sites = survey.sites;
    let (Some(a_support), Some(b_support)) = (sites.support(a.west), sites.support(b.west)) else { return };
    survey.mark_pair(a_support, b_support);
    let supports = [a_support.min(b_support), a_support.max(b_support)];
    let curves = [a.west.site(), b.west.site()];
    let [a_size, b_size] = curves.map(|curve| survey.drawn(curve).bounds().size());
    let shorter = a_size.min(b_size);

    let miss = match sites.turn(point, a, b) {
        Sign::Zero => 0.0,
        Sign::Negative | Sign::Positive => miss_of_joint(sites, point, supports, shorter),
    };
    // With one tangent, the curves either go on from each other, or leave the same way and make a cusp.
    let is_cusp = if miss == 0.0 {
        a.arrives == b.arrives
    } else {
        let [a_way, b_way] = curves.map(|curve| direction_from_end(survey, curve, point));
        a_way.dot(b_way) > 0.0
    };
    let case = if is_cusp {
        Case::Tangent
    } else if supports.iter().all(|&support| sites.figures.is_line(support)) {
        Case::StraightJoint
    } else {
        Case::SmoothJoint
    };
    if miss <= LARGEST_RELATIVE_MISS * shorter {
        survey.note(case, miss, survey.place(point), [point, curves[0], curves[1]]);
    }
}

/// How far the other end of a curve of this `length` would have to move for the two tangents at `point` to be one: the
/// length times the sine of the angle between them.
fn miss_of_joint(sites: &Arrangement, point: SiteId, supports: [SupportId; 2], length: f64) -> f64 {
    let figures = &sites.figures;
    measure!(&figures.precision, |tier| {
        let [a, b] = supports.map(|support| match figures.support_geometry(tier, support) {
            SupportGeometry::Line { along, .. } => along.unit(),
            SupportGeometry::Circle { center, radius, .. } => (figures.point(tier, point) - center).perp().over(radius),
        });
        let sine = a.cross(b);
        magnitude(tier, sine * tier.length(length.max(f64::MIN_POSITIVE)))
    })
}

/// Roughly the direction in which a curve leaves one of its ends.
fn direction_from_end(survey: &Survey<'_>, curve: SiteId, end: SiteId) -> Vec2 {
    let conic = survey.drawn(curve).curve();
    let starts_there = survey.sites.ends(curve).is_some_and(|[start, _]| start == end);
    let share = if starts_there { FIRST_STRETCH } else { 1.0 - FIRST_STRETCH };
    conic.point(conic.end * share) - survey.place(end)
}
