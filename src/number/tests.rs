//! The error bounds of each tier, held against numbers that are far wider.

use std::sync::Arc;

use super::ball::Ball;
use super::decimal::Decimal;
use super::double::Double;
use super::wide::Workspace;
use super::*;
use crate::geometry::{Point, Shape};

const TRUTH: u32 = 8192;

/// Operations on a growing list of values: the operation, and the places of its operands.
type Program = Vec<(u8, usize, usize)>;

fn run<N: Number>(inputs: impl Iterator<Item = N>, program: &Program) -> Vec<N> {
    let mut values: Vec<N> = inputs.collect();
    for &(operation, a, b) in program {
        let (a, b) = (values[a], values[b]);
        values.push(match operation {
            0 => a + b,
            1 | 2 => a - b,
            3 | 4 => a * b,
            5 => a / b,
            6 => (a.square() + b.square()).sqrt(),
            _ => -a.half(),
        });
    }
    values
}

/// Inputs that cancel, overflow and underflow, and a random program on them.
fn random_case(rng: &mut fastrand::Rng) -> (Vec<f64>, Program) {
    let base = rng.f64() * 10.0;
    let reach = [1, 1, 12, 100][rng.usize(0..4)];
    let mut input = || match rng.u8(0..5) {
        0 => f64::from(rng.i32(-9..10)),
        1 => f64::from(rng.i32(-99..100)) / 10.0,
        2 => f64::from_bits(base.to_bits() + rng.u64(0..3)),
        _ => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-reach..reach)),
    };
    let inputs: Vec<f64> = (0..5).map(|_| input()).collect();
    let program = (5..22).map(|count| (rng.u8(0..8), rng.usize(0..count), rng.usize(count - 4..count))).collect();
    (inputs, program)
}

fn wide_input(value: f64, space: &Workspace) -> wide::Wide<'_> {
    let Decimal { digits, exponent } = Decimal::of(value);
    let whole = |digits: i64, exponent: i32| space.own(Ball::whole(Decimal { digits, exponent: exponent.max(0) }));
    whole(digits, exponent) / whole(1, -exponent)
}

/// Checks that `truth` is within `bound` of the sum of `parts`, and says whether the bound claimed anything.
fn encloses(parts: [f64; 2], bound: f64, truth: &Ball) -> bool {
    if !(bound.is_finite() && parts.iter().all(|part| part.is_finite())) {
        return false;
    }
    let miss = parts.iter().fold(truth.clone(), |rest, &part| rest.sum(&Ball::exact(part), true, TRUTH));
    for miss in [miss.negated(), miss] {
        assert_ne!(miss.sum(&Ball::exact(bound), true, TRUTH).sign(), Ok(Sign::Positive), "{parts:?} ± {bound}");
    }
    true
}

#[test]
fn every_tier_encloses_the_true_value() {
    let mut rng = fastrand::Rng::with_seed(7);
    let (mut claims, mut sure_signs) = (0, 0);
    for _ in 0..1500 {
        let (inputs, program) = random_case(&mut rng);
        let (widest, narrow) = (Workspace::new(TRUTH, false), Workspace::new(70, false));
        let truths = run(inputs.iter().map(|&input| wide_input(input, &widest)), &program);
        let fast = run(inputs.iter().map(|&input| Approx::decimal(input)), &program);
        let doubles = run(inputs.iter().map(|&input| Double::from_decimal(Decimal::of(input))), &program);
        let wides = run(inputs.iter().map(|&input| wide_input(input, &narrow)), &program);
        for (((truth, fast), double), wide) in truths.into_iter().zip(fast).zip(doubles).zip(wides) {
            let rounded = wide.ball.to_approx();
            claims += usize::from(encloses([fast.value, 0.0], fast.bound(), truth.ball));
            claims += usize::from(encloses([double.high, double.low], double.error * approx::SLACK, truth.ball));
            claims += usize::from(encloses([rounded.value, 0.0], rounded.bound(), truth.ball));
            let miss = wide.ball.sum(truth.ball, true, TRUTH).sign();
            assert!(matches!(miss, Ok(Sign::Zero) | Err(Uncertain)), "{inputs:?} {program:?}");
            for sign in [fast.sign(), double.sign(), wide.sign()].into_iter().flatten() {
                assert!(truth.sign().is_err() || truth.sign() == Ok(sign), "{inputs:?} {program:?}");
                sure_signs += 1;
            }
        }
    }
    assert!(claims > 80_000 && sure_signs > 70_000, "the bounds are too loose to say much: {claims}, {sure_signs}");
}

