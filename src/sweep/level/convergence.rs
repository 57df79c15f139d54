//! The margin by which the two breakpoints of a wave converge.
//!
//! For three points it is the distance of the middle one from the line through the others. With curves, a circle has to
//! exist and to touch the three sites properly. `predicates/collapse.rs` tests that by several signs, and each has its
//! length here. The margin of a no is the length that fails, and that of a yes is the least of them.

use super::LevelLine;
use super::margin::{Margin, Meaning, SignedLength};
use crate::arrangement::{Arrangement, Side, SiteId, SiteKind};
use crate::number::{Number, Sign, Tier, Vector, measure};
use crate::sweep::disc::{Disc, are_points, positions};
use crate::sweep::oriented_site::{ExactCircle, Fraction, OrientedSite, Ray};
use crate::sweep::predicates::{BesideNormal, NormalOn};
use crate::sweep::solver::{ApolloniusCircle, Separations, simplest_first};

const OFF_LINE: Meaning = Meaning {
    length: "the distance of the middle site from the line through the other two",
    tie_rule: "Three sites in a line have no circle, so there is no event.",
};
const GAP: Meaning = Meaning {
    length: "the distance by which two of the sites, as whole lines or circles, miss touching",
    tie_rule: "Two of the sites, as whole lines or circles, touch each other. No wave vanishes there.",
};
const SLANT: Meaning = Meaning {
    length: "how far the end of a segment would have to move to make two of the sites parallel",
    tie_rule: "Two of the sites are parallel, so no circle touches both from this side, and there is no event.",
};
const BEND: Meaning = Meaning {
    length: "the distance by which one straight line misses touching all three sites",
    tie_rule: "One straight line touches all three sites. It is no circle, so there is no event.",
};
const ROOM: Meaning = Meaning {
    length: "how much smaller the circle is than the site that it touches from inside",
    tie_rule: "A circle as large as the site around it does not touch that site in one place, so there is no event.",
};
const RADIUS: Meaning = Meaning {
    length: "the radius of the circle that touches all three sites",
    tie_rule: "The three sites, as whole lines or circles, pass through one point. That is no circle event.",
};
const FEET: Meaning = Meaning {
    length: "the distance of the circle's bottom from the line through the places where it touches the outer sites",
    tie_rule: "The circle touches a site at its very bottom. The tilt decides on which side of the bottom that is.",
};

pub(super) fn margin(line: LevelLine<'_>, sides: [Side; 3], normal: Option<BesideNormal>) -> Margin {
    if are_points(line.sites, sides) {
        return Margin::measure(line, &Length::OffLine(sides), OFF_LINE);
    }
    let mut conditions = Conditions { line, met: Vec::new() };
    let outcome = match normal {
        Some(normal) => conditions.beside_normal(normal),
        None => conditions.between_conics(sides),
    };
    let margin = match outcome {
        Ok(last) => conditions.weakest(last),
        Err(failed) => failed,
    };
    Margin { is_only_condition: false, ..margin }
}

/// Tests the conditions of a circle event in the sweep's order. A method gives the first that fails as its error, and
/// otherwise the last.
struct Conditions<'a> {
    line: LevelLine<'a>,
    met: Vec<Margin>,
}

