//! The error bounds of each tier, checked against numbers that are far wider.

use std::sync::Arc;

use fastrand::Rng;

use super::approx::SLACK;
use super::ball::Ball;
use super::decimal::Decimal;
use super::double::Double;
use super::trigonometry::sin_cos;
use super::wide::{Wide, Workspace};
use super::*;
use crate::geometry::{Point, Shape};

/// The width of the numbers that stand for the true values.
const TRUTH_WIDTH: u32 = 8192;

#[derive(Clone, Copy, Debug)]
enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Hypotenuse,
    NegatedHalf,
}

/// One step of a random formula. It takes two earlier values, by their indices, and appends a new one.
#[derive(Clone, Copy, Debug)]
struct Instruction {
    operation: Operation,
    operands: [usize; 2],
}

#[derive(Debug)]
struct RandomFormula {
    inputs: Vec<f64>,
    instructions: Vec<Instruction>,
}

impl RandomFormula {
    const INPUT_COUNT: usize = 5;
    const VALUE_COUNT: usize = 22;

    /// The inputs are chosen so that they cancel, overflow and underflow.
    fn new(rng: &mut Rng) -> Self {
        let base = rng.f64() * 10.0;
        let max_exponent = [1, 1, 12, 100][rng.usize(0..4)];
        let mut random_input = || match rng.u8(0..5) {
            0 => f64::from(rng.i32(-9..10)),
            1 => f64::from(rng.i32(-99..100)) / 10.0,
            2 => f64::from_bits(base.to_bits() + rng.u64(0..3)),
            _ => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-max_exponent..max_exponent)),
        };
        let inputs = (0..Self::INPUT_COUNT).map(|_| random_input()).collect();

        let mut instructions = Vec::new();
        for known_values in Self::INPUT_COUNT..Self::VALUE_COUNT {
            let operation = match rng.u8(0..8) {
                0 => Operation::Add,
                1 | 2 => Operation::Subtract,
                3 | 4 => Operation::Multiply,
                5 => Operation::Divide,
                6 => Operation::Hypotenuse,
                _ => Operation::NegatedHalf,
            };
            // One operand is always recent, so that errors build up.
            let any = rng.usize(0..known_values);
            let recent = rng.usize(known_values - 4..known_values);
            instructions.push(Instruction { operation, operands: [any, recent] });
        }
        Self { inputs, instructions }
    }

    /// The inputs and the result of each instruction, in the numbers that `convert` makes.
    fn values<N: Number>(&self, convert: impl Fn(f64) -> N) -> Vec<N> {
        let mut values: Vec<N> = self.inputs.iter().copied().map(convert).collect();
        for instruction in &self.instructions {
            let [a, b] = instruction.operands.map(|index| values[index]);
            values.push(match instruction.operation {
                Operation::Add => a + b,
                Operation::Subtract => a - b,
                Operation::Multiply => a * b,
                Operation::Divide => a / b,
                Operation::Hypotenuse => (a.square() + b.square()).sqrt(),
                Operation::NegatedHalf => -a.half(),
            });
        }
        values
    }
}

/// The shortest decimal that prints `value`, at the width of the workspace.
fn wide_input(value: f64, workspace: &Workspace) -> Wide<'_> {
    let Decimal { digits, exponent } = Decimal::of(value);
    let numerator = Ball::whole(Decimal { digits, exponent: exponent.max(0) });
    let denominator = Ball::whole(Decimal { digits: 1, exponent: (-exponent).max(0) });
    workspace.store(numerator) / workspace.store(denominator)
}

/// Checks error bounds, and counts the finite ones: an infinite bound is always true, so it shows nothing.
#[derive(Default)]
struct BoundChecker {
    finite_bounds: usize,
}

