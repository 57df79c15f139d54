//! Edges and waves as conics to draw.
//!
//! The conic and the parameters of its ends are measured in the tiers, from the recipes. So a hyperbola that is thinner
//! than rounding still goes the right way round its tip, and an ellipse knows a sliver from a whole lap.

use std::f64::consts::TAU;

use super::disc::Disc;
use super::partial_diagram::PartialEdge;
use super::predicates::curved;
use super::solver::{OrientedSite, Solution};
use super::sweep_state::{Track, Wave};
use crate::arrangement::{Arrangement, Side};
use crate::geometry::{Conic, ConicKind, Point, Vec2};
use crate::number::{Certain, Number, Sign, Tier, Vector, measure};

/// How well the numbers of a conic are measured: each within `share` of the sum of its own size and `unit`.
#[derive(Clone, Copy)]
struct Accuracy {
    share: f64,
    unit: f64,
}

impl Accuracy {
    /// What keeps points near the scene within `tolerance` of the conic, or as near as their `f64` can be.
    fn new(sites: &Arrangement, tolerance: f64) -> Self {
        let share = (tolerance / sites.figures.extent / 8.0).clamp(4.0 * f64::EPSILON, 1e-4);
        Self { share, unit: (tolerance / share / 8.0).min(sites.figures.extent).max(sites.figures.grain) }
    }
}

/// The sweep line, `depth` below an event and above the next.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub after: Disc,
    pub depth: f64,
}

/// Where a piece of a conic ends.
#[derive(Clone, Copy)]
pub(super) enum End<'a> {
    Infinity,
    Center(Disc),
    /// Between a wave and the side of its neighbour to the east.
    Breakpoint(Line, &'a Wave, Side),
}

/// A [`Conic`] in the numbers of one tier.
#[derive(Clone, Copy)]
struct Frame<N> {
    kind: ConicKind,
    apex: Vector<N>,
    axis: Vector<N>,
    across: Vector<N>,
}

/// The kind of an edge's curve.
pub(crate) fn edge_kind(sites: &Arrangement, edge: &PartialEdge) -> ConicKind {
    if edge.normal_at().is_some() {
        return ConicKind::Line;
    }
    measure!(&sites.figures.precision, |tier| {
        kind_between(
            OrientedSite::of(tier, sites, edge.halves[0].side),
            OrientedSite::of(tier, sites, edge.halves[1].side),
        )
    })
}

/// An edge between the centres of two discs, or infinity.
pub(crate) fn edge_conic(sites: &Arrangement, edge: &PartialEdge, ends: [Option<Disc>; 2], tolerance: f64) -> Conic {
    growing_conic(sites, edge, ends.map(|end| end.map_or(End::Infinity, End::Center)), tolerance)
}

/// How the clearance compares with `distance` where it turns along an edge's conic: at parameter 0, and for an ellipse
/// also at π. `None` for the line between two segments, along which it never turns.
pub(crate) fn turning_clearances(sites: &Arrangement, edge: &PartialEdge, distance: f64) -> Option<[Sign; 2]> {
    if edge.normal_at().is_some() {
        return Some([Sign::Negative; 2]);
    }
    measure!(&sites.figures.precision, |tier| {
        let [left, right] = edge.halves.map(|half| OrientedSite::of(tier, sites, half.side));
        let against = |twice: _| Number::sign(Number::half(twice) - tier.foreign(distance));
        Ok(match (left, right) {
            (OrientedSite::Flat { .. }, OrientedSite::Flat { .. }) => None,
            (
                OrientedSite::Round { center, radius, .. },
                OrientedSite::Round { center: other, radius: other_radius, .. },
            ) => {
                let (apart, room) = ((other - center).square().sqrt(), -radius - other_radius);
                match (left.outward(), right.outward()) {
                    (Sign::Positive, Sign::Positive) => Some([against(room + apart)?; 2]),
                    (Sign::Negative, Sign::Negative) => Some([against(room - apart)?; 2]),
                    _ => Some([against(room - apart)?, against(room + apart)?]),
                }
            }
            (OrientedSite::Round { center, radius, .. }, OrientedSite::Flat { through, normal })
            | (OrientedSite::Flat { through, normal }, OrientedSite::Round { center, radius, .. }) => {
                Some([against(normal.dot(center - through) - radius)?; 2])
            }
        })
    })
}