impl Conditions<'_> {
    fn between_conics(&mut self, sides: [Side; 3]) -> Result<Margin, Margin> {
        let sites = self.line.sites;
        let shifted @ [a, b, c] = simplest_first(sites, sides);
        let pairs = [[a, b], [a, c], [b, c]];
        let gaps = pairs.map(|pair| self.gap(pair));
        self.require_positive_product(gaps)?;

        let bend = Length::Bend { shifted, signs_of_gaps: [gaps[0].sign, gaps[1].sign] };
        let slants = (0..pairs.len()).filter(|&pair| are_flat(sites, pairs[pair])).map(|pair| gaps[pair]);
        match slants.min_by(|a, b| a.size.total_cmp(&b.size)) {
            // A line can touch two segments from the same side only if they are parallel.
            Some(slant) => self.require(slant.signed(self.sign_of(bend)))?,
            None => self.require(self.measure(bend, BEND))?,
        };

        let disc = Disc::Three(sides);
        self.require_room(disc, b)?;
        self.require_room(disc, c)?;
        self.require(self.measure(Length::Radius(disc), RADIUS))?;
        self.require(self.measure(Length::Feet(disc, [sides[0], sides[2]]), FEET))
    }

    fn beside_normal(
        &mut self,
        BesideNormal { point, along, other, normal_on }: BesideNormal,
    ) -> Result<Margin, Margin> {
        let sites = self.line.sites;
        let origin = Side::new(point, false);
        let gap = self.gap([origin, other]);
        if are_flat(sites, [other]) {
            self.require(gap)?;
            self.require(self.measure(Length::SlantFromNormal { point, along, other }, SLANT))?;
        } else {
            let bend = self.measure(Length::AheadOfNormal { point, along, other }, BEND);
            self.require_positive_product([gap, bend])?;
        }

        let disc = Disc::Ray { point, along, other };
        self.require_room(disc, other)?;
        let outer_sides = match normal_on {
            NormalOn::Left => [origin, other],
            NormalOn::Right => [other, origin],
        };
        self.require(self.measure(Length::Feet(disc, outer_sides), FEET))
    }

    fn measure(&self, length: Length, meaning: Meaning) -> Margin {
        Margin::measure(self.line, &length, meaning)
    }

    fn sign_of(&self, length: Length) -> Sign {
        measure!(&self.line.sites.figures.precision, |tier| length.evaluate(tier, self.line).numerator.sign())
    }

    fn gap(&self, pair: [Side; 2]) -> Margin {
        self.measure(Length::Gap(pair), if are_flat(self.line.sites, pair) { SLANT } else { GAP })
    }

    fn require(&mut self, margin: Margin) -> Result<Margin, Margin> {
        if margin.sign != Sign::Positive {
            return Err(margin);
        }
        self.met.push(margin);
        Ok(margin)
    }

    /// The sign of a product changes with that of any factor, so the least factor is its margin.
    fn require_positive_product<const COUNT: usize>(&mut self, mut factors: [Margin; COUNT]) -> Result<(), Margin> {
        factors.sort_by(|a, b| a.size.total_cmp(&b.size));
        let mut least = factors[0];
        for factor in &factors[1..] {
            least = least.signed(factor.sign);
            self.met.push(factor.signed(factor.sign));
        }
        self.require(least)?;
        Ok(())
    }

    /// A circle that touches the inside of a site has to be the smaller of the two.
    fn require_room(&mut self, disc: Disc, side: Side) -> Result<(), Margin> {
        if side.is_left() && !are_flat(self.line.sites, [side]) {
            self.require(self.measure(Length::Room(disc, side), ROOM))?;
        }
        Ok(())
    }

    /// Of conditions that all hold: one that plain `f64` gets wrong, or else the least.
    fn weakest(&self, last: Margin) -> Margin {
        let misleading = self.met.iter().find(|margin| margin.misleads());
        let least = self.met.iter().min_by(|a, b| a.size.total_cmp(&b.size));
        let bits = self.met.iter().map(|margin| margin.bits).fold(last.bits, u32::max);
        Margin { bits, ..*misleading.or(least).unwrap_or(&last) }
    }
}

fn are_flat<const COUNT: usize>(sites: &Arrangement, sides: [Side; COUNT]) -> bool {
    sides.iter().all(|side| sites.kind(side.site()) == SiteKind::Segment)
}

#[derive(Clone, Copy)]
enum Length {
    /// From the line through the outer two of three points to the middle one.
    OffLine([Side; 3]),
    /// From touching, with the sign of [`OrientedSite::separation`].
    Gap([Side; 2]),
    /// From the tangent of the solver's circle at the first side to another round side. The signs are those of the first
    /// side's gaps to the other two.
    Bend {
        shifted: [Side; 3],
        signs_of_gaps: [Sign; 2],
    },
    /// From the tangent at the origin of a normal to the round side `other`.
    AheadOfNormal {
        point: SiteId,
        along: Side,
        other: Side,
    },
    /// From that tangent being parallel to the flat side `other`.
    SlantFromNormal {
        point: SiteId,
        along: Side,
        other: Side,
    },
    /// From the radius of a disc to that of the inside that it touches.
    Room(Disc, Side),
    Radius(Disc),
    /// From the bottom of a disc to the line through its feet on a left and a right side.
    Feet(Disc, [Side; 2]),
}

