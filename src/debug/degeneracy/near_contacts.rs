//! Shapes that nearly meet in a degenerate way.

use super::case::Case;
use super::survey::Survey;
use crate::arrangement::{SiteId, SupportId};
use crate::debug::lengths::{NearTangency, distance_to_support, miss_of_tangency};
use crate::sweep::Disc;

/// This comes after the search at the point sites, which marks the pairs of supports that touch or join there.
pub(super) fn find(survey: &mut Survey<'_>) {
    if !survey.wants_near_misses() {
        return;
    }
    let sites = survey.sites;
    for [a, b] in close_pairs(survey) {
        match [a, b].map(|site| sites.curve(site).map(|curve| curve.support)) {
            [None, None] => examine_two_points(survey, a, b),
            [None, Some(support)] => examine_point_and_curve(survey, a, b, support),
            [Some(a_support), Some(b_support)] => examine_two_curves(survey, [a, b], [a_support, b_support]),
            // The lower id is first, and points have lower ids than curves.
            [Some(_), None] => {}
        }
    }
}

/// The pairs of sites that may nearly touch: those whose cells do, and the two ends of each curve, which may be tiny.
fn close_pairs(survey: &Survey<'_>) -> Vec<[SiteId; 2]> {
    let mut pairs = survey.diagram.delaunay();
    for [from, to] in survey.sites.ids().filter_map(|curve| survey.sites.ends(curve)) {
        if from != to {
            pairs.push([from.min(to), from.max(to)]);
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

fn examine_two_points(survey: &mut Survey<'_>, a: SiteId, b: SiteId) {
    let sites = survey.sites;
    let at = survey.place(a);
    if !survey.may_be_near(survey.drawn(b).distance(at), at) {
        return;
    }
    let case = match [a, b].map(|point| sites.figures.crossing_of(point)) {
        [None, None] => Case::Duplicate,
        // The two crossings of one pair of curves are a near tangency, which is found from the curves.
        [Some(first), Some(second)] if first.supports == second.supports => return,
        [Some(_), Some(_)] => Case::Concurrent,
        [Some(_), None] | [None, Some(_)] => Case::EndOnCurve,
    };
    let miss = Disc::Point(a).distance(Disc::Point(b), sites);
    survey.note(case, miss, at, [a, b]);
}

fn examine_point_and_curve(survey: &mut Survey<'_>, point: SiteId, curve: SiteId, support: SupportId) {
    let sites = survey.sites;
    let at = survey.place(point);
    let is_crossing = sites.figures.crossing_of(point).is_some();
    if is_crossing || !survey.may_be_near(survey.drawn(curve).distance(at), at) {
        return;
    }
    // Beside an end of the curve, it is that end which the point is near.
    let mut ends = sites.ends(curve).into_iter().flatten();
    if ends.any(|end| survey.may_be_near(survey.place(end).distance(at), at)) {
        return;
    }
    let miss = distance_to_support(sites, point, support);
    if miss > 0.0 {
        survey.note(Case::EndOnCurve, miss, at, [point, curve]);
    }
}

fn examine_two_curves(survey: &mut Survey<'_>, curves: [SiteId; 2], [a, b]: [SupportId; 2]) {
    let sites = survey.sites;
    if a == b || !survey.mark_pair(a, b) {
        return;
    }
    let Some(NearTangency { miss, at }) = miss_of_tangency(sites, [a, b]) else { return };
    let is_near_miss = 0.0 < miss && miss <= survey.threshold;
    // The whole lines and circles may nearly touch at a place where the segments and arcs on them have ended.
    let reaches_the_place = |curve: SiteId| {
        sites.owners(curve).any(|shape| {
            let distance = sites.shapes()[shape].nearest(at).distance(at);
            survey.may_be_near(distance, at)
        })
    };
    if is_near_miss && curves.into_iter().all(reaches_the_place) {
        survey.note(Case::Tangent, miss, at, curves);
    }
}