#[test]
fn a_number_means_its_shortest_decimal() {
    let cases =
        [(0.1, 1, -1), (-12.5, -125, -1), (3e20, 3, 20), (1.25e-7, 125, -9), (0.1 + 0.2, 30_000_000_000_000_004, -17)];
    for (value, digits, exponent) in cases {
        assert_eq!(Decimal::of(value), Decimal { digits, exponent });
    }
}

#[test]
fn sine_and_cosine_are_right_for_any_angle() {
    for angle in [1e-300, -1e-9, 0.5, 3.0, -40.0, 1e22] {
        let (sin, cos) = Ball::sin_cos(angle, 600);
        assert!((sin.to_approx().value / angle.sin() - 1.0).abs() < 1e-15);
        assert!((cos.to_approx().value / angle.cos() - 1.0).abs() < 1e-15);
        let one = sin.product(&sin, 600).sum(&cos.product(&cos, 600), false, 600);
        let rest = one.sum(&Ball::exact(1.0), true, 600);
        assert!(rest.sign().is_err() && rest.to_approx().bound() < 1e-170);
    }
}

#[test]
fn the_ladder_tells_a_tie_from_the_nearest_miss() {
    let shapes = [(0.1, 0.2), (0.3, 1e-100)].map(|at| Shape::Point { at: Point::from(at) });
    let precision = Precision::new(Arc::from(shapes), 0.5);
    let sign_with = |extra: f64| {
        decide!(&precision, |tier| {
            let [a, b, c, extra] = [0.1, 0.2, 0.3, extra].map(|number| tier.input(number));
            ((a * b).sqrt() * (c * b).sqrt() - b * (a * c).sqrt() + extra.square()).sign()
        })
    };
    assert_eq!([0.3, 1e-100, 0.0].map(sign_with), [Sign::Positive, Sign::Positive, Sign::Zero]);
    assert_eq!(precision.effort(), Effort { predicates: 3, beyond_f64: 2, wide: 2 });
}

#[test]
fn the_bounds_for_points_enclose_the_true_values() {
    let mut rng = fastrand::Rng::with_seed(8);
    let (mut circles, mut differences) = (0, 0);
    for case in 0..12_000 {
        // Points near one line and near each other, far from the origin, at any scale.
        let mut power = |low: i32, high: i32| 10_f64.powi(rng.i32(low..=high));
        let (far, flat, scale) = (power(0, 8), power(-14, 0), if case % 8 == 0 { power(-90, 90) } else { 1.0 });
        let places: [[f64; 2]; 3] = std::array::from_fn(|_| {
            let along = rng.f64() * 10_f64.powi(rng.i32(-3..3));
            let place = [far + along, 0.7 * along + flat * rng.f64()];
            place.map(|number| if case % 3 == 0 { (number * 1e6).round() } else { number * scale })
        });
        let angle = [0.5, 1e-9, 0.7_f64.atan(), 2.0][case % 4];
        let (space, fast_up) = (Workspace::new(1500, false), Precision::new(Arc::from([]), angle).up());
        let (sin, cos) = Ball::sin_cos(angle, 300);
        let up = Vector::new(-space.own(sin), space.own(cos));
        let [a, b, c] = places.map(|[x, y]| Vector::new(wide_input(x, &space), wide_input(y, &space)));
        let stored = places.map(|place| place.map(Approx::decimal));
        let (p, q) = (a - b, c - b);

        if let Ok(event) = points::circle_event(stored.each_ref(), fast_up) {
            assert_eq!(p.cross(q).sign(), Ok(Sign::positive_if(event.is_some())));
            let spoke = (p * q.square() - q * p.square()).perp().over(p.cross(q)).half();
            let (center, radius) = (b + spoke, spoke.square().sqrt());
            let claims = event.into_iter().flat_map(|([x, y, radius], height)| [x, y, radius, height]);
            for (claim, truth) in claims.zip([center.x, center.y, radius, center.dot(up) - radius]) {
                circles += usize::from(encloses([claim.value, 0.0], claim.bound(), truth.ball));
            }
        }
        if let Ok(signs) = points::wave_difference(&stored[1], [&stored[0], &stored[2]], fast_up) {
            let (west, east) = (p.dot(up), q.dot(up));
            let truths = [east - west, q.cross(up) * west - p.cross(up) * east, p.square() * east - q.square() * west];
            assert_eq!(signs.map(Ok), truths.map(Number::sign));
            differences += 1;
        }
    }
    assert!(circles > 8000 && differences > 4000, "the bounds are too loose to say much: {circles}, {differences}");
}
