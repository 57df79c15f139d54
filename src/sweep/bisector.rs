//! The curves of edges and of waves, to draw and to measure.
//!
//! An edge is the bisector of two sides, or a normal. A wave is the bisector of one side and the sweep line. The sweep
//! itself never needs these curves: it keeps only the sides and the ends, from which they are made on demand.

use super::conic::{ConicAccuracy, ExactConic, PieceEnds, kind_between};
use super::disc::Disc;
use super::oriented_site::{OrientedSite, Ray, curve_side};
use super::partial_diagram::PartialEdge;
use super::sweep_line::SweepLine;
use super::wave::Wave;
use crate::arrangement::{Arrangement, Side};
use crate::geometry::{Conic, ConicKind};
use crate::number::{Certain, Number, Sign, Tier, Vector, measure};

/// Where an edge or a wave ends.
#[derive(Clone, Copy)]
pub(super) enum ConicEnd<'a> {
    Infinity,
    /// At a vertex or a join, which is the centre of this disc.
    Center(Disc),
    /// Between the wave `left` and its neighbour, a wave of `right`.
    Breakpoint {
        line: SweepLine,
        left: &'a Wave,
        right: Side,
    },
}

impl ConicEnd<'_> {
    /// The centre of `disc`, or infinity if there is none.
    pub fn at(disc: Option<Disc>) -> Self {
        disc.map_or(Self::Infinity, Self::Center)
    }

    fn position<T: Tier>(self, tier: T, sites: &Arrangement) -> Option<Vector<T::N>> {
        match self {
            Self::Infinity => None,
            Self::Center(disc) => Some(disc.exact_circle(tier, sites).center),
            Self::Breakpoint { line, left, right } => Some(line.breakpoint(tier, sites, left, right)),
        }
    }
}

fn piece_ends<T: Tier>(tier: T, sites: &Arrangement, [start, end]: [ConicEnd<'_>; 2]) -> PieceEnds<T::N> {
    PieceEnds {
        start: start.position(tier, sites),
        end: end.position(tier, sites),
        are_same: matches!((start, end), (ConicEnd::Center(a), ConicEnd::Center(b)) if a == b),
    }
}

/// The sides on the left and on the right of an edge.
fn sides_of<T: Tier>(tier: T, sites: &Arrangement, edge: &PartialEdge) -> [OrientedSite<T::N>; 2] {
    edge.halves.map(|half_edge| OrientedSite::of(tier, sites, half_edge.side))
}

/// The kind of an edge's curve.
pub(crate) fn edge_kind(sites: &Arrangement, edge: &PartialEdge) -> ConicKind {
    if edge.normal_at().is_some() {
        return ConicKind::Line;
    }
    measure!(&sites.figures.precision, |tier| {
        let [left, right] = sides_of(tier, sites, edge);
        kind_between(left, right)
    })
}

/// The curve of an edge between the centres of two discs. An end that is `None` is at infinity.
pub(crate) fn edge_conic(sites: &Arrangement, edge: &PartialEdge, ends: [Option<Disc>; 2], tolerance: f64) -> Conic {
    growing_conic(sites, edge, ends.map(ConicEnd::at), tolerance)
}

/// The curve of an edge whose ends may still be breakpoints.
pub(super) fn growing_conic(sites: &Arrangement, edge: &PartialEdge, ends: [ConicEnd<'_>; 2], tolerance: f64) -> Conic {
    let accuracy = ConicAccuracy::new(sites, tolerance);
    measure!(&sites.figures.precision, |tier| {
        whole_conic(tier, sites, edge, accuracy)?.piece(tier, accuracy, || piece_ends(tier, sites, ends))
    })
}

/// The conic that an edge is a piece of.
fn whole_conic<T: Tier>(
    tier: T,
    sites: &Arrangement,
    edge: &PartialEdge,
    accuracy: ConicAccuracy,
) -> Certain<ExactConic<T::N>> {
    if let Some(point) = edge.normal_at() {
        let curve = curve_side(sites, edge.halves[0].side, edge.halves[1].side);
        let normal = Ray::normal(tier, sites, point, curve);
        return Ok(ExactConic::line(tier, accuracy, normal.origin, normal.direction));
    }
    let [left, right] = sides_of(tier, sites, edge);
    ExactConic::bisector(tier, accuracy, left, right)
}

/// The curve of a wave of `side`, from left to right.
pub(super) fn wave_conic(
    sites: &Arrangement,
    side: Side,
    line: SweepLine,
    ends: [ConicEnd<'_>; 2],
    tolerance: f64,
) -> Conic {
    let accuracy = ConicAccuracy::new(sites, tolerance);
    measure!(&sites.figures.precision, |tier| {
        let site = OrientedSite::of(tier, sites, side);
        let conic = ExactConic::bisector(tier, accuracy, site, line.upper_side(tier, sites))?;
        conic.piece(tier, accuracy, || piece_ends(tier, sites, ends))
    })
}

/// The sign of the clearance less `distance`, at the places where the clearance turns along an edge's conic.
///
/// The *clearance* of a point of an edge is its distance to the edge's sites. It is least or greatest at parameter 0,
/// and on an ellipse also at π. The two signs are for those; on any other conic, both are for 0. `None` for the line
/// between two segments, along which the clearance never turns.
pub(crate) fn turning_clearances(sites: &Arrangement, edge: &PartialEdge, distance: f64) -> Option<[Sign; 2]> {
    // At parameter 0 a normal is on its site, so the clearance is zero.
    if edge.normal_at().is_some() {
        return Some([Sign::Negative; 2]);
    }
    measure!(&sites.figures.precision, |tier| turning_clearances_between(tier, sides_of(tier, sites, edge), distance))
}

/// At an apex, the circle that touches both sides has a diameter that runs from one to the other, along the axis.
fn turning_clearances_between<T: Tier>(
    tier: T,
    [left, right]: [OrientedSite<T::N>; 2],
    distance: f64,
) -> Certain<Option<[Sign; 2]>> {
    use OrientedSite::{Flat, Round};
    let compare = |diameter: T::N| (diameter.half() - tier.decimal_length(distance)).sign();
    let signs = match (left, right) {
        (Flat { .. }, Flat { .. }) => return Ok(None),
        (Round { center, radius, .. }, Flat { through, normal })
        | (Flat { through, normal }, Round { center, radius, .. }) => {
            [compare(normal.dot(center - through) - radius)?; 2]
        }
        (Round { center, radius, .. }, Round { center: other_center, radius: other_radius, .. }) => {
            let apart = (other_center - center).square().sqrt();
            // With R and r for the unsigned radii, this is −R − r, R + r and R − r in the three cases below.
            let radii = -radius - other_radius;
            match (left.outward(), right.outward()) {
                // The space between two circles.
                (Sign::Positive, Sign::Positive) => [compare(radii + apart)?; 2],
                // The width of the lens that is inside both.
                (Sign::Negative, Sign::Negative) => [compare(radii - apart)?; 2],
                // The narrowest and the widest place between a circle and one inside it.
                _ => [compare(radii - apart)?, compare(radii + apart)?],
            }
        }
    };
    Ok(Some(signs))
}
