//! The two ways to name sites: by counting them, and after the shapes that they come from.

use std::f64::consts::TAU;
use std::fmt;

use rustc_hash::FxHashSet;

use crate::arrangement::{Arrangement, SiteId, SiteKind};
use crate::geometry::{NameCounter, Point, Shape, ShapeName};

/// The name of one site.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SiteName {
    /// `p1` or `c1`: a point, or a curve that nothing cuts.
    Whole(ShapeName),
    /// `c1.2`: a piece of a shape that is cut, counted from 1 along it.
    Piece(ShapeName, u32),
    /// `s1a`: where a segment or an arc starts.
    Start(ShapeName),
    /// `s1b`: where it ends.
    End(ShapeName),
    /// `c1×c2`: where two shapes meet, away from their ends.
    Crossing([ShapeName; 2]),
    /// `c1×c2′`: where they meet again.
    SecondCrossing([ShapeName; 2]),
}

impl fmt::Display for SiteName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(shape) => write!(formatter, "{shape}"),
            Self::Piece(shape, number) => write!(formatter, "{shape}.{number}"),
            Self::Start(shape) => write!(formatter, "{shape}a"),
            Self::End(shape) => write!(formatter, "{shape}b"),
            Self::Crossing([first, second]) => write!(formatter, "{first}×{second}"),
            Self::SecondCrossing([first, second]) => write!(formatter, "{first}×{second}′"),
        }
    }
}

/// Numbers the sites of each kind in the order of their ids.
pub(super) fn counted(sites: &Arrangement) -> Vec<SiteName> {
    let mut counter = NameCounter::default();
    let letter_of = |site: SiteId| match sites.kind(site) {
        SiteKind::Point => b'p',
        SiteKind::Segment => b's',
        SiteKind::Arc => b'a',
        SiteKind::Circle => b'c',
    };
    sites.ids().map(|site| SiteName::Whole(counter.next(letter_of(site)))).collect()
}

/// A site's name depends only on the shapes that contain it and on what cuts them, so no other edit can change it. Where
/// shapes overlap, the first of them gives the name.
pub(super) fn after_shapes(sites: &Arrangement, shape_names: &[ShapeName]) -> Vec<SiteName> {
    let mut names = Vec::with_capacity(sites.len());
    let mut crossed_pairs = FxHashSet::default();
    for point in sites.ids().take(sites.point_count()) {
        names.push(name_of_input_point(sites, point, shape_names).unwrap_or_else(|| {
            let pair = crossing_shapes(sites, point).map(|shape| shape_names[shape]);
            // Two different lines or circles meet at most twice.
            if crossed_pairs.insert(pair) { SiteName::Crossing(pair) } else { SiteName::SecondCrossing(pair) }
        }));
    }

    // The pieces of one shape have consecutive ids.
    let curves: Vec<SiteId> = sites.ids().skip(sites.point_count()).collect();
    for pieces in curves.chunk_by(|&a, &b| first_shape(sites, a) == first_shape(sites, b)) {
        let shape = first_shape(sites, pieces[0]);
        if pieces.len() == 1 {
            names.push(SiteName::Whole(shape_names[shape]));
        } else {
            let numbers = numbers_along(&sites.shapes()[shape], pieces, sites);
            names.extend(numbers.into_iter().map(|number| SiteName::Piece(shape_names[shape], number)));
        }
    }
    names
}

fn first_shape(sites: &Arrangement, curve: SiteId) -> usize {
    sites.owners(curve).min().unwrap_or_default()
}

/// `None` for a point that is neither a shape nor the end of one.
fn name_of_input_point(sites: &Arrangement, point: SiteId, shape_names: &[ShapeName]) -> Option<SiteName> {
    if let Some(shape) = sites.owners(point).min() {
        return Some(SiteName::Whole(shape_names[shape]));
    }
    // A crossing may be rounded to the very place of an end that it is not.
    if point.index() >= sites.figures.input_point_count() {
        return None;
    }
    let at = sites.figures.rounded_point(point);
    sites.shapes_of(point).into_iter().find_map(|shape| match sites.shapes()[shape] {
        Shape::Segment { from, .. } | Shape::Arc { from, .. } if from == at => {
            Some(SiteName::Start(shape_names[shape]))
        }
        Shape::Segment { to, .. } | Shape::Arc { to, .. } if to == at => Some(SiteName::End(shape_names[shape])),
        _ => None,
    })
}

/// The first shape through a crossing, and the first that does not run along that one.
fn crossing_shapes(sites: &Arrangement, crossing: SiteId) -> [usize; 2] {
    let support_of = |curve: SiteId| sites.curve(curve).map(|curve| curve.support);
    let shapes_and_supports = || sites.curves_at(crossing).map(|curve| (first_shape(sites, curve), support_of(curve)));
    let (first, first_support) = shapes_and_supports().min().unwrap_or_default();
    let others = shapes_and_supports().filter(|&(_, support)| support != first_support);
    [first, others.map(|(shape, _)| shape).min().unwrap_or(first)]
}

/// For each of the pieces of a shape, its place along that shape, from 1.
fn numbers_along(shape: &Shape, pieces: &[SiteId], sites: &Arrangement) -> Vec<u32> {
    // Only an uncut circle has no ends.
    let start_points = pieces.iter().filter_map(|&piece| sites.ends(piece)).map(|[from, _]| from);
    let starts: Vec<Point> = start_points.map(|point| sites.figures.rounded_point(point)).collect();
    let way_to = |point: Point| match *shape {
        Shape::Segment { from, .. } => from.distance(point),
        Shape::Arc { center, from, .. } => turn_between(center, from, point),
        // A circle has no start of its own. A fixed direction would renumber its pieces when a cut is dragged past it.
        Shape::Circle { center, .. } => turn_between(center, starts[0], point),
        Shape::Point { .. } => 0.0,
    };
    let ways: Vec<f64> = starts.iter().map(|&start| way_to(start)).collect();
    let mut order: Vec<usize> = (0..pieces.len()).collect();
    order.sort_by(|&a, &b| ways[a].total_cmp(&ways[b]));

    let mut numbers = vec![0; pieces.len()];
    for (piece, number) in order.into_iter().zip(1..) {
        numbers[piece] = number;
    }
    numbers
}

/// The counter-clockwise angle around `center`, from 0 up to a whole turn.
fn turn_between(center: Point, from: Point, to: Point) -> f64 {
    let start = from - center;
    let end = to - center;
    start.cross(end).atan2(start.dot(end)).rem_euclid(TAU)
}
