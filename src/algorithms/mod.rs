//! The algorithms beside the sweep: divide and conquer, half-plane intersection, and the nesting of circles.
//!
//! [`Algorithm`] lists them together with the sweep, and a [`Story`] has the steps of one run.
//!
//! ```
//! use beachline::{Shape, algorithms::Algorithm};
//!
//! let grid: Vec<Shape> = (0..9).map(|i| Shape::Point { at: (f64::from(i % 3), f64::from(i / 3)).into() }).collect();
//! for algorithm in [Algorithm::Sweep, Algorithm::Divide, Algorithm::HalfPlanes] {
//!     let diagram = algorithm.diagram(&grid)?;
//!     assert_eq!((diagram.vertices().len(), diagram.edges().len()), (4, 12));
//! }
//! assert!(Algorithm::HalfPlanes.operations(&grid)? > Algorithm::Divide.operations(&grid)?);
//! # Ok::<(), beachline::Error>(())
//! ```

mod descriptor;
mod divide;
mod fortune;
mod half_planes;
mod nesting;
mod point_set;
mod story;
mod table;
mod textbook;

pub use nesting::{Interval, Nesting};
pub use story::{Beat, Figure, Role, Story};
pub use table::Algorithm;