pub(super) fn growing_conic(sites: &Arrangement, edge: &PartialEdge, ends: [End<'_>; 2], tolerance: f64) -> Conic {
    let ([left, right], accuracy) = (edge.halves.map(|half| half.side), Accuracy::new(sites, tolerance));
    measure!(&sites.figures.precision, |tier| {
        let frame = match edge.normal_at() {
            Some(point) => {
                let apex = sites.figures.point(tier, point);
                Frame::line(
                    tier,
                    accuracy,
                    apex,
                    OrientedSite::of(tier, sites, curved(sites, left, right)).normal_at(apex),
                )
            }
            None => Frame::between(
                tier,
                accuracy,
                OrientedSite::of(tier, sites, left),
                OrientedSite::of(tier, sites, right),
            )?,
        };
        frame.piece(tier, sites, ends, accuracy)
    })
}

/// A wave, from west to east: the bisector of its side and the sweep line.
pub(super) fn wave_conic(sites: &Arrangement, side: Side, line: Line, ends: [End<'_>; 2], tolerance: f64) -> Conic {
    let accuracy = Accuracy::new(sites, tolerance);
    measure!(&sites.figures.precision, |tier| {
        Frame::between(tier, accuracy, OrientedSite::of(tier, sites, side), line.face(tier, sites))?
            .piece(tier, sites, ends, accuracy)
    })
}

fn kind_between<N: Number>(a: OrientedSite<N>, b: OrientedSite<N>) -> Certain<ConicKind> {
    Ok(match (a, b) {
        (OrientedSite::Flat { .. }, OrientedSite::Flat { .. }) => ConicKind::Line,
        (OrientedSite::Round { .. }, OrientedSite::Round { .. }) if a.outward() != b.outward() => ConicKind::Ellipse,
        (OrientedSite::Round { radius, .. }, OrientedSite::Round { radius: other, .. }) => {
            match (radius - other).sign()? {
                Sign::Zero => ConicKind::Line,
                _ => ConicKind::Hyperbola,
            }
        }
        _ => ConicKind::Parabola,
    })
}

impl Line {
    fn through<T: Tier>(self, tier: T, sites: &Arrangement) -> Vector<T::N> {
        let ring = self.after.ring(tier, sites);
        ring.center - tier.up() * (ring.radius + tier.length(self.depth))
    }

    fn face<T: Tier>(self, tier: T, sites: &Arrangement) -> OrientedSite<T::N> {
        OrientedSite::Flat { through: self.through(tier, sites), normal: tier.up() }
    }

    fn breakpoint<T: Tier>(self, tier: T, sites: &Arrangement, west: &Wave, east: Side) -> Vector<T::N> {
        let (through, up) = (self.through(tier, sites), tier.up());
        let line = OrientedSite::Flat { through, normal: up };
        match (west.track, OrientedSite::of(tier, sites, west.side)) {
            (Track::Normal(_, point), _) => {
                let origin = sites.figures.point(tier, point);
                let direction = OrientedSite::of(tier, sites, curved(sites, west.side, east)).normal_at(origin);
                let (numerator, denominator) = line.reach(tier, origin, direction);
                origin + direction * (numerator / denominator)
            }
            (Track::Curve, OrientedSite::Flat { through: start, normal }) => {
                start + normal.perp() * ((through - start).dot(up) / normal.perp().dot(up))
            }
            (Track::Curve, OrientedSite::Round { center, radius, outward }) => {
                let rise = (through - center).dot(up);
                center + up * rise + up.perp() * ((radius - rise) * (radius + rise)).sqrt().signed(outward)
            }
            (_, west) => {
                let east = OrientedSite::of(tier, sites, east);
                let faces =
                    if matches!(west, OrientedSite::Round { .. }) { [west, east, line] } else { [east, line, west] };
                Solution::new(tier, faces, Solution::gaps(faces)).ring().center
            }
        }
    }
}

impl End<'_> {
    fn place<T: Tier>(self, tier: T, sites: &Arrangement) -> Option<Vector<T::N>> {
        match self {
            Self::Infinity => None,
            Self::Center(disc) => Some(disc.ring(tier, sites).center),
            Self::Breakpoint(line, west, east) => Some(line.breakpoint(tier, sites, west, east)),
        }
    }
}

impl<N: Number> Frame<N> {
    fn line<T: Tier<N = N>>(tier: T, accuracy: Accuracy, apex: Vector<N>, unit: Vector<N>) -> Self {
        let (zero, across) = (tier.constant(0.0), unit * tier.length(accuracy.unit));
        Self { kind: ConicKind::Line, apex, axis: Vector::new(zero, zero), across }
    }

    /// The points that are equally far from two faces, directed so that `left` is on the left.
    fn between<T: Tier<N = N>>(
        tier: T,
        accuracy: Accuracy,
        left: OrientedSite<N>,
        right: OrientedSite<N>,
    ) -> Certain<Self> {
        let (kind, gap) = (kind_between(left, right)?, left.gap(right));
        Ok(match (left, right) {
            (OrientedSite::Flat { through, normal }, OrientedSite::Flat { through: other, normal: other_normal }) => {
                let apart = normal - other_normal;
                let apex = through + apart * (other_normal.dot(through - other) / apart.square());
                Self::line(tier, accuracy, apex, apart.perp().unit())
            }
            (OrientedSite::Round { center, outward, .. }, OrientedSite::Flat { normal, .. })
            | (OrientedSite::Flat { normal, .. }, OrientedSite::Round { center, outward, .. }) => {
                let (axis, turn) = (normal * gap.half(), Sign::positive_if(matches!(left, OrientedSite::Flat { .. })));
                Self { kind, apex: center - axis, axis, across: normal.perp() * gap.signed(turn * outward) }
            }
            (
                OrientedSite::Round { center, radius, outward },
                OrientedSite::Round { center: other, radius: other_radius, .. },
            ) => {
                let apart = other - center;
                let middle = center + apart.half();
                let unit = match apart.square().sign()? {
                    Sign::Zero => Vector::new(tier.constant(1.0), tier.constant(0.0)),
                    _ => apart.unit(),
                };
                let axis = unit * (radius - other_radius).half();
                match kind {
                    ConicKind::Line => Self::line(tier, accuracy, middle, unit.perp().signed(outward)),
                    // The apex is the one nearest to the inner circle.
                    ConicKind::Ellipse => {
                        Self { kind, apex: middle - axis, axis, across: -unit.perp() * (-gap).half().sqrt() }
                    }
                    _ => {
                        let (axis, across) = (axis.signed(outward), unit.perp() * gap.half().sqrt().signed(outward));
                        Self { kind, apex: middle + axis, axis, across }
                    }
                }
            }
        })
    }

    fn piece<T: Tier<N = N>>(
        self,
        tier: T,
        sites: &Arrangement,
        ends: [End<'_>; 2],
        Accuracy { share, unit }: Accuracy,
    ) -> Certain<Conic> {
        let vector = |v: Vector<N>, floor: f64| {
            tier.settle([v.x, v.y], share, floor).map(|[x, y]| Vec2::new(x.shown(), y.shown()))
        };
        let across = vector(self.across, 0.0)?;
        let axis = vector(self.axis, across.length())?;
        let apex = Point::default() + vector(self.apex, unit)?;

        let number = |n: N| tier.accept([tier.round(n)], share, 1.0).map(|[n]| n.shown());
        let offsets = ends.map(|end| end.place(tier, sites).map(|place| place - self.apex));
        let odd = |offset: Vector<N>| offset.dot(self.across) / self.across.square();
        let (start, end) = if self.kind != ConicKind::Ellipse {
            let parameter = |offset: Option<Vector<N>>, infinity: f64| {
                let value = offset.map_or(Ok(infinity), |offset| number(odd(offset)))?;
                Ok(if self.kind == ConicKind::Hyperbola { value.asinh() } else { value })
            };
            (parameter(offsets[0], f64::NEG_INFINITY)?, parameter(offsets[1], f64::INFINITY)?)
        } else if let [Some(from), Some(to)] = offsets {
            let cosine = |offset: Vector<N>| tier.constant(1.0) - offset.dot(self.axis) / self.axis.square();
            let [from, to] = [from, to].map(|offset| Vector::new(cosine(offset), odd(offset)));
            let start = number(from.y)?.atan2(number(from.x)?);
            let angle = number(from.cross(to))?.abs().atan2(number(from.dot(to))?);
            // No edge has length zero, so ends that coincide are a whole lap apart.
            let is_lap = matches!(ends, [End::Center(a), End::Center(b)] if a == b);
            (start, start + if !is_lap && from.cross(to).sign()? == Sign::Positive { angle } else { TAU - angle })
        } else {
            (0.0, TAU)
        };
        Ok(Conic { kind: self.kind, apex, axis, across, start, end: end.max(start) })
    }
}
