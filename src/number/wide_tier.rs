//! Tier 3, which computes in [`Wide`], at one width after another up to the cap.

use std::sync::{Arc, OnceLock};

use super::approx::Approx;
use super::ball::Ball;
use super::cache::{Cache, CacheKey};
use super::decimal::{Decimal, DecimalRange};
use super::tier::Tier;
use super::trigonometry::up_vector;
use super::vector::Vector;
use super::wide::{Wide, Workspace};

/// The widths that are tried before the cap, in bits.
const INTERMEDIATE_WIDTHS: [u32; 3] = [256, 1024, 4096];

/// An intermediate width is worth a try only if the cap is at least this many times as wide.
const MIN_RATIO_TO_CAP: u32 = 3;

/// A length is converted to the scene's unit at this width, which is ample for the `f64` that it then becomes.
const CONVERSION_WIDTH: u32 = 120;

/// The width at which a value that may still be zero is taken for zero.
///
/// It grows with the digits of the input and of the angle, since more digits can make a nearer miss. It is not a proven
/// separation bound; see "The cap" in `docs/numerics.md`.
fn cap_width(range: DecimalRange, angle: f64) -> u32 {
    let bits_before_point = angle.abs().log2().max(0.0) as u32;
    let angle_bits = Ball::exact(angle).fraction_bits() + bits_before_point;
    (128 + 16 * range.bits + 8 * angle_bits).next_multiple_of(64)
}

/// What tier 3 keeps for one scene, one sweep direction and one width.
pub(super) struct WideContext {
    width: u32,
    is_cap: bool,
    angle: f64,
    /// Computed when it is first needed, since the series is slow at great widths.
    up: OnceLock<[Ball; 2]>,
    /// Shifting by this many decimal places makes all input whole.
    places: i32,
    /// `10^places`
    scale: Ball,
    cache: Cache<Arc<[Ball]>>,
}

impl WideContext {
    /// One for each width that is to be tried, from the narrowest to the cap.
    pub fn for_each_width(range: DecimalRange, angle: f64) -> Vec<Self> {
        let cap = cap_width(range, angle);
        let below_cap = INTERMEDIATE_WIDTHS.into_iter().filter(|width| MIN_RATIO_TO_CAP * width <= cap);
        let context = |width: u32| Self {
            width,
            is_cap: width == cap,
            angle,
            up: OnceLock::new(),
            places: range.places,
            scale: Ball::whole(Decimal { digits: 1, exponent: range.places }),
            cache: Cache::new(),
        };
        below_cap.chain([cap]).map(context).collect()
    }

    /// Room for the numbers of one evaluation at this width.
    pub fn new_workspace(&self) -> Workspace {
        Workspace::new(self.width, self.is_cap)
    }
}

/// Tier 3 at one width. Its unit is the scene's last decimal place, so that formulas without roots are exact.
#[derive(Clone, Copy)]
pub(crate) struct WideTier<'a> {
    pub(super) context: &'a WideContext,
    pub(super) workspace: &'a Workspace,
}

impl<'a> Tier for WideTier<'a> {
    type N = Wide<'a>;

    fn input(self, value: f64) -> Wide<'a> {
        let whole = Decimal::of(value).shifted(self.context.places);
        self.workspace.store(Ball::whole(whole))
    }

    fn length(self, value: f64) -> Wide<'a> {
        self.constant(value) * self.workspace.refer_to(&self.context.scale)
    }

    fn constant(self, value: f64) -> Wide<'a> {
        self.workspace.store(Ball::exact(value))
    }

    fn up(self) -> Vector<Wide<'a>> {
        let context = self.context;
        let [x, y] = context.up.get_or_init(|| up_vector(context.angle, context.width));
        Vector::new(self.workspace.refer_to(x), self.workspace.refer_to(y))
    }

    fn round_length(self, length: Wide<'a>) -> Approx {
        if self.context.places == 0 {
            length.ball.to_approx()
        } else {
            length.ball.quotient(&self.context.scale, CONVERSION_WIDTH).to_approx()
        }
    }

    fn round(self, number: Wide<'a>) -> Approx {
        number.ball.to_approx()
    }

    fn cached<const COUNT: usize>(
        self,
        key: CacheKey,
        compute: impl FnOnce() -> [Wide<'a>; COUNT],
    ) -> [Wide<'a>; COUNT] {
        // The cache outlives the workspace, so it gets copies.
        let balls = self.context.cache.get_or_compute(key, || Arc::from(compute().map(|wide| wide.ball.clone())));
        self.workspace.store_shared(balls)
    }

    fn is_cap(self) -> bool {
        self.context.is_cap
    }

    fn bits(self) -> u32 {
        self.context.width
    }
}
