//! The shapes, read into distinct points, distinct supports, and runs that only go down.

use std::cmp::Ordering;
use std::hash::BuildHasher as _;
use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::SiteId;
use super::figures::{Figures, SupportGeometry, SupportId};
use super::predicates::{Heading, Landmark};
use crate::collections::{Groups, sort_descending};
use crate::geometry::{Point, Rect, Shape};
use crate::number::{Approx, Precision};

/// A part of a shape that only goes down: a segment, or an arc's or circle's share of one half of its support.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub shape: u32,
    pub heading: Heading,
    /// Where it ends, as an index into [`Input::marks`].
    pub end: u32,
    /// A rectangle that surely holds it.
    pub hull: Rect,
}

pub(super) struct Input {
    pub figures: Figures,
    pub bounds: Option<Rect>,
    /// The named points, and the tops and bottoms that shapes pass, highest first.
    pub marks: Vec<(Approx, Landmark)>,
    /// The runs that start at each mark.
    pub runs: Groups<Run>,
    /// Each shape that is only a point, after the id of that point.
    pub lone: Vec<(u32, u32)>,
}

/// A shape that is not a point.
struct Stroke {
    shape: u32,
    support: SupportId,
    ends: Option<[SiteId; 2]>,
}

impl Input {
    /// The shapes are valid.
    pub fn read(shapes: Arc<[Shape]>, angle: f64) -> Self {
        let bounds = Shape::bounds_of(&shapes);
        let extent = bounds.map(Rect::size).filter(|size| size.is_normal()).unwrap_or(1.0);
        let mut figures = Figures {
            precision: Precision::new(shapes.clone(), angle),
            extent,
            grain: shapes
                .iter()
                .flat_map(Shape::numbers)
                .map(f64::abs)
                .filter(|&size| size > 0.0)
                .fold(extent, f64::min),
            middle: bounds.map(Rect::center).unwrap_or_default(),
            points: Vec::with_capacity(shapes.len()),
            crossings: Vec::new(),
            supports: Vec::new(),
        };
        let (lone, mut strokes) = name_figures(&shapes, &mut figures);
        merge_supports(&figures, &mut strokes);

        let points = (0..figures.point_count() as u32).map(|point| Landmark::Point(SiteId(point)));
        let mut spans = Vec::with_capacity(strokes.len());
        let mut passed = vec![[false; 2]; figures.supports.len()];
        for stroke in &strokes {
            stroke.spans(&figures, |heading, start, end| {
                passed[stroke.support.index()][0] |= matches!(start, Landmark::Top(_));
                passed[stroke.support.index()][1] |= matches!(end, Landmark::Bottom(_));
                spans.push((stroke.shape, heading, start, end));
            });
        }
        let extremes = passed.iter().zip(0..).flat_map(|(&[top, bottom], support)| {
            [top.then_some(Landmark::Top(SupportId(support))), bottom.then_some(Landmark::Bottom(SupportId(support)))]
        });
        let all = points.chain(extremes.flatten());
        let marks = sort_descending(all, |mark| figures.height(mark), |a, b| figures.compare(a, b));
        let runs = if spans.is_empty() { Groups::new(0, &[]) } else { group_runs(&figures, &marks, &spans) };
        Self { figures, bounds, marks, runs, lone }
    }
}

/// Gives each distinct point an id, and each other shape a support of its own.
fn name_figures(shapes: &[Shape], figures: &mut Figures) -> (Vec<(u32, u32)>, Vec<Stroke>) {
    let hash = |[x, y]: [f64; 2]| FxBuildHasher.hash_one([x.to_bits().swap_bytes(), y.to_bits().rotate_left(29)]);
    // The table holds only ids, so that it fits the cache.
    let mut known: HashTable<SiteId> = HashTable::with_capacity(shapes.len());
    let mut name = |figures: &mut Figures, point: Point| {
        // Adding zero turns −0 into 0.
        let coordinates = [point.x + 0.0, point.y + 0.0];
        let of = |&id: &SiteId| [figures.stored(id)[0].value, figures.stored(id)[1].value];
        let entry = known.entry(hash(coordinates), |id| of(id) == coordinates, |id| hash(of(id)));
        let new = || {
            figures.points.push([Approx::decimal(coordinates[0]), Approx::decimal(coordinates[1])]);
            SiteId(figures.points.len() as u32 - 1)
        };
        *entry.or_insert_with(new).get()
    };
    let (mut lone, mut strokes) = (Vec::new(), Vec::new());
    for (&shape, index) in shapes.iter().zip(0..) {
        match shape {
            Shape::Point { at } | Shape::Circle { center: at, radius: 0.0 } => lone.push((name(figures, at).0, index)),
            Shape::Segment { from, to } if from == to => lone.push((name(figures, from).0, index)),
            Shape::Circle { .. } => {
                strokes.push(Stroke { shape: index, support: figures.add_support(index, None), ends: None })
            }
            Shape::Segment { from, to } | Shape::Arc { from, to, .. } => {
                let ends = Some([name(figures, from), name(figures, to)]);
                strokes.push(Stroke { shape: index, support: figures.add_support(index, ends), ends });
            }
        }
    }
    (lone, strokes)
}

