//! What a sweep line without the tilt would see. Nothing here has any effect on the sweep.
//!
//! The tilt spares the sweep all ties, but other programs have a level line, and so does a person's picture of the
//! sweep. So whatever is said about a decision or a wave is worked out again for the [`LevelLine`].
//!
//! | File | Says |
//! | --- | --- |
//! | `margin.rs` | By how much a decision holds. `order.rs`, `breakpoint.rs` and `convergence.rs` have the lengths. |
//! | `waves.rs` | Which waves exist only through the tilt. |
//! | `events.rs` | Which events only the tilt keeps apart. |

mod breakpoint;
mod convergence;
mod events;
mod margin;
mod order;
mod question;
mod waves;

pub(crate) use events::SharedMoment;
pub(crate) use margin::Margin;

use crate::arrangement::{Arrangement, angle_of_degrees};
use crate::number::{Number, Sign, Tier, Vector, measure};

/// The angles that are multiples of this many degrees have short exact sines. At the others, input has next to no way
/// of lining up with the sweep line, so the angle in `f64` stands for itself.
const NOTCH_DEGREES: f64 = 15.0;
const NOTCHES_PER_QUARTER_TURN: i32 = 6;

/// The sweep line as it was asked for. It is called level at any sweep angle.
///
/// Along an axis, [`angle_of_degrees`] adds a tilt. At 45° it adds none, but rounding the angle to an `f64` does.
#[derive(Clone, Copy)]
pub(crate) struct LevelLine<'a> {
    sites: &'a Arrangement,
    /// The angle in units of [`NOTCH_DEGREES`], from 0 to a full turn. `None` if the sweep has no hidden tilt.
    notches: Option<i32>,
}

impl<'a> LevelLine<'a> {
    pub fn of(sites: &'a Arrangement) -> Self {
        let nearest = (sites.angle().to_degrees() / NOTCH_DEGREES).round();
        let is_notch = angle_of_degrees(nearest * NOTCH_DEGREES) == sites.angle();
        Self { sites, notches: is_notch.then(|| (nearest as i32).rem_euclid(4 * NOTCHES_PER_QUARTER_TURN)) }
    }

    /// The unit vector against its motion.
    pub fn up<T: Tier>(self, tier: T) -> Vector<T::N> {
        let Some(notches) = self.notches else { return tier.up() };
        let within_quarter = notches % NOTCHES_PER_QUARTER_TURN;
        let mut up = Vector::new(-sine(tier, within_quarter), sine(tier, NOTCHES_PER_QUARTER_TURN - within_quarter));
        for _ in 0..notches / NOTCHES_PER_QUARTER_TURN {
            up = up.perp();
        }
        up
    }

    /// The part of `vector` that points up. Along an axis that is one coordinate, and takes no arithmetic.
    fn height<T: Tier>(self, tier: T, vector: Vector<T::N>) -> T::N {
        match self.notches {
            Some(notches) if notches % NOTCHES_PER_QUARTER_TURN == 0 => {
                [vector.y, -vector.x, -vector.y, vector.x][(notches / NOTCHES_PER_QUARTER_TURN) as usize]
            }
            _ => vector.dot(self.up(tier)),
        }
    }

    /// The part of `vector` that points to the right.
    fn rightward<T: Tier>(self, tier: T, vector: Vector<T::N>) -> T::N {
        self.height(tier, vector.perp())
    }

    /// How the sweep's own line is turned from this one. Positive is counter-clockwise, which meets the left one of two
    /// equally high sites first.
    fn tilt(self) -> Sign {
        if self.notches.is_none() {
            return Sign::Zero;
        }
        measure!(&self.sites.figures.precision, |tier| self.up(tier).cross(tier.up()).sign())
    }
}

/// The sine of 0°, 15°, 30° and so on up to 90°.
fn sine<T: Tier>(tier: T, notches: i32) -> T::N {
    let root = |square: f64| tier.constant(square).sqrt();
    match notches {
        0 => tier.constant(0.0),
        1 => (root(6.0) - root(2.0)).half().half(),
        2 => tier.constant(0.5),
        3 => root(0.5),
        4 => root(0.75),
        5 => (root(6.0) + root(2.0)).half().half(),
        _ => tier.constant(1.0),
    }
}
