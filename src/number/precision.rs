//! Evaluates a formula in one tier after another until it is certain, and counts how often that takes more than `f64`.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::approx::Approx;
use super::decimal::DecimalRange;
use super::double_tier::{DoubleContext, DoubleTier};
use super::fast_tier::FastTier;
use super::trigonometry::up_vector;
use super::vector::Vector;
use super::wide_tier::{WideContext, WideTier};
use super::{Certain, Uncertain};
use crate::geometry::Shape;

/// Evaluates a predicate in ever wider numbers, and gives the first answer that is certain.
///
/// The body has the type `Certain<R>`, so `?` in it passes the question on to the next tier:
///
/// ```text
/// let is_above: bool = decide!(&precision, |tier| {
///     let height = tier.input_point(point).dot(tier.up());
///     Ok(height.sign()? == Sign::Positive)
/// });
/// ```
macro_rules! decide {
    ($precision:expr, |$tier:ident| $body:expr) => {{
        let precision: &$crate::number::Precision = $precision;
        precision.count_predicate();
        $crate::number::evaluate!(precision, $crate::number::Evaluation::Predicate, |$tier| $body)
    }};
}

/// Like [`decide!`], for a value that is wanted to some accuracy. It does not count towards the [`Effort`].
macro_rules! measure {
    ($precision:expr, |$tier:ident| $body:expr) => {
        $crate::number::evaluate!($precision, $crate::number::Evaluation::Measurement, |$tier| $body)
    };
}

/// What [`decide!`] and [`measure!`] share. A closure cannot be generic, so this writes the body out once for each
/// tier.
macro_rules! evaluate {
    ($precision:expr, $evaluation:expr, |$tier:ident| $body:expr) => {
        $precision.evaluate(
            $evaluation,
            #[inline(always)]
            |$tier: $crate::number::FastTier<'_>| $body,
            |$tier: $crate::number::DoubleTier<'_>| $body,
            |$tier: $crate::number::WideTier<'_>| $body,
        )
    };
}

pub(crate) use {decide, evaluate, measure};

/// The sweep direction of tier 1 is computed to more bits than an `f64` keeps.
const UP_WIDTH: u32 = 80;

/// How hard the predicates of a scene have been so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias = "PredicateStatistics")]
pub struct Effort {
    /// Questions that reached arithmetic.
    pub predicates: u64,
    /// Those that `f64` could not settle.
    pub beyond_f64: u64,
    /// Those that 106 bits could not settle either.
    pub wide: u64,
}

/// What a formula is evaluated for. Only predicates count towards the [`Effort`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Evaluation {
    Predicate,
    Measurement,
}

/// One field of an [`Effort`], while it is being counted.
#[derive(Default)]
struct EffortCounter(AtomicU64);

impl EffortCounter {
    /// Threads that share a scene may lose a count, which is cheaper than a locked addition.
    #[inline(always)]
    fn increment(&self) {
        self.0.store(self.get() + 1, Relaxed);
    }

    #[inline(always)]
    fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }
}

/// The tiers for one scene and one sweep direction.
pub(crate) struct Precision {
    shapes: Arc<[Shape]>,
    angle: f64,
    up: Vector<Approx>,
    /// Set up when `f64` first fails, since that takes a pass over all the input.
    slow_tiers: OnceLock<SlowTiers>,
    predicates: EffortCounter,
    beyond_f64: EffortCounter,
    wide: EffortCounter,
}

struct SlowTiers {
    double: DoubleContext,
    /// From the narrowest to the cap.
    wide: Vec<WideContext>,
}

impl SlowTiers {
    fn new(shapes: &[Shape], angle: f64) -> Self {
        let range = DecimalRange::of(shapes.iter().flat_map(Shape::numbers));
        Self { double: DoubleContext::new(range, angle), wide: WideContext::for_each_width(range, angle) }
    }
}

impl Precision {
    /// The shapes must be valid, and `angle` finite and not zero.
    pub fn new(shapes: Arc<[Shape]>, angle: f64) -> Self {
        let [x, y] = up_vector(angle, UP_WIDTH).map(|ball| ball.to_approx());
        Self {
            shapes,
            angle,
            up: Vector::new(x, y),
            slow_tiers: OnceLock::new(),
            predicates: EffortCounter::default(),
            beyond_f64: EffortCounter::default(),
            wide: EffortCounter::default(),
        }
    }

    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    /// The sweep angle, in radians.
    pub fn angle(&self) -> f64 {
        self.angle
    }

    /// Tier 1 on its own, for a result that is of use however large its error is.
    #[inline(always)]
    pub fn fast(&self) -> FastTier<'_> {
        FastTier { up: &self.up }
    }

    /// The unit vector against the motion of the sweep line, in tier 1.
    #[inline(always)]
    pub fn up(&self) -> Vector<Approx> {
        self.up
    }

    pub fn effort(&self) -> Effort {
        Effort { predicates: self.predicates.get(), beyond_f64: self.beyond_f64.get(), wide: self.wide.get() }
    }

    /// Counts a predicate. [`decide!`] does this itself, so only a fast path that avoids it has to.
    #[inline(always)]
    pub fn count_predicate(&self) {
        self.predicates.increment();
    }

    /// Counts a predicate that integer arithmetic settled where `f64` could not.
    #[inline(always)]
    pub fn count_integer_predicate(&self) {
        self.predicates.increment();
        self.beyond_f64.increment();
    }

    /// The first certain answer of three closures, which are one formula. Call it through [`decide!`] or [`measure!`].
    #[inline(always)]
    pub fn evaluate<R>(
        &self,
        evaluation: Evaluation,
        in_fast: impl FnOnce(FastTier<'_>) -> Certain<R>,
        in_double: impl FnOnce(DoubleTier<'_>) -> Certain<R>,
        in_wide: impl Fn(WideTier<'_>) -> Certain<R>,
    ) -> R {
        match in_fast(self.fast()) {
            Ok(answer) => answer,
            Err(Uncertain) => self.evaluate_in_slow_tiers(evaluation, in_double, in_wide),
        }
    }

    /// Kept out of line, so that the caller holds only the code of tier 1.
    #[cold]
    #[inline(never)]
    fn evaluate_in_slow_tiers<R>(
        &self,
        evaluation: Evaluation,
        in_double: impl FnOnce(DoubleTier<'_>) -> Certain<R>,
        in_wide: impl Fn(WideTier<'_>) -> Certain<R>,
    ) -> R {
        let tiers = self.slow_tiers.get_or_init(|| SlowTiers::new(&self.shapes, self.angle));

        if evaluation == Evaluation::Predicate {
            self.beyond_f64.increment();
        }
        if let Ok(answer) = in_double(DoubleTier { context: &tiers.double }) {
            return answer;
        }

        if evaluation == Evaluation::Predicate {
            self.wide.increment();
        }
        for context in &tiers.wide {
            let workspace = context.new_workspace();
            if let Ok(answer) = in_wide(WideTier { context, workspace: &workspace }) {
                return answer;
            }
        }
        unreachable!("nothing is uncertain at the cap")
    }
}