impl BoundChecker {
    /// Asserts that `truth` is within `bound` of the sum of `parts`.
    fn check_sum(&mut self, parts: [f64; 2], bound: f64, truth: Wide<'_>) {
        if !(bound.is_finite() && parts.iter().all(|part| part.is_finite())) {
            return;
        }
        let mut error = truth.ball.clone();
        for part in parts {
            error = error.difference(&Ball::exact(part), TRUTH_WIDTH);
        }
        for error in [error.negated(), error] {
            let excess = error.difference(&Ball::exact(bound), TRUTH_WIDTH);
            assert_ne!(excess.sign(), Ok(Sign::Positive), "{parts:?} ± {bound}");
        }
        self.finite_bounds += 1;
    }

    fn check(&mut self, approx: Approx, truth: Wide<'_>) {
        self.check_sum([approx.value, 0.0], approx.bound(), truth);
    }
}

#[test]
fn every_tier_encloses_the_true_value() {
    let mut rng = Rng::with_seed(7);
    let mut checker = BoundChecker::default();
    let mut certain_signs = 0;
    for _ in 0..1500 {
        let formula = RandomFormula::new(&mut rng);
        let widest = Workspace::new(TRUTH_WIDTH, false);
        let narrow = Workspace::new(70, false);
        let truths = formula.values(|input| wide_input(input, &widest));
        let fasts = formula.values(Approx::decimal);
        let doubles = formula.values(|input| Double::from_decimal(Decimal::of(input)));
        let wides = formula.values(|input| wide_input(input, &narrow));

        for (index, &truth) in truths.iter().enumerate() {
            let fast = fasts[index];
            let double = doubles[index];
            let wide = wides[index];
            checker.check(fast, truth);
            checker.check_sum([double.high, double.low], double.error * SLACK, truth);
            checker.check(wide.ball.to_approx(), truth);

            let wide_error = wide.ball.difference(truth.ball, TRUTH_WIDTH);
            assert!(matches!(wide_error.sign(), Ok(Sign::Zero) | Err(Uncertain)), "{formula:?}");

            for sign in [fast.sign(), double.sign(), wide.sign()].into_iter().flatten() {
                assert!(truth.sign().is_err() || truth.sign() == Ok(sign), "{formula:?}");
                certain_signs += 1;
            }
        }
    }
    assert!(checker.finite_bounds > 80_000, "too few bounds are finite: {}", checker.finite_bounds);
    assert!(certain_signs > 70_000, "too few signs are certain: {certain_signs}");
}

#[test]
fn a_number_means_its_shortest_decimal() {
    assert_eq!(Decimal::of(0.1), Decimal { digits: 1, exponent: -1 });
    assert_eq!(Decimal::of(-12.5), Decimal { digits: -125, exponent: -1 });
    assert_eq!(Decimal::of(3e20), Decimal { digits: 3, exponent: 20 });
    assert_eq!(Decimal::of(1.25e-7), Decimal { digits: 125, exponent: -9 });
    assert_eq!(Decimal::of(0.1 + 0.2), Decimal { digits: 30_000_000_000_000_004, exponent: -17 });
}

#[test]
fn sine_and_cosine_are_right_for_any_angle() {
    const WIDTH: u32 = 600;
    let moderate = [1e-300, -1e-9, 0.5, 3.0, -40.0].map(|angle: f64| (angle, angle.sin_cos()));
    // MinGW's library is wrong for so large an angle.
    let huge = (1e22, (-0.852_200_849_767_188_8, 0.523_214_785_395_139));
    for (angle, (expected_sin, expected_cos)) in moderate.into_iter().chain([huge]) {
        let (sin, cos) = sin_cos(angle, WIDTH);
        assert!((sin.to_approx().value / expected_sin - 1.0).abs() < 1e-15);
        assert!((cos.to_approx().value / expected_cos - 1.0).abs() < 1e-15);

        // The digits beyond `f64` are checked by sin² + cos² = 1.
        let sum_of_squares = sin.product(&sin, WIDTH).sum(&cos.product(&cos, WIDTH), WIDTH);
        let residual = sum_of_squares.difference(&Ball::exact(1.0), WIDTH);
        assert!(residual.sign().is_err());
        assert!(residual.to_approx().bound() < 1e-170);
    }
}

