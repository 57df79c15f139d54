//! The second step: breaks the curves into monotone parts, which only go down, and sorts the points where those start
//! and end.
//!
//! The sweep line crosses a monotone part at most once, so the sweep can treat it as the textbook treats a segment.

use super::figures::Figures;
use super::ids::{SiteId, SupportId};
use super::input::CurveShape;
use super::landmark::{EventPoint, Landmark};
use super::support::{Heading, SupportGeometry};
use crate::collections::{Groups, sort_descending};
use crate::geometry::{Point, Rect};

/// The position of an event point in [`Schedule::event_points`]. A greater rank is lower down.
pub(super) type Rank = u32;

/// A segment, or a stretch of an arc or a circle that stays on one half of its support.
#[derive(Clone, Copy, Debug)]
pub(super) struct MonotonePart {
    pub shape: u32,
    pub heading: Heading,
    /// Its lower end.
    pub end: Rank,
    /// A rectangle that certainly holds it.
    pub bounds: Rect,
}

/// All that is known before the sweep over the shapes starts.
pub(super) struct Schedule {
    /// The points that shapes name, and the tops and bottoms that shapes pass through, highest first.
    pub event_points: Vec<EventPoint>,
    /// For each rank, the parts whose upper end is there.
    starting: Groups<MonotonePart>,
}

/// A monotone part before the event points are sorted.
#[derive(Clone, Copy)]
struct UnrankedPart {
    shape: u32,
    heading: Heading,
    upper: Landmark,
    lower: Landmark,
}

impl Schedule {
    pub fn new(figures: &Figures, curves: Vec<CurveShape>) -> Self {
        let mut parts = Vec::with_capacity(curves.len());
        for curve in curves {
            push_monotone_parts(figures, curve, &mut parts);
        }
        let event_points = sorted_event_points(figures, &parts);
        let starting = group_by_upper_end(figures, &event_points, &parts);
        Self { event_points, starting }
    }

    #[inline]
    pub fn starting_at(&self, rank: Rank) -> &[MonotonePart] {
        &self.starting[rank as usize]
    }
}

/// Breaks a curve wherever it passes through the top or the bottom of its circle.
///
/// An arc runs counter-clockwise: down the west half, and up the east half. So it has up to three parts, according to
/// the halves that its ends are on. A segment is like an arc that stays on one half.
fn push_monotone_parts(figures: &Figures, curve: CurveShape, parts: &mut Vec<UnrankedPart>) {
    let CurveShape { shape, support, ends } = curve;
    let mut push = |heading, upper, lower| parts.push(UnrankedPart { shape, heading, upper, lower });
    let west_half = Heading { support, forward: true };
    let east_half = Heading { support, forward: false };
    let top = Landmark::Top(support);
    let bottom = Landmark::Bottom(support);

    let Some([from, to]) = ends else {
        push(west_half, top, bottom);
        push(east_half, top, bottom);
        return;
    };
    let starts_downwards = figures.descends_at(support, from);
    let ends_downwards = figures.descends_at(support, to);
    let from = Landmark::Point(from);
    let to = Landmark::Point(to);

    // With both ends on one half, an arc either goes straight from one to the other, or all the way around.
    let stays_on_one_half = || {
        figures.is_line(support)
            || figures.is_above(figures.event_point(from), figures.event_point(to)) == starts_downwards
    };
    match (starts_downwards, ends_downwards) {
        (true, true) if stays_on_one_half() => push(west_half, from, to),
        (false, false) if stays_on_one_half() => push(east_half, to, from),
        (true, false) => {
            push(west_half, from, bottom);
            push(east_half, to, bottom);
        }
        (false, true) => {
            push(east_half, top, from);
            push(west_half, top, to);
        }
        (true, true) => {
            push(west_half, from, bottom);
            push(east_half, top, bottom);
            push(west_half, top, to);
        }
        (false, false) => {
            push(east_half, top, from);
            push(west_half, top, bottom);
            push(east_half, to, bottom);
        }
    }
}

/// All points of the input, and each top and bottom at which a part starts or ends, highest first.
fn sorted_event_points(figures: &Figures, parts: &[UnrankedPart]) -> Vec<EventPoint> {
    // Shapes may share a support, but its top and its bottom are listed only once.
    let mut extremes = vec![[None; 2]; figures.supports.len()];
    for part in parts {
        let [top, bottom] = &mut extremes[part.heading.support.index()];
        if let Landmark::Top(_) = part.upper {
            *top = Some(part.upper);
        }
        if let Landmark::Bottom(_) = part.lower {
            *bottom = Some(part.lower);
        }
    }

    let points = (0..figures.point_count() as u32).map(|point| Landmark::Point(SiteId(point)));
    let tops_and_bottoms = extremes.as_flattened().iter().flatten().copied();
    let landmarks = points.chain(tops_and_bottoms);
    let sorted = sort_descending(
        landmarks,
        |landmark| figures.height(landmark),
        |&a, &b| figures.compare_heights(a.into(), b.into()),
    );
    sorted.into_iter().map(EventPoint::from).collect()
}

fn group_by_upper_end(figures: &Figures, event_points: &[EventPoint], parts: &[UnrankedPart]) -> Groups<MonotonePart> {
    if parts.is_empty() {
        return Groups::empty();
    }

    // A table from landmarks to ranks. It has a slot for each point, and then two for each support.
    let point_count = figures.point_count();
    let slot = |landmark: Landmark| match landmark {
        Landmark::Point(point) => point.index(),
        Landmark::Top(support) => point_count + 2 * support.index(),
        Landmark::Bottom(support) => point_count + 2 * support.index() + 1,
        Landmark::Crossing(_) => unreachable!("crossings are found later"),
    };
    let mut ranks: Vec<Rank> = vec![0; point_count + 2 * figures.supports.len()];
    for (event_point, rank) in event_points.iter().zip(0..) {
        ranks[slot(event_point.landmark)] = rank;
    }

    let mut ranked_parts = Vec::with_capacity(parts.len());
    for &UnrankedPart { shape, heading, upper, lower } in parts {
        let bounds = certain_bounds(figures, heading.support, shape);
        let part = MonotonePart { shape, heading, end: ranks[slot(lower)], bounds };
        ranked_parts.push((ranks[slot(upper)], part));
    }
    Groups::new(event_points.len(), &ranked_parts)
}

/// A rectangle that holds a shape in spite of rounding. For an arc, it is that of the whole circle.
fn certain_bounds(figures: &Figures, support: SupportId, shape: u32) -> Rect {
    match figures.support_geometry(figures.precision.fast(), support) {
        SupportGeometry::Circle { center, radius, .. } => Rect {
            min: Point::new((center.x - radius).lower(), (center.y - radius).lower()),
            max: Point::new((center.x + radius).upper(), (center.y + radius).upper()),
        },
        // Decimals are in the same order as the `f64` that they print, so a segment needs no margin.
        SupportGeometry::Line { .. } => figures.precision.shapes()[shape as usize].bounds(),
    }
}
