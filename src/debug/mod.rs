//! For finding out why another program fails: what is special about an input, which decisions are hard, and where
//! another result differs from the right one.
//!
//! ```
//! use beachline::debug::{Case, Degeneracy};
//! use beachline::{Shape, Timeline};
//!
//! let kite = [(0.0, 0.5), (0.3, 0.4), (0.5, 0.0), (-0.4, -0.3)].map(|at| Shape::Point { at: at.into() });
//! let timeline = Timeline::new(kite)?;
//! let found = Degeneracy::all(&timeline, 0.0)?;
//! assert_eq!((found[0].case, found[0].miss), (Case::Cocircular, None));
//! # Ok::<(), beachline::Error>(())
//! ```

mod compare;
mod decisions;
mod degeneracy;
mod lengths;
mod log;
mod relation;

pub use compare::{Claim, Comparison, Difference, Mismatch};
pub use decisions::{Decision, Hardness};
pub use degeneracy::{Case, Degeneracy};
pub use log::{KnownBug, Log, LogComparison, LogDifference, LogError, LoggedArc, ProgramOutput};
pub use relation::Relation;