#[test]
fn the_tiers_tell_a_tie_from_the_nearest_miss() {
    let shapes = [(0.1, 0.2), (0.3, 1e-100)].map(|at| Shape::Point { at: Point::from(at) });
    let precision = Precision::new(Arc::from(shapes), 0.5);
    let sign_with = |extra: f64| {
        decide!(&precision, |tier| {
            let [a, b, c, extra] = [0.1, 0.2, 0.3, extra].map(|number| tier.input(number));
            // This is zero, but no tier computes its roots exactly.
            let tie = (a * b).sqrt() * (c * b).sqrt() - b * (a * c).sqrt();
            (tie + extra.square()).sign()
        })
    };
    assert_eq!([0.3, 1e-100, 0.0].map(sign_with), [Sign::Positive, Sign::Positive, Sign::Zero]);
    assert_eq!(precision.effort(), Effort { predicates: 3, beyond_f64: 2, wide: 2 });
}

/// Three points near one line and near each other, far from the origin. Some cases are whole, and some at any scale.
fn nearly_collinear_points(rng: &mut Rng, case: usize) -> [[f64; 2]; 3] {
    let distance_from_origin = 10_f64.powi(rng.i32(0..=8));
    let distance_from_line = 10_f64.powi(rng.i32(-14..=0));
    let scale = if case.is_multiple_of(8) { 10_f64.powi(rng.i32(-90..=90)) } else { 1.0 };
    std::array::from_fn(|_| {
        let along = rng.f64() * 10_f64.powi(rng.i32(-3..3));
        let point = [distance_from_origin + along, 0.7 * along + distance_from_line * rng.f64()];
        point.map(|number| if case.is_multiple_of(3) { (number * 1e6).round() } else { number * scale })
    })
}

#[test]
fn the_bounds_for_points_enclose_the_true_values() {
    let mut rng = Rng::with_seed(8);
    let mut checker = BoundChecker::default();
    let mut certain_differences = 0;
    for case in 0..12_000 {
        let coordinates = nearly_collinear_points(&mut rng, case);
        // At the third angle, the sweep line is parallel to the line of the points.
        let angle = [0.5, 1e-9, 0.7_f64.atan(), 2.0][case % 4];

        let stored = coordinates.map(|point| point.map(Approx::decimal));
        let fast_up = Precision::new(Arc::from([]), angle).up();

        let workspace = Workspace::new(1500, false);
        let (sin, cos) = sin_cos(angle, 300);
        let up = Vector::new(-workspace.store(sin), workspace.store(cos));
        let [a, b, c] = coordinates.map(|[x, y]| Vector::new(wide_input(x, &workspace), wide_input(y, &workspace)));
        let p = a - b;
        let q = c - b;

        if let Ok(event) = points::circle_event(stored.each_ref(), fast_up) {
            assert_eq!(p.cross(q).sign(), Ok(Sign::positive_if(event.is_some())));
            if let Some(([x, y, radius], height)) = event {
                let to_center = (p * q.square() - q * p.square()).perp().over(p.cross(q)).half();
                let true_center = b + to_center;
                let true_radius = to_center.square().sqrt();
                checker.check(x, true_center.x);
                checker.check(y, true_center.y);
                checker.check(radius, true_radius);
                checker.check(height, true_center.dot(up) - true_radius);
            }
        }

        if let Ok(signs) = points::wave_difference(&stored[1], [&stored[0], &stored[2]], fast_up) {
            let left_height = p.dot(up);
            let right_height = q.dot(up);
            let quadratic = right_height - left_height;
            let linear = q.cross(up) * left_height - p.cross(up) * right_height;
            let constant = p.square() * right_height - q.square() * left_height;
            assert_eq!(signs.map(Ok), [quadratic, linear, constant].map(Number::sign));
            certain_differences += 1;
        }
    }
    assert!(checker.finite_bounds > 8000, "too few bounds are finite: {}", checker.finite_bounds);
    assert!(certain_differences > 4000, "too few differences are certain: {certain_differences}");
}
