//! The lengths by which shapes miss being degenerate. Each is zero only if it is exactly zero.

use crate::arrangement::{Arrangement, SiteId, SupportGeometry, SupportId};
use crate::geometry::Point;
use crate::number::{Certain, Number, Sign, Tier, Vector, measure};

/// The relative error allowed in a length that is given to three digits.
const THREE_DIGITS: f64 = 1e-3;
/// The error allowed in a place to zoom to, as a share of its coordinates and the scene's size: nearly all that `f64`
/// holds.
const PLACE_ACCURACY: f64 = 1e-14;

/// The absolute value of a length to three digits, however small; and zero only if it is.
pub(super) fn magnitude<T: Tier>(tier: T, length: T::N) -> Certain<f64> {
    if length.sign()? == Sign::Zero {
        return Ok(0.0);
    }
    let [rounded] = tier.round_to_accuracy([length], THREE_DIGITS, 0.0)?;
    Ok(rounded.value.abs().max(f64::MIN_POSITIVE))
}

/// From a point to a whole line or circle.
pub(super) fn distance_to_support(sites: &Arrangement, point: SiteId, support: SupportId) -> f64 {
    let figures = &sites.figures;
    measure!(&figures.precision, |tier| {
        let at = figures.point(tier, point);
        // The distance is written as a fraction, so that the test for zero does not need the root in its denominator.
        let (numerator, denominator) = match figures.support_geometry(tier, support) {
            SupportGeometry::Line { through, along } => (along.cross(at - through), along.square().sqrt()),
            SupportGeometry::Circle { center, radius, radius_squared } => {
                // At a distance d from the centre, d − r = (d² − r²) / (d + r).
                let distance_squared = (at - center).square();
                (distance_squared - radius_squared, distance_squared.sqrt() + radius)
            }
        };
        if numerator.sign()? == Sign::Zero { Ok(0.0) } else { magnitude(tier, numerator / denominator) }
    })
}

/// How two curves miss touching.
pub(super) struct NearTangency {
    /// How far one would have to move, whether they are apart or cross twice.
    pub miss: f64,
    /// About where they would touch.
    pub at: Point,
}

/// `None` for two lines and for concentric circles, which have no one place at which to touch.
pub(super) fn miss_of_tangency(sites: &Arrangement, supports: [SupportId; 2]) -> Option<NearTangency> {
    use SupportGeometry::{Circle, Line};

    let figures = &sites.figures;
    measure!(&figures.precision, |tier| {
        let (gap, at) = match supports.map(|support| figures.support_geometry(tier, support)) {
            [Line { .. }, Line { .. }] => return Ok(None),
            [Line { through, along }, Circle { center, radius, .. }]
            | [Circle { center, radius, .. }, Line { through, along }] => gap_to_line(center, radius, through, along)?,
            [Circle { center, radius, .. }, Circle { center: other_center, radius: other_radius, .. }] => {
                if (other_center - center).square().sign()? == Sign::Zero {
                    return Ok(None);
                }
                gap_to_circle(center, radius, other_center, other_radius)?
            }
        };
        let [x, y] = tier.round_to_accuracy([at.x, at.y], PLACE_ACCURACY, figures.extent)?;
        Ok(Some(NearTangency { miss: magnitude(tier, gap)?, at: Point::new(x.shown(), y.shown()) }))
    })
}

/// A circle touches a line if its centre is one radius away. Gives the excess, and the foot of the centre on the line.
fn gap_to_line<N: Number>(
    center: Vector<N>,
    radius: N,
    through: Vector<N>,
    along: Vector<N>,
) -> Certain<(N, Vector<N>)> {
    let normal = along.unit().perp();
    let height = normal.dot(center - through);
    let distance = height.signed(height.sign()?);
    Ok((distance - radius, center - normal * height))
}

/// Circles touch from outside if their centres are r₁ + r₂ apart, and from inside if they are |r₁ − r₂| apart. Gives
/// the excess over the nearer of the two, and the point of the first circle where they would touch. The centres differ.
fn gap_to_circle<N: Number>(
    center: Vector<N>,
    radius: N,
    other_center: Vector<N>,
    other_radius: N,
) -> Certain<(N, Vector<N>)> {
    let distance = (other_center - center).square().sqrt();
    let towards_other = (other_center - center).over(distance);
    let by_radius = (radius - other_radius).sign()?;
    // The larger radius is halfway between the two distances at which the circles touch.
    let larger_radius = if by_radius == Sign::Negative { other_radius } else { radius };
    if (distance - larger_radius).sign()? == Sign::Positive {
        Ok((distance - (radius + other_radius), center + towards_other * radius))
    } else {
        // Nested circles touch on the ray from the centre of the larger through that of the smaller.
        let difference = (radius - other_radius).signed(by_radius);
        Ok((distance - difference, center + towards_other.signed(by_radius) * radius))
    }
}
