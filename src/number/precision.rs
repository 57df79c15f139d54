//! The tiers of one scene and one sweep direction, and the climb through them.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::ball::Ball;
use super::decimal::{Decimal, Digits};
use super::double::Double;
use super::tier::Memory;
use super::wide::Workspace;
use super::{Approx, Certain, Doubled, Fast, Vector, Widened};
use crate::geometry::Shape;

/// Runs a predicate in ever wider numbers until it is sure: `decide!(precision, |tier| sure_answer)`.
macro_rules! decide {
    ($precision:expr, |$tier:ident| $body:expr) => {{
        let precision: &$crate::number::Precision = $precision;
        precision.count_predicate();
        $crate::number::measure!(counted: true, precision, |$tier| $body)
    }};
}

/// Like [`decide!`], for a value that is wanted to some accuracy. It does not count as a predicate.
macro_rules! measure {
    ($precision:expr, |$tier:ident| $body:expr) => {
        $crate::number::measure!(counted: false, $precision, |$tier| $body)
    };
    (counted: $counted:expr, $precision:expr, |$tier:ident| $body:expr) => {
        $precision.run(
            $counted,
            #[inline(always)]
            |$tier: $crate::number::Fast<'_>| $body,
            |$tier: $crate::number::Doubled<'_>| $body,
            |$tier: $crate::number::Widened<'_>| $body,
        )
    };
}

pub(crate) use {decide, measure};

/// How hard the predicates of a scene have been so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// Questions that reached arithmetic.
    pub predicates: u64,
    /// Those that `f64` could not settle.
    pub beyond_f64: u64,
    /// Those that 106 bits could not settle either.
    pub wide: u64,
}

pub(crate) struct Precision {
    shapes: Arc<[Shape]>,
    angle: f64,
    up: Vector<Approx>,
    upper: OnceLock<(DoubleRung, Vec<WideRung>)>,
    /// The fields of [`Effort`]. Threads that share a scene may lose a count, which is cheaper than a locked add.
    counts: [AtomicU64; 3],
}

pub(super) struct DoubleRung {
    /// The power of ten that makes all input whole and below 2⁵⁰, if there is one.
    pub whole_at: Option<f64>,
    pub up: Vector<Double>,
    pub memory: Memory<[Double; 4]>,
}

pub(super) struct WideRung {
    width: u32,
    angle: f64,
    up: OnceLock<[Ball; 2]>,
    pub places: i32,
    /// `10^places`
    pub scale: Ball,
    pub memory: Memory<Arc<[Ball]>>,
}

fn up_at(angle: f64, width: u32) -> [Ball; 2] {
    let (sin, cos) = Ball::sin_cos(angle, width);
    [sin.negated(), cos]
}

impl WideRung {
    pub fn up(&self) -> &[Ball; 2] {
        self.up.get_or_init(|| up_at(self.angle, self.width))
    }
}

/// The width at which a value that still straddles zero is taken for zero.
fn cap(digits: Digits, angle: f64) -> u32 {
    let angle_bits = Ball::exact(angle).fraction_bits() + angle.abs().log2().max(0.0) as u32;
    (128 + 16 * digits.bits + 8 * angle_bits).next_multiple_of(64)
}

impl Precision {
    /// `angle` is finite and not zero, and the shapes are valid.
    pub fn new(shapes: Arc<[Shape]>, angle: f64) -> Self {
        let [x, y] = up_at(angle, 80).map(|ball| ball.to_approx());
        Self { shapes, angle, up: Vector::new(x, y), upper: OnceLock::new(), counts: Default::default() }
    }

    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    pub fn angle(&self) -> f64 {
        self.angle
    }

    #[inline(always)]
    pub fn fast(&self) -> Fast<'_> {
        Fast { up: &self.up }
    }

    #[inline(always)]
    pub fn up(&self) -> Vector<Approx> {
        self.up
    }

    pub fn effort(&self) -> Effort {
        let [predicates, beyond_f64, wide] = [0, 1, 2].map(|tier| self.counts[tier].load(Relaxed));
        Effort { predicates, beyond_f64, wide }
    }

    #[inline(always)]
    pub fn count_predicate(&self) {
        self.count(0, true);
    }

    /// Counts a predicate that whole numbers settled where `f64` could not.
    #[inline(always)]
    pub fn count_whole(&self) {
        self.count(0, true);
        self.count(1, true);
    }

    #[inline(always)]
    fn count(&self, tier: usize, counted: bool) {
        self.counts[tier].store(self.counts[tier].load(Relaxed) + u64::from(counted), Relaxed);
    }

    /// The three closures are one formula; [`decide!`] and [`measure!`] write it out for each tier.
    #[inline(always)]
    pub fn run<R>(
        &self,
        counted: bool,
        fast: impl FnOnce(Fast<'_>) -> Certain<R>,
        doubled: impl FnOnce(Doubled<'_>) -> Certain<R>,
        widened: impl Fn(Widened<'_>) -> Certain<R>,
    ) -> R {
        match fast(self.fast()) {
            Ok(answer) => answer,
            Err(_) => self.climb(counted, doubled, widened),
        }
    }

    #[cold]
    #[inline(never)]
    fn climb<R>(
        &self,
        counted: bool,
        doubled: impl FnOnce(Doubled<'_>) -> Certain<R>,
        widened: impl Fn(Widened<'_>) -> Certain<R>,
    ) -> R {
        let (double, wide) = self.upper.get_or_init(|| self.upper_rungs());
        self.count(1, counted);
        if let Ok(answer) = doubled(Doubled { rung: double }) {
            return answer;
        }
        self.count(2, counted);
        let attempt = |(index, rung): (usize, &WideRung)| {
            widened(Widened { rung, space: &Workspace::new(rung.width, index + 1 == wide.len()) }).ok()
        };
        wide.iter().enumerate().find_map(attempt).expect("nothing is unsure at the cap")
    }

    fn upper_rungs(&self) -> (DoubleRung, Vec<WideRung>) {
        let digits = Digits::of(self.shapes.iter().flat_map(Shape::numbers));
        let Digits { places, bits } = digits;
        let [x, y] = up_at(self.angle, 128).map(|ball| ball.to_double());
        let whole_at = (bits <= 50 && places <= 18).then(|| 10_u64.pow(places as u32) as f64);
        let double = DoubleRung { whole_at, up: Vector::new(x, y), memory: Memory::new() };

        let cap = cap(digits, self.angle);
        let widths = [256, 1024, 4096].into_iter().filter(|width| 3 * width <= cap).chain([cap]);
        let rung = |width: u32| WideRung {
            width,
            angle: self.angle,
            up: OnceLock::new(),
            places,
            scale: Ball::whole(Decimal { digits: 1, exponent: places }),
            memory: Memory::new(),
        };
        (double, widths.map(rung).collect())
    }
}