/// Moves each stroke to the first support that equals its own.
fn merge_supports(figures: &Figures, strokes: &mut [Stroke]) {
    let compare = |a: &(Approx, SupportId), b: &(Approx, SupportId)| figures.compare_supports(a.1, b.1);
    let supports = strokes.iter().map(|stroke| stroke.support);
    let sorted = sort_descending(supports, |support| figures.fingerprint(support), compare);
    let equal = |a: &(Approx, SupportId), b: &(Approx, SupportId)| {
        !matches!(a.0.compare(b.0), Ok(Ordering::Less | Ordering::Greater)) && compare(a, b) == Ordering::Equal
    };
    for class in sorted.chunk_by(equal).filter(|class| class.len() > 1) {
        let members = || class.iter().map(|&(_, support)| support);
        let Some(first) = members().min() else { continue };
        for support in members() {
            // So far, strokes and supports are numbered alike.
            let stroke = &mut strokes[support.index()];
            stroke.support = first;
            if let Some(ends) = &mut stroke.ends
                && figures.is_rightward(support) != figures.is_rightward(first)
            {
                ends.reverse();
            }
        }
    }
}

impl Stroke {
    /// Reports each run, with the marks at its upper and its lower end.
    fn spans(&self, figures: &Figures, mut report: impl FnMut(Heading, Landmark, Landmark)) {
        let support = self.support;
        let (west, east) = (Heading { support, forward: true }, Heading { support, forward: false });
        let (top, bottom) = (Landmark::Top(support), Landmark::Bottom(support));
        let Some(ends) = self.ends else {
            report(west, top, bottom);
            return report(east, top, bottom);
        };
        let [from, to] = ends.map(Landmark::Point);
        let descends = ends.map(|end| figures.descends(support, end));
        let is_direct = || {
            let [from, to] = [from, to].map(|mark| (figures.height(mark), mark));
            figures.is_line(support) || (figures.compare(&from, &to) == Ordering::Greater) == descends[0]
        };
        let spans: &[(Heading, Landmark, Landmark)] = match descends {
            [true, false] => &[(west, from, bottom), (east, to, bottom)],
            [false, true] => &[(east, top, from), (west, top, to)],
            [true, true] if is_direct() => &[(west, from, to)],
            [false, false] if is_direct() => &[(east, to, from)],
            [true, true] => &[(west, from, bottom), (east, top, bottom), (west, top, to)],
            [false, false] => &[(east, top, from), (west, top, bottom), (east, to, bottom)],
        };
        spans.iter().for_each(|&(heading, start, end)| report(heading, start, end));
    }
}

fn group_runs(
    figures: &Figures,
    marks: &[(Approx, Landmark)],
    spans: &[(u32, Heading, Landmark, Landmark)],
) -> Groups<Run> {
    let slot = |mark: Landmark| match mark {
        Landmark::Point(point) => point.index(),
        Landmark::Top(support) => figures.point_count() + 2 * support.index(),
        Landmark::Bottom(support) => figures.point_count() + 2 * support.index() + 1,
        Landmark::Crossing(_) => unreachable!("crossings are found later"),
    };
    let mut ranks = vec![0; figures.point_count() + 2 * figures.supports.len()];
    for (&(_, mark), rank) in marks.iter().zip(0..) {
        ranks[slot(mark)] = rank;
    }
    let run = |&(shape, heading, start, end): &(u32, Heading, Landmark, Landmark)| {
        (ranks[slot(start)], Run { shape, heading, end: ranks[slot(end)], hull: hull(figures, heading.support, shape) })
    };
    Groups::new(marks.len(), &spans.iter().map(run).collect::<Vec<_>>())
}

fn hull(figures: &Figures, support: SupportId, shape: u32) -> Rect {
    match figures.form(figures.precision.fast(), support) {
        SupportGeometry::Circle { center, radius, .. } => Rect {
            min: Point::new((center.x - radius).lower(), (center.y - radius).lower()),
            max: Point::new((center.x + radius).upper(), (center.y + radius).upper()),
        },
        // Decimals are in the same order as the numbers that they print, so this needs no margin.
        SupportGeometry::Line { .. } => figures.precision.shapes()[shape as usize].bounds(),
    }
}