impl SignedLength for Length {
    fn evaluate<T: Tier>(&self, tier: T, line: LevelLine<'_>) -> Fraction<T::N> {
        let sites = line.sites;
        let oriented = |side: Side| OrientedSite::of(tier, sites, side);
        let whole = |numerator| Fraction { numerator, denominator: tier.constant(1.0) };
        let reach = |point, along, other| oriented(other).reach(tier, Ray::normal(tier, sites, point, along));
        match *self {
            Self::OffLine(sides) => {
                let [left, middle, right] = positions(tier, sites, sides);
                Fraction { numerator: (left - middle).cross(right - middle), denominator: length_of(right - left) }
            }
            Self::Gap(pair) => gap(tier, sites, pair),
            Self::Bend { shifted, signs_of_gaps } => bend(tier, shifted.map(oriented), signs_of_gaps),
            Self::AheadOfNormal { point, along, other } => whole(reach(point, along, other).denominator),
            Self::SlantFromNormal { point, along, other } => {
                slant(reach(point, along, other).denominator, tier.length(segment_length(sites, other)))
            }
            Self::Room(disc, inside) => {
                whole(-(disc.exact_circle(tier, sites).radius + signed_radius(tier, oriented(inside))))
            }
            Self::Radius(disc) => whole(disc.exact_circle(tier, sites).radius),
            Self::Feet(disc, sides) => feet(disc.exact_circle(tier, sites), sides.map(oriented), line.up(tier)),
        }
    }
}

fn length_of<N: Number>(vector: Vector<N>) -> N {
    vector.square().sqrt()
}

fn signed_radius<T: Tier>(tier: T, site: OrientedSite<T::N>) -> T::N {
    match site {
        OrientedSite::Round { radius, .. } => radius,
        OrientedSite::Flat { .. } => tier.constant(0.0),
    }
}

/// Ends that round to one place are given the least length that the scene can tell from none.
fn segment_length(sites: &Arrangement, segment: Side) -> f64 {
    let ends = sites.ends(segment.site()).map(|ends| ends.map(|end| sites.figures.rounded_point(end)));
    let length = ends.map_or(0.0, |[from, to]| from.distance(to));
    length.max(f64::EPSILON * sites.figures.smallest_magnitude)
}

fn gap<T: Tier>(tier: T, sites: &Arrangement, pair: [Side; 2]) -> Fraction<T::N> {
    use OrientedSite::{Flat, Round};
    let [a, b] = pair.map(|side| OrientedSite::of(tier, sites, side));
    let separation = a.separation(b);
    match (a, b) {
        // The separation is (d² − Δr²)/2, and d − |Δr| = (d² − Δr²) / (d + |Δr|).
        (Round { center, radius, .. }, Round { center: other_center, radius: other_radius, .. }) => {
            let sum = length_of(other_center - center) + (other_radius - radius).square().sqrt();
            Fraction { numerator: separation, denominator: sum.half() }
        }
        (Flat { .. }, Flat { .. }) => {
            let shorter = segment_length(sites, pair[0]).min(segment_length(sites, pair[1]));
            slant(separation, tier.length(shorter))
        }
        _ => Fraction { numerator: separation, denominator: tier.constant(1.0) },
    }
}

/// How far the end of a segment of this `length` moves when it turns by an angle whose cosine is 1 − `versine`. That is
/// length·√(2·versine).
fn slant<N: Number>(versine: N, length: N) -> Fraction<N> {
    Fraction { numerator: versine * length, denominator: versine.half().sqrt() }
}

/// In the terms of `solver.rs` this is s/τ, with s the separation of two round sides. It passes through zero where the
/// circle grows into a line. With fewer than two round sides, only its sign has a meaning.
fn bend<T: Tier>(tier: T, sites: [OrientedSite<T::N>; 3], [sign_of_ab, sign_of_ac]: [Sign; 2]) -> Fraction<T::N> {
    let separations = Separations::between(sites);
    let solution = ApolloniusCircle::new(tier, sites, separations);
    let numerator = solution.denominator.signed(sign_of_ab * sites[0].outward());
    let denominator = match sites[1] {
        OrientedSite::Round { .. } => solution.radius_step(),
        OrientedSite::Flat { .. } => {
            solution.radius_step() * (separations.ab / separations.ac).signed(sign_of_ab * sign_of_ac)
        }
    };
    Fraction { numerator, denominator }
}

/// With l and r the chords from the bottom to the two feet, the distance is r × l / |l − r|.
fn feet<N: Number>(circle: ExactCircle<N>, sites: [OrientedSite<N>; 2], up: Vector<N>) -> Fraction<N> {
    let [left, right] = sites.map(|site| site.chord_to_foot(circle, up));
    // What those directions have to be multiplied by to become the chords.
    let [left_scale, right_scale] = sites.map(|site| match site {
        OrientedSite::Round { radius, outward, .. } => circle.radius / (circle.radius + radius).signed(outward),
        OrientedSite::Flat { .. } => circle.radius,
    });
    let between_feet = length_of(left * left_scale - right * right_scale);
    Fraction { numerator: right.cross(left), denominator: between_feet / (left_scale * right_scale) }
}
